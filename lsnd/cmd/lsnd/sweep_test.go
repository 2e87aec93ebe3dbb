package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func runSweep(t *testing.T, args ...string) (stdout, stderr string, exitCode int) {
	var out, errs bytes.Buffer
	exitCode = run(t.Context(), args, &out, &errs)
	return out.String(), errs.String(), exitCode
}

// exampleNetwork is the file of a quick design for the example case.
func exampleNetwork(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "network.csv")
	design := must(lsnd.Design(t.Context(), must(lsnd.ReadCase(example)), lsnd.DesignSettings{Evaluations: 300}))
	if err := design.Network().Write(path); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestASweepSaysWhichRowsAreOutsideTheFleet(t *testing.T) {
	stdout, stderr, _ := runSweep(t, "sweep", "--network", "paper-best", "--vary", "fleet=0,1", "--out", t.TempDir())
	if !strings.Contains(stdout, "Outside fleet") || strings.Count(stdout, "keep-routes") != 1 || !strings.Contains(stderr, "1 of 2 rows are outside the fleet") {
		t.Errorf("it printed\n%s%s", stdout, stderr)
	}
}

func TestASweepRefusesRulesOnShapeWithoutARedesign(t *testing.T) {
	for _, flag := range []string{"--max-calls=5", "--max-ships=5", "--shape=simple", "--must-call=Hamburg"} {
		_, stderr, code := runSweep(t, "sweep", "--network", "paper-best", "--vary", "oil=500", "--out", t.TempDir(), flag)
		if code == 0 || !strings.Contains(stderr, "needs --redesign") {
			t.Errorf("%s: exit status %d, %s", flag, code, stderr)
		}
	}
}

func TestAMarginMayWaitForATransitAxis(t *testing.T) {
	limitsOff := t.TempDir()
	succeed(t, "export", "--case", example, "--set", "max_transit_days=20", "--set", "transit=off", "--out", limitsOff)
	dir := t.TempDir()
	succeed(t, "sweep", "--case", limitsOff, "--network", exampleNetwork(t), "--set", "transit_margin=-20",
		"--vary", "transit=off,limits", "--response", "as-before", "--out", dir)
	if served := must(lsnd.ReadStudy(dir)).Rows().Col("served").Float(); served[0] == 0 || served[1] != 0 {
		t.Errorf("the shares served are %v; a limit of 0 days lets nothing through", served)
	}
}

func TestASweepLeavesItsInputAlone(t *testing.T) {
	network := exampleNetwork(t)
	dir := filepath.Dir(network)
	input := filepath.Join(dir, "results.csv")
	if err := os.Rename(network, input); err != nil {
		t.Fatal(err)
	}
	before := must(os.ReadFile(input))
	_, stderr, code := runSweep(t, "sweep", "--case", example, "--network", input, "--vary", "oil=500", "--out", dir)
	if code == 0 || !strings.Contains(stderr, "results.csv") || !bytes.Equal(must(os.ReadFile(input)), before) {
		t.Errorf("exit status %d, %s", code, stderr)
	}
}
