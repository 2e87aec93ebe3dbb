package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// The moves in this file keep a service's calls, and change how it sails them.

// retime fits a service's timetable to its cargo, and to cargo that it nearly carries.
func (m *mover) retime() bool {
	id := m.anyCall().Service
	m.keepCalls(id).ships = m.from.routes[id].ships()
	return true
}

func (m *mover) changeShips() bool {
	id := m.anyCall().Service
	ships := m.from.routes[id].ships() + 2*m.rng.IntN(2) - 1
	m.keepCalls(id).ships = ships
	return ships > 0
}

// switchCanal sends a leg round a canal that it passes, or through one that it avoids.
func (m *mover) switchCanal() bool {
	call := m.anyCall()
	r := m.from.routes[call.Service]
	for i := range r.ports {
		leg := (call.Call + i) % len(r.ports)
		tolled := m.tolledCanals(r.ports[leg], r.ports[(leg+1)%len(r.ports)], &m.Classes[r.class])
		if tolled == 0 && r.timetable.avoid[leg] == 0 {
			continue
		}
		avoid := slices.Clone(r.timetable.avoid)
		switch {
		case avoid[leg] != 0:
			avoid[leg] = 0
		case m.chance(0.5):
			avoid[leg] = tolled
		default:
			avoid[leg] = passage.All // the way round one canal may lead through the other
		}
		m.keepCalls(call.Service).avoid = avoid
		return true
	}
	return false
}

// nudgeHours moves a little time from one leg to another. It finds what the pacer's
// estimate misses.
func (m *mover) nudgeHours() bool {
	call := m.anyCall()
	r := m.from.routes[call.Service]
	giver, taker := call.Call, m.rng.IntN(len(r.ports))
	spare := r.timetable.hours[giver] - m.shipTypes[r.class].leastHours(&r.timetable.Course, giver)
	moved := floorToTick(min(spare, m.someHours(48)))
	if giver == taker || moved <= 0 {
		return false
	}
	hours := slices.Clone(r.timetable.hours)
	hours[giver] -= moved
	hours[taker] += moved
	t := *r.timetable
	t.setHours(hours)
	if m.clock.Timetable {
		// The calls on one side of the two legs keep their times.
		anchor := m.rng.IntN(len(r.ports))
		t.startHour = hourOfWeek(t.startHour + r.timetable.arrivals[anchor] - t.arrivals[anchor])
	}
	return m.putTimetable(call.Service, &t)
}

// shiftStart moves a whole service to another time of the week.
func (m *mover) shiftStart() bool {
	if !m.clock.Timetable {
		return false
	}
	id := m.anyService().Service
	t := *m.from.routes[id].timetable
	shift := ceilToTick(m.someHours(model.HoursPerWeek/2)) * float64(2*m.rng.IntN(2)-1)
	t.startHour = hourOfWeek(t.startHour + shift)
	if m.chance(0.5) {
		t.startHour = m.refittedStartHour(id, &t)
	}
	return m.putTimetable(id, &t)
}

// someHours draws from an hour up to most, with each order of magnitude equally likely.
func (m *mover) someHours(most float64) float64 { return math.Pow(most, m.rng.Float64()) }

func (m *mover) putTimetable(id int, t *timetable) bool {
	old := m.from.routes[id]
	now := m.timedRoute(old, t, old.ships())
	m.changes = append(m.changes, change{id: id, was: old, now: now})
	return now != nil && !t.sailsAs(old.timetable)
}
