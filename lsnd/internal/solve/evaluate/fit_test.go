package evaluate_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/coast"
)

// shuttleCase has two ports 600 nm apart, and ships of 500 FFE that lift 10 FFE an hour and make at most 20 kn.
func shuttleCase(ffePerWeek, rateUSD float64) *model.Case {
	c := coast.Line(10, 0, 600)
	c.Params.Operations.LimitsLifts, c.Classes[0].TEUPerHour = true, 20
	c.Demands = []model.Demand{{Destination: 1, Quantity: ffePerWeek, RateUSD: rateUSD}}
	return c
}

func TestACallGetsTheHoursThatItsLiftsNeed(t *testing.T) {
	c := shuttleCase(123, 2000)
	c.Ports[1].TEUPerHour.Value = 10
	o := coast.Priced(t, c, []model.Service{coast.Service("S", 500, 0, 1)})
	if want := []float64{6 + 12.3, 6 + 24.6}; !slices.Equal(o.Services[0].CallHours, want) || o.Served() < 1-1e-9 {
		t.Errorf("the calls take %v h and serve %v, want %v", o.Services[0].CallHours, o.Served(), want)
	}
}

// One ship has 168 h, less 60 h at sea and 12 h of berthing. That leaves 96 h, for 480 FFE on and off.
func TestFittedCallsStayWithinTheTimeOfFixedShips(t *testing.T) {
	s := coast.Service("S", 500, 0, 1)
	s.Ships = 1
	o := coast.Priced(t, shuttleCase(500, 20_000), []model.Service{s})
	if o.Sailings[0].Ships != 1 || math.Abs(o.Carried-480) > 1 {
		t.Errorf("%d ships carry %v FFE in calls of %v h", o.Sailings[0].Ships, o.Carried, o.Services[0].CallHours)
	}
}

func TestFittedCallsAreAboutTheBestOfAllHours(t *testing.T) {
	for _, rateUSD := range []float64{60, 150, 400, 2000} {
		c, s := shuttleCase(500, rateUSD), coast.Service("S", 500, 0, 1)
		fitted, bestUSD := coast.Priced(t, c, []model.Service{s}), math.Inf(-1)
		for hours := 6.0; hours <= 56; hours += 0.5 {
			s.CallHours = []float64{hours, hours}
			bestUSD = max(bestUSD, coast.Priced(t, c, []model.Service{s}).ProfitUSD())
		}
		// A fit keeps a moment of each call in hand, in which a tenth of an FFE is lifted.
		if fitted.ProfitUSD() < bestUSD-rateUSD/5 {
			t.Errorf("at %v USD, calls of %v h earn %v, and the best %v", rateUSD, fitted.Services[0].CallHours, fitted.ProfitUSD(), bestUSD)
		}
	}
}

func TestFittedCallsKeepANetworkWithinItsFleet(t *testing.T) {
	c := shuttleCase(500, 20_000)
	c.Classes[0].Available = 1
	if o := coast.Priced(t, c, []model.Service{coast.Service("S", 500, 0, 1)}); !o.WithinFleet || o.Carried < 479 {
		t.Errorf("%d ships carry %v FFE", o.Sailings[0].Ships, o.Carried)
	}
}
