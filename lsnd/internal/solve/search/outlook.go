package search

import (
	"cmp"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/model"
)

// Scenario is one of the cases that a network must sail in. All have the same ports,
// demands and classes, in the same order, and differ only as levers make them differ.
type Scenario struct {
	Name string
	Case *model.Case
	// Weight is above 0. The weights need not add up to 1.
	Weight float64
	// BaselineUSD is taken off the profit. With the best that is known for the scenario,
	// the worst profit becomes the largest regret, negated.
	BaselineUSD float64
}

// future is a scenario as the search sees it.
type future struct {
	*world
	name string
	// scenario is its place among those that were given, or -1 for the pilot.
	scenario            int
	weight, baselineUSD float64
}

// group is the futures that share one routing of the cargo. They differ only in what
// the services cost. Where time counts, they share the timetables of the first too.
type group struct {
	futures []*future
	weight  float64
	// whole is true if no port is closed that some other future has open.
	whole bool
}

// place locates a future in an outlook.
type place struct{ group, member int }

// outlook is all that a search must provide for. It never changes.
type outlook struct {
	groups    []*group
	objective Objective
	// leads are the futures that moves can be proposed in, and leadsByWeight draws one.
	leads         []place
	leadsByWeight weights

	ports    int
	anyTimed bool
	// scaleUSD is the gain on offer per port, which sets the temperature.
	scaleUSD float64
}

func newOutlook(scenarios []Scenario, objective Objective, b brief) *outlook {
	o := &outlook{objective: objective, ports: len(scenarios[0].Case.Ports)}
	known := geographies{}
	totalWeight := 0.0
	for _, s := range scenarios {
		totalWeight += s.Weight
	}
	alwaysClosed := closedInAll(scenarios)
	for i, s := range scenarios {
		o.add(alwaysClosed, &future{
			world:       known.newWorld(s.Case, b),
			name:        s.Name,
			scenario:    i,
			weight:      s.Weight / totalWeight,
			baselineUSD: s.BaselineUSD,
		})
	}
	if !slices.ContainsFunc(o.groups, func(g *group) bool { return g.whole }) {
		// A move is proposed on all of a service's calls, so some future must have them.
		// This pilot counts for nothing.
		reopened := scenarios[0].Case.Clone()
		for port := range reopened.Ports {
			reopened.Ports[port].Closed = alwaysClosed[port]
		}
		o.add(alwaysClosed, &future{world: known.newWorld(reopened, b), name: scenarios[0].Name, scenario: -1})
	}
	for _, g := range o.groups {
		g.putTypicalFirst()
	}
	o.findLeads()
	o.measureScale()
	return o
}

func (o *outlook) hasManyFutures() bool { return len(o.groups) > 1 || len(o.groups[0].futures) > 1 }

func closedInAll(scenarios []Scenario) []bool {
	closed := make([]bool, len(scenarios[0].Case.Ports))
	for port := range closed {
		closed[port] = !slices.ContainsFunc(scenarios, func(s Scenario) bool { return !s.Case.Ports[port].Closed })
	}
	return closed
}

func (o *outlook) add(alwaysClosed []bool, f *future) {
	o.anyTimed = o.anyTimed || f.timed
	at := slices.IndexFunc(o.groups, func(g *group) bool { return g.futures[0].routesAs(f.world) })
	if at < 0 {
		at = len(o.groups)
		whole := slices.EqualFunc(f.Ports, alwaysClosed, func(p model.Port, closed bool) bool { return p.Closed == closed })
		o.groups = append(o.groups, &group{whole: whole})
	}
	g := o.groups[at]
	g.futures = append(g.futures, f)
	g.weight += f.weight
	if !g.whole {
		// A port must be called at only in the futures that have it open.
		f.rules.MustCall = slices.DeleteFunc(slices.Clone(f.rules.MustCall), func(port int) bool {
			return f.Ports[port].Closed && !alwaysClosed[port]
		})
	}
}

// putTypicalFirst lets the future with the median price of fuel set the timetables.
func (g *group) putTypicalFirst() {
	tonUSD := func(f *future) float64 {
		tariff := f.Tariff()
		return tariff.LeastTonUSD() + tariff.RegionalTonUSD()/2
	}
	slices.SortStableFunc(g.futures, func(a, b *future) int { return cmp.Compare(tonUSD(a), tonUSD(b)) })
	median := len(g.futures) / 2
	g.futures[0], g.futures[median] = g.futures[median], g.futures[0]
}

func (o *outlook) findLeads() {
	for i, g := range o.groups {
		for member, f := range g.futures {
			hasMoves := f.keepsRoutes || !f.hasNothingToGain()
			if !g.whole || !hasMoves || (f.timed && member > 0) {
				continue
			}
			o.leads = append(o.leads, place{group: i, member: member})
			if f.timed {
				o.leadsByWeight.add(g.weight)
			} else {
				o.leadsByWeight.add(f.weight)
			}
		}
	}
}

// measureScale takes the mean of the futures' scales. Where only the poorest future
// is likely to count, it takes that one's.
func (o *outlook) measureScale() {
	poorestUSD, hasBaselines := math.Inf(1), false
	for f := range o.futures() {
		o.scaleUSD += f.weight * f.scaleUSD
		poorestUSD = min(poorestUSD, f.scaleUSD)
		hasBaselines = hasBaselines || f.baselineUSD != 0
	}
	if o.objective == Worst && !hasBaselines {
		o.scaleUSD = poorestUSD
	}
}

func (o *outlook) at(p place) *future { return o.groups[p.group].futures[p.member] }

func (o *outlook) futures() iter.Seq[*future] {
	return func(yield func(*future) bool) {
		for _, g := range o.groups {
			for _, f := range g.futures {
				if !yield(f) {
					return
				}
			}
		}
	}
}

func (o *outlook) drawLead(rng *rand.Rand) place {
	if len(o.leads) == 1 {
		return o.leads[0]
	}
	return o.leads[o.leadsByWeight.draw(rng)]
}
