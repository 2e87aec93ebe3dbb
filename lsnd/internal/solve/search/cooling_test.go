package search

import (
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// firstTemperature is that of a lone chain on a small budget, as a share of the gain on offer per port.
func firstTemperature(scenarios ...Scenario) float64 {
	o := newOutlook(scenarios, Mean, brief{})
	r := &run{outlook: o, chains: make([]*chain, 1), expected: tuning.Chosen.ForkBudget * o.ports / 2}
	return r.temperatureUSD(0) / o.scaleUSD
}

func TestASmallBudgetStartsHotterForManyScenariosThanForOne(t *testing.T) {
	scenario := Scenario{Case: randomCase(7, model.PaperRules, clocks["off"]), Weight: 1}
	one, many := firstTemperature(scenario), firstTemperature(scenario, scenario)
	if many < 1.5*one {
		t.Errorf("the first temperature is %v for two scenarios, and %v for one", many, one)
	}
}

func TestTwentyRoutingsOfTheCargoStartNoHotterThanOne(t *testing.T) {
	var scenarios []Scenario
	for level := range 20 {
		c := randomCase(7, model.PaperRules, clocks["off"])
		for i := range c.Demands {
			c.Demands[i].Quantity *= 1 + float64(level)/20
		}
		scenarios = append(scenarios, Scenario{Case: c, Weight: 1})
	}
	one, many := firstTemperature(scenarios[0]), firstTemperature(scenarios...)
	if many > 1.01*one {
		t.Errorf("the first temperature is %v for twenty levels of demand, and %v for one", many, one)
	}
}
