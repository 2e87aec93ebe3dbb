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

// notes are those on the case and the network, and then those on its design.
func (r *Result) notes() []string {
	notes := r.facts().Notes()
	if r.design == nil {
		return notes
	}
	if r.settings.Method == Composite && r.c.data.TimeCounts() {
		notes = append(notes, compositeWithoutTimeNote)
	}
	if len(r.outcome.Services) == 0 && !r.design.Cancelled {
		notes = append(notes, "The design has no services: "+whyNoServices(r.c)+".")
	}
	return notes
}

// whyNoServices gives the first obstacle that holds for all of a case's cargo.
func whyNoServices(c Case) string {
	data, m := c.data, casefile.MarginsOf(c.data)
	switch {
	case m.Pairs == 0:
		return "the case has no cargo"
	case !slices.ContainsFunc(data.Classes, func(class model.Class) bool { return class.Available != 0 }):
		return "the fleet has no ship available"
	case !slices.ContainsFunc(data.Demands, func(d model.Demand) bool { return d.Quantity > 0 && canCallAtBothEnds(data, d) }):
		return "every demand has a port that is closed, or too shallow for the fleet"
	case m.Unpaid == m.Pairs:
		problem := casefile.RatesProblem(data)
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
		"check the rates against the fleet's costs and %s, or %s", wording.Thousands(m.LeftUSD, 0), c.Period(), limits, casefile.LeastCostAdvice)
}

func canCallAtBothEnds(c *model.Case, d model.Demand) bool {
	canCall := func(port int) bool {
		return slices.ContainsFunc(c.Classes, func(class model.Class) bool { return class.Available != 0 && c.Admits(port, &class) })
	}
	return canCall(d.Origin) && canCall(d.Destination)
}
