package study

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study/store"
)

// The shuttle sails 2,000 nm each way under the paper's rules. With two ships it has
// 336 - 2×20 - 48 = 248 h at sea, which takes 16.1 kn: it must sail at 20 kn, unless
// its leg hours let one leg go at 15 kn (133.3 h, and 100 h for the other).
func shuttleCase() *model.Case {
	way := []model.Way{{NM: 2000}}
	return &model.Case{
		Name:  "shuttle",
		Ports: []model.Port{{Name: "East"}, {Name: "West"}},
		Ways:  [][]model.Way{nil, way, way, nil},
		Demands: []model.Demand{
			{Origin: 0, Destination: 1, Quantity: 40_000, RateUSD: 1500},
			{Origin: 1, Destination: 0, Quantity: 20_000, RateUSD: 900},
		},
		Classes: []model.Class{{
			Name:       "M",
			Capacity:   1000,
			CapitalUSD: 5e6,
			Available:  1,
			Fuel:       []model.FuelPoint{{Knots: 15, USDPerNM: 30}, {Knots: 20, USDPerNM: 50}},
		}},
		Params: model.DefaultParams(model.PaperRules),
	}
}

func shuttle(ships int, legHours ...float64) []model.Service {
	return []model.Service{{
		Name:     "S",
		Capacity: 1000,
		Calls:    []model.Call{{Port: 0}, {Port: 1}},
		Ships:    ships,
		LegHours: legHours,
	}}
}

const (
	// marginUSD is the revenue less handling and port calls.
	marginUSD = 40_000*(1500-350) + 20_000*(900-350) - 52*2*25_000
	// The profits with two ships at 20 kn, with one leg at 15 kn, and with three ships at 15 kn.
	steadyUSD = marginUSD - 2*5e6 - 52*4000*50
	mixedUSD  = marginUSD - 2*5e6 - 52*2000*(30+50)
	slowUSD   = marginUSD - 3*5e6 - 52*4000*30
)

// fakeDesigner answers with set networks, and records what it is asked.
type fakeDesigner struct {
	retimed, redesigned  []model.Service
	rounds               int
	forbidsAll           bool
	key                  string
	retimings, redesigns []Task
}

func (d *fakeDesigner) Retime(_ context.Context, task Task) (*evaluate.Outcome, error) {
	d.retimings = append(d.retimings, task)
	if d.retimed == nil {
		return nil, errors.New("it cannot be sailed")
	}
	return evaluate.Network(task.Case, d.retimed)
}

func (*fakeDesigner) Improve(context.Context, Task) (*evaluate.Outcome, []string, error) {
	return nil, nil, errors.New("no test here improves")
}

func (d *fakeDesigner) Redesign(_ context.Context, task Task) (*evaluate.Outcome, error) {
	d.redesigns = append(d.redesigns, task)
	return evaluate.Network(task.Case, d.redesigned)
}

func (d *fakeDesigner) Rounds() int { return max(1, d.rounds) }

func (d *fakeDesigner) Allows(*model.Case, *evaluate.Outcome) bool { return !d.forbidsAll }

func (d *fakeDesigner) Dodges(*model.Case, *evaluate.Outcome, []string) bool { return false }

func (d *fakeDesigner) Key() string { return d.key }

func levers(text string) (settings []lever.Setting) {
	for _, word := range strings.Fields(text) {
		name, value, _ := strings.Cut(word, "=")
		settings = append(settings, lever.Setting{Name: name, Value: value})
	}
	return settings
}

func planOf(services []model.Service, d *fakeDesigner, scenarios ...string) *Plan {
	plan := &Plan{
		Base:      shuttleCase(),
		Networks:  []Network{{Services: services}},
		Responses: []Response{AsBefore, KeepRoutes, Redesign},
		Designer:  d,
	}
	for _, text := range scenarios {
		plan.Scenarios = append(plan.Scenarios, Scenario{Name: text, Levers: levers(text)})
	}
	return plan
}

func rowsOf(t *testing.T, plan *Plan) []Row { return Run(t.Context(), plan, Settings{Workers: 1}).Rows }

func wantProfits(t *testing.T, rows []Row, want ...float64) {
	t.Helper()
	for i, row := range rows {
		if row.Figures == nil || math.Abs(row.Figures.Profit-want[i]) > 0.01 {
			t.Errorf("row %d is %s %s %+v, want a profit of %.0f", i, row.Status, row.Reason, row.Figures, want[i])
		}
	}
}

