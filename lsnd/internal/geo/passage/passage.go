// Package passage is the table of the canals and straits that a way by sea can pass. Tolls,
// levers, files and figures all take their names from it.
package passage

import (
	"cmp"
	"iter"
	"math/bits"
	"strings"
)

// Set is a set of passages. Its bits are the rows of the table, and are part of a case's hash.
type Set uint8

// The passages, each as a set of one. The canals come first.
const (
	Suez Set = 1 << iota
	Panama
	Kiel
	BabElMandeb
	Hormuz
	Malacca
	Bosporus
)

const canalCount = 3

const (
	// Canals have tolls, and files say which of them a way passes.
	Canals Set = 1<<canalCount - 1
	// Straits are known only to the sea lanes.
	Straits = All &^ Canals
	// All is the set of all passages.
	All Set = 1<<len(table) - 1
)

// Passage is a row of the table.
type Passage struct {
	// Name is its word in files and levers, and Title that in a sentence.
	Name, Title, FullTitle string
	// Since is the version of the files that brought it, or 0 if they always had it.
	Since int
	// MostTEU and MostDraftM are those of the largest ship that fits, where they are not 0.
	MostTEU, MostDraftM float64
	// NeedsToll admits only the ships that are given a toll for it.
	NeedsToll bool
}

var table = [...]Passage{
	{Name: "suez", Title: "Suez", FullTitle: "Suez Canal"},
	{Name: "panama", Title: "Panama", FullTitle: "Panama Canal", MostTEU: 17_000, MostDraftM: 15.24},
	{Name: "kiel", Title: "Kiel", FullTitle: "Kiel Canal", Since: 3, NeedsToll: true},
	{Name: "bab_el_mandeb", Title: "Bab el-Mandeb", FullTitle: "Bab el-Mandeb Strait", Since: 3},
	{Name: "hormuz", Title: "Hormuz", FullTitle: "Strait of Hormuz", Since: 3},
	{Name: "malacca", Title: "Malacca", FullTitle: "Strait of Malacca", Since: 3},
	{Name: "bosporus", Title: "Bosporus", FullTitle: "Bosporus Strait", Since: 3},
}

// TooSmallFor are the canals that a ship of some size does not fit.
func TooSmallFor(teu, draftM float64) (canals Set) {
	for row := range canalCount {
		if p := &table[row]; (p.MostTEU > 0 && teu > p.MostTEU) || (p.MostDraftM > 0 && draftM > p.MostDraftM) {
			canals |= 1 << row
		}
	}
	return canals
}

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

// Tolls has the charge for one transit of each canal, in USD.
type Tolls [canalCount]float64

// At points to the toll of one canal.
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

// Unpaid are the canals that need a toll, and have none here.
func (t *Tolls) Unpaid() (canals Set) {
	for row := range t {
		if table[row].NeedsToll && t[row] == 0 {
			canals |= 1 << row
		}
	}
	return canals
}

// Drop removes the tolls of some canals.
func (t *Tolls) Drop(canals Set) {
	for one := range canals.Each() {
		*t.At(one) = 0
	}
}
