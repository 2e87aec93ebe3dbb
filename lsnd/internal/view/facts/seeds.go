package facts

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/study"
)

// This file sums up the studies of several seeds. Each seed is an independent study.

// Estimate is a mean, and half the width of its 95% interval. A single value has no interval, which is NaN.
type Estimate struct{ Mean, HalfWidth float64 }

// EstimateOf uses Student's t. It is NaN if any value is, as a mean over the rest would flatter.
func EstimateOf(values []float64) Estimate {
	count := float64(len(values))
	switch {
	case count < 2:
		return Estimate{Mean: floats.Sum(values) / count, HalfWidth: math.NaN()}
	case !floats.HasNaN(values) && floats.Min(values) == floats.Max(values):
		return Estimate{Mean: values[0]} // free of rounding errors
	}
	mean, deviation := stat.MeanStdDev(values, nil)
	t := distuv.StudentsT{Mu: 0, Sigma: 1, Nu: count - 1}.Quantile(0.975)
	return Estimate{Mean: mean, HalfWidth: t * stat.StdErr(deviation, count)}
}

// IsBeyondLuck reports whether the interval leaves 0 out. Half a dollar is the solvers' noise.
func (e Estimate) IsBeyondLuck() bool { return math.Abs(e.Mean) > e.HalfWidth+0.5 }

// OverSeeds is the study whose rows are the means of some studies' rows. The draws of a Monte Carlo
// study differ by seed, so there it has them all instead.
func OverSeeds(seeds []uint64, studies []*Study) *Study {
	all := *studies[0]
	all.Seeds, all.BySeed, all.Rows = seeds, studies, nil
	for i, own := range studies {
		all.IsInterrupted = all.IsInterrupted || own.IsInterrupted
		for row := range own.Rows {
			own.Rows[row].Seed = seeds[i]
		}
	}
	if all.Kind == MonteCarlo {
		all.Scenarios = slices.Concat(lists.Map(studies, func(own *Study) []*Scenario { return own.Scenarios })...)
		all.Rows = all.EachSeedsRows()
		return &all
	}
	for row := range studies[0].Rows {
		all.Rows = append(all.Rows, meanOf(lists.Map(studies, func(own *Study) Row { return own.Rows[row] })))
	}
	return &all
}

// meanOf has figures only if every seed has. What is not a number holds for the worst of them.
func meanOf(bySeed []Row) Row {
	mean := bySeed[0]
	mean.BySeed = bySeed
	if failed := slices.IndexFunc(bySeed, Row.HasFailed); failed >= 0 {
		mean.Row = bySeed[failed].Row
		return mean
	}
	mean.Figures = new(*mean.Figures)
	mean.Figures.WithinFleet = !slices.ContainsFunc(bySeed, Row.IsOutsideFleet)
	mean.Figures.Withdrawn = withdrawnIn(bySeed...)
	if slices.ContainsFunc(bySeed, func(row Row) bool { return !slices.Equal(row.Changes(), mean.Changes()) }) {
		mean.Figures.Changes = nil
	}
	mean.Gain = &study.Gain{AnywayUSD: mean.Estimate(Row.AnywayUSD).Mean, AdaptingUSD: mean.Estimate(Row.AdaptingUSD).Mean}
	if math.IsNaN(mean.Gain.AnywayUSD) {
		mean.Gain = nil
	}
	return mean
}

// HasSeeds is true for a study over several seeds.
func (s *Study) HasSeeds() bool { return s.BySeed != nil }

// EachSeedsRows are the rows of the first seed, then those of the second, and so on.
func (s *Study) EachSeedsRows() []Row {
	if !s.HasSeeds() {
		return s.Rows
	}
	return slices.Concat(lists.Map(s.BySeed, func(own *Study) []Row { return own.Rows })...)
}

func (row Row) eachSeed(figure func(Row) float64) []float64 {
	if row.BySeed == nil {
		return []float64{figure(row)}
	}
	return lists.Map(row.BySeed, figure)
}

// Estimate is that of one of a row's figures.
func (row Row) Estimate(figure func(Row) float64) Estimate { return EstimateOf(row.eachSeed(figure)) }

// ProfitOver is paired by seed, so the luck that two rows share drops out.
func (row Row) ProfitOver(other Row) Estimate {
	usd := row.eachSeed(Row.ProfitUSD)
	floats.Sub(usd, other.eachSeed(Row.ProfitUSD))
	return EstimateOf(usd)
}

// Estimates takes a column from the RowsTable of some rows, seed by seed.
func (s *Study) Estimates(rows []Row, column func(table.Grid) []float64) []Estimate {
	bySeed := [][]float64{column(s.RowsTable(rows))}
	if len(rows) > 0 && rows[0].BySeed != nil {
		bySeed = lists.Map(table.Indices(len(s.Seeds)), func(seed int) []float64 {
			return column(s.RowsTable(lists.Map(rows, func(row Row) Row { return row.BySeed[seed] })))
		})
	}
	return lists.Map(table.Indices(len(rows)), func(row int) Estimate {
		return EstimateOf(lists.Map(bySeed, func(values []float64) float64 { return values[row] }))
	})
}

