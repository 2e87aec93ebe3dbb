package flow

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestVectorLoopsMatchThePortableOnes(t *testing.T) { checkVectorLoops(t) }

func checkVectorLoops(t *testing.T) {
	t.Helper()
	r := rand.New(rand.NewPCG(1, 0))
	random := func(n int) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = r.Float64()
		}
		return values
	}
	for n := range 40 {
		x, fast := random(n), random(n)
		portable := slices.Clone(fast)
		addScaled(fast, 0.3, x)
		addSquares(fast, x)
		addScaledPortable(portable, 0.3, x)
		addSquaresPortable(portable, x)

		fastBlock, stops := random(5*lanes), []stop{{price: math.Inf(1), move: 0.1}}
		for i := range n {
			stops = append(stops, stop{offset: r.IntN(5) * lanes, price: r.Float64() / 4, move: 0.1, wakes: 1 << i})
		}
		portableBlock := slices.Clone(fastBlock)
		if sweep(fastBlock, stops) != sweepPortable(portableBlock, stops) ||
			!slices.Equal(fastBlock, portableBlock) || !slices.Equal(fast, portable) {
			t.Errorf("the loops differ at length %d", n)
		}
	}
}
