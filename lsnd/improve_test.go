package lsnd_test

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
	"linerlab/lsnd/report"
)

func carrierToday() (lsnd.Case, lsnd.Network) {
	c := farEastEurope().With(lsnd.Suez.Closed(), lsnd.Panama.Closed())
	return c, must(lsnd.ReadNetwork(c, filepath.Join(reference.Checkout(), "datasets", "examples", "far-east-europe-today.csv")))
}

func within(changes int) lsnd.ImproveSettings {
	return lsnd.ImproveSettings{MaxChanges: changes, Design: lsnd.DesignSettings{Seed: 1, Evaluations: 2000}}
}

func TestTheCheckerAgreesWithEveryStep(t *testing.T) {
	c, today := carrierToday()
	c = c.With(lsnd.Owned("M15000", 30), lsnd.Available("M24000", 12))
	improved, dir := must(lsnd.Improve(t.Context(), c, today, within(4))), t.TempDir()
	check(report.SaveResult(dir, improved))
	profits, gains := improved.Steps().Col("profit").Float(), improved.Steps().Col("gain_usd_per_year").Float()
	if len(profits) != 4 || profits[3] != improved.Profit() {
		t.Fatalf("the steps are %v", improved.Steps())
	}
	beforeUSD, inputs := must(improved.AfterStep(0)).Profit(), exported(t, c)
	for i, profitUSD := range profits {
		verdict := reference.Check(t, "case", inputs, filepath.Join(dir, "steps", fmt.Sprint(i+1, ".csv")), "--paths")
		wantNear(t, "a step's profit", profitUSD, verdict.Profit, 1e-6*verdict.ServiceCost)
		wantNear(t, "a step's gain", gains[i], profitUSD-beforeUSD, 1e-3)
		beforeUSD = profitUSD
		if !verdict.WithinFleet {
			t.Errorf("step %d is outside the fleet", i+1)
		}
	}
}

func TestAnImprovementIsTheSameOnAnyCoresAndFromTheStore(t *testing.T) {
	c, today := carrierToday()
	settings := within(3)
	settings.Design.Workers, settings.Design.Store = 1, lsnd.OpenStore(t.TempDir())
	first, stored := must(lsnd.Improve(t.Context(), c, today, settings)), must(lsnd.Improve(t.Context(), c, today, settings))
	settings.Design.Workers, settings.Design.Store = 3, nil
	wantSameFrame(t, "from the store", stored.Steps(), first.Steps())
	wantSameFrame(t, "on three cores", must(lsnd.Improve(t.Context(), c, today, settings)).Steps(), first.Steps())
}

func TestKeptCustomersKeepTheirCargo(t *testing.T) {
	c, today := carrierToday()
	servedOf := func(r *lsnd.Result) map[string]float64 {
		served, rows := map[string]float64{}, r.Demand()
		origins, destinations := rows.Col("origin").Records(), rows.Col("destination").Records()
		for i, quantity := range rows.Col("served_teu_per_year").Float() {
			served[origins[i]+" to "+destinations[i]] += quantity
		}
		return served
	}
	losers := func(r *lsnd.Result) (count int) {
		after := servedOf(r)
		for pair, quantity := range servedOf(must(lsnd.Evaluate(c, today))) {
			if after[pair] < quantity-0.01 {
				count++
			}
		}
		return count
	}
	keeping := c.WithCustomersOf(today)
	wantNear(t, "today's profit", profit(keeping, today), profit(c, today), 10)
	wantNear(t, "today's profit in the saved case", profit(must(lsnd.ReadCase(exported(t, keeping))), today), profit(c, today), 10)
	free, kept := must(lsnd.Improve(t.Context(), c, today, within(5))), must(lsnd.Improve(t.Context(), keeping, today, within(5)))
	if losers(free) == 0 || losers(kept) > 0 || kept.Profit() <= profit(c, today) {
		t.Errorf("%d pairs lose cargo, and %d if customers are kept, at a profit of %v", losers(free), losers(kept), kept.Profit())
	}
}

func TestKeptCustomersKeepTheirDefaultRatesWhenSaved(t *testing.T) {
	c := must(lsnd.ParseCase("plain", "from,to,teu_per_week\nShanghai,Rotterdam,5000\n"))
	n := lsnd.Network{Services: []lsnd.Service{{Capacity: 4000, Calls: lsnd.Calls("Shanghai", "Rotterdam")}}}
	wantNear(t, "the profit", profit(must(lsnd.ReadCase(exported(t, c.WithCustomersOf(n)))), n), profit(c, n), 1)
}

