package lsnd_test

import (
	"context"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

// The Baltic case has volumes and no rates, and its distances are too short for the default ones.
var balticFiles = map[string]string{
	"distances.csv": "origin,destination,nm\nHamburg,Gdansk,800\nHamburg,Helsinki,1100\nGdansk,Helsinki,400\n",
	"demand.csv":    "origin,destination,teu_per_week\nHamburg,Gdansk,700\nHamburg,Helsinki,600\nHelsinki,Hamburg,650\n",
}

// withFiles is a folder of some files, with others added or replaced, given as name and text in turn.
func withFiles(t testing.TB, files map[string]string, namesAndTexts ...string) string {
	files = maps.Clone(files)
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files[pair[0]] = pair[1]
	}
	return folder(t, files)
}

func wantNote(t *testing.T, notes []string, part string, wanted bool) {
	t.Helper()
	if text := strings.Join(notes, "\n"); strings.Contains(text, part) != wanted {
		t.Errorf("a note with %q is wanted: %v, and the notes are:\n%s", part, wanted, text)
	}
}

func designed(c lsnd.Case, evaluations int) *lsnd.Result {
	return must(lsnd.Design(context.Background(), c, lsnd.DesignSettings{Seed: 1, Evaluations: evaluations}))
}

func TestDefaultRatesThatCoverNoHandlingPointToLeastCost(t *testing.T) {
	input := lsnd.Input{Case: folder(t, balticFiles)}
	problems := lsnd.Check(input)
	wantError(t, problems, "warning: no default rate covers handling", "250 USD per TEU", "--must-carry")
	check(problems.Err())
	wantNote(t, designed(must(lsnd.ReadCase(input.Case)), 200).Summary().Notes, "The design has no services: no default rate covers handling", true)

	for _, lever := range []string{"must_carry=all", "rates=20"} {
		input.Levers = []string{lever}
		if problems := lsnd.Check(input); len(problems) > 0 {
			t.Errorf("with %s: %v", lever, problems)
		}
	}
	farther := withFiles(t, balticFiles, "distances.csv", "origin,destination,nm\nHamburg,Gdansk,800\nHamburg,Helsinki,5000\nGdansk,Helsinki,4500\n")
	wantError(t, lsnd.Check(lsnd.Input{Case: farther}), "the default rate of 1 of 3 demands does not cover handling")
}

func TestADesignWithoutServicesSaysWhy(t *testing.T) {
	tiny := tinyCase(t)
	oneShip := must(lsnd.ReadCase(withFiles(t, tinyFiles, "ships.csv", "class,capacity,ships\nA,4000,1\n")))
	for why, c := range map[string]lsnd.Case{
		"the case has no cargo":                      tiny.With(lsnd.Demand(0)),
		"the fleet has no ship available":            oneShip.With(lsnd.Fleet(0)),
		"every demand has a port that is closed":     tiny.With(lsnd.PortClosed("East")),
		"no freight rate covers handling":            tiny.With(lsnd.Rates(0.1)),
		"the cargo leaves at most 217,500 USD":       tiny.With(lsnd.Demand(0.001)), // 250 × 750 + 10 × 1750 + 50 × 250
		"can carry any of the cargo; check the limi": oneShip.With(lsnd.MustCarryAll()),
	} {
		wantNote(t, designed(c, 200).Summary().Notes, why, true)
	}
	wantNote(t, designed(tiny, 200).Summary().Notes, "no services", false)
}

func TestLeastCostDesignFindsTheNetworkWorkedOutOnPaper(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, balticFiles))).With(lsnd.MustCarryAll())
	// One loop of 2,300 nm takes 173.5 h, so two ships, and 1,300 TEU leave Hamburg.
	const loopUSD = 2*4_500_000 + 52*(2300*50+3*15_000)
	// Two shuttles of 700 TEU fit a week each, and cost less.
	const shuttlesUSD = 2*3_150_000 + 52*(2*(800+1100)*26.667+4*15_000)
	const costUSD = min(loopUSD, shuttlesUSD) + 52*1950*250
	result := designed(c, 20_000)
	s := result.Summary()
	wantNear(t, "the profit", s.Profit, -costUSD, 1e-3)
	wantNear(t, "the cost of a TEU", s.CostPerUnit, costUSD/(52*1950), 1e-9)
	if s.Revenue != 0 || s.NotCarried != 0 || s.MustCarry != 52*1950 || result.NotCarried().Nrow() != 0 {
		t.Errorf("the summary is %+v", s)
	}
	wantNote(t, s.Notes, "0.1677", false)
	if bound := must(lsnd.UpperBound(c)); bound < s.Profit || bound > -52*1950*250 {
		t.Errorf("the bound is %.0f, beside a profit of %.0f", bound, s.Profit)
	}
}

