package explain

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

var noRate = math.NaN()

func rejectionsOf(t *testing.T, c *model.Case, services ...model.Service) []Rejection {
	t.Helper()
	rejections, err := Rejections(c, priced(t, c, services...))
	if err != nil {
		t.Fatal(err)
	}
	return rejections
}

func wantRejections(t *testing.T, got []Rejection, want ...Rejection) {
	t.Helper()
	agree := func(a, b Rejection) bool {
		hasSameFigures := near(a.Quantity, b.Quantity) && near(a.NeededUSD, b.NeededUSD)
		hasSameCulprits := slices.Equal(a.Ports, b.Ports) && slices.Equal(a.FullLegs, b.FullLegs)
		return a.Demand == b.Demand && a.Cause == b.Cause && hasSameFigures && hasSameCulprits
	}
	if !slices.EqualFunc(got, want, agree) {
		t.Errorf("the rejections are\n%+v\nwant\n%+v", got, want)
	}
}

var firstLeg = []flow.Leg{{Service: 0, Call: 0}}

func TestPortsOutOfReach(t *testing.T) {
	c := smallCase(cargo(portA, portE, 10, 900), cargo(portC, portD, 20, 900), cargo(portA, portB, 30, 900), cargo(portA, portC, 0, 900))
	c.Ports[portE].Closed = true
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB, portE)),
		Rejection{Demand: 0, Quantity: 10, Cause: PortClosed, Ports: []int{portE}, NeededUSD: noRate},
		Rejection{Demand: 1, Quantity: 20, Cause: PortNotCalled, Ports: []int{portC, portD}, NeededUSD: noRate})
}

func TestServicesThatNeverMeetOfferNoPath(t *testing.T) {
	c := smallCase(cargo(portA, portC, 10, 900))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB), loop("", portC, portD)),
		Rejection{Quantity: 10, Cause: NoPath, NeededUSD: noRate})
}

func TestTooSlow(t *testing.T) {
	c := smallCase(cargo(portA, portC, 10, 900), cargo(portA, portC, 20, 900))
	c.Params.Clock.Transit = model.TransitLimits
	c.Demands[0].MaxTransitDays, c.Demands[1].MaxTransitDays = 6.9, 7
	got := rejectionsOf(t, c, loop("", portA, portB), loop("", portB, portC))
	wantRejections(t, got, Rejection{Quantity: 10, Cause: TooSlow, NeededUSD: noRate})
	if !near(got[0].FastestHours, 60+48+60) {
		t.Errorf("the fastest transit takes %v hours", got[0].FastestHours)
	}
}

func TestRateBelowHandlingAndTime(t *testing.T) {
	c := smallCase(cargo(portA, portC, 10, 150))
	c.Params.Clock.ValueUSDPerDay, c.Params.RejectionUSD = 10, 25
	got := rejectionsOf(t, c, loop("", portA, portB), loop("", portB, portC))
	const handlingUSD, timeUSD = 50 + 40 + 50, 7 * 10
	wantRejections(t, got, Rejection{Quantity: 10, Cause: RateBelowHandling, NeededUSD: handlingUSD + timeUSD - 25})
	if !near(got[0].HandlingUSD, handlingUSD) || !near(got[0].TimeUSD, timeUSD) {
		t.Errorf("handling costs %v and time %v", got[0].HandlingUSD, got[0].TimeUSD)
	}
}

func TestEachDemandMustOutbidTheNextOnAFullLeg(t *testing.T) {
	c := smallCase(cargo(portA, portB, 40, 900), cargo(portA, portB, 100, 500), cargo(portA, portB, 10, 300), cargo(portA, portB, 10, 60))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB)),
		// This one sets the leg's price itself, but gets more room only by beating the first.
		Rejection{Demand: 1, Quantity: 40, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: 900},
		Rejection{Demand: 2, Quantity: 10, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: 500},
		// Covering its handling would not be enough.
		Rejection{Demand: 3, Quantity: 10, Cause: RateBelowHandling, NeededUSD: 500})
}

func TestCargoThatFillsTwoLegsMustBeOutbidOnEither(t *testing.T) {
	// The two legs' prices add up to the margin of 800, so at least one of them is too low.
	c := smallCase(cargo(portA, portC, 150, 900), cargo(portA, portB, 10, 200), cargo(portB, portC, 10, 200))
	got := rejectionsOf(t, c, loop("", portA, portB, portC))
	// It pays its handling and that margin, less what the other newcomer earns on the other leg.
	const neededUSD = 100 + 800 - 100
	wantRejections(t, got[1:],
		Rejection{Demand: 1, Quantity: 10, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: neededUSD},
		Rejection{Demand: 2, Quantity: 10, Cause: NoRoom, FullLegs: []flow.Leg{{Service: 0, Call: 1}}, NeededUSD: neededUSD})
}

