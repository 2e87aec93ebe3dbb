package lsnd_test

import (
	"strings"
	"testing"

	"linerlab/lsnd"
)

// The trunk of the tiny case has four ships, and burns 83.002 / 500 tons a mile on 2 × 5,000 nm.
func TestEachChargeOnFuelHasALineOfItsOwn(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"ports.csv":      "port,country,sulphur_zone\nEast,China,no\nWest,France,yes\n",
		"distances.csv":  "origin,destination,nm,sulphur_zone_nm\nEast,West,5000,1000\n",
		"demand.csv":     "origin,destination,teu_per_year,usd_per_teu\nEast,West,250000,1000\n",
		"ships.csv":      "capacity_teu,auxiliary_tons_per_day,dwt\n4000,12,50000\n",
		"parameters.csv": "parameter,value\nlow_sulphur_premium,200\nyear,2025\nets_usd_per_ton,80\nusd_per_eur,1.2\n",
	})))
	const (
		engineTons = 52 * 10_000 * 83.002 / 500
		callTons   = 52 * 20 * 12.0 / 24
		seaTons    = engineTons + 52*4*7*12 - 2*callTons
		europeTons = seaTons/2 + callTons
	)
	n := lsnd.Network{Services: []lsnd.Service{{Capacity: 4000, Ships: 4, Knots: 20, Calls: lsnd.Calls("East", "West")}}}
	for _, c := range []lsnd.Case{c, must(lsnd.ReadCase(exported(t, c)))} {
		r := must(lsnd.Evaluate(c, n))
		for item, wantUSD := range map[string]float64{
			"fuel":                   500 * engineTons,
			"generators and boilers": 500 * 52 * 4 * 7 * 12,
			"low-sulphur fuel":       200 * (seaTons/5 + callTons),
			"emissions trading":      80 * 0.7 * 3.114 * europeTons,
			"FuelEU penalty":         1.2 * 62.21 * europeTons,
		} {
			wantNear(t, item, -itemOf(r, item), wantUSD, 1e-4*wantUSD)
		}
		wantNear(t, "the tons charged", r.Summary().ETSTons, 0.7*3.114*europeTons, 1e-3)
		intensity := 1e6 * 3.114 * (seaTons + 2*callTons) / (50_000 * 52 * 10_000)
		wantNear(t, "the carbon intensity", r.Emissions().Col("cii_grams_per_dwt_nm").Float()[0], intensity, 1e-6)
	}
}

func TestAWarningGivesTheChargeThatAnIdleCallAvoids(t *testing.T) {
	c := presentDay(shanghaiRotterdam + "Felixstowe,Shanghai,0,500\n").With(lsnd.ETSPrice(80))
	n := mainService(15_000, "Shanghai", "Felixstowe", "Rotterdam", "Felixstowe")
	r := must(lsnd.Evaluate(c, n))
	// In law half of all the fuel is charged.
	lawfulUSD := 80 * r.Summary().CO2Tons / 2
	want := "FE1 moves no cargo at Felixstowe (call 2) or Felixstowe (call 4). In law such a stop ends no voyage, so Europe's charges would be 18,2"
	wantNear(t, "the charge avoided", lawfulUSD-r.Summary().ETSCost, 18_250_000, 50_000)
	if !strings.Contains(notesOf(r), want) {
		t.Errorf("the notes are %s", notesOf(r))
	}

	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.Redesign}, Design: lsnd.DesignSettings{Evaluations: 300}}
	study := must(lsnd.Sweep(t.Context(), c, n, settings, lsnd.Vary(lsnd.ETSPrice, 300)))
	if redesigned := must(study.Result(0)); strings.Contains(notesOf(redesigned), "moves no cargo") {
		t.Errorf("the redesign is %v", redesigned.Services())
	}
}

func TestFiguresOnFuelAreCheckedAsTheyAreRead(t *testing.T) {
	for want, files := range map[string]map[string]string{
		"6000 nm are in sulphur zones, of a way of 5000 nm": {"distances.csv": "origin,destination,nm,sulphur_zone_nm\nEast,West,5000,6000\nWest,Isle,1,\nEast,Isle,1,\n"},
		"a strait is closed by its lever":                   {"parameters.csv": "parameter,value\nclosed_canals,hormuz\n"},
		"26 is not a year from 2000 to 2100":                {"parameters.csv": "parameter,value\nyear,26\n"},
		"need the position of East, West, Isle":             {"parameters.csv": "parameter,value\nlow_sulphur_premium,100\n"},
	} {
		for name, text := range tinyFiles {
			if files[name] == "" {
				files[name] = text
			}
		}
		_, err := lsnd.ReadCase(folder(t, files))
		wantError(t, err, "row 2", want)
	}
}
