package casefile

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/moment"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file puts the days, weekdays and local times of a pro forma on one clock.

func callTimeFields() []table.Field {
	clock := func(names ...string) table.Field {
		field := table.Field{Name: names[0]}
		for _, name := range names {
			field.Aliases = append(field.Aliases, name, name+" utc", name+" gmt", name+" local", name+" lt", name+" time")
		}
		return field
	}
	return []table.Field{
		clock("arrival", "eta", "arr", "etb"),
		clock("departure", "etd", "dep", "ets"),
		small(optional("arrival_day", "day", "eta day", "days", "transit days", "transit day", "day number")),
		small(optional("departure_day", "etd day")),
		{Name: "utc_offset", Aliases: []string{"time zone", "timezone", "utc", "gmt", "offset"}},
		// Our own timetable.csv has these too, and they follow from the others.
		{Name: "next_port"},
		{Name: "arrival_hour"},
		{Name: "departure_hour"},
	}
}

func hasArrival(t *table.Table, row table.Row) bool {
	return !table.IsBlank(t.Text(row, "arrival")) || !table.IsBlank(t.Text(row, "arrival_day"))
}

// callClocks reads the times of one table.
type callClocks struct {
	t *table.Table
	// saysUTC and saysLocal are what the arrivals' header says.
	saysUTC, saysLocal bool
	// hasAssumedZone is set once a time has been read without a stated zone.
	hasAssumedZone bool
}

func newCallClocks(t *table.Table) *callClocks {
	heading := table.HeadingOf(t.Header("arrival"))
	return &callClocks{t: t, saysUTC: heading.HasWord("utc", "gmt"), saysLocal: heading.HasWord("local", "lt")}
}

func (c *callClocks) tellZone() {
	const fix = "give each row's utc_offset if they are local, since legs between time zones change with it"
	switch {
	case !c.hasAssumedZone:
	case c.saysLocal:
		c.t.Warn(c.t.HeaderRow(), "arrival", "the times are read as local, in zones that are assumed from each port's longitude", "give each row's utc_offset to be exact")
	default:
		c.t.Warn(c.t.HeaderRow(), "arrival", "the times are read as UTC", fix)
	}
}

// visitsOf reads a service's calls. They are not whole if some lack a departure or a time of day.
func (c *callClocks) visitsOf(calls []stop, isClosed bool, longitudeOf func(stop) float64) (visits []visit, areWhole bool) {
	areWhole = true
	var days dayCount
	for i, call := range calls {
		arrival, isKnown := c.read(call.cell.in("arrival"), &days, math.NaN())
		if !isKnown {
			return nil, false
		}
		departure, hasDeparture := arrival, !table.IsBlank(c.t.Text(call.cell.row, "departure"))
		isLast := isClosed && i == len(calls)-1
		if hasDeparture && !isLast {
			if departure, isKnown = c.read(call.cell.in("departure"), &days, arrival.hour); !isKnown {
				return nil, false
			}
		} else if stayHours, hasStay := c.t.Number(call.cell.row, "call_hours"); hasStay {
			departure.hour, hasDeparture = arrival.hour+stayHours, true
		}
		areWhole = areWhole && arrival.HasClock && departure.HasClock && (hasDeparture || isLast)
		visits = append(visits, visit{c.inUTC(arrival, call, longitudeOf), c.inUTC(departure, call, longitudeOf)})
	}
	for i := range visits {
		if !c.followsOn(calls[i].cell, visits[:i+1], areWhole && (!isClosed || i < len(calls)-1)) {
			return nil, false
		}
	}
	return visits, areWhole
}

// followsOn logs a last visit that is out of order. One that lasts must take some time.
func (c *callClocks) followsOn(cell portCell, visits []visit, lasts bool) bool {
	last := visits[len(visits)-1]
	switch {
	case lasts && last.departureHour <= last.arrivalHour:
		cell.in("departure").problem("the call does not end after it begins", "correct its times")
	case len(visits) > 1 && last.arrivalHour < visits[len(visits)-2].departureHour:
		cell.in("arrival").problem("the ship arrives before it has left the call before", "correct the times, or give utc_offset if they are local")
	default:
		return true
	}
	return false
}

