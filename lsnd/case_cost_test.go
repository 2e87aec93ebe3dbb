package lsnd_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

// costOfCalls charges for each call, and forbids more than some.
func costOfCalls(usd float64, most int) func(lsnd.Rotation) float64 {
	return func(r lsnd.Rotation) float64 {
		if len(r.Ports) > most {
			return lsnd.Forbidden()
		}
		return usd * float64(len(r.Ports))
	}
}

func TestAServiceCostHasItsOwnLine(t *testing.T) {
	var seen []lsnd.Rotation
	c := tinyCase(t).WithServiceCost("calls", func(r lsnd.Rotation) float64 {
		seen = append(seen, r)
		return 1e6 * float64(len(r.Ports))
	})
	n := tinyNetwork()
	n.Services[0].Calls = lsnd.Calls("West", "East")
	result := must(lsnd.Evaluate(c, n))
	wantNear(t, "the profit", result.Profit(), tinyProfit-4e6, 1)
	accounts := result.ProfitAndLoss()
	wantNear(t, "the line", accounts.Col("usd_per_year").Float()[slices.Index(accounts.Col("item").Records(), "own cost")], -4e6, 0)
	if trunk := seen[0]; !slices.Equal(trunk.Ports, []string{"East", "West"}) || trunk.NM != 10_000 || trunk.Capacity != 4000 || trunk.Kind != lsnd.Main {
		t.Errorf("the function sees %+v", trunk)
	}
}

func TestNoDesignHasAForbiddenService(t *testing.T) {
	const most = 4
	limits := must(lsnd.ParseLever("max_transit_days=25"))
	for name, c := range map[string]lsnd.Case{"plain": americas(), "timed": americas().With(limits), "preset": americas().WithPreset(lsnd.PresentDay)} {
		settings := lsnd.DesignSettings{Evaluations: 1500}
		free := must(lsnd.Design(t.Context(), c, settings)).Network()
		c = c.WithServiceCost("short", costOfCalls(0, most))
		_, err := lsnd.Evaluate(c, free)
		wantError(t, err, `"short" forbids it`)

		held := must(lsnd.Design(t.Context(), c, settings)).Network()
		improved := must(lsnd.Improve(t.Context(), c, held, lsnd.ImproveSettings{MaxChanges: 3, Design: settings})).Network()
		settings.Start = free
		fromFree := must(lsnd.Design(t.Context(), c, settings)).Network()
		for _, n := range []lsnd.Network{held, improved, fromFree} {
			if len(n.Services) == 0 || slices.ContainsFunc(n.Services, func(s lsnd.Service) bool { return len(s.Calls) > most }) {
				t.Errorf("%s: the services are %v", name, n.Services)
			}
		}
	}
}

func TestTheStoreNeverConfusesTwoServiceCosts(t *testing.T) {
	store, usd := lsnd.OpenStore(t.TempDir()), 0.0
	// Not even the name or the function tells the two apart.
	c := americas().WithServiceCost("same", func(lsnd.Rotation) float64 { return usd })
	settings := lsnd.DesignSettings{Evaluations: 300, Store: store}
	cheap := must(lsnd.Design(t.Context(), c, settings))
	usd = 1e12
	if dear := must(lsnd.Design(t.Context(), c, settings)); len(cheap.Network().Services) == 0 || len(dear.Network().Services) > 0 {
		t.Errorf("the designs are %v and %v", cheap.Network(), dear.Network())
	}
	study := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.Redesign}, Design: settings, Store: store}
	must(lsnd.Sweep(t.Context(), c, cheap.Network(), study, lsnd.Vary(lsnd.OilPrice, 400)))
	must(lsnd.DesignRobust(t.Context(), c, lsnd.Grid(lsnd.Vary(lsnd.OilPrice, 400, 500)), lsnd.RobustSettings{Design: settings, TestDraws: 2}))
	if entries := store.Entries(); entries.Nrow() > 0 {
		t.Errorf("the store has %v", entries)
	}
}

func TestASavedStudyIsNotPricedWithoutItsServiceCost(t *testing.T) {
	c, dir := tinyCase(t).WithServiceCost("calls", costOfCalls(1e6, 9)), t.TempDir()
	check(report.SaveStudy(dir, must(lsnd.Sweep(t.Context(), c, tinyNetwork(), lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 500)))))
	study := must(lsnd.ReadStudy(dir))
	wantNear(t, "the saved profit", study.Rows().Col("profit").Float()[0], tinyProfit-4e6, 1)
	_, err := study.Result(0)
	wantError(t, err, `without the service cost "calls"`)
}

func TestAServiceCostThatIsNoNumberIsAnError(t *testing.T) {
	c := americas().WithServiceCost("faulty", func(r lsnd.Rotation) float64 { return math.Sqrt(float64(3 - len(r.Ports))) })
	_, err := lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 300})
	wantError(t, err, `"faulty" gives NaN`)
	_, err = lsnd.Design(t.Context(), c, lsnd.DesignSettings{Method: lsnd.Composite})
	wantError(t, err, "cannot take a service cost")
	wantError(t, americas().WithServiceCost("", nil).Err(), "needs a name")
}
