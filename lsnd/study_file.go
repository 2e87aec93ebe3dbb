package lsnd

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/robust"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/view/facts"
)

const studyFileName = "study.json"

// studyFile is study.json.
type studyFile struct {
	FormatVersion int    `json:"format_version"`
	Kind          string `json:"kind"`
	Status        Status `json:"status"`
	Record        Record `json:"record"`
	// InputsHash is the hash of the case as it reads back from the folder's inputs. That
	// can differ from Record.CaseHash, as when FFE a week are saved as TEU a year.
	InputsHash string        `json:"inputs_hash,omitempty"`
	Settings   StudySettings `json:"settings"`
	Networks   []Network     `json:"networks"`
	Scenarios  []Scenario    `json:"scenarios"`
	Rows       []studyRow    `json:"rows"`
	Robust     *robustRecord `json:"robust,omitempty"`
	// BaseRedesigns are the networks by which the gains of redesigns are split.
	BaseRedesigns []Network `json:"base_redesigns,omitempty"`
	// BySeed has a whole study for each of the settings' seeds. The study of them all has no rows of its own.
	BySeed []studyFile `json:"by_seed,omitempty"`
}

// robustRecord is what a robust study holds beyond others. It is part of the saved format.
type robustRecord struct {
	Objective Objective `json:"objective"`
	// BestKnown has, for the objective regret, the best that was found for each scenario.
	BestKnown []robust.Merit `json:"best_known,omitempty"`
	// KeptRival names the network that stands in, if the search did not beat it.
	KeptRival string     `json:"kept_rival,omitempty"`
	Warnings  []string   `json:"warnings,omitempty"`
	Test      *studyFile `json:"test,omitempty"`
	// SeedResults is set if the network is the best of several seeds' designs.
	SeedResults facts.SeedResults `json:"seed_results,omitempty"`
}

// studyRow is one network's response to one scenario. It is part of the saved format.
type studyRow struct {
	Scenario int            `json:"scenario"`
	Network  int            `json:"network"`
	Response Response       `json:"response"`
	Status   study.Status   `json:"status"`
	Reason   string         `json:"reason,omitempty"`
	Figures  *study.Figures `json:"figures,omitempty"`
	Gain     *study.Gain    `json:"gain,omitempty"`
	// Redesigned is the network that a redesign or an improvement found.
	Redesigned *Network `json:"redesigned,omitempty"`
	// Retimed is the network of kept routes, unless it just takes the cheapest speeds.
	Retimed *Network `json:"retimed,omitempty"`
}

func (row studyRow) ownNetwork() *Network { return cmp.Or(row.Redesigned, row.Retimed) }

// profit is for a row that has figures.
func (row studyRow) profit() float64 { return row.Figures.Profit }

// MarshalJSON writes all of the study but its case, as study.json has it.
func (s *Study) MarshalJSON() ([]byte, error) {
	file := s.file
	if s.c.base != nil {
		file.InputsHash = hashAsSaved(s.c.base)
	}
	return json.Marshal(file)
}

func hashAsSaved(c *model.Case) string {
	saved, err := casefile.Reopened(c)
	if err != nil {
		return store.CaseHash(c)
	}
	return store.CaseHash(saved)
}

// formatVersion is the earliest whose readers would understand all of the study rightly.
func (s *Study) formatVersion() int {
	base, design := s.c.base, s.file.Settings.Design
	version := base.FormatVersion()
	if design.KeepRoutes || design.hasRules() {
		version = max(version, 2)
	}
	if s.file.Record.ServiceCost != "" {
		version = 3 // an earlier release would price its rows again without that
	}
	for _, scenario := range s.file.Scenarios {
		version = max(version, versionOfLevers(base, slices.Concat(s.c.levers, scenario.Levers)))
	}
	for _, n := range s.file.Networks {
		version = max(version, n.formatVersion())
	}
	for _, row := range s.file.Rows {
		version = max(version, row.formatVersion())
	}
	return version
}

func (row studyRow) formatVersion() int {
	switch {
	case row.Response == FewChanges, row.Figures != nil && row.Figures.Withdrawn != nil:
		return 3
	case row.Retimed != nil:
		return max(2, row.Retimed.formatVersion())
	case row.Redesigned != nil:
		return row.Redesigned.formatVersion()
	}
	return 1
}

// versionOfLevers is the earliest that has some levers, with their present meaning. In version 1
// the Suez tolls replaced each other, and each fleet factor was rounded on its own.
func versionOfLevers(c *model.Case, levers []Lever) int {
	count := map[string]int{}
	for _, l := range levers {
		count[l.name]++
	}
	hasBothTolls := count["suez_toll"] > 0 && count["suez_toll_per_teu"] > 0
	version := lever.FormatVersion(settingsOf(levers))
	if slices.ContainsFunc(levers, func(l Lever) bool { return lever.NamesBuiltInRegion(c, l.name) }) {
		return max(version, 3)
	}
	if hasBothTolls || count["fleet"] > 1 {
		return max(version, 2)
	}
	return version
}

