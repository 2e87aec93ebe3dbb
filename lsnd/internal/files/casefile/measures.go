package casefile

import (
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

func measure(what, fix string, dimensions ...units.Dimension) units.Measure {
	return units.Measure{What: what, Fix: fix, Dimensions: dimensions}
}

// The measures that are the same under both sets of rules.
var (
	depthMeasure    = measure("the depth", "give it in m or ft", units.Depth)
	speedMeasure    = measure("the speed", "give it in knots", units.Speed)
	distanceMeasure = measure("the distance", "give it in plain nm or km", units.Distance, units.Scale)
	hoursMeasure    = measure("the time", "give it in hours or days", units.Duration)
	daysMeasure     = measure("the time", "give it in days or hours", units.Duration.As(units.Day))
	shipsMeasure    = measure("the count", "write a whole number", units.Ships)
	servicesMeasure = measure("the count", "write a whole number", units.Services)
	shareMeasure    = measure("the factor", "write a plain number", units.Share)
	burnMeasure     = measure("the fuel burn", "give it in tons a day", units.Mass, units.Frequency.As(units.PerDay))
	feeMeasure      = measure("the cost", "give it in plain USD", units.Money, units.Scale, units.Calls)
	mileageMeasure  = measure("the fuel cost", "give it in plain USD per nm", units.Money, units.Scale, units.Distance.Per())
)

// perCargoMeasure is money for each unit of cargo, of so many TEU.
func perCargoMeasure(what string, teuPerUnit float64) units.Measure {
	const fix = `give plain USD, and name the unit in the header, or in a matrix's corner cell: "usd_per_teu" or "usd_per_ffe"`
	return measure(what, fix, units.Money, units.Scale, units.Cargo.NamedAs(teuPerUnit).Per())
}

// perPeriod converts to the period of the rules, from one that must be named.
func perPeriod(rules model.Rules) units.Dimension {
	return units.Frequency.NamedAs(periodsPerYear(rules))
}

func periodsPerYear(rules model.Rules) float64 { return 52 / rules.Weeks() }

func (r *caseReader) teuPerUnit() float64 { return r.c.Rules.TEUPerUnit() }

func namesCargo(h table.Heading) bool { return units.Cargo.IsNamedIn(h.Words) }

func namesPeriod(h table.Heading) bool { return units.Frequency.IsNamedIn(h.Words) }

// isMoney reports whether a heading is that of a sum of money, or of a price.
func isMoney(h table.Heading) bool {
	return units.Money.IsNamedIn(h.Words) || h.Mentions("revenue", "price", "cost", "tariff", "surcharge") ||
		h.HasWord("rate", "rates", "yield", "fee", "fees", "charge", "charges", "dues", "hire", "baf", "thc") ||
		h.Mentions("rateper", "freightrate") || (len(h.Words) > 0 && h.Words[0] == "per")
}

// isTime reports whether a heading is that of a transit time, or of a limit on one.
func isTime(h table.Heading) bool {
	return h.Mentions("transit", "leadtime", "deadline", "deliverytime", "traveltime") ||
		h.HasWord("tt", "days", "hours", "hrs") || h.Folded == "maxtt"
}
