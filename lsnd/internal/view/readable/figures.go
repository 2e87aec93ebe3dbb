package readable

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
)

// figures are the finite numbers of some columns, in rising order.
type figures []float64

func figuresOf(columns ...table.Column) (x figures) {
	for _, column := range columns {
		for _, value := range column.Numbers {
			if !math.IsNaN(value) && !math.IsInf(value, 0) {
				x = append(x, value)
			}
		}
	}
	slices.Sort(x)
	return x
}

// largest is a magnitude, and 0 if there are no figures.
func (x figures) largest() float64 {
	if len(x) == 0 {
		return 0
	}
	return max(-x[0], x[len(x)-1])
}

// smallest is the least magnitude above the noise, or +Inf.
func (x figures) smallest(noise float64) float64 {
	least := math.Inf(1)
	for _, value := range x {
		if math.Abs(value) > noise {
			least = min(least, math.Abs(value))
		}
	}
	return least
}

// extremes pairs the lowest figure with the highest.
func (x figures) extremes() [][2]float64 {
	if len(x) == 0 {
		return nil
	}
	return [][2]float64{{x[0], x[len(x)-1]}}
}

// contrasts are the pairs of figures that a reader will compare.
func (x figures) contrasts() (pairs [][2]float64) {
	x = slices.Compact(slices.Clone(x))
	if len(x) > fewFigures {
		return x.extremes()
	}
	for i := 1; i < len(x); i++ {
		pairs = append(pairs, [2]float64{x[i-1], x[i]})
	}
	return pairs
}

// exactDecimals is how many it takes to write every figure in full, up to most.
func (x figures) exactDecimals(most int) (decimals int) {
	for _, value := range x {
		scaled := value * math.Pow10(decimals)
		for decimals < most && math.Abs(scaled-math.Round(scaled)) > 1e-6 {
			decimals++
			scaled *= 10
		}
	}
	return decimals
}

// decimalsFor shows so many digits of the largest figure, but none that are 0 in all figures.
func (x figures) decimalsFor(digits, least int) int {
	return max(least, x.exactDecimals(decimalsToShow(digits, x.largest())))
}

// decimalsToShow is how many decimals give a magnitude so many significant digits.
func decimalsToShow(digits int, magnitude float64) int {
	const most = 12
	if magnitude == 0 || math.IsInf(magnitude, 1) {
		return 0
	}
	return min(most, max(0, digits-1-int(math.Floor(math.Log10(magnitude)))))
}
