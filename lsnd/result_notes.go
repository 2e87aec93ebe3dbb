package lsnd

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

const compositeWithoutTimeNote = "The paper's composite method designs without time, and its network was then priced with it. " +
	"It can be retimed: start a design from it, with KeepRoutes (--keep-routes)."

// notes are the case's, and then those on the network and its design.
func (r *Result) notes() []string {
	c, o := r.c.data, r.outcome
	notes := c.Notes.Texts()
	for _, s := range o.Services {
		if note := casefile.AssumedSizeNote(c, s); note != "" {
			notes = append(notes, note+".")
		}
	}
	if revenueUSD := r.defaultRevenueUSD(); revenueUSD > 0 && c.HasMustCarry() {
		notes = append(notes, fmt.Sprintf("%s USD of the revenue is assumed: it comes from optional cargo at default rates.", wording.Thousands(revenueUSD, 0)))
	}
	if o.Shortfall > 0 {
		notes = append(notes, fmt.Sprintf("%s that must be carried are not. The table not_carried says which, and why.", r.c.cargoText(o.Shortfall)))
	}
	if r.design == nil {
		return notes
	}
	if r.design.Settings.Method == Composite && c.TimeCounts() {
		notes = append(notes, compositeWithoutTimeNote)
	}
	if len(o.Services) == 0 && r.design.Status == Finished {
		notes = append(notes, "The design has no services: "+whyNoServices(r.c)+".")
	}
	return notes
}

// cargoText is as in "5,200 TEU a year". It keeps a fraction of one unit from reading as none.
func (c Case) cargoText(quantity float64) string {
	number := wording.Thousands(quantity, 0)
	if quantity < 1 {
		number = fmt.Sprintf("%.2g", quantity)
	}
	return fmt.Sprintf("%s %s a %s", number, upper(c.Unit()), c.Period())
}

func (r *Result) defaultRevenueUSD() (revenueUSD float64) {
	// A lever may have scaled the rates, so the case before its levers says which are defaults.
	for i, given := range r.c.base.Demands {
		if r.c.base.HasDefaultRate(given) {
			revenueUSD += r.outcome.Routing.Carried[i] * r.c.data.Demands[i].RateUSD
		}
	}
	return revenueUSD
}

// whyNoServices gives the first obstacle that holds for all of a case's cargo.
func whyNoServices(c Case) string {
	data, m := c.data, marginsOf(c.data)
	switch {
	case m.pairs == 0:
		return "the case has no cargo"
	case !slices.ContainsFunc(data.Classes, func(class model.Class) bool { return class.Available != 0 }):
		return "the fleet has no ship available"
	case !slices.ContainsFunc(data.Demands, func(d model.Demand) bool { return d.Quantity > 0 && canCallAtBothEnds(data, d) }):
		return "every demand has a port that is closed, or too shallow for the fleet"
	case m.unpaid == m.pairs:
		problem := ratesProblem(data)
		return problem.Cause + "; " + problem.Fix
	}
	limits := "the limits on its ships"
	if data.TimeCounts() {
		limits = "the transit limits, the value of time and " + limits
	}
	if data.HasMustCarry() {
		return "no weekly service was found that can carry any of the cargo; check " + limits
	}
	return fmt.Sprintf("after handling, the cargo leaves at most %s USD a %s, and no service was found that pays from that; "+
		"check the rates against the fleet's costs and %s, or %s", wording.Thousands(m.leftUSD, 0), c.Period(), limits, leastCostAdvice)
}

func canCallAtBothEnds(c *model.Case, d model.Demand) bool {
	canCall := func(port int) bool {
		return slices.ContainsFunc(c.Classes, func(class model.Class) bool { return class.Available != 0 && c.Admits(port, &class) })
	}
	return canCall(d.Origin) && canCall(d.Destination)
}
