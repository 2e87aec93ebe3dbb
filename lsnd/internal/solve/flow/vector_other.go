//go:build !amd64 || purego

package flow

func addScaled(sum []float64, factor float64, x []float64) { addScaledPortable(sum, factor, x) }

func addSquares(sum, x []float64) { addSquaresPortable(sum, x) }

func sweep(block []float64, stops []stop) sweepSet { return sweepPortable(block, stops) }

func closingRates(r *race, reaching []int32) int { return closingRatesPortable(r, 0, reaching) }
