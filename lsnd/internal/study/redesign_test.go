package study

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/testkit/coast"
)

// sharingPlan redesigns one small service by real searches, which are so short that luck counts.
func sharingPlan(c *model.Case, scenarios ...string) *Plan {
	settings := design.Settings{Method: design.Search, Settings: anneal.Settings{Seed: 3, Evaluations: 90}}
	plan := planOf([]model.Service{coast.Service("old", 500, 0, 1, 2)}, nil, scenarios...)
	plan.Base, plan.Designer = c, Designs{Settings: settings}
	plan.Responses = []Response{KeepRoutes, Redesign}
	return plan
}

// keptRows has a network's rows in a plan's scenarios, with its routes kept.
func keptRows(t *testing.T, plan Plan, services []model.Service) []Row {
	plan.Networks, plan.Responses = []Network{{Services: services}}, []Response{KeepRoutes}
	return rowsOf(t, &plan)
}

var unlikeScenarios = []string{"oil=300", "oil=900", "demand=0.5", "demand=1.5 suez=closed", "fleet=0.5", "closed_port=C"}

func TestNoRedesignIsBeatenByAnotherRowsNetwork(t *testing.T) {
	for _, rules := range []model.Rules{model.LinerlibRules, model.PaperRules} {
		plan := sharingPlan(coast.Random(7, rules, coast.Clocks["off"]), unlikeScenarios...)
		rows, compared := rowsOf(t, plan), 0
		for other := range plan.Scenarios {
			for own, kept := range keptRows(t, *plan, *rows[2*other+1].Chosen) {
				if kept.Status != OK || !kept.Figures.WithinFleet {
					continue
				}
				if compared++; kept.Figures.Profit > rows[2*own+1].Figures.Profit+0.01 {
					t.Errorf("with %s, the network for %s earns more", unlikeScenarios[own], unlikeScenarios[other])
				}
			}
		}
		if compared < 25 {
			t.Errorf("only %d networks could sail in other rows", compared)
		}
	}
}

func TestAGainIsThatOfTheBaseRedesignAndTheRest(t *testing.T) {
	coast.OnEveryClock(t, func(t *testing.T, c *model.Case) {
		plan := sharingPlan(c, "oil=900", "demand=0.5", "rates=1")
		answer := Run(t.Context(), plan, Settings{Workers: 2})
		for i, base := range keptRows(t, *plan, *answer.BaseRedesigns[0]) {
			kept, own := answer.Rows[2*i].Figures.Profit, answer.Rows[2*i+1]
			want := Gain{AnywayUSD: base.Figures.Profit - kept, AdaptingUSD: own.Figures.Profit - base.Figures.Profit}
			if math.Abs(own.Gain.AnywayUSD-want.AnywayUSD)+math.Abs(own.Gain.AdaptingUSD-want.AdaptingUSD) > 0.01 || want.AdaptingUSD < -0.01 {
				t.Errorf("%s has %+v, want %+v", plan.Scenarios[i].Name, own.Gain, want)
			}
		}
		// The last scenario is the base case by another name.
		if gain := answer.Rows[5].Gain; gain.AnywayUSD <= 0 || (!c.TimeCounts() && gain.AdaptingUSD > 0.01) {
			t.Errorf("where nothing changes, the gain is %+v", gain)
		}
	})
}

func TestSharedRedesignsAreTheSameOnAnyCoresAndInAnyParts(t *testing.T) {
	for _, clock := range []string{"off", "timetable"} {
		plan := sharingPlan(coast.Random(7, model.LinerlibRules, coast.Clocks[clock]), append(unlikeScenarios[:3:3], "closed_port=nowhere")...)
		alone := Run(t.Context(), plan, Settings{Workers: 1})
		if !reflect.DeepEqual(alone, Run(t.Context(), plan, Settings{Workers: 16})) {
			t.Errorf("%s: more cores give other rows", clock)
		}
		dir := store.Dir(t.TempDir())
		for range plan.Stages() {
			for _, part := range []int{3, 1, 2} {
				Run(t.Context(), plan, Settings{Workers: 1, Store: dir, Part: part, Parts: 3})
			}
		}
		// The parts have left nothing to do, so a designer that does nothing will do.
		idle := &fakeDesigner{key: plan.Designer.Key(), rounds: plan.Designer.Rounds()}
		plan.Designer = idle
		gathered := Run(t.Context(), plan, Settings{Workers: 1, Store: dir})
		if store.Key(gathered) != store.Key(alone) || len(idle.redesigns)+len(idle.retimings) > 0 {
			t.Errorf("%s: the parts give other rows, or left work undone", clock)
		}
	}
}

