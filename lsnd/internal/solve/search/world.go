package search

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// roundTripInDiameters allows one voyage out and back, with detours. Where the fleet
// counts services, a service that sailed the trade twice over would get two services'
// ships for one.
const roundTripInDiameters = 2.5

// world is what the moves need to know of a case. It never changes.
type world struct {
	*model.Case
	*geography
	rules       Rules
	maxCalls    int
	keepsRoutes bool
	// timed is true if a timetable can change what the cargo earns.
	timed          bool
	clock          flow.Clock
	routingKey     evaluate.RoutingKey
	shipTypes      []shipType // by class
	demands        []flow.Demand
	exports        [][]int   // demands by origin
	usableClasses  []int     // by capacity
	tradeUSD       []float64 // the gain on offer at each port
	portsByTrade   weights
	maxRoundTripNM float64
	countsHulls    bool
	// scaleUSD is the gain on offer per port, which sets the temperature.
	scaleUSD float64
}

// brief is what a search is asked to keep to.
type brief struct {
	// KeepRoutes keeps the calls and ship sizes of the start, and chooses the rest.
	KeepRoutes bool
	Rules      Rules
	// MaxRoundTripNM limits new services; 0 is the default of the case's rules.
	MaxRoundTripNM float64
}

// newWorld works out what the moves need. It shares the geography of earlier worlds.
func (known geographies) newWorld(c *model.Case, b brief) *world {
	timed := c.TimeCounts()
	w := &world{
		Case:           c,
		geography:      known.of(c),
		keepsRoutes:    b.KeepRoutes,
		rules:          b.Rules,
		maxCalls:       cmp.Or(b.Rules.MaxCalls, defaultMaxCalls),
		maxRoundTripNM: b.MaxRoundTripNM,
		timed:          timed,
		clock:          evaluate.FlowClock(c),
		demands:        evaluate.FlowDemands(c),
		routingKey:     evaluate.KeyOf(c, nil),
		countsHulls:    c.Params.CountsHulls,
	}
	if w.maxRoundTripNM == 0 {
		w.maxRoundTripNM = math.Inf(1)
		if !w.countsHulls {
			w.maxRoundTripNM = max(roundTripInDiameters*w.diameterNM, 25000)
		}
	}
	for i := range c.Classes {
		w.shipTypes = append(w.shipTypes, newShipType(c, &c.Classes[i]))
		if c.Classes[i].Available != 0 {
			w.usableClasses = append(w.usableClasses, i)
		}
	}
	w.measureTrade()
	slices.SortStableFunc(w.usableClasses, func(a, b int) int { return cmp.Compare(c.Classes[a].Capacity, c.Classes[b].Capacity) })
	return w
}

func (w *world) withDemands(demands []model.Demand) *world {
	other, c := *w, *w.Case
	c.Demands = demands
	other.Case, other.demands = &c, evaluate.FlowDemands(&c)
	other.portsByTrade, other.scaleUSD = nil, 0
	other.measureTrade()
	return &other
}

// routesAs reports whether the same services carry the same cargo in two worlds.
func (w *world) routesAs(other *world) bool {
	return w.routingKey == other.routingKey && (!w.timed || w.allowsTimetablesOf(other))
}

// allowsTimetablesOf reports whether two worlds allow the same timetables.
func (w *world) allowsTimetablesOf(other *world) bool {
	p, q := &w.Params, &other.Params
	if p.ClosedCanals != q.ClosedCanals || p.Main != q.Main || p.Feeder != q.Feeder {
		return false
	}
	for class := range w.Classes {
		a, b := &w.shipTypes[class].Speeds, &other.shipTypes[class].Speeds
		sameSpeeds := a.TopKnots == b.TopKnots && a.SlowestKnots() == b.SlowestKnots()
		if !sameSpeeds || w.Classes[class].Available != other.Classes[class].Available {
			return false
		}
	}
	return true
}

// resized returns a slice of some length, on the memory of an old one if that has room.
func resized[T any](slice []T, length int) []T {
	return slices.Grow(slice[:0], length)[:length]
}
