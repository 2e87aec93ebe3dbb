package readable

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
)

// style says how a kind of number is scaled and rounded.
type style uint8

const (
	plain    style = iota // as it is, where that takes few decimals
	setting               // plain, with the decimals that tell its rows apart
	money                 // a sum for a period, in millions if all are large or one has eight digits
	volume                // cargo or tons for a period, in millions if all are large
	amount                // whole numbers, unless they are small
	tenths                // times and speeds
	share                 // 0 to 1, shown as a percentage
	calendar              // years and seeds, which have no separator
	percent               // a percentage already
)

const (
	perMillion = 1e-6
	// mostDecimals of a million are thousands.
	mostDecimals = 3
	// extraDecimals is how many may be added to show that two rows differ.
	extraDecimals = 2
	// Among up to fewFigures different ones, the reader compares each with every other.
	fewFigures = 12
	// The solvers' rounding errors are below noiseShare of the largest figure, or below leastNoise.
	noiseShare, leastNoise = 1e-9, 1e-6
)

// format rounds a column. Its peers are the table's columns with its unit, itself included.
func (s style) format(column table.Column, peers []table.Column) Format {
	own := figuresOf(column)
	f := Format{factor: 1, noise: max(leastNoise, noiseShare*own.largest())}
	switch s {
	case plain, setting:
		f.noise = noiseShare * own.largest()
		f.decimals = plainDecimals(own)
		if s == setting {
			f = f.tellingApart(own.contrasts(), f.decimals+2*extraDecimals)
		}
		return f
	case calendar:
		return Format{factor: 1, isYear: true}
	case money, volume:
		return s.sumFormat(own, peers)
	case amount:
		f.decimals = own.decimalsFor(3, 0)
	case tenths:
		return timeFormat(f, peers)
	case share:
		f.factor, f.suffix, f.decimals, f.isShare = 100, "%", 1, true
		f.noise = noiseShare
	case percent:
		f.suffix, f.decimals = "%", 1
	}
	return f.tellingApart(own.extremes(), f.decimals+extraDecimals)
}

// sumFormat shows a sum in millions if it and its peers are large, and else in full.
func (s style) sumFormat(own figures, peers []table.Column) Format {
	all := figuresOf(peers...)
	full := Format{factor: 1, noise: max(leastNoise, noiseShare*all.largest())}
	millions := Format{factor: perMillion, decimals: mostDecimals, noise: full.noise}
	areAllLarge := all.largest() >= 1e6 && all.smallest(full.noise) >= 1e5
	isLarge := areAllLarge || (s == money && all.largest() >= 1e7)
	if !isLarge || !millions.suits(own) {
		full.decimals = all.decimalsFor(3, 0)
		return full.tellingApart(own.extremes(), full.decimals+extraDecimals)
	}
	// Four digits of the largest figure, and two of the smallest.
	decimals := max(1, decimalsToShow(4, all.largest()*perMillion))
	var contrasts [][2]float64
	for _, peer := range peers {
		if figures := figuresOf(peer); millions.suits(figures) {
			decimals = max(decimals, decimalsToShow(2, figures.smallest(full.noise)*perMillion))
			contrasts = append(contrasts, figures.contrasts()...)
		}
	}
	millions.decimals = min(decimals, mostDecimals)
	return millions.tellingApart(contrasts, mostDecimals)
}

// suits reports whether a format shows two digits of a column's largest figure, and that
// the figures are not all the same.
func (f Format) suits(x figures) bool {
	if x.largest() <= f.noise {
		return true
	}
	return decimalsToShow(2, x.largest()*f.factor) <= f.decimals && !f.hides(x.extremes())
}

// timeFormat has one decimal, and more where a transit would seem to meet a limit that it misses.
func timeFormat(f Format, peers []table.Column) Format {
	var contrasts [][2]float64
	limits := slices.IndexFunc(peers, func(c table.Column) bool { return c.Name == "limit_days" })
	for _, peer := range peers {
		contrasts = append(contrasts, figuresOf(peer).extremes()...)
		if limits < 0 || peers[limits].Numbers == nil {
			continue
		}
		for row, days := range peer.Numbers {
			if limit := peers[limits].Numbers[row]; days > limit {
				contrasts = append(contrasts, [2]float64{days, limit})
			}
		}
	}
	f.decimals = 1
	return f.tellingApart(contrasts, 1+extraDecimals)
}

// tellingApart adds decimals, up to most, until no pair of different figures reads the same.
func (f Format) tellingApart(pairs [][2]float64, most int) Format {
	for f.decimals < most && f.hides(pairs) {
		f.decimals++
	}
	return f
}

func (f Format) hides(pairs [][2]float64) bool {
	return slices.ContainsFunc(pairs, func(pair [2]float64) bool {
		return math.Abs(pair[0]-pair[1]) > f.noise && f.Cell(pair[0]) == f.Cell(pair[1])
	})
}

// plainDecimals is usualDecimals, with more where even the largest figure would lose its digits.
func plainDecimals(x figures) int {
	if largest := x.largest(); largest > 0 && largest < 0.01 {
		return x.decimalsFor(3, decimalsToShow(1, largest))
	}
	return x.usualDecimals()
}

// usualDecimals is how many a reader needs of numbers without a known unit: few where they are
// large or round.
func (x figures) usualDecimals() int {
	largest, exact := x.largest(), x.exactDecimals(5)
	switch {
	case largest >= 1000:
		return 0
	case exact < 5:
		return exact
	case largest >= 100:
		return 1
	case largest >= 2:
		return 2
	}
	return 3
}
