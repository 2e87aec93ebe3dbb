package lsnd_test

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
)

func wantRoundTrips(t *testing.T, c lsnd.Case, n lsnd.Network) {
	t.Helper()
	copies := []lsnd.Case{must(lsnd.NewCase(lsnd.CaseFrames{Ports: c.Ports(), Demand: c.Demand(), Distances: c.Distances(),
		Detours: c.Detours(), Ships: c.Ships(), Fuel: c.Fuel(), Parameters: c.Parameters()}))}
	for _, name := range []string{"a folder", "a book.xlsx"} {
		path := filepath.Join(t.TempDir(), name)
		check(c.Write(path))
		copies = append(copies, must(lsnd.ReadCase(path)))
	}
	for _, again := range copies {
		for i, table := range again.Tables() {
			wantSameFrame(t, table.Name, table.Frame, c.Tables()[i].Frame)
		}
		wantNear(t, "profit", profit(again, must(lsnd.NewNetwork(again, n.Frame()))), profit(c, n), 0)
		if !slices.Equal(again.Notes(), c.Notes()) {
			t.Errorf("the notes became %q", again.Notes())
		}
	}
}

func TestExportThenImportGivesTheSameCase(t *testing.T) {
	wantRoundTrips(t, lsnd.AsiaEurope(), lsnd.PaperBest())
	wantRoundTrips(t, lsnd.AsiaEurope().With(lsnd.SuezClosed(), lsnd.CubicFuel(), lsnd.Speed(14), lsnd.PortClosed("Kobe"), lsnd.Demand(1.234), lsnd.SuezTollPerTEU(40)), lsnd.Maersk())
	wantRoundTrips(t, americas(), lsnd.Network{Services: []lsnd.Service{{Name: "=S", Capacity: 1700, Calls: lsnd.Calls("Houston", "Callao")}}})
	t.Run("LINERLIB", func(t *testing.T) {
		c, n := published(t, "WorldSmall_Fixed_Sep")
		wantRoundTrips(t, c, n)
		// EuropeAsia lists the way round the Cape from Penang to Salerno, but not back.
		c = linerlib(t, "EuropeAsia", lsnd.Base)
		wantSameFrame(t, "the detours", must(lsnd.ReadCase(exported(t, c))).Detours(), c.Detours())
	})
}

func TestADetourInOneDirectionStaysSoWhenExported(t *testing.T) {
	c := must(lsnd.ReadCase(tinyWith(t, map[string]string{
		"distances.csv": "origin,destination,nm,canals\nEast,West,5000,suez\nWest,Isle,100,\nEast,Isle,5100,suez\n",
		"detours.csv":   "origin,destination,nm,canals\nEast,West,8000,\nWest,East,5000,suez\n",
	})))
	again := must(lsnd.ReadCase(exported(t, c)))
	wantSameFrame(t, "the detours", again.Detours(), c.Detours())
	_, err := lsnd.Evaluate(again.With(lsnd.SuezClosed()), tinyNetwork())
	wantError(t, err, "no open way leads from West to East")
}

func tinyWith(t *testing.T, files map[string]string) string {
	all := maps.Clone(tinyFiles)
	maps.Copy(all, files)
	maps.DeleteFunc(all, func(_, text string) bool { return text == "" })
	return folder(t, all)
}

func TestOtherFormsGiveTheSameProfit(t *testing.T) {
	rates := "USD per FFE,East,West,Isle\nEast,,2000,4000\nWest,1000,,\n"
	for name, files := range map[string]map[string]string{
		"no list of ports": {"ports.csv": ""},
		"matrices": {"distances.csv": "Distances in km\n;East;West;Isle\nEast;0;9.260,0;9.445,2\nWest;;0;185,2\n", "rates.csv": rates,
			"demand.csv": "", "Demand Matrix.tsv": "Demand, FFE per year\n\n\twest\t ISLE\tEast\tTotal\nEast\t125000\t5000\t-\t130000\nWest\tx\t\t25000\t25000\nTotal\t125000\t5000\t25000\t\n"},
		"thousands, as the other files show": {"distances.csv": "from;to;nm\nEast;West;5000,0\nWest;Isle;100\nEast;Isle;5100\n", "rates.csv": rates,
			"demand.csv": "West;Isle;TEU per year;East\n250.000;10.000;East;\n;;West;50.000\n"},
		"FFE a week": {"demand.csv": fmt.Sprintf("Rate (USD/FFE),To,From,Volume (FFE/week),Who\n2000,West,East,%v,\n4000,Isle,East,%v,\n1000,East,West,%v,me\n", 250_000.0/104, 10_000.0/104, 50_000.0/104)},
		"own fleet":  {"fleet.csv": "Name,Kind,Size (FFE),Charter USD/week\nA,Main,2000," + fmt.Sprint(8_100_000.0/52) + "\nB,FEEDER,100,\n"},
	} {
		c, err := lsnd.ReadCase(tinyWith(t, files))
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		wantNear(t, name, profit(c, tinyNetwork()), tinyProfit, 0.01)
	}
}

