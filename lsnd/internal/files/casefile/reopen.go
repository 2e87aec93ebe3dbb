package casefile

// This file sees to it that a case that is saved opens again.

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// Reopened is the case that its own Grids give, or the first reason why they give none.
func Reopened(c *model.Case) (*model.Case, error) {
	sheets := Sheets{}
	for _, grid := range Grids(c) {
		sheets[grid.Name] = grid.Sheet()
	}
	var log table.Log
	reopened := BuildCase("", c.Name, sheets, &log)
	if at := slices.IndexFunc(log.Problems, func(p table.Problem) bool { return !p.Warning }); at >= 0 {
		return nil, errors.New(log.Problems[at].String())
	}
	return reopened, nil
}

// limitWorkedOutFigures holds sums and assumed figures to the limit on a cell, which they become.
func (r *caseReader) limitWorkedOutFigures(file string) {
	if r.log.Errors() > 0 {
		return
	}
	for _, grid := range []table.Grid{Ports(r.c), NativeDemand(r.c), Ships(r.c), Fuel(r.c)} {
		for _, column := range grid.Columns {
			if at := slices.IndexFunc(column.Numbers, func(value float64) bool { return math.Abs(value) > wording.MaxMagnitude }); at >= 0 {
				cause := fmt.Sprintf("%s of %s comes to %g, which is over the limit of %g",
					column.Name, wording.Quote(grid.Columns[0].Cell(at)), column.Numbers[at], wording.MaxMagnitude)
				r.log.Add(table.Problem{File: file, Cause: cause, Fix: "check the units"})
			}
		}
	}
}
