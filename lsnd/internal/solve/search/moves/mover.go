package moves

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/timing"
	"linerlab/lsnd/internal/solve/search/world"
)

// Mover proposes changes to a network.
type Mover struct {
	timing.Proposal
	// Lenders are other networks, whose legs a move may borrow.
	Lenders [][]*world.Route
}

// put records new ports and a class for a service, or for a new one if the ID
// is negative. With fewer than two ports the service goes.
func (m *Mover) put(id, class int, ports []int) bool {
	ports = world.WithoutRepeats(ports)
	c := world.Change{ID: id}
	if id >= 0 {
		c.Was = m.From.RouteAt(id)
	}
	if len(ports) >= 2 {
		if c.Was != nil && c.Was.Class == class && world.SameCycle(c.Was.Ports, ports) {
			return false
		}
		c.Now = m.Proposed(m.Redrafted(m.forerunnerOf(c), class, ports))
		if c.Now == nil {
			return false
		}
	}
	m.Changes = append(m.Changes, c)
	return c.Was != nil || c.Now != nil
}

// forerunnerOf is the route whose calls' times a change keeps. Under a leash, these may not depend on the order of the changes.
func (m *Mover) forerunnerOf(c world.Change) *world.Route {
	if m.Leash != nil && c.ID >= 0 {
		return world.At(m.Leash.Origin, c.ID)
	}
	return c.Was
}

// reroute is put with the class unchanged.
func (m *Mover) reroute(id int, ports []int) bool {
	return m.put(id, m.From.Routes[id].Class, ports)
}

// anyCall draws a call of a route that may change.
func (m *Mover) anyCall() flow.Leg {
	id := m.anyID()
	return flow.Leg{Service: id, Call: m.Rng.IntN(len(m.From.Routes[id].Ports))}
}

// quietCall prefers a call that moves little cargo.
func (m *Mover) quietCall() flow.Leg {
	best := m.anyCall()
	for range m.Rng.IntN(4) {
		if other := m.anyCall(); m.Moves[other.Service][other.Call] < m.Moves[best.Service][best.Call] {
			best = other
		}
	}
	return best
}

func (m *Mover) portOf(call flow.Leg) int { return m.From.Routes[call.Service].Ports[call.Call] }

// turned copies a route's ports so that they start at a call.
func (m *Mover) turned(call flow.Leg) []int {
	ports := m.From.Routes[call.Service].Ports
	return append(append(make([]int, 0, len(ports)+4), ports[call.Call:]...), ports[:call.Call]...)
}

// portNear draws another port, the nearest the likeliest.
func (m *Mover) portNear(port int) int {
	others := m.Neighbours[port]
	// Half the draws are among the eight nearest, and the others have a long tail.
	rank := int(math.Pow(float64(len(others)+3)/3, m.Rng.Float64()*m.Rng.Float64())*3) - 3
	if m.Chance(0.5) {
		rank = m.Rng.IntN(8)
	}
	return others[min(rank, len(others)-1)]
}

// portNearBy draws some ports near one, and takes that with the most merit.
func (m *Mover) portNearBy(centre, draws int, merit func(port int) float64) int {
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
func (m *Mover) callNear(call flow.Leg) (flow.Leg, bool) {
	return m.callNearPort(m.portOf(call), call.Service)
}

// callNearPort draws a call at a port or near it, of any route but one.
func (m *Mover) callNearPort(centre, otherThanID int) (flow.Leg, bool) {
	for range 6 {
		port := centre
		if m.Chance(0.7) {
			port = m.portNear(port)
		}
		if calls := m.CallsAt[port]; len(calls) > 0 {
			if other := calls[m.Rng.IntN(len(calls))]; other.Service != otherThanID {
				return other, true
			}
		}
	}
	return flow.Leg{}, false
}

// fit inserts a stretch of ports where it adds little distance. Noise lets it
// choose between the way out and the way back.
func (m *Mover) fit(ports []int, stretch ...int) []int {
	const callNM = 150 // keeps the noise alive for a port that lies right on the way
	first, last := stretch[0], stretch[len(stretch)-1]
	at, least := 0, math.Inf(1)
	for i, before := range ports {
		after := ports[(i+1)%len(ports)]
		if len(stretch) == 1 && len(ports) > 1 && (before == first || after == first) {
			continue
		}
		extra := m.Distance(before, first) + m.Distance(last, after) - m.Distance(before, after)
		extra = (extra + callNM) * (1 + 2*m.Rng.Float64())
		if extra < least {
			at, least = i+1, extra
		}
	}
	return slices.Insert(ports, at, stretch...)
}

// stretchLength is mostly 1, and at most limit.
func (m *Mover) stretchLength(limit int) int {
	length := 1
	for length < limit && m.Chance(0.35) {
		length++
	}
	return length
}

// classNear draws a class of about the same size, of either kind.
func (m *Mover) classNear(class int) int {
	at := slices.Index(m.UsableClasses, class) + (2*m.Rng.IntN(2)-1)*m.stretchLength(len(m.UsableClasses))
	return m.UsableClasses[min(max(at, 0), len(m.UsableClasses)-1)]
}

// admitted drops the ports that are too shallow for a class.
func (m *Mover) admitted(class int, ports []int) []int {
	return slices.DeleteFunc(ports, func(port int) bool { return !m.Admits(port, &m.Classes[class]) })
}

// anyID draws a route that may change, in proportion to its calls.
func (m *Mover) anyID() int {
	return m.Open[m.ByCalls.Draw(m.Rng)]
}

// Mirror proposes a change that another future has made, unless it makes no difference here.
func (m *Mover) Mirror(shared world.Change) bool {
	c := world.Change{ID: shared.ID, Was: m.From.RouteAt(shared.ID)}
	var ports []int
	if shared.Now != nil {
		ports = m.WithoutClosed(shared.Now.Ports)
	}
	if len(ports) >= 2 {
		if c.Was != nil && c.Was.Class == shared.Now.Class && slices.Equal(c.Was.Ports, ports) {
			return true
		}
		c.Now = m.Proposed(m.Redrafted(shared.Now, shared.Now.Class, ports))
		if c.Now == nil {
			return false
		}
	}
	if c.Was != nil || c.Now != nil {
		m.Changes = append(m.Changes, c)
	}
	return true
}
