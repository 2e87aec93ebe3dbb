package report_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func TestNothingReplacesTheNetworkThatItWasMadeFrom(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, c := t.Context(), lsnd.AsiaEurope()
	noError(t, report.SaveResult("x", must(lsnd.Evaluate(c, oneLoop()))))
	n := must(lsnd.ReadNetwork(c, "x/network.csv"))
	before := must(os.ReadFile("x/network.csv"))
	closed := c.With(lsnd.PortClosed("Rotterdam"))
	fromN := lsnd.DesignSettings{Start: n, Evaluations: 20}
	futures := lsnd.Grid(lsnd.Vary(lsnd.OilPrice, 400, 800))
	robust := must(lsnd.DesignRobust(ctx, c, futures, lsnd.RobustSettings{Design: fromN, TestDraws: -1}))

	for name, err := range map[string]error{
		"its result":                report.SaveResult("x", must(lsnd.Evaluate(closed, n))),
		"a result's network":        report.SaveResult("x", must(lsnd.Evaluate(closed, must(lsnd.Evaluate(c, n)).Network()))),
		"a design from it":          report.SaveResult("x", must(lsnd.Design(ctx, closed, fromN))),
		"limits from it":            report.SaveResult("x", must(lsnd.Evaluate(c.WithLimitsFrom(n).Base(), lsnd.Network{}))),
		"its study":                 report.SaveStudy("x", oilSweep(ctx, c, n)),
		"a row of its study":        report.SaveResult("x", must(oilSweep(ctx, closed, n).Result(0))),
		"a study of two":            report.SaveStudy("x", must(lsnd.Regret(ctx, c, []lsnd.Network{oneLoop(), n}, lsnd.StudySettings{}, lsnd.Scenario{}))),
		"a robust design":           report.SaveStudy("x", robust),
		"a robust design's network": report.SaveStudy("x", oilSweep(ctx, c, robust.Networks()[0])),
	} {
		if _, statErr := os.Stat(divertedTo(t, err)); statErr != nil || !strings.Contains(err.Error(), "network.csv is an input") {
			t.Errorf("%s gives %v, and its work %v", name, err, statErr)
		}
	}
	if !bytes.Equal(before, must(os.ReadFile("x/network.csv"))) {
		t.Error("the network has changed")
	}
}

func TestAnUnrelatedReadHasNoBearingOnASave(t *testing.T) {
	t.Chdir(t.TempDir())
	c := lsnd.AsiaEurope()
	noError(t, report.SaveResult("x", must(lsnd.Evaluate(c, oneLoop()))))
	must(lsnd.ReadNetwork(c, "x/network.csv"))
	noError(t, report.SaveResult("x", must(lsnd.Evaluate(c.With(lsnd.PortClosed("Rotterdam")), oneLoop()))))
}

func TestAStudyIsAnInputOfWhatIsMadeFromItsNetworks(t *testing.T) {
	t.Chdir(t.TempDir())
	noError(t, report.SaveStudy("x", oilSweep(t.Context(), lsnd.AsiaEurope(), oneLoop())))
	opened := must(lsnd.ReadStudy("x"))
	noError(t, report.SaveStudy("x", opened))
	err := report.SaveResult("x", must(opened.Result(0)))
	if divertedTo(t, err); !strings.Contains(err.Error(), "study.json is an input") {
		t.Error(err)
	}
}

func TestAFrameKeepsTheTableThatItReplaces(t *testing.T) {
	t.Chdir(t.TempDir())
	noError(t, lsnd.AsiaEurope().Write("case"))
	c, before := must(lsnd.ReadCase("case")), must(os.ReadFile("case/demand.csv"))
	noError(t, report.SaveFrame("case/demand.csv", c.With(lsnd.Demand(2)).Demand()))
	if !bytes.Equal(before, must(os.ReadFile("case-earlier/demand.csv"))) {
		t.Error("the demand was not kept")
	}
	if problems := lsnd.Check(lsnd.Input{Case: "case"}); len(problems) > 0 {
		t.Error(problems)
	}
}
