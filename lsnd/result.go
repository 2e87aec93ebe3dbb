package lsnd

import (
	"errors"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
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
func (r *Result) Rots() ([]byte, error) { return casefile.Rots(r.c.data, r.outcome) }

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
	// Notes say what was assumed in the case, and what a design's method left out.
	Notes []string `json:"notes"`

	// MeanTransitDays is the mean over the cargo that is carried, or 0 if there is none.
	// It is not minimised unless time has a value: see Paths.
	MeanTransitDays float64 `json:"mean_transit_days"`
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
		CO2Tons:         o.Sailing.FuelTons * model.CO2TonsPerFuelTon,
		WithinFleet:     o.WithinFleet,
		DualGap:         max(0, o.Routing.Bound-o.Routing.Gain),
		RoutingSeconds:  o.RoutingSeconds,
		Status:          Finished,
		Notes:           append([]string{}, r.c.data.Notes...),
		MeanTransitDays: o.MeanTransitDays(),
	}
	if r.design == nil {
		return s
	}
	s.Status = r.design.Status
	if r.design.Settings.Method == Composite && r.c.data.TimeCounts() {
		s.Notes = append(s.Notes, compositeWithoutTimeNote)
	}
	return s
}

const compositeWithoutTimeNote = "The paper's composite method designs without time, and its network was then priced with it. " +
	"It can be retimed: start a design from it, with KeepRoutes (--keep-routes)."

// transitNote warns against reading the cargo's days as the best on offer.
func (r *Result) transitNote() string {
	if r.timeHasValue() {
		return ""
	}
	return "Time has no value in this case, so cargo may take any of several equally cheap paths, and its transit days are not minimised."
}

// Tables returns the network and all the result's frames.
func (r *Result) Tables() []Table {
	return []Table{
		{Name: "profit_and_loss", Title: "Profit and loss", Frame: r.ProfitAndLoss()},
		{Name: "services", Title: "Services", Frame: r.Services()},
		{Name: "fleet_use", Title: "Fleet use", Frame: r.Fleet()},
		{Name: "emissions", Title: "Fuel and CO2", Frame: r.Emissions()},
		{Name: "throughput", Title: "Port throughput", Frame: r.Ports()},
		{Name: "legs", Title: "Legs", Frame: r.Legs()},
		{Name: "served", Title: "Demand served and rejected", Note: r.transitNote(), Frame: r.Demand()},
		{Name: "paths", Title: "Cargo paths", Note: r.transitNote(), Frame: r.Paths()},
		{Name: "history", Title: "History of the design", Frame: r.History()},
		{Name: "network", Title: "Network", Frame: r.Network().Frame()},
		{Name: "timetable", Title: "Timetable", Note: timetableNote, Frame: r.Timetable()},
		{Name: "transit_days", Title: "Transit days", Note: transitDaysNote, Frame: r.TransitDays()},
	}
}

// Summaries has a row of headline figures for each result. They must share a period.
func Summaries(results ...*Result) dataframe.DataFrame {
	var rows []Summary
	for _, r := range results {
		if r == nil || r.c.Period() != results[0].c.Period() {
			return dataframe.DataFrame{Err: errors.New("a summary needs results with the same period")}
		}
		rows = append(rows, r.Summary())
	}
	if rows == nil {
		return dataframe.DataFrame{Err: errors.New("a summary needs a result")}
	}
	column := results[0].c.column
	return frame.From(table.Build("", rows).
		Text("network", func(s Summary) string { return s.Network }).
		Number(column("profit_{money}"), func(s Summary) float64 { return s.Profit }).
		Number(column("revenue_{money}"), func(s Summary) float64 { return s.Revenue }).
		Number("served", func(s Summary) float64 { return s.Served }).
		Count("services", func(s Summary) int { return s.Services }).
		Count("ships", func(s Summary) int { return s.Ships }).
		Number("mean_knots", func(s Summary) float64 { return s.MeanKnots }).
		Number(column("co2_tons{per}"), func(s Summary) float64 { return s.CO2Tons }).
		Flag("within_fleet", func(s Summary) bool { return s.WithinFleet }).
		Number("mean_transit_days", func(s Summary) float64 { return table.Optional(s.MeanTransitDays) }).Grid)
}
