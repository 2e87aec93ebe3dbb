package explain

import "slices"

// This file compares cycles of calls, which may begin at any of their ports.

// split parts a list into the items that another list also has, and the rest. An item
// that is listed twice needs two in the other list.
func split[T comparable](list, other []T) (shared, rest []T) {
	unused := make(map[T]int, len(other))
	for _, item := range other {
		unused[item]++
	}
	for _, item := range list {
		if unused[item] > 0 {
			unused[item]--
			shared = append(shared, item)
		} else {
			rest = append(rest, item)
		}
	}
	return shared, rest
}

// overlap is the share of two lists' items that they have in common (Dice's coefficient).
func overlap[T comparable](a, b []T) float64 {
	shared, _ := split(a, b)
	return 2 * float64(len(shared)) / float64(max(1, len(a)+len(b)))
}

// hops lists each port of a cycle with the one after it.
func hops(ports []string) [][2]string {
	pairs := make([][2]string, len(ports))
	for i, port := range ports {
		pairs[i] = [2]string{port, ports[(i+1)%len(ports)]}
	}
	return pairs
}

// keptInOrder returns the most calls that two cycles make in the same order.
func keptInOrder(a, b []string) (longest []string) {
	shared, _ := split(a, b)
	for start := 0; start < len(b) && len(longest) < len(shared); start++ {
		common := commonSubsequence(a, slices.Concat(b[start:], b[:start]))
		if len(common) > len(longest) {
			longest = common
		}
	}
	return longest
}

// commonSubsequence returns a longest one.
func commonSubsequence(a, b []string) (common []string) {
	// length[i][j] is that of a[i:] and b[j:].
	length := make([][]int, len(a)+1)
	length[len(a)] = make([]int, len(b)+1)
	for i := len(a) - 1; i >= 0; i-- {
		length[i] = make([]int, len(b)+1)
		for j := len(b) - 1; j >= 0; j-- {
			if a[i] == b[j] {
				length[i][j] = 1 + length[i+1][j+1]
			} else {
				length[i][j] = max(length[i+1][j], length[i][j+1])
			}
		}
	}
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case a[i] == b[j]:
			common = append(common, a[i])
			i++
			j++
		case length[i+1][j] >= length[i][j+1]:
			i++
		default:
			j++
		}
	}
	return common
}

// isReversal reports whether one cycle is another sailed the other way round.
func isReversal(a, b []string) bool {
	backwards := slices.Clone(b)
	slices.Reverse(backwards)
	return len(a) == len(b) && len(keptInOrder(a, backwards)) == len(a)
}
