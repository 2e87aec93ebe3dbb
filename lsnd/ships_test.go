package lsnd_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"testing"

	"linerlab/lsnd"
)

var pacificFiles = map[string]string{
	"distances.csv": "origin,destination,nm\nShanghai,Los Angeles,5700\nShanghai,Oakland,5400\nOakland,Los Angeles,380\n",
	"demand.csv":    "origin,destination,teu_per_week,usd_per_teu\nShanghai,Los Angeles,4000,1400\nOakland,Shanghai,1000,500\n",
}

func networkFile(t *testing.T, text string) string {
	return filepath.Join(folder(t, map[string]string{"network.csv": text}), "network.csv")
}

func oneService(kind lsnd.Kind, teu float64, ports ...string) lsnd.Network {
	return lsnd.Network{Services: []lsnd.Service{{Name: "S", Kind: kind, Capacity: teu, Calls: lsnd.Calls(ports...)}}}
}

func TestSizesBeyondTheFleetArePricedAndMarked(t *testing.T) {
	input := lsnd.Input{
		Case:    folder(t, pacificFiles),
		Network: networkFile(t, "service,capacity,calls\nTP1,15000,Shanghai > Los Angeles\nTP2,3500,Shanghai > Oakland\nF,3500,Oakland > Los Angeles\n"),
	}
	wantError(t, lsnd.Check(input), "row 2, column capacity", "extrapolated", "ships table", "row 3, column kind: service TP2 is priced as a main service")
	c, n, err := input.Load()
	check(err)
	result := must(lsnd.Evaluate(c, n))
	services := result.Services()
	if got := fmt.Sprint(services.Col("kind").Records(), services.Col("ship_source").Records()); got != "[main main feeder] [assumed assumed interpolated]" {
		t.Errorf("the kinds and sources are %s", got)
	}
	// Each is 4 ships at 20 kn. TP1 is M8 in proportion. TP2 is two thirds of the way from F13 to F14, on M1's fuel curve.
	m8USDPerNM := c.Fuel().Col("usd_per_nm").Float()[7*17+4]
	costs := services.Col("cost_usd_per_year").Float()
	wantNear(t, "TP1", costs[0], 15.0/14*(4*17_850_000+52*11_400*m8USDPerNM)+52*50_000, 1e-3)
	wantNear(t, "TP2", costs[1], 4*7_350_000+52*(10_800*83.002*(83.333+2*91.626)/3/91.626+50_000), 1e-3)
	wantNote(t, result.Summary().Notes, "The 15,000 TEU main ship of service TP1 is beyond the fleet's sizes", true)
	if result.Summary().WithinFleet {
		t.Error("the network counts as within the fleet")
	}
}

func TestNetworksThatCannotBePricedGetAHint(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, pacificFiles)))
	for row, hint := range map[string]string{
		"feeder,3500,Shanghai > Oakland": "make it a main service",
		"main,26000,Shanghai > Oakland":  "list this one in a ships table",
		",4500,Los Angeles > Oakland":    "could be main or feeder",
	} {
		_, err := lsnd.ReadNetwork(c, networkFile(t, "kind,capacity,calls\n"+row))
		wantError(t, err, "row 2", hint)
	}
	if n := must(lsnd.ReadNetwork(c, networkFile(t, "capacity,calls\n4500,Shanghai > Oakland"))); n.Services[0].Kind != lsnd.Main {
		t.Errorf("a 4,500 TEU ship crosses the Pacific as a %s", n.Services[0].Kind)
	}
}

func TestLargerShipsCostMoreButLessASlot(t *testing.T) {
	for _, fleet := range []string{lsnd.PaperShips, lsnd.PresentDayShips} {
		c := must(lsnd.ReadCase(folder(t, pacificFiles))).WithShips(fleet)
		for _, kind := range []lsnd.Kind{lsnd.Main, lsnd.Feeder} {
			lastUSD, lastSlotUSD := 0.0, math.Inf(1)
			for teu := 100.0; teu <= 25_000; teu += 100 {
				usd := must(lsnd.Evaluate(c, oneService(kind, teu, "Oakland", "Los Angeles"))).Summary().ServiceCost
				// The paper's own 14,000 TEU ship costs a little more a slot than some smaller ones.
				if usd <= lastUSD || usd/teu > 1.001*lastSlotUSD {
					t.Fatalf("%s, %s: %g TEU cost %.0f, after %.0f", fleet, kind, teu, usd, lastUSD)
				}
				lastUSD, lastSlotUSD = usd, usd/teu
			}
		}
	}
}

