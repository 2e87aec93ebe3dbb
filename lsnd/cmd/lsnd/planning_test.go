package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

var carrierFlags = []string{"--case", filepath.Join(example, "..", "far-east-europe.csv"), "--ships", "present-day"}

var carrierNetwork = filepath.Join(example, "..", "far-east-europe-today.csv")

func TestImproveSavesEachStepAndCompareOpensWithTheGain(t *testing.T) {
	t.Chdir(t.TempDir())
	improve := slices.Concat([]string{"improve", "--network", carrierNetwork, "--evaluations", "1000", "--out", "plan"}, carrierFlags)
	succeed(t, append(improve, "--max-changes", "3")...)
	improved := headlineOf(t, append(improve, "--max-changes", "2", "--keep-customers")...)
	if steps := must(filepath.Glob("plan/steps/*")); len(steps) != 2 {
		t.Errorf("the steps are %v", steps)
	}
	if last := headlineOf(t, "evaluate", "--case", "plan/inputs", "--network", "plan/steps/2.csv"); int(last.Profit/100) != int(improved.Profit/100) {
		t.Errorf("the last step earns %v, and the result %v", last.Profit, improved.Profit)
	}
	text := succeed(t, slices.Concat([]string{"compare", "--before", carrierNetwork, "--after", "plan/network.csv", "--out", "both"}, carrierFlags)...)
	opening, _, _ := bytes.Cut(text, []byte("\n"))
	if !bytes.HasPrefix(opening, []byte("The network after gains")) || !bytes.Contains(must(os.ReadFile("both/report.html")), opening) {
		t.Errorf("the comparison opens with %q", opening)
	}
}

func TestAQuoteHasNoRateUnlessAllCanBeCarried(t *testing.T) {
	t.Chdir(t.TempDir())
	for volume, hasRate := range map[string]bool{"100": true, "5000": false} {
		var quote struct {
			USDPerTEU *float64 `json:"usd_per_teu"`
			Most      float64  `json:"most_teu_per_week"`
		}
		args := []string{"quote", "--network", carrierNetwork, "--from", "Busan", "--to", "Helsinki", "--teu-per-week", volume, "--json", "--out", volume}
		out := succeed(t, slices.Concat(args, carrierFlags)...)
		// The only ship to Helsinki has 1,800 TEU.
		if err := json.Unmarshal(out, &quote); err != nil || (quote.USDPerTEU != nil) != hasRate || int(quote.Most+0.5) != 1800 {
			t.Errorf("the quote is %s, %v", out, err)
		}
		must(os.Stat(filepath.Join(volume, "quote_curve.png")))
	}
}
