package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// This file completes a proposed move where time counts. It gives each new route its
// canals, ships, leg hours and start hour, and trades ships with the other routes.

// proposal is some changes to a network, as a move makes them.
type proposal struct {
	*world
	*guide
	from    *deployment
	rng     *rand.Rand
	changes []change

	// The rest is working memory for timetables.
	pacer      pacer
	calls      callIndex
	connecting []prospect
	prices     []float64
	priceSums  sums
	week       weekProfile
}

// chance is true with a probability.
func (m *proposal) chance(probability float64) bool { return m.rng.Float64() < probability }

// schedule replaces the outlines among the changes by timed routes, or returns false.
func (m *proposal) schedule() bool {
	proposed := len(m.changes)
	for i := range proposed {
		if now := m.changes[i].now; now != nil && now.timetable == nil && !m.timeChange(i) {
			return false
		}
	}
	if !m.countsHulls {
		return true
	}
	for i := range proposed {
		c := m.changes[i]
		if c.now != nil && !m.borrowShips(c.now.class) {
			return false
		}
		if c.was != nil && m.spareShips(c.was.class) > m.spareBefore[c.was.class] && m.chance(tuning.Chosen.LendChance) {
			m.lendShip(c.was.class)
		}
	}
	return true
}

// timeChange times one change's outline, with the better of the ship counts that come
// closest to the old route's speed, unless the change names a count.
func (m *proposal) timeChange(index int) bool {
	c := &m.changes[index]
	class, ship := c.now.class, &m.shipTypes[c.now.class]
	if c.avoid == nil {
		c.avoid = m.inheritCanals(c)
	}
	blank := blankTimetable(ship.Costing, c.now.ports, c.avoid)
	if blank == nil || ship.paces == nil {
		return false
	}
	m.pacer.begin(ship, &blank.Course)
	fewer, more := c.ships, c.ships
	if c.ships == 0 {
		fewer, more = m.shipCounts(c, blank)
	}
	if fewer < m.pacer.fewestShips() || fewer > m.mostShips(class) {
		return false
	}
	m.gatherCargo(c, blank)
	hullUSD := m.hullUSD[class] * tuning.Chosen.HullShare * m.rng.Float64()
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
	blank.setHours(bestHours)
	sameCalls := c.was != nil && c.now.keepsCallsOf(c.was)
	switch {
	case m.clock.Timetable:
		blank.startHour = m.bestStartHour(blank)
	case sameCalls:
		blank.startHour = c.was.timetable.startHour
	}
	if sameCalls && c.was.class == class && blank.sailsAs(c.was.timetable) {
		return false
	}
	c.now = m.timedRoute(c.now, blank, bestShips)
	return c.now != nil
}

// shipCounts returns the one or two counts that are worth planning for.
func (m *proposal) shipCounts(c *change, blank *timetable) (fewer, more int) {
	class, ship := c.now.class, m.pacer.ship
	// A new route draws its speed, the slower the likelier.
	drawn := ship.paces[m.rng.IntN(1+m.rng.IntN(len(ship.paces)))]
	legHours := ship.Terms.BufferHours + blank.NM*drawn.hoursPerNM
	if old := c.was; old != nil && old.timetable.NM > 0 {
		legHours = old.timetable.legHoursTotal() * blank.NM / old.timetable.NM
	}
	wanted := ship.shipsFor(&blank.Course, legHours)
	if m.chance(tuning.Chosen.StrayChance) {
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

// spareShips is how many hulls of a class the proposed changes leave idle. It is negative
// if they need more than there are. Outlines do not count.
func (m *proposal) spareShips(class int) int {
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
func (m *proposal) borrowShips(class int) bool {
	const mostLenders = 3
	for range mostLenders {
		if m.spareShips(class) >= 0 {
			return true
		}
		id, _ := m.cheapestToChange(class, -1)
		if id < 0 || !m.retimeWith(id, m.from.routes[id].ships()-1) {
			return false
		}
	}
	return m.spareShips(class) >= 0
}

// lendShip gives an idle ship to a route that would save by slowing down, if there is one.
func (m *proposal) lendShip(class int) {
	proposed := len(m.changes)
	id, extraUSD := m.cheapestToChange(class, 1)
	if extraUSD < 0 && !m.retimeWith(id, m.from.routes[id].ships()+1) {
		m.changes = m.changes[:proposed]
	}
}

// cheapestToChange finds, with some noise, the unchanged route of a class for which some
// more ships, or fewer, cost least. The ID is -1 if there is none.
func (m *proposal) cheapestToChange(class, moreShips int) (id int, extraUSD float64) {
	id, extraUSD = -1, math.Inf(1)
	for _, other := range m.open {
		r := m.from.routes[other]
		if r.class != class || slices.ContainsFunc(m.changes, func(c change) bool { return c.id == other }) {
			continue
		}
		if usd := m.costOfMoreShips(r, moreShips) * (0.5 + m.rng.Float64()); usd < extraUSD {
			id, extraUSD = other, usd
		}
	}
	return id, extraUSD
}

// retimeWith adds a change that times a route anew, with a number of ships.
func (m *proposal) retimeWith(id, ships int) bool {
	m.keepCalls(id).ships = ships
	return m.timeChange(len(m.changes) - 1)
}

// keepCalls adds a change that keeps a route's calls and canals, for schedule to time.
func (m *proposal) keepCalls(id int) *change {
	old := m.from.routes[id]
	outline := &route{name: old.name, class: old.class, ports: old.ports}
	m.changes = append(m.changes, change{id: id, was: old, now: outline, avoid: old.timetable.avoid})
	return &m.changes[len(m.changes)-1]
}

// inheritCanals lets each leg that could pass a canal do as the nearest such leg of the
// old route did. The legs of a new route choose at random.
func (m *proposal) inheritCanals(c *change) []passage.Set {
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
