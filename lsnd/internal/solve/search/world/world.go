package world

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

// World is what the moves need to know of a case. It never changes.
type World struct {
	*model.Case
	*Geography
	ServiceRules Rules
	maxCalls     int
	KeepsRoutes  bool
	// Timed is true if a timetable can change what the cargo earns.
	Timed bool
	// Stretches is true if calls get their hours after the cargo is routed. See stretch.go.
	Stretches bool
	// LiftHourUSD is, by class, what the lifts of an hour pay for it. Futures that share a routing share it too.
	LiftHourUSD    []float64
	FlowClock      flow.Clock
	routingKey     evaluate.RoutingKey
	Ships          []Ship // by class
	FlowDemands    []flow.Demand
	Exports        [][]int   // demands by origin
	UsableClasses  []int     // by capacity
	TradeUSD       []float64 // the gain on offer at each port
	PortsByTrade   Weights
	maxRoundTripNM float64
	slotUSDPerNM   float64
	CountsHulls    bool
	// Leash is nil, unless the search may make only a few changes.
	Leash           *Leash
	makesFewChanges bool
	// usualHours are by kind and port, or nil if calls take the time of the case's rules.
	usualHours [][]float64
	// ScaleUSD is the gain on offer per port, which sets the temperature.
	ScaleUSD float64
	// unitWorthUSD is that gain for each unit on offer.
	unitWorthUSD float64
}

// Brief is what a search is asked to keep to.
type Brief struct {
	// KeepRoutes keeps the calls and ship sizes of the start, and chooses the rest.
	KeepRoutes bool
	Rules      Rules
	// MaxRoundTripNM limits new services; 0 is the default of the case's rules.
	MaxRoundTripNM float64
	// MaxChanges, if above 0, is how many changes the search may make to its start.
	MaxChanges int `json:",omitempty"`
	// Given is the user's network, which need not be the start. New routes take their names, and
	// the times of their calls, from it.
	Given []model.Service `json:",omitempty"`
}

// NewWorld works out what the moves need. It shares the geography of earlier worlds.
func (known Geographies) NewWorld(c *model.Case, b Brief) *World {
	timed := c.TimeCounts()
	w := &World{
		Case:            c,
		Geography:       known.of(c),
		KeepsRoutes:     b.KeepRoutes,
		ServiceRules:    b.Rules,
		maxCalls:        cmp.Or(b.Rules.MaxCalls, defaultMaxCalls),
		maxRoundTripNM:  b.MaxRoundTripNM,
		Timed:           timed,
		Stretches:       c.Params.Operations.LimitsLifts && !timed,
		FlowClock:       evaluate.FlowClock(c),
		FlowDemands:     evaluate.FlowDemands(c),
		routingKey:      evaluate.KeyOf(c, nil),
		CountsHulls:     c.Params.CountsHulls,
		makesFewChanges: b.MaxChanges > 0,
		usualHours:      usualHoursOf(c, b.Given),
	}
	if w.maxRoundTripNM == 0 {
		w.maxRoundTripNM = math.Inf(1)
		if !w.CountsHulls {
			w.maxRoundTripNM = max(roundTripInDiameters*w.diameterNM, 25000)
		}
	}
	for i := range c.Classes {
		w.Ships = append(w.Ships, newShip(c, &c.Classes[i]))
		if c.Classes[i].Available != 0 {
			w.UsableClasses = append(w.UsableClasses, i)
		}
	}
	w.slotUSDPerNM = w.leastSlotUSDPerNM()
	w.LiftHourUSD = w.liftHoursUSD()
	w.measureTrade()
	w.unitWorthUSD = w.ScaleUSD * float64(len(c.Ports)) / max(c.TotalDemand(), math.SmallestNonzeroFloat64)
	slices.SortStableFunc(w.UsableClasses, func(a, b int) int { return cmp.Compare(c.Classes[a].Capacity, c.Classes[b].Capacity) })
	return w
}

// WithDemands is the world with a sample of its demand.
func (w *World) WithDemands(demands []model.Demand) *World {
	other, c := *w, *w.Case
	c.Demands = demands
	other.Case, other.FlowDemands = &c, evaluate.FlowDemands(&c)
	other.PortsByTrade, other.ScaleUSD = nil, 0
	other.measureTrade()
	return &other
}

// RoutesAs reports whether the same services carry the same cargo in two worlds.
func (w *World) RoutesAs(other *World) bool {
	return w.routingKey == other.routingKey && (!w.Timed || w.allowsTimetablesOf(other))
}

// allowsTimetablesOf reports whether two worlds allow the same timetables.
func (w *World) allowsTimetablesOf(other *World) bool {
	p, q := &w.Params, &other.Params
	if p.Closed != q.Closed || p.Main != q.Main || p.Feeder != q.Feeder {
		return false
	}
	for class := range w.Classes {
		a, b := &w.Ships[class].Speeds, &other.Ships[class].Speeds
		sameSpeeds := a.TopKnots == b.TopKnots && a.SlowestKnots() == b.SlowestKnots()
		if !sameSpeeds || w.Classes[class].Available != other.Classes[class].Available {
			return false
		}
	}
	return true
}

// Resized returns a slice of some length, on the memory of an old one if that has room.
func Resized[T any](slice []T, length int) []T {
	return slices.Grow(slice[:0], length)[:length]
}
