package timing

import (
	"math"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file completes a proposed move where time counts. It gives each new route its
// canals, ships, leg hours and start hour, and trades ships with the other routes.

// Proposal is some changes to a network, as a move makes them.
type Proposal struct {
	*world.World
	*world.Guide
	From    *world.Deployment
	Rng     *rand.Rand
	Changes []world.Change

	// The rest is working memory for timetables.
	pacer      pacer
	calls      callIndex
	connecting []prospect
	prices     []float64
	priceSums  sums
	week       weekProfile
}

// Chance is true with a probability.
func (m *Proposal) Chance(probability float64) bool { return m.Rng.Float64() < probability }

// Schedule replaces the outlines among the changes by timed routes, or returns false.
func (m *Proposal) Schedule() bool {
	proposed := len(m.Changes)
	for i := range proposed {
		if now := m.Changes[i].Now; now != nil && now.Timetable == nil && !m.timeChange(i) {
			return false
		}
	}
	if !m.CountsHulls {
		return true
	}
	for i := range proposed {
		c := m.Changes[i]
		if c.Now != nil && !m.borrowShips(c.Now.Class) {
			return false
		}
		if c.Was != nil && m.spareShips(c.Was.Class) > m.SpareBefore[c.Was.Class] && m.Chance(tuning.Chosen.LendChance) {
			m.lendShip(c.Was.Class)
		}
	}
	return true
}

// timeChange times one change's outline, with the better of the ship counts that come
// closest to the old route's speed, unless the change names a count.
func (m *Proposal) timeChange(index int) bool {
	c := &m.Changes[index]
	class, ship := c.Now.Class, &m.Ships[c.Now.Class]
	if c.Avoid == nil {
		c.Avoid = m.inheritCanals(c)
	}
	blank := world.BlankTimetable(ship.Costing, c.Now, c.Avoid)
	if blank == nil || ship.Paces == nil {
		return false
	}
	m.pacer.begin(ship, &blank.Course)
	fewer, more := c.Ships, c.Ships
	if c.Ships == 0 {
		fewer, more = m.shipCounts(c, blank)
	}
	if fewer < m.pacer.fewestShips() || fewer > m.MostShips(class) {
		return false
	}
	m.gatherCargo(c, blank)
	hullUSD := m.HullUSD[class] * tuning.Chosen.HullShare * m.Rng.Float64()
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
	blank.SetHours(bestHours)
	sameCalls := c.Was != nil && c.Now.KeepsCallsOf(c.Was)
	switch {
	case m.FlowClock.Timetable:
		blank.StartHour = m.bestStartHour(blank)
	case sameCalls:
		blank.StartHour = c.Was.Timetable.StartHour
	}
	if sameCalls && c.Was.Class == class && blank.SailsAs(c.Was.Timetable) {
		return false
	}
	c.Now = m.TimedRoute(c.Now, blank, bestShips)
	return c.Now != nil
}

// shipCounts returns the one or two counts that are worth planning for.
func (m *Proposal) shipCounts(c *world.Change, blank *world.Timetable) (fewer, more int) {
	class, ship := c.Now.Class, m.pacer.ship
	// A new route draws its speed, the slower the likelier.
	drawn := ship.Paces[m.Rng.IntN(1+m.Rng.IntN(len(ship.Paces)))]
	legHours := ship.Terms.BufferHours + blank.NM*drawn.HoursPerNM
	if old := c.Was; old != nil && old.Timetable.NM > 0 {
		legHours = old.Timetable.LegHoursTotal() * blank.NM / old.Timetable.NM
	}
	wanted := ship.ShipsFor(&blank.Course, legHours)
	if m.Chance(tuning.Chosen.StrayChance) {
		wanted += 2*m.Rng.Float64() - 1
	}
	most := m.MostShips(class)
	if m.CountsHulls {
		// Taking more than a ship or two from other routes seldom pays.
		most = min(most, m.spareShips(class)+m.Rng.IntN(3))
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
func (m *Proposal) spareShips(class int) int {
	spare := m.SpareBefore[class]
	for _, c := range m.Changes {
		if c.Was != nil && c.Was.Class == class {
			spare += c.Was.Ships()
		}
		if c.Now != nil && c.Now.Class == class && c.Now.Timetable != nil {
			spare -= c.Now.Ships()
		}
	}
	return spare
}

// borrowShips speeds up other routes of a class until its fleet suffices.
func (m *Proposal) borrowShips(class int) bool {
	const mostLenders = 3
	for range mostLenders {
		if m.spareShips(class) >= 0 {
			return true
		}
		id, _ := m.cheapestToChange(class, -1)
		if id < 0 || !m.retimeWith(id, m.From.Routes[id].Ships()-1) {
			return false
		}
	}
	return m.spareShips(class) >= 0
}

// lendShip gives an idle ship to a route that would save by slowing down, if there is one.
func (m *Proposal) lendShip(class int) {
	proposed := len(m.Changes)
	id, extraUSD := m.cheapestToChange(class, 1)
	if extraUSD < 0 && !m.retimeWith(id, m.From.Routes[id].Ships()+1) {
		m.Changes = m.Changes[:proposed]
	}
}

// cheapestToChange finds, with some noise, the unchanged route of a class for which some
// more ships, or fewer, cost least. The ID is -1 if there is none.
func (m *Proposal) cheapestToChange(class, moreShips int) (id int, extraUSD float64) {
	id, extraUSD = -1, math.Inf(1)
	for _, other := range m.Open {
		r := m.From.Routes[other]
		if r.Class != class || slices.ContainsFunc(m.Changes, func(c world.Change) bool { return c.ID == other }) {
			continue
		}
		if usd := m.CostOfMoreShips(r, moreShips) * (0.5 + m.Rng.Float64()); usd < extraUSD {
			id, extraUSD = other, usd
		}
	}
	return id, extraUSD
}

// retimeWith adds a change that times a route anew, with a number of ships.
func (m *Proposal) retimeWith(id, ships int) bool {
	m.KeepCalls(id).Ships = ships
	return m.timeChange(len(m.Changes) - 1)
}

// KeepCalls adds a change that keeps a route's calls and canals, for schedule to time.
func (m *Proposal) KeepCalls(id int) *world.Change {
	old := m.From.Routes[id]
	m.Changes = append(m.Changes, world.Change{ID: id, Was: old, Now: old.Outline(), Avoid: old.Timetable.Avoid})
	return &m.Changes[len(m.Changes)-1]
}

// inheritCanals lets each leg that has a choice of ways do as the nearest such leg of the
// old route did. The legs of a new route choose at random.
func (m *Proposal) inheritCanals(c *world.Change) []passage.Set {
	ports, ship := c.Now.Ports, &m.Ships[c.Now.Class]
	avoid := make([]passage.Set, len(ports))
	for leg := range ports {
		longer := ship.LongerWays(ports, leg, 0)
		if longer == nil {
			continue
		}
		if m.Chance(0.25) {
			avoid[leg] = longer[m.Rng.IntN(len(longer))]
		}
		if old := m.nearestLegThrough(c.Was, ship, ports, leg); old >= 0 {
			avoid[leg] = c.Was.Timetable.Avoid[old]
		}
		if ship.LegWay(ports, leg, avoid[leg]) == nil {
			avoid[leg] = 0
		}
	}
	return avoid
}

// nearestLegThrough finds, among the legs of an old route whose shortest ways share a canal with a
// leg's, the one nearest to it. It is -1 if there is none, or no old route.
func (m *Proposal) nearestLegThrough(old *world.Route, ship *world.Ship, ports []int, leg int) int {
	from, to, canals := ports[leg], ports[(leg+1)%len(ports)], ship.LegWay(ports, leg, 0).Canals
	nearest, nearestNM := -1, math.Inf(1)
	for oldLeg := 0; old != nil && oldLeg < len(old.Ports); oldLeg++ {
		nm := m.Distance(from, old.Ports[oldLeg]) + m.Distance(to, old.Ports[(oldLeg+1)%len(old.Ports)])
		if nm >= nearestNM {
			continue
		}
		if way := ship.LegWay(old.Ports, oldLeg, 0); way != nil && way.Canals&canals != 0 {
			nearest, nearestNM = oldLeg, nm
		}
	}
	return nearest
}
