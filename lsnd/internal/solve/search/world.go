package search

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"sort"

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
	repertoire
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

func (known geographies) newWorld(c *model.Case, settings Settings) *world {
	timed := c.TimeCounts()
	w := &world{
		Case:           c,
		geography:      known.of(c),
		keepsRoutes:    settings.KeepRoutes,
		repertoire:     newRepertoire(c, settings.KeepRoutes),
		rules:          settings.Rules,
		maxCalls:       cmp.Or(settings.Rules.MaxCalls, defaultMaxCalls),
		maxRoundTripNM: settings.MaxRoundTripNM,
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

// weights draws indices in proportion to what was added for them.
type weights []float64

func (w *weights) add(weight float64) {
	if n := len(*w); n > 0 {
		weight += (*w)[n-1]
	}
	*w = append(*w, weight)
}

func (w weights) draw(r *rand.Rand) int {
	total := w[len(w)-1]
	if total <= 0 {
		return r.IntN(len(w))
	}
	point := r.Float64() * total
	return min(len(w)-1, sort.Search(len(w), func(i int) bool { return w[i] > point }))
}
