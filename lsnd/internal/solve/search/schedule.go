package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// This file completes a drafted move where time counts. It gives each new route its
// canals, ships, leg hours and start hour, and trades ships with the other routes.

const (
	// lendChance is how often a ship that a move frees is offered to another route.
	lendChance = 0.5
	// A scarce hull is charged a random share, up to mostHullShare, of its worth elsewhere.
	mostHullShare = 1.5
	// otherSpeedChance is how often a route strays, by up to a ship, from its old speed.
	otherSpeedChance = 0.1
)

// schedule replaces the outlines among the changes by timed routes, or returns false.
func (m *mover) schedule() bool {
	drafted := len(m.changes)
	for i := range drafted {
		if now := m.changes[i].now; now != nil && now.timetable == nil && !m.timeChange(i) {
			return false
		}
	}
	if !m.countsHulls {
		return true
	}
	for i := range drafted {
		c := m.changes[i]
		if c.now != nil && !m.borrowShips(c.now.class) {
			return false
		}
		if c.was != nil && m.spareShips(c.was.class) > m.spareBefore[c.was.class] && m.chance(lendChance) {
			m.lendShip(c.was.class)
		}
	}
	return true
}

// timeChange times one change's outline, with the better of the ship counts that come
// closest to the old route's speed, unless the change names a count.
func (m *mover) timeChange(index int) bool {
	c := &m.changes[index]
	class, ship := c.now.class, &m.shipTypes[c.now.class]
	if c.avoid == nil {
		c.avoid = m.inheritCanals(c)
	}
	chart := blankTimetable(ship.Costing, c.now.ports, c.avoid)
	if chart == nil || ship.paces == nil {
		return false
	}
	m.pacer.begin(ship, chart)
	fewer, more := c.ships, c.ships
	if c.ships == 0 {
		fewer, more = m.shipCounts(c, chart)
	}
	if fewer < m.pacer.fewestShips() || fewer > m.mostShips(class) {
		return false
	}
	m.gatherCargo(c, chart)
	hullUSD := m.hullUSD[class] * mostHullShare * m.rng.Float64()
	bestShips, leastUSD := 0, math.Inf(1)
	var bestHours []float64
	for ships := fewer; ships <= more; ships++ {
		hours, usd := m.pacer.plan(ships)
		usd += hullUSD * float64(ships)
		if usd < leastUSD {
			bestShips, bestHours, leastUSD = ships, append(bestHours[:0], hours...), usd
		}
	}
	if bestShips == 0 {
		return false
	}
	chart.setHours(bestHours)
	sameCalls := c.was != nil && c.now.keepsCallsOf(c.was)
	switch {
	case m.clock.Timetable:
		chart.startHour = m.bestStartHour(chart)
	case sameCalls:
		chart.startHour = c.was.timetable.startHour
	}
	if sameCalls && c.was.class == class && chart.sailsAs(c.was.timetable) {
		return false
	}
	c.now = m.timedRoute(c.now, chart, bestShips)
	return c.now != nil
}

// shipCounts returns the one or two counts that are worth planning for.
func (m *mover) shipCounts(c *change, chart *timetable) (fewer, more int) {
	class, ship := c.now.class, m.pacer.ship
	// A new route draws its speed, the slower the likelier.
	drawn := ship.paces[m.rng.IntN(1+m.rng.IntN(len(ship.paces)))]
	legHours := ship.Terms.BufferHours + chart.NM*drawn.hoursPerNM
	if old := c.was; old != nil && old.timetable.NM > 0 {
		legHours = old.timetable.legHoursTotal() * chart.NM / old.timetable.NM
	}
	wanted := ship.shipsFor(chart, legHours)
	if m.chance(otherSpeedChance) {
		wanted += 2*m.rng.Float64() - 1
	}
	most := m.mostShips(class)
	if m.countsHulls {
		// Taking more than a ship or two from other routes seldom pays.
		most = min(most, m.spareShips(class)+m.rng.IntN(3))
	}
	fewest := m.pacer.fewestShips()
	most = max(most, fewest)
	const closeEnough = 0.1
	fewer = min(max(int(math.Floor(wanted+closeEnough)), fewest), most)
	more = min(max(int(math.Ceil(wanted-closeEnough)), fewest), most)
	return fewer, more
}

// mostShips is the most that the rules allow one route of a class.
func (w *world) mostShips(class int) int {
	most := math.MaxInt32
	if limit := w.shipTypes[class].Terms.MaxShips; limit > 0 {
		most = limit
	}
	if w.rules.MaxShips > 0 {
		most = min(most, w.rules.MaxShips)
	}
	return most
}

