package study

import (
	"context"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Response is what a carrier does about a scenario.
type Response string

// The responses. Package lsnd documents them.
const (
	AsBefore   Response = "as-before"
	KeepRoutes Response = "keep-routes"
	Improve    Response = "improve"
	Redesign   Response = "redesign"
)

// Scenario is a set of levers. Its name is only a label, and its weight changes no row.
type Scenario struct {
	Name   string
	Levers []lever.Setting
	Weight float64
}

// Network is a set of services. Its name is only a label.
type Network struct {
	Name     string
	Services []model.Service
	// Starts may have, for each scenario, timetables of the services to retime them from.
	Starts [][]model.Service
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
	// AsDesigned gives kept routes the limits that they have in a design: the frozen
	// services stay, and the Designer's rules hold.
	AsDesigned bool
}

// Designer retimes and redesigns networks. It must be safe for concurrent use.
type Designer interface {
	// Retime keeps the calls and sizes of the task's start, and chooses the rest. The
	// same task must give the same network.
	Retime(ctx context.Context, task Task) (*evaluate.Outcome, error)
	// Improve makes a few changes to the task's start, and words them.
	Improve(ctx context.Context, task Task) (network *evaluate.Outcome, changes []string, err error)
	// Rounds is the number of searches that a redesign's budget is split into.
	Rounds() int
	// Redesign does one of them, and finds a network within the fleet.
	Redesign(ctx context.Context, task Task) (*evaluate.Outcome, error)
	// Allows reports whether a network obeys the rules on shape that bind a redesign.
	Allows(c *model.Case, network *evaluate.Outcome) bool
	// Dodges reports whether a network has a call that a redesign would drop, as it only dodges a charge.
	Dodges(c *model.Case, network *evaluate.Outcome, frozen []string) bool
	// Key is a hash of the settings and the code that the results depend on.
	Key() string
}

// Task is one piece of work for a Designer.
type Task struct {
	Case  *model.Case
	Start []model.Service
	// Given is the studied network, which a redesign's services are named after.
	Given []model.Service
	// Frozen names services of Start.
	Frozen []string
	// AsDesigned holds a retiming to the limit on ships too.
	AsDesigned bool
	Workers    int
	// A redesign's Round counts from 0. Salt keeps its random numbers apart from those of the
	// other rounds and rows.
	Round int
	Salt  uint64
	// Lenders are what the round before found, in any row.
	Lenders [][]model.Service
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
	// Gain is set for a redesign, where money can measure it.
	Gain *Gain
}

// Gain is what a redesign earns above the studied network with its routes kept. It is part of
// the saved format.
type Gain struct {
	// AnywayUSD is what the redesign for the base case gains in the row's scenario, with its
	// routes kept. AdaptingUSD is the rest.
	AnywayUSD   float64 `json:"anyway"`
	AdaptingUSD float64 `json:"from_adapting"`
}

// Answer is what a plan comes to.
type Answer struct {
	// Rows go by scenario, then by network, then by response.
	Rows []Row
	// BaseRedesigns has, where there are redesigns, each network's for the base case, or nil.
	BaseRedesigns []*[]model.Service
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
	// ETSTons is the CO2 that the EU's emissions trading charges, if its lever is set.
	ETSTons *float64 `json:"ets_tons,omitempty"`
	// MustCarry is set if some cargo must be carried.
	MustCarry *MustCarryFigures `json:"must_carry,omitempty"`
	// Withdrawn names the studied network's services that cannot sail in the scenario.
	Withdrawn []string `json:"withdrawn,omitempty"`
	// Changes are those of the response Improve, in words and in their order.
	Changes []string `json:"changes,omitempty"`
}

func (f *Figures) score() evaluate.Score {
	score := evaluate.Score{ProfitUSD: f.Profit}
	if f.MustCarry != nil {
		score.Shortfall = f.MustCarry.Shortfall
	}
	return score
}

// MustCarryFigures are the figures of a least-cost case.
type MustCarryFigures struct {
	CostPerUnitUSD float64 `json:"cost_per_unit"`
	// Shortfall is the cargo that must be carried and is not.
	Shortfall float64 `json:"shortfall"`
	// PenaltyUSD is what the shortfall weighs when networks are compared. It is no cost.
	PenaltyUSD float64 `json:"penalty"`
}

func figuresOf(c *model.Case, o *evaluate.Outcome) *Figures {
	f := &Figures{
		Profit:          o.ProfitUSD(),
		Revenue:         o.RevenueUSD,
		ServiceCost:     o.Sailing.CostUSD(),
		Carried:         o.Carried,
		Served:          o.Served(),
		Services:        len(o.Services),
		Ships:           o.Sailing.Ships,
		MeanKnots:       o.Sailing.Knots,
		CO2Tons:         o.Sailing.Fuel.CO2Tons(model.Everywhere),
		WithinFleet:     o.WithinFleet,
		MeanTransitDays: o.MeanTransitDays(),
	}
	if c.HasZones() {
		f.ETSTons = new(c.ETSTons(o.Sailing))
	}
	if c.HasMustCarry() {
		f.MustCarry = &MustCarryFigures{
			CostPerUnitUSD: o.CostPerUnitUSD(),
			Shortfall:      o.Shortfall,
			PenaltyUSD:     o.ProfitUSD() - o.Score().Weighed(),
		}
	}
	return f
}

// CaseWith applies a scenario's levers after the plan's own.
func (p *Plan) CaseWith(levers []lever.Setting) (*model.Case, []error) {
	all := slices.Concat(p.Levers, levers)
	if len(all) == 0 {
		return p.Base, nil
	}
	return lever.Apply(p.Base, all)
}
