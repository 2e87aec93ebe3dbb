package robust

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/testkit/coast"
)

func scenariosOf(name string, count int, value func(i int) float64) (scenarios []study.Scenario) {
	for i := range count {
		setting := lever.Setting{Name: name, Value: fmt.Sprint(value(i))}
		scenarios = append(scenarios, study.Scenario{Name: name + "=" + setting.Value, Levers: []lever.Setting{setting}, Weight: 1})
	}
	return scenarios
}

func TestASampleKeepsTheWeightAndTheMeanOfManyScenarios(t *testing.T) {
	demand := func(i int) float64 { return 0.5 + math.Pow(float64(i)/300, 2) }
	s := newSample(coast.Line(1, 0, 100), scenariosOf("demand", 300, demand), Mean, mostSearched)
	var weight, sampled, all float64
	for _, pick := range s.picked {
		weight += s.weight(pick)
		sampled += s.weight(pick) * demand(pick)
	}
	for i := range 300 {
		all += demand(i)
	}
	if len(s.picked) != mostSearched || weight != 300 || math.Abs(sampled/all-1) > 0.005 {
		t.Errorf("%d scenarios weigh %v, and their demand is %v for %v", len(s.picked), weight, sampled, all)
	}
}

func TestASampleOfRepeatedScenariosHasEachOnce(t *testing.T) {
	s := newSample(coast.Line(1, 0, 100), scenariosOf("demand", 90, func(i int) float64 { return float64(1 + i%3) }), Worst, mostSearched)
	if !slices.Equal(s.picked, []int{0, 1, 2}) || s.weight(1) != 30 {
		t.Errorf("it picks %v, of which the second weighs %v", s.picked, s.weight(1))
	}
}

func requestFor(objective string, scenarios []study.Scenario, budget anneal.Settings) Request {
	budget.Seed, budget.Workers = 1, 1
	settings := design.Settings{Method: design.Search, Settings: budget}
	return Request{Objective: objective, Design: settings, Plan: study.Plan{
		Base:       coast.Random(7, model.LinerlibRules, coast.Clocks["off"]),
		Scenarios:  scenarios,
		Responses:  []study.Response{study.KeepRoutes},
		Designer:   study.Designs{Settings: settings},
		AsDesigned: true,
	}}
}

func TestTheNetworkSailsInAScenarioThatTheSampleLeftOut(t *testing.T) {
	scenarios := scenariosOf("demand", 40, func(i int) float64 { return 2 + float64(i)/10 })
	// It is too unlikely to be picked, and has a third of the ships.
	scenarios = append(scenarios, study.Scenario{Name: "lean", Levers: []lever.Setting{{Name: "fleet", Value: "0.34"}}, Weight: 1e-6})
	request := requestFor(Mean, scenarios, anneal.Settings{Evaluations: 600})
	if slices.Contains(newSample(request.Plan.Base, scenarios, Mean, mostSearched).picked, 40) {
		t.Fatal("the sample has the lean scenario")
	}
	choice, err := Design(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	if !sails(choice.Best.Rows[40]) || choice.Best.Rows[40].Figures.Ships == 0 || sails(choice.Base.Rows[40]) {
		t.Errorf("with few ships, the network has %+v and the base design %+v", choice.Best.Rows[40].Figures, choice.Base.Rows[40].Figures)
	}
}

func TestNoDesignForOneScenarioHasLessRegretOrBeatsTheBestKnown(t *testing.T) {
	request := requestFor(Regret, scenariosOf("demand", 8, func(i int) float64 { return 1 + float64(i)/20 }), anneal.Settings{Evaluations: 40})
	choice, err := Design(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	r := &run{Request: request, sample: newSample(request.Plan.Base, request.Plan.Scenarios, Regret, mostSearched)}
	for i := range request.Plan.Scenarios {
		_, own, err := design.Network(t.Context(), r.caseOf(i), request.Design)
		if err != nil {
			t.Fatal(err)
		}
		rows := r.priced(t.Context(), study.Network{Services: own.Services}).Rows
		if r.scoreUSD(rows, r.sample.all, choice.BestKnown) > r.scoreUSD(choice.Best.Rows, r.sample.all, choice.BestKnown)+0.01 {
			t.Errorf("the design for scenario %d has less regret", i)
		}
		for j, row := range rows {
			if row.Figures.Profit > choice.BestKnown[j].ProfitUSD+0.01 {
				t.Errorf("the design for scenario %d beats the best known for %d", i, j)
			}
		}
	}
}

func TestATimeThatIsTooShortGetsAWarning(t *testing.T) {
	scenarios := scenariosOf("demand", 3, func(i int) float64 { return float64(1 + i) })
	for budget, settings := range map[string]anneal.Settings{"time": {Time: time.Nanosecond}, "evaluations": {Evaluations: 1}} {
		choice, err := Design(t.Context(), requestFor(Regret, scenarios, settings))
		if err != nil || strings.Contains(strings.Join(choice.Warnings, " "), "too short for these searches") != (budget == "time") {
			t.Errorf("a budget of %s gives %+v, %v", budget, choice, err)
		}
	}
}

func TestTimeIsKeptBackForTheRowsToCome(t *testing.T) {
	b := budget{total: 100 * time.Hour, started: time.Now(), perRow: time.Hour}
	if got, want := b.share(0.5, 16).Round(time.Hour), (100-16*rowMargin)/2*time.Hour; got != want {
		t.Errorf("the share is %v, want %v", got, want)
	}
	if b.warnings(100) != nil || len(b.warnings(200)) != 1 {
		t.Error("only an overrun gets a warning")
	}
}
