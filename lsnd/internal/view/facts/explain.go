package facts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/solve/flow"
)

// This file has the tables that explain a result. They route its cargo again.

// ContributionsTable has what the network would lose without each service.
func (r *Result) ContributionsTable() (table.Grid, error) {
	o := r.Outcome
	without, err := explain.WithoutEach(r.Case, o)
	if err != nil {
		return table.Grid{}, err
	}
	rows := table.Build("", table.Indices(len(r.Services))).
		Text("service", func(i int) string { return r.Services[i].Name }).
		Number(r.column("capacity_{unit}"), func(i int) float64 { return r.Services[i].Capacity }).
		Count("ships", func(i int) int { return r.Services[i].Sailing.Ships }).
		Number(r.column("cost_{money}"), func(i int) float64 { return r.Services[i].CostUSD() }).
		Number(r.column("contribution_{money}"), func(i int) float64 { return o.ProfitUSD() - without[i].ProfitUSD() }).
		Number(r.column("profit_without_{money}"), func(i int) float64 { return without[i].ProfitUSD() }).
		Number(r.column("lost_{cargo}"), func(i int) float64 { return o.Carried - without[i].Carried })
	if r.Case.HasMustCarry() {
		rows.Number(r.column("lost_must_carry_{cargo}"), func(i int) float64 { return without[i].Shortfall - o.Shortfall })
	}
	return rows.Grid, nil
}

type rejection = explain.Rejection

// ofRejections makes a table, the largest rejection first. It takes the names of two columns: that
// of the whole demand, and that of the rejected part.
func (r *Result) ofRejections(rejections []rejection, whole, rejected string, fill func(*table.Builder[rejection])) table.Grid {
	slices.SortStableFunc(rejections, func(a, b rejection) int { return cmp.Compare(b.Quantity, a.Quantity) })
	return ofDemands(r.Case, rejections, func(x rejection) int { return x.Demand }, func(rows *table.Builder[rejection]) {
		rows.Number(r.column(whole), func(x rejection) float64 { return r.Case.Demands[x.Demand].Quantity }).
			Number(r.column(rejected), func(x rejection) float64 { return x.Quantity }).
			Text("cause", func(x rejection) string { return string(x.Cause) })
		fill(rows)
	})
}

// RejectionsTable has a row for each demand that is rejected in whole or in part.
func (r *Result) RejectionsTable() (table.Grid, error) {
	rejections, err := explain.Rejections(r.Case, r.Outcome)
	return r.ofRejections(rejections, "offered_{cargo}", "rejected_{cargo}", r.addReasons), err
}

func (r *Result) addReasons(rows *table.Builder[rejection]) {
	rows.Number(r.column("usd_per_{unit}"), func(x rejection) float64 { return r.Case.Demands[x.Demand].RateUSD }).
		Number(r.column("needed_usd_per_{unit}"), func(x rejection) float64 { return x.NeededUSD }).
		Text("detail", r.rejectionDetail).
		Text("port", r.portsAtFault).
		Number("fastest_days", func(x rejection) float64 { return days(x.FastestHours) }).
		Number("limit_days", func(x rejection) float64 { return r.limitDays(x.Demand) }).
		Text("service", r.fullService).
		Number("leg", fullLegNumber)
	if r.Case.HasMustCarry() {
		rows.Flag("must_carry", func(x rejection) bool { return r.Case.Demands[x.Demand].MustCarry })
	}
}

// NotCarriedTable has the rejections of cargo that must be carried.
func (r *Result) NotCarriedTable() (grid table.Grid, err error) {
	var rejections []rejection
	if r.Outcome.Shortfall > 0 {
		rejections, err = explain.Rejections(r.Case, r.Outcome)
	}
	rejections = slices.DeleteFunc(rejections, func(x rejection) bool { return !r.Case.Demands[x.Demand].MustCarry })
	addDetail := func(rows *table.Builder[rejection]) { rows.Text("detail", r.rejectionDetail) }
	return r.ofRejections(rejections, "must_carry_{cargo}", "not_carried_{cargo}", addDetail), err
}

func (r *Result) portsAtFault(x rejection) string {
	return strings.Join(lists.Map(x.Ports, r.PortName), " and ")
}

// bottlenecks are full legs, or the legs that leave busy calls.
func bottlenecks(x rejection) []flow.Leg { return slices.Concat(x.FullLegs, x.BusyCalls) }

func (r *Result) fullService(x rejection) string {
	if legs := bottlenecks(x); len(legs) > 0 {
		return r.leg(legs[0]).Service.Name
	}
	return ""
}

func fullLegNumber(x rejection) float64 {
	if legs := bottlenecks(x); len(legs) > 0 {
		return float64(legs[0].Call + 1)
	}
	return math.NaN()
}

func (r *Result) rejectionDetail(x rejection) string {
	switch x.Cause {
	case explain.PortClosed:
		return "no ship may call at " + r.portsAtFault(x)
	case explain.PortNotCalled:
		return "no service calls at " + r.portsAtFault(x)
	case explain.NoPath:
		return "no chain of services links the two ports"
	case explain.TooSlow:
		return lateness(days(x.FastestHours), r.limitDays(x.Demand))
	case explain.RateBelowHandling, explain.RateBelowBox:
		return r.costsOfCarrying(x)
	case explain.NoTimeToLift:
		call := r.leg(x.BusyCalls[0])
		return fmt.Sprintf("%s can lift no more in its %s hours at %s", call.Service.Name, wording.Thousands(call.CallHours, 1), r.PortName(call.From))
	}
	leg := r.leg(x.FullLegs[0])
	detail := fmt.Sprintf("%s is full from %s to %s", leg.Service.Name, r.PortName(leg.From), r.PortName(leg.To))
	if len(x.FullLegs) > 1 {
		detail += fmt.Sprintf(" (1 of %d full legs)", len(x.FullLegs))
	}
	return detail
}

// lateness has as many decimals as it takes to show that the limit is missed.
func lateness(fastestDays, limitDays float64) string {
	decimals := 1
	for decimals < 8 && wording.Thousands(fastestDays, decimals) == wording.Thousands(limitDays, decimals) {
		decimals++
	}
	return fmt.Sprintf("%s days at best, and the limit is %s", wording.Thousands(fastestDays, decimals), wording.Thousands(limitDays, decimals))
}

func (r *Result) costsOfCarrying(x rejection) string {
	detail := fmt.Sprintf("handling costs %s USD per %s", wording.Thousands(x.HandlingUSD, 0), r.Unit())
	if x.TimeUSD > 0 {
		detail += ", and time in transit " + wording.Thousands(x.TimeUSD, 0)
	}
	if boxUSD := withoutPenalty(x.BoxUSD, r.Case.HasMustCarry()); boxUSD >= 0.5 {
		detail += "; a box costs " + wording.Thousands(boxUSD, 0) + " to bring back"
	} else if boxUSD <= -0.5 {
		detail += "; its box would save " + wording.Thousands(-boxUSD, 0)
	}
	if penaltyUSD := r.Case.Params.RejectionUSD; penaltyUSD > 0 {
		detail += "; rejection costs " + wording.Thousands(penaltyUSD, 0)
	}
	return detail
}
