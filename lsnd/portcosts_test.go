package lsnd_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

const (
	pricedPorts = "port,call_usd,handling_usd_per_teu\nEast,30000,160\nWest,45000,140\nIsle,5000,90\n"
	replacing   = "parameter,value\nport_costs_replace,1\n"
	// tinyBeforePorts is the tiny network's profit before its calls and moves are paid.
	tinyBeforePorts = tinyRevenue - tinyShips - tinyFuel
	// It carries 248,000 TEU between East and West, and 10,000 from East to Isle by way of West.
	ownHandling = 248_000*(160+140) + 10_000*(160+90)
	ownCalls    = 52 * (30_000 + 2*45_000 + 5000)
)

func TestPortCostsThatAddToThePapersAreWarnedOf(t *testing.T) {
	c := must(readTiny(t, "ports.csv", pricedPorts))
	// The 50,000 TEU at a rate of 500 no longer pay, and stay behind.
	wantNear(t, "profit", profit(c, tinyNetwork()), tinyProfit-ownHandling-ownCalls+50_000*(650-500), 1e-3)
	for _, c := range []lsnd.Case{c, must(lsnd.ReadCase(exported(t, c)))} {
		wantNoteWith(t, c, "Beware", "East to West costs 650 USD on main services, not 300", "A call at East costs 55,000 USD on main services, not 30,000", "port_costs_replace")
		if count := strings.Count(strings.Join(c.Notes(), ""), "port_costs_replace"); count != 1 || versionOf(c) != "1" {
			t.Errorf("the case has %d such warnings, and version %s", count, versionOf(c))
		}
	}
	wantNoteWith(t, must(readTiny(t, "ports.csv", "port,transshipment_usd_per_teu\nEast,0\nWest,200\nIsle,0\n")), "A transshipment at West costs 550 USD on main services, not 200")

	const mainOnly = "parameter,value\nmain_move_usd_per_unit,0\nmain_call_usd,0\n"
	wantNoteWith(t, must(readTiny(t, "ports.csv", pricedPorts, "parameters.csv", mainOnly)), "costs 550 USD on feeder services, not 300")
	for _, parameters := range []string{replacing, mainOnly + "feeder_move_usd_per_unit,0\nfeeder_call_usd,0\n"} {
		if notes := strings.Join(must(readTiny(t, "ports.csv", pricedPorts, "parameters.csv", parameters)).Notes(), "\n"); strings.Contains(notes, "added") {
			t.Errorf("nothing is added, but the notes are %s", notes)
		}
	}
}

func TestPortCostsReplaceTheDefaults(t *testing.T) {
	c := must(readTiny(t, "ports.csv", pricedPorts, "parameters.csv", replacing))
	const want = tinyBeforePorts - ownHandling - 10_000*2*140 - ownCalls
	wantNear(t, "profit", profit(c, tinyNetwork()), want, 1e-3)
	wantNear(t, "profit at half the handling", profit(c.With(lsnd.HandlingCosts(0.5)), tinyNetwork()), want+(ownHandling+10_000*2*140)/2, 1e-3)
	wantSavedInVersion3(t, c)
	wantNear(t, "the checker's profit", reference.Check(t, "case", exported(t, c), saved(t, tinyNetwork())).Profit, want, 1)
}

func TestAPortWithoutItsOwnCostsPaysTheDefaults(t *testing.T) {
	const ports = "port,call_usd,handling_usd_per_teu,transshipment_usd_per_teu\nEast,30000,160,\nWest,,,200\nIsle,,,\n"
	c := must(readTiny(t, "ports.csv", ports, "parameters.csv", "parameter,value\nport_costs_replace,yes\n"))
	const (
		moves = 248_000*(160+175) + 10_000*(160+200+125)
		calls = 52 * (30_000 + 25_000 + 2*15_000)
	)
	for _, c := range []lsnd.Case{c, must(lsnd.ReadCase(exported(t, c)))} {
		wantNear(t, "profit", profit(c, tinyNetwork()), tinyBeforePorts-moves-calls, 1e-3)
		wantNoteWith(t, c, "the default for a call", "25,000 USD", "West, Isle.")
		wantNoteWith(t, c, "the default for handling", "175 USD", ": Isle.")
	}
	_, err := readTiny(t, "parameters.csv", "parameter,value\nport_costs_replace,2\n")
	wantError(t, err, "parameters.csv, row 2", "neither yes nor no")
}

func TestTheWarningOnPortCostsGoesOnceAnExportIsMended(t *testing.T) {
	dir := exported(t, must(readTiny(t, "ports.csv", pricedPorts)))
	path := filepath.Join(dir, "parameters.csv")
	check(os.WriteFile(path, append(must(os.ReadFile(path)), "port_costs_replace,1,,\n"...), 0o666))
	if notes := strings.Join(must(lsnd.ReadCase(dir)).Notes(), "\n"); strings.Contains(notes, "added") {
		t.Errorf("the notes are %s", notes)
	}
}
