package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Response is what a carrier does about a scenario. Cargo is always routed anew.
type Response string

// The responses.
const (
	// SailAsBefore keeps the routes, the speeds, the ship counts and the timetable.
	SailAsBefore Response = "as-before"
	// KeepRoutes chooses speeds and ship counts anew, also where the network fixes them.
	// Where time counts it retimes the network, as DesignSettings.KeepRoutes does. It is
	// never worse than SailAsBefore, if that sails within the fleet.
	KeepRoutes Response = "keep-routes"
	// FewChanges makes the best few changes to the network that KeepRoutes gives, as
	// Improve does. StudySettings.MaxChanges says how many.
	FewChanges Response = "improve"
	// Redesign searches on from the network that KeepRoutes gives. It is never worse,
	// unless that network is outside the fleet, breaks the design's rules on shape, or
	// changes a frozen service. The scenarios share what they find, so no row is beaten by
	// another's network, and the work of pricing grows with the square of their number.
	Redesign Response = "redesign"
)

// Scenario is a named set of levers. With no name, it is named after them.
type Scenario struct {
	Name   string  `json:"name,omitempty"`
	Levers []Lever `json:"levers"`
	// Weight is how likely it is beside the others. Only DesignRobust uses it. Where no
	// scenario has one, all are equally likely.
	Weight float64 `json:"weight,omitempty"`
}

func (scenario Scenario) label() string {
	return cmp.Or(scenario.Name, leversText(scenario.Levers), "base")
}

func (scenario Scenario) weight() float64 { return cmp.Or(scenario.Weight, 1) }

func (scenario Scenario) internal() study.Scenario {
	return study.Scenario{Name: scenario.label(), Levers: settingsOf(scenario.Levers), Weight: scenario.weight()}
}

// StudySettings say how a study is run. The zero value keeps the routes.
type StudySettings struct {
	// Responses are shown side by side, a row for each.
	Responses []Response `json:"responses"`
	// Seed seeds the draws, and every retiming and redesign.
	Seed uint64 `json:"seed"`
	// Seeds, in place of Seed, make an independent study for each. Rows then has the rows of each seed in turn, with
	// a column seed. Table has their means with intervals, and Differences pairs the rows by seed.
	Seeds []uint64 `json:"seeds,omitempty"`
	// Design gives the method, the budget, the rules on shape and the frozen services
	// of one redesign. Its Start is the studied network; its Seed or Seeds are used if the
	// study has none.
	Design DesignSettings `json:"design,omitzero"`
	// MaxChanges is for the response FewChanges, which has the budget and the rules of Design too.
	MaxChanges int `json:"max_changes,omitempty"`

	// Workers, Progress and Store are as in DesignSettings.
	Workers  int            `json:"-"`
	Progress func(Progress) `json:"-"`
	Store    *Store         `json:"-"`
	// Part, from 1 to Parts, limits the work to that share of the rows and puts them
	// in the store, for a later run of the whole study to gather. Redesigns share their networks, so
	// a part stops where it needs another's. Each further run of all the parts does another stage.
	Part, Parts int `json:"-"`
}

// Study holds the responses of networks to scenarios, and what made them.
type Study struct {
	c    Case
	file studyFile
}

// Kind is "sweep", "what-if", "tornado", "break-even", "monte-carlo", "regret" or "robust".
// The Test of a robust study is of the kind "test".
func (s *Study) Kind() string { return s.file.Kind }

// Case is the case that the scenarios were applied to.
func (s *Study) Case() Case { return s.c }

// Status is Cancelled if the context ended before all rows were run.
func (s *Study) Status() Status { return s.file.Status }

// Record says what made the study.
func (s *Study) Record() Record { return s.file.Record }

// Networks are those that were studied, as they sail before any scenario.
func (s *Study) Networks() []Network { return slices.Clone(s.file.Networks) }

// BaseRedesigns are the Networks redesigned for the case itself, if the study has the response
// Redesign. What they earn in a scenario with their routes kept is its gain_anyway, in Rows.
// With Seeds, each of BySeed has its own, and the whole has none.
func (s *Study) BaseRedesigns() []Network { return slices.Clone(s.file.BaseRedesigns) }

// comparesDesigns is true for a robust study and its test.
func (s *Study) comparesDesigns() bool {
	return s.file.Kind == facts.Robust || s.file.Kind == facts.Test
}

// LeverNames lists the levers that the scenarios set, which are columns of Rows.
func (s *Study) LeverNames() []string { return s.facts().LeverNames() }

