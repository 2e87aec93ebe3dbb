package spelling

import (
	"strings"

	"linerlab/lsnd/internal/base/wording"
)

const (
	// lettersPerSlip is how many letters of a name allow one slip of the keys.
	lettersPerSlip = 4
	// shortestPart is the fewest letters that identify a name by its start or end.
	shortestPart = 4
	// longestName bounds the work on a cell that holds a whole paragraph.
	longestName = 60
)

// Nearest returns the candidate that is the fewest edits from a name, among those
// that are close: within a slip for every four letters, or the name with a part added
// at one end or left off. It returns "" and false if nothing is close.
func Nearest(name string, candidates []string) (nearest string, found bool) {
	typed := []rune(Fold(name))
	typed = typed[:min(len(typed), longestName)]
	fewest := 0
	for _, candidate := range candidates {
		known := []rune(Fold(candidate))
		edits := editDistance(typed, known)
		if isClose(typed, known, edits) && (!found || edits < fewest) {
			nearest, fewest, found = candidate, edits, true
		}
	}
	return nearest, found
}

// Suggest asks `did you mean "X"?` if a candidate is close to the name, and otherwise
// returns the other advice.
func Suggest(name string, candidates []string, otherwise string) string {
	nearest, found := Nearest(name, candidates)
	if !found {
		return otherwise
	}
	return "did you mean " + wording.Quote(nearest) + "?"
}

func isClose(a, b []rune, edits int) bool {
	short, long := a, b
	if len(short) > len(long) {
		short, long = long, short
	}
	if edits <= max(1, len(long)/lettersPerSlip) {
		return edits < len(short)
	}
	isPart := strings.HasPrefix(string(long), string(short)) || strings.HasSuffix(string(long), string(short))
	return isPart && len(short) >= shortestPart
}

// editDistance counts letters added, dropped, replaced, or swapped with the next.
func editDistance(a, b []rune) int {
	beforeLast, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			replaced := last[j]
			if a[i] != b[j] {
				replaced++
			}
			row[j+1] = min(replaced, row[j]+1, last[j+1]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], beforeLast[j-1]+1)
			}
		}
		beforeLast, last, row = last, row, beforeLast
	}
	return last[len(b)]
}
