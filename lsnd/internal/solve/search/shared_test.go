package search

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func variant(c *model.Case, name string, weight float64, change func(*model.Case)) outlook.Scenario {
	c = c.Clone()
	change(c)
	return outlook.Scenario{Name: name, Case: c, Weight: weight}
}

func scaleDemand(factor float64) func(*model.Case) {
	return func(c *model.Case) {
		for i := range c.Demands {
			c.Demands[i].Quantity *= factor
		}
	}
}

func setOil(usd float64) func(*model.Case) {
	return func(c *model.Case) { c.Params.OilUSDPerTon = usd }
}

func closeSuez(c *model.Case) { c.Params.Closed = passage.Suez }

func closePort(port int) func(*model.Case) {
	return func(c *model.Case) { c.Ports[port].Closed = true }
}

func mixedScenarios(c *model.Case) []outlook.Scenario {
	return []outlook.Scenario{
		variant(c, "cheap oil", 1, setOil(300)),
		variant(c, "dear oil", 2, setOil(900)),
		variant(c, "no Suez", 1, closeSuez),
		variant(c, "slump", 3, scaleDemand(0.5)),
		variant(c, "C closed", 1, closePort(2)),
		variant(c, "fewer ships", 1, func(c *model.Case) { c.Classes[1].Available /= 2 }),
	}
}

func tryShared(t *testing.T, scenarios []outlook.Scenario, objective outlook.Objective, settings anneal.Settings) (shared *Shared, last anneal.Progress, err error) {
	settings.Evaluations, settings.Workers = 1200, max(1, settings.Workers)
	settings.Report = func(p anneal.Progress) { last = p }
	shared, err = RunShared(t.Context(), scenarios, objective, settings)
	return shared, last, err
}

// checkShared prices each scenario from nothing, and compares with what the search believed.
func checkShared(t *testing.T, scenarios []outlook.Scenario, objective outlook.Objective, settings anneal.Settings) *Shared {
	t.Helper()
	shared, last, err := tryShared(t, scenarios, objective, settings)
	if err != nil {
		t.Fatal(err)
	}
	sum, weight, worst := 0.0, 0.0, math.Inf(1)
	for i, s := range scenarios {
		outcome := coast.Priced(t, s.Case, shared.Sailed[i])
		sameCalls := func(a, b model.Service) bool {
			return a.Name == b.Name && a.Capacity == b.Capacity && world.SameCycle(model.PortsOf(a.Calls), model.PortsOf(b.Calls))
		}
		if !outcome.WithinFleet || !slices.EqualFunc(outcome.Services, s.Case.SkipClosedPorts(shared.Services), sameCalls) {
			t.Errorf("in %s, within the fleet: %v; it sails %v for %v", s.Name, outcome.WithinFleet, outcome.Services, shared.Services)
		}
		sum, weight = sum+s.Weight*outcome.ProfitUSD(), weight+s.Weight
		worst = min(worst, outcome.ProfitUSD()-s.BaselineUSD)
	}
	want := map[outlook.Objective]float64{outlook.Mean: sum / weight, outlook.Worst: worst}[objective]
	if math.Abs(last.BestUSD-want) > 1e-7*math.Abs(sum) {
		t.Errorf("the search has %v, and separate evaluations %v", last.BestUSD, want)
	}
	return shared
}

func TestASharedNetworkEarnsWhatSeparateEvaluationsGive(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		for _, objective := range []outlook.Objective{outlook.Mean, outlook.Worst} {
			if shared := checkShared(t, mixedScenarios(c), objective, anneal.Settings{Seed: 1}); len(shared.Services) == 0 {
				t.Error("it has no services")
			}
		}
	})
}

func TestScenariosMayEachCloseAPortOrHaveTheirOwnClock(t *testing.T) {
	c := coast.Random(7, model.LinerlibRules, coast.Clocks["off"])
	checkShared(t, []outlook.Scenario{variant(c, "B", 1, closePort(1)), variant(c, "F", 1, closePort(5))}, outlook.Mean, anneal.Settings{Brief: world.Brief{Rules: world.Rules{MustCall: []int{1, 5}}}})
	timed := variant(c, "timed", 1, func(c *model.Case) { c.Params.Clock = coast.Clocks["timetable"] })
	checkShared(t, []outlook.Scenario{variant(c, "off", 1, setOil(600)), timed}, outlook.Worst, anneal.Settings{})
}

