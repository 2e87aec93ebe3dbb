package flow

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// The relay can be checked on paper. A trunk for 10 sails between ports 0 and 1, and a spoke for
// 20 between 1 and 2. The trunk is full: it takes all 4 for port 2, and 6 of the 30 for port 1.
// Its first leg's price is the margin of that cargo. Port 2 is 30 + 24 + 20 hours away, so the
// last demand is 2 hours late.
var (
	relay = []Service{
		{Capacity: 10, Calls: []Call{{Port: 0, MoveCost: 1, Hours: 30}, {Port: 1, MoveCost: 2, Hours: 30}}},
		{Capacity: 20, Calls: []Call{{Port: 1, MoveCost: 4, DepartureHour: 60, Hours: 20}, {Port: 2, MoveCost: 8, Hours: 20}}},
	}
	relayDemands = []Demand{
		{Destination: 1, Quantity: 30, Gain: 100, LimitHours: 35},
		{Destination: 2, Quantity: 4, Gain: 200, LimitHours: 80},
	}
	lateDemand = Demand{Destination: 2, Quantity: 3, Gain: 300, LimitHours: 72}
)

const (
	relayPrice      = 100 - 1 - 2
	relayOnwardCost = 1 + 2 + 4 + 8
	relayGain       = 6*relayPrice + 4*(200-relayOnwardCost)
)

func routed(t *testing.T, demands []Demand, network []Service, clock Clock) *Solver {
	t.Helper()
	s := NewSolver(3, demands, clock, Boxes{})
	if err := s.Route(network); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestEachMoveCostsWhatItsOwnCallDoes(t *testing.T) {
	if got := solved(t, 3, relayDemands, relay).Gain; !near(got, relayGain) {
		t.Errorf("the gain is %v, want %v", got, relayGain)
	}
}

// The solver's rounding errors cannot be called up, so these tests leave their traces in it.
func TestASolutionIsRefusedWithoutItsCertificate(t *testing.T) {
	const millionth = 1e-6
	for name, spoil := range map[string]func(*Solver){
		"a better routing may exist":  func(s *Solver) { s.bound *= 1 + millionth },
		"the flows beat the bound":    func(s *Solver) { s.bound *= 1 - millionth },
		"the bound is not a number":   func(s *Solver) { s.bound = math.NaN() },
		"the cargo overfills its leg": func(s *Solver) { s.limits[s.services[0][0]].capacity *= 1 - millionth },
	} {
		s := routed(t, relayDemands, relay, Clock{})
		spoil(s)
		if _, err := s.Solution(); !errors.Is(err, ErrStalled) {
			t.Errorf("%s, and the error is %v", name, err)
		}
	}
}

func TestUsageOnPaper(t *testing.T) {
	var got Usage
	routed(t, relayDemands, relay, Clock{}).Measure(&got)
	for name, rows := range map[string][2][][]float64{
		"load":    {got.Load, {{10, 0}, {4, 0}}},
		"price":   {got.Price, {{relayPrice, 0}, {0, 0}}},
		"moves":   {got.Moves, {{10, 10}, {4, 4}}},
		"carried": {{got.Carried}, {{6, 4}}},
	} {
		if !slices.EqualFunc(slices.Concat(rows[0]...), slices.Concat(rows[1]...), near) {
			t.Errorf("%s is %v, want %v", name, rows[0], rows[1])
		}
	}
}

func TestTimingOnPaper(t *testing.T) {
	s := routed(t, append(slices.Clone(relayDemands), lateDemand), relay, Clock{Limits: true, TransshipmentHours: 24})
	var got Timing
	s.MeasureTiming(&got, NearMisses{Hours: 3})
	onward, inbound := Connection{Exists: true, Hour: 60, Hours: 24}, Connection{Exists: true, Hour: 30, Hours: 24}
	const margin, lateMargin = 200 - relayOnwardCost - relayPrice, 300 - relayOnwardCost - relayPrice
	want := [][]Ride{{
		{Quantity: 3, SpareHours: 72 - 74, Margin: lateMargin, Onward: onward},
		{Quantity: 4, SpareHours: 80 - 74, Margin: margin, Onward: onward},
		{Quantity: 6, SpareHours: 35 - 30},
	}, {
		{Quantity: 3, SpareHours: 72 - 74, Margin: lateMargin, Inbound: inbound},
		{Quantity: 4, SpareHours: 80 - 74, Margin: margin, Inbound: inbound},
	}}
	agree := func(got, want Ride) bool {
		hasFigures := near(got.Quantity, want.Quantity) && near(got.Margin, want.Margin) && near(got.Price, relayPrice)
		isFirstLeg := got.First == 0 && got.Legs == 1
		return hasFigures && isFirstLeg && got.SpareHours == want.SpareHours && got.Inbound == want.Inbound && got.Onward == want.Onward
	}
	for id, rides := range got.Rides {
		slices.SortFunc(rides, func(a, b Ride) int { return int(math.Round(a.Quantity - b.Quantity)) })
		if !slices.EqualFunc(rides, want[id], agree) {
			t.Errorf("service %d has the rides\n%+v\nwant\n%+v", id, rides, want[id])
		}
	}
}

func TestTheBestRoutingFitsTheMPSFileAndHasItsLoss(t *testing.T) {
	const fixedCost = 5000
	var file strings.Builder
	if err := WriteMPS(&file, 3, relayDemands, Boxes{}, relay, fixedCost); err != nil {
		t.Fatal(err)
	}
	// A flow's name has its origin, its service and its call.
	columns := map[string]float64{
		"FIXED": 1, "D0": 6, "D1": 4,
		"ON0_0_0": 10, "SAIL0_0_0": 10, "OFF0_0_1": 10,
		"ON0_1_0": 4, "SAIL0_1_0": 4, "OFF0_1_1": 4,
	}
	_, rest, _ := strings.Cut(file.String(), "COLUMNS\n")
	entries, limits, _ := strings.Cut(rest, "RHS\n")
	rows := map[string]float64{}
	for line := range strings.Lines(entries) {
		words := strings.Fields(line)
		for entry := range slices.Chunk(words[1:], 2) {
			factor, err := strconv.ParseFloat(entry[1], 64)
			if err != nil {
				t.Fatal(err)
			}
			rows[entry[0]] += factor * columns[words[0]]
		}
	}
	maps.DeleteFunc(rows, func(_ string, sum float64) bool { return sum == 0 })
	if want := map[string]float64{"LOSS": fixedCost - relayGain, "L0_0": 10, "L1_0": 4}; !maps.Equal(rows, want) {
		t.Errorf("the rows that are not 0 are %v, want %v", rows, want)
	}
	for _, limit := range []string{"RHS L0_0 10\n", "RHS L1_0 20\n", "UP BOUND D0 30\n", "UP BOUND D1 4\n"} {
		if !strings.Contains(limits, limit) {
			t.Errorf("%q is not among\n%s", limit, limits)
		}
	}
}
