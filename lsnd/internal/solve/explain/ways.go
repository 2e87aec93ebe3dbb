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
		if s.IsPartners() {
			continue
		}
		other, sailing, sails := cheapestWithin(c, o, i, s.Freed())
		if !sails || takesSameWays(c.Timetable(&other, sailing), o.Legs[i]) {
			continue
		}
		present := s.Freed()
		present.Calls, present.ChoosesWays = s.Calls, false
		leastUSD := costInFleetUSD(c, o, i, o.Sailings[i])
		if _, steady, sails := cheapestWithin(c, o, i, present); sails && !c.TimeCounts() {
			leastUSD = min(leastUSD, costInFleetUSD(c, o, i, steady))
		}
		gainUSD := leastUSD - costInFleetUSD(c, o, i, sailing)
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
	if class < 0 || !c.SharesShips() {
		sailed, sailing, err := c.PriceByCheapestWays(s)
		return sailed, sailing, err == nil
	}
	own, left := *c, c.Classes[class]
	othersHulls := o.Hulls[class] - o.Sailings[index].Ships
	left.Available = max(o.Sailings[index].Ships, c.MostHulls(class)-othersHulls)
	left.Owned.Ships = left.IdleShips(othersHulls)
	own.Classes = []model.Class{left}
	sailed, sailings, err := own.PriceAll([]model.Service{s})
	if err != nil {
		return s, model.Sailing{}, false
	}
	sailed[0].Ships = sailings[0].Ships
	return sailed[0], sailings[0], true
}

// costInFleetUSD is the cost of a stand-in's sailing, with what the owned ships of its class then cost beyond their hire.
func costInFleetUSD(c *model.Case, o *evaluate.Outcome, index int, standIn model.Sailing) float64 {
	class := c.FleetClassOf(&o.Services[index])
	if class < 0 {
		return standIn.CostUSD()
	}
	return standIn.CostUSD() + c.Classes[class].BeyondHireUSD(o.Hulls[class]-o.Sailings[index].Ships+standIn.Ships)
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
