package evaluate

import (
	"math"

	"linerlab/lsnd/internal/model"
)

// Score ranks networks: first by the must-carry cargo that they leave behind, then by profit.
type Score struct{ Shortfall, ProfitUSD float64 }

// Beats reports whether a score is the better of two.
func (s Score) Beats(other Score) bool {
	if s.LeavesAsMuchAs(other) {
		return s.ProfitUSD > other.ProfitUSD
	}
	return s.Shortfall < other.Shortfall
}

// LeavesAsMuchAs reports whether two shortfalls differ only by rounding.
func (s Score) LeavesAsMuchAs(other Score) bool {
	return math.Abs(s.Shortfall-other.Shortfall) <= 1e-7+1e-9*s.Shortfall
}

// Weighed joins the two parts for a solver that needs one number, as a linear program and
// an annealer do. It is no amount of money, and is never shown.
func (s Score) Weighed() float64 { return s.ProfitUSD - model.ShortfallUSDPerUnit*s.Shortfall }

// ScoreOf undoes Weighed, given the shortfall.
func ScoreOf(weighed, shortfall float64) Score {
	return Score{Shortfall: shortfall, ProfitUSD: weighed + model.ShortfallUSDPerUnit*shortfall}
}

// IdleScore is that of a network without services. A routing's gain, less the cost of its
// services, is what it adds to the weighed score.
func IdleScore(c *model.Case) Score {
	return Score{Shortfall: c.MustCarryTotal(), ProfitUSD: -c.Params.RejectionUSD * c.TotalDemand()}
}
