package main

import (
	"bytes"
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func TestOneNetworkForAGrid(t *testing.T) {
	dir := t.TempDir()
	var got struct {
		headline
		Objective   string
		MeanProfit  float64 `json:"mean_profit"`
		WorstProfit float64 `json:"worst_profit"`
	}
	output := succeed(t, "design", "--case", example, "--vary", "demand=0.5,1.5", "--objective", "worst",
		"--evaluations", "1000", "--test-draws", "3", "--out", dir, "--json")
	if err := json.Unmarshal(output, &got); err != nil {
		t.Fatal(err)
	}
	profitAt := func(demand string) float64 {
		return headlineOf(t, "evaluate", "--case", example, "--network", filepath.Join(dir, "network.csv"), "--set", "demand="+demand).Profit
	}
	low, high := profitAt("0.5"), profitAt("1.5")
	if math.Abs(got.Profit-profitAt("1"))+math.Abs(got.WorstProfit-low)+math.Abs(got.MeanProfit-(low+high)/2) > 1 || got.Objective != "worst" {
		t.Errorf("it prints %+v; separate evaluations give %v and %v", got, low, high)
	}
	if rows := must(lsnd.ReadStudy(dir)).Test().Rows().Nrow(); rows != 6 {
		t.Errorf("the test has %d rows, want 6", rows)
	}
}

func TestAnObjectiveNeedsScenarios(t *testing.T) {
	var stdout, stderr bytes.Buffer
	code := run(t.Context(), []string{"design", "--objective", "regret", "--out", t.TempDir()}, &stdout, &stderr)
	if code == 0 || !strings.Contains(stderr.String(), "need --vary") {
		t.Errorf("it exits with %d: %s", code, &stderr)
	}
}
