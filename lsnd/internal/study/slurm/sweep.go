package slurm

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

const sweepFormatVersion = 1

// Sweep is the file that tells jobs what to do, since a command line has no room for a
// long range. The type parameters are package lsnd's types of those names, which this
// package cannot import.
type Sweep[Axis, Network, StudySettings any] struct {
	FormatVersion int `json:"format_version"`
	// Levers apply to the case before any scenario.
	Levers   Axis          `json:"levers"`
	Axes     []Axis        `json:"axes"`
	Network  Network       `json:"network"`
	Settings StudySettings `json:"settings"`
}

// Job has the lsnd command do the sweep of a case and save it in a folder, which it returns in
// full. It fails if the study could not be saved there.
func (s Sweep[Axis, Network, StudySettings]) Job(c *model.Case, command, dir string) (job Job, out string, err error) {
	command, errCommand := exec.LookPath(command)
	command, errAbs := filepath.Abs(command)
	out, errDir := filepath.Abs(dir)
	if err := errors.Join(errCommand, errAbs, errDir); err != nil {
		return Job{}, "", err
	}
	caseTables := casefile.Grids(c)
	if err := save.CheckStudy(out, caseTables); err != nil {
		return Job{}, "", err
	}
	s.FormatVersion = sweepFormatVersion
	data, err := json.Marshal(s)
	shared := filepath.Join(out, "slurm")
	own := newJobDir(shared)
	return Job{
		Dir:    own,
		LogDir: shared,
		Files:  append(table.CSVFiles("case", caseTables), table.File{Name: sweepFile, Data: data}),
		Command: []string{
			command, "sweep",
			"--case=" + filepath.Join(own, "case"),
			"--job=" + filepath.Join(own, sweepFile),
			"--out=" + out,
			"--store=" + filepath.Join(shared, "store"),
		},
	}, out, err
}

// Read reads the file that a job is given.
func (s *Sweep[Axis, Network, StudySettings]) Read(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(data, s); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if s.FormatVersion != sweepFormatVersion {
		return fmt.Errorf("%s has format version %d, and this release reads %d; the nodes need the lsnd that submitted the sweep",
			path, s.FormatVersion, sweepFormatVersion)
	}
	return nil
}