func TestADesignKeepsNamesAndIsSetAgainstItsStart(t *testing.T) {
	c, today := carrierToday()
	today.Services[3].Name = "M1" // a name that a new service would like
	designed := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Seed: 1, Evaluations: 3000, Start: today}))
	changes := lsnd.Changes(designed.Before(), designed)
	before, after := changes.Col("service_before").Records(), changes.Col("service_after").Records()
	for i, change := range changes.Col("change").Records() {
		if (change == "changed" && before[i] != after[i]) || (change == "new" && slices.Contains(before, after[i])) {
			t.Errorf("%s, now %s, is %s", before[i], after[i], change)
		}
	}
	if !slices.Contains(changes.Col("change").Records(), "changed") || designed.Before().Profit() != profit(c, today) {
		t.Errorf("the changes are %v", changes)
	}
}

func TestAStudyHasTheFewChangesForEachScenario(t *testing.T) {
	_, today := carrierToday()
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.KeepRoutes, lsnd.FewChanges}, MaxChanges: 2, Design: within(2).Design}
	study, dir := must(lsnd.Sweep(t.Context(), farEastEurope(), today, settings, lsnd.Axis{lsnd.Suez.Open(), lsnd.Suez.Closed()})), t.TempDir()
	check(report.SaveStudy(dir, study))
	study = must(lsnd.ReadStudy(dir))
	profits, changes := study.Rows().Col("profit").Float(), study.Rows().Col("changes").Records()
	for _, row := range []int{1, 3} {
		if profits[row] <= profits[row-1] || strings.Count(changes[row], ": ") != 2 {
			t.Errorf("row %d earns %v after %v, by %q", row, profits[row], profits[row-1], changes[row])
		}
		wantNear(t, "the row's result", must(study.Result(row)).Profit(), profits[row], 1e-3)
	}
}

func TestImproveRefusesWhatItCannotDo(t *testing.T) {
	c, today := carrierToday()
	for want, settings := range map[string]lsnd.ImproveSettings{
		"from 1 to 100":      {},
		"no other method":    {MaxChanges: 1, Design: lsnd.DesignSettings{Method: lsnd.Composite}},
		"FE2 cannot keep":    {MaxChanges: 1, Design: lsnd.DesignSettings{MaxCalls: 10}},
		"allow more changes": {MaxChanges: 1, Design: lsnd.DesignSettings{MustCall: []string{"Yokohama", "Haiphong"}}},
	} {
		_, err := lsnd.Improve(t.Context(), c, today, settings)
		wantError(t, err, want)
	}
}

func TestAnInterruptedImprovementIsNoWorse(t *testing.T) {
	c, today := carrierToday()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if r := must(lsnd.Improve(ctx, c, today, within(3))); r.Summary().Status != lsnd.Cancelled || r.Profit() < profit(c, today) {
		t.Errorf("the result is %+v", r.Summary())
	}
}

func TestAServiceThatCannotSailIsWithdrawnFirst(t *testing.T) {
	r := must(lsnd.Improve(t.Context(), lsnd.AsiaEurope().With(lsnd.Suez.Closed()), lsnd.PaperBest(), within(1)))
	notes := strings.Join(r.Summary().Notes, " ")
	if !strings.Contains(notes, "count as no change: F09.") || r.Before().Summary().Services != len(lsnd.PaperBest().Services)-1 || r.Steps().Nrow() != 1 {
		t.Errorf("the notes are %q, and the steps %v", notes, r.Steps())
	}
}

func TestAnImprovementTakesNoMoreOfASizeThatTheFleetLacks(t *testing.T) {
	c := must(lsnd.ParseCase("ample", "from,to,teu_per_week,usd_per_teu\nShanghai,Rotterdam,90000,3000\n")).With(lsnd.Fleet(0))
	n := lsnd.Network{Services: []lsnd.Service{{Capacity: 8439, Calls: lsnd.Calls("Shanghai", "Rotterdam")}}}
	if r := must(lsnd.Improve(t.Context(), c, n, within(3))); r.Summary().Services != 1 {
		t.Errorf("the steps are %v", r.Steps())
	}
}
