package lsnd

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/table"
)

// Record says what made a result or a study.
type Record struct {
	Version string `json:"linerlab_version"`
	Case    string `json:"case"`
	// CaseHash is the SHA-256 of the case's figures before its Levers.
	CaseHash string  `json:"case_hash"`
	Levers   []Lever `json:"levers"`
	Seed     uint64  `json:"seed"`
	// Design is set for a designed network, with its defaults filled in.
	Design *DesignSettings `json:"design,omitempty"`
}

// Base is the case without any levers.
func (c Case) Base() Case {
	if c.base == nil {
		return c
	}
	return Case{base: c.base, data: c.base, warnings: c.warnings}
}

func (c Case) record(seed uint64) Record {
	return Record{Version: Version, Case: c.Name(), CaseHash: c.Base().fingerprint(), Levers: append([]Lever{}, c.levers...), Seed: seed}
}

// Record says what made the result.
func (r *Result) Record() Record {
	if r.design == nil {
		return r.c.record(0)
	}
	record, settings := r.c.record(r.design.Settings.Seed), r.design.Settings
	settings.Workers, settings.Progress, settings.Store = 0, nil, nil
	record.Design = &settings
	return record
}

const studyFormatVersion = 1

// studyFile is study.json.
type studyFile struct {
	FormatVersion int           `json:"format_version"`
	Kind          string        `json:"kind"`
	Status        Status        `json:"status"`
	Record        Record        `json:"record"`
	Settings      StudySettings `json:"settings"`
	Networks      []Network     `json:"networks"`
	Scenarios     []Scenario    `json:"scenarios"`
	Rows          []studyRow    `json:"rows"`
}

// MarshalJSON writes all of the study but its case, as study.json has it.
func (s *Study) MarshalJSON() ([]byte, error) { return json.Marshal(s.file) }

// ReadStudy opens a folder that report.SaveStudy or "lsnd sweep" wrote.
func ReadStudy(dir string) (*Study, error) {
	var log table.Log
	path := filepath.Join(dir, "study.json")
	data, ok := table.ReadFile(path, &log)
	if !ok {
		return nil, problemsOf(&log)
	}
	var file studyFile
	if err := file.parse(data); err != nil {
		return nil, Problems{{File: path, Cause: err.Error()}}
	}
	c, err := ReadCase(filepath.Join(dir, "inputs"))
	if err != nil {
		return nil, err
	}
	c = c.With(file.Record.Levers...)
	return &Study{c, file}, c.Err()
}

func (f *studyFile) parse(data []byte) error {
	var version struct {
		Number int `json:"format_version"`
	}
	if err := json.Unmarshal(data, &version); err != nil {
		return err
	} else if version.Number < 1 || version.Number > studyFormatVersion {
		return fmt.Errorf("the study has format version %d, and this release reads up to %d", version.Number, studyFormatVersion)
	}
	if err := json.Unmarshal(data, f); err != nil {
		return err
	}
	responses, networks := len(f.Settings.Responses), len(f.Networks)
	if len(f.Rows) == 0 || len(f.Rows) != len(f.Scenarios)*networks*responses {
		return errors.New("the rows do not match the scenarios, networks and responses")
	}
	for i, row := range f.Rows {
		if row.Scenario != i/responses/networks || row.Network != i/responses%networks || slices.Index(f.Settings.Responses, row.Response) != i%responses {
			return fmt.Errorf("row %d is out of place", i+1)
		}
	}
	return nil
}
