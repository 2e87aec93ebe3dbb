package lsnd

import (
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/view/frame"
)

// column spells out a name's units: {money} and {cargo} are per period.
func (c Case) column(pattern string) string {
	per := "_per_" + c.Period()
	return strings.NewReplacer("{money}", "usd"+per, "{cargo}", c.Unit()+per, "{unit}", c.Unit(), "{per}", per).Replace(pattern)
}

func (r *Result) byService() *table.Builder[int] {
	return table.Build("", table.Indices(len(r.outcome.Services))).Text("service", func(i int) string { return r.outcome.Services[i].Name })
}

func (r *Result) capacity(service int) float64 {
	return r.outcome.Services[service].Capacity * r.c.data.Rules.Weeks()
}

// Services has each service's ships, speed, cost and calls. Its speed is miles over
// hours at sea, and its utilisation is that of its fullest leg.
//
// With the ets lever, the tons of CO2 that are charged and their part of the cost follow. If any
// ship's figures are assumed, ship_source comes last, and says where each one's come from.
func (r *Result) Services() dataframe.DataFrame {
	o, n := r.outcome, r.Network()
	grid := r.byService().
		Text("kind", func(i int) string { return o.Services[i].Kind.String() }).
		Number(r.c.column("capacity_{unit}"), func(i int) float64 { return o.Services[i].Capacity }).
		Count("ships", func(i int) int { return o.Sailings[i].Ships }).
		Number("speed_knots", func(i int) float64 { return o.Sailings[i].Knots }).
		Number("round_trip_nm", func(i int) float64 { return o.Sailings[i].NM }).
		Number("peak_utilisation", func(i int) float64 { return slices.Max(o.Routing.Load[i]) / r.capacity(i) }).
		Number(r.c.column("cost_{money}"), func(i int) float64 { return o.Sailings[i].CostUSD() }).
		Text("calls", func(i int) string { return n.Services[i].callsText() })
	grid = r.withETS(grid)
	var sources []model.Source
	for _, s := range o.Services {
		class, _ := r.c.data.ClassOf(s.Kind, s.Capacity) // the service has been priced
		sources = append(sources, class.Source)
	}
	if slices.Contains(sources, model.Assumed) {
		grid.Text("ship_source", func(i int) string { return string(sources[i]) })
	}
	return frame.From(grid.Grid)
}

// withETS adds each service's charge under the EU's emissions trading, where that is known.
func (r *Result) withETS(byService *table.Builder[int]) *table.Builder[int] {
	if !r.c.data.HasZones() {
		return byService
	}
	sailings := r.outcome.Sailings
	return byService.
		Number(r.c.column("ets_co2_tons{per}"), func(i int) float64 { return sailings[i].Fuel.CO2Tons(model.ETSScope) }).
		Number(r.c.column("ets_{money}"), func(i int) float64 { return sailings[i].USD[model.ETSLine] })
}

// allLegs lists the legs of each service in turn.
func (r *Result) allLegs() (legs []flow.Leg) {
	for i, s := range r.outcome.Services {
		for call := range s.Calls {
			legs = append(legs, flow.Leg{Service: i, Call: call})
		}
	}
	return legs
}

// sailed is a leg's way, times, speed and fuel.
func (r *Result) sailed(l flow.Leg) model.Leg { return r.outcome.Legs[l.Service][l.Call] }

func (r *Result) serviceOf(l flow.Leg) string { return r.outcome.Services[l.Service].Name }

func (r *Result) portBefore(l flow.Leg) string {
	return r.c.data.Ports[r.outcome.Services[l.Service].Calls[l.Call].Port].Name
}

func (r *Result) portAfter(l flow.Leg) string {
	l.Call = (l.Call + 1) % len(r.outcome.Services[l.Service].Calls)
	return r.portBefore(l)
}

