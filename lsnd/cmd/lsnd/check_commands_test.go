//go:build unix

package main

import (
	"maps"
	"strings"
	"testing"

	"linerlab/lsnd/internal/study/slurm/slurmtest"
)

// lastError is what a failed command said after any notes.
func lastError(t *testing.T, line string) string {
	t.Helper()
	printed := runLine(t.Context(), line)
	_, message, _ := strings.Cut(printed.stderr, "lsnd: ")
	if printed.exitCode != 1 || message == "" {
		t.Errorf("%s gives %+v", line, printed)
	}
	return message
}

func TestCheckGivesTheErrorsOfASweep(t *testing.T) {
	enterWorkspace(t)
	for _, vary := range []string{
		"--vary oil=1:1000:1 --vary carbon=1:1000:1",
		"--vary oil=400 --vary oil=500",
		"--vary closed_port=Atlantis,Avalon",
		"--vary cluster_min=0.1,0.2",
		"--vary oil=cheap",
	} {
		want := lastError(t, "sweep --case mine --network mine.csv --out x "+vary)
		for _, network := range []string{"", "--network mine.csv "} {
			if printed := runLine(t.Context(), "check --case mine "+network+vary); printed.exitCode == 0 || !strings.Contains(printed.stdout, want) {
				t.Errorf("check %s gives %+v, and sweep %q", vary, printed, want)
			}
		}
	}
}

func TestCheckWarnsOfANetworkThatTheLeversHaveBroken(t *testing.T) {
	const flags = " --network paper-best --set suez=closed"
	want := strings.TrimSpace(strings.TrimPrefix(lastError(t, "evaluate"+flags), "paper-best: "))
	if printed := succeedLine(t, "check"+flags); !strings.Contains(printed.stdout, "warning: "+strings.Split(want, "\n")[0]) {
		t.Errorf("no %q in\n%s", want, printed.stdout)
	}
}

func TestCheckBeforeACommandGivesThatCommandsError(t *testing.T) {
	enterWorkspace(t)
	slurmtest.Install(t, slurmtest.Refuses, slurmtest.Refuses)
	const design = "design --case mine --out x "
	for _, line := range []string{
		evaluateMine + "--out mine.csv",
		evaluateMine + "--limits-from mine.csv --mps timed.mps",
		design + "--time 1s --evaluations 5",
		design + "--start mine.csv --freeze Nowhere",
		design + "--must-call Atlantis",
		design + "--must-call Callao --set closed_port=Callao",
		design + "--objective worst",
		design + "--vary oil=1:2000:1",
		design + "--vary closed_port=Callao,Atlantis",
		sweepMine + "--out x --response panic",
		sweepMine + "--out x --slurm --sbatch=--array=1-3%1",
		sweepMine + "--out x --slurm --tasks -1",
		"tables --case mine --out x",
		"tables --evaluations -1 --out x",
	} {
		if got, want := lastError(t, "check "+line), lastError(t, line); got != want {
			t.Errorf("check %s gives %q, want %q", line, got, want)
		}
	}
}

func TestCheckRunsSavesAndSubmitsNothing(t *testing.T) {
	enterWorkspace(t)
	calls := slurmtest.Install(t, slurmtest.Runs, slurmtest.Runs)
	before := filesIn(".")
	for _, line := range []string{
		evaluateMine + "--mps a.mps",
		"design --case mine --time 1h --store s",
		"design --case mine --time 1h --vary oil=400,800 --objective regret",
		sweepMine + "--redesign --time 1h --store s",
		sweepMine + "--slurm",
		"tables --evaluations 1000000000",
	} {
		if printed := succeedLine(t, "check "+line+" --out x"); printed.stdout != "The command can be run.\n" {
			t.Errorf("check %s prints %q", line, printed.stdout)
		}
	}
	if calls() != "" || !maps.Equal(before, filesIn(".")) {
		t.Errorf("files have changed, or sbatch was given %q", calls())
	}
}
