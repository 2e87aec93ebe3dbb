package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/slurm"
	"linerlab/lsnd/internal/table"
)

// SlurmSettings say where a sweep runs.
type SlurmSettings struct {
	// Dir gets the results. Every node must see it at the same path.
	Dir string
	// Command is the lsnd command as the nodes see it; by default, the one on the PATH.
	Command string
	// Tasks is the size of the array; by default a task for each scenario, up to 100.
	Tasks int
	// SbatchArgs go to sbatch as they are, such as "--partition=long".
	SbatchArgs []string
	// Wait makes SubmitSweep return only when the results are in Dir.
	Wait bool
}

// SubmitSweep runs Sweep as a Slurm job array, and returns the id of the job that
// gathers the rows. It copies the inputs to Dir/slurm first, so later edits do not
// reach the jobs. ReadStudy opens the results. With an evaluation budget they are
// those of a local run, and submitting again redoes only what is missing.
func SubmitSweep(ctx context.Context, c Case, n Network, settings StudySettings, cluster SlurmSettings, axes ...Axis) (job string, err error) {
	scenarios, err := grid(axes)
	if err != nil {
		return "", err
	}
	run, err := newStudyRun(kindSweep, c, []Network{n}, scenarios, settings)
	if err != nil {
		return "", err
	} else if cluster.Dir == "" || cluster.Tasks < 0 {
		return "", errors.New("a Slurm sweep needs a shared folder, and 0 or more tasks")
	}
	command, errCommand := exec.LookPath(cmp.Or(cluster.Command, "lsnd"))
	command, errAbs := filepath.Abs(command)
	dir, errDir := filepath.Abs(cluster.Dir)
	if err := errors.Join(errCommand, errAbs, errDir); err != nil {
		return "", err
	}
	work, network := filepath.Join(dir, "slurm"), "network.csv"
	if err := table.WriteFiles(work, append(table.CSVFiles("case", casefile.Grids(c.base)), table.File{Name: network, Data: n.grid().CSV()})); err != nil {
		return "", err
	}
	args := []string{command, "sweep", "--case=" + filepath.Join(work, "case"), "--network=" + filepath.Join(work, network),
		"--out=" + dir, "--store=" + filepath.Join(work, "store")}
	for _, l := range c.levers {
		args = append(args, "--set="+l.String())
	}
	for _, axis := range axes {
		if strings.Count(axis.values(), ",") >= len(axis) {
			return "", fmt.Errorf("a value of %s has a comma; name the port by its code", axis.name())
		}
		args = append(args, "--vary="+axis.String())
	}
	return slurm.Job{
		Dir: work, Command: append(args, run.settings.flags()...), Tasks: min(len(scenarios), cmp.Or(cluster.Tasks, 100)),
		SbatchArgs: cluster.SbatchArgs, Wait: cluster.Wait,
	}.Submit(ctx)
}

func (s StudySettings) flags() []string {
	flags := []string{fmt.Sprint("--seed=", s.Seed)}
	for _, response := range s.Responses {
		flags = append(flags, "--response="+string(response))
	}
	if d := s.Design; d.Method != "" {
		flags = append(flags, "--method="+string(d.Method), fmt.Sprint("--time=", d.Time), fmt.Sprint("--evaluations=", d.Evaluations),
			fmt.Sprint("--max-round-trip=", d.MaxRoundTripNM))
	}
	for _, name := range s.Design.Frozen {
		flags = append(flags, "--freeze="+name)
	}
	return flags
}
