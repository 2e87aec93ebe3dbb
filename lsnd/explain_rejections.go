package lsnd

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/view/frame"
)

// Rejections has a row for each demand that is rejected in whole or in part, the largest
// first. Its cause is the first of these that applies:
//
//   - "port closed" or "port not called at": port names the one or two ports.
//   - "no path": no chain of services links the two ports.
//   - "too slow": fastest_days are over limit_days.
//   - "rate below handling": even on empty ships, no path would pay for its handling and
//     its time in transit.
//   - "no room": a path would pay, but is full. Its service and leg, as in Legs, are those
//     of the full leg with the highest shadow price.
//
// The detail says the same in words. The needed rate is the one above which more of the
// demand is carried, if the network and all other rates stay as they are. It is empty where
// no rate would do, and for cargo that must be carried, which a last column marks.
//
// Each call routes the cargo once for each demand that meets a full leg, from a warm start
// and on all cores. An error is in the frame's Err.
func (r *Result) Rejections() dataframe.DataFrame {
	type row = explain.Rejection
	c := r.c.data
	rows, err := explain.Rejections(c, r.outcome)
	if err != nil {
		return dataframe.DataFrame{Err: err}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.Quantity, a.Quantity) })
	columns := withPair(table.Build("", rows), c, func(x row) int { return x.Demand }).
		Number(r.c.column("offered_{cargo}"), func(x row) float64 { return c.Demands[x.Demand].Quantity }).
		Number(r.c.column("rejected_{cargo}"), func(x row) float64 { return x.Quantity }).
		Text("cause", func(x row) string { return string(x.Cause) }).
		Number(r.c.column("usd_per_{unit}"), func(x row) float64 { return c.Demands[x.Demand].RateUSD }).
		Number(r.c.column("needed_usd_per_{unit}"), func(x row) float64 { return x.NeededUSD }).
		Text("detail", r.rejectionDetail).
		Text("port", r.portsAtFault).
		Number("fastest_days", func(x row) float64 { return days(x.FastestHours) }).
		Number("limit_days", func(x row) float64 { return r.limitDays(x.Demand) }).
		Text("service", r.fullService).
		Number("leg", fullLegNumber)
	if c.HasMustCarry() {
		columns.Flag("must_carry", func(x row) bool { return c.Demands[x.Demand].MustCarry })
	}
	return frame.From(columns.Grid)
}

func (r *Result) portsAtFault(x explain.Rejection) string {
	var ports []string
	for _, port := range x.Ports {
		ports = append(ports, r.c.data.Ports[port].Name)
	}
	return strings.Join(ports, " and ")
}

func (r *Result) fullService(x explain.Rejection) string {
	if len(x.FullLegs) == 0 {
		return ""
	}
	return r.serviceOf(x.FullLegs[0])
}

func fullLegNumber(x explain.Rejection) float64 {
	if len(x.FullLegs) == 0 {
		return math.NaN()
	}
	return float64(x.FullLegs[0].Call + 1)
}

func (r *Result) rejectionDetail(x explain.Rejection) string {
	switch x.Cause {
	case explain.PortClosed:
		return "no ship may call at " + r.portsAtFault(x)
	case explain.PortNotCalled:
		return "no service calls at " + r.portsAtFault(x)
	case explain.NoPath:
		return "no chain of services links the two ports"
	case explain.TooSlow:
		return lateness(days(x.FastestHours), r.limitDays(x.Demand))
	case explain.RateBelowHandling:
		return r.costsOfCarrying(x)
	}
	leg := x.FullLegs[0]
	detail := fmt.Sprintf("%s is full from %s to %s", r.serviceOf(leg), r.portBefore(leg), r.portAfter(leg))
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

func (r *Result) costsOfCarrying(x explain.Rejection) string {
	detail := fmt.Sprintf("handling costs %s USD per %s", wording.Thousands(x.HandlingUSD, 0), strings.ToUpper(r.c.Unit()))
	if x.TimeUSD > 0 {
		detail += ", and time in transit " + wording.Thousands(x.TimeUSD, 0)
	}
	if penaltyUSD := r.c.data.Params.RejectionUSD; penaltyUSD > 0 {
		detail += "; rejection costs " + wording.Thousands(penaltyUSD, 0)
	}
	return detail
}