func TestScenariosThatCannotChangeTheCargoShareARouting(t *testing.T) {
	// Without time, only the slump and the closed port need routings of their own. With
	// it, so do the closed canal and the smaller fleet, as they change timetables.
	for clock, want := range map[string]int{"off": 3, "limits": 5} {
		o := outlook.New(mixedScenarios(coast.Random(7, model.LinerlibRules, coast.Clocks[clock])), outlook.Mean, world.Brief{})
		if len(o.Groups) != want {
			t.Errorf("with transit %s there are %d routings, want %d", clock, len(o.Groups), want)
		}
	}
}

// A service takes one ship, and costs 30,000 + 2,000 for calls + 600 × 15 for fuel at 5 kn,
// or 41,000 USD. It carries 500 units, at 200 USD each. In the boom there are 1,500.
//
//	services   slump     boom   mean   largest regret
//	1         59,000   59,000  59,000         118,000
//	2         18,000  118,000  43,000          59,000
//	3        -23,000  177,000  27,000          82,000
func TestEachObjectiveChoosesItsOwnNetwork(t *testing.T) {
	c := coast.Line(3, 0, 300)
	c.Demands = []model.Demand{{Origin: 0, Destination: 1, Quantity: 500, RateUSD: 200}}
	services := func(objective outlook.Objective, slumpWeight, slumpBestUSD, boomBestUSD float64) int {
		scenarios := []outlook.Scenario{variant(c, "slump", slumpWeight, scaleDemand(1)), variant(c, "boom", 1, scaleDemand(3))}
		scenarios[0].BaselineUSD, scenarios[1].BaselineUSD = slumpBestUSD, boomBestUSD
		return len(checkShared(t, scenarios, objective, anneal.Settings{Seed: 1, Brief: world.Brief{Rules: world.Rules{MaxCalls: 2}}}).Services)
	}
	got := []int{services(outlook.Mean, 3, 0, 0), services(outlook.Mean, 0.5, 0, 0), services(outlook.Worst, 0.5, 0, 0), services(outlook.Worst, 3, 59_000, 177_000)}
	if want := []int{1, 3, 1, 2}; !slices.Equal(got, want) {
		t.Errorf("a likely slump, a likely boom, the worst and the regret have %v services, want %v", got, want)
	}
}

func TestASharedNetworkKeepsFrozenServicesAndTheRules(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		settings := anneal.Settings{Start: []model.Service{coast.Service("Keep", 500, 1, 2), coast.Service("Free", 500, 3, 4, 5)}, Frozen: []string{"Keep"}, Brief: world.Brief{Rules: world.Rules{MaxCalls: 4, MaxShips: 2, Shape: world.Simple, MustCall: []int{7}}}}
		scenarios := mixedScenarios(c)
		shared := checkShared(t, scenarios, outlook.Mean, settings)
		if !slices.ContainsFunc(shared.Services, func(s model.Service) bool { return reflect.DeepEqual(s, settings.Start[0]) }) {
			t.Errorf("the frozen service is not in %v", shared.Services)
		}
		for i, s := range scenarios {
			outcome := coast.Priced(t, s.Case, shared.Sailed[i])
			if err := settings.Rules.Check(s.Case, outcome.Services, outcome.Sailings); err != nil {
				t.Errorf("in %s: %v", s.Name, err)
			}
		}
	})
}

func TestAFrozenServiceThatCannotSailNamesTheScenario(t *testing.T) {
	c := coast.Random(7, model.LinerlibRules, coast.Clocks["off"])
	settings := anneal.Settings{Start: []model.Service{coast.Service("Keep", 1200, 0, 1)}, Frozen: []string{"Keep"}}
	none := variant(c, "sold", 1, func(c *model.Case) { c.Classes[1].Available = 0 })
	_, _, err := tryShared(t, []outlook.Scenario{variant(c, "base", 1, setOil(600)), none}, outlook.Mean, settings)
	if err == nil || !strings.Contains(err.Error(), "in scenario sold, the frozen services need more") {
		t.Errorf("the error is %v", err)
	}
}

func TestTheCoresDoNotChangeASharedNetwork(t *testing.T) {
	scenarios := mixedScenarios(coast.Random(3, model.LinerlibRules, coast.Clocks["timetable"]))
	alone, together := checkShared(t, scenarios, outlook.Mean, anneal.Settings{Workers: 1}), checkShared(t, scenarios, outlook.Mean, anneal.Settings{Workers: 3})
	if !reflect.DeepEqual(alone, together) {
		t.Errorf("one core gives %v, and three %v", alone.Services, together.Services)
	}
}
