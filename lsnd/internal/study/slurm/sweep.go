package slurm

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// Version 2 may have several seeds, which a reader of version 1 would ignore.
const sweepFormatVersion = 2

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

// Job has the lsnd command do the sweep and save it in a folder, which it returns in full.
// The case's files are given by name.
func (s Sweep[Axis, Network, StudySettings]) Job(command, dir string, caseFiles map[string][]byte) (job Job, out string, err error) {
	s.FormatVersion = sweepFormatVersion
	data, errData := json.Marshal(s)
	command, errCommand := exec.LookPath(command)
	command, errAbs := filepath.Abs(command)
	out, errDir := filepath.Abs(dir)
	shared := filepath.Join(out, "slurm")
	own := newJobDir(shared)
	files := map[string][]byte{sweepFile: data}
	for name, content := range caseFiles {
		files[filepath.Join(caseDir, name)] = content
	}
	return Job{
		Dir:    own,
		LogDir: shared,
		Files:  files,
		Command: []string{
			command, "sweep",
			"--case=" + filepath.Join(own, caseDir),
			"--job=" + filepath.Join(own, sweepFile),
			"--out=" + out,
			"--store=" + filepath.Join(shared, "store"),
		},
	}, out, errors.Join(errCommand, errAbs, errDir, errData)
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
	if s.FormatVersion < 1 || s.FormatVersion > sweepFormatVersion {
		return fmt.Errorf("%s has format version %d, and this release reads up to %d; the nodes need the lsnd that submitted the sweep",
			path, s.FormatVersion, sweepFormatVersion)
	}
	return nil
}
