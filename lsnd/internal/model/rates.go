package model

import (
	"math"
	"strings"
)

// RateAssumed ends the source of a demand that was given no rate, and has the paper's.
const RateAssumed Source = "; rate assumed"

// NoRatesNote is among the notes of a case whose must-carry cargo was given no rate.
var NoRatesNote = Note{Text: "Must-carry cargo without a freight rate earns nothing, so the profit counts only its costs."}

// DefaultRateUSD is the rate of a unit of cargo that was given none.
func (c *Case) DefaultRateUSD(d Demand) float64 {
	return c.PaperRateUSD(d.Origin, d.Destination) * c.Rules.TEUPerUnit()
}

// HasDefaultRate reports whether a demand's rate is ours, and not the user's. Its source
// alone cannot tell, since a user may edit an exported rate and leave the source as it is.
func (c *Case) HasDefaultRate(d Demand) bool {
	isMarked := strings.HasSuffix(string(d.Source), string(RateAssumed)) ||
		(d.Source == Assumed && c.Params.WestboundRatio == 0) // with a ratio, the rates are the paper's own
	return isMarked && math.Abs(d.RateUSD-c.DefaultRateUSD(d)) <= 1e-6*d.RateUSD
}

// LeastHandlingUSD is the least that loading and unloading one unit of d can cost, on any
// kind of ship that is available. It is +Inf if none is.
func (c *Case) LeastHandlingUSD(d Demand) float64 {
	leastUSD := math.Inf(1)
	for i := range c.Classes {
		if class := &c.Classes[i]; class.Available != 0 {
			leastUSD = min(leastUSD, c.HandlingUSD(&d, class.Kind, class.Kind))
		}
	}
	return leastUSD
}

// DropDefaultRates takes the default rates away from must-carry cargo, which needs none. It
// goes by base, which is c before any lever scaled its rates.
func (c *Case) DropDefaultRates(base *Case) {
	anyDropped, anyKept := false, false
	for i, given := range base.Demands {
		d := &c.Demands[i]
		switch {
		case !base.HasDefaultRate(given):
		case d.MustCarry:
			d.RateUSD = 0
			d.Source = Source(strings.TrimSuffix(string(d.Source), string(RateAssumed)))
			anyDropped = true
		default:
			anyKept = true
		}
	}
	if anyDropped && !anyKept {
		c.Notes.Drop(RatesNote)
	}
	if anyDropped {
		c.Notes.Add(NoRatesNote)
	}
}
