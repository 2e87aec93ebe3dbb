package world

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// TickHours is the unit of the timetables that the search makes: a quarter of an hour.
const TickHours = 0.25

// Timetable is how a route is sailed where time counts. It never changes.
type Timetable struct {
	model.Course
	// Hours and avoid are by leg.
	Hours     []float64
	Avoid     []passage.Set
	StartHour float64
	// Arrivals has the start of each call, and last the start of the next round trip.
	// It counts from the start of the first call.
	Arrivals []float64
	// steady is true while the hours are still those of one speed, shared out by distance.
	steady bool
}

// SetHours fills in the legs' hours, and keeps them.
func (t *Timetable) SetHours(hours []float64) {
	t.Hours, t.steady = hours, false
	t.Arrivals = make([]float64, len(hours)+1)
	for i, h := range hours {
		t.Arrivals[i+1] = t.Arrivals[i] + t.CallHours(i) + h
	}
}

// RideHours runs from the departure at one call to the arrival some legs later.
func (t *Timetable) RideHours(first, legs int) float64 {
	last, count := first+legs, len(t.Hours)
	hours := -t.Arrivals[first] - t.CallHours(first)
	if last > count {
		return hours + t.Arrivals[count] + t.Arrivals[last-count]
	}
	return hours + t.Arrivals[last]
}

// LegHoursTotal is the time between calls in one round trip.
func (t *Timetable) LegHoursTotal() float64 {
	return t.Arrivals[len(t.Hours)] - t.PortHours
}

// BlankTimetable has no leg hours yet. It is nil if the ship cannot sail the route so.
func BlankTimetable(ship *model.Costing, r *Route, avoid []passage.Set) *Timetable {
	course, sails := ship.Measure(r.Ports, avoid, r.CallHours)
	if !sails {
		return nil
	}
	return &Timetable{Course: course, Avoid: avoid}
}

// SailedRoute keeps a priced service exactly as it sails.
func (w *World) SailedRoute(s *model.Service, sailing model.Sailing) *Route {
	r := &Route{
		Name:      s.Name,
		Class:     w.FleetClassOf(s),
		Ports:     model.PortsOf(s.Calls),
		CallHours: s.CallHours,
		Options:   []option{{Ships: sailing.Ships, costUSD: sailing.CostUSD()}},
	}
	if !w.Timed {
		return r
	}
	hours := make([]float64, len(s.Calls))
	for i, leg := range w.Timetable(s, sailing) {
		hours[i] = leg.Hours
	}
	voyage, _ := w.VoyageOf(s) // the service has been priced
	r.Timetable = BlankTimetable(voyage.Costing, r, model.AvoidsOf(s.Calls))
	r.Timetable.StartHour = s.StartHour
	r.Timetable.SetHours(hours)
	r.Timetable.steady = len(s.LegHours) == 0
	return r
}

// TimedRoute prices a route on a timetable. It returns nil if a leg has too few hours.
func (w *World) TimedRoute(outline *Route, t *Timetable, ships int) *Route {
	costUSD := CostOrInf(w.Ships[outline.Class].SailByLeg(&t.Course, t.Hours, ships))
	if math.IsInf(costUSD, 1) || (!t.steady && slices.Min(t.Hours) <= 0) {
		return nil
	}
	timed := outline.Outline()
	timed.Options, timed.Timetable = []option{{Ships: ships, costUSD: costUSD}}, t
	return timed
}

// SailsAs reports whether two timetables of the same calls are the same.
func (t *Timetable) SailsAs(other *Timetable) bool {
	sameTimes := t.StartHour == other.StartHour && slices.Equal(t.Hours, other.Hours) && slices.Equal(t.Arrivals, other.Arrivals)
	return sameTimes && slices.Equal(t.Avoid, other.Avoid)
}

// HourOfWeek wraps an hour into 0 to 168.
func HourOfWeek(hour float64) float64 {
	return hour - model.HoursPerWeek*math.Floor(hour/model.HoursPerWeek)
}

// FloorToTick rounds down, unless a tick is only just missed.
func FloorToTick(hours float64) float64 { return math.Floor(hours/TickHours+1e-7) * TickHours }

// CeilToTick rounds up, unless a tick is only just passed.
func CeilToTick(hours float64) float64 { return math.Ceil(hours/TickHours-1e-7) * TickHours }
