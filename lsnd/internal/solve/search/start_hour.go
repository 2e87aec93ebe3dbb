package search

import "linerlab/lsnd/internal/model"

const ticksPerWeek = int(model.HoursPerWeek / tickHours)

// weekProfile is a value for each tick of the week, built up from windows and slopes.
// Only differences between ticks mean anything.
type weekProfile struct {
	// jumps has the change from the tick before, apart from slope.
	jumps [ticksPerWeek]float64
	slope float64
}

func tickAtOrAfter(hour float64) int {
	return int(ceilToTick(hourOfWeek(hour))/tickHours) % ticksPerWeek
}

func tickAfter(hour float64) int {
	return (int(floorToTick(hourOfWeek(hour))/tickHours) + 1) % ticksPerWeek
}

// addWindow adds a value to the ticks from one hour to another, less than a week later.
func (p *weekProfile) addWindow(from, to, value float64) {
	p.jumps[tickAtOrAfter(from)] += value
	p.jumps[tickAfter(to)] -= value
}

// chargeHoursSince charges each tick for the hours since a weekly event.
func (p *weekProfile) chargeHoursSince(hour, usdPerHour float64) {
	p.slope -= usdPerHour * tickHours
	p.jumps[tickAtOrAfter(hour)] += usdPerHour * model.HoursPerWeek
}

// chargeHoursUntil charges each tick for the hours until a weekly event.
func (p *weekProfile) chargeHoursUntil(hour, usdPerHour float64) {
	p.slope += usdPerHour * tickHours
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
	return float64(best) * tickHours
}

// bestStartHour is the start at which a timetable's connections suit its cargo best.
func (m *proposal) bestStartHour(t *timetable) float64 {
	m.week = weekProfile{}
	transshipmentHours := m.clock.TransshipmentHours
	for i := range m.connecting {
		p := &m.connecting[i]
		rideHours := t.rideHours(int(p.first), int(p.legs))
		departure := t.arrivals[p.first] + t.callHours
		// At these start hours, the cargo just makes its inbound or its onward connection.
		earliest := p.inbound.Hour + transshipmentHours - departure
		latest := p.onward.Hour - transshipmentHours - rideHours - departure
		if p.inbound.Exists {
			m.week.chargeHoursSince(earliest, m.clock.CostPerHour*p.quantity)
		}
		if p.onward.Exists {
			m.week.chargeHoursUntil(latest, m.clock.CostPerHour*p.quantity)
		}
		spareHours := p.allowedHours - rideHours - transshipmentHours
		switch {
		case !p.onward.Exists:
			latest = earliest + spareHours
		case !p.inbound.Exists:
			earliest = latest - spareHours
		default:
			// The two waits add up to the same between those hours, and to a week more outside.
			waitHours := hourOfWeek(latest - earliest)
			spareHours -= transshipmentHours + waitHours
			latest = earliest + waitHours
		}
		if spareHours >= 0 && spareHours < model.HoursPerWeek {
			m.week.addWindow(earliest, latest, p.valueUSD)
		}
	}
	return m.week.bestHour(m.rng.IntN(ticksPerWeek))
}

// refittedStartHour is bestStartHour for a new timetable of a route whose calls stay. The
// proposal must have no changes yet.
func (m *proposal) refittedStartHour(id int, t *timetable) float64 {
	c := m.keepCalls(id)
	m.pacer.begin(&m.shipTypes[c.now.class], &t.Course)
	m.gatherCargo(c, t)
	m.changes = m.changes[:0]
	return m.bestStartHour(t)
}