// localTime is a moment with its hours after some Monday 00:00, on the clock of its port.
type localTime struct {
	moment.Moment
	hour float64
}

// dayCount ties a service's numbered days to weekdays. Its first time settles them.
type dayCount struct {
	isSettled, hasDates bool
	// dayZero counts from a Monday.
	dayZero float64
}

// read takes an arrival, or with that arrival's hour a departure.
func (c *callClocks) read(cell portCell, days *dayCount, arrivalHour float64) (localTime, bool) {
	text := c.t.Text(cell.row, cell.field)
	m, isTime := moment.Parse(text)
	if !isTime && !table.IsBlank(text) {
		cell.problem(wording.Quote(text)+" is not a time", "write it as in Mon 06:00, 2027-01-04 06:00 or 4 Jan 2027 06:00")
		return localTime{}, false
	}
	if number, isGiven := c.t.Number(cell.row, cell.field+"_day"); isGiven && !m.HasDate {
		m.Day, m.HasDay = number, true
	}
	if !days.isSettled {
		*days = dayCount{isSettled: true, hasDates: m.HasDate}
		if m.HasWeekday && !m.HasDate {
			days.dayZero = float64(m.Weekday) - m.Day
		}
	}
	day, cause, fix := days.dayOf(m, arrivalHour)
	if cause != "" {
		cell.problem(cause, fix)
	}
	return localTime{m, day*model.HoursPerDay + m.ClockHours}, cause == ""
}

// dayOf counts from a Monday. A departure without a day is the first at such a time after the arrival.
func (d *dayCount) dayOf(m moment.Moment, arrivalHour float64) (day float64, cause, fix string) {
	const daysPerWeek = 7
	isOnWeekday := func(day float64) bool {
		return !m.HasWeekday || math.Mod(math.Floor(day)-float64(m.Weekday), daysPerWeek) == 0
	}
	switch {
	case m.HasDay && m.HasDate != d.hasDates:
		return 0, "the service has both dates and numbered days", "use one or the other"
	case m.HasDay && !isOnWeekday(d.dayZero+m.Day):
		const fix = "correct one of them; count the days on the calendar of each port"
		weekday := time.Weekday((int(math.Mod(d.dayZero+m.Day, daysPerWeek)) + daysPerWeek + 1) % daysPerWeek)
		return 0, fmt.Sprintf("this day is a %s, going by its date or by the service's first call", weekday), fix
	case m.HasDay:
		return d.dayZero + m.Day, "", ""
	case math.IsNaN(arrivalHour):
		return 0, "the call has no day, and a weekday does not say how many weeks a leg takes", "give dates, or a column named day that counts from the first call"
	}
	day = math.Floor(arrivalHour / model.HoursPerDay)
	for !isOnWeekday(day) || (m.HasClock && day*model.HoursPerDay+m.ClockHours < arrivalHour) {
		day++
	}
	return day, "", ""
}

func (c *callClocks) inUTC(at localTime, call stop, longitudeOf func(stop) float64) float64 {
	const degreesPerHour = 15
	stated := c.t.Text(call.cell.row, "utc_offset")
	offsetHours, isOffset := moment.ParseOffset(cmp.Or(stated, "0"))
	switch {
	case !at.HasClock:
		return at.hour
	case at.HasOffset:
		return at.hour - at.OffsetHours
	case c.saysUTC:
		return at.hour
	case !isOffset:
		call.cell.in("utc_offset").problem(wording.Quote(stated)+" is no offset from UTC", "write it as in +8 or -03:30")
	case stated == "" && c.t.Header("utc_offset") != "":
		call.cell.in("utc_offset").problem("the offset is missing", "give one for each call")
	case stated == "" && c.saysLocal && math.IsNaN(longitudeOf(call)):
		call.cell.problem("the time zone of "+call.text+" is not known", "add a column named utc_offset")
	case stated == "" && c.saysLocal:
		c.hasAssumedZone, offsetHours = true, math.Round(longitudeOf(call)/degreesPerHour)
	case stated == "":
		c.hasAssumedZone = true
	}
	return at.hour - offsetHours
}
