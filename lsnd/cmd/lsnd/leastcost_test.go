package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

// shortSeaCase is a folder with volumes and no rates.
func shortSeaCase(t *testing.T) string {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"ports.csv":  "port,latitude,longitude\nHamburg,53.54,9.93\nGdansk,54.39,18.70\nHelsinki,60.21,25.19\n",
		"demand.csv": "origin,destination,teu_per_week\nHamburg,Gdansk,700\nHamburg,Helsinki,600\nHelsinki,Hamburg,650\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func wantInOutput(t *testing.T, output []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(string(output), part) {
			t.Errorf("the output lacks %q:\n%s", part, output)
		}
	}
}

func TestVolumesAloneGiveALeastCostNetwork(t *testing.T) {
	dir, out := shortSeaCase(t), t.TempDir()
	wantInOutput(t, succeed(t, "check", "--case", dir), "no default rate covers handling", "--must-carry")

	// A later --set must not displace the flag's lever.
	flags := []string{"--case", dir, "--ships", "present-day", "--must-carry", "--set", "oil=600"}
	wantInOutput(t, succeed(t, append([]string{"check"}, flags...)...), "without rates; all must be carried")
	var summary lsnd.Summary
	if err := json.Unmarshal(succeed(t, append([]string{"design", "--evaluations", "500", "--out", out, "--json"}, flags...)...), &summary); err != nil {
		t.Fatal(err)
	}
	if summary.Served != 1 || summary.NotCarried != 0 || summary.Revenue != 0 || summary.CostPerUnit <= 250 {
		t.Errorf("the design is %+v", summary)
	}

	flags = append(flags, "--network", filepath.Join(out, "network.csv"), "--set", "closed_port=Gdansk")
	wantInOutput(t, succeed(t, append([]string{"evaluate"}, flags...)...), "USD per TEU carried", "36,400 of the 101,400 TEU a year", "port closed")
}

func TestALeastCostStudyOpensAgain(t *testing.T) {
	dir, out := shortSeaCase(t), t.TempDir()
	network := filepath.Join(dir, "network.csv")
	if err := os.WriteFile(network, []byte("kind,capacity,calls\nfeeder,1400,Hamburg > Gdansk > Helsinki\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	succeed(t, "sweep", "--case", dir, "--ships", "present-day", "--must-carry", "--network", network, "--vary", "demand=1,2", "--out", out)
	wantInOutput(t, must(os.ReadFile(filepath.Join(out, "study.json"))), `"format_version":3`) // it has the Kiel Canal
	// At twice the demand, 2,600 TEU a week want the 1,400 slots out of Hamburg.
	left := must(lsnd.ReadStudy(out)).Rows().Col("not_carried_teu_per_year").Float()
	if len(left) != 2 || left[0] != 0 || left[1] != 52*1200 {
		t.Errorf("the cargo not carried is %v", left)
	}
}
