package search

import (
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// The old route has 108 h for each leg of 600 nm, and 216 h for the way back.
func TestRidesBecomeDeadlinesOnTheNewCalls(t *testing.T) {
	c := caseOnALine(3, 0, 600, 1200, 900)
	c.Params.Clock = clocks["limits"]
	c.Demands = []model.Demand{{Origin: 0, Destination: 2, MaxTransitDays: 9}}
	m := &proposal{rng: rand.New(rand.NewPCG(0, 0))}
	m.world = geographies{}.newWorld(c, brief{})
	given := service("old", 500, 0, 1, 2)
	given.Ships = 3
	old := m.sailedRoute(&given, priced(t, c, []model.Service{given}).Sailings[0])

	m.guide = &guide{}
	m.guide.Price = [][]float64{{0, 0, 0}}
	m.Rides = [][]flow.Ride{{
		{First: 0, Legs: 2, Quantity: 10, Margin: 100, SpareHours: 5},
		{First: 1, Legs: 1, Quantity: 10, Margin: 100}, // from a port that is dropped
		{First: 2, Legs: 7, Quantity: 10, Margin: 100}, // two laps too many
	}}
	m.changes = []change{{id: 0, was: old, now: m.outline(0, []int{2, 0, 3})}}
	blank := blankTimetable(m.shipTypes[0].Costing, m.changes[0].now.ports, make([]passage.Set, 3))
	m.pacer.begin(&m.shipTypes[0], &blank.Course)
	m.gatherCargo(&m.changes[0], blank)

	got := m.pacer.deadlines
	if len(got) != 1 || got[0].first != 1 || got[0].legs != 2 || got[0].maxHours != 108+108+5 {
		t.Errorf("deadlines %+v", got)
	}
}