func TestKeptRoutesTakeTheCheapestSpeed(t *testing.T) {
	rows := rowsOf(t, planOf(shuttle(3), &fakeDesigner{}, ""))
	wantProfits(t, rows, slowUSD, steadyUSD, steadyUSD)
	if rows[0].Chosen != nil || rows[1].Chosen != nil || rows[2].Chosen == nil {
		t.Error("only the redesign needs its network kept")
	}
}

func TestKeptRoutesKeepATimetableThatBeatsOneSpeed(t *testing.T) {
	timed := shuttle(2, 166, 130)
	rows := rowsOf(t, planOf(timed, &fakeDesigner{}, ""))
	wantProfits(t, rows, mixedUSD, mixedUSD, mixedUSD)
	if rows[1].Chosen == nil || !reflect.DeepEqual(*rows[1].Chosen, timed) {
		t.Errorf("the row keeps %+v", rows[1].Chosen)
	}
}

func TestAsBeforeKeepsTheArrivalsWhenCallsTakeAnotherTime(t *testing.T) {
	plan := planOf(shuttle(2, 166, 130), &fakeDesigner{}, "port_time=0.5", "port_time=1.5")
	plan.Responses = []Response{AsBefore}
	rows := rowsOf(t, plan)
	wantProfits(t, rows[:1], mixedUSD)
	if got, want := rows[0].Figures.MeanTransitDays, (2*176+140)/3.0/24; math.Abs(got-want) > 1e-9 {
		t.Errorf("the mean transit is %v days, want %v", got, want)
	}
	// 120 h less half the buffer are too few for 2,000 nm.
	if rows[1].Status != Infeasible {
		t.Errorf("with longer calls the row is %s", rows[1].Status)
	}
}

func TestWhereTimeCountsRoutesAreRetimedAndTheRedesignStartsThere(t *testing.T) {
	d := &fakeDesigner{retimed: shuttle(2, 166, 130)}
	rows := rowsOf(t, planOf(shuttle(0), d, "max_transit_days=30"))
	wantProfits(t, rows, steadyUSD, mixedUSD, mixedUSD)
	if d.retimings[0].Start[0].Ships != 2 {
		t.Errorf("the retimings were %+v", d.retimings)
	}
	if !reflect.DeepEqual(*rows[1].Chosen, d.retimed) || !reflect.DeepEqual(d.redesigns[0].Start, d.retimed) {
		t.Errorf("the row keeps %+v, and the redesign starts from %+v", *rows[1].Chosen, d.redesigns[0].Start)
	}
}

func TestAWorseOrFailedRetimingGivesWayToSailingAsBefore(t *testing.T) {
	for _, retimed := range [][]model.Service{shuttle(3), nil} {
		rows := rowsOf(t, planOf(shuttle(0), &fakeDesigner{retimed: retimed}, "max_transit_days=30"))
		wantProfits(t, rows, steadyUSD, steadyUSD, steadyUSD)
		if strings.Contains(rows[1].Reason, "cannot be sailed") != (retimed == nil) {
			t.Errorf("the reason is %q", rows[1].Reason)
		}
	}
}

func TestKeptRoutesDoNotStandInAgainstTheRulesOrTheFleet(t *testing.T) {
	wantProfits(t, rowsOf(t, planOf(shuttle(0), &fakeDesigner{forbidsAll: true}, "")), steadyUSD, steadyUSD, 0)
	rows := rowsOf(t, planOf(shuttle(0), &fakeDesigner{}, "fleet=0"))
	wantProfits(t, rows, steadyUSD, steadyUSD, 0)
	if rows[1].Figures.WithinFleet || !rows[2].Figures.WithinFleet {
		t.Error("only the redesign is within the fleet")
	}
}

func TestFrozenServicesStayAsGivenInARedesign(t *testing.T) {
	for _, scenario := range []string{"", "max_transit_days=30"} {
		d := &fakeDesigner{}
		plan := planOf(shuttle(3), d, scenario)
		plan.Frozen, plan.Responses = []string{"S"}, []Response{Redesign}
		wantProfits(t, rowsOf(t, plan), slowUSD)
		// The retiming that gains are measured from is that of the response KeepRoutes, which freezes nothing.
		measuredFrom := slices.IndexFunc(d.retimings, func(task Task) bool { return task.Frozen == nil })
		if measuredFrom >= 0 {
			d.retimings = slices.Delete(d.retimings, measuredFrom, measuredFrom+1)
		}
		for _, task := range append(d.retimings, d.redesigns...) {
			if !reflect.DeepEqual(task.Start, shuttle(3)) || !slices.Equal(task.Frozen, plan.Frozen) {
				t.Errorf("%q: the designer got %+v, with %v frozen", scenario, task.Start, task.Frozen)
			}
		}
	}
}