// The trunk has room for 208,000 TEU westbound.
func mixedCase(t *testing.T, mustCarryTEU string) lsnd.Case {
	demand := "origin,destination,teu_per_year,usd_per_teu,must_carry\nEast,West,250000,1000,no\nEast,Isle," + mustCarryTEU + ",,yes\nWest,East,50000,100,\n"
	return must(lsnd.ReadCase(withFiles(t, tinyFiles, "demand.csv", demand)))
}

func TestMustCarryCargoDisplacesCargoThatPays(t *testing.T) {
	result := must(lsnd.Evaluate(mixedCase(t, "10000"), tinyNetwork()))
	const costUSD = 198_000*350 + 10_000*600 + tinyShips + tinyFuel + tinyCalls
	wantNear(t, "the profit", result.Profit(), 198_000*1000-costUSD, 1e-3)
	wantNear(t, "the cost of a TEU", result.Summary().CostPerUnit, costUSD/208_000, 1e-9)
	if prices := result.Legs().Col("shadow_price_usd_per_teu").Float(); !slices.Equal(prices, []float64{1000 - 350, 0, 0, 0}) {
		t.Errorf("the shadow prices are %v", prices)
	}
}

func TestWhatCannotBeCarriedIsReportedAndCostsNothing(t *testing.T) {
	c := mixedCase(t, "30000")
	result := must(lsnd.Evaluate(c, tinyNetwork()))
	// The spoke holds 10,400 TEU.
	const costUSD = 197_600*350 + 10_400*600 + tinyShips + tinyFuel + tinyCalls
	wantNear(t, "the profit", result.Profit(), 197_600*1000-costUSD, 1e-3)
	lines := result.ProfitAndLoss().Col("usd_per_year").Float()
	sum := 0.0
	for _, usd := range lines[:len(lines)-1] {
		sum += usd
	}
	wantNear(t, "the sum of the accounts", sum, result.Profit(), 1e-3)

	summary := lsnd.Summaries(result)
	wantNear(t, "the cargo not carried", summary.Col("not_carried_teu_per_year").Float()[0], 19_600, 1e-6)
	if names := summary.Names(); !slices.Equal(names[len(names)-2:], []string{"cost_usd_per_teu", "not_carried_teu_per_year"}) {
		t.Errorf("the summary has the columns %v", names)
	}
	rows := result.NotCarried().Records()
	if len(rows) != 2 || rows[1][1] != "Isle" || rows[1][4] != "no room" || !strings.Contains(rows[1][5], "Spoke is full") {
		t.Errorf("not carried: %v", rows)
	}
	wantNote(t, result.Summary().Notes, "19,600 TEU a year that must be carried are not", true)
	if prices := result.Legs().Col("shadow_price_usd_per_teu").Float(); prices[0] != 650 || !math.IsNaN(prices[2]) {
		t.Errorf("the shadow prices are %v", prices)
	}
}

func TestThePenaltyStaysOutOfTheHistory(t *testing.T) {
	c := tinyCase(t).With(lsnd.MustCarryAll(), lsnd.PortClosed("Isle"))
	result := designed(c, 1000)
	history := result.History()
	last := history.Nrow() - 1
	wantNear(t, "the last best profit", history.Col("best_usd_per_year").Float()[last], result.Profit(), 0.01*310_000)
	wantNear(t, "the first shortfall", history.Col("not_carried_teu_per_year").Float()[0], 310_000, 1e-6)
	wantNear(t, "the last shortfall", history.Col("not_carried_teu_per_year").Float()[last], 10_000, 1e-6)
	if least := history.Col("profit_usd_per_year").Min(); least < -1e9 {
		t.Errorf("the history has a profit of %g", least)
	}
	_, err := lsnd.UpperBound(c)
	wantError(t, err, "no network can carry the must-carry cargo from East to Isle")
}

