package anneal

import (
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

// firstTemperature is that of a lone chain on a small budget, as a share of the gain on offer per port.
func firstTemperature(scenarios ...outlook.Scenario) float64 {
	o := outlook.New(scenarios, outlook.Mean, world.Brief{})
	r := &run{Outlook: o, chains: make([]*chain, 1), expected: tuning.Chosen.ForkBudget * o.PortCount / 2}
	return r.temperatureUSD(0) / o.ScaleUSD
}

func TestASmallBudgetStartsHotterForManyScenariosThanForOne(t *testing.T) {
	scenario := outlook.Scenario{Case: coast.Random(7, model.PaperRules, coast.Clocks["off"]), Weight: 1}
	one, many := firstTemperature(scenario), firstTemperature(scenario, scenario)
	if many < 1.5*one {
		t.Errorf("the first temperature is %v for two scenarios, and %v for one", many, one)
	}
}

func TestTwentyRoutingsOfTheCargoStartNoHotterThanOne(t *testing.T) {
	var scenarios []outlook.Scenario
	for level := range 20 {
		c := coast.Random(7, model.PaperRules, coast.Clocks["off"])
		for i := range c.Demands {
			c.Demands[i].Quantity *= 1 + float64(level)/20
		}
		scenarios = append(scenarios, outlook.Scenario{Case: c, Weight: 1})
	}
	one, many := firstTemperature(scenarios[0]), firstTemperature(scenarios...)
	if many > 1.01*one {
		t.Errorf("the first temperature is %v for twenty levels of demand, and %v for one", many, one)
	}
}
