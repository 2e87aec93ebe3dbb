package model

import (
	"cmp"
	"math"
)

// Intensity is the IMO's carbon intensity indicator (CII) of a container ship.
type Intensity struct {
	// Attained and Required are in grams of CO2 for each deadweight ton and mile.
	Attained, Required float64
	// Rating is from "A", the best, to "E".
	Rating string
}

// The years for which the IMO has set how far the required intensity is below the reference.
const (
	firstIntensityYear = 2023
	// usualIntensityYear is for a case that names none.
	usualIntensityYear = 2026
)

var intensityCuts = []float64{0.05, 0.07, 0.09, 0.11, 0.13625, 0.1625, 0.18875, 0.215}

// ratingBounds part the ratings, as multiples of the required intensity.
var ratingBounds = []float64{0.83, 0.94, 1.07, 1.19}

// intensityYear is the year whose requirement applies: the nearest that has one.
func (c *Case) intensityYear() int {
	year := cmp.Or(c.Params.Year, usualIntensityYear)
	return min(max(year, firstIntensityYear), firstIntensityYear+len(intensityCuts)-1)
}

// IntensityOf rates a class on a sailing. It gives the zero value if the class has no deadweight, or the ships are a partner's.
func (c *Case) IntensityOf(class *Class, s Sailing) Intensity {
	const gramsPerTon = 1e6
	if class.DeadweightTons == 0 || s.NM == 0 || s.IsPartners {
		return Intensity{}
	}
	reference := 1984 * math.Pow(class.DeadweightTons, -0.489)
	x := Intensity{
		Attained: gramsPerTon * s.Fuel.CO2Tons(Everywhere) / (class.DeadweightTons * s.NM * c.Rules.Weeks()),
		Required: reference * (1 - intensityCuts[c.intensityYear()-firstIntensityYear]),
	}
	rating := 'A'
	for _, bound := range ratingBounds {
		if x.Attained >= bound*x.Required {
			rating++
		}
	}
	x.Rating = string(rating)
	return x
}
