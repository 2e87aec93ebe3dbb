package outlook

import (
	"cmp"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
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

// Future is a scenario as the search sees it.
type Future struct {
	*world.World
	Name string
	// Scenario is its place among those that were given, or -1 for the pilot.
	Scenario            int
	weight, BaselineUSD float64
}

// Group is the futures that share one routing of the cargo. They differ only in what
// the services cost. Where time counts, they share the timetables of the first too.
type Group struct {
	Futures []*Future
	Weight  float64
	// Whole is true if no port is closed that some other future has open.
	Whole bool
}

// Place locates a future in an outlook.
type Place struct{ Group, Member int }

// Outlook is all that a search must provide for. It never changes.
type Outlook struct {
	Groups    []*Group
	Objective Objective
	// Leads are the futures that moves can be proposed in, and leadsByWeight draws one.
	Leads         []Place
	leadsByWeight world.Weights

	PortCount              int
	AnyTimed, AnyMustCarry bool
	// ScaleUSD is the gain on offer per port, which sets the temperature.
	ScaleUSD float64
}

// New groups some scenarios.
func New(scenarios []Scenario, objective Objective, b world.Brief) *Outlook {
	o := &Outlook{Objective: objective, PortCount: len(scenarios[0].Case.Ports)}
	known := world.Geographies{}
	totalWeight := 0.0
	for _, s := range scenarios {
		totalWeight += s.Weight
	}
	alwaysClosed := closedInAll(scenarios)
	for i, s := range scenarios {
		o.add(alwaysClosed, &Future{
			World:       known.NewWorld(s.Case, b),
			Name:        s.Name,
			Scenario:    i,
			weight:      s.Weight / totalWeight,
			BaselineUSD: s.BaselineUSD,
		})
	}
	if !slices.ContainsFunc(o.Groups, func(g *Group) bool { return g.Whole }) {
		// A move is proposed on all of a service's calls, so some future must have them.
		// This pilot counts for nothing.
		reopened := scenarios[0].Case.Clone()
		for port := range reopened.Ports {
			reopened.Ports[port].Closed = alwaysClosed[port]
		}
		o.add(alwaysClosed, &Future{World: known.NewWorld(reopened, b), Name: scenarios[0].Name, Scenario: -1})
	}
	for _, g := range o.Groups {
		g.putTypicalFirst()
		for _, f := range g.Futures {
			f.LiftHourUSD = g.Futures[0].LiftHourUSD
		}
	}
	o.findLeads()
	o.measureScale()
	return o
}

func closedInAll(scenarios []Scenario) []bool {
	closed := make([]bool, len(scenarios[0].Case.Ports))
	for port := range closed {
		closed[port] = !slices.ContainsFunc(scenarios, func(s Scenario) bool { return !s.Case.Ports[port].Closed })
	}
	return closed
}

func (o *Outlook) add(alwaysClosed []bool, f *Future) {
	o.AnyTimed = o.AnyTimed || f.Timed
	o.AnyMustCarry = o.AnyMustCarry || f.HasMustCarry()
	at := slices.IndexFunc(o.Groups, func(g *Group) bool { return g.Futures[0].RoutesAs(f.World) })
	if at < 0 {
		at = len(o.Groups)
		whole := slices.EqualFunc(f.Ports, alwaysClosed, func(p model.Port, closed bool) bool { return p.Closed == closed })
		o.Groups = append(o.Groups, &Group{Whole: whole})
	}
	g := o.Groups[at]
	g.Futures = append(g.Futures, f)
	g.Weight += f.weight
	if !g.Whole {
		// A port must be called at only in the futures that have it open.
		f.ServiceRules.MustCall = slices.DeleteFunc(slices.Clone(f.ServiceRules.MustCall), func(port int) bool {
			return f.Ports[port].Closed && !alwaysClosed[port]
		})
	}
}

// putTypicalFirst lets the future with the median price of fuel set the timetables.
func (g *Group) putTypicalFirst() {
	tonUSD := func(f *Future) float64 {
		tariff := f.Tariff()
		return tariff.LeastTonUSD() + tariff.RegionalTonUSD()/2
	}
	slices.SortStableFunc(g.Futures, func(a, b *Future) int { return cmp.Compare(tonUSD(a), tonUSD(b)) })
	median := len(g.Futures) / 2
	g.Futures[0], g.Futures[median] = g.Futures[median], g.Futures[0]
}

func (o *Outlook) findLeads() {
	for i, g := range o.Groups {
		for member, f := range g.Futures {
			hasMoves := f.KeepsRoutes || !f.HasNothingToGain()
			if !g.Whole || !hasMoves || (f.Timed && member > 0) {
				continue
			}
			o.Leads = append(o.Leads, Place{Group: i, Member: member})
			if f.Timed {
				o.leadsByWeight.Add(g.Weight)
			} else {
				o.leadsByWeight.Add(f.weight)
			}
		}
	}
}

// measureScale takes the mean of the futures' scales. Where only the poorest future
// is likely to count, it takes that one's.
func (o *Outlook) measureScale() {
	poorestUSD, hasBaselines := math.Inf(1), false
	for f := range o.Futures() {
		o.ScaleUSD += f.weight * f.ScaleUSD
		poorestUSD = min(poorestUSD, f.ScaleUSD)
		hasBaselines = hasBaselines || f.BaselineUSD != 0
	}
	if o.Objective == Worst && !hasBaselines {
		o.ScaleUSD = poorestUSD
	}
}

// At is the future at a place.
func (o *Outlook) At(p Place) *Future { return o.Groups[p.Group].Futures[p.Member] }

// Futures yields those of each group in turn.
func (o *Outlook) Futures() iter.Seq[*Future] {
	return func(yield func(*Future) bool) {
		for _, g := range o.Groups {
			for _, f := range g.Futures {
				if !yield(f) {
					return
				}
			}
		}
	}
}

// DrawLead draws the future to propose a move in.
func (o *Outlook) DrawLead(rng *rand.Rand) Place {
	if len(o.Leads) == 1 {
		return o.Leads[0]
	}
	return o.Leads[o.leadsByWeight.Draw(rng)]
}