func TestAShipsTableSaysWhatIsExtrapolated(t *testing.T) {
	for teu, isBeyond := range map[string]bool{"100": true, "8000": false, "25000": true} {
		c := must(lsnd.ReadCase(withFiles(t, pacificFiles, "ships.csv", "capacity\n"+teu+"\n")))
		wantNote(t, c.Notes(), "extrapolated", isBeyond)
	}
}

var riverFiles = map[string]string{
	"ports.csv":     "port,draft_m\nShanghai,15\nBangkok,8.2\nRotterdam,16\n",
	"distances.csv": "origin,destination,nm\nShanghai,Bangkok,2250\nShanghai,Rotterdam,10500\nBangkok,Rotterdam,9100\n",
	"demand.csv":    "origin,destination,teu_per_week,usd_per_teu\nBangkok,Rotterdam,7000,1500\nShanghai,Rotterdam,6000,1500\n",
}

func TestDraftsThatDoNothingAreNoted(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, riverFiles)))
	wantNote(t, c.Notes(), "port drafts do nothing, since the ships have none", true)

	today := c.WithShips(lsnd.PresentDayShips)
	wantNote(t, today.Notes(), "drafts do nothing", false)
	_, err := lsnd.Evaluate(today, oneService(lsnd.Main, 14_000, "Bangkok", "Rotterdam"))
	wantError(t, err, "Bangkok is 8.2 m deep")

	for ships, note := range map[string]string{
		"class,capacity,draft_m\nA,1000,8\nB,9000,\n": "port drafts do nothing for B",
		"class,capacity,draft_m\nA,9000,14\n":         "no ship of the fleet can call at Bangkok",
	} {
		wantNote(t, must(lsnd.ReadCase(withFiles(t, riverFiles, "ships.csv", ships))).Notes(), note, true)
	}
	wantNote(t, tinyCase(t).WithShips(lsnd.PresentDayShips).Notes(), "no port has a draft_m", true)
}

const presentDayParameter = "parameter,value\nships,Present day\n"

func TestThePresentDayFleetIsChosenByNameAndExportsWhole(t *testing.T) {
	want := must(lsnd.ReadCase(folder(t, pacificFiles))).WithShips(lsnd.PresentDayShips)
	byFlag, _, err := lsnd.Input{Case: folder(t, pacificFiles), Ships: "present-day"}.Load()
	check(err)
	book := filepath.Join(t.TempDir(), "case.xlsx")
	check(want.Write(book))
	hashOf := func(c lsnd.Case) string { return must(lsnd.Evaluate(c, lsnd.Network{})).Record().CaseHash }
	for way, c := range map[string]lsnd.Case{
		"the parameter": must(lsnd.ReadCase(withFiles(t, pacificFiles, "parameters.csv", presentDayParameter))),
		"the flag":      byFlag,
		"a folder":      must(lsnd.ReadCase(exported(t, want))),
		"a workbook":    must(lsnd.ReadCase(book)),
	} {
		if hashOf(c) != hashOf(want) {
			t.Errorf("%s gives another case", way)
		}
		wantNote(t, c.Notes(), "assumed to be the paper's (Tables", false)
	}
	if sources := slices.Compact(want.Ships().Col("source").Records()); !slices.Equal(sources, []string{"assumed"}) {
		t.Errorf("the sources are %v", sources)
	}
	wantError(t, want.WithShips("presnt-day").With(lsnd.OilPrice(1)).Err(), "unknown fleet", "present-day")
	wantError(t, lsnd.Check(lsnd.Input{Levers: []string{"fleet=present-day"}}), "--ships present-day")
	// A lever holds whether it comes before or after.
	check(lsnd.AsiaEurope().With(lsnd.Speed(12), lsnd.Available("M24000", 10)).WithShips(lsnd.PresentDayShips).Err())
}

