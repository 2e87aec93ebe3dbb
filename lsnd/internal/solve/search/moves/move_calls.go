package moves

import "slices"

// The moves in this file change the calls of one service.

// insertCall adds a port near a call, a busy port, or one whose cargo is rejected.
func (m *Mover) insertCall() bool {
	call := m.anyCall()
	port := m.portNear(m.portOf(call))
	switch {
	case m.Chance(0.15):
		port = m.PortsByTrade.Draw(m.Rng)
	case m.Chance(0.3):
		var found bool
		port = m.unservedPort()
		call, found = m.callNearPort(port, -1)
		if !found {
			return false
		}
	}
	ports := m.fit(m.turned(call), port)
	for m.Chance(0.12) {
		ports = m.fit(ports, m.portNear(port))
	}
	return m.reroute(call.Service, ports)
}

// unservedPort is either end of a demand, drawn by the gain that is rejected.
func (m *Mover) unservedPort() int {
	demand := m.FlowDemands[m.Unserved.Draw(m.Rng)]
	if m.Chance(0.5) {
		return demand.Origin
	}
	return demand.Destination
}

// removeCall drops a quiet call, and at times those after it.
func (m *Mover) removeCall() bool {
	call := m.quietCall()
	ports := m.turned(call)
	length := 1
	if m.Chance(0.3) {
		length = m.stretchLength(len(ports))
	}
	return m.reroute(call.Service, ports[length:])
}

// replaceCall gives up a quiet call for another port nearby, or elsewhere on the route.
func (m *Mover) replaceCall() bool {
	call := m.quietCall()
	ports := m.turned(call)
	switch {
	case m.Chance(0.4):
		ports[0] = m.portNear(ports[0])
	case m.Chance(0.5):
		ports = m.fit(ports[1:], m.portNear(ports[0]))
	default:
		ports = m.fit(ports[1:], m.portNear(ports[m.Rng.IntN(len(ports))]))
	}
	return m.reroute(call.Service, ports)
}

// shiftCalls moves a few calls in a row to another place in the route.
func (m *Mover) shiftCalls() bool {
	call := m.anyCall()
	ports := m.turned(call)
	if len(ports) < 3 {
		return false
	}
	length := m.stretchLength(len(ports) - 2)
	stretch := slices.Clone(ports[:length])
	if m.Chance(0.5) {
		slices.Reverse(stretch)
	}
	return m.reroute(call.Service, m.fit(ports[length:], stretch...))
}

// reverseCalls sails a stretch, or the whole route, the other way round.
func (m *Mover) reverseCalls() bool {
	call := m.anyCall()
	ports := m.turned(call)
	length := 1 + m.stretchLength(len(ports)-1)
	if m.Chance(0.4) {
		length = 2 + m.Rng.IntN(len(ports)-1)
	}
	slices.Reverse(ports[:length])
	return m.reroute(call.Service, ports)
}

// rebuildStretch takes out a few calls in a row, and fits them in again, or
// their neighbours in their place.
func (m *Mover) rebuildStretch() bool {
	call := m.anyCall()
	ports := m.turned(call)
	if len(ports) < 3 {
		return false
	}
	length := 1 + m.stretchLength(len(ports)-2)
	rest := slices.Clone(ports[length:])
	for _, i := range m.Rng.Perm(length) {
		switch draw := m.Rng.Float64(); {
		case draw < 0.6:
			rest = m.fit(rest, ports[i])
		case draw < 0.85:
			rest = m.fit(rest, m.portNear(ports[i]))
		}
	}
	return m.reroute(call.Service, rest)
}
