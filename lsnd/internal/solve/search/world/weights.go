package world

import (
	"math/rand/v2"
	"sort"
)

// Weights draws indices in proportion to what was added for them.
type Weights []float64

// Add gives the next index a weight.
func (w *Weights) Add(weight float64) {
	if n := len(*w); n > 0 {
		weight += (*w)[n-1]
	}
	*w = append(*w, weight)
}

// Draw draws evenly if no index has any weight.
func (w Weights) Draw(r *rand.Rand) int {
	total := w[len(w)-1]
	if total <= 0 {
		return r.IntN(len(w))
	}
	point := r.Float64() * total
	return min(len(w)-1, sort.Search(len(w), func(i int) bool { return w[i] > point }))
}
