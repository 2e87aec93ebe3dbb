package lsnd

import (
	"context"
	"io"
	"sync"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/facts"
)

// Status says why a design or a study stopped.
type Status string

// The statuses.
const (
	Finished  Status = "finished"
	Cancelled Status = "cancelled" // the context ended; the result is the best so far
)

func statusOf(ctx context.Context) Status {
	if ctx.Err() != nil {
		return Cancelled
	}
	return Finished
}

// Result is a network priced exactly in a case.
type Result struct {
	c       Case
	name    string
	outcome *evaluate.Outcome
	// design is nil for a network that was only evaluated. settings are those of the design.
	design   *design.Run
	settings DesignSettings
	// sources are those of the network that was given, or that a design started from.
	sources table.Sources
	// before is the result that this one is set against, or nil.
	before *Result
	// plan is nil unless the result is an improvement.
	plan *plan
	// bySeed is set for the best of several seeds' designs.
	bySeed []*Result
	// otherWays is worked out once, when it is first asked for. A design has none.
	otherWays func() []explain.OtherWay
}

// Evaluate prices a network: the cheapest allowed speed and ship count for each
// service that leaves them open, and the optimal routing of cargo, certified by its
// dual bound. It does not speed a service up to meet transit limits: Design with
// KeepRoutes does. A network outside the fleet is priced all the same: see
// Summary.WithinFleet. Calls at closed ports are left out. A leg takes its shortest way or, if
// that is closed, the cheapest that is left: see OtherWays. Under PortStayCargo, a service without
// call hours and leg hours gets calls that fit its cargo. Without that, it takes a few milliseconds
// on the paper's case.
func Evaluate(c Case, n Network) (*Result, error) {
	c, services, err := c.withServicesOf(n)
	if err != nil {
		return nil, err
	}
	return priced(c, n.Name, services, n.sources)
}

func priced(c Case, name string, services []model.Service, sources table.Sources) (*Result, error) {
	outcome, err := evaluate.Network(c.data, services)
	if err != nil {
		return nil, err
	}
	otherWays := sync.OnceValue(func() []explain.OtherWay { return explain.OtherWays(c.data, outcome) })
	return &Result{c: c, name: name, outcome: outcome, sources: sources, otherWays: otherWays}, nil
}

// Profit is revenue less all the costs in ProfitAndLoss, in USD per the case's period.
func (r *Result) Profit() float64 { return r.outcome.ProfitUSD() }

// Case is the case that the network was priced in.
func (r *Result) Case() Case { return r.c }

// Network is the network that was priced. Speeds and ship counts are fixed only
// where they were given, and ship counts also where the fleet counts ships.
func (r *Result) Network() Network {
	n := networkOf(r.c.data, r.name, r.outcome.AsSailed(r.c.data))
	n.sources = r.sources
	return n
}

// Named returns the result under another name, for comparisons and charts.
func (r *Result) Named(name string) *Result {
	named := *r
	named.name = name
	return &named
}

// Against returns the result set against an earlier one with the same period. Its report then opens
// with the two side by side, and its Tables have those of Compare and Changes.
func (r *Result) Against(before *Result) *Result {
	compared := *r
	compared.before = before
	return &compared
}

// Before is the result that this one is set Against, or nil.
func (r *Result) Before() *Result { return r.before }

// Rots writes the network and its cargo as LINERLIB's rots.json. It fails for a
// ship size between two classes, which that format cannot name.
func (r *Result) Rots() ([]byte, error) { return rotsOf(r.c.data, r.outcome) }

// WriteMPS writes the cargo routing as a linear program in free MPS format, for any
// solver to check. Its minimum is minus the profit. It fails, and writes nothing, if
// the case has limits in force or a value of time.
//
// Must-carry cargo has a premium in the program, which a constant takes back for all that the
// result carries. So the minimum is minus the profit there too.
func (r *Result) WriteMPS(w io.Writer) error { return r.outcome.WriteMPS(w, r.c.data) }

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
	// Notes say first why a design has no services, and then what was assumed in the case and
	// the network, and what was left behind.
	Notes []string `json:"notes"`

	// MeanTransitDays is the mean over the cargo that is carried, or 0 if there is none.
	// It is not minimised unless time has a value: see Paths.
	MeanTransitDays float64 `json:"mean_transit_days"`

	// CostPerUnit is the cost of the services, of handling, of empties and of the cargo's time, for each
	// Unit carried. It is 0 if none is.
	CostPerUnit float64 `json:"cost_per_unit"`
	// MustCarry is the cargo that must be carried, and NotCarried the part of it that is not.
	MustCarry  float64 `json:"must_carry"`
	NotCarried float64 `json:"must_carry_not_carried"`

	// ETSTons is the CO2 that the EU's emissions trading charges, and ETSCost is its part of
	// ServiceCost. They are known only in a case with the lever ets or year, and are 0 in any other.
	ETSTons float64 `json:"ets_co2_tons,omitempty"`
	ETSCost float64 `json:"ets_cost,omitempty"`

	// Empties is the boxes that are moved empty, and EmptyShare their part of all lifts. BoxCost is for
	// lifting them, and for the boxes that are Leased. All are 0 unless empties are balanced.
	Empties    float64 `json:"empties,omitempty"`
	EmptyShare float64 `json:"empty_share,omitempty"`
	Leased     float64 `json:"leased,omitempty"`
	BoxCost    float64 `json:"box_cost,omitempty"`
}

// Summary returns the headline figures.
func (r *Result) Summary() Summary {
	o, f := r.outcome, r.facts()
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
		Notes:           f.Notes().Texts(),
		MeanTransitDays: o.MeanTransitDays(),
		CostPerUnit:     o.CostPerUnitUSD(),
		MustCarry:       r.c.data.MustCarryTotal(),
		NotCarried:      o.Shortfall,
		ETSTons:         r.c.data.ETSTons(o.Sailing),
		ETSCost:         facts.ETSUSD(o.Sailing),
		Empties:         o.Empties,
		EmptyShare:      f.EmptyShare(),
		Leased:          o.Leased,
		BoxCost:         o.BoxesUSD(),
	}
	if r.design != nil && r.design.Cancelled {
		s.Status = Cancelled
	}
	return s
}
