package search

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

// standing is how a network fares in some futures: the weighted sum of its profits
// over their baselines, and the least of them.
type standing struct{ weightedUSD, leastUSD float64 }

var noStanding = standing{leastUSD: math.Inf(1)}

func (s standing) plus(other standing) standing {
	return standing{weightedUSD: s.weightedUSD + other.weightedUSD, leastUSD: min(s.leastUSD, other.leastUSD)}
}

// scoreUSD is what the search maximises.
func (o Objective) scoreUSD(s standing) float64 {
	worst, mean := o.shares()
	return worst*s.leastUSD + mean*s.weightedUSD
}

// headlineUSD is the mean or the worst, for people to read.
func (o Objective) headlineUSD(s standing) float64 {
	if o == Worst {
		return s.leastUSD
	}
	return s.weightedUSD
}

// race follows a trial as its groups are routed one by one. Few moves that lose in the
// first groups make up for it in the rest, so a trial ends as soon as it falls behind.
// That may lose a good move, but no bad one is ever taken: the last test is exact.
type race struct {
	objective Objective
	// The trial must score at least oldScoreUSD less toleranceUSD.
	oldScoreUSD, toleranceUSD, hopeUSD float64
	// weightedUSD sums over all groups, with the old figures for those still to come.
	// leastUSD and doneWeight are of the groups that are done.
	weightedUSD, leastUSD, doneWeight float64
}

// floorUSD is the least that a group's cargo must gain for the trial to go on. The
// group stood at old before the trial, and stands at costs without any cargo.
func (r *race) floorUSD(old, costs standing, weight float64) float64 {
	if weight == 0 {
		return math.Inf(-1)
	}
	targetUSD := r.oldScoreUSD - r.toleranceUSD
	if done := min(1, r.doneWeight+weight); r.objective == Mean {
		targetUSD = r.oldScoreUSD - r.toleranceUSD*math.Pow(done, tuning.Chosen.TolerancePower) - r.hopeUSD*weight*(1-done)
	}
	worst, mean := r.objective.shares()
	shortUSD := targetUSD - mean*(r.weightedUSD-old.weightedUSD+costs.weightedUSD)
	floorUSD := (shortUSD - worst*costs.leastUSD) / (worst + mean*weight)
	if worst > 0 && !math.IsInf(r.leastUSD, 1) {
		// If an earlier group stays the worst, this one counts only in the mean.
		floorUSD = max(floorUSD, (shortUSD-worst*r.leastUSD)/(mean*weight))
	}
	return floorUSD
}

// record enters a group that has been routed.
func (r *race) record(old, now standing, weight float64) {
	r.weightedUSD += now.weightedUSD - old.weightedUSD
	r.leastUSD = min(r.leastUSD, now.leastUSD)
	r.doneWeight += weight
}
