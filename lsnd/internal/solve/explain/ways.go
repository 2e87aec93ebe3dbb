package explain

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// OtherWay is a service as it could sail by other ways, for more profit.
type OtherWay struct {
	// Index is the service's in the outcome.
	Index   int
	Service model.Service
	Sailing model.Sailing
	GainUSD float64
}

// OtherWays tries each service on its cheapest ways, while the others stay. It keeps to the ships that
// the fleet has to spare. The gain leaves out what the service could save on its present ways, and where
// time counts, it has the cargo that would be late. The largest gain comes first.
func OtherWays(c *model.Case, o *evaluate.Outcome) (found []OtherWay) {
	const leastGainUSD = 1
	for i, s := range o.Services {
		other, sailing, sails := cheapestWithin(c, o, i, s.Freed())
		if !sails || takesSameWays(c.Timetable(&other, sailing), o.Legs[i]) {
			continue
		}
		present := s.Freed()
		present.Calls, present.ChoosesWays = s.Calls, false
		leastUSD := o.Sailings[i].CostUSD()
		if _, steady, sails := cheapestWithin(c, o, i, present); sails && !c.TimeCounts() {
			leastUSD = min(leastUSD, steady.CostUSD())
		}
		gainUSD := leastUSD - sailing.CostUSD()
		if gainUSD >= leastGainUSD && c.TimeCounts() {
			gainUSD = gainWithCargo(c, o, i, other)
		}
		if gainUSD >= leastGainUSD {
			found = append(found, OtherWay{Index: i, Service: other, Sailing: sailing, GainUSD: gainUSD})
		}
	}
	slices.SortStableFunc(found, func(a, b OtherWay) int { return cmp.Compare(b.GainUSD, a.GainUSD) })
	return found
}

// cheapestWithin prices a stand-in for one of the outcome's services, with that one's ships and the idle ones.
func cheapestWithin(c *model.Case, o *evaluate.Outcome, index int, s model.Service) (model.Service, model.Sailing, bool) {
	class := c.ClassIndex(s.Kind, s.Capacity)
	if class < 0 || !c.Params.CountsHulls || c.Classes[class].Available == model.Unlimited {
		sailed, sailing, err := c.PriceByCheapestWays(s)
		return sailed, sailing, err == nil
	}
	own := *c
	own.Classes = slices.Clone(c.Classes)
	own.Classes[class].Available = o.Sailings[index].Ships + max(0, c.Classes[class].Available-o.FleetUsed[class])
	sailed, sailings, err := own.PriceAll([]model.Service{s})
	if err != nil {
		return s, model.Sailing{}, false
	}
	sailed[0].Ships = sailings[0].Ships
	return sailed[0], sailings[0], true
}

func takesSameWays(a, b []model.Leg) bool {
	return slices.EqualFunc(a, b, func(x, y model.Leg) bool { return x.Way == y.Way })
}

// gainWithCargo routes the cargo anew. It is 0 if more must-carry cargo would be left behind.
func gainWithCargo(c *model.Case, o *evaluate.Outcome, index int, other model.Service) float64 {
	services := o.AsSailed(c)
	services[index] = other
	changed, err := evaluate.Network(c, services)
	if err != nil || !changed.Score().Beats(o.Score()) {
		return 0
	}
	return changed.ProfitUSD() - o.ProfitUSD()
}