func TestNoRateHelpsADemandThatFillsTheShipsByItself(t *testing.T) {
	c := smallCase(cargo(portA, portB, 130, 900))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB)),
		Rejection{Quantity: 30, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: noRate})
}

func TestADearerPathWithRoomSetsTheRate(t *testing.T) {
	c := smallCase(cargo(portA, portB, 130, 120))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB), loop("", portA, portC), loop("", portC, portB)),
		Rejection{Quantity: 30, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: 50 + 40 + 50})
}

func TestThePenaltyOnCargoThatMustBeCarriedIsNoRate(t *testing.T) {
	c := smallCase(cargo(portA, portB, 130, 0), cargo(portA, portB, 10, 900),
		cargo(portB, portA, 70, 0), cargo(portB, portA, 30, 500), cargo(portB, portA, 10, 300))
	c.Demands[0].MustCarry, c.Demands[2].MustCarry = true, true
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB)),
		Rejection{Demand: 0, Quantity: 30, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: noRate},
		Rejection{Demand: 1, Quantity: 10, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: noRate},
		Rejection{Demand: 4, Quantity: 10, Cause: NoRoom, FullLegs: []flow.Leg{{Service: 0, Call: 1}}, NeededUSD: 500})
}

// TestNeededRatesAreTrue changes each rejected demand's rate, and evaluates the network again.
func TestNeededRatesAreTrue(t *testing.T) {
	causes := map[Cause]int{}
	// In these two, must-carry cargo makes the line search take steps of millions.
	seeds := []uint64{951, 9931}
	for seed := range uint64(500) {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		c, services := randomCase(seed)
		carried := priced(t, c, services...).Routing.Carried
		for _, r := range rejectionsOf(t, c, services...) {
			causes[r.Cause]++
			getsMoreAt := func(rateUSD float64) bool {
				changed := c.Clone()
				changed.Demands[r.Demand].RateUSD = rateUSD
				return priced(t, changed, services...).Routing.Carried[r.Demand] > carried[r.Demand]+1e-3
			}
			// The routing's noise is a share of each gain, so must-carry cargo makes it larger.
			stepUSD := 0.01
			if c.HasMustCarry() {
				stepUSD = 0.05
			}
			switch {
			case c.Demands[r.Demand].MustCarry:
				if r.Cause == RateBelowHandling || !math.IsNaN(r.NeededUSD) {
					t.Errorf("seed %d: the rate is blamed for %+v, which must be carried", seed, r)
				}
			case math.IsNaN(r.NeededUSD) && getsMoreAt(50_000):
				t.Errorf("seed %d: a high rate does help %+v", seed, r)
			case math.IsNaN(r.NeededUSD):
			case !getsMoreAt(r.NeededUSD + stepUSD):
				t.Errorf("seed %d: a little more is not enough for %+v", seed, r)
			case getsMoreAt(r.NeededUSD - stepUSD):
				t.Errorf("seed %d: a little less is enough for %+v", seed, r)
			}
		}
	}
	for _, cause := range []Cause{PortNotCalled, NoPath, TooSlow, RateBelowHandling, NoRoom} {
		if causes[cause] < 20 {
			t.Errorf("only %d rejections have the cause %q", causes[cause], cause)
		}
	}
}

func TestAHundredthOfABoxAndACentCount(t *testing.T) {
	c := smallCase(cargo(portA, portB, 100.01, 100.01), cargo(portC, portD, 1e4, 900))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB))[:1],
		Rejection{Quantity: 0.01, Cause: NoRoom, FullLegs: firstLeg, NeededUSD: noRate})
}

func TestTheDearestFullLegComesFirst(t *testing.T) {
	// The two legs' prices are the margins of the cargo that overfills them, 400 and 800.
	c := smallCase(cargo(portA, portB, 150, 500), cargo(portB, portC, 150, 900), cargo(portA, portC, 10, 200))
	wantRejections(t, rejectionsOf(t, c, loop("", portA, portB, portC))[2:],
		Rejection{Demand: 2, Quantity: 10, Cause: NoRoom, FullLegs: []flow.Leg{{Call: 1}, {Call: 0}}, NeededUSD: 100 + 400 + 800})
}

func TestHandlingIsThatOfEachPortOnThePath(t *testing.T) {
	c := smallCase(cargo(portA, portC, 10, 20))
	c.Ports[portA].TransshipmentUSD, c.Ports[portC].HandlingUSD = 10, 70
	if got := rejectionsOf(t, c, loop("", portA, portB), loop("", portB, portC))[0]; !near(got.HandlingUSD, 50+40+70) {
		t.Errorf("handling costs %v", got.HandlingUSD)
	}
}
