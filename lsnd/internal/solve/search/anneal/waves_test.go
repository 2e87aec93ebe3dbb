package anneal

import (
	"math"
	"testing"
	"time"

	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// wavesOf runs a search of the overbooked case, and returns what it reported.
func wavesOf(t *testing.T, settings Settings) (*waves, []Progress) {
	t.Helper()
	o := outlookOf(overbooked())
	start, err := o.Route([][][]*world.Route{{nil}})
	if err != nil {
		t.Fatal(err)
	}
	var reports []Progress
	settings.Report = func(p Progress) { reports = append(reports, p) }
	first := recordOf(o, start)
	w := &waves{Settings: settings, whole: o, started: time.Now(), first: first, best: first}
	if err := w.runAll(t.Context(), start); err != nil {
		t.Fatal(err)
	}
	return w, reports
}

func checkReadsAsOneSearch(t *testing.T, reports []Progress) {
	t.Helper()
	if len(reports) > tuning.Chosen.Epochs+1 {
		t.Errorf("there are %d reports", len(reports))
	}
	for i, now := range reports[1:] {
		before := reports[i]
		if now.Done <= before.Done || now.Evaluations < before.Evaluations || now.BestUSD < before.BestUSD {
			t.Fatalf("%+v follows %+v", now, before)
		}
	}
	if last := reports[len(reports)-1]; last.Done != 1 {
		t.Errorf("the last report is %+v", last)
	}
}

// The case has three ports.
var overbookedWave = 3 * 3 * tuning.Chosen.Untimed.WaveBudget

func TestWavesSpendABudgetOfEvaluationsExactly(t *testing.T) {
	for evaluations, wantWaves := range map[int]int{100: 1, 2*overbookedWave - 1: 1, 3*overbookedWave + 2: 3, 40 * overbookedWave: 40} {
		w, reports := wavesOf(t, Settings{Evaluations: evaluations, Workers: 2})
		checkReadsAsOneSearch(t, reports)
		last := reports[len(reports)-1]
		if w.ended != wantWaves || last.Evaluations != evaluations || math.Abs(last.BestUSD-shuttleUSD) > 1 {
			t.Errorf("%d evaluations make %d waves, want %d, and end with %+v", evaluations, w.ended, wantWaves, last)
		}
		if lent := len(w.nextRun().remembered); lent != min(wantWaves, tuning.Chosen.WavesRemembered) {
			t.Errorf("%d waves lend %d networks", wantWaves, lent)
		}
	}
}

func TestNoWaveOnTheClockIsMoreThanFull(t *testing.T) {
	w, reports := wavesOf(t, Settings{Time: 300 * time.Millisecond, Workers: 2})
	checkReadsAsOneSearch(t, reports)
	if w.evaluations > w.ended*overbookedWave {
		t.Errorf("%d waves make %d evaluations", w.ended, w.evaluations)
	}
}

func TestAWorseWaveDoesNotReplaceTheBest(t *testing.T) {
	w, _ := wavesOf(t, Settings{Evaluations: 2000, Workers: 1})
	fruitless := w.nextRun()
	fruitless.best = w.first
	w.takeStock(fruitless)
	if gotUSD := w.best.score.ProfitUSD; math.Abs(gotUSD-shuttleUSD) > 1 {
		t.Errorf("after a wave that found nothing, the best is %v, want %v", gotUSD, shuttleUSD)
	}
}

func TestWavesReheatTheLastNetworkAndThenBeginAnew(t *testing.T) {
	cycle := 1 + tuning.Chosen.Reheats
	for ended := 1; ended <= cycle+1; ended++ {
		w, _ := wavesOf(t, Settings{Evaluations: ended * overbookedWave, Workers: 1})
		wantUSD, wantCooled := float64(shuttleUSD), tuning.Chosen.ReheatCooled
		if ended == cycle {
			wantUSD, wantCooled = w.first.score.ProfitUSD, 0
		}
		r := w.nextRun()
		if gotUSD := r.best.score.ProfitUSD; math.Abs(gotUSD-wantUSD) > 1 || r.Cooled != wantCooled {
			t.Errorf("wave %d begins with %v, cooled by %v; want %v and %v", ended+1, gotUSD, r.Cooled, wantUSD, wantCooled)
		}
	}
}

func TestTheChainsOfAReheatedWaveStartFromTheLastNetwork(t *testing.T) {
	w, _ := wavesOf(t, Settings{Evaluations: overbookedWave, Workers: 1})
	start, err := w.whole.Route(w.first.routes)
	if err != nil {
		t.Fatal(err)
	}
	// With no budget left, the chains end where they start.
	w.Evaluations, w.Time = 0, 0
	if err := w.runNext(t.Context(), start); err != nil {
		t.Fatal(err)
	}
	if gotUSD := w.progress.CurrentUSD; math.Abs(gotUSD-shuttleUSD) > 1 {
		t.Errorf("the chains hold a network that earns %v, want %v", gotUSD, shuttleUSD)
	}
}
