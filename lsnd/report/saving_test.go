package report_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// oneLoop is a network whose report is quick to draw.
func oneLoop() lsnd.Network {
	return lsnd.Network{
		Name: "loop",
		Services: []lsnd.Service{{
			Name:     "L1",
			Capacity: 8000,
			Calls:    lsnd.Calls("Shanghai", "Singapore", "Rotterdam"),
		}},
	}
}

func oilSweep(ctx context.Context, c lsnd.Case, n lsnd.Network) *lsnd.Study {
	return must(lsnd.Sweep(ctx, c, n, lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 400, 800)))
}

// divertedTo is where a save put the work instead.
func divertedTo(t *testing.T, err error) string {
	t.Helper()
	diverted, ok := errors.AsType[*report.Diverted](err)
	if !ok {
		t.Fatalf("the save gives %v", err)
	}
	return diverted.Path
}

func TestAStudyThatWasOpenedMayBeReplaced(t *testing.T) {
	dir := t.TempDir()
	c := lsnd.AsiaEurope()
	noError(t, report.SaveStudy(dir, oilSweep(t.Context(), c, oneLoop())))
	must(lsnd.ReadStudy(dir))
	other := must(lsnd.NewCase(lsnd.CaseFrames{Name: "other", Ports: c.Ports(), Distances: c.Distances(), Demand: c.Demand()}))
	noError(t, report.SaveStudy(dir, oilSweep(t.Context(), other, oneLoop())))
	if name := must(lsnd.ReadStudy(dir)).Case().Name(); name != "other" {
		t.Errorf("the folder holds a study of %s", name)
	}
}

func TestAnInterruptedStudyIsSavedBesideAFinishedOne(t *testing.T) {
	t.Chdir(t.TempDir())
	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()
	noError(t, report.SaveStudy("x", oilSweep(t.Context(), lsnd.AsiaEurope(), oneLoop())))
	beside := divertedTo(t, report.SaveStudy("x", oilSweep(interrupted, lsnd.AsiaEurope(), oneLoop())))
	if must(lsnd.ReadStudy("x")).Status() != lsnd.Finished || must(lsnd.ReadStudy(beside)).Status() != lsnd.Cancelled {
		t.Error("the studies are not where they belong")
	}
}

func TestOnlyResultsWithTimeHaveTheSecondVersion(t *testing.T) {
	c, started := lsnd.AsiaEurope(), oneLoop()
	started.Services[0].StartHour = 36
	limited := c.WithLimitsFrom(oneLoop())
	for name, test := range map[string]struct {
		c       lsnd.Case
		n       lsnd.Network
		version int
	}{
		"no time":             {c, oneLoop(), 1},
		"a start hour":        {c, started, 2},
		"a lever on time":     {c.With(lsnd.TimeValue(1)), oneLoop(), 2},
		"time without value":  {c.With(lsnd.TransitOff(), lsnd.TimeValue(0)), oneLoop(), 1},
		"limits not in force": {limited.With(lsnd.TransitOff()), oneLoop(), 2},
	} {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			noError(t, report.SaveResult(".", must(lsnd.Evaluate(test.c, test.n))))
			var saved struct {
				Version int `json:"format_version"`
			}
			noError(t, json.Unmarshal(must(os.ReadFile("result.json")), &saved))
			if saved.Version != test.version {
				t.Errorf("the version is %d, want %d", saved.Version, test.version)
			}
			page := string(must(os.ReadFile("report.html")))
			if !strings.Contains(page, "<summary>Timetable") || !strings.Contains(page, "<summary>Transit days") {
				t.Error("the page lacks the tables of time")
			}
			if strings.Contains(page, `alt="Round trip of L1`) != (test.version == 2) {
				t.Error("the voyage is to be drawn only where time plays a part")
			}
		})
	}
}

func TestAStudysPageWarnsOfRowsOutsideTheFleet(t *testing.T) {
	t.Chdir(t.TempDir())
	study := must(lsnd.Sweep(t.Context(), lsnd.AsiaEurope(), oneLoop(), lsnd.StudySettings{}, lsnd.Vary(lsnd.Fleet, 0, 1, 2)))
	noError(t, report.SaveStudy(".", study))
	if !bytes.Contains(must(os.ReadFile("report.html")), []byte("Outside the fleet: 1 of the 3 rows")) {
		t.Error("the page has no warning")
	}
}

func TestALeverThatTheFirstVersionLacksRaisesTheVersion(t *testing.T) {
	for _, lever := range []string{"ets=0", "ets=80", "must_carry=none"} {
		t.Chdir(t.TempDir())
		noError(t, report.SaveResult(".", must(lsnd.Evaluate(lsnd.AsiaEurope().With(must(lsnd.ParseLever(lever))), oneLoop()))))
		if !bytes.HasPrefix(must(os.ReadFile("result.json")), []byte(`{"format_version":2,`)) {
			t.Errorf("with %s the version is not 2", lever)
		}
	}
}
