// Package facts has what there is to say of a result, a study and the paper, as typed rows.
// Charts and the report page read the rows. The tables that users get as frames are made from
// the same rows, and package lsnd documents their columns.
package facts

import (
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// These give the facts of a *lsnd.Result, a *lsnd.Study, a *lsnd.Quote and a *lsnd.Clusters. Package lsnd sets
// them, so that it need export nothing for the views above it. Each type is named by a method
// that it alone has, since this package cannot import it.
var (
	OfResult func(interface{ Profit() float64 }) *Result
	OfStudy  func(interface{ LeverNames() []string }) *Study
	OfQuote  func(interface{ Curve() dataframe.DataFrame }) *Quote
	// NotesOf is a lsnd.Case's Notes, with their levels.
	NotesOf    func(interface{ Notes() []string }) model.Notes
	OfClusters func(interface{ Sizes() dataframe.DataFrame }) *Clusters
	// SourcesOf gives the files that a lsnd.Case and a lsnd.Network were read from.
	SourcesOf func(c interface{ Err() error }, n interface{ Frame() dataframe.DataFrame }) table.Sources
)

// Column spells out a name's units: {money} and {cargo} are per period.
func Column(c *model.Case, pattern string) string {
	unit, per := c.Rules.Unit(), "_per_"+c.Rules.Period()
	return strings.NewReplacer("{money}", "usd"+per, "{cargo}", unit+per, "{unit}", unit, "{per}", per).Replace(pattern)
}

// days converts hours. An endless time is no value.
func days(hours float64) float64 {
	if math.IsInf(hours, 1) {
		return math.NaN()
	}
	return hours / model.HoursPerDay
}
