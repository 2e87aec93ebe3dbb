//go:build !purego

package flow

import "golang.org/x/sys/cpu"

//go:noescape
func addScaledAVX(sum []float64, factor float64, x []float64)

//go:noescape
func addSquaresAVX(sum, x []float64)

//go:noescape
func sweepAVX(block []float64, stops []stop) sweepSet

func addScaled(sum []float64, factor float64, x []float64) {
	if cpu.X86.HasAVX2 {
		addScaledAVX(sum, factor, x[:len(sum)])
	} else {
		addScaledPortable(sum, factor, x)
	}
}

func addSquares(sum, x []float64) {
	if cpu.X86.HasAVX2 {
		addSquaresAVX(sum, x[:len(sum)])
	} else {
		addSquaresPortable(sum, x)
	}
}

//go:noescape
func sweepAVX512(block []float64, stops []stop) sweepSet

func sweep(block []float64, stops []stop) sweepSet {
	switch {
	case cpu.X86.HasAVX512F:
		return sweepAVX512(block, stops)
	case cpu.X86.HasAVX2:
		return sweepAVX(block, stops)
	}
	return sweepPortable(block, stops)
}

// packings has, for each mask of four bits, the places of the bits that are set.
var packings = func() (table [16][4]int32) {
	for mask := range table {
		count := 0
		for bit := range int32(4) {
			if mask>>bit&1 == 1 {
				table[mask][count] = bit
				count++
			}
		}
	}
	return table
}()

// closingRatesAVX takes the paths four at a time, and leaves the last few.
//
//go:noescape
func closingRatesAVX(r *race, reaching *int32, packings *[16][4]int32) int

// closingRates needs room in reaching for every path.
func closingRates(r *race, reaching []int32) (count int) {
	done := 0
	if cpu.X86.HasAVX2 && len(r.slope) >= 4 {
		count, done = closingRatesAVX(r, &reaching[0], &packings), len(r.slope)/4*4
	}
	return count + closingRatesPortable(r, done, reaching[count:])
}
