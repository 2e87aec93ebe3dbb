package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// mover proposes changes to a network.
type mover struct {
	proposal
	// Classes below leastCapacity are held back.
	leastCapacity float64
	// kicked has the services of a kick that is settling.
	kicked []int
}

// put records new ports and a class for a service, or for a new one if the ID
// is negative. With fewer than two ports the service goes.
func (m *mover) put(id, class int, ports []int) bool {
	ports = withoutRepeats(ports)
	c := change{id: id}
	if id >= 0 {
		c.was = m.from.routes[id]
	}
	if len(ports) >= 2 {
		if m.Classes[class].Capacity < m.leastCapacity {
			return false
		}
		if c.was != nil && c.was.class == class && sameCycle(c.was.ports, ports) {
			return false
		}
		c.now = m.proposedRoute(class, ports)
		if c.now == nil {
			return false
		}
	}
	m.changes = append(m.changes, c)
	return c.was != nil || c.now != nil
}

// reroute is put with the class unchanged.
func (m *mover) reroute(id int, ports []int) bool {
	return m.put(id, m.from.routes[id].class, ports)
}

// anyCall draws a call of a route that may change.
func (m *mover) anyCall() flow.Leg {
	id := m.anyID()
	return flow.Leg{Service: id, Call: m.rng.IntN(len(m.from.routes[id].ports))}
}

// quietCall prefers a call that moves little cargo.
func (m *mover) quietCall() flow.Leg {
	best := m.anyCall()
	for range m.rng.IntN(4) {
		if other := m.anyCall(); m.Moves[other.Service][other.Call] < m.Moves[best.Service][best.Call] {
			best = other
		}
	}
	return best
}

func (m *mover) portOf(call flow.Leg) int { return m.from.routes[call.Service].ports[call.Call] }

// turned copies a route's ports so that they start at a call.
func (m *mover) turned(call flow.Leg) []int {
	ports := m.from.routes[call.Service].ports
	return append(append(make([]int, 0, len(ports)+4), ports[call.Call:]...), ports[:call.Call]...)
}

// portNear draws another port, the nearest the likeliest.
func (m *mover) portNear(port int) int {
	others := m.neighbours[port]
	// Half the draws are among the eight nearest, and the others have a long tail.
	rank := int(math.Pow(float64(len(others)+3)/3, m.rng.Float64()*m.rng.Float64())*3) - 3
	if m.chance(0.5) {
		rank = m.rng.IntN(8)
	}
	return others[min(rank, len(others)-1)]
}

// portNearBy draws some ports near one, and takes that with the most merit.
func (m *mover) portNearBy(centre, draws int, merit func(port int) float64) int {
	return bestOf(draws, func() int { return m.portNear(centre) }, merit)
}

// bestOf draws at least once, and takes the first of the draws with the most merit.
func bestOf[T int | flow.Leg](draws int, draw func() T, merit func(T) float64) T {
	best := draw()
	for range draws - 1 {
		if other := draw(); merit(other) > merit(best) {
			best = other
		}
	}
	return best
}

// callNear draws a call of another route at a call's port or near it.
func (m *mover) callNear(call flow.Leg) (flow.Leg, bool) {
	return m.callNearPort(m.portOf(call), call.Service)
}

// callNearPort draws a call at a port or near it, of any route but one.
func (m *mover) callNearPort(centre, otherThanID int) (flow.Leg, bool) {
	for range 6 {
		port := centre
		if m.chance(0.7) {
			port = m.portNear(port)
		}
		if calls := m.callsAt[port]; len(calls) > 0 {
			if other := calls[m.rng.IntN(len(calls))]; other.Service != otherThanID {
				return other, true
			}
		}
	}
	return flow.Leg{}, false
}

// fit inserts a stretch of ports where it adds little distance. Noise lets it
// choose between the way out and the way back.
func (m *mover) fit(ports []int, stretch ...int) []int {
	const callNM = 150 // keeps the noise alive for a port that lies right on the way
	first, last := stretch[0], stretch[len(stretch)-1]
	at, least := 0, math.Inf(1)
	for i, before := range ports {
		after := ports[(i+1)%len(ports)]
		if len(stretch) == 1 && len(ports) > 1 && (before == first || after == first) {
			continue
		}
		extra := m.distance(before, first) + m.distance(last, after) - m.distance(before, after)
		extra = (extra + callNM) * (1 + 2*m.rng.Float64())
		if extra < least {
			at, least = i+1, extra
		}
	}
	return slices.Insert(ports, at, stretch...)
}

// stretchLength is mostly 1, and at most limit.
func (m *mover) stretchLength(limit int) int {
	length := 1
	for length < limit && m.chance(0.35) {
		length++
	}
	return length
}

// classNear draws a class of about the same size, of either kind.
func (m *mover) classNear(class int) int {
	at := slices.Index(m.usableClasses, class) + (2*m.rng.IntN(2)-1)*m.stretchLength(len(m.usableClasses))
	return m.usableClasses[min(max(at, 0), len(m.usableClasses)-1)]
}

// admitted drops the ports that are too shallow for a class.
func (m *mover) admitted(class int, ports []int) []int {
	return slices.DeleteFunc(ports, func(port int) bool { return !m.Admits(port, &m.Classes[class]) })
}

// anyID draws a route that may change, in proportion to its calls, or one that was kicked.
func (m *mover) anyID() int {
	if len(m.kicked) > 0 && m.chance(tuning.Chosen.KickedChance) {
		if id := m.kicked[m.rng.IntN(len(m.kicked))]; slices.Contains(m.open, id) {
			return id
		}
	}
	return m.open[m.byCalls.draw(m.rng)]
}

// mirror proposes a change that another future has made, unless it makes no difference here.
func (m *mover) mirror(shared change) bool {
	c := change{id: shared.id, was: m.from.routeAt(shared.id)}
	var ports []int
	if shared.now != nil {
		ports = m.withoutClosed(shared.now.ports)
	}
	if len(ports) >= 2 {
		if c.was != nil && c.was.class == shared.now.class && slices.Equal(c.was.ports, ports) {
			return true
		}
		c.now = m.proposedRoute(shared.now.class, ports)
		if c.now == nil {
			return false
		}
	}
	if c.was != nil || c.now != nil {
		m.changes = append(m.changes, c)
	}
	return true
}
