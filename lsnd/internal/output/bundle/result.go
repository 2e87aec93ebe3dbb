package bundle

import (
	"slices"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/page"
)

// The versions of result.json. A result is written in the earliest that can hold it, so
// that a program which knows only the first is never given rules that it would ignore.
const (
	firstResultVersion = 1
	// secondResultVersion adds timetables, rules on time, must-carry cargo and the lever ets.
	secondResultVersion = 2
)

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
	batch, err := runBatch(dir, save.Result, result.Case(), p, record)
	batch.Interrupted = record.Status == lsnd.Cancelled
	if err != nil || !hasRots(result.Case()) {
		return batch, err
	}
	rots, err := result.Rots()
	batch.Add(rotsName, rots)
	return batch, err
}

// CheckResult reports what would stop any result in a case from being saved in a folder.
func CheckResult(dir string, c lsnd.Case) error {
	empty, err := lsnd.Evaluate(c, lsnd.Network{})
	if err != nil {
		return err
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
		return checkRun(dir, save.Result, c, names, rotsName)
	}
	return checkRun(dir, save.Result, c, names)
}

// hasRots is true under LINERLIB's rules.
func hasRots(c lsnd.Case) bool { return c.Unit() == "ffe" }

func resultVersion(result *lsnd.Result) int {
	c := result.Case()
	hasNewLever := slices.ContainsFunc(c.Levers(), func(l lsnd.Lever) bool { return l.Name() == "ets" || l.Name() == "must_carry" })
	if hasNewLever || page.HasTimetable(result.Network()) || isBeyondFirstVersion(c) || isBeyondFirstVersion(c.Base()) {
		return secondResultVersion
	}
	return firstResultVersion
}

// isBeyondFirstVersion reports whether a case needs more than the first version of the case files.
func isBeyondFirstVersion(c lsnd.Case) bool {
	parameters := c.Parameters()
	row := slices.Index(parameters.Col("parameter").Records(), "format_version")
	return parameters.Col("value").Records()[row] != "1"
}