func TestAFrozenServiceGetsBackTheCallThatAnotherRowsClosureTook(t *testing.T) {
	plan := sharingPlan(coast.Random(7, model.LinerlibRules, coast.Clocks["off"]), "closed_port=B", "oil=610", "oil=620", "closed_port=C")
	plan.Frozen, plan.Responses = []string{"old"}, []Response{Redesign}
	for i, row := range rowsOf(t, plan) {
		want := [][]int{{0, 2}, {0, 1, 2}, {0, 1, 2}, {0, 1}}[i]
		if old := (*row.Chosen)[indexOf(*row.Chosen, "old")]; !slices.Equal(model.PortsOf(old.Calls), want) {
			t.Errorf("with %s, it calls at %v", plan.Scenarios[i].Name, old.Calls)
		}
	}
}

func TestARowStartsFromWhatAnotherRowFound(t *testing.T) {
	d := &luckyDesigner{fakeDesigner{rounds: 2}}
	plan := planOf(shuttle(0), nil, "oil=400", "oil=600")
	plan.Networks[0].Services, plan.Designer = nil, d
	plan.Responses = []Response{Redesign}
	rows := rowsOf(t, plan)
	for _, task := range d.redesigns {
		if len(task.Start) != task.Round {
			t.Errorf("in round %d, a search starts from %v", task.Round, task.Start)
		}
		if lent := slices.Concat(task.Lenders...); len(lent) != task.Round {
			t.Errorf("in round %d, a search may borrow from %v", task.Round, lent)
		}
	}
	wantProfits(t, rows, steadyUSD+52*4000*10, steadyUSD-52*4000*10)
}

func TestManyRowsHaveASmallerDefaultBudgetEach(t *testing.T) {
	c := shuttleCase()
	whole := search.DefaultEvaluations(c)
	for scenarios, want := range map[int]int{1: whole, 3: whole, 6: whole * 3 / 6, 1000: whole * 4 / 10} {
		if got := (design.Settings{}).DefaultEvaluations(c, scenarios); got != want {
			t.Errorf("%d scenarios have %d evaluations each, want %d", scenarios, got, want)
		}
	}
}

// luckyDesigner finds the shuttle only at one price of oil.
type luckyDesigner struct{ fakeDesigner }

func (d *luckyDesigner) Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	d.redesigned = nil
	if task.Case.Params.OilUSDPerTon == 400 {
		d.redesigned = shuttle(0)
	}
	return d.fakeDesigner.Redesign(ctx, task)
}

// Slow ships pay here, so kept routes take more of them than a design may.
func TestALimitOnShipsIsNotTakenForTheAnswerToALever(t *testing.T) {
	c := coast.Random(7, model.PaperRules, coast.Clocks["off"])
	c.Params.DesignMaxShips = 3
	plan := sharingPlan(c, "oil=600", "oil=900", "oil=1500")
	designs := plan.Designer.(Designs)
	designs.TakesCasesShips, designs.Evaluations = true, 3000
	plan.Designer = designs
	plan.Networks[0].Services = *rowsOf(t, plan)[1].Chosen

	rows, beaten := rowsOf(t, plan), 0
	for i, scenario := range plan.Scenarios {
		kept, own := rows[2*i], rows[2*i+1]
		if own.Gain.AdaptingUSD < -0.01 {
			t.Errorf("with %s, adapting gains %.0f", scenario.Name, own.Gain.AdaptingUSD)
		}
		if kept.Figures.Profit > own.Figures.Profit+0.01 {
			if beaten++; !strings.Contains(own.Reason, "limit on ships") {
				t.Errorf("with %s the kept routes earn more, and the reason is %q", scenario.Name, own.Reason)
			}
		}
	}
	if beaten == 0 {
		t.Error("the limit costs nothing in any row")
	}
}
