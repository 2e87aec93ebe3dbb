package study

import (
	"context"
	"slices"

	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/lever"
	"linerlab/lsnd/internal/model"
)

// Response is what a carrier does about a scenario.
type Response string

// The responses. Package lsnd documents them.
const (
	AsBefore   Response = "as-before"
	KeepRoutes Response = "keep-routes"
	Redesign   Response = "redesign"
)

// Scenario is a set of levers. Its name is only a label.
type Scenario struct {
	Name   string
	Levers []lever.Setting
}

// Network is a set of services. Its name is only a label.
type Network struct {
	Name     string
	Services []model.Service
}

// Plan is all that a study's rows depend on.
type Plan struct {
	// Base with Levers is the case before any scenario. The levers must apply.
	Base   *model.Case
	Levers []lever.Setting

	Scenarios []Scenario
	Networks  []Network
	Responses []Response

	// Frozen names the services that a redesign must leave as they are.
	Frozen   []string
	Designer Designer
}

// Designer retimes and redesigns networks. It must be safe for concurrent use.
type Designer interface {
	// Retime keeps the calls and sizes of the task's start, and chooses the rest. The
	// same task must give the same network.
	Retime(ctx context.Context, task Task) (*evaluate.Outcome, error)
	// Redesign searches for a network within the fleet.
	Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error)
	// Allows reports whether a network obeys the rules on shape that bind a redesign.
	Allows(c *model.Case, network *evaluate.Outcome) bool
	// Key is a hash of the settings and the code that the results depend on.
	Key() string
}

// Task is one piece of work for a Designer.
type Task struct {
	Case  *model.Case
	Start []model.Service
	// Frozen names services of Start.
	Frozen  []string
	Workers int
}

// Status says whether a row has figures, or why not.
type Status string

// The statuses.
const (
	OK         Status = "ok"
	Infeasible Status = "infeasible" // the network cannot sail in the scenario
	Failed     Status = "failed"     // the levers do not apply, or a solver gave up
	NotRun     Status = "not run"
)

// Row is one network's response to one scenario.
type Row struct {
	Status  Status
	Reason  string
	Figures *Figures
	// Chosen is the network that the row priced, where that took a choice. It is nil for
	// the network as it sailed before, and for its routes at the cheapest speeds.
	Chosen *[]model.Service
}

// Figures are a row's headline figures. They are part of the saved format.
type Figures struct {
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
	// MeanTransitDays is 0 if nothing is carried, and in files that predate it.
	MeanTransitDays float64 `json:"mean_transit_days,omitempty"`
}

func figuresOf(o *evaluate.Outcome) *Figures {
	return &Figures{
		Profit:          o.ProfitUSD(),
		Revenue:         o.RevenueUSD,
		ServiceCost:     o.Sailing.CostUSD(),
		Carried:         o.Carried,
		Served:          o.Served(),
		Services:        len(o.Services),
		Ships:           o.Sailing.Ships,
		MeanKnots:       o.Sailing.Knots,
		CO2Tons:         o.Sailing.FuelTons * model.CO2TonsPerFuelTon,
		WithinFleet:     o.WithinFleet,
		MeanTransitDays: o.MeanTransitDays(),
	}
}

// caseWith applies a scenario's levers after the plan's own.
func (p *Plan) caseWith(levers []lever.Setting) (*model.Case, []error) {
	all := slices.Concat(p.Levers, levers)
	if len(all) == 0 {
		return p.Base, nil
	}
	return lever.Apply(p.Base, all)
}
