package world

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Deployment is how a network is sailed in one future, and what that costs. A service
// has the same ID in every future.
type Deployment struct {
	Routes       []*Route // by ID; nil where no service has it
	classCostUSD []float64
	// fixedUSD is what no move changes: the penalties for carrying no cargo at all, and
	// the cost of the routes that have no class.
	fixedUSD float64
	// changesUSD is a token fee under a leash, so that a change which gains nothing is undone.
	changesUSD float64
}

// Deploy prices some routes, which it keeps.
func (w *World) Deploy(routes []*Route) Deployment {
	d := Deployment{
		Routes:       routes,
		classCostUSD: make([]float64, len(w.Classes)),
		fixedUSD:     -evaluate.IdleScore(w.Case).Weighed(),
	}
	for class := range w.Classes {
		d.classCostUSD[class] = w.Allot(class, routes, make([]int, len(routes)))
	}
	for _, r := range routes {
		if r != nil && r.Class < 0 {
			d.fixedUSD += r.Options[0].costUSD
		}
	}
	return d
}

// CostUSD is what the cargo's gain must make up for.
func (d *Deployment) CostUSD() float64 {
	total := d.fixedUSD + d.changesUSD
	for _, cost := range d.classCostUSD {
		total += cost
	}
	return total
}

// CopyFrom makes d a copy on its own memory.
func (d *Deployment) CopyFrom(from *Deployment) {
	d.Routes = append(d.Routes[:0], from.Routes...)
	d.classCostUSD = append(d.classCostUSD[:0], from.classCostUSD...)
	d.fixedUSD, d.changesUSD = from.fixedUSD, from.changesUSD
}

// RouteAt is nil for an ID that no service has.
func (d *Deployment) RouteAt(id int) *Route { return At(d.Routes, id) }

// Change gives a service another route. The service is new if its ID is negative, and goes
// if the route is nil.
type Change struct {
	ID       int
	Was, Now *Route
	// Where time counts, a move may name the ships and the canals that now is to be timed with.
	Ships int
	Avoid []passage.Set
}

// Plan makes d a copy of another deployment with changes. It sets ids to the ID of each
// Change, and returns false if the changes do not fit the fleet or the rules.
func (d *Deployment) Plan(w *World, from *Deployment, changes []Change, ids, chosen *[]int) bool {
	d.CopyFrom(from)
	*ids = (*ids)[:0]
	for _, c := range changes {
		if c.ID < 0 {
			c.ID = w.freeID(from.Routes)
			if slices.Contains(*ids, c.ID) {
				c.ID = len(d.Routes)
			}
		}
		for len(d.Routes) <= c.ID {
			d.Routes = append(d.Routes, nil)
		}
		if !d.Routes[c.ID].IsStretchOf(c.Was) {
			return false
		}
		d.Routes[c.ID] = c.Now
		*ids = append(*ids, c.ID)
	}
	if _, missing := w.ServiceRules.MissingPort(d.Routes); missing {
		return false
	}
	if w.Leash != nil {
		const feeShare = 1e-6 // of the gain on offer per port
		made := w.Leash.ChangesTo(d.Routes)
		if made > w.Leash.MostChanges {
			return false
		}
		d.changesUSD = feeShare * w.ScaleUSD * float64(made)
	}
	*chosen = Resized(*chosen, len(d.Routes))
	done := make([]int, 0, 8)
	for _, c := range changes {
		for _, r := range [...]*Route{c.Was, c.Now} {
			if r == nil || slices.Contains(done, r.Class) {
				continue
			}
			done = append(done, r.Class)
			d.classCostUSD[r.Class] = w.Allot(r.Class, d.Routes, *chosen)
			if math.IsInf(d.classCostUSD[r.Class], 1) {
				return false
			}
		}
	}
	return true
}