func TestRowsOnDifferentClocksDoNotShareARouting(t *testing.T) {
	plan := planOf(shuttle(2, 166, 130), &fakeDesigner{}, "max_transit_days=30", "max_transit_days=6", "max_transit_days=6 port_time=1.2")
	plan.Responses = []Response{AsBefore}
	const westboundUSD = 40_000 * (1500 - 350) // it takes 166 h
	wantProfits(t, rowsOf(t, plan), mixedUSD, mixedUSD-westboundUSD, mixedUSD-westboundUSD)

	// The legs take 164 h with longer calls, which is just within the limit.
	plan = planOf(shuttle(2, 166, 130), &fakeDesigner{}, "", "port_time=1.1")
	plan.Levers, plan.Responses = levers("max_transit_days=6.875"), []Response{AsBefore}
	wantProfits(t, rowsOf(t, plan), mixedUSD-westboundUSD, mixedUSD)
}

func TestARoutingIsSharedUnlessTimeCountsAndTimetablesDiffer(t *testing.T) {
	for scenario, want := range map[string]int{"": 1, "time_value=1": 2} {
		c, _ := lever.Apply(shuttleCase(), levers(scenario))
		shared := &routings{}
		for _, ships := range []int{2, 3, 2} {
			outcome, err := evaluate.Sail(c, shuttle(ships))
			if err := errors.Join(err, shared.route(c, outcome)); err != nil {
				t.Fatal(err)
			}
		}
		if len(shared.byKey) != want {
			t.Errorf("%q took %d routings, want %d", scenario, len(shared.byKey), want)
		}
	}
}

func TestEachInputChangesTheKeys(t *testing.T) {
	keysAfter := func(change func(*Plan)) (study, row string) {
		plan := planOf(shuttle(2, 166, 130), &fakeDesigner{}, "oil=600")
		change(plan)
		k := keysOf(plan)
		return k.study(), k.row(0, 0, plan.Responses[0])
	}
	ofTheRow := map[string]func(*Plan){
		"Base":               func(p *Plan) { p.Base.Demands[1].MaxTransitDays = 9 },
		"Levers":             func(p *Plan) { p.Levers = levers("carbon=1") },
		"Scenarios":          func(p *Plan) { p.Scenarios[0].Levers = levers("oil=601") },
		"Networks":           func(p *Plan) { p.Networks[0].Services[0].StartHour = 1 },
		"Responses":          func(p *Plan) { p.Responses[0] = KeepRoutes },
		"Frozen":             func(p *Plan) { p.Frozen = []string{"S"} },
		"Designer":           func(p *Plan) { p.Designer = &fakeDesigner{key: "other"} },
		"AsDesigned":         func(p *Plan) { p.AsDesigned = true },
		"a scenario's start": func(p *Plan) { p.Networks[0].Starts = [][]model.Service{nil} },
		"where the lever is": func(p *Plan) { p.Levers, p.Scenarios[0].Levers = p.Scenarios[0].Levers, nil },
	}
	ofOtherRows := map[string]func(*Plan){
		"another scenario": func(p *Plan) { p.Scenarios = append(p.Scenarios, Scenario{}) },
		"another network":  func(p *Plan) { p.Networks = append(p.Networks, Network{}) },
		"fewer responses":  func(p *Plan) { p.Responses = p.Responses[:1] },
	}
	for field := range reflect.TypeFor[Plan]().Fields() {
		if ofTheRow[field.Name] == nil {
			t.Errorf("the test does not change Plan.%s", field.Name)
		}
	}
	study, row := keysAfter(func(*Plan) {})
	for input, change := range ofTheRow {
		if newStudy, newRow := keysAfter(change); newStudy == study || newRow == row {
			t.Errorf("%s does not change both keys", input)
		}
	}
	for input, change := range ofOtherRows {
		if newStudy, newRow := keysAfter(change); newStudy == study || newRow != row {
			t.Errorf("%s must change the study's key alone", input)
		}
	}
}

