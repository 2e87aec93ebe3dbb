package lsnd

import (
	"math"
	"time"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/view/frame"
)

const (
	timetableNote   = "Every service repeats weekly. Times are UTC, and day 0 is the day on which a ship reaches the first port."
	transitDaysNote = "The fastest transit from each row's port to each column's, whether or not the ships have room."
)

// Timetable is each service's weekly schedule, with a row for each call, in the order
// of Legs.
//
//   - arrival_utc and departure_utc are a weekday and a time, such as "Tue 14:30".
//   - arrival_day and departure_day are the calendar days of the voyage. Day 0 is the
//     one on which the first call begins.
//   - next_port, speed_knots and leg_hours are those of the leg that leaves.
//   - arrival_hour and departure_hour are the same times unrounded, in hours from
//     Monday 00:00 UTC of the first call's week.
func (r *Result) Timetable() dataframe.DataFrame {
	arrival := func(l flow.Leg) float64 { return r.sailed(l).ArrivalHour }
	departure := func(l flow.Leg) float64 { return r.sailed(l).DepartureHour }
	voyageDay := func(l flow.Leg, hour float64) int {
		firstCall := flow.Leg{Service: l.Service}
		return calendarDay(hour) - calendarDay(arrival(firstCall))
	}
	return frame.From(table.Build("", r.allLegs()).
		Text("service", r.serviceOf).
		Text("port", r.portBefore).
		Count("arrival_day", func(l flow.Leg) int { return voyageDay(l, arrival(l)) }).
		Text("arrival_utc", func(l flow.Leg) string { return weekdayAndTime(arrival(l)) }).
		Count("departure_day", func(l flow.Leg) int { return voyageDay(l, departure(l)) }).
		Text("departure_utc", func(l flow.Leg) string { return weekdayAndTime(departure(l)) }).
		Text("next_port", r.portAfter).
		Number("speed_knots", func(l flow.Leg) float64 { return r.sailed(l).Knots }).
		Number("leg_hours", func(l flow.Leg) float64 { return r.sailed(l).Hours }).
		Number("arrival_hour", arrival).
		Number("departure_hour", departure).Grid)
}

// wholeMinutes is what both the day and the time are read from, so that they agree
// just before midnight.
func wholeMinutes(hours float64) int { return int(math.Round(60 * hours)) }

func calendarDay(hour float64) int { return wholeMinutes(hour) / (60 * model.HoursPerDay) }

// weekdayAndTime writes an hour that counts from Monday 00:00.
func weekdayAndTime(hour float64) string {
	monday := time.Date(2001, time.January, 1, 0, 0, 0, 0, time.UTC)
	minuteOfWeek := wholeMinutes(hour) % (60 * model.HoursPerWeek)
	return monday.Add(time.Duration(minuteOfWeek) * time.Minute).Format("Mon 15:04")
}

// TransitDays is the port-to-port table: the days of the fastest transit that the
// network offers on the case's clock, whether or not its ships have room or there is
// demand. The first column is the origin, and the others are the destinations. It has
// the ports that are called at, and a cell is empty where no path leads.
func (r *Result) TransitDays() dataframe.DataFrame {
	c := r.c.data
	hours, ports := r.outcome.FastestHours(c), r.portsCalledAt()
	rows := table.Build("", ports).Text("origin", func(origin int) string { return c.Ports[origin].Name })
	for _, destination := range ports {
		rows.Number(c.Ports[destination].Name, func(origin int) float64 {
			if origin == destination {
				return math.NaN()
			}
			return days(hours[origin][destination])
		})
	}
	return frame.From(rows.Grid)
}

// portsCalledAt are in the case's order.
func (r *Result) portsCalledAt() (ports []int) {
	called := make([]bool, len(r.c.data.Ports))
	for _, s := range r.outcome.Services {
		for _, call := range s.Calls {
			called[call.Port] = true
		}
	}
	for port := range called {
		if called[port] {
			ports = append(ports, port)
		}
	}
	return ports
}
