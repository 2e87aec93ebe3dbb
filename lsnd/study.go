package lsnd

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/lever"
	"linerlab/lsnd/internal/table"
)

// Response is what a carrier does about a scenario. Cargo is always routed anew.
type Response string

// The responses.
const (
	// SailAsBefore keeps the routes, the speeds and the ship counts.
	SailAsBefore Response = "as-before"
	// KeepRoutes chooses speeds and ship counts anew, also where the network fixes them.
	KeepRoutes Response = "keep-routes"
	// Redesign searches on from the network. It is never worse than KeepRoutes,
	// unless the scenario puts those routes outside the fleet.
	Redesign Response = "redesign"
)

// Scenario is a named set of levers. With no name, it is named after them.
type Scenario struct {
	Name   string  `json:"name,omitempty"`
	Levers []Lever `json:"levers"`
}

// StudySettings say how a study is run. The zero value keeps the routes.
type StudySettings struct {
	// Responses are shown side by side, a row for each.
	Responses []Response `json:"responses"`
	// Seed seeds the draws and every redesign.
	Seed uint64 `json:"seed"`
	// Design gives the method, the budget and the frozen services of one redesign.
	// Its Start is the studied network; its Seed is used if the study's is 0.
	Design DesignSettings `json:"design,omitzero"`

	// Workers, Progress and Store are as in DesignSettings.
	Workers  int            `json:"-"`
	Progress func(Progress) `json:"-"`
	Store    *Store         `json:"-"`
	// Part, from 1 to Parts, limits the work to that share of the rows and puts them
	// in the store, for a later run of the whole study to gather.
	Part, Parts int `json:"-"`
}

// The statuses of a row.
const (
	rowOK         = "ok"
	rowInfeasible = "infeasible"
	rowFailed     = "failed"
	rowNotRun     = "not run"
)

// studyRow is one network's response to one scenario. It is part of the saved format.
type studyRow struct {
	Scenario int      `json:"scenario"`
	Network  int      `json:"network"`
	Response Response `json:"response"`
	rowOutcome
}

type rowOutcome struct {
	Status  string      `json:"status"`
	Reason  string      `json:"reason,omitempty"`
	Figures *rowFigures `json:"figures,omitempty"`
	// Redesigned is the network that a redesign found.
	Redesigned *Network `json:"redesigned,omitempty"`
}

type rowFigures struct {
	Profit      float64 `json:"profit"`
	Revenue     float64 `json:"revenue"`
	ServiceCost float64 `json:"service_cost"`
	Carried     float64 `json:"carried"`
	Served      float64 `json:"served"`
	Services    int     `json:"services"`
	Ships       int     `json:"ships"`
	MeanKnots   float64 `json:"mean_knots"`
	CO2Tons     float64 `json:"co2_tons"`
	WithinFleet bool    `json:"within_fleet"`
}

func (row studyRow) figure(pick func(*rowFigures) float64) float64 {
	if row.Figures == nil {
		return math.NaN()
	}
	return pick(row.Figures)
}

func (row studyRow) profit() float64 {
	return row.figure(func(f *rowFigures) float64 { return f.Profit })
}

// The kinds of study.
const (
	kindSweep      = "sweep"
	kindWhatIf     = "what-if"
	kindTornado    = "tornado"
	kindBreakEven  = "break-even"
	kindMonteCarlo = "monte-carlo"
	kindRegret     = "regret"
)

// Study holds the responses of networks to scenarios, and what made them.
type Study struct {
	c    Case
	file studyFile
}

// Kind is "sweep", "what-if", "tornado", "break-even", "monte-carlo" or "regret".
func (s *Study) Kind() string { return s.file.Kind }

// Case is the case that the scenarios were applied to.
func (s *Study) Case() Case { return s.c }

// Status is Cancelled if the context ended before all rows were run.
func (s *Study) Status() Status { return s.file.Status }

// Record says what made the study.
func (s *Study) Record() Record { return s.file.Record }

// LeverNames lists the levers that the scenarios set, which are columns of Rows.
func (s *Study) LeverNames() (names []string) {
	for _, scenario := range s.file.Scenarios {
		for _, l := range scenario.Levers {
			if !slices.Contains(names, l.name) {
				names = append(names, l.name)
			}
		}
	}
	return names
}

func (s *Study) scenarioName(row studyRow) string { return s.file.Scenarios[row.Scenario].Name }