func TestPortsMatchByCodeAndCommonSpelling(t *testing.T) {
	network := func(ports ...string) lsnd.Network {
		return lsnd.Network{Services: []lsnd.Service{{Capacity: 9000, Calls: lsnd.Calls(ports...)}}}
	}
	wantNear(t, "profit", profit(lsnd.AsiaEurope(), network("Lianyungang", "cn sha", "Tangier", "GÖTEBORG", "Lianyungang")),
		profit(lsnd.AsiaEurope(), network("Liangyungang", "Shanghai", "Tangiers", "Gothenburg")), 0)
}

func TestPortsAndDemandAreEnough(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"ports.csv":  "name,country,lat,lon\nWalvis Bay,NA,22°57'S,14°30'E\nSantos,BR,-23.96,-46.3\nSingapore,SG,,\n",
		"demand.csv": "from,to,TEU/week\nWalvis Bay,Santos,100\n",
	})))
	if notes := strings.Join(c.Notes(), " "); c.Ports().Col("country").Records()[0] != "NA" ||
		slices.ContainsFunc([]string{"sea lanes", "fleet", "freight rates", "oil price", "without coordinates"}, func(s string) bool { return !strings.Contains(notes, s) }) {
		t.Errorf("%v\n%s", c.Ports(), notes)
	}
	// The great circle between the two is 3,322 nm, all of it open sea but for the two bays.
	nm := c.Distances().Col("nm").Float()[0]
	wantNear(t, "the distance", nm, 3322+10, 10)
	wantNear(t, "the rate", c.Demand().Col("usd_per_teu").Sum(), nm*0.1677, 1e-9)
}

func TestCheckReportsEverythingAtOnce(t *testing.T) {
	dir := tinyWith(t, map[string]string{
		"distances.csv":  "origin,destination,nm\nEast,West,5000\nWest,Isle,100\n",
		"demand.csv":     "origin,destination,teu_per_year,usd_per_teu\nEast,Wets,5,1\nEast,Isle,-3,1\nWest,East,NaN,Inf\nIsle,East,7,1\nisle,EAST,8,1\nIsle,West,1.860,1\n",
		"parameters.csv": "parameter,value\noil_usd_per_tonne,5\n",
		"network.csv":    "service,kind,capacity,calls\nF,feeder,200,East > West\nG,main,23,East > West\n",
	})
	problems := lsnd.Check(lsnd.Input{Case: dir, Levers: []string{"petrol=5"}, Network: filepath.Join(dir, "network.csv")})
	wantError(t, problems.Err(),
		`demand.csv, row 2, column destination: unknown port "Wets"; did you mean "West"?`,
		`demand.csv, row 3, column teu_per_year: "-3" is negative`, `row 4, column teu_per_year: "NaN" is not a finite`,
		"row 6, column destination: Isle to East is repeated from row 5", `row 7, column teu_per_year: "1.860" is ambiguous`,
		`row 4, column usd_per_teu: "Inf" is not a finite`,
		"distances.csv, column nm: the distance is missing for East to Isle", "parameters.csv, row 2, column parameter", `unknown lever "petrol"`,
		"network.csv, row 2, column calls: service F: it cannot sail weekly", "network.csv, row 3, column capacity")
	if _, err := lsnd.ReadCase(dir); !errors.As(err, &problems) {
		t.Errorf("the error is a %T", err)
	}
}

func TestUnusableCasesAreRefused(t *testing.T) {
	manyPorts := "port\n"
	for i := range 2001 {
		manyPorts += fmt.Sprintln("P", i)
	}
	for want, files := range map[string]map[string]string{
		"unit of the demand":      {"demand.csv": "origin,destination,teu\nEast,West,5\n"},
		"unit of the demand is n": {"demand.csv": "origin,destination,thousand teu per year\nEast,West,5\n"},
		"unit of the cost":        {"ships.csv": "capacity,capital\n4000,5\n"},
		"needs a demand table":    {"demand.csv": ""},
		"and so does":             {"demand.tsv": "x"},
		"format version 4":        {"parameters.csv": "parameter,value\nformat_version,4\n"},
		"over the limit of 2000":  {"ports.csv": manyPorts},
		"nm from the sea":         {"distances.csv": "", "ports.csv": "port,lat,lon\nEast,4.05,21.96\nWest,51.96,4.05\nIsle,51.95,1.31\n"},
		"is beyond ±90":           {"ports.csv": "port,lat,lon\nEast,121.66,31.33\nWest,,\nIsle,,\n"},
	} {
		_, err := lsnd.ReadCase(tinyWith(t, files))
		wantError(t, err, want)
	}
	_, err := lsnd.NewCase(lsnd.CaseFrames{Ports: dataframe.DataFrame{Err: errors.New("broken before")}})
	wantError(t, err, "ports frame: broken before")
}
