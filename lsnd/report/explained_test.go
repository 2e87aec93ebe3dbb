package report_test

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/report"
)

func wantSaved(t *testing.T, file string, df dataframe.DataFrame) {
	t.Helper()
	grid := must(frame.Grid("", df))
	if grid.Rows() == 0 || !slices.Equal(must(os.ReadFile(file)), grid.CSV()) {
		t.Errorf("%s is not its frame of %d rows", file, grid.Rows())
	}
}

func TestAResultIsSavedWithItsExplanations(t *testing.T) {
	t.Chdir(t.TempDir())
	c := lsnd.AsiaEurope()
	result := must(lsnd.Evaluate(c, oneLoop()))
	noError(t, report.SaveResult("x", result))
	wantSaved(t, "x/contributions.csv", result.Contributions())
	wantSaved(t, "x/rejections.csv", result.Rejections())

	noError(t, os.WriteFile("x/rejections.csv", []byte("my notes"), 0o644))
	if report.CheckResultFolder("x", c) == nil {
		t.Error("the check overlooks an edited rejections.csv")
	}
}

func TestAResultWithANewLeverHasTheSecondVersion(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, lever := range []string{"ets=80", "must_carry=none"} {
		c := lsnd.AsiaEurope().With(must(lsnd.ParseLever(lever)))
		noError(t, report.SaveResult(".", must(lsnd.Evaluate(c, oneLoop()))))
		var saved struct {
			Version int `json:"format_version"`
		}
		noError(t, json.Unmarshal(must(os.ReadFile("result.json")), &saved))
		if saved.Version != 2 {
			t.Errorf("with %s the version is %d", lever, saved.Version)
		}
	}
}

func TestARobustStudyIsSavedWithItsNetworksAndItsTest(t *testing.T) {
	t.Chdir(t.TempDir())
	c := lsnd.AsiaEurope()
	settings := lsnd.RobustSettings{Design: lsnd.DesignSettings{Evaluations: 40}, TestDraws: 2}
	study := must(lsnd.DesignRobust(t.Context(), c, lsnd.Grid(lsnd.Vary(lsnd.OilPrice, 400, 800)), settings))
	noError(t, report.SaveStudy("x", study))
	wantSaved(t, "x/network.csv", study.Networks()[0].Frame())
	wantSaved(t, "x/base_network.csv", study.Networks()[1].Frame())
	wantSaved(t, "x/test.csv", study.Test().Rows())

	// A copy of the folder may lack its hidden manifest.
	noError(t, os.Remove("x/.linerlab.json"))
	noError(t, report.CheckRobustFolder("x", c))
}

func TestOnlyARobustStudyNeedsTheNameOfANetworkFile(t *testing.T) {
	t.Chdir(t.TempDir())
	noError(t, oneLoop().Write("network.csv"))
	c := lsnd.AsiaEurope()
	must(lsnd.ReadNetwork(c, "network.csv"))
	noError(t, report.CheckStudyFolder(".", c))
	if report.CheckRobustFolder(".", c) == nil {
		t.Error("the check would let a robust design replace its start")
	}
}
