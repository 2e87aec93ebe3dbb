package units

import (
	"slices"
	"strings"
)

// unit is one unit and its spellings. A size of 0 marks one that cannot be converted.
type unit struct {
	size float64
	// words must stand alone. Stems may be part of a word, as in "FFEPerWeek".
	words, stems []string
}

// decoys are words that happen to hold a stem: "offered" has an "ffe".
var decoys = strings.NewReplacer("rate", " ", "offer", " ", "differ", " ", "buffer", " ", "coffee", " ", "effect", " ",
	"today", " ", "monday", " ", "friday", " ", "sunday", " ", "holiday", " ")

func (u unit) isNamedBy(word string) bool {
	return slices.Contains(u.words, word) || slices.ContainsFunc(u.stems, func(stem string) bool {
		return strings.Contains(word, stem) && strings.Contains(decoys.Replace(word), stem)
	})
}

// Dimension is a set of units that convert into each other.
type Dimension struct {
	units []unit
	// wanted is the size that numbers are converted to.
	wanted float64
	// usual is the size that holds where no unit is named; 0 if one must be.
	usual float64
}

// As converts to the unit of a size, and takes that unit where none is named.
func (d Dimension) As(size float64) Dimension {
	d.wanted, d.usual = size, size
	return d
}

// NamedAs converts to the unit of a size, from a unit that must be named.
func (d Dimension) NamedAs(size float64) Dimension {
	d.wanted, d.usual = size, 0
	return d
}

// Per is the dimension as a divisor, as cargo is in USD per TEU.
func (d Dimension) Per() Dimension {
	inverse := func(size float64) float64 {
		if size == 0 {
			return 0
		}
		return 1 / size
	}
	per := Dimension{units: slices.Clone(d.units), wanted: inverse(d.wanted), usual: inverse(d.usual)}
	for i := range per.units {
		per.units[i].size = inverse(per.units[i].size)
	}
	return per
}

// IsNamedIn reports whether any of the words is one of the dimension's units.
func (d Dimension) IsNamedIn(words []string) bool {
	_, named := d.sizeIn(words)
	return named
}

// sizeIn returns the size of the unit that the words name. The size is 0 if they name
// several, or only one that cannot be converted.
func (d Dimension) sizeIn(words []string) (size float64, named bool) {
	for _, u := range d.units {
		if !slices.ContainsFunc(words, u.isNamedBy) {
			continue
		}
		named = true
		if size != 0 && u.size != 0 {
			return 0, true
		}
		size = max(size, u.size)
	}
	return size, named
}

// Measure is what a number counts, such as cargo per period.
type Measure struct {
	// What completes "the unit of … is not clear", and Fix says how to name it.
	What, Fix  string
	Dimensions []Dimension
}

// Knows reports whether a word is a unit of one of the measure's dimensions.
func (m Measure) Knows(word string) bool {
	return slices.ContainsFunc(m.Dimensions, func(d Dimension) bool { return d.IsNamedIn([]string{word}) })
}

// Conversion turns numbers into the wanted units.
type Conversion struct{ from, to float64 }

// Apply converts a number. It leaves every bit alone if the units are the same.
func (c Conversion) Apply(value float64) float64 {
	if c.from == c.to {
		return value
	}
	return value * c.from / c.to
}

// From takes each dimension's unit from the first of the texts that names it. It is
// not clear if that text names several, or a needed unit is named nowhere.
func (m Measure) From(texts ...[]string) (conversion Conversion, isClear bool) {
	conversion = Conversion{from: 1, to: 1}
	for _, d := range m.Dimensions {
		size := d.usual
		for _, words := range texts {
			if found, named := d.sizeIn(words); named {
				size = found
				break
			}
		}
		if size == 0 {
			return Conversion{}, false
		}
		conversion.from *= size
		conversion.to *= d.wanted
	}
	return conversion, true
}
