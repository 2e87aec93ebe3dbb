package spelling

import (
	"strings"

	"github.com/hbollon/go-edlib"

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
		// An edit adds, drops or replaces a letter, or swaps it with the next.
		edits := edlib.OSADamerauLevenshteinDistance(string(typed), string(known))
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