func TestOneTEUAWeekIsWorthAnOceanService(t *testing.T) {
	demand := "origin,destination,teu_per_week,must_carry\nEast,West,1,yes\n"
	result := designed(must(lsnd.ReadCase(withFiles(t, tinyFiles, "demand.csv", demand))), 1000)
	wantNear(t, "the cargo carried", result.Summary().Carried, 52, 1e-9)
}

func TestEveryWayOfSayingMustCarryGivesTheSameCase(t *testing.T) {
	plain := must(lsnd.ReadCase(folder(t, balticFiles)))
	want := plain.With(lsnd.MustCarryAll())
	const all = "parameter,value\nmust_carry,all\n"
	column := "origin,destination,teu_per_week,Must carry?\nHamburg,Gdansk,700,Yes\nHamburg,Helsinki,600,x\nHelsinki,Hamburg,650,1\n"
	matrix := "TEU per week,Hamburg,Gdansk,Helsinki\nHamburg,,700,600\nGdansk,,,\nHelsinki,650,,\n"
	edited := exported(t, plain)
	check(os.WriteFile(filepath.Join(edited, "parameters.csv"), []byte(all), 0o666))
	for way, c := range map[string]lsnd.Case{
		"the parameter":            must(lsnd.ReadCase(withFiles(t, balticFiles, "parameters.csv", all))),
		"the column":               must(lsnd.ReadCase(withFiles(t, balticFiles, "demand.csv", column))),
		"a matrix":                 must(lsnd.ReadCase(withFiles(t, balticFiles, "demand.csv", matrix, "parameters.csv", all))),
		"an edited export":         must(lsnd.ReadCase(edited)),
		"an export":                must(lsnd.ReadCase(exported(t, want))),
		"the lever after a factor": plain.With(lsnd.Rates(2), lsnd.MustCarryAll()),
	} {
		wantSameFrame(t, way, c.Demand(), want.Demand())
		if version := c.Parameters().Col("value").Records()[0]; version != "2" {
			t.Errorf("%s: the format version is %s", way, version)
		}
	}
	wantSameFrame(t, "the lever undone", want.With(lsnd.MustCarryNone()).Demand(), plain.Demand())
	// Rates that are the user's or the paper's are real.
	for _, c := range []lsnd.Case{tinyCase(t), lsnd.AsiaEurope()} {
		wantNear(t, "the mean rate", c.With(lsnd.MustCarryAll()).Overview().RateUSD, c.Overview().RateUSD, 0)
	}
}

func TestNotesOnDefaultRatesGoWithThem(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{"demand.csv": "origin,destination,teu_per_week\nShanghai,Los Angeles,4000\n"})))
	for _, note := range []string{"0.1677", "backhaul"} {
		wantNote(t, c.Notes(), note, true)
		wantNote(t, c.With(lsnd.MustCarryAll()).Notes(), note, false)
	}
}

func TestRevenueAtDefaultRatesIsCalledAssumed(t *testing.T) {
	demand := "origin,destination,teu_per_year,must_carry\nEast,West,1000,no\nEast,Isle,1000,yes\n"
	result := must(lsnd.Evaluate(must(lsnd.ReadCase(withFiles(t, tinyFiles, "demand.csv", demand))), tinyNetwork()))
	wantNote(t, result.Summary().Notes, "838,500 USD of the revenue is assumed", true) // 1,000 × 5,000 nm × 0.1677
}

func TestWhatCannotHonourMustCarryRefuses(t *testing.T) {
	c := tinyCase(t).With(lsnd.MustCarryAll())
	_, err := lsnd.Design(context.Background(), c, lsnd.DesignSettings{Method: lsnd.Composite})
	wantError(t, err, "composite method", "use the search")
	_, err = lsnd.Evaluate(c.With(lsnd.Rates(1000)), tinyNetwork())
	wantError(t, err, "could outweigh the cargo that must be carried")
	for _, bad := range []struct{ file, text, cause string }{
		{"demand.csv", "origin,destination,teu_per_year,must_carry\nEast,West,10,maybe\n", `row 2, column must_carry: "maybe" is neither yes nor no`},
		{"demand.csv", "origin,destination,teu_per_year,must carry TEU\nEast,West,10,5\n", "must carry TEU"},
		{"parameters.csv", "parameter,value\nmust_carry,some\n", "write all or none"},
	} {
		_, err = lsnd.ReadCase(withFiles(t, tinyFiles, bad.file, bad.text))
		wantError(t, err, bad.file, bad.cause)
	}
}
