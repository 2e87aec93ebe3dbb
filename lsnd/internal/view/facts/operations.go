package facts

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file has what a result says of empty boxes, of the time that lifts take, and of what ports take.

// CallsNote goes with CallsTable.
const CallsNote = "A lift loads or unloads one box. An hour's worth is what its lifts would add to profit, before the cost of the ship's time."

// BalancesBoxes reports whether the result has empties.
func (r *Result) BalancesBoxes() bool { return r.Case.Params.Operations.BalancesBoxes }

// PortsNote says how to read what a box is worth.
func (r *Result) PortsNote() string {
	if !r.BalancesBoxes() {
		return ""
	}
	return "A load costs the network what a box is worth at its origin, less what one is worth at its destination. Throughput counts empties too."
}

// EmptyShare is the part of all lifts that are of empty boxes.
func (r *Result) EmptyShare() float64 {
	o := r.Outcome
	if o.EmptyLifts == 0 {
		return 0
	}
	return o.EmptyLifts / (o.EmptyLifts + 2*(o.Carried+o.Transshipped))
}

// boxWorthsUSD is by port, and NaN where no box starts or ends. Without leases only the differences
// count, so the least is made 0.
func (r *Result) boxWorthsUSD(ports []traffic) []float64 {
	worths, leastUSD := slices.Clone(r.Outcome.Routing.BoxPrice), math.Inf(1)
	for port, t := range ports {
		if t.exports+t.imports == 0 {
			worths[port] = math.NaN()
		} else {
			leastUSD = min(leastUSD, worths[port])
		}
	}
	if r.Case.Params.Operations.CanLease() {
		leastUSD = 0
	}
	for port, usd := range worths {
		// Further decimals are the routing's noise.
		worths[port] = withoutPenalty(math.Round(1e4*(usd-leastUSD))/1e4, r.Case.HasMustCarry())
	}
	return worths
}

func (r *Result) addBoxes(rows *table.Builder[traffic], ports []traffic) {
	if !r.BalancesBoxes() {
		return
	}
	worths := r.boxWorthsUSD(ports)
	rows.Number(r.column("empties_in_{cargo}"), func(t traffic) float64 { return t.emptiesIn })
	rows.Number(r.column("empties_out_{cargo}"), func(t traffic) float64 { return t.emptiesOut })
	rows.Number(r.column("empties_transshipped_{cargo}"), func(t traffic) float64 { return t.emptiesRelayed })
	if r.Case.Params.Operations.CanLease() {
		rows.Number(r.column("leased_{cargo}"), func(t traffic) float64 { return r.Outcome.Routing.Leased[t.port] })
	}
	rows.Number(r.column("box_worth_usd_per_{unit}"), func(t traffic) float64 { return worths[t.port] })
}

// addPortLimits sets the largest ship that calls at each port beside the largest that may.
func (r *Result) addPortLimits(rows *table.Builder[traffic]) {
	if !slices.ContainsFunc(r.Case.Ports, func(p model.Port) bool { return p.MaxShipTEU.Value > 0 }) {
		return
	}
	largestTEU := make([]float64, len(r.Case.Ports))
	for _, leg := range r.Legs() {
		largestTEU[leg.From] = max(largestTEU[leg.From], leg.Service.Capacity*r.Case.Rules.TEUPerUnit())
	}
	rows.Number("largest_ship_teu", func(t traffic) float64 { return table.Optional(largestTEU[t.port]) })
	rows.Number("max_ship_teu", func(t traffic) float64 { return table.Optional(r.Case.Ports[t.port].MaxShipTEU.Value) })
	rows.Text("max_ship_teu_source", func(t traffic) string { return string(r.Case.Ports[t.port].MaxShipTEU.Source) })
}

// CallsTable has a row for each call, in the order of the legs. Its limits are empty where there are none.
func (r *Result) CallsTable() table.Grid {
	ifLimited := func(figure func(Leg) float64) func(Leg) float64 {
		return func(l Leg) float64 {
			if !r.Case.LimitsLiftsOf(l.Service.Service) {
				return math.NaN()
			}
			return figure(l)
		}
	}
	weeks, perCall := r.Case.Rules.Weeks(), "_{unit}_per_week"
	return table.Build("", r.Legs()).
		Text("service", func(l Leg) string { return l.Service.Name }).
		Count("call", func(l Leg) int { return l.Number }).
		Text("port", func(l Leg) string { return r.PortName(l.From) }).
		Number("call_hours", func(l Leg) float64 { return l.CallHours }).
		Number(r.column("lifts"+perCall), func(l Leg) float64 { return l.Lifts / weeks }).
		Number(r.column("most_lifts"+perCall), ifLimited(func(l Leg) float64 { return r.Case.MostLifts(l.Service.Class, l.From, l.CallHours) / weeks })).
		Number("teu_per_hour", ifLimited(func(l Leg) float64 { return r.Case.CallTEUPerHour(l.Service.Class, l.From) })).
		Number(r.column("hour_worth_{money}"), ifLimited(func(l Leg) float64 { return l.LiftPriceUSD * r.Case.LiftsPerCallHour(l.Service.Class, l.From) })).Grid
}
