package facts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/readable"
)

// Result is a priced network.
type Result struct {
	Name string
	// Case is Base with its levers applied.
	Case, Base *model.Case
	Outcome    *evaluate.Outcome
	Services   []Service
	// History is empty for a network that was only evaluated.
	History                   []design.Step
	IsDesigned, IsInterrupted bool
	// IsComposite is true for a design by the paper's method.
	IsComposite bool
	// FindOtherWays is nil for a design, which has chosen its ways.
	FindOtherWays func() []explain.OtherWay
	// Before is the result that this one is set against, and Plan the way from there. Either may be nil.
	Before *Result
	Plan   *Plan
	// Levers turn Base into Case.
	Levers []lever.Setting
	// A design of several seeds is the best of them. These are for those that finished.
	SeedResults   SeedResults
	SeedHistories [][]design.Step
}

// Label is the network's name, but says in words what a method's name stands for.
func (r *Result) Label() string {
	switch {
	case r.IsDesigned && r.Name == design.Search:
		return "designed network"
	case r.IsDesigned && r.Name == design.Composite:
		return "network by the paper's method"
	case r.IsDesigned && r.Name == design.Improve:
		return "improved network"
	}
	return r.Name
}

// Scenario goes on from a title, and names the case's levers.
func (r *Result) Scenario() string { return readable.With(r.Levers) }

// Title names the network, the case and the scenario, as in "Designed network for transpacific, with Suez closed".
func (r *Result) Title() string {
	title := wording.Capitalised(r.Label())
	switch {
	case r.Label() != r.Name:
	case isTelling(r.Name) && r.Name != r.Case.Name:
		title = "Network “" + r.Name + "”"
	default:
		title = "Network"
	}
	return title + ForCase(r.Case) + r.Scenario()
}

// ForCase goes on from a title, and names a case that has a name of its own.
func ForCase(c *model.Case) string {
	if !isTelling(c.Name) {
		return ""
	}
	return " for " + c.Name
}

// isTelling is false for a name that a file or a folder has only for what it holds.
func isTelling(name string) bool {
	return !slices.Contains([]string{"", "case", "demand", "network", "inputs"}, strings.ToLower(name))
}

// Service is one that sails.
type Service struct {
	*model.Service
	Class   *model.Class
	Sailing model.Sailing
	Legs    []Leg
	// CallsText lists the calls as a network file does.
	CallsText string
	// beyondHireUSD is its share, by ships, of what the owned ships that sail cost beyond their hire.
	beyondHireUSD float64
}

// CostUSD has its ships at the mean cost of those of their class that sail.
func (s Service) CostUSD() float64 { return s.Sailing.CostUSD() + s.beyondHireUSD }

func (s Service) peakUtilisation() float64 { return slices.Max(lists.Map(s.Legs, Leg.Utilisation)) }

// Leg is a leg as it is sailed, with its cargo per period.
type Leg struct {
	model.Leg
	Service *Service
	// Number counts from 1.
	Number   int
	From, To int // ports
	// Load has the laden boxes and the Empty ones.
	Load, Empty, Capacity float64
	// Lifts and LiftPriceUSD are those of the call that it leaves.
	Lifts, LiftPriceUSD float64
	// PriceUSD is the shadow price. It is NaN where the penalty on must-carry cargo sets it.
	PriceUSD float64
}

// Laden is the cargo on the leg.
func (l Leg) Laden() float64 { return max(0, l.Load-l.Empty) }

// Utilisation is from 0 to 1.
func (l Leg) Utilisation() float64 { return l.Load / l.Capacity }

