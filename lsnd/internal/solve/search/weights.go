package search

import (
	"math/rand/v2"
	"sort"
)

// weights draws indices in proportion to what was added for them.
type weights []float64

func (w *weights) add(weight float64) {
	if n := len(*w); n > 0 {
		weight += (*w)[n-1]
	}
	*w = append(*w, weight)
}

func (w weights) draw(r *rand.Rand) int {
	total := w[len(w)-1]
	if total <= 0 {
		return r.IntN(len(w))
	}
	point := r.Float64() * total
	return min(len(w)-1, sort.Search(len(w), func(i int) bool { return w[i] > point }))
}
