//go:build unix

package slurm

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"linerlab/lsnd/internal/study/slurm/slurmtest"
)

func TestScriptPassesTextAsText(t *testing.T) {
	words := []string{"a b", "it's", "$(echo ran)", "`echo ran`; echo ran", "\n#SBATCH --x", "*"}
	script := Job{Dir: t.TempDir(), Command: append([]string{"printf", "%s|"}, words...), Tasks: 8}.script()
	for role, tail := range map[string]string{"gather": "", "part": "--part|3/8|"} {
		command := exec.Command("sh", "-c", script, "job.sh", role)
		command.Env = append(command.Environ(), "SLURM_ARRAY_TASK_ID=3")
		if out, err := command.Output(); err != nil || string(out) != strings.Join(words, "|")+"|"+tail {
			t.Errorf("%s ran as %q, %v", role, out, err)
		}
	}
}

// loggingJob has a command that adds a line to the file "ran" each time it runs.
func loggingJob(t *testing.T) Job {
	logs := filepath.Join(t.TempDir(), "100% shared")
	dir := newJobDir(logs)
	return Job{
		Dir:        dir,
		LogDir:     logs,
		Files:      map[string][]byte{"input": []byte("work")},
		Command:    []string{"sh", "-c", `cd "$0" && echo $(cat input) "$@" >>ran`, dir},
		Tasks:      2,
		SbatchArgs: []string{"--partition=long"},
		Wait:       true,
	}
}

func contentOf(j Job, name string) string {
	data, _ := os.ReadFile(filepath.Join(j.Dir, name)) // a missing file is empty
	return string(data)
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("want an error with %q, got: %v", part, err)
		}
	}
}

func TestSubmitQueuesAnArrayAndAJobAfterIt(t *testing.T) {
	calls := slurmtest.Install(t, slurmtest.Runs, slurmtest.Runs)
	job := loggingJob(t)
	id, err := job.Submit(t.Context())
	if err != nil || id != slurmtest.GatherID {
		t.Fatalf("got job %q, %v", id, err)
	}
	if got := contentOf(job, "ran"); got != "work --part 1/2\nwork --part 2/2\nwork\n" {
		t.Errorf("the jobs ran %q", got)
	}
	logs := strings.Replace(job.LogDir, "%", "%%", 1)
	script := filepath.Join(job.Dir, scriptFile)
	want := "--parsable --job-name=lsnd-part --output=" + logs + "/part-%a.log --partition=long --array=1-2 " + script + " part\n" +
		"--parsable --job-name=lsnd-gather --output=" + logs + "/gather.log --partition=long --dependency=afterany:" + slurmtest.ArrayID + " --wait " + script + " gather\n"
	if got := calls(); got != want {
		t.Errorf("sbatch was given\n%swant\n%s", got, want)
	}
}

func TestARefusedArrayQueuesNothingMore(t *testing.T) {
	for behaviour, want := range map[slurmtest.Behaviour]string{slurmtest.Refuses: "invalid partition", slurmtest.SaysNothing: "no job id"} {
		calls := slurmtest.Install(t, behaviour, slurmtest.Runs)
		_, err := loggingJob(t).Submit(t.Context())
		wantError(t, err, want)
		if strings.Count(calls(), "\n") != 1 {
			t.Errorf("sbatch was given\n%s", calls())
		}
	}
}

func TestARefusedGatheringDoesNotLoseTheArray(t *testing.T) {
	slurmtest.Install(t, slurmtest.Queues, slurmtest.Refuses)
	job := loggingJob(t)
	_, err := job.Submit(t.Context())
	wantError(t, err, "invalid partition", "scancel "+slurmtest.ArrayID)
	if got := contentOf(job, idsFile); got != "array "+slurmtest.ArrayID+"\n" {
		t.Errorf("the ids on file are %q", got)
	}
}

func TestAnInterruptedWaitNamesBothJobs(t *testing.T) {
	calls := slurmtest.Install(t, slurmtest.Queues, slurmtest.Hangs)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	go func() {
		for ctx.Err() == nil && !strings.Contains(calls(), slurmtest.HangingLine) {
			time.Sleep(time.Millisecond)
		}
		interrupt()
	}()
	id, err := loggingJob(t).Submit(ctx)
	wantError(t, err, "scancel "+slurmtest.GatherID+" "+slurmtest.ArrayID)
	if id != slurmtest.GatherID || !errors.Is(err, context.Canceled) {
		t.Errorf("got job %q, %v", id, err)
	}
}

func TestAWaitFailsUnlessTheGatheringJobSucceeded(t *testing.T) {
	slurmtest.Install(t, slurmtest.Queues, slurmtest.Queues)
	job := loggingJob(t)
	_, err := job.Submit(t.Context())
	wantError(t, err, "without saving", "job "+slurmtest.ArrayID)

	slurmtest.Install(t, slurmtest.Queues, slurmtest.Runs)
	job = loggingJob(t)
	job.Command = []string{"false"}
	_, err = job.Submit(t.Context())
	wantError(t, err, "exit status 1", job.LogDir)
}

func TestWithoutAWaitBothJobsAreOnlyQueued(t *testing.T) {
	calls := slurmtest.Install(t, slurmtest.Queues, slurmtest.Queues)
	job := loggingJob(t)
	job.Wait = false
	if id, err := job.Submit(t.Context()); err != nil || id != slurmtest.GatherID || strings.Contains(calls(), "--wait") {
		t.Errorf("got job %q, %v, from\n%s", id, err, calls())
	}
	if got := contentOf(job, idsFile); got != "array "+slurmtest.ArrayID+"\ngather "+slurmtest.GatherID+"\n" {
		t.Errorf("the ids on file are %q", got)
	}
}

type testSweep = Sweep[[]int, string, int]

func TestEachSubmissionHasFilesOfItsOwn(t *testing.T) {
	dir := t.TempDir()
	var jobs []Job
	for settings := range 3 {
		job, _, err := testSweep{Settings: settings}.Job("sh", dir, map[string][]byte{"demand.csv": []byte("cargo")})
		if err := errors.Join(err, job.writeFiles()); err != nil {
			t.Fatal(err)
		}
		jobs = append(jobs, job)
	}
	for settings, job := range jobs {
		var read testSweep
		err := read.Read(filepath.Join(job.Dir, sweepFile))
		if err != nil || read.Settings != settings || contentOf(job, "case/demand.csv") != "cargo" {
			t.Errorf("submission %d reads back as %+v, %v", settings, read, err)
		}
	}
}

func TestASweepOfAnotherReleaseIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), sweepFile)
	if err := os.WriteFile(path, []byte(`{"format_version":3}`), 0o666); err != nil {
		t.Fatal(err)
	}
	wantError(t, new(testSweep).Read(path), path, "format version 3")
}

func TestEachStageWaitsForTheOneBeforeAndHasItsOwnLogs(t *testing.T) {
	calls := slurmtest.Install(t, slurmtest.Runs, slurmtest.Runs)
	job := loggingJob(t)
	job.Stages = 2
	if _, err := job.Submit(t.Context()); err != nil {
		t.Fatal(err)
	}
	if got := contentOf(job, "ran"); got != strings.Repeat("work --part 1/2\nwork --part 2/2\n", 2)+"work\n" {
		t.Errorf("the jobs ran %q", got)
	}
	lines := strings.Split(calls(), "\n")
	want := "/stage-2-part-%a.log --partition=long --array=1-2 --dependency=afterany:" + slurmtest.ArrayID
	if strings.Contains(lines[0], "--dependency") || !strings.Contains(lines[1], want) {
		t.Errorf("sbatch was given\n%s", calls())
	}
}