func TestPartsLeaveTheirRowsInTheStore(t *testing.T) {
	d := &fakeDesigner{retimed: shuttle(2, 166, 130)}
	plan := planOf(shuttle(0), d, "time_value=1", "time_value=2", "time_value=3")
	plan.Responses = []Response{KeepRoutes}
	settings := Settings{Workers: 1, Store: store.Dir(t.TempDir()), Part: 2, Parts: 2}
	part := Run(t.Context(), plan, settings).Rows
	if part[0].Status != NotRun || part[1].Status != OK || len(d.retimings) != 1 {
		t.Fatalf("the part made %d retimings: %+v", len(d.retimings), part)
	}
	settings.Part, settings.Parts = 0, 0
	whole := Run(t.Context(), plan, settings).Rows
	if len(d.retimings) != 3 || !reflect.DeepEqual(whole, rowsOf(t, plan)) {
		t.Errorf("the gathered rows differ, or a row was redone: %+v", whole)
	}
}

func TestAStoredStudyComesBackForItsOwnPlanAlone(t *testing.T) {
	plan := planOf(shuttle(0), &fakeDesigner{}, "oil=400")
	settings := Settings{Workers: 1, Store: store.Dir(t.TempDir())}
	if err := settings.Store.Put(keysOf(plan).study(), "", []byte(`{"Rows":[{"Reason":"stored"}]}`)); err != nil {
		t.Fatal(err)
	}
	if rows := Run(t.Context(), plan, settings).Rows; rows[0].Reason != "stored" {
		t.Errorf("the study was run again: %+v", rows)
	}
	other := planOf(shuttle(0), &fakeDesigner{}, "oil=500")
	wantProfits(t, Run(t.Context(), other, settings).Rows, steadyUSD, steadyUSD, steadyUSD)
}

func TestTheFleetComesBeforeProfitAmongWaysToSailTheSameRoutes(t *testing.T) {
	sailed := func(ships int, profitUSD float64) *evaluate.Outcome {
		return &evaluate.Outcome{FleetUsed: []int{ships}, WithinFleet: ships <= 2, Accounts: evaluate.Accounts{RevenueUSD: profitUSD}}
	}
	for name, test := range map[string]struct{ better, worse *evaluate.Outcome }{
		"within the fleet, more profit": {sailed(2, 20), sailed(1, 10)},
		"within the fleet or outside":   {sailed(2, 10), sailed(3, 20)},
		"outside, on as many ships":     {sailed(3, 20), sailed(3, 10)},
	} {
		if !isBetter(test.better, test.worse) || isBetter(test.worse, test.better) {
			t.Errorf("%s: the two are ranked wrongly", name)
		}
	}
	if isBetter(sailed(4, 20), sailed(3, 10)) {
		t.Error("outside the fleet, profit was bought with a further ship")
	}
}

func TestARowHasTheCO2OfItsFuel(t *testing.T) {
	row := rowsOf(t, planOf(shuttle(3), &fakeDesigner{}, ""))[0]
	if want := 52 * 4000 * 30.0 / 500 * 3.114; math.Abs(row.Figures.CO2Tons-want) > 1e-6 {
		t.Errorf("it emits %v tons, want %v", row.Figures.CO2Tons, want)
	}
}

// interruptedDesigner cancels the study in the middle of a redesign that is worth storing.
type interruptedDesigner struct {
	fakeDesigner
	cancel func()
}

func (d *interruptedDesigner) Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error) {
	time.Sleep(2 * worthStoring)
	d.cancel()
	return d.fakeDesigner.Redesign(ctx, task)
}

func TestNeitherACancelledRowNorItsStudyIsStored(t *testing.T) {
	settings := Settings{Workers: 1, Store: store.Dir(t.TempDir())}
	ctx, cancel := context.WithCancel(t.Context())
	plan := planOf(shuttle(3), &fakeDesigner{}, "")
	plan.Designer = &interruptedDesigner{cancel: cancel}
	if rows := Run(ctx, plan, settings).Rows; !strings.HasPrefix(rows[2].Reason, "cancelled") {
		t.Fatalf("the cancelled row is %+v", rows[2])
	}
	plan.Designer = &fakeDesigner{}
	wantProfits(t, Run(t.Context(), plan, settings).Rows, slowUSD, steadyUSD, steadyUSD)
}
