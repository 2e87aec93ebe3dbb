package timing

import (
	"math/rand/v2"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// The old route has 108 h for each leg of 600 nm, and 216 h for the way back.
func TestRidesBecomeDeadlinesOnTheNewCalls(t *testing.T) {
	c := coast.Line(3, 0, 600, 1200, 900)
	c.Params.Clock = coast.Clocks["limits"]
	c.Demands = []model.Demand{{Origin: 0, Destination: 2, MaxTransitDays: 9}}
	m := &Proposal{Rng: rand.New(rand.NewPCG(0, 0))}
	m.World = world.Geographies{}.NewWorld(c, world.Brief{})
	given := coast.Service("old", 500, 0, 1, 2)
	given.Ships = 3
	old := m.SailedRoute(&given, coast.Priced(t, c, []model.Service{given}).Sailings[0])

	m.Guide = &world.Guide{}
	m.Guide.Price = [][]float64{{0, 0, 0}}
	m.Rides = [][]flow.Ride{{
		{First: 0, Legs: 2, Quantity: 10, Margin: 100, SpareHours: 5},
		{First: 1, Legs: 1, Quantity: 10, Margin: 100}, // from a port that is dropped
		{First: 2, Legs: 7, Quantity: 10, Margin: 100}, // two laps too many
	}}
	m.Changes = []world.Change{{ID: 0, Was: old, Now: m.Drafted(0, []int{2, 0, 3})}}
	blank := world.BlankTimetable(m.Ships[0].Costing, m.Changes[0].Now, make([]passage.Set, 3))
	m.pacer.begin(&m.Ships[0], &blank.Course)
	m.gatherCargo(&m.Changes[0], blank)

	got := m.pacer.deadlines
	if len(got) != 1 || got[0].first != 1 || got[0].legs != 2 || got[0].maxHours != 108+108+5 {
		t.Errorf("deadlines %+v", got)
	}
}
