package lsnd

import (
	"errors"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

// Status says why a design or a study stopped.
type Status string

// The statuses.
const (
	Finished  Status = "finished"
	Cancelled Status = "cancelled" // the context ended; the result is the best so far
)

// Result is a network priced exactly in a case.
type Result struct {
	c       Case
	name    string
	outcome *evaluate.Outcome
	// design is nil for a network that was only evaluated.
	design *designRun
}

// Evaluate prices a network: the cheapest allowed speed and ship count for each
// service that leaves them open, and the optimal routing of cargo, certified by its
// dual bound. It does not speed a service up to meet transit limits: Design with
// KeepRoutes does. A network outside the fleet is priced all the same: see
// Summary.WithinFleet. Calls at closed ports are left out. It takes a few milliseconds
// on the paper's case.
func Evaluate(c Case, n Network) (*Result, error) {
	if err := c.Err(); err != nil {
		return nil, err
	}
	services, err := n.resolve(c.data)
	if err != nil {
		return nil, err
	}
	return priced(c, n.Name, services)
}

func priced(c Case, name string, services []model.Service) (*Result, error) {
	outcome, err := evaluate.Network(c.data, services)
	if err != nil {
		return nil, err
	}
	return &Result{c: c, name: name, outcome: outcome}, nil
}

// Profit is revenue less all the costs in ProfitAndLoss, in USD per the case's period.
func (r *Result) Profit() float64 { return r.outcome.ProfitUSD() }

// Case is the case that the network was priced in.
func (r *Result) Case() Case { return r.c }

// Network is the network that was priced. Speeds and ship counts are fixed only
// where they were given, and ship counts also where the fleet counts ships.
func (r *Result) Network() Network {
	n := networkOf(r.c.data, r.name, r.outcome.Services)
	if r.c.data.Params.CountsHulls {
		for i := range n.Services {
			n.Services[i].Ships = r.outcome.Sailings[i].Ships
		}
	}
	return n
}

// Named returns the result under another name, for comparisons and charts.
func (r *Result) Named(name string) *Result {
	named := *r
	named.name = name
	return &named
}

// Rots writes the network and its cargo as LINERLIB's rots.json. It fails for a
// ship size between two classes, which that format cannot name.
func (r *Result) Rots() ([]byte, error) { return rotsOf(r.c.data, r.outcome) }

// Summary holds a result's headline figures. Money is USD per Period, and cargo is
// Unit per Period.
type Summary struct {
	Case    string `json:"case"`
	Network string `json:"network"`
	Period  string `json:"period"`
	Unit    string `json:"unit"`

	Profit      float64 `json:"profit"`
	Revenue     float64 `json:"revenue"`
	ServiceCost float64 `json:"service_cost"`
	Carried     float64 `json:"carried"`
	Served      float64 `json:"served"` // of the demand, 0 to 1
	Services    int     `json:"services"`
	Ships       int     `json:"ships"`
	MeanKnots   float64 `json:"mean_knots"` // miles over hours at sea
	CO2Tons     float64 `json:"co2_tons"`
	WithinFleet bool    `json:"within_fleet"`

	// DualGap is how much more any routing of this network's cargo could earn.
	DualGap float64 `json:"dual_gap"`
	// RoutingSeconds is the time of one cold routing on one core.
	RoutingSeconds float64 `json:"routing_seconds"`

	Status Status `json:"status"`
	// Notes say what was assumed in the case and the network, what was left behind, and why a
	// design has no services.
	Notes []string `json:"notes"`

	// MeanTransitDays is the mean over the cargo that is carried, or 0 if there is none.
	// It is not minimised unless time has a value: see Paths.
	MeanTransitDays float64 `json:"mean_transit_days"`

	// CostPerUnit is the cost of the services, of handling and of the cargo's time, for each
	// Unit carried. It is 0 if none is.
	CostPerUnit float64 `json:"cost_per_unit"`
	// MustCarry is the cargo that must be carried, and NotCarried the part of it that is not.
	MustCarry  float64 `json:"must_carry"`
	NotCarried float64 `json:"must_carry_not_carried"`

	// ETSTons is the CO2 that the EU's emissions trading charges, and ETSCost is its part of
	// ServiceCost. They are known only in a case with the ets lever, and are 0 in any other.
	ETSTons float64 `json:"ets_co2_tons,omitempty"`
	ETSCost float64 `json:"ets_cost,omitempty"`
}

// Summary returns the headline figures.
func (r *Result) Summary() Summary {
	o := r.outcome
	s := Summary{
		Case:            r.c.Name(),
		Network:         r.name,
		Period:          r.c.Period(),
		Unit:            r.c.Unit(),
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
		DualGap:         max(0, o.Routing.Bound-o.Routing.Gain),
		RoutingSeconds:  o.RoutingSeconds,
		Status:          Finished,
		Notes:           r.notes(),
		MeanTransitDays: o.MeanTransitDays(),
		CostPerUnit:     o.CostPerUnitUSD(),
		MustCarry:       r.c.data.MustCarryTotal(),
		NotCarried:      o.Shortfall,
		ETSTons:         o.Sailing.Fuel.CO2Tons(model.ETSScope),
		ETSCost:         o.Sailing.USD[model.ETSLine],
	}
	if r.design != nil {
		s.Status = r.design.Status
	}
	return s
}

// transitNote warns against reading the cargo's days as the best on offer.
func (r *Result) transitNote() string {
	if r.timeHasValue() {
		return ""
	}
	return "Time has no value in this case, so cargo may take any of several equally cheap paths, and its transit days are not minimised."
}

func (r *Result) legsNote() string {
	if !r.c.data.HasMustCarry() {
		return ""
	}
	return "A leg has no shadow price where it is full of cargo that must be carried, and more room is not a matter of money."
}

// Tables returns the network and all the result's frames. NotCarried is among them where
// cargo must be carried.
func (r *Result) Tables() []Table {
	tables := []Table{
		{Name: "profit_and_loss", Title: "Profit and loss", Frame: r.ProfitAndLoss()},
		{Name: "services", Title: "Services", Frame: r.Services()},
		{Name: "fleet_use", Title: "Fleet use", Frame: r.Fleet()},
		{Name: "emissions", Title: "Fuel and CO2", Frame: r.Emissions()},
		{Name: "throughput", Title: "Port throughput", Frame: r.Ports()},
		{Name: "legs", Title: "Legs", Note: r.legsNote(), Frame: r.Legs()},
		{Name: "served", Title: "Demand served and rejected", Note: r.transitNote(), Frame: r.Demand()},
		{Name: "paths", Title: "Cargo paths", Note: r.transitNote(), Frame: r.Paths()},
		{Name: "history", Title: "History of the design", Frame: r.History()},
		{Name: "network", Title: "Network", Frame: r.Network().Frame()},
		{Name: "timetable", Title: "Timetable", Note: timetableNote, Frame: r.Timetable()},
		{Name: "transit_days", Title: "Transit days", Note: transitDaysNote, Frame: r.TransitDays()},
	}
	if r.c.data.HasMustCarry() {
		tables = append(tables, Table{Name: "not_carried", Title: "Must-carry cargo not carried", Frame: r.NotCarried()})
	}
	return tables
}

// Summaries has a row of headline figures for each result. They must share a period.
// Where a case has must-carry cargo, the cost of a unit and what is not carried follow.
// Where it has the ets lever, so do the tons of CO2 that are charged and their cost.
func Summaries(results ...*Result) dataframe.DataFrame {
	type row struct {
		Summary
		hasZones bool
	}
	var rows []row
	for _, r := range results {
		if r == nil || r.c.Period() != results[0].c.Period() {
			return dataframe.DataFrame{Err: errors.New("a summary needs results with the same period")}
		}
		rows = append(rows, row{Summary: r.Summary(), hasZones: r.c.data.HasZones()})
	}
	if rows == nil {
		return dataframe.DataFrame{Err: errors.New("a summary needs a result")}
	}
	column := results[0].c.column
	grid := table.Build("", rows).
		Text("network", func(s row) string { return s.Network }).
		Number(column("profit_{money}"), func(s row) float64 { return s.Profit }).
		Number(column("revenue_{money}"), func(s row) float64 { return s.Revenue }).
		Number("served", func(s row) float64 { return s.Served }).
		Count("services", func(s row) int { return s.Services }).
		Count("ships", func(s row) int { return s.Ships }).
		Number("mean_knots", func(s row) float64 { return s.MeanKnots }).
		Number(column("co2_tons{per}"), func(s row) float64 { return s.CO2Tons }).
		Flag("within_fleet", func(s row) bool { return s.WithinFleet }).
		Number("mean_transit_days", func(s row) float64 { return table.Optional(s.MeanTransitDays) })
	if slices.ContainsFunc(rows, func(s row) bool { return s.MustCarry > 0 }) {
		grid.Number(column("cost_usd_per_{unit}"), func(s row) float64 { return table.Optional(s.CostPerUnit) }).
			Number(column("not_carried_{cargo}"), func(s row) float64 { return s.NotCarried })
	}
	if slices.ContainsFunc(rows, func(s row) bool { return s.hasZones }) {
		chargedTons := func(s row) float64 {
			if !s.hasZones {
				return math.NaN()
			}
			return s.ETSTons
		}
		grid.Number(column("ets_co2_tons{per}"), chargedTons).
			Number(column("ets_{money}"), func(s row) float64 { return s.ETSCost })
	}
	return frame.From(grid.Grid)
}