// Rows has a row for each scenario, network and response: a column for each lever,
// then the profit in USD per the case's period, and the headline figures. A row whose
// status is not "ok" has no figures, and says why. One whose within_fleet is "no" is
// priced with ships that the fleet does not have. The column withdrawn names the
// services that a row does without, since they cannot sail in its scenario, and changes lists those of FewChanges.
//
// A redesign's gain over keeping the routes has two parts. gain_anyway is that of the redesign
// for the base case, with its routes kept, and gain_from_adapting is the rest.
func (s *Study) Rows() dataframe.DataFrame {
	f := s.facts()
	return frame.From(f.RowsTable(f.EachSeedsRows()))
}

// Table is the study's answer in few columns. Money is USD per the case's period.
//
//   - A tornado has a row for each lever, the widest swing first.
//   - A Monte Carlo study has the mean, the spread and the quantiles of profit.
//   - A regret study has a row for each network, and a column for each scenario.
//   - A robust study has a row for each network in the searched scenarios, and in the test.
//     The gain over the base design is for the scenarios in which both sail.
//   - The others have a row for each scenario, with the responses side by side.
//
// With Seeds, each figure is their mean, and each sum of money is followed by half the width of its 95%
// interval. A Monte Carlo study pools the seeds' draws.
//
// Figures that need more ships than the fleet has are shown, and marked: a column
// outside_fleet names them, and a Monte Carlo study counts them in outside_fleet_draws.
// Rows has every figure, and the reason for any cell that is empty here.
func (s *Study) Table() dataframe.DataFrame { return frame.From(s.facts().AnswerTable()) }

// Tables are those that a saved study has, with their titles.
func (s *Study) Tables() []Table {
	f := s.facts()
	tables := []Table{
		{Name: facts.SummaryName, Title: "Summary", Note: f.SeedsNote(), Frame: s.Table()},
		{Name: facts.RowsName, Title: "All rows", Frame: s.Rows()},
	}
	if test := s.Test(); test != nil {
		tables = append(tables, Table{Name: facts.TestName, Title: "Test", Note: "The search never saw these scenarios.", Frame: test.Rows()})
	}
	if f.HasSeeds() && f.Differences() != nil {
		tables = append(tables, Table{Name: facts.DifferencesName, Title: "Differences in profit, paired by seed", Note: facts.DifferencesNote, Frame: s.Differences()})
	}
	if f.SeedResults != nil {
		tables = append(tables, Table{Name: facts.SeedsName, Title: "The design of each seed", Frame: frame.From(f.SeedsTable())})
	}
	return tables
}

// Result prices a row of Rows again, counting from 0, with all its frames. It fails
// with the row's reason if the row has no figures. ResultAt finds a row by name.
func (s *Study) Result(row int) (*Result, error) {
	seeds := s.BySeed()
	perSeed := len(seeds[0].file.Rows)
	if row < 0 || row >= perSeed*len(seeds) {
		return nil, fmt.Errorf("the study has no row %d: it has %d, from 0", row, perSeed*len(seeds))
	}
	return seeds[row/perSeed].result(row % perSeed)
}

func (s *Study) result(row int) (*Result, error) {
	saved := s.file.Rows[row]
	if saved.Figures == nil {
		return nil, errors.New(string(saved.Status) + ": " + saved.Reason)
	}
	if own := s.file.Record.ServiceCost; own != s.c.serviceCostName() {
		return nil, fmt.Errorf("the row cannot be priced again without %s, which a saved study does not hold", own)
	}
	c := s.c.With(s.file.Scenarios[saved.Scenario].Levers...)
	if err := c.Err(); err != nil {
		return nil, err
	}
	name, services, err := s.networkIn(c.data, saved)
	if err != nil {
		return nil, err
	}
	result, err := priced(c, name, services, s.file.Networks[saved.Network].sources)
	if err != nil {
		return nil, err
	}
	warn := func(text string) { result.c = result.c.warnedOf(text) }
	if withdrawn := saved.Figures.Withdrawn; withdrawn != nil {
		warn("Services that cannot sail in this scenario are withdrawn: " + strings.Join(withdrawn, ", ") + ".")
	}
	// A later release may have corrected what a lever does.
	if math.Abs(result.Profit()-saved.profit()) > 1+1e-6*saved.Figures.Revenue {
		warn(fmt.Sprintf("The study was saved with a profit of %.0f USD for this row. This release prices it differently.", saved.profit()))
	}
	return result, nil
}

// networkIn returns the network that a row priced in its scenario's case.
func (s *Study) networkIn(scenario *model.Case, row studyRow) (name string, services []model.Service, err error) {
	if own := row.ownNetwork(); own != nil {
		services, err = own.resolve(scenario)
		return own.Name, services, err
	}
	studied := s.file.Networks[row.Network]
	given, err := studied.resolve(s.c.data)
	if err != nil {
		return "", nil, err
	}
	subject := study.NewSubject(s.c.data, given)
	if row.Response == SailAsBefore {
		services, err = subject.AsBefore(scenario)
		return studied.Name, services, err
	}
	return studied.Name, subject.OnGivenWays(scenario), nil
}
