package edit

import "slices"

// This file finds the calls that two cycles make in the same order.

// match pairs a call of one cycle with one of the other.
type match struct{ own, other int }

func count(ports []int, port int) (calls int) {
	for _, one := range ports {
		if one == port {
			calls++
		}
	}
	return calls
}

func sharedCalls(a, b []int) (shared int) {
	for i, port := range a {
		if count(a[:i], port) < count(b, port) {
			shared++
		}
	}
	return shared
}

// align is a longest common subsequence of two cycles, in the order of the first.
func align(own, other []int) (best []match) {
	// An alignment that begins with a later call leaves out all before it.
	for first := 0; len(own)-first > len(best); first++ {
		for start, port := range other {
			if port != own[first] {
				continue
			}
			if found := alignFrom(own, other, match{first, start}); len(found) > len(best) {
				best = found
			}
		}
	}
	return best
}

func alignFrom(own, other []int, start match) (matches []match) {
	a, b := own[start.own:], slices.Concat(other[start.other:], other[:start.other])
	// longest(i, j) is that of a[i:] and b[j:].
	table := make([]int16, (len(a)+1)*(len(b)+1))
	longest := func(i, j int) *int16 { return &table[i*(len(b)+1)+j] }
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			if a[i] == b[j] {
				*longest(i, j) = 1 + *longest(i+1, j+1)
			} else {
				*longest(i, j) = max(*longest(i+1, j), *longest(i, j+1))
			}
		}
	}
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case a[i] == b[j]:
			matches = append(matches, match{start.own + i, (start.other + j) % len(b)})
			i, j = i+1, j+1
		case *longest(i+1, j) >= *longest(i, j+1):
			i++
		default:
			j++
		}
	}
	return matches
}

// Kept has, for each call of a later cycle, the earlier one's call that it is, or -1 for a new one.
func Kept(earlier, later []int) []int {
	origins := slices.Repeat([]int{-1}, len(later))
	for _, m := range align(earlier, later) {
		origins[m.other] = m.own
	}
	for call, port := range later {
		for old := 0; origins[call] < 0 && old < len(earlier); old++ {
			if earlier[old] == port && !slices.Contains(origins, old) {
				origins[call] = old
			}
		}
	}
	return origins
}