// spareShips is how many hulls of a class the drafted changes leave idle. It is negative
// if they need more than there are. Outlines do not count.
func (m *mover) spareShips(class int) int {
	spare := m.spareBefore[class]
	for _, c := range m.changes {
		if c.was != nil && c.was.class == class {
			spare += c.was.ships()
		}
		if c.now != nil && c.now.class == class && c.now.timetable != nil {
			spare -= c.now.ships()
		}
	}
	return spare
}

// borrowShips speeds up other routes of a class until its fleet suffices.
func (m *mover) borrowShips(class int) bool {
	const mostLenders = 3
	for range mostLenders {
		if m.spareShips(class) >= 0 {
			return true
		}
		slot, _ := m.cheapestToChange(class, -1)
		if slot < 0 || !m.retimeWith(slot, m.from.routes[slot].ships()-1) {
			return false
		}
	}
	return m.spareShips(class) >= 0
}

// lendShip gives an idle ship to a route that would save by slowing down, if there is one.
func (m *mover) lendShip(class int) {
	drafted := len(m.changes)
	slot, extraUSD := m.cheapestToChange(class, 1)
	if extraUSD < 0 && !m.retimeWith(slot, m.from.routes[slot].ships()+1) {
		m.changes = m.changes[:drafted]
	}
}

// cheapestToChange finds, with some noise, the unchanged route of a class for which some
// more ships, or fewer, cost least. The slot is -1 if there is none.
func (m *mover) cheapestToChange(class, moreShips int) (slot int, extraUSD float64) {
	slot, extraUSD = -1, math.Inf(1)
	for _, other := range m.open {
		r := m.from.routes[other]
		if r.class != class || slices.ContainsFunc(m.changes, func(c change) bool { return c.slot == other }) {
			continue
		}
		if usd := m.costOfMoreShips(r, moreShips) * (0.5 + m.rng.Float64()); usd < extraUSD {
			slot, extraUSD = other, usd
		}
	}
	return slot, extraUSD
}

// costOfMoreShips estimates the change in a route's cost, as if it sailed at one speed.
func (w *world) costOfMoreShips(r *route, more int) float64 {
	ship, ships := &w.shipTypes[r.class], r.ships()+more
	if ships < 1 || ships > w.mostShips(r.class) {
		return math.Inf(1)
	}
	return costOrInf(ship.Sail(&r.timetable.Trip, ships)) - costOrInf(ship.Sail(&r.timetable.Trip, r.ships()))
}

// retimeWith adds a change that times a route anew, with a number of ships.
func (m *mover) retimeWith(slot, ships int) bool {
	m.keepCalls(slot).ships = ships
	return m.timeChange(len(m.changes) - 1)
}

// keepCalls adds a change that keeps a route's calls and canals, for schedule to time.
func (m *mover) keepCalls(slot int) *change {
	old := m.from.routes[slot]
	outline := &route{name: old.name, class: old.class, ports: old.ports}
	m.changes = append(m.changes, change{slot: slot, was: old, now: outline, avoid: old.timetable.avoid})
	return &m.changes[len(m.changes)-1]
}

// inheritCanals lets each leg that could pass a canal do as the nearest such leg of the
// old route did. The legs of a new route choose at random.
func (m *mover) inheritCanals(c *change) []passage.Set {
	ports, class := c.now.ports, &m.Classes[c.now.class]
	avoid := make([]passage.Set, len(ports))
	for leg, from := range ports {
		to := ports[(leg+1)%len(ports)]
		tolled := m.tolledCanals(from, to, class)
		if tolled == 0 {
			continue
		}
		if m.chance(0.25) {
			avoid[leg] = tolled
		}
		nearestNM := math.Inf(1)
		for oldLeg := 0; c.was != nil && oldLeg < len(c.was.ports); oldLeg++ {
			oldFrom, oldTo := c.was.ports[oldLeg], c.was.ports[(oldLeg+1)%len(c.was.ports)]
			nm := m.distance(from, oldFrom) + m.distance(to, oldTo)
			if nm < nearestNM && m.tolledCanals(oldFrom, oldTo, class)&tolled != 0 {
				avoid[leg], nearestNM = c.was.timetable.avoid[oldLeg]&tolled, nm
			}
		}
		if m.Way(from, to, class, avoid[leg]) == nil {
			avoid[leg] = 0
		}
	}
	return avoid
}

// tolledCanals are those on the shortest way between two ports, if they charge a class.
func (w *world) tolledCanals(from, to int, class *model.Class) passage.Set {
	if way := w.Way(from, to, class, 0); way != nil && class.Tolls.For(way.Canals) > 0 {
		return way.Canals
	}
	return 0
}
