package facts

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/explain"
)

// Quote is a priced contract.
type Quote struct {
	*explain.Quote
	// Without is the network without the contract.
	Without  *Result
	Contract model.Demand
}

// TEUPerWeek converts from the case's units, as USDPerTEU does.
func (q *Quote) TEUPerWeek(quantity float64) float64 {
	return quantity * q.Without.Case.Rules.TEUPerUnit() / q.Without.Case.Rules.Weeks()
}

// USDPerTEU converts a rate.
func (q *Quote) USDPerTEU(rateUSD float64) float64 {
	return rateUSD / q.Without.Case.Rules.TEUPerUnit()
}

// Fits reports whether the whole contract can be carried.
func (q *Quote) Fits() bool { return q.Most >= q.Contract.Quantity*(1-1e-9) }

// FastestDays is NaN if no path links the contract's ports.
func (q *Quote) FastestDays() float64 {
	return days(q.Without.Outcome.FastestHours(q.Without.Case)[q.Contract.Origin][q.Contract.Destination])
}

// PathsTable has a row for each way that the contract's cargo takes.
func (q *Quote) PathsTable() table.Grid {
	with := &Result{Case: q.Asked.Case, Outcome: q.Asked.Outcome, Services: q.Without.Services}
	paths := slices.DeleteFunc(with.paths(), func(p path) bool { return p.Demand < len(q.Without.Case.Demands) })
	return table.Build("", paths).
		Number("teu_per_week", func(p path) float64 { return q.TEUPerWeek(p.Quantity) }).
		Count("transshipments", func(p path) int { return len(p.rides) - 1 }).
		Number("transit_days", func(p path) float64 { return days(p.hours) }).
		Text("path", with.pathText).Grid
}

// Displacement is how much less of a demand is carried beside the contract.
type Displacement struct {
	Demand   int
	Quantity float64
}

// Displaced has the largest first.
func (q *Quote) Displaced() (rows []Displacement) {
	noise := 1e-9 * q.Without.Case.TotalDemand()
	for demand, carried := range q.Without.Outcome.Routing.Carried {
		if lost := carried - q.Asked.Outcome.Routing.Carried[demand]; math.Abs(lost) > noise {
			rows = append(rows, Displacement{demand, lost})
		}
	}
	slices.SortStableFunc(rows, func(a, b Displacement) int { return cmp.Compare(b.Quantity, a.Quantity) })
	return rows
}

// DisplacedTable has a row for each of Displaced.
func (q *Quote) DisplacedTable() table.Grid {
	c := q.Without.Case
	return ofDemands(c, q.Displaced(), func(d Displacement) int { return d.Demand }, func(rows *table.Builder[Displacement]) {
		rows.Number("displaced_teu_per_week", func(d Displacement) float64 { return q.TEUPerWeek(d.Quantity) })
		rows.Number("usd_per_teu", func(d Displacement) float64 { return q.USDPerTEU(c.Demands[d.Demand].RateUSD) })
	})
}

// CurvePoint is a volume with its least rate, and that of its last step alone.
type CurvePoint struct{ TEUPerWeek, USDPerTEU, MarginalUSDPerTEU float64 }

// CurvePoints go from the least volume up.
func (q *Quote) CurvePoints() (points []CurvePoint) {
	var last explain.Booking
	for _, b := range q.Curve {
		marginalUSD := (b.Quantity*b.RateUSD - last.Quantity*last.RateUSD) / (b.Quantity - last.Quantity)
		// The most that fits may be within rounding of the step before.
		if b.Quantity > last.Quantity*(1+1e-6) {
			points = append(points, CurvePoint{q.TEUPerWeek(b.Quantity), q.USDPerTEU(b.RateUSD), q.USDPerTEU(marginalUSD)})
		}
		last = b
	}
	return points
}

// CurveTable has a row for each of CurvePoints.
func (q *Quote) CurveTable() table.Grid {
	return table.Build("", q.CurvePoints()).
		Number("teu_per_week", func(p CurvePoint) float64 { return p.TEUPerWeek }).
		Number("usd_per_teu", func(p CurvePoint) float64 { return p.USDPerTEU }).
		Number("marginal_usd_per_teu", func(p CurvePoint) float64 { return p.MarginalUSDPerTEU }).Grid
}