// Legs has each leg's load, utilisation (0 to 1) and shadow price: what one more
// unit of capacity on it would add to profit. Its hours run from the departure to the
// start of the next call, waiting included. Its fuel includes what the ship burns at
// the call before it, so a service's legs add up to its row of Emissions.
//
// A shadow price is empty where the leg is full of must-carry cargo, and money does not
// decide what more room would be used for. NotCarried names the legs that hold such cargo back.
func (r *Result) Legs() dataframe.DataFrame {
	routing := r.outcome.Routing
	return frame.From(table.Build("", r.allLegs()).
		Text("service", r.serviceOf).
		Count("leg", func(l flow.Leg) int { return l.Call + 1 }).
		Text("from", r.portBefore).
		Text("to", r.portAfter).
		Number("nm", func(l flow.Leg) float64 { return r.sailed(l).Way.NM }).
		Text("canals", func(l flow.Leg) string { return r.sailed(l).Way.Canals.String() }).
		Number(r.c.column("load_{cargo}"), func(l flow.Leg) float64 { return routing.Load[l.Service][l.Call] }).
		Number(r.c.column("capacity_{cargo}"), func(l flow.Leg) float64 { return r.capacity(l.Service) }).
		Number("utilisation", func(l flow.Leg) float64 { return routing.Load[l.Service][l.Call] / r.capacity(l.Service) }).
		Number(r.c.column("shadow_price_usd_per_{unit}"), r.shadowPrices()).
		Number("hours", func(l flow.Leg) float64 { return r.sailed(l).Hours }).
		Number("speed_knots", func(l flow.Leg) float64 { return r.sailed(l).Knots }).
		Number(r.c.column("fuel_tons{per}"), func(l flow.Leg) float64 { return r.sailed(l).Fuel.Tons() }).
		Number(r.c.column("co2_tons{per}"), func(l flow.Leg) float64 { return r.sailed(l).Fuel.CO2Tons(model.Everywhere) }).Grid)
}

// Fleet has each class's services and ships beside its limit, which counts one or
// the other, as the column's name says. A size that the fleet lacks has a row of its own,
// with none available. If any ship's figures are assumed, source follows.
func (r *Result) Fleet() dataframe.DataFrame {
	classes := slices.Clone(r.c.data.Classes)
	services, ships := map[int]int{}, map[int]int{}
	for i, s := range r.outcome.Services {
		at := slices.IndexFunc(classes, func(c model.Class) bool { return c.Kind == s.Kind && c.Capacity == s.Capacity })
		if at < 0 {
			estimated, _ := r.c.data.ClassOf(s.Kind, s.Capacity) // the service has been priced
			at, classes = len(classes), append(classes, *estimated)
		}
		services[at]++
		ships[at] += r.outcome.Sailings[i].Ships
	}
	grid := table.Build("", table.Indices(len(classes))).
		Text("class", func(i int) string { return classes[i].Name }).
		Text("kind", func(i int) string { return classes[i].Kind.String() }).
		Number(r.c.column("capacity_{unit}"), func(i int) float64 { return classes[i].Capacity }).
		Count("services", func(i int) int { return services[i] }).
		Count("ships", func(i int) int { return ships[i] }).
		Number(casefile.LimitColumn(r.c.data), func(i int) float64 { return casefile.Available(classes[i]) })
	if slices.ContainsFunc(classes, func(class model.Class) bool { return class.Source == model.Assumed }) {
		grid.Text("source", func(i int) string { return string(classes[i].Source) })
	}
	return frame.From(grid.Grid)
}

// Emissions has each service's fuel and CO2, at 3.114 tons to a ton of fuel. With the ets
// lever, the tons that are charged and their cost follow.
func (r *Result) Emissions() dataframe.DataFrame {
	o := r.outcome
	co2 := func(i int) float64 { return o.Sailings[i].Fuel.CO2Tons(model.Everywhere) }
	grid := r.byService().
		Number(r.c.column("fuel_tons{per}"), func(i int) float64 { return o.Sailings[i].Fuel.Tons() }).
		Number(r.c.column("fuel_{money}"), func(i int) float64 { return o.Sailings[i].USD[model.FuelLine] }).
		Number(r.c.column("co2_tons{per}"), co2).
		Number(r.c.column("co2_grams_per_{unit}_nm"), func(i int) float64 {
			work := 0.0
			for leg, load := range o.Routing.Load[i] {
				work += load * o.Legs[i][leg].Way.NM
			}
			return 1e6 * co2(i) / table.Optional(work)
		})
	return frame.From(r.withETS(grid).Grid)
}