// ReadStudy opens a folder that report.SaveStudy or "lsnd sweep" wrote. It refuses one
// whose inputs are not the case that the study was made with.
func ReadStudy(dir string) (*Study, error) {
	var log table.Log
	path := filepath.Join(dir, studyFileName)
	data, ok := table.ReadFile(path, &log)
	if !ok {
		return nil, problemsOf(&log)
	}
	var file studyFile
	if err := file.parse(data); err != nil {
		return nil, Problems{{File: path, Cause: err.Error()}}
	}
	for i := range file.Networks {
		file.Networks[i].sources = log.Sources
		for _, own := range file.BySeed {
			own.Networks[i].sources = log.Sources
		}
	}
	inputs := filepath.Join(dir, save.InputsDir)
	c, err := ReadCase(inputs)
	if err != nil {
		return nil, err
	}
	s := &Study{c: c.With(file.Record.Levers...), file: file}
	if !s.hasItsOwnCase() {
		return nil, Problems{{
			File:  inputs,
			Cause: "this is not the case that the study was made with: its hash differs from the one in " + studyFileName,
			Fix:   "put the original files back, or run the study again",
		}}
	}
	return s, s.c.Err()
}

func (s *Study) hasItsOwnCase() bool {
	hash := s.c.Base().fingerprint()
	if hash == s.file.Record.CaseHash || hash == s.file.InputsHash {
		return true
	}
	// The first studies have no hash of their inputs, so their rows must vouch for them.
	return s.file.InputsHash == "" && s.reproducesItsRows()
}

// reproducesItsRows prices some rows again, from all over the study.
func (s *Study) reproducesItsRows() bool {
	const samples, tolerance = 8, 1e-9
	var withFigures []int
	for i, row := range s.file.Rows {
		if row.Figures != nil {
			withFigures = append(withFigures, i)
		}
	}
	for i := 0; i < len(withFigures); i += 1 + len(withFigures)/samples {
		result, err := s.Result(withFigures[i])
		if err != nil {
			return false
		}
		now, then := result.Summary(), s.file.Rows[withFigures[i]].Figures
		sameProfit := math.Abs(now.Profit-then.Profit) <= tolerance*(then.Revenue+then.ServiceCost)
		if !sameProfit || math.Abs(now.Served-then.Served) > tolerance || now.WithinFleet != then.WithinFleet {
			return false
		}
	}
	return len(withFigures) > 0
}

func (f *studyFile) parse(data []byte) error {
	var version struct {
		Number int `json:"format_version"`
	}
	if err := json.Unmarshal(data, &version); err != nil {
		return err
	}
	if version.Number < 1 || version.Number > model.LatestFormatVersion {
		return fmt.Errorf("the study has format version %d, and this release reads up to %d", version.Number, model.LatestFormatVersion)
	}
	if err := json.Unmarshal(data, f); err != nil {
		return err
	}
	return f.check()
}

// check refuses a file whose parts do not fit together.
func (f *studyFile) check() error {
	if f.BySeed != nil || f.Settings.Seeds != nil {
		return f.checkSeeds()
	}
	if len(f.Rows) == 0 || len(f.Rows) != len(f.Scenarios)*len(f.Networks)*len(f.Settings.Responses) {
		return errors.New("the rows do not match the scenarios, networks and responses")
	}
	for i, row := range f.Rows {
		want := f.emptyRow(i)
		if row.Scenario != want.Scenario || row.Network != want.Network || row.Response != want.Response {
			return fmt.Errorf("row %d is out of place", i+1)
		}
	}
	switch {
	case (f.Kind == facts.Robust || f.Kind == facts.Test) && len(f.Networks) != 2:
		return errors.New("a robust study needs its own network and the base design")
	case f.Robust == nil:
	case f.Robust.BestKnown != nil && len(f.Robust.BestKnown) != len(f.Scenarios):
		return errors.New("best_known does not match the scenarios")
	case f.Robust.Test != nil:
		return f.Robust.Test.check()
	}
	return nil
}

func (f *studyFile) checkSeeds() error {
	if len(f.BySeed) == 0 || len(f.BySeed) != len(f.Settings.Seeds) || f.Rows != nil || f.Robust != nil {
		return errors.New("by_seed does not match the seeds")
	}
	for i := range f.BySeed {
		own := &f.BySeed[i]
		isAlike := own.Kind == f.Kind && len(own.Scenarios) == len(f.Scenarios) && len(own.Networks) == len(f.Networks) &&
			slices.Equal(own.Settings.Responses, f.Settings.Responses)
		if !isAlike || own.BySeed != nil || own.Settings.Seed != f.Settings.Seeds[i] {
			return fmt.Errorf("the study of seed %d does not match the whole", f.Settings.Seeds[i])
		}
		if err := own.check(); err != nil {
			return fmt.Errorf("seed %d: %w", f.Settings.Seeds[i], err)
		}
	}
	return nil
}

// emptyRow says what a row is for. Rows go by scenario, then by network, then by response.
func (f *studyFile) emptyRow(index int) studyRow {
	responses, networks := len(f.Settings.Responses), len(f.Networks)
	return studyRow{
		Scenario: index / responses / networks,
		Network:  index / responses % networks,
		Response: f.Settings.Responses[index%responses],
	}
}
