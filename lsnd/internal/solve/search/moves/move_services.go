package moves

import (
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// The moves in this file add, drop or resize whole services.

func (m *Mover) anyService() flow.Leg {
	return flow.Leg{Service: m.Open[m.Rng.IntN(len(m.Open))]}
}

func (m *Mover) resize(service flow.Leg, class int) bool {
	return m.put(service.Service, class, m.admitted(class, m.turned(service)))
}

func (m *Mover) resizeService() bool {
	service := m.anyService()
	return m.resize(service, m.classNear(m.From.Routes[service.Service].Class))
}

// swapSizes lets two services exchange their ships, which works where no class has any to spare.
func (m *Mover) swapSizes() bool {
	a := m.anyService()
	classA := m.From.Routes[a.Service].Class
	classB := m.classNear(classA)
	for range 10 {
		if b := m.anyService(); m.From.Routes[b.Service].Class == classB && classA != classB {
			return m.resize(a, classB) && m.resize(b, classA)
		}
	}
	return false
}

func (m *Mover) addService() bool {
	class := m.UsableClasses[m.Rng.IntN(len(m.UsableClasses))]
	return m.put(-1, class, m.newPorts(class))
}

func (m *Mover) dropService() bool {
	return m.reroute(m.quietCall().Service, nil)
}

// replaceService gives one service's ships to a new one.
func (m *Mover) replaceService() bool {
	id := m.anyService().Service
	class := m.From.Routes[id].Class
	proposePorts := m.newPorts
	if m.Chance(0.5) {
		proposePorts = m.reliefPorts
	}
	return m.reroute(id, nil) && m.put(-1, class, proposePorts(class))
}

// twinService shares a service's calls out between it and a new one on the same trade. A new
// service alone would find the cargo taken, and the old one too long for what it keeps.
func (m *Mover) twinService() bool {
	call := m.anyCall()
	r := m.From.Routes[call.Service]
	bothChance := 0.6 * m.Rng.Float64()
	var own, twin []int
	for _, port := range r.Ports {
		switch {
		case m.Chance(bothChance):
			own, twin = append(own, port), append(twin, port)
		case m.Chance(0.5):
			own = append(own, port)
		default:
			twin = append(twin, port)
		}
	}
	class := r.Class
	if m.Chance(0.5) {
		class = m.classNear(class)
	}
	return m.reroute(call.Service, own) && m.put(-1, class, m.admitted(class, twin))
}

// newPorts proposes a service for cargo that is rejected: direct, as a feeder, or
// as a near copy of one that sails already.
func (m *Mover) newPorts(class int) []int {
	demand := m.FlowDemands[m.Unserved.Draw(m.Rng)]
	ports := []int{demand.Origin, demand.Destination}
	switch {
	case len(m.Open) == 0:
		// There is no service yet to feed or to copy.
	case m.Chance(0.4):
		ports[0] = ports[m.Rng.IntN(2)]
		ports[1] = m.hubNear(ports[0])
	case m.Chance(0.3):
		ports = slices.DeleteFunc(m.turned(m.anyCall()), func(int) bool { return m.Chance(0.3) })
		if len(ports) < 2 {
			return nil
		}
	}
	for range m.Rng.IntN(1 + m.Rng.IntN(10)) {
		if port := m.busyPortNear(ports[m.Rng.IntN(len(ports))]); !slices.Contains(ports, port) {
			ports = m.fit(ports, port)
		}
	}
	return m.admitted(class, ports)
}

// hubNear prefers a port with many calls.
func (m *Mover) hubNear(centre int) int {
	return m.portNearBy(centre, 4, func(port int) float64 { return float64(len(m.CallsAt[port])) })
}

// busyPortNear prefers a port with much trade for its calls.
func (m *Mover) busyPortNear(centre int) int {
	return m.portNearBy(centre, 2, func(port int) float64 { return m.TradeUSD[port] / float64(1+2*len(m.CallsAt[port])) })
}
