package search

import (
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// The moves in this file add, drop or resize whole services.

func (m *mover) anyService() flow.Leg {
	return flow.Leg{Service: m.open[m.rng.IntN(len(m.open))]}
}

func (m *mover) resize(service flow.Leg, class int) bool {
	return m.put(service.Service, class, m.admitted(class, m.turned(service)))
}

func (m *mover) resizeService() bool {
	service := m.anyService()
	return m.resize(service, m.classNear(m.from.routes[service.Service].class))
}

// swapSizes lets two services exchange their ships, which works where no class has any to spare.
func (m *mover) swapSizes() bool {
	a := m.anyService()
	classA := m.from.routes[a.Service].class
	classB := m.classNear(classA)
	for range 10 {
		if b := m.anyService(); m.from.routes[b.Service].class == classB && classA != classB {
			return m.resize(a, classB) && m.resize(b, classA)
		}
	}
	return false
}

func (m *mover) addService() bool {
	class := m.usableClasses[m.rng.IntN(len(m.usableClasses))]
	return m.put(-1, class, m.newPorts(class))
}

func (m *mover) dropService() bool {
	return m.reroute(m.quietCall().Service, nil)
}

// replaceService gives one service's ships to a new one.
func (m *mover) replaceService() bool {
	id := m.anyService().Service
	class := m.from.routes[id].class
	proposePorts := m.newPorts
	if m.chance(0.5) {
		proposePorts = m.reliefPorts
	}
	return m.reroute(id, nil) && m.put(-1, class, proposePorts(class))
}

// twinService shares a service's calls out between it and a new one on the same trade. A new
// service alone would find the cargo taken, and the old one too long for what it keeps.
func (m *mover) twinService() bool {
	call := m.anyCall()
	r := m.from.routes[call.Service]
	bothChance := 0.6 * m.rng.Float64()
	var own, twin []int
	for _, port := range r.ports {
		switch {
		case m.chance(bothChance):
			own, twin = append(own, port), append(twin, port)
		case m.chance(0.5):
			own = append(own, port)
		default:
			twin = append(twin, port)
		}
	}
	class := r.class
	if m.chance(0.5) {
		class = m.classNear(class)
	}
	return m.reroute(call.Service, own) && m.put(-1, class, m.admitted(class, twin))
}

// newPorts proposes a service for cargo that is rejected: direct, as a feeder, or
// as a near copy of one that sails already.
func (m *mover) newPorts(class int) []int {
	demand := m.demands[m.unserved.draw(m.rng)]
	ports := []int{demand.Origin, demand.Destination}
	switch {
	case len(m.open) == 0:
		// There is no service yet to feed or to copy.
	case m.chance(0.4):
		ports[0] = ports[m.rng.IntN(2)]
		ports[1] = m.hubNear(ports[0])
	case m.chance(0.3):
		ports = slices.DeleteFunc(m.turned(m.anyCall()), func(int) bool { return m.chance(0.3) })
		if len(ports) < 2 {
			return nil
		}
	}
	for range m.rng.IntN(1 + m.rng.IntN(10)) {
		if port := m.busyPortNear(ports[m.rng.IntN(len(ports))]); !slices.Contains(ports, port) {
			ports = m.fit(ports, port)
		}
	}
	return m.admitted(class, ports)
}

// hubNear prefers a port with many calls.
func (m *mover) hubNear(centre int) int {
	return m.portNearBy(centre, 4, func(port int) float64 { return float64(len(m.callsAt[port])) })
}

// busyPortNear prefers a port with much trade for its calls.
func (m *mover) busyPortNear(centre int) int {
	return m.portNearBy(centre, 2, func(port int) float64 { return m.tradeUSD[port] / float64(1+2*len(m.callsAt[port])) })
}
