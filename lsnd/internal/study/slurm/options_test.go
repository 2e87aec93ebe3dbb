//go:build unix

package slurm

import (
	"os"
	"strings"
	"testing"

	"linerlab/lsnd/internal/study/slurm/slurmtest"
)

func TestOptionsThatWouldGoWrongAreRefused(t *testing.T) {
	slurmtest.Install(t, slurmtest.Runs, slurmtest.Runs)
	t.Chdir(t.TempDir())
	if err := os.MkdirAll("work/logs", 0o777); err != nil {
		t.Fatal(err)
	}
	for args, want := range map[string]string{
		"--array=1-3%1":                  "--tasks",
		"--arr 1-3":                      "--tasks",
		"-a1-3":                          "--tasks",
		"-Q":                             "--quiet",
		"--error=logs/%j.err":            "needs the folder logs",
		"-o logs/%j.out":                 "needs the folder logs",
		"--chdir=work -e work/logs/a":    "needs the folder work/work/logs",
		"--chdir=work -e logs/a":         "",
		"-o logs/a -o work/logs/a":       "",
		"--output=%u/a.log":              "",
		"--account=a --exclusive -A a":   "",
		"--qos=long --overcommit -q qos": "",
	} {
		err := Check("out", 0, strings.Fields(args))
		if want != "" {
			wantError(t, err, want)
		} else if err != nil {
			t.Errorf("%s gives %v", args, err)
		}
	}
	wantError(t, Check(`a\b`, 0, nil), "backslash", "--out")
}

func TestTheUsersLogReplacesOursAndIsFromTheirFolder(t *testing.T) {
	const notesPlace = `accept; echo "in $(pwd -P) with [$SBATCH_ARRAY_INX]" >>"$calls"`
	calls := slurmtest.Install(t, notesPlace, notesPlace)
	t.Setenv("SBATCH_ARRAY_INX", "1-3")
	t.Chdir(t.TempDir())
	job := loggingJob(t)
	job.SbatchArgs = []string{"--output=mine-%j.log"}
	_, err := job.Submit(t.Context())
	wantError(t, err, "The logs are in mine-%j.log")

	lines := strings.Split(strings.TrimSpace(calls()), "\n")
	for i := 0; i < 4; i += 2 {
		if last, _ := outputOption.in(strings.Fields(lines[i])); last != "mine-%j.log" {
			t.Errorf("the log is %s in %s", last, lines[i])
		}
		place, isArrayUnset := strings.CutSuffix(strings.TrimPrefix(lines[i+1], "in "), " with []")
		there, _ := os.Stat(place)
		here, _ := os.Stat(".")
		if !isArrayUnset || !os.SameFile(there, here) {
			t.Errorf("sbatch ran %s", lines[i+1])
		}
	}
}

func TestAnArrayThatIsTooLargeSaysWhatToDo(t *testing.T) {
	const message = "sbatch: error: Batch job submission failed: Invalid job array specification"
	slurmtest.Install(t, `echo "`+message+`" >&2; exit 1`, slurmtest.Runs)
	_, err := loggingJob(t).Submit(t.Context())
	wantError(t, err, message, "MaxArraySize", "--tasks")
}

func TestWarningsOfSbatchAreShown(t *testing.T) {
	slurmtest.Install(t, `echo "sbatch: warning: time limit lowered" >&2; accept; run`, slurmtest.Runs)
	job := loggingJob(t)
	shown, err := os.Create(t.TempDir() + "/stderr")
	if err != nil {
		t.Fatal(err)
	}
	defer func(usual *os.File) { os.Stderr = usual }(os.Stderr)
	os.Stderr = shown
	_, err = job.Submit(t.Context())
	if text, _ := os.ReadFile(shown.Name()); err != nil || !strings.Contains(string(text), "time limit lowered") {
		t.Errorf("got %v, and the user saw %q", err, text)
	}
}
