package explain

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"
)

func TestAssignmentIsTheBestOfAllPermutations(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 3))
	for range 300 {
		size := 1 + r.IntN(6)
		score := make([][]float64, size)
		for i := range score {
			for range size {
				score[i] = append(score[i], float64(r.IntN(6)))
			}
		}
		total := func(columnOf []int) (sum float64) {
			for row, column := range columnOf {
				sum += score[row][column]
			}
			return sum
		}
		best := 0.0
		for _, columnOf := range combin.Permutations(size, size) {
			best = max(best, total(columnOf))
		}
		got := bestAssignment(score)
		if len(slices.Compact(slices.Sorted(slices.Values(got)))) != size || total(got) != best {
			t.Fatalf("%v scores %v of %v in %v", got, total(got), best, score)
		}
	}
}
