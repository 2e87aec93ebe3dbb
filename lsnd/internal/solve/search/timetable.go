package search

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// tickHours is the unit of the timetables that the search makes: a quarter of an hour.
const tickHours = 0.25

// timetable is how a route is sailed where time counts. It never changes.
type timetable struct {
	model.Course
	// hours and avoid are by leg.
	hours     []float64
	avoid     []passage.Set
	startHour float64
	// arrivals has the start of each call, and last the start of the next round trip.
	// It counts from the start of the first call.
	arrivals  []float64
	callHours float64
	// steady is true while the hours are still those of one speed, shared out by distance.
	steady bool
}

// setHours fills in the legs' hours, and keeps them.
func (t *timetable) setHours(hours []float64) {
	t.hours, t.steady = hours, false
	t.arrivals = make([]float64, len(hours)+1)
	for i, h := range hours {
		t.arrivals[i+1] = t.arrivals[i] + t.callHours + h
	}
}

// rideHours runs from the departure at one call to the arrival some legs later.
func (t *timetable) rideHours(first, legs int) float64 {
	last, count := first+legs, len(t.hours)
	hours := -t.arrivals[first] - t.callHours
	if last > count {
		return hours + t.arrivals[count] + t.arrivals[last-count]
	}
	return hours + t.arrivals[last]
}

// legHoursTotal is the time between calls in one round trip.
func (t *timetable) legHoursTotal() float64 {
	return t.arrivals[len(t.hours)] - t.callHours*float64(len(t.hours))
}

// blankTimetable has no hours yet. It is nil if the ship cannot sail the ports so.
func blankTimetable(ship *model.Costing, ports []int, avoid []passage.Set) *timetable {
	course, sails := ship.Measure(ports, avoid)
	if !sails {
		return nil
	}
	return &timetable{Course: course, avoid: avoid, callHours: ship.Terms.CallHours}
}

// sailedRoute keeps a priced service exactly as it sails.
func (w *world) sailedRoute(s *model.Service, sailing model.Sailing) *route {
	r := &route{
		name:    s.Name,
		class:   w.ClassIndex(s.Kind, s.Capacity),
		ports:   model.PortsOf(s.Calls),
		options: []option{{ships: sailing.Ships, costUSD: sailing.CostUSD()}},
	}
	if !w.timed {
		return r
	}
	hours := make([]float64, len(s.Calls))
	for i, leg := range w.Timetable(s, sailing) {
		hours[i] = leg.Hours
	}
	voyage, _ := w.VoyageOf(s) // the service has been priced
	r.timetable = blankTimetable(voyage.Costing, r.ports, model.AvoidsOf(s.Calls))
	r.timetable.startHour = s.StartHour
	r.timetable.setHours(hours)
	r.timetable.steady = len(s.LegHours) == 0
	return r
}

// timedRoute prices a route on a timetable. It returns nil if a leg has too few hours.
func (w *world) timedRoute(outline *route, t *timetable, ships int) *route {
	costUSD := costOrInf(w.shipTypes[outline.class].SailByLeg(&t.Course, t.hours, ships))
	if math.IsInf(costUSD, 1) || (!t.steady && slices.Min(t.hours) <= 0) {
		return nil
	}
	return &route{
		name:      outline.name,
		class:     outline.class,
		ports:     outline.ports,
		options:   []option{{ships: ships, costUSD: costUSD}},
		timetable: t,
	}
}

// sailsAs reports whether two timetables of the same calls are the same.
func (t *timetable) sailsAs(other *timetable) bool {
	return t.startHour == other.startHour && slices.Equal(t.hours, other.hours) && slices.Equal(t.avoid, other.avoid)
}

// hourOfWeek wraps an hour into 0 to 168.
func hourOfWeek(hour float64) float64 {
	return hour - model.HoursPerWeek*math.Floor(hour/model.HoursPerWeek)
}

func floorToTick(hours float64) float64 { return math.Floor(hours/tickHours+1e-7) * tickHours }

func ceilToTick(hours float64) float64 { return math.Ceil(hours/tickHours-1e-7) * tickHours }
