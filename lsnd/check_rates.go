package lsnd

import (
	"fmt"
	"math"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

const leastCostAdvice = "ask for the least-cost network that carries the cargo, with --must-carry (the lever must_carry=all)"

// margins sets a case's freight rates against the least that handling can cost.
type margins struct {
	// pairs counts the demands with cargo, and unpaid those that no network would carry:
	// they need not be carried, and do not cover their handling.
	pairs, unpaid int
	// unpaidDefaults counts the unpaid demands that have a default rate.
	unpaidDefaults int
	// leastHandlingUSD is the lowest of the unpaid demands' handling costs, for one unit.
	leastHandlingUSD float64
	// leftUSD is what all other demands would leave after handling, in one period.
	leftUSD float64
}

func marginsOf(c *model.Case) margins {
	m := margins{leastHandlingUSD: math.Inf(1)}
	for _, d := range c.Demands {
		if d.Quantity == 0 {
			continue
		}
		m.pairs++
		handlingUSD := c.LeastHandlingUSD(d)
		marginUSD := d.RateUSD + c.Params.RejectionUSD - handlingUSD
		// Without a ship there is no handling to cover.
		if marginUSD > 0 || d.MustCarry || math.IsInf(handlingUSD, 1) {
			m.leftUSD += d.Quantity * max(0, marginUSD)
			continue
		}
		m.unpaid++
		m.leastHandlingUSD = min(m.leastHandlingUSD, handlingUSD)
		if c.HasDefaultRate(d) {
			m.unpaidDefaults++
		}
	}
	return m
}

// ratesProblem warns where no rate covers handling, or some default rates do not. It is nil otherwise.
func ratesProblem(c *model.Case) *table.Problem {
	m := marginsOf(c)
	handling := fmt.Sprintf("handling, which costs at least %s USD per %s", wording.Thousands(m.leastHandlingUSD, 0), upper(c.Rules.Unit()))
	problem := &table.Problem{Warning: true, Fix: "give freight rates, or " + leastCostAdvice}
	switch {
	case m.pairs > 0 && m.unpaidDefaults == m.pairs:
		problem.Cause = "no default rate covers " + handling + ", so no network would carry anything"
	case m.pairs > 0 && m.unpaid == m.pairs:
		problem.Cause = "no freight rate covers " + handling + ", so no network would carry anything"
		problem.Fix = "check the rates and their unit, or " + leastCostAdvice
	case m.unpaidDefaults > 0:
		problem.Cause = fmt.Sprintf("the default rate of %d of %d demands does not cover %s, so no network would carry them",
			m.unpaidDefaults, m.pairs, handling)
	default:
		return nil
	}
	return problem
}