func TestAPresentDayFeederSlowSteamsWithThreeShips(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, riverFiles))).WithShips(lsnd.PresentDayShips).With(lsnd.OilPrice(1000))
	services := must(lsnd.Evaluate(c, oneService(lsnd.Feeder, 1100, "Shanghai", "Bangkok"))).Services()
	// Three ships have 450 h for 4,500 nm. The ship costs 11,000 a day, and burns 19.9 t a day at 16 kn.
	const fuelTons = 450.0 / 24 * 19.9 * (10.0 / 16) * (10.0 / 16) * (10.0 / 16)
	wantNear(t, "the speed", services.Col("speed_knots").Float()[0], 10, 0)
	wantNear(t, "the cost", services.Col("cost_usd_per_year").Float()[0], 52*(3*7*11_000+1000*fuelTons+2*15_000), 1e-3)

	limited := must(lsnd.ReadCase(withFiles(t, riverFiles, "parameters.csv", presentDayParameter+"feeder_max_ships,2\n"))).With(lsnd.OilPrice(1000))
	wantNear(t, "the ships", float64(must(lsnd.Evaluate(limited, oneService(lsnd.Feeder, 1100, "Shanghai", "Bangkok"))).Summary().Ships), 2, 0)
}

func TestTheLargestPresentDayShipsDoNotFitPanama(t *testing.T) {
	c := must(lsnd.ReadCase(withFiles(t, map[string]string{}, "parameters.csv", presentDayParameter,
		"distances.csv", "origin,destination,nm,canals\nEast,West,10000,panama\n",
		"detours.csv", "origin,destination,nm,canals\nEast,West,12000,suez\n",
		"demand.csv", "origin,destination,teu_per_week\nEast,West,1\n")))
	for teu, wantUSD := range map[float64]float64{17_000: 300_000 + 60*17_000, 20_000: 120_000 + 55*20_000, 25_000: 120_000 + 55*25_000} {
		accounts := must(lsnd.Evaluate(c, oneService(lsnd.Main, teu, "East", "West"))).ProfitAndLoss()
		tolls := slices.Index(accounts.Col("item").Records(), "canal tolls")
		wantNear(t, fmt.Sprint("the tolls of ", teu), -accounts.Col("usd_per_year").Float()[tolls], 52*2*wantUSD, 1e-3)
	}
}

func TestAnOwnFleetTakesItsGapsFromTheNamedOne(t *testing.T) {
	ships := "class,capacity,ships,operating_usd_per_day,draft_m,fuel_usd_per_nm\nOwn,1600,4,5000,,\nShallow,1800,2,,8,100\n"
	c := must(lsnd.ReadCase(withFiles(t, pacificFiles, "parameters.csv", presentDayParameter, "ships.csv", ships)))
	// 1,600 TEU is halfway from M1400 to M1800.
	wantNear(t, "the capital cost", c.Ships().Col("capital_usd_per_year").Float()[0], 364*(14_250-5000), 1e-6)
	if drafts := c.Ships().Col("draft_m").Float(); !slices.Equal(drafts, []float64{9.25, 8}) {
		t.Errorf("the drafts are %v", drafts)
	}
	fuel := c.Fuel().Col("usd_per_nm").Float()
	wantNear(t, "the fuel at 19 kn", fuel[len(fuel)-1], 100*19*19/(22.0*22), 1e-9)
	wantNote(t, c.Notes(), "assumed from the present-day fleet", true)
}

func TestAShipsTableGivesACubicFuelCurve(t *testing.T) {
	const header = "capacity,design_knots,design_tons_per_day,min_knots,max_knots,fuel_usd_per_nm\n"
	fuel := must(lsnd.ReadCase(withFiles(t, pacificFiles, "ships.csv", header+"2000,20,48,9.8,11.2,\n"))).Fuel()
	if knots := fuel.Col("knots").Float(); !slices.Equal(knots, []float64{9.8, 10, 10.5, 11, 11.2}) {
		t.Errorf("the speeds are %v", knots)
	}
	// At half the speed it burns 6 t a day, and sails 240 nm.
	wantNear(t, "the fuel at 10 kn", fuel.Col("usd_per_nm").Float()[1], 6*500/240.0, 1e-9)
	for row, cause := range map[string]string{
		"2000,20,,,,":      "needs a speed and the daily burn",
		"2000,20,48,15,12": "15 to 12 kn is no range",
		"2000,20,48,,,70":  "give one or the other",
	} {
		_, err := lsnd.ReadCase(withFiles(t, pacificFiles, "ships.csv", header+row+"\n"))
		wantError(t, err, "ships.csv, row 2", cause)
	}
}
