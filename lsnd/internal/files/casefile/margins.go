package casefile

import (
	"fmt"
	"math"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// LeastCostAdvice is for a user whose cargo does not pay.
const LeastCostAdvice = "ask for the least-cost network that carries the cargo, with --must-carry (the lever must_carry=all)"

// Margins sets a case's freight rates against the least that handling can cost.
type Margins struct {
	// Pairs counts the demands with cargo, and Unpaid those that no network would carry:
	// they need not be carried, and do not cover their handling.
	Pairs, Unpaid int
	// unpaidDefaults counts the unpaid demands that have a default rate.
	unpaidDefaults int
	// leastHandlingUSD is the lowest of the unpaid demands' handling costs, for one unit.
	leastHandlingUSD float64
	// LeftUSD is what all other demands would leave after handling, in one period.
	LeftUSD float64
}

// MarginsOf sums up a case's demands.
func MarginsOf(c *model.Case) Margins {
	m := Margins{leastHandlingUSD: math.Inf(1)}
	for _, d := range c.Demands {
		if d.Quantity == 0 {
			continue
		}
		m.Pairs++
		handlingUSD := c.LeastHandlingUSD(d)
		marginUSD := d.RateUSD + c.Params.RejectionUSD - handlingUSD
		// Without a ship there is no handling to cover.
		if marginUSD > 0 || d.MustCarry || math.IsInf(handlingUSD, 1) {
			m.LeftUSD += d.Quantity * max(0, marginUSD)
			continue
		}
		m.Unpaid++
		m.leastHandlingUSD = min(m.leastHandlingUSD, handlingUSD)
		if c.HasDefaultRate(d) {
			m.unpaidDefaults++
		}
	}
	return m
}

// RatesProblem warns where no rate covers handling, or some default rates do not. It is nil otherwise.
func RatesProblem(c *model.Case) *table.Problem {
	m := MarginsOf(c)
	handling := fmt.Sprintf("handling, which costs at least %s USD per %s", wording.Thousands(m.leastHandlingUSD, 0), strings.ToUpper(c.Rules.Unit()))
	problem := &table.Problem{Warning: true, Fix: "give freight rates, or " + LeastCostAdvice}
	switch {
	case m.Pairs > 0 && m.unpaidDefaults == m.Pairs:
		problem.Cause = "no default rate covers " + handling + ", so no network would carry anything"
	case m.Pairs > 0 && m.Unpaid == m.Pairs:
		problem.Cause = "no freight rate covers " + handling + ", so no network would carry anything"
		problem.Fix = "check the rates and their unit, or " + LeastCostAdvice
	case m.unpaidDefaults > 0:
		problem.Cause = fmt.Sprintf("the default rate of %d of %d demands does not cover %s, so no network would carry them",
			m.unpaidDefaults, m.Pairs, handling)
	default:
		return nil
	}
	return problem
}