// Rows has a row for each scenario, network and response: a column for each lever,
// then the profit in USD per the case's period, and the headline figures. A row whose
// status is not "ok" has no figures, and says why.
func (s *Study) Rows() dataframe.DataFrame {
	rows := table.Build("", s.file.Rows)
	if s.file.Kind != kindSweep && s.file.Kind != kindMonteCarlo {
		rows.Text("scenario", s.scenarioName)
	}
	for _, name := range s.LeverNames() {
		s.addLeverColumn(rows, name)
	}
	if len(s.file.Networks) > 1 {
		rows.Text("network", func(row studyRow) string { return s.file.Networks[row.Network].Name })
	}
	rows.Text("response", func(row studyRow) string { return string(row.Response) })
	for _, column := range []struct {
		name string
		pick func(*rowFigures) float64
	}{
		{"profit", func(f *rowFigures) float64 { return f.Profit }},
		{"revenue_{money}", func(f *rowFigures) float64 { return f.Revenue }},
		{"service_cost_{money}", func(f *rowFigures) float64 { return f.ServiceCost }},
		{"carried_{cargo}", func(f *rowFigures) float64 { return f.Carried }},
		{"served", func(f *rowFigures) float64 { return f.Served }},
		{"services", func(f *rowFigures) float64 { return float64(f.Services) }},
		{"ships", func(f *rowFigures) float64 { return float64(f.Ships) }},
		{"mean_knots", func(f *rowFigures) float64 { return f.MeanKnots }},
		{"co2_tons{per}", func(f *rowFigures) float64 { return f.CO2Tons }},
	} {
		rows.Number(s.c.column(column.name), func(row studyRow) float64 { return row.figure(column.pick) })
	}
	return frame.From(rows.
		Text("within_fleet", func(row studyRow) string {
			if row.Figures == nil {
				return ""
			}
			return table.YesNo(row.Figures.WithinFleet)
		}).
		Text("status", func(row studyRow) string { return row.Status }).
		Text("reason", func(row studyRow) string { return row.Reason }).Grid)
}

// addLeverColumn leaves a cell empty where a scenario does not set the lever.
func (s *Study) addLeverColumn(rows *table.Builder[studyRow], name string) {
	settings := func(row studyRow) []Lever {
		return slices.DeleteFunc(slices.Clone(s.file.Scenarios[row.Scenario].Levers), func(l Lever) bool { return l.name != name })
	}
	if lever.IsNumeric(name) && !slices.ContainsFunc(s.file.Rows, func(row studyRow) bool { return len(settings(row)) > 1 }) {
		rows.Number(name, func(row studyRow) float64 {
			if own := settings(row); len(own) > 0 {
				return own[0].number()
			}
			return math.NaN()
		})
		return
	}
	rows.Text(name, func(row studyRow) string { return Axis(settings(row)).values() })
}

// Result prices a row of Rows again, counting from 0, with all its frames. It fails
// with the row's reason if the row has no figures.
func (s *Study) Result(row int) (*Result, error) {
	if row < 0 || row >= len(s.file.Rows) {
		return nil, fmt.Errorf("the study has no row %d: it has %d, from 0", row, len(s.file.Rows))
	}
	r := s.file.Rows[row]
	if r.Figures == nil {
		return nil, errors.New(r.Status + ": " + r.Reason)
	}
	n := s.file.Networks[r.Network].unfixed()
	switch {
	case r.Redesigned != nil:
		n = *r.Redesigned
	case r.Response == SailAsBefore:
		before, err := Evaluate(s.c, s.file.Networks[r.Network])
		if err != nil {
			return nil, err
		}
		n = before.asSailed()
	}
	return Evaluate(s.c.With(s.file.Scenarios[r.Scenario].Levers...), n)
}

// unfixed leaves every speed and ship count free.
func (n Network) unfixed() Network {
	n.Services = slices.Clone(n.Services)
	for i := range n.Services {
		n.Services[i].Ships, n.Services[i].Knots = 0, 0
	}
	return n
}

// asSailed fixes every speed and ship count.
func (r *Result) asSailed() Network {
	n := r.Network()
	for i, sailing := range r.outcome.Sailings {
		n.Services[i].Ships, n.Services[i].Knots = sailing.Ships, sailing.Knots
	}
	return n
}
