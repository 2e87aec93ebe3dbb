package outlook

import (
	"math"

	"linerlab/lsnd/internal/solve/search/tuning"
)

// Objective is what a search over several scenarios maximises.
type Objective int

// The objectives. Each is of the profits less the scenarios' baselines.
const (
	Mean Objective = iota
	Worst
)

// shares are the weights of the worst and of the mean in a score.
func (o Objective) shares() (worst, mean float64) {
	if o == Worst {
		return 1, tuning.Chosen.MeanShareInWorst
	}
	return 0, 1
}

// Standing is how a network fares in some futures: the weighted sum of its profits
// over their baselines, and the least of them.
type Standing struct{ WeightedUSD, LeastUSD float64 }

var noStanding = Standing{LeastUSD: math.Inf(1)}

func (s Standing) plus(other Standing) Standing {
	return Standing{WeightedUSD: s.WeightedUSD + other.WeightedUSD, LeastUSD: min(s.LeastUSD, other.LeastUSD)}
}

// ScoreUSD is what the search maximises.
func (o Objective) ScoreUSD(s Standing) float64 {
	worst, mean := o.shares()
	return worst*s.LeastUSD + mean*s.WeightedUSD
}

// HeadlineUSD is the mean or the worst, for people to read.
func (o Objective) HeadlineUSD(s Standing) float64 {
	if o == Worst {
		return s.LeastUSD
	}
	return s.WeightedUSD
}

// Race follows a trial as its groups are routed one by one. Few moves that lose in the
// first groups make up for it in the rest, so a trial ends as soon as it falls behind.
// That may lose a good move, but no bad one is ever taken: the last test is exact.
type Race struct {
	Objective Objective
	// The trial must score at least OldScoreUSD less ToleranceUSD.
	OldScoreUSD, ToleranceUSD, HopeUSD float64
	// WeightedUSD sums over all groups, with the old figures for those still to come.
	// LeastUSD and doneWeight are of the groups that are done.
	WeightedUSD, LeastUSD, doneWeight float64
}

// FloorUSD is the least that a group's cargo must gain for the trial to go on. The
// group stood at old before the trial, and stands at costs without any cargo.
func (r *Race) FloorUSD(old, costs Standing, weight float64) float64 {
	if weight == 0 {
		return math.Inf(-1)
	}
	targetUSD := r.OldScoreUSD - r.ToleranceUSD
	if done := min(1, r.doneWeight+weight); r.Objective == Mean {
		targetUSD = r.OldScoreUSD - r.ToleranceUSD*math.Pow(done, tuning.Chosen.TolerancePower) - r.HopeUSD*weight*(1-done)
	}
	worst, mean := r.Objective.shares()
	shortUSD := targetUSD - mean*(r.WeightedUSD-old.WeightedUSD+costs.WeightedUSD)
	floorUSD := (shortUSD - worst*costs.LeastUSD) / (worst + mean*weight)
	if worst > 0 && !math.IsInf(r.LeastUSD, 1) {
		// If an earlier group stays the worst, this one counts only in the mean.
		floorUSD = max(floorUSD, (shortUSD-worst*r.LeastUSD)/(mean*weight))
	}
	return floorUSD
}

// Record enters a group that has been routed.
func (r *Race) Record(old, now Standing, weight float64) {
	r.WeightedUSD += now.WeightedUSD - old.WeightedUSD
	r.LeastUSD = min(r.LeastUSD, now.LeastUSD)
	r.doneWeight += weight
}
