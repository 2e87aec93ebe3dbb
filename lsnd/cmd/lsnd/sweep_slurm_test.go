//go:build unix

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/study/slurm/slurmtest"
)

// onCluster makes the jobs run this test binary as the command.
func onCluster(t *testing.T, array, gather slurmtest.Behaviour) {
	t.Setenv("LSND_TEST_AS_COMMAND", "1")
	slurmtest.Install(t, array, gather)
}

func TestASweepOnSlurmEqualsALocalOne(t *testing.T) {
	onCluster(t, slurmtest.Runs, slurmtest.Runs)
	network := exampleNetwork(t)
	sweep := []string{
		"sweep", "--case", example, "--network", network, "--limits-from", network, "--set", "carbon=20", "--vary", "transit_margin=-2,2",
		"--response", "as-before,keep-routes,redesign", "--evaluations", "100", "--seed", "0",
		"--max-calls", "4", "--max-ships", "9", "--shape", "simple", "--must-call", "Callao",
	}
	local, shared := t.TempDir(), filepath.Join(t.TempDir(), "it's shared")
	succeed(t, slices.Concat(sweep, []string{"--out", local})...)
	succeed(t, slices.Concat(sweep, []string{"--out", shared, "--slurm", "--wait"})...)
	for _, name := range []string{"results.csv", "study.json"} {
		want, got := must(os.ReadFile(filepath.Join(local, name))), must(os.ReadFile(filepath.Join(shared, name)))
		if !bytes.Equal(got, want) {
			t.Errorf("%s differs:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestWaitingNeverShowsAnOlderSweep(t *testing.T) {
	dir := t.TempDir()
	sweep := []string{"sweep", "--case", example, "--network", exampleNetwork(t), "--out", dir}
	succeed(t, slices.Concat(sweep, []string{"--vary", "oil=400"})...)
	for gather, want := range map[slurmtest.Behaviour]string{
		slurmtest.Queues:                     "without saving",
		`accept; : >"${script%/*}/gathered"`: "does not hold its sweep",
	} {
		onCluster(t, slurmtest.Queues, gather)
		stdout, stderr, code := runSweep(t, slices.Concat(sweep, []string{"--vary", "oil=500", "--slurm", "--wait"})...)
		if code == 0 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("exit status %d, with\n%s%s", code, stdout, stderr)
		}
	}
}

func TestALongRangeStaysOffTheCommandLine(t *testing.T) {
	// One task of 30,000 runs, and does one row.
	onCluster(t, `accept; SLURM_ARRAY_TASK_ID=30000 sh "$script" part >&2`, slurmtest.Queues)
	dir := t.TempDir()
	succeed(t, "sweep", "--case", example, "--network", exampleNetwork(t), "--vary", "oil=1:30000:1", "--out", dir, "--slurm", "--tasks", "30000")
	if stored := succeed(t, "store", "--store", filepath.Join(dir, "slurm", "store")); !bytes.Contains(stored, []byte("oil=30000")) {
		t.Errorf("the store holds\n%s", stored)
	}
}

func TestSeedsOnSlurmEqualLocalOnes(t *testing.T) {
	onCluster(t, slurmtest.Runs, slurmtest.Runs)
	sweep := []string{"sweep", "--case", example, "--network", exampleNetwork(t), "--vary", "oil=400,800", "--redesign", "--evaluations", "60", "--seeds", "1:2"}
	local, shared := t.TempDir(), t.TempDir()
	succeed(t, slices.Concat(sweep, []string{"--out", local})...)
	succeed(t, slices.Concat(sweep, []string{"--out", shared, "--slurm", "--wait"})...)
	for _, name := range []string{"results.csv", "differences.csv", "study.json"} {
		if want, got := must(os.ReadFile(filepath.Join(local, name))), must(os.ReadFile(filepath.Join(shared, name))); !bytes.Equal(got, want) {
			t.Errorf("%s differs:\n%s\nwant\n%s", name, got, want)
		}
	}
}
