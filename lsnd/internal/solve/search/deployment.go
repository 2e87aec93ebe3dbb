package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/evaluate"
)

// deployment is how a network is sailed in one future, and what that costs. A service
// has the same ID in every future.
type deployment struct {
	routes       []*route // by ID; nil where no service has it
	classCostUSD []float64
	// fixedUSD is what no move changes: the penalties for carrying no cargo at all, and
	// the cost of frozen sizes between two classes.
	fixedUSD float64
}

// deploy prices some routes, which it keeps.
func (w *world) deploy(routes []*route) deployment {
	d := deployment{
		routes:       routes,
		classCostUSD: make([]float64, len(w.Classes)),
		fixedUSD:     -evaluate.IdleScore(w.Case).Weighed(),
	}
	for class := range w.Classes {
		d.classCostUSD[class] = w.allot(class, routes, make([]int, len(routes)))
	}
	for _, r := range routes {
		if r != nil && r.class < 0 {
			d.fixedUSD += r.options[0].costUSD
		}
	}
	return d
}

func (d *deployment) costUSD() float64 {
	total := d.fixedUSD
	for _, cost := range d.classCostUSD {
		total += cost
	}
	return total
}

func (d *deployment) copyFrom(from *deployment) {
	d.routes = append(d.routes[:0], from.routes...)
	d.classCostUSD = append(d.classCostUSD[:0], from.classCostUSD...)
	d.fixedUSD = from.fixedUSD
}

// routeAt is nil for an ID that no service has.
func (d *deployment) routeAt(id int) *route {
	if id >= len(d.routes) {
		return nil
	}
	return d.routes[id]
}

// change gives a service another route. The service is new if its ID is negative, and goes
// if the route is nil.
type change struct {
	id       int
	was, now *route
	// Where time counts, a move may name the ships and the canals that now is to be timed with.
	ships int
	avoid []passage.Set
}

// plan makes d a copy of another deployment with changes. It sets ids to the ID of each
// change, and returns false if the changes do not fit the fleet or the rules.
func (d *deployment) plan(w *world, from *deployment, changes []change, ids, chosen *[]int) bool {
	d.copyFrom(from)
	*ids = (*ids)[:0]
	for _, c := range changes {
		if c.id < 0 {
			c.id = slices.Index(from.routes, nil)
			if c.id < 0 || slices.Contains(*ids, c.id) {
				c.id = len(d.routes)
			}
		}
		for len(d.routes) <= c.id {
			d.routes = append(d.routes, nil)
		}
		if d.routes[c.id] != c.was {
			return false
		}
		d.routes[c.id] = c.now
		*ids = append(*ids, c.id)
	}
	if _, missing := w.rules.missingPort(d.routes); missing {
		return false
	}
	*chosen = resized(*chosen, len(d.routes))
	done := make([]int, 0, 8)
	for _, c := range changes {
		for _, r := range [...]*route{c.was, c.now} {
			if r == nil || slices.Contains(done, r.class) {
				continue
			}
			done = append(done, r.class)
			d.classCostUSD[r.class] = w.allot(r.class, d.routes, *chosen)
			if math.IsInf(d.classCostUSD[r.class], 1) {
				return false
			}
		}
	}
	return true
}
