package moves

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// The moves in this file go where the routing shows a need: to a port whose cargo is rejected,
// or to a leg whose price is high. On a large case, chance alone seldom finds those.

// callAtNeglectedPort adds the port to whichever of a few services nearby it delays least.
func (m *Mover) callAtNeglectedPort() bool {
	port := m.Neglected.Draw(m.Rng)
	var best []int
	id, leastNM := -1, math.Inf(1)
	for range 1 + m.Rng.IntN(5) {
		call, found := m.callNearPort(port, -1)
		if !found {
			call = m.anyCall() // the port is far from all services
		}
		r := m.From.Routes[call.Service]
		if !m.Admits(port, &m.Classes[r.Class]) {
			continue
		}
		ports := m.fit(m.turned(call), port)
		if extraNM := m.RoundTripNM(ports) - m.RoundTripNM(r.Ports); extraNM < leastNM {
			best, id, leastNM = ports, call.Service, extraNM
		}
	}
	return id >= 0 && m.reroute(id, best)
}

// addFeeder links a neglected port, and some like it nearby, to a port where large ships call.
func (m *Mover) addFeeder() bool {
	port := m.Neglected.Draw(m.Rng)
	hub := m.bestPortNear(port, 2+m.Rng.IntN(8), m.capacityAt)
	ports, cargo := []int{hub, port}, m.Rejected[port]
	for range m.Rng.IntN(4) {
		other := m.bestPortNear(port, 4, func(p int) float64 { return m.RejectedUSD[p] })
		if !slices.Contains(ports, other) {
			ports = m.fit(ports, other)
			cargo += m.Rejected[other]
		}
	}
	// Imports and exports share the ship, but they are seldom even.
	load := cargo / m.Rules.Weeks() * (0.4 + m.Rng.Float64())
	class, found := m.classFor(port, load)
	return found && m.put(-1, class, m.admitted(class, ports))
}

// capacityAt sums the ship sizes of the calls at a port.
func (m *Mover) capacityAt(port int) (capacity float64) {
	for _, call := range m.CallsAt[port] {
		capacity += m.Classes[m.From.Routes[call.Service].Class].Capacity
	}
	return capacity
}

// classFor is the smallest class that can call at a port and hold a load, or else the largest
// that can call there.
func (m *Mover) classFor(port int, load float64) (class int, found bool) {
	for _, candidate := range m.UsableClasses {
		ship := &m.Classes[candidate]
		if !m.Admits(port, ship) {
			continue
		}
		class, found = candidate, true
		if ship.Capacity >= load {
			break
		}
	}
	return class, found
}

// addRelief adds a service beside a full leg, with large ships more often than small ones.
func (m *Mover) addRelief() bool {
	classes := len(m.UsableClasses)
	class := m.UsableClasses[max(m.Rng.IntN(classes), m.Rng.IntN(classes))]
	return m.put(-1, class, m.reliefPorts(class))
}

// reliefPorts proposes a service between the busy ports at both ends of a leg with a high price.
func (m *Mover) reliefPorts(class int) []int {
	ship := &m.Classes[class]
	tradeIfAdmitted := func(port int) float64 {
		if !m.Admits(port, ship) {
			return 0
		}
		return m.TradeUSD[port]
	}
	leg := m.bestCallOf(3+m.Rng.IntN(20), func(call flow.Leg) float64 { return m.Guide.Price[call.Service][call.Call] })
	ends := [...]int{m.portOf(leg), m.portOf(m.following(leg))}
	for i, port := range ends {
		if !m.Admits(port, ship) || m.Chance(0.5) {
			ends[i] = m.bestPortNear(port, 4, tradeIfAdmitted)
		}
	}
	ports := slices.Clone(ends[:])
	for range m.Rng.IntN(5) {
		port := m.bestPortNear(ends[m.Rng.IntN(2)], 4, tradeIfAdmitted)
		if !slices.Contains(ports, port) {
			ports = m.fit(ports, port)
		}
	}
	return m.admitted(class, ports)
}

// bestPortNear draws some ports near one, and takes that with the most merit for its distance.
func (m *Mover) bestPortNear(centre, draws int, merit func(port int) float64) int {
	const callNM = 500 // or the very nearest would always win
	return m.portNearBy(centre, draws, func(port int) float64 { return merit(port) / (callNM + m.Distance(centre, port)) })
}

// bestCallOf draws some calls, and takes that with the most merit.
func (m *Mover) bestCallOf(draws int, merit func(flow.Leg) float64) flow.Leg {
	return bestOf(draws, m.anyCall, merit)
}
