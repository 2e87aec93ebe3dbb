package lsnd_test

import (
	"slices"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
)

func wantMarks(t *testing.T, df dataframe.DataFrame, name string, want ...string) {
	t.Helper()
	if !slices.Contains(df.Names(), name) || !slices.Equal(df.Col(name).Records(), want) {
		t.Errorf("want %s to be %q in\n%v", name, want, df.Records())
	}
}

// The tiny network has one service of class M1.
func TestEveryTableMarksRowsOutsideTheFleet(t *testing.T) {
	c, n, ctx := tinyCase(t).With(lsnd.Available("M1", 1)), tinyNetwork(), t.Context()
	all := lsnd.StudySettings{Responses: allResponses, Design: lsnd.DesignSettings{Evaluations: 20}}
	noFleet := lsnd.Scenario{Name: "none", Levers: []lsnd.Lever{lsnd.Fleet(0)}}

	sweep := must(lsnd.Sweep(ctx, c, n, all, lsnd.Vary(lsnd.Fleet, 0, 1)))
	wantMarks(t, sweep.Table(), "outside_fleet", "as-before, keep-routes", "")
	wantMarks(t, sweep.Rows(), "within_fleet", "no", "no", "yes", "yes", "yes", "yes")
	wantMarks(t, must(lsnd.WhatIf(ctx, c, n, lsnd.StudySettings{}, lsnd.Scenario{}, noFleet)).Table(), "outside_fleet", "", "keep-routes")

	tornado := must(lsnd.Tornado(ctx, c, n, lsnd.StudySettings{}, lsnd.Vary(lsnd.Fleet, 0, 2), lsnd.Vary(lsnd.OilPrice, 400, 600)))
	wantMarks(t, tornado.Table(), "outside_fleet", "", "low")

	risk := must(lsnd.MonteCarlo(ctx, c, n, lsnd.StudySettings{}, 40, lsnd.Uncertain{Lever: lsnd.Fleet, Distribution: distuv.Uniform{Max: 1}}))
	roundedToNone := risk.Rows().Filter(dataframe.F{Colname: "fleet", Comparator: "<", Comparando: 0.5}).Nrow()
	wantNear(t, "the draws outside the fleet", risk.Table().Col("outside_fleet_draws").Sum(), float64(roundedToNone), 0)

	spoke := lsnd.Network{Name: "spoke", Services: n.Services[1:]}
	regret := must(lsnd.Regret(ctx, c, []lsnd.Network{n, spoke}, lsnd.StudySettings{}, lsnd.Scenario{}, noFleet)).Table()
	wantMarks(t, regret, "outside_fleet", "none", "")
	wantMarks(t, regret, "best_outside_fleet", "none", "none")

	for rival, column := range map[*lsnd.Network][]string{{}: {"outside_fleet", "keep-routes"}, &spoke: {"within_fleet", "no", "yes"}} {
		_, breakEven, err := lsnd.BreakEven(ctx, c.With(lsnd.Fleet(0)), n, lsnd.BreakEvenSettings{Lever: lsnd.OilPrice, Low: 500, High: 3000, Rival: *rival})
		check(err)
		wantMarks(t, breakEven.Table(), column[0], column[1:]...)
	}

	marks := lsnd.Compare(must(lsnd.Evaluate(c.With(lsnd.Fleet(0)), n)), must(lsnd.Evaluate(c, spoke))).Col("outside_fleet").Records()
	if len(marks) == 0 || marks[len(marks)-1] != "tiny" {
		t.Errorf("the comparison marks %q", marks)
	}
}

func TestGainByRatioMarksTheMaerskNetwork(t *testing.T) {
	settings := lsnd.StudySettings{Design: lsnd.DesignSettings{Evaluations: 1}}
	wantMarks(t, must(lsnd.GainByRatio(t.Context(), lsnd.AsiaEurope(), lsnd.PaperBest(), settings, 2)).Frame, "outside_fleet", "maersk")
}

func TestMonteCarloDrawsFromTheSeedThatItRecords(t *testing.T) {
	draw := func(settings lsnd.StudySettings) *lsnd.Study {
		return must(lsnd.MonteCarlo(t.Context(), tinyCase(t), tinyNetwork(), settings, 5,
			lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Normal{Mu: 500, Sigma: 50}}))
	}
	study := draw(lsnd.StudySettings{Design: lsnd.DesignSettings{Seed: 7}})
	wantSameFrame(t, "the draws", study.Rows(), draw(lsnd.StudySettings{Seed: study.Record().Seed}).Rows())
}

func TestARedesignLeavesFrozenServicesAsTheyAre(t *testing.T) {
	n := tinyNetwork()
	n.Services[0].Ships, n.Services[0].Knots = 6, 25 // four ships at 20 kn cost less
	settings := lsnd.StudySettings{
		Responses: []lsnd.Response{lsnd.Redesign},
		Design:    lsnd.DesignSettings{Evaluations: 50, Frozen: []string{"Trunk"}},
	}
	study := must(lsnd.Sweep(t.Context(), tinyCase(t), n, settings, lsnd.Vary(lsnd.TimeValue, 0, 1)))
	for row := range 2 {
		services := must(study.Result(row)).Network().Services
		if !slices.ContainsFunc(services, func(s lsnd.Service) bool { return s.Name == "Trunk" && s.Ships == 6 && s.Knots == 25 }) {
			t.Errorf("row %d has %+v", row, services)
		}
	}
}
