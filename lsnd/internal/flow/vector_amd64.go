//go:build !purego

package flow

import "golang.org/x/sys/cpu"

//go:noescape
func addScaledAVX(sum []float64, factor float64, x []float64)

//go:noescape
func addSquaresAVX(sum, x []float64)

//go:noescape
func sweepAVX(block []float64, stops []stop) bool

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

func sweep(block []float64, stops []stop) bool {
	if cpu.X86.HasAVX2 {
		return sweepAVX(block, stops)
	}
	return sweepPortable(block, stops)
}
