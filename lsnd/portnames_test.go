package lsnd_test

import (
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

const terminalDemand = weekly + "Shanghai (Yangshan),Rotterdam (Maasvlakte II),900,1400\nChina (Ningbo),Germany (Hamburg),700,1450\nShanghai,Antwerp - Deurganck,300,1500\n"

func TestTerminalsAreLeftOutWithOneNote(t *testing.T) {
	const ports = "port\nShanghai\nNingbo\nHamburg\nAntwerp\nRotterdam\n"
	for _, c := range []lsnd.Case{must(lsnd.ParseCase("terminals", terminalDemand)), must(caseWithPorts(t, ports, strings.TrimPrefix(terminalDemand, weekly)))} {
		if count := c.Ports().Nrow(); count != 5 {
			t.Errorf("the case has %d ports", count)
		}
		wantNoteWith(t, c, `"Shanghai (Yangshan)" is Shanghai`, `"Rotterdam (Maasvlakte II)" is Rotterdam`, `"China (Ningbo)" is Ningbo`,
			`"Germany (Hamburg)" is Hamburg`, `"Antwerp - Deurganck" is Antwerp`)
	}
	_, err := lsnd.ParseCase("wrong", weekly+"Valencia (Venezuela),Antwerp,1,1\n")
	wantError(t, err, "contradicts")

	// A ports table keeps its own names, and so its terminals apart.
	c := must(caseWithPorts(t, "port\nShanghai (Yangshan)\nRotterdam - Euromax\n", "Shanghai (Yangshan),Rotterdam - Euromax,1,1\n"))
	wantPortColumn(t, c, "port", "Shanghai (Yangshan)", "Rotterdam - Euromax")
	wantNoteWith(t, c, `"Rotterdam - Euromax" is Rotterdam`)
}

func TestACallMayNameATerminalButNoCallIsTakenForOne(t *testing.T) {
	dir := folder(t, map[string]string{"demand.csv": terminalDemand})
	input := func(calls string) lsnd.Input {
		network := folder(t, map[string]string{"network.csv": "service,kind,capacity,calls\nA,main,8000,\"" + calls + "\"\n"})
		return lsnd.Input{Case: dir, Network: filepath.Join(network, "network.csv")}
	}
	for _, calls := range []string{"Shanghai (Yangshan) > Rotterdam (no suez) > Antwerp - Deurganck", "Shanghai (Yangshan) - Rotterdam - Antwerp", "Rotterdam - Antwerp, Shanghai"} {
		if _, n, err := input(calls).Load(); err != nil || len(n.Services[0].Calls) != 3 {
			t.Errorf("%q gives %v, %v", calls, n.Services, err)
		}
	}
	wantError(t, lsnd.Check(input("Shanghai (Yangshan) > Rotterdam")), "warning", `read without "Yangshan"`)
	wantError(t, lsnd.Check(input("Shanghai (Yangshan) - Roterdam - Hamburg")).Err(), `unknown port "Roterdam"`)
}

func TestTheUNsCodesNamePorts(t *testing.T) {
	c := must(lsnd.ParseCase("codes", weekly+"SENRR,DJPOD,1,1\nINKTP,AEAJP,1,1\n"))
	wantPortColumn(t, c, "port", "Kattupalli", "Al Jeer Port", "Djibouti", "Norvik")
	wantNoteWith(t, c, "Check these ports", `"AEAJP" is Al Jeer Port`)

	c = must(caseWithPorts(t, "port,unlocode\nOur quay,SENRR\nDjibouti,DJPOD\n", "SENRR,DJPOD,1,1\n"))
	wantNear(t, "the quay's latitude", c.Ports().Col("latitude").Float()[0], 58.94, 0.01)
	if notes := strings.Join(c.Notes(), "\n"); strings.Contains(notes, "DJPOD") {
		t.Errorf("a code that the UN bears out is doubted: %s", notes)
	}
	_, err := lsnd.ParseCase("unplaced", weekly+"SEAAR,Hamburg,1,1\n")
	wantError(t, err, "the UN's list has it as Ar, without a position")
}

func TestAPortWithItsOwnDistancesIsNotMovedByTheUNsCodes(t *testing.T) {
	c := must(readTiny(t, "ports.csv", "port,unlocode\nEast,INKTP\nWest,SENRR\nIsle,AEAJP\n"))
	wantPortColumn(t, c, "position_source", "", "", "")
}

func TestACodeThatTheUNGivesToAnotherPlaceIsNoted(t *testing.T) {
	c := must(lsnd.ParseCase("codes", weekly+"CNYKG,Busan,400,400\nBRITQ,CNYTN,100,600\nCNSHA,Yingkou,1,1\n"))
	wantNoteWith(t, c, "CNYKG is taken to be Yingkou", "Yangkou", "BRITQ is taken to be Itaqui (BRIQI", "Itaqui (RS), 1,739 nm away")
	if notes := strings.Join(c.Notes(), "\n"); strings.Contains(notes, "CNYTN") || strings.Contains(notes, "CNSHA") {
		t.Errorf("a code of the same city is doubted: %s", notes)
	}
	wantNoteWith(t, must(caseWithPorts(t, "port,unlocode\nOur quay,CNYKG\nBusan,\n", "Our quay,Busan,1,1\n")), "CNYKG is taken to be Yingkou")
}

func TestAStateIsAnUnknownPort(t *testing.T) {
	_, inDemand := lsnd.ParseCase("state", weekly+"New Jersey,Antwerp,800,900\n")
	_, inPorts := caseWithPorts(t, "port\nNew Jersey\nAntwerp\n", "New Jersey,Antwerp,800,900\n")
	wantError(t, inDemand, `unknown port "New Jersey"`)
	for _, err := range []error{inDemand, inPorts} {
		wantError(t, err, "it is a country or a state")
		if err != nil && strings.Contains(err.Error(), "New Harbor") {
			t.Error(err)
		}
	}
}
