package lsnd

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/study/slurm"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/view/facts"
)

const defaultSlurmTasks = 100

// SlurmSettings say where a sweep runs.
type SlurmSettings struct {
	// Dir gets the results. Every node must see it at the same path.
	Dir string
	// Command is the lsnd command as the nodes see it; by default, the one on the PATH.
	Command string
	// Tasks is the size of the array; by default a task for each scenario and seed, up to 100.
	Tasks int
	// SbatchArgs go to sbatch as they are, for every job, such as "--partition=long". A relative
	// path is from the working folder. "--array" is refused: Tasks also limits how many run at once.
	SbatchArgs []string
	// Wait makes SubmitSweep return only when this sweep's results are in Dir.
	Wait bool
}

// SubmitSweep runs Sweep as a Slurm job array, and returns the id of the job that
// gathers the rows. It copies the inputs to a new folder under Dir/slurm first, so
// neither later edits nor later sweeps reach the jobs. ReadStudy opens the results.
// With an evaluation budget they are those of a local run on the same processor family, and
// submitting again redoes only what is missing.
//
// If it fails once a job has been queued, as when the context ends the wait, the jobs
// go on, and the error gives their ids.
func SubmitSweep(ctx context.Context, c Case, n Network, settings StudySettings, cluster SlurmSettings, axes ...Axis) (job string, err error) {
	if c.serviceCostName() != "" {
		return "", errServiceCost
	}
	scenarios, err := grid(axes)
	if err != nil {
		return "", err
	}
	s, err := newStudy(facts.Sweep, c, []Network{n}, scenarios, settings)
	if err != nil {
		return "", err
	}
	if err := slurm.Check(cluster.Dir, cluster.Tasks, cluster.SbatchArgs); err != nil {
		return "", err
	}
	sweep := slurm.Sweep[Axis, Network, StudySettings]{Levers: s.c.levers, Axes: axes, Network: s.file.Networks[0], Settings: s.file.Settings}
	caseTables, caseFiles := casefile.Grids(s.c.base), map[string][]byte{}
	for _, file := range table.CSVFiles("", caseTables) {
		caseFiles[file.Name] = file.Data
	}
	submission, dir, err := sweep.Job(cmp.Or(cluster.Command, "lsnd"), cluster.Dir, caseFiles)
	if err != nil {
		return "", err
	}
	results := save.Batch{Dir: dir, Kind: save.Study, Files: table.CSVFiles(save.InputsDir, caseTables), Sources: slices.Concat(c.sources, n.sources)}
	if err := results.Check(save.StudyFiles...); err != nil {
		return "", err
	}
	submission.Tasks = min(len(scenarios)*max(1, len(s.file.Settings.Seeds)), cmp.Or(cluster.Tasks, defaultSlurmTasks))
	submission.Stages = s.plan().Stages()
	submission.SbatchArgs, submission.Wait = cluster.SbatchArgs, cluster.Wait
	job, err = submission.Submit(ctx)
	if err == nil && cluster.Wait && !s.isSavedIn(dir) {
		err = fmt.Errorf("job %s has ended, but %s does not hold its sweep: another run has replaced it; submit it again to gather its rows", job, dir)
	}
	return job, err
}

// isSavedIn reports whether a folder holds a study of the same inputs.
func (s *Study) isSavedIn(dir string) bool {
	var saved studyFile
	data, err := os.ReadFile(filepath.Join(dir, studyFileName))
	if err != nil || json.Unmarshal(data, &saved) != nil {
		return false
	}
	inputsOf := func(f studyFile, caseHash string) string {
		return store.Key(studyFile{
			Kind:      f.Kind,
			Record:    Record{CaseHash: caseHash, Levers: f.Record.Levers},
			Settings:  f.Settings,
			Networks:  f.Networks,
			Scenarios: f.Scenarios,
		})
	}
	// The jobs read the case from its files.
	return inputsOf(saved, saved.Record.CaseHash) == inputsOf(s.file, hashAsSaved(s.c.base))
}
