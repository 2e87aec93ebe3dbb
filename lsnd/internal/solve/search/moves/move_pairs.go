package moves

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/flow"
)

// The moves in this file trade calls between two services.

// transferCalls hands a few calls to a service that passes nearby.
func (m *Mover) transferCalls() bool {
	call := m.anyCall()
	other, found := m.callNear(call)
	if !found {
		return false
	}
	ports := m.turned(call)
	length := m.stretchLength(len(ports) - 1)
	taker := m.turned(other)
	for _, port := range ports[:length] {
		taker = m.fit(taker, port)
	}
	return m.reroute(other.Service, taker) && m.reroute(call.Service, ports[length:])
}

// swapCalls exchanges a few calls with a service that passes nearby.
func (m *Mover) swapCalls() bool {
	call := m.anyCall()
	other, found := m.callNear(call)
	if !found {
		return false
	}
	a, b := m.turned(call), m.turned(other)
	i, j := m.stretchLength(len(a)-1), m.stretchLength(len(b)-1)
	return m.reroute(call.Service, m.fit(slices.Clone(a[i:]), b[:j]...)) &&
		m.reroute(other.Service, m.fit(slices.Clone(b[j:]), a[:i]...))
}

// crossServices cuts two services at two places where they pass close by, and
// exchanges what lies between.
func (m *Mover) crossServices() bool {
	call := m.anyCall()
	other, found := m.callNear(call)
	if !found {
		return false
	}
	a, b := m.turned(m.following(call)), m.turned(m.following(other))
	i := 1 + m.Rng.IntN(len(a)-1)
	// The second cut of b goes where the two new legs add least, give or take some noise.
	const noiseNM = 600
	j, least := 0, math.Inf(1)
	for cut := 1; cut < len(b); cut++ {
		extra := m.Distance(a[i-1], b[cut]) + m.Distance(b[cut-1], a[i]) - m.Distance(b[cut-1], b[cut]) + noiseNM*m.Rng.Float64()
		if extra < least {
			j, least = cut, extra
		}
	}
	return m.reroute(call.Service, slices.Concat(b[:j], a[i:])) && m.reroute(other.Service, slices.Concat(a[:i], b[j:]))
}

func (m *Mover) following(call flow.Leg) flow.Leg {
	call.Call = (call.Call + 1) % len(m.From.Routes[call.Service].Ports)
	return call
}

// mergeServices sails two services as one, in turn or interleaved.
func (m *Mover) mergeServices() bool {
	call := m.anyCall()
	other, found := m.callNear(call)
	if !found {
		return false
	}
	ports, class := m.turned(call), m.From.Routes[call.Service].Class
	if m.Chance(0.5) {
		ports = append(ports, m.turned(other)...)
	} else {
		for _, port := range m.turned(other) {
			if !slices.Contains(ports, port) {
				ports = m.fit(ports, port)
			}
		}
		if m.Chance(0.5) {
			class = m.classNear(class)
		}
	}
	return m.put(call.Service, class, m.admitted(class, ports)) && m.reroute(other.Service, nil)
}

// splitService makes a service of a stretch of another. They may keep a port in
// common, for cargo to change ship at.
func (m *Mover) splitService() bool {
	call := m.anyCall()
	ports, class := m.turned(call), m.From.Routes[call.Service].Class
	if len(ports) < 3 {
		return false
	}
	length := 2 + m.Rng.IntN(len(ports)-2)
	if again := slices.Index(ports[1:], ports[0]); again >= 0 && m.Chance(0.7) {
		length = again + 1
	}
	part, rest := slices.Clone(ports[:length]), ports[length:]
	switch {
	case m.Chance(0.4):
		rest = append(rest, part[0])
	case m.Chance(0.6):
		part = append(part, rest[0])
	}
	if m.Chance(0.6) {
		class = m.UsableClasses[m.Rng.IntN(slices.Index(m.UsableClasses, class)+1)]
	}
	return m.reroute(call.Service, rest) && m.put(-1, class, part)
}
