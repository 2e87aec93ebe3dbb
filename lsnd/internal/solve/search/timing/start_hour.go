package timing

import (
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

const ticksPerWeek = int(model.HoursPerWeek / world.TickHours)

// weekProfile is a value for each tick of the week, built up from windows and slopes.
// Only differences between ticks mean anything.
type weekProfile struct {
	// jumps has the change from the tick before, apart from slope.
	jumps [ticksPerWeek]float64
	slope float64
}

func tickAtOrAfter(hour float64) int {
	return int(world.CeilToTick(world.HourOfWeek(hour))/world.TickHours) % ticksPerWeek
}

func tickAfter(hour float64) int {
	return (int(world.FloorToTick(world.HourOfWeek(hour))/world.TickHours) + 1) % ticksPerWeek
}

// addWindow adds a value to the ticks from one hour to another, less than a week later.
func (p *weekProfile) addWindow(from, to, value float64) {
	p.jumps[tickAtOrAfter(from)] += value
	p.jumps[tickAfter(to)] -= value
}

// chargeHoursSince charges each tick for the hours since a weekly event.
func (p *weekProfile) chargeHoursSince(hour, usdPerHour float64) {
	p.slope -= usdPerHour * world.TickHours
	p.jumps[tickAtOrAfter(hour)] += usdPerHour * model.HoursPerWeek
}

// chargeHoursUntil charges each tick for the hours until a weekly event.
func (p *weekProfile) chargeHoursUntil(hour, usdPerHour float64) {
	p.slope += usdPerHour * world.TickHours
	p.jumps[tickAfter(hour)] -= usdPerHour * model.HoursPerWeek
}

// bestHour is the hour with the highest value. Of equal ones it takes the first from
// a given tick on.
func (p *weekProfile) bestHour(fromTick int) float64 {
	best, value, most := fromTick, 0.0, 0.0
	for i := 1; i < ticksPerWeek; i++ {
		tick := (fromTick + i) % ticksPerWeek
		value += p.slope + p.jumps[tick]
		if value > most+1e-3 {
			best, most = tick, value
		}
	}
	return float64(best) * world.TickHours
}

// bestStartHour is the start at which a timetable's connections suit its cargo best.
func (m *Proposal) bestStartHour(t *world.Timetable) float64 {
	m.week = weekProfile{}
	transshipmentHours := m.FlowClock.TransshipmentHours
	for i := range m.connecting {
		p := &m.connecting[i]
		rideHours := t.RideHours(int(p.first), int(p.legs))
		departure := t.Arrivals[p.first] + t.CallHours(int(p.first))
		// At these start hours, the cargo just makes its inbound or its onward connection.
		earliest := p.inbound.Hour + transshipmentHours - departure
		latest := p.onward.Hour - transshipmentHours - rideHours - departure
		if p.inbound.Exists {
			m.week.chargeHoursSince(earliest, m.FlowClock.CostPerHour*p.quantity)
		}
		if p.onward.Exists {
			m.week.chargeHoursUntil(latest, m.FlowClock.CostPerHour*p.quantity)
		}
		spareHours := p.allowedHours - rideHours - transshipmentHours
		switch {
		case !p.onward.Exists:
			latest = earliest + spareHours
		case !p.inbound.Exists:
			earliest = latest - spareHours
		default:
			// The two waits add up to the same between those hours, and to a week more outside.
			waitHours := world.HourOfWeek(latest - earliest)
			spareHours -= transshipmentHours + waitHours
			latest = earliest + waitHours
		}
		if spareHours >= 0 && spareHours < model.HoursPerWeek {
			m.week.addWindow(earliest, latest, p.valueUSD)
		}
	}
	return m.week.bestHour(m.Rng.IntN(ticksPerWeek))
}

// RefittedStartHour is bestStartHour for a new timetable of a route whose calls stay. The
// proposal must have no changes yet.
func (m *Proposal) RefittedStartHour(id int, t *world.Timetable) float64 {
	c := m.KeepCalls(id)
	m.pacer.begin(&m.Ships[c.Now.Class], &t.Course)
	m.gatherCargo(c, t)
	m.Changes = m.Changes[:0]
	return m.bestStartHour(t)
}
