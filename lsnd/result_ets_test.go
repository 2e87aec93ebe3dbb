package lsnd_test

import (
	"math"
	"slices"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
)

func TestTheETSChargeHasColumnsAndALineOnlyWithItsLever(t *testing.T) {
	ports := "port,unlocode\nEast,CNSHA\nWest,NLRTM\nIsle,DKAAR\n"
	c := must(lsnd.ReadCase(withFiles(t, tinyFiles, "ports.csv", ports)))
	at := func(lever string) *lsnd.Result {
		return must(lsnd.Evaluate(c.With(must(lsnd.ParseLever(lever))), tinyNetwork()))
	}
	without, free, charged := at("oil=500"), at("ets=0"), at("ets=80")
	// Half of the trunk's fuel counts, and all of the spoke's.
	const tons = 52 * (10_000*83.002/2 + 200*16.667) / 500 * 3.114
	for name, frameOf := range map[string]func(*lsnd.Result) dataframe.DataFrame{
		"summary":   func(r *lsnd.Result) dataframe.DataFrame { return lsnd.Summaries(r) },
		"services":  (*lsnd.Result).Services,
		"emissions": (*lsnd.Result).Emissions,
	} {
		frame := frameOf(charged)
		if want := append(frameOf(without).Names(), "ets_co2_tons_per_year", "ets_usd_per_year"); !slices.Equal(frame.Names(), want) {
			t.Fatalf("%s has the columns %v", name, frame.Names())
		}
		wantNear(t, name+": the tons", frame.Col("ets_co2_tons_per_year").Sum(), tons, 1e-6)
		wantNear(t, name+": the cost", frame.Col("ets_usd_per_year").Sum(), 80*tons, 1e-3)
	}
	if mixed := lsnd.Summaries(without, free).Col("ets_co2_tons_per_year").Float(); !math.IsNaN(mixed[0]) || math.Abs(mixed[1]-tons) > 1e-6 {
		t.Errorf("the tons without the lever and at no price are %v", mixed)
	}
	accounts := charged.ProfitAndLoss()
	line := slices.Index(accounts.Col("item").Records(), "emissions trading")
	if line != free.ProfitAndLoss().Nrow()-1 {
		t.Fatalf("the accounts are %v", accounts)
	}
	wantNear(t, "the line", accounts.Col("usd_per_year").Float()[line], -80*tons, 1e-3)
	wantNear(t, "the profit", charged.Profit(), tinyProfit-80*tons, 1e-3)
}
