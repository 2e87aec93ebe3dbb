package flow

import "math"

// The four inner loops, in portable form. The conversions forbid fused
// multiply-adds, so that the assembly gives the very same bits.

func addScaledPortable(sum []float64, factor float64, x []float64) {
	for i, value := range x[:len(sum)] {
		sum[i] += float64(factor * value)
	}
}

func addSquaresPortable(sum, x []float64) {
	for i, value := range x[:len(sum)] {
		sum[i] += float64(value * value)
	}
}

// sweepPortable lowers a block of labels along the stops, and returns the sweeps
// that this wakes.
func sweepPortable(block []float64, stops []stop) (woken sweepSet) {
	var aboard [lanes]float64
	for _, stop := range stops {
		ashore := (*[lanes]float64)(block[stop.offset:])
		for lane, before := range ashore {
			sailed := aboard[lane] + stop.price
			if sailed+stop.move < before {
				ashore[lane] = sailed + stop.move
				woken |= stop.wakes
			}
			// Costs are not negative, so their bits are ordered as they are.
			aboard[lane] = math.Float64frombits(min(math.Float64bits(sailed), math.Float64bits(before+stop.move)))
		}
	}
	return woken
}

// race has the paths' figures along a direction. The assembly relies on this layout.
type race struct {
	slope, closing, gap []float64
	keyOf               []int32
	longest, leastRate  float64
}

// closingRatesPortable sets how fast each path from the first on closes on its key. It
// writes to reaching those that reach it before the longest step, and counts them.
func closingRatesPortable(r *race, first int, reaching []int32) (count int) {
	for id := first; id < len(r.slope); id++ {
		rate := r.slope[r.keyOf[id]] - r.slope[id]
		r.closing[id] = rate
		if r.gap[id] < r.longest*rate && rate > r.leastRate {
			reaching[count] = int32(id)
			count++
		}
	}
	return count
}
