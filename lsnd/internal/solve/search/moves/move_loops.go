package moves

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// The moves in this file take a loop out of a service: a stretch of calls that ends about
// where it began.

// cutService makes a service of a loop.
func (m *Mover) cutService() bool {
	id, loop, rest := m.loopWithLongLeg()
	if loop == nil {
		return false
	}
	if len(loop) < 2 || m.Chance(0.3) {
		loop = m.fit(loop, m.hubNear(loop[0]))
	}
	return m.reroute(id, rest) && m.put(-1, m.From.Routes[id].Class, loop)
}

// loopWithLongLeg cuts a service at a leg that is long for its ships. The loop is the part
// with fewer calls, or nil if the service has too few.
func (m *Mover) loopWithLongLeg() (id int, loop, rest []int) {
	leg := m.bestCallOf(4, func(call flow.Leg) float64 {
		nm := m.Distance(m.portOf(call), m.portOf(m.following(call)))
		return nm / m.Classes[m.From.Routes[call.Service].Class].Capacity
	})
	ports := m.turned(m.following(leg))
	if len(ports) < 4 {
		return leg.Service, nil, nil
	}
	const noiseNM = 1500
	at := m.closingCut(ports, 1, noiseNM)
	loop, rest = slices.Clone(ports[:at]), ports[at:]
	if len(loop) > len(rest) {
		loop, rest = rest, loop
	}
	return leg.Service, loop, rest
}

// moveLoop hands a loop to a service that passes nearby, which may be the same one.
func (m *Mover) moveLoop() bool {
	call := m.anyCall()
	ports := m.turned(call)
	if len(ports) < 4 {
		return false
	}
	const noiseNM = 600
	at := m.closingCut(ports, 2, noiseNM)
	loop, rest := slices.Clone(ports[:at]), ports[at:]
	other, found := m.callNearPort(loop[0], -1)
	if !found {
		return false
	}
	if other.Service == call.Service {
		return m.reroute(call.Service, m.fit(rest, loop...))
	}
	taker := m.admitted(m.From.Routes[other.Service].Class, m.fit(m.turned(other), loop...))
	return m.reroute(call.Service, rest) && m.reroute(other.Service, taker)
}

// closingCut finds where to cut a cycle of ports so that closing both parts adds least, give
// or take some noise. Each part has at least leastCalls.
func (m *Mover) closingCut(ports []int, leastCalls int, noiseNM float64) (at int) {
	first, last := ports[0], ports[len(ports)-1]
	leastNM := math.Inf(1)
	for cut := leastCalls; cut <= len(ports)-leastCalls; cut++ {
		before, after := ports[cut-1], ports[cut]
		extraNM := m.Distance(before, first) + m.Distance(last, after) - m.Distance(before, after)
		extraNM += noiseNM * m.Rng.Float64()
		if extraNM < leastNM {
			at, leastNM = cut, extraNM
		}
	}
	return at
}
