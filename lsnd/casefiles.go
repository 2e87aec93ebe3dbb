package lsnd

import (
	"cmp"
	"fmt"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/frame"
)

// ReadCase reads a folder of CSV, TSV or xlsx tables, one workbook with a sheet for
// each, or a demand table alone. The path "-" is standard input. Ports are known by name,
// by "name, country" or by UN/LOCODE, and the case's Notes say what was assumed. An error
// is of type Problems.
func ReadCase(path string) (Case, error) {
	var log table.Log
	return loaded(casefile.ReadCase(path, &log), &log)
}

// ParseCase makes a case of a demand table that is pasted as text: a list or a matrix, with
// commas, semicolons or tabs. It has the checks and defaults of ReadCase.
func ParseCase(name, demand string) (Case, error) {
	var log table.Log
	return loaded(casefile.ParseCase(cmp.Or(name, "case"), demand, &log), &log)
}

// Level is a LINERLIB instance's level of charter rates and fleet size.
type Level string

// The levels. The empty Level is Base.
const (
	Base Level = "base"
	High Level = "high" // rates × 0.8, hulls × 1.2
	Low  Level = "low"  // rates × 1.4, hulls × 0.8
)

// ReadLinerlib reads an instance, such as "Baltic", from the data folder of a copy
// of LINERLIB. An error is of type Problems.
func ReadLinerlib(dir, instance string, level Level) (Case, error) {
	var log table.Log
	return loaded(casefile.ReadLinerlib(dir, instance, string(cmp.Or(level, Base)), &log), &log)
}

// CaseFrames are a case's tables, with the columns of docs/formats.md. Only Demand
// is needed.
type CaseFrames struct {
	Name                    string
	Ports, Demand, Rates    dataframe.DataFrame
	Distances, Detours      dataframe.DataFrame
	Ships, Fuel, Parameters dataframe.DataFrame
	// Limits is a list or a matrix of limits on transit time, if Demand does not have them.
	Limits dataframe.DataFrame
}

// NewCase builds a case from frames, with the checks and defaults of ReadCase.
func NewCase(frames CaseFrames) (Case, error) {
	var log table.Log
	sheets := casefile.Sheets{}
	for _, t := range []Table{
		{Name: "ports", Frame: frames.Ports}, {Name: "demand", Frame: frames.Demand}, {Name: "rates", Frame: frames.Rates},
		{Name: "distances", Frame: frames.Distances}, {Name: "detours", Frame: frames.Detours},
		{Name: "ships", Frame: frames.Ships}, {Name: "fuel", Frame: frames.Fuel}, {Name: "parameters", Frame: frames.Parameters},
		{Name: "limits", Frame: frames.Limits},
	} {
		if t.Frame.Err != nil || t.Frame.Ncol() > 0 {
			sheets[t.Name] = sheetOf(t.Name, t.Frame, &log)
		}
	}
	if log.Errors() > 0 {
		return loaded(nil, &log)
	}
	return loaded(casefile.BuildCase("frames", cmp.Or(frames.Name, "case"), sheets, &log), &log)
}

func sheetOf(name string, df dataframe.DataFrame, log *table.Log) *table.Sheet {
	grid, err := frame.Grid(name+" frame", df)
	if err != nil {
		log.Add(table.Problem{File: grid.Name, Cause: err.Error()})
	}
	for _, column := range frame.MissingTexts(df) {
		log.Add(table.Problem{
			File:    grid.Name,
			Row:     column.FirstRow,
			Column:  column.Name,
			Cause:   fmt.Sprintf(`text is missing in %d of its rows: gota reads "NA", such as Namibia's code, as no value`, column.Count),
			Fix:     "load the frame with dataframe.NaNValues(nil), or read the file with ReadCase",
			Warning: true,
		})
	}
	return grid.Sheet()
}

func loaded(data *model.Case, log *table.Log) (Case, error) {
	if log.Errors() > 0 {
		err := problemsOf(log)
		return Case{err: err}, err
	}
	c := Case{base: data, data: data, sources: log.Sources}
	for _, warning := range log.Problems {
		c.warnings = append(c.warnings, model.Warn(warning.String()))
	}
	return c, nil
}

// Tables returns the tables that Write saves.
func (c Case) Tables() (tables []Table) {
	if c.Err() != nil {
		return nil
	}
	for _, grid := range casefile.Grids(c.data) {
		tables = append(tables, Table{Name: grid.Name, Title: wording.Capitalised(grid.Name), Frame: frame.From(grid)})
	}
	return tables
}
