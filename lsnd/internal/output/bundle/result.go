package bundle

import (
	"fmt"
	"path/filepath"
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// clockLevers raise a result's version only where they change its case, as release 1.1.0 has it.
var clockLevers = []string{"transit", "transit_margin", "transshipment_hours", "time_value"}

const rotsName = "rots.json"

// resultFile is result.json.
type resultFile struct {
	FormatVersion int `json:"format_version"`
	lsnd.Summary
	Record lsnd.Record           `json:"record"`
	Tables map[string]table.Grid `json:"tables"`
}

// Result is the files of a result.
func Result(dir string, result *lsnd.Result) (save.Batch, error) {
	p, err := page.OfResult(result)
	if err != nil {
		return save.Batch{}, err
	}
	record := resultFile{
		FormatVersion: resultVersion(result),
		Summary:       result.Summary(),
		Record:        result.Record(),
		Tables:        map[string]table.Grid{},
	}
	for _, t := range p.Tables[1:] { // the first is the summary
		record.Tables[t.Grid.Name] = t.Grid
	}
	networks := []lsnd.Network{result.Network()}
	if before := result.Before(); before != nil {
		networks = append(networks, before.Network())
	}
	batch, err := runBatch(dir, save.Result, result.Case(), networks, p, record)
	batch.Maker = makerOf(result)
	batch.Files = append(batch.Files, stepFiles(result)...)
	batch.Interrupted = record.Status == lsnd.Cancelled
	if err != nil || !hasRots(result.Case()) {
		return batch, err
	}
	rots, err := result.Rots()
	batch.Add(rotsName, rots)
	return batch, err
}

func makerOf(result *lsnd.Result) save.Maker {
	switch r := facts.OfResult(result); {
	case r.Plan != nil:
		return save.Improve
	case r.IsDesigned:
		return save.Design
	case r.Before != nil:
		return save.Compare
	}
	return save.Evaluate
}

// stepFiles has an improvement's network after each change.
func stepFiles(result *lsnd.Result) (files []table.File) {
	for step := 1; ; step++ {
		after, err := result.AfterStep(step)
		if err != nil {
			return files
		}
		network := frame.Read(after.Network().Frame()).Grid
		files = append(files, table.File{Name: filepath.Join(save.StepsDir, fmt.Sprint(step, ".csv")), Data: network.CSV()})
	}
}

// CheckResult reports what would stop a result that is made from a case and a network from being saved in a folder.
func CheckResult(dir string, c lsnd.Case, n lsnd.Network) error {
	empty, err := lsnd.Evaluate(c, lsnd.Network{})
	if err != nil {
		return err
	}
	if n.Services != nil {
		empty = empty.Against(empty)
	}
	p, err := page.OfResult(empty)
	if err != nil {
		return err
	}
	var names []string
	for _, t := range p.Tables {
		names = append(names, t.Grid.Name)
	}
	if hasRots(c) {
		return checkRun(dir, save.Result, c, n, names, rotsName)
	}
	return checkRun(dir, save.Result, c, n, names)
}

// hasRots is true under LINERLIB's rules.
func hasRots(c lsnd.Case) bool { return c.Unit() == "ffe" }

// resultVersion is the earliest that can hold a result, so that a program which knows only the
// first is never given rules that it would ignore.
func resultVersion(result *lsnd.Result) int {
	version := model.NetworkVersion(facts.OfResult(result).Outcome.Services)
	c := result.Case()
	var levers []lever.Setting
	for _, l := range c.Levers() {
		if !slices.Contains(clockLevers, l.Name()) {
			levers = append(levers, lever.Setting{Name: l.Name()})
		}
	}
	return max(version, lever.FormatVersion(levers), caseVersion(c), caseVersion(c.Base()))
}

// caseVersion is model.Case.FormatVersion, which a case shows only among its parameters.
func caseVersion(c lsnd.Case) int {
	parameters := c.Parameters()
	row := slices.Index(parameters.Col("parameter").Records(), "format_version")
	return int(parameters.Col("value").Float()[row])
}
