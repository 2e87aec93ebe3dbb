package slurm

import (
	"encoding/json"
	"fmt"
	"os"

	"linerlab/lsnd/internal/files/table"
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

// File encodes the sweep.
func (s Sweep[Axis, Network, StudySettings]) File() (table.File, error) {
	s.FormatVersion = sweepFormatVersion
	data, err := json.Marshal(s)
	return table.File{Name: "sweep.json", Data: data}, err
}

// Read undoes File.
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
