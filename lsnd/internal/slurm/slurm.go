// Package slurm submits a command as a job array, with one more job after it.
package slurm

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/table"
)

// Job is a command that does part N of its work when given --part N/Tasks, and
// gathers the parts when not.
type Job struct {
	Dir        string // for the script and the logs
	Command    []string
	Tasks      int
	SbatchArgs []string
	Wait       bool
}

// Script is the batch script of both jobs. Every word is quoted, and none goes
// into an #SBATCH line, so users' text is never run.
func (j Job) Script() string {
	words := make([]string, len(j.Command))
	for i, word := range j.Command {
		words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	return fmt.Sprintf("#!/bin/sh\n# Array tasks each do a part of the sweep; the last job gathers them.\n"+
		"if [ \"$1\" = part ]; then set -- --part \"$SLURM_ARRAY_TASK_ID/%d\"; else set --; fi\nexec %s \"$@\"\n",
		j.Tasks, strings.Join(words, " "))
}

// Submit returns the id of the gathering job. That runs however the array ends,
// and does whatever is missing.
func (j Job) Submit(ctx context.Context) (id string, err error) {
	if err := table.WriteFile(filepath.Join(j.Dir, "job.sh"), []byte(j.Script())); err != nil {
		return "", err
	}
	array, err := j.sbatch(ctx, "part", fmt.Sprintf("--array=1-%d", j.Tasks), j.logTo("part-%a.log"))
	if err != nil {
		return "", err
	}
	args := []string{"--dependency=afterany:" + array, j.logTo("gather.log")}
	if j.Wait {
		args = append(args, "--wait")
	}
	return j.sbatch(ctx, "gather", args...)
}

// logTo keeps Slurm from reading a % in the folder's name as a pattern.
func (j Job) logTo(pattern string) string {
	return "--output=" + filepath.Join(strings.ReplaceAll(j.Dir, "%", "%%"), pattern)
}

func (j Job) sbatch(ctx context.Context, role string, own ...string) (id string, err error) {
	args := append([]string{"--parsable", "--job-name=lsnd-" + role}, j.SbatchArgs...)
	command := exec.CommandContext(ctx, "sbatch", append(append(args, own...), "job.sh", role)...)
	var stderr bytes.Buffer
	command.Dir, command.Stderr = j.Dir, &stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("sbatch: %w %s (logs are in %s)", err, strings.TrimSpace(stderr.String()), j.Dir)
	}
	id, _, _ = strings.Cut(strings.TrimSpace(string(out)), ";") // the cluster's name may follow
	return id, nil
}