// IntervalColumn names the column with the interval of a column of money, or is "" for any other.
func IntervalColumn(column string) string {
	at := strings.LastIndex(column, "_usd_per_")
	if at < 0 {
		return ""
	}
	return column[:at] + "_interval" + column[at:]
}

// addEstimate adds a column of money, and after it its interval if the study has seeds.
func addEstimate[T any](s *Study, rows *table.Builder[T], pattern string, estimate func(T) Estimate) {
	rows.Number(s.column(pattern), func(item T) float64 { return estimate(item).Mean })
	if s.HasSeeds() {
		rows.Number(IntervalColumn(s.column(pattern)), func(item T) float64 { return estimate(item).HalfWidth })
	}
}

func profitOf(row Row) Estimate { return row.Estimate(Row.ProfitUSD) }

// Difference sets a row against another of its option, or of its scenario.
type Difference struct {
	Row, Against Row
	Estimate
}

// Differences set each option against the first, and each scenario against the one without levers, or
// else the one before it. A Monte Carlo study has none.
func (s *Study) Differences() (differences []Difference) {
	if s.Kind == MonteCarlo {
		return nil
	}
	add := func(row, against Row) {
		differences = append(differences, Difference{Row: row, Against: against, Estimate: row.ProfitOver(against)})
	}
	base, scenarios := slices.IndexFunc(s.Scenarios, func(x *Scenario) bool { return len(x.Levers) == 0 }), s.ByScenario()
	for option := range s.Options() {
		for i, rows := range scenarios {
			switch before := s.neighbourOf(i); {
			case base >= 0 && i != base:
				add(rows[option], scenarios[base][option])
			case base < 0 && before >= 0:
				add(rows[option], scenarios[before][option])
			}
		}
	}
	for _, rows := range scenarios {
		for _, row := range rows[1:] {
			add(row, rows[0])
		}
	}
	return differences
}

// neighbourOf is the scenario before one, or -1. In a grid, that is the nearest which differs in a single lever.
func (s *Study) neighbourOf(scenario int) int {
	own := s.Scenarios[scenario].Levers
	for before := scenario - 1; before >= 0; before-- {
		differs := func(i int) bool { return own[i] != s.Scenarios[before].Levers[i] }
		if s.Kind != Sweep || lists.Count(table.Indices(len(own)), differs) <= 1 {
			return before
		}
	}
	return -1
}

// againstText names what sets the other row apart.
func (d Difference) againstText() string {
	switch {
	case d.Row.Scenario != d.Against.Scenario:
		return d.Against.Scenario.Name
	case d.Row.Network == d.Against.Network:
		return d.Against.Response
	case d.Row.Response == d.Against.Response:
		return d.Against.Network
	}
	return d.Against.Network + ", " + d.Against.Response
}

// DifferencesTable has a row for each of Differences.
func (s *Study) DifferencesTable() table.Grid {
	differences := s.Differences()
	names := table.Build("", lists.Map(differences, func(d Difference) Row { return d.Row }))
	names.Text("scenario", func(row Row) string { return row.Scenario.Name })
	s.addOption(names)
	rows := table.Build("", differences)
	rows.Columns = names.Columns
	rows.Text("against", Difference.againstText)
	addEstimate(s, rows, "difference_{money}", func(d Difference) Estimate { return d.Estimate })
	if s.HasSeeds() {
		rows.Text("beyond_luck", func(d Difference) string {
			if math.IsNaN(d.HalfWidth) {
				return ""
			}
			return table.YesNo(d.IsBeyondLuck())
		})
	}
	return rows.Grid
}

// SeedResult is what one seed's design came to.
type SeedResult struct {
	Seed uint64 `json:"seed"`
	// USD is the profit, or a robust design's objective.
	USD float64 `json:"usd"`
}

// SeedResults are those of the seeds that finished.
type SeedResults []SeedResult

// Estimate is that of their money.
func (results SeedResults) Estimate() Estimate {
	return EstimateOf(lists.Map(results, func(r SeedResult) float64 { return r.USD }))
}

// Table takes the name of the column of money.
func (results SeedResults) Table(column string) table.Grid {
	return table.Build("", results).
		Count("seed", func(r SeedResult) int { return int(r.Seed) }).
		Number(column, func(r SeedResult) float64 { return r.USD }).Grid
}

// SeedsTable has the objective that each seed's robust design reached.
func (s *Study) SeedsTable() table.Grid {
	measure := map[string]string{"mean": "mean", "worst": "worst", Regret: "largest_regret"}[s.Objective]
	return s.SeedResults.Table(s.column(measure + "_{money}"))
}

// SeedsNote says what the means and intervals of a study's table are, or is "".
func (s *Study) SeedsNote() string {
	if !s.HasSeeds() {
		return ""
	}
	return fmt.Sprintf("Means over %s. Each is followed by half the width of its 95%% interval, by Student's t.", wording.Counted(len(s.Seeds), "seed"))
}

// DifferencesNote goes with DifferencesTable.
const DifferencesNote = "A difference is beyond luck if its 95% interval leaves 0 out. Of many differences that are only luck, one in twenty will seem so."
