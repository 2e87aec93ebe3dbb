package casefile

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file turns the arrivals and departures of a schedule into a service's timetable.

// visit is a call's times, in hours after some Monday 00:00 UTC.
type visit struct{ arrivalHour, departureHour float64 }

// setTimetable takes the visits of one round trip, and the time at which the next begins.
func setTimetable(s *model.Service, visits []visit, nextRoundHour float64) {
	// Times are given to the minute, or to the second.
	const perHour = 3600
	rounded := func(hours float64) float64 { return math.Round(hours*perHour) / perHour }
	s.StartHour = rounded(visits[0].arrivalHour - model.HoursPerWeek*math.Floor(visits[0].arrivalHour/model.HoursPerWeek))
	s.Knots, s.CallHours, s.LegHours = 0, nil, nil
	for i, one := range visits {
		nextHour := nextRoundHour
		if i+1 < len(visits) {
			nextHour = visits[i+1].arrivalHour
		}
		s.CallHours = append(s.CallHours, rounded(one.departureHour-one.arrivalHour))
		s.LegHours = append(s.LegHours, rounded(nextHour-one.departureHour))
	}
}

// readCallTimes gives a listing the timetable that its rows have, if any. Rows at one port in a
// row, such as its terminals, become one call.
func (r *NetworkReader) readCallTimes(l *listing, clocks *callClocks) {
	t := l.home.table
	calls := slices.DeleteFunc(slices.Clone(l.stops), func(one stop) bool {
		_, isLandmark := findLandmark(one.text, r.ports)
		return isLandmark
	})
	isClosed := len(calls) > 2 && r.isSamePort(calls[0], calls[len(calls)-1])
	hasArrivals := slices.ContainsFunc(calls, func(call stop) bool { return hasArrival(t, call.cell.row) })
	if !hasArrivals {
		l.CallHours, l.LegHours = hoursByCall(calls, isClosed, "call_hours"), hoursByCall(calls, isClosed, "leg_hours")
		return
	}
	errorsBefore := r.Log.Errors()
	visits, areWhole := clocks.visitsOf(calls, isClosed, r.longitudeOf)
	if r.Log.Errors() > errorsBefore {
		return
	}
	nextRoundHour, isWeekly := closeRound(l, calls[len(calls)-1].cell, visits, isClosed)
	if !isWeekly {
		return
	}
	if !areWhole {
		cause := fmt.Sprintf("service %s lacks times of day or departures, so its days give only the number of its ships", l.Name)
		t.Warn(l.home.row, "arrival", cause, "give each call's ETA and ETD, as in Mon 06:00, to keep its timetable")
		return
	}
	if isClosed {
		calls, visits = calls[:len(calls)-1], visits[:len(visits)-1]
	}
	setTimetable(&l.Service, r.joinTerminals(l, calls, visits), nextRoundHour)
}

// joinTerminals makes one call of those that follow each other at one port.
func (r *NetworkReader) joinTerminals(l *listing, calls []stop, visits []visit) (joined []visit) {
	for i, call := range calls {
		if i == 0 || !r.isSamePort(calls[i-1], call) {
			joined = append(joined, visits[i])
			continue
		}
		joined[len(joined)-1].departureHour = visits[i].departureHour
		l.stops = slices.DeleteFunc(l.stops, func(one stop) bool { return one.cell.row.Number == call.cell.row.Number })
	}
	return joined
}

func (r *NetworkReader) isSamePort(a, b stop) bool {
	first, knowsFirst := r.ports.Find(withoutAvoidNote(a.text))
	second, knowsSecond := r.ports.Find(withoutAvoidNote(b.text))
	return a.text == b.text || (knowsFirst && knowsSecond && first == second)
}

// longitudeOf is NaN for a port without a position, and 0 for an unknown one, which has its own error.
func (r *NetworkReader) longitudeOf(call stop) float64 {
	port, isKnown := r.ports.Find(withoutAvoidNote(call.text))
	switch {
	case !isKnown:
		return 0
	case !r.Case.Ports[port].HasPosition:
		return math.NaN()
	}
	return r.Case.Ports[port].LonDeg
}

// closeRound finds when the next round trip begins, and gives the service its ships.
func closeRound(l *listing, last portCell, visits []visit, isClosed bool) (nextRoundHour float64, isWeekly bool) {
	firstHour, end := visits[0].arrivalHour, visits[len(visits)-1]
	homewardHours, hasHomewardLeg := last.table.Number(last.row, "leg_hours")
	switch {
	case isClosed:
		nextRoundHour = end.arrivalHour
	case l.Ships > 0:
		nextRoundHour = firstHour + model.HoursPerWeek*float64(l.Ships)
	case hasHomewardLeg:
		nextRoundHour = end.departureHour + homewardHours
	default:
		last.problem("service "+l.Name+" does not say when it is back at its first port", "add a last row for that port, or a column named ships")
		return 0, false
	}
	// Our own timetable.csv rounds its times to the minute.
	const slackHours = 1.0 / 60
	ships := math.Round((nextRoundHour - firstHour) / model.HoursPerWeek)
	days := (nextRoundHour - firstHour) / model.HoursPerDay
	switch {
	case ships < 1 || math.Abs(nextRoundHour-firstHour-ships*model.HoursPerWeek) > slackHours:
		last.in("arrival").problem(fmt.Sprintf("the round trip of service %s takes %.4g days, and a weekly service needs whole weeks", l.Name, days),
			"end it on the weekday and at the time at which it begins")
		return 0, false
	case l.Ships > 0 && float64(l.Ships) != ships:
		l.home.in("ships").problem(fmt.Sprintf("service %s has %d ships, and its round trip of %.0f days takes %.0f", l.Name, l.Ships, days, ships), "correct one of them")
		return 0, false
	}
	l.Ships = int(ships)
	return firstHour + ships*model.HoursPerWeek, true
}

// hoursByCall is nil if no call has a time in the field.
func hoursByCall(calls []stop, isClosed bool, field string) []float64 {
	if isClosed {
		calls = calls[:len(calls)-1]
	}
	isBlank := func(call stop) bool { return table.IsBlank(call.cell.table.Text(call.cell.row, field)) }
	if !slices.ContainsFunc(calls, func(call stop) bool { return !isBlank(call) }) {
		return nil
	}
	return lists.Map(calls, func(call stop) float64 {
		if isBlank(call) {
			call.cell.in(field).problem("the time is missing", "give one for each of the service's calls, or for none")
		}
		return call.cell.table.NumberOr(call.cell.row, field, 0)
	})
}
