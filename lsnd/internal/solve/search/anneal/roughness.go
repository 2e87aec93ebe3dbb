package anneal

import (
	"math"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file says how rough a model of the case each stage of a search works on.
//
// Capacity comes in whole services, and ships come whole. A new service costs in full at once,
// and earns little while the legs around it are full and the other calls have not adapted. So a
// search on the true model tends to settle with a crossing too few. At first, therefore, a leg
// may be overloaded for a fine, and services are relieved of some of their cost.
//
// Samples of the demand, and routings that stop short of the optimum, only save time.

// stage is how rough the chains' model is. The zero stage is exact.
type stage struct {
	// sampleSize is in demands, and 0 for all of them.
	sampleSize int
	leniency   outlook.Leniency
	// relief runs from 1 down to 0, where services have their true cost.
	relief float64
}

func (s stage) isExact() bool { return s == stage{} }

// reliefUSD is the part of a network's cost that does not count for now: a subsidy, and what its
// services pay for having whole ships.
func (s stage) reliefUSD(d *world.Deployment) float64 {
	if s.relief == 0 {
		return 0
	}
	subsidy := s.relief * tuning.Chosen.Subsidy
	return subsidy*d.CostUSD() + (1-subsidy)*s.relief*d.RoundingUSD()
}

// stageAfter is the stage that begins after an epoch.
func (r *run) stageAfter(epoch int) stage {
	chosen := &tuning.Chosen
	isLast := epoch+chosen.EpochsPerStage >= chosen.Epochs
	// Kept routes have a small budget, and only their timetables to gain by.
	// A few changes cannot wait for the rest of the network to adapt to them.
	if isLast || r.KeepRoutes || r.MaxChanges > 0 {
		return stage{}
	}
	cooled := r.cooledAfter(epoch)
	var s stage
	if left := 1 - cooled/chosen.RelievedShare; left > 0 {
		s.leniency.FineFactor = chosen.FirstFine / left
		s.relief = min(1, 2*left)
	}
	// The least of the cargo that must be carried outweighs any cost, so none may be overlooked.
	if !r.whole.AnyMustCarry {
		s.sampleSize = r.sampleSizeAt(cooled)
		s.leniency.IgnoredShare = r.regime().IgnoredShare * math.Sqrt(r.heat(epoch))
	}
	return s
}

// sampleSizeAt grows geometrically, in a few steps. It is 0 where a sample would save too little.
func (r *run) sampleSizeAt(cooled float64) int {
	chosen := &tuning.Chosen
	step := math.Floor(chosen.Samples * cooled / r.regime().SampledShare)
	perPort := chosen.FirstSample * math.Pow(chosen.LastSample/chosen.FirstSample, step/(chosen.Samples-1))
	size := perPort * float64(r.PortCount)
	demands := float64(len(r.whole.At(outlook.Place{}).Demands))
	if step >= chosen.Samples || size > chosen.WorthSampling*demands {
		return 0
	}
	return int(size)
}
