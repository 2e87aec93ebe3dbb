// Package slurm submits a command as a job array, with one more job after it.
package slurm

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/base/wording"
)

// The files that Submit and the jobs keep in a job's folder.
const (
	scriptFile = "job.sh"
	caseDir    = "case"
	sweepFile  = "sweep.json"
	// idsFile outlives a submitting process that is killed.
	idsFile = "job-ids.txt"
	// gatheredFile is made when the gathering job succeeds.
	gatheredFile = "gathered"
)

// Job is a command that does part N of its work when given --part N/Tasks, and
// gathers the parts when not.
type Job struct {
	// Dir is from newJobDir, and gets the script and the Files. Both folders are absolute.
	Dir, LogDir string
	Files       map[string][]byte

	Command []string
	// Stages is how many times the array runs, one after the other. It runs at least once.
	Tasks, Stages int
	SbatchArgs    []string
	// Wait makes Submit return only when the gathering job has ended.
	Wait bool
}

// newJobDir names a folder that no other submission uses.
func newJobDir(parent string) string {
	return filepath.Join(parent, time.Now().Format("20060102-150405-")+strings.ToLower(rand.Text()[:6]))
}

// script is the batch script of all the jobs. Every word is quoted, and none goes
// into an #SBATCH line, so users' text is never run.
func (j Job) script() string {
	words := make([]string, len(j.Command))
	for i, word := range j.Command {
		words[i] = quoted(word)
	}
	return fmt.Sprintf(`#!/bin/sh
# Array tasks each do a part of the sweep; the last job gathers them.
if [ "$1" = part ]; then
	exec %[1]s --part "$SLURM_ARRAY_TASK_ID/%[2]d"
fi
%[1]s && : >%[3]s
`, strings.Join(words, " "), j.Tasks, quoted(filepath.Join(j.Dir, gatheredFile)))
}

func quoted(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }

// Submit returns the id of the gathering job. That runs however the array ends, and does
// whatever is missing. An error names the jobs that were queued before it.
func (j Job) Submit(ctx context.Context) (id string, err error) {
	if err := j.writeFiles(); err != nil {
		return "", err
	}
	arrays, err := j.submitArrays(ctx)
	if arrays == nil {
		if strings.Contains(err.Error(), "Invalid job array specification") {
			err = fmt.Errorf("%w\nAn array of %d tasks may be over the cluster's MaxArraySize; give fewer --tasks", err, j.Tasks)
		}
		return "", err
	}
	array := strings.Join(arrays, " ")
	var gather string
	if err == nil {
		args := []string{after(arrays)}
		if j.Wait {
			args = append(args, "--wait")
		}
		gather, err = j.sbatch(ctx, "gather", "gather.log", args...)
	}
	if gather != "" {
		j.noteIDs("array "+array, "gather "+gather)
	}
	if err == nil && j.Wait {
		err = j.checkGathered()
	}
	if err != nil {
		return gather, j.withIDs(errors.Join(ctx.Err(), err), array, gather)
	}
	return gather, nil
}

// submitArrays returns the ids of those that were queued, also with an error.
func (j Job) submitArrays(ctx context.Context) (ids []string, err error) {
	for stage := 1; stage <= max(1, j.Stages) && err == nil; stage++ {
		log, args := "part-%a.log", []string{fmt.Sprintf("--array=1-%d", j.Tasks)}
		if stage > 1 {
			log, args = fmt.Sprintf("stage-%d-%s", stage, log), append(args, after(ids))
		}
		var id string
		id, err = j.sbatch(ctx, "part", log, args...)
		if id != "" {
			ids = append(ids, id)
			j.noteIDs("array " + strings.Join(ids, " "))
		}
	}
	return ids, err
}

// after makes a job wait for the last of some others, however that ends.
func after(ids []string) string { return "--dependency=afterany:" + ids[len(ids)-1] }

func (j Job) writeFiles() error {
	files := map[string][]byte{scriptFile: []byte(j.script())}
	maps.Copy(files, j.Files)
	for name, data := range files {
		path := filepath.Join(j.Dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := atomicfile.Write(path, data, atomicfile.Synced); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
	}
	return nil
}

// noteIDs is a courtesy: its failure must not stop a submission half way.
func (j Job) noteIDs(lines ...string) {
	_ = os.WriteFile(filepath.Join(j.Dir, idsFile), []byte(strings.Join(lines, "\n")+"\n"), 0o666)
}

// checkGathered does not trust sbatch, which can report success for a cancelled job.
func (j Job) checkGathered() error {
	if _, err := os.Stat(filepath.Join(j.Dir, gatheredFile)); err != nil {
		return errors.New("the gathering job ended without saving the results")
	}
	return nil
}

// withIDs tells the user what is on the cluster, and what to do about it.
func (j Job) withIDs(err error, array, gather string) error {
	arrays := "The array is job " + array
	if strings.Contains(array, " ") {
		arrays = "The array runs in stages, as jobs " + array
	}
	queued := fmt.Sprintf("%s, and no job is known to gather it. \"scancel %s\" stops it", arrays, array)
	if gather != "" {
		queued = fmt.Sprintf("%s, and job %s gathers it. \"scancel %s %s\" stops any that still run", arrays, gather, gather, array)
	}
	logs, _ := outputOption.in(j.SbatchArgs)
	return fmt.Errorf("%w\n%s.\nFinished rows are kept: submit the sweep again to do the rest and gather them. The logs are in %s", err, queued, cmp.Or(logs, j.LogDir))
}

// logTo keeps Slurm from reading a % in the folder's name as a pattern.
func (j Job) logTo(pattern string) string {
	return "--output=" + filepath.Join(strings.ReplaceAll(j.LogDir, "%", "%%"), pattern)
}

// jobID is a line of sbatch --parsable. The cluster's name may follow the id.
var jobID = regexp.MustCompile(`(?m)^(\w+)(;.*)?\r?$`)

// sbatch returns any id that was printed, even with an error: a wait can fail after it.
func (j Job) sbatch(ctx context.Context, role, log string, own ...string) (id string, err error) {
	// Of two like options the later counts, so the user's replace the name and the log.
	defaults := []string{"--parsable", "--job-name=lsnd-" + role, j.logTo(log)}
	args := slices.Concat(defaults, j.SbatchArgs, own, []string{filepath.Join(j.Dir, scriptFile), role})
	// It runs in the user's folder, for their relative paths.
	command := exec.CommandContext(ctx, "sbatch", args...)
	// This variable would make an array of the gathering job too.
	command.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "SBATCH_ARRAY_INX=") })
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	command.WaitDelay = time.Second // a site's wrapper can leave a child that holds the pipes
	err = command.Run()
	if errors.Is(err, exec.ErrWaitDelay) {
		err = nil
	}
	if match := jobID.FindStringSubmatch(stdout.String()); match != nil {
		id = match[1]
	}
	switch {
	case err != nil:
		return id, fmt.Errorf("sbatch: %w %s", err, strings.TrimSpace(stderr.String()))
	case id == "":
		return "", fmt.Errorf("sbatch gave no job id: %s", wording.Quote(strings.TrimSpace(stdout.String()+stderr.String())))
	}
	fmt.Fprint(os.Stderr, stderr.String()) // its warnings
	return id, nil
}
