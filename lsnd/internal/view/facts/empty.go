package facts

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

// Emptiness says why a design has no services. It is "" for any other result.
func (r *Result) Emptiness() string {
	if !r.IsDesigned || r.IsInterrupted || len(r.Services) > 0 {
		return ""
	}
	return "The design has no services: " + WhyNoServices(r.Case) + "."
}

// WhyNoServices gives the first obstacle that holds for all of a case's cargo.
func WhyNoServices(c *model.Case) string {
	m := casefile.MarginsOf(c)
	switch {
	case m.Pairs == 0:
		return "the case has no cargo"
	case !slices.ContainsFunc(c.Classes, func(class model.Class) bool { return class.Available != 0 }):
		return "the fleet has no ship available"
	case !slices.ContainsFunc(c.Demands, func(d model.Demand) bool { return d.Quantity > 0 && canCallAtBothEnds(c, d) }):
		return "every demand has a port that is closed, or too shallow or too small for the fleet"
	case m.Unpaid == m.Pairs:
		problem := casefile.RatesProblem(c)
		return problem.Cause + "; " + problem.Fix
	}
	limits := "the limits on its ships"
	if c.TimeCounts() {
		limits = "the transit limits, the value of time and " + limits
	}
	if c.HasMustCarry() {
		return "no weekly service was found that can carry any of the cargo; check " + limits
	}
	return fmt.Sprintf("after handling, the cargo leaves at most %s USD a %s, and no service was found that pays from that; "+
		"check the rates against the fleet's costs and %s, or %s", wording.Thousands(m.LeftUSD, 0), c.Rules.Period(), limits, casefile.LeastCostAdvice)
}

func canCallAtBothEnds(c *model.Case, d model.Demand) bool {
	canCall := func(port int) bool {
		return slices.ContainsFunc(c.Classes, func(class model.Class) bool { return class.Available != 0 && c.Admits(port, &class) })
	}
	return canCall(d.Origin) && canCall(d.Destination)
}
