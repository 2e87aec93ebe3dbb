package search

import (
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestASmallBudgetStartsHotterForManyScenariosThanForOne(t *testing.T) {
	c := randomCase(7, model.PaperRules, clocks["off"])
	firstTemperatureUSD := func(scenarios ...Scenario) float64 {
		o := newOutlook(scenarios, Mean, Settings{})
		r := &run{outlook: o, chains: make([]*chain, 1), expected: forkBudget * o.ports / 2}
		return r.temperatureUSD(0)
	}
	scenario := Scenario{Case: c, Weight: 1}
	one, many := firstTemperatureUSD(scenario), firstTemperatureUSD(scenario, scenario)
	if many < 1.5*one {
		t.Errorf("the first temperature is %v for two scenarios, and %v for one", many, one)
	}
}
