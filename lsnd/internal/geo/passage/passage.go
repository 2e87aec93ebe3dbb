// Package passage is the table of the canals that a way by sea can pass. Tolls, levers,
// files and figures all take their names from it.
package passage

import (
	"cmp"
	"iter"
	"math/bits"
	"strings"
)

// Set is a set of passages. Its bits are the rows of the table, and are part of a case's hash.
type Set uint8

// The passages, each as a set of one.
const (
	Suez Set = 1 << iota
	Panama
)

// Passage is a row of the table.
type Passage struct {
	// Name is its word in files and levers, and Title that in a sentence.
	Name, Title, FullTitle string
}

var table = [...]Passage{
	{Name: "suez", Title: "Suez", FullTitle: "Suez Canal"},
	{Name: "panama", Title: "Panama", FullTitle: "Panama Canal"},
}

// All is the set of all passages.
const All Set = 1<<len(table) - 1

// Named is the passage that has a name, or the empty set.
func Named(name string) Set {
	for one, p := range All.Each() {
		if p.Name == name {
			return one
		}
	}
	return 0
}

// Each yields the set's passages in the table's order, each as a set of one and as its row.
func (s Set) Each() iter.Seq2[Set, Passage] {
	return func(yield func(Set, Passage) bool) {
		for row, p := range table {
			one := Set(1) << row
			if s&one != 0 && !yield(one, p) {
				return
			}
		}
	}
}

// String lists the names, as in "suez, panama".
func (s Set) String() string {
	var names []string
	for _, p := range s.Each() {
		names = append(names, p.Name)
	}
	return strings.Join(names, ", ")
}

// Titles lists the titles, as in "Suez and Panama".
func (s Set) Titles() string {
	var titles []string
	for _, p := range s.Each() {
		titles = append(titles, p.Title)
	}
	return strings.Join(titles, " and ")
}

// Compare ranks ways of equal length: the one with fewer passages comes first.
func Compare(a, b Set) int {
	return cmp.Or(bits.OnesCount8(uint8(a))-bits.OnesCount8(uint8(b)), cmp.Compare(b, a))
}

// Tolls has the charge for one transit of each passage, in USD.
type Tolls [len(table)]float64

// At points to the toll of one passage.
func (t *Tolls) At(one Set) *float64 { return &t[bits.TrailingZeros8(uint8(one))] }

// For is the charge for a way through some passages.
func (t *Tolls) For(passed Set) (usd float64) {
	for row := range t {
		if passed&(1<<row) != 0 {
			usd += t[row]
		}
	}
	return usd
}