// ServicesOf has a row for each service of an outcome. callsTexts has their CallsText.
func ServicesOf(c *model.Case, o *evaluate.Outcome, callsTexts []string) []Service {
	services, hasMustCarry := make([]Service, len(o.Services)), c.HasMustCarry()
	for i := range services {
		s := &services[i]
		*s = Service{Service: &o.Services[i], Sailing: o.Sailings[i], CallsText: callsTexts[i]}
		s.Class, _ = c.ClassOf(s.Kind, s.Capacity) // the service has been priced
		if class := c.FleetClassOf(s.Service); class >= 0 {
			s.beyondHireUSD = s.Class.SailingBeyondHireUSD(o.Hulls[class]) * float64(s.Sailing.Ships) / float64(o.Hulls[class])
		}
		for call, sailed := range o.Legs[i] {
			s.Legs = append(s.Legs, Leg{
				Leg:          sailed,
				Service:      s,
				Number:       call + 1,
				From:         s.Calls[call].Port,
				To:           s.Calls[(call+1)%len(s.Calls)].Port,
				Load:         o.Routing.Load[i][call],
				Empty:        o.Routing.EmptyLoad[i][call],
				Lifts:        o.Routing.Lifts[i][call],
				LiftPriceUSD: withoutPenalty(o.Routing.LiftPrice[i][call], hasMustCarry),
				Capacity:     s.Room() * c.Rules.Weeks(),
				PriceUSD:     withoutPenalty(o.Routing.Price[i][call], hasMustCarry),
			})
		}
	}
	return services
}

// withoutPenalty keeps the solvers' penalty on must-carry cargo out of a shadow price.
func withoutPenalty(priceUSD float64, hasMustCarry bool) float64 {
	switch {
	case !hasMustCarry:
		return priceUSD
	case priceUSD > model.MostRealUSDPerUnit:
		return math.NaN()
	}
	// The penalty's noise is a fraction of a cent.
	return math.Round(100*priceUSD) / 100
}

// Service finds a service by its name.
func (r *Result) Service(name string) (Service, error) {
	at := slices.IndexFunc(r.Services, func(s Service) bool { return s.Name == name })
	if at < 0 {
		return Service{}, fmt.Errorf("the network has no service %q", name)
	}
	return r.Services[at], nil
}

// LargestFirst lists the services by the size of their ships.
func (r *Result) LargestFirst() []Service {
	return slices.SortedStableFunc(slices.Values(r.Services), func(a, b Service) int { return cmp.Compare(b.Capacity, a.Capacity) })
}

// Route is the part of a service that stays when it adapts to a scenario.
type Route struct {
	Service  string
	Capacity float64
	Ports    []string
}

// Routes has one for each service.
func (r *Result) Routes() []Route {
	return lists.Map(r.Services, func(s Service) Route {
		return Route{Service: s.Name, Capacity: s.Capacity, Ports: lists.Map(s.Legs, func(l Leg) string { return r.PortName(l.From) })}
	})
}

// Legs lists the legs of each service in turn.
func (r *Result) Legs() []Leg {
	return slices.Concat(lists.Map(r.Services, func(s Service) []Leg { return s.Legs })...)
}

// PortName is the name of one of the case's ports.
func (r *Result) PortName(port int) string { return r.Case.Ports[port].Name }

func (r *Result) column(pattern string) string { return Column(r.Case, pattern) }

// HasTimetable reports whether any service has times of its own, beyond call hours that follow its cargo.
func (r *Result) HasTimetable() bool {
	return slices.ContainsFunc(r.Outcome.Services, func(s model.Service) bool {
		return len(s.LegHours) > 0 || r.Case.WithCallsToFit(s).HasTimetable()
	})
}

// HistoryTable has a row for each step of a design.
func (r *Result) HistoryTable() table.Grid {
	grid := table.Build("", r.History).
		Text("stage", func(s design.Step) string { return s.Stage }).
		Number("seconds", func(s design.Step) float64 { return s.Seconds }).
		Count("evaluations", func(s design.Step) int { return s.Evaluations }).
		Number(Column(r.Case, "profit_{money}"), func(s design.Step) float64 { return s.CurrentProfit }).
		Number(Column(r.Case, "best_{money}"), func(s design.Step) float64 { return s.BestProfit })
	if r.Case.HasMustCarry() {
		grid.Number(Column(r.Case, "not_carried_{cargo}"), func(s design.Step) float64 { return s.BestShortfall })
	}
	return grid.Grid
}
