package moves

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// The moves in this file keep a service's calls, and change how it sails them.

// retime fits a service's timetable to its cargo, and to cargo that it nearly carries.
func (m *Mover) retime() bool {
	id := m.anyCall().Service
	m.KeepCalls(id).Ships = m.From.Routes[id].Ships()
	return true
}

func (m *Mover) changeShips() bool {
	id := m.anyCall().Service
	ships := m.From.Routes[id].Ships() + 2*m.Rng.IntN(2) - 1
	m.KeepCalls(id).Ships = ships
	return ships > 0
}

// fitCalls gives one or all of a service's calls the hours that their lifts need, and more where they hold cargo back.
func (m *Mover) fitCalls() bool {
	chosen := m.anyCall()
	r := m.From.Routes[chosen.Service]
	hours := m.HoursToLift(r, m.Moves[chosen.Service], nil)
	fitsAll, growth := m.Chance(0.5), m.someHours(8)-1
	for call, needed := range hours {
		now := r.Timetable.CallHours(call)
		switch {
		case !fitsAll && call != chosen.Call:
			hours[call] = now
		case needed >= now:
			hours[call] = min(world.CeilToTick(needed+growth), model.MaxHours)
		default:
			hours[call] = min(now, world.CeilToTick(needed))
		}
	}
	m.KeepCalls(chosen.Service).Now.CallHours = hours
	return !slices.Equal(hours, r.CallHours)
}

// switchCanal sends a leg another way.
func (m *Mover) switchCanal() bool {
	call := m.anyCall()
	r := m.From.Routes[call.Service]
	for i := range r.Ports {
		leg := (call.Call + i) % len(r.Ports)
		avoid := r.Timetable.Avoid
		choices := append(m.Ships[r.Class].LongerWays(r.Ports, leg, 0), 0)
		others := slices.DeleteFunc(choices, func(choice passage.Set) bool { return choice == avoid[leg] })
		if len(others) == 0 {
			continue
		}
		avoid = slices.Clone(avoid)
		avoid[leg] = others[m.Rng.IntN(len(others))]
		m.KeepCalls(call.Service).Avoid = avoid
		return true
	}
	return false
}

// nudgeHours moves a little time from one leg to another. It finds what the pacer's
// estimate misses.
func (m *Mover) nudgeHours() bool {
	call := m.anyCall()
	r := m.From.Routes[call.Service]
	giver, taker := call.Call, m.Rng.IntN(len(r.Ports))
	spare := r.Timetable.Hours[giver] - m.Ships[r.Class].FewestTickedHours(&r.Timetable.Course, giver)
	moved := world.FloorToTick(min(spare, m.someHours(48)))
	if giver == taker || moved <= 0 {
		return false
	}
	hours := slices.Clone(r.Timetable.Hours)
	hours[giver] -= moved
	hours[taker] += moved
	t := *r.Timetable
	t.SetHours(hours)
	if m.FlowClock.Timetable {
		// The calls on one side of the two legs keep their times.
		anchor := m.Rng.IntN(len(r.Ports))
		t.StartHour = world.HourOfWeek(t.StartHour + r.Timetable.Arrivals[anchor] - t.Arrivals[anchor])
	}
	return m.putTimetable(call.Service, &t)
}

// shiftStart moves a whole service to another time of the week.
func (m *Mover) shiftStart() bool {
	if !m.FlowClock.Timetable {
		return false
	}
	id := m.anyService().Service
	t := *m.From.Routes[id].Timetable
	shift := world.CeilToTick(m.someHours(model.HoursPerWeek/2)) * float64(2*m.Rng.IntN(2)-1)
	t.StartHour = world.HourOfWeek(t.StartHour + shift)
	if m.Chance(0.5) {
		t.StartHour = m.RefittedStartHour(id, &t)
	}
	return m.putTimetable(id, &t)
}

// someHours draws from an hour up to most, with each order of magnitude equally likely.
func (m *Mover) someHours(most float64) float64 { return math.Pow(most, m.Rng.Float64()) }

func (m *Mover) putTimetable(id int, t *world.Timetable) bool {
	old := m.From.Routes[id]
	now := m.TimedRoute(old, t, old.Ships())
	m.Changes = append(m.Changes, world.Change{ID: id, Was: old, Now: now})
	return now != nil && !t.SailsAs(old.Timetable)
}
