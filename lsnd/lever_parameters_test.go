package lsnd_test

import (
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/model"
)

func TestEveryParameterIsALeverUnderItsOwnName(t *testing.T) {
	c := lsnd.AsiaEurope().With(lsnd.EmptiesBalanced(), lsnd.PortStayCargo(), must(lsnd.ParseLever("max_transit_days=60")))
	for _, p := range model.Parameters {
		text := map[model.Unit]string{model.Year: "2026", model.Switch: "1", model.Knots: "21", model.Factor: "1.5"}[p.Unit]
		switch {
		case p.Words != nil:
			text = p.Words[1]
		case text == "":
			text = "7"
		}
		changed := c.With(must(lsnd.ParseLever(p.Name + "=" + text)))
		if err := changed.Err(); err != nil {
			t.Fatal(err)
		}
		parameters := changed.Parameters()
		if got := parameters.Col("value").Records()[slices.Index(parameters.Col("parameter").Records(), p.Name)]; got != text {
			t.Errorf("%s is %s, want %s", p.Name, got, text)
		}
	}
}

func TestACostIsVariedWithoutAConstructor(t *testing.T) {
	costs := lsnd.Vary(lsnd.LeverNamed("main_call_usd"), 25_000, 35_000)
	rows := must(lsnd.Sweep(t.Context(), tinyCase(t), tinyNetwork(), lsnd.StudySettings{}, costs)).Rows()
	// The trunk makes two calls a week.
	wantNear(t, "the dearer profit", rows.Col("profit").Float()[1], tinyProfit-52*2*10_000, 1)
	wantNear(t, "the lever's column", rows.Col("main_call_usd").Float()[1], 35_000, 0)
}

func TestAFactorScalesAParameterThatALeverSetsInEitherOrder(t *testing.T) {
	move, double := lsnd.LeverNamed("main_move_usd_per_unit")(100), lsnd.HandlingCosts(2)
	c := tinyCase(t)
	want := profit(c.With(lsnd.LeverNamed("main_move_usd_per_unit")(200), lsnd.LeverNamed("feeder_move_usd_per_unit")(250)), tinyNetwork())
	wantNear(t, "set and then scaled", profit(c.With(move, double), tinyNetwork()), want, 1)
	wantNear(t, "scaled and then set", profit(c.With(double, move), tinyNetwork()), want, 1)
}

func TestAParametersNameStandsForItsLever(t *testing.T) {
	c, oil := tinyCase(t), lsnd.LeverNamed("oil_usd_per_ton")
	wantNear(t, "the later price", profit(c.With(lsnd.OilPrice(900), oil(500)), tinyNetwork()), tinyProfit, 1)
	wantNear(t, "a speed left free", profit(c.With(lsnd.Speed(25), lsnd.LeverNamed("fixed_knots")(0)), tinyNetwork()), tinyProfit, 1)
	_, err := lsnd.Sweep(t.Context(), c, tinyNetwork(), lsnd.StudySettings{}, lsnd.Vary(oil, 1, 2), lsnd.Vary(lsnd.OilPrice, 3, 4))
	wantError(t, err, "varied twice")
}

func TestAParametersLeverRefusesWhatAFileWould(t *testing.T) {
	for name, bad := range map[string]struct {
		value float64
		want  string
	}{
		"feeder_max_ships":   {1.5, "not a count"},
		"design_max_calls":   {1, "not from 2"},
		"port_costs_replace": {0.5, "not a whole number"},
		"main_call_usd":      {-1, "not between"},
		"fixed_knots":        {99, "not in the fuel table"},
		"main_cal_usd":       {1, "did you mean main_call_usd"},
	} {
		wantError(t, tinyCase(t).With(lsnd.LeverNamed(name)(bad.value)).Err(), bad.want)
	}
	wantError(t, linerlib(t, "Baltic", "").With(lsnd.LeverNamed("feeder_call_usd")(1)).Err(), "no use for it")
}

func TestEachRowOfARedesignHasItsOwnLimitOnCalls(t *testing.T) {
	c, limits := lsnd.AsiaEurope(), lsnd.Vary(lsnd.LeverNamed("design_max_calls"), 6, 30)
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.Redesign}, Design: lsnd.DesignSettings{Evaluations: 100}}
	study := must(lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), settings, limits))
	mostCalls := func(row int) (most int) {
		for _, s := range must(study.Result(row)).Network().Services {
			most = max(most, len(s.Calls))
		}
		return most
	}
	if short, long := mostCalls(0), mostCalls(1); short > 6 || long <= 6 {
		t.Errorf("the longest services have %d and %d calls", short, long)
	}
	_, err := lsnd.Sweep(t.Context(), c, lsnd.PaperBest(), lsnd.StudySettings{}, limits)
	wantError(t, err, "only the search")
}
