package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

// allPrinted runs a command that must succeed, and returns its notes and its output.
func allPrinted(t *testing.T, args ...string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if run(t.Context(), args, &stdout, &stderr) != 0 {
		t.Fatalf("%q: %s", args, &stderr)
	}
	return stderr.String() + stdout.String()
}

// inNewCase moves to a new folder that has a case of some tables, by their file names.
func inNewCase(t *testing.T, tables map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range tables {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

const demandHeader = "origin,destination,teu_per_week,usd_per_teu\n"

func TestAnEditedExportNoLongerClaimsThePapersCosts(t *testing.T) {
	const claim = "the oil price are assumed to be the paper's"
	inNewCase(t, map[string]string{"demand.csv": demandHeader + "Busan,Seattle,500,900\n"})
	succeed(t, "export", "--case", "demand.csv", "--ships", "present-day", "--out", "case")
	exported := string(must(os.ReadFile("case/parameters.csv")))
	if text := allPrinted(t, "check", "--case", "case"); !strings.Contains(text, claim) {
		t.Errorf("unedited: %s", text)
	}
	for _, name := range []string{"oil_usd_per_ton", "main_call_hours", "feeder_move_usd_per_unit"} {
		// A digit in front changes the value.
		edited := strings.Replace(exported, "\n"+name+",", "\n"+name+",1", 1)
		if err := os.WriteFile("case/parameters.csv", []byte(edited), 0o666); err != nil {
			t.Fatal(err)
		}
		if text := allPrinted(t, "check", "--case", "case"); strings.Contains(text, claim) || !strings.Contains(text, "not been changed") {
			t.Errorf("with %s edited: %s", name, text)
		}
	}
}

func TestOnlyLikelyNamesakesGetANote(t *testing.T) {
	inNewCase(t, map[string]string{"demand.csv": demandHeader + "Hamburg,Vancouver,500,900\nDover,Hamburg,500,900\n"})
	text := allPrinted(t, "check", "--case", ".")
	for country, isNamed := range map[string]bool{"Papua New Guinea": false, "United States": true, "Australia": true} {
		if strings.Contains(text, country) != isNamed {
			t.Errorf("%s: %s", country, text)
		}
	}
}

func TestOneServiceAndOneShipAreSingular(t *testing.T) {
	inNewCase(t, map[string]string{
		"demand.csv":  demandHeader + "Busan,Shanghai,500,900\n",
		"network.csv": "service,kind,capacity,calls\nF1,feeder,800,Busan > Shanghai\n",
	})
	if text := allPrinted(t, "evaluate", "--case", "demand.csv", "--network", "network.csv"); !strings.Contains(text, "1 service, 1 ship,") {
		t.Error(text)
	}
}
