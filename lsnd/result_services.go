package lsnd

import (
	"fmt"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

// column spells out a name's units: {money} and {cargo} are per period.
func (c Case) column(pattern string) string {
	per := "_per_" + c.Period()
	return strings.NewReplacer("{money}", "usd"+per, "{cargo}", c.Unit()+per, "{unit}", c.Unit(), "{per}", per).Replace(pattern)
}

type accountItem struct {
	name string
	usd  float64
}

// accountItems sum to the profit. Costs are negative.
func accountItems(a evaluate.Accounts) []accountItem {
	return []accountItem{
		{"revenue", a.RevenueUSD}, {"handling", 0 - a.HandlingUSD}, {"transshipment", 0 - a.TransshipmentUSD},
		{"ships", 0 - a.Sailing.ShipsUSD}, {"fuel", 0 - a.Sailing.FuelUSD}, {"port calls", 0 - a.Sailing.CallsUSD},
		{"canal tolls", 0 - a.Sailing.TollsUSD}, {"carbon", 0 - a.Sailing.CarbonUSD}, {"rejected cargo", 0 - a.RejectionUSD},
	}
}

// ProfitAndLoss has the revenue, each cost as a negative amount, and last their
// sum, the profit.
func (r *Result) ProfitAndLoss() dataframe.DataFrame {
	items := append(accountItems(r.outcome.Accounts), accountItem{"profit", r.Profit()})
	return frame.From(table.Build("", items).
		Text("item", func(i accountItem) string { return i.name }).
		Number(r.c.column("{money}"), func(i accountItem) float64 { return i.usd }).Grid)
}

func (r *Result) byService() *table.Builder[int] {
	return table.Build("", table.Indices(len(r.outcome.Services))).Text("service", func(i int) string { return r.outcome.Services[i].Name })
}

func (r *Result) capacity(service int) float64 {
	return r.outcome.Services[service].Capacity * r.c.data.Rules.Weeks()
}

// Services has each service's ships, speed, cost and calls. Its utilisation is
// that of its fullest leg.
func (r *Result) Services() dataframe.DataFrame {
	o, n := r.outcome, r.Network()
	return frame.From(r.byService().
		Text("kind", func(i int) string { return o.Services[i].Kind.String() }).
		Number(r.c.column("capacity_{unit}"), func(i int) float64 { return o.Services[i].Capacity }).
		Count("ships", func(i int) int { return o.Sailings[i].Ships }).
		Number("speed_knots", func(i int) float64 { return o.Sailings[i].Knots }).
		Number("round_trip_nm", func(i int) float64 { return o.Sailings[i].NM }).
		Number("peak_utilisation", func(i int) float64 { return slices.Max(o.Routing.Load[i]) / r.capacity(i) }).
		Number(r.c.column("cost_{money}"), func(i int) float64 { return o.Sailings[i].CostUSD() }).
		Text("calls", func(i int) string { return n.Services[i].callsText() }).Grid)
}

// ways gives the way of each leg, by service.
func (r *Result) ways() [][]*model.Way {
	ways := make([][]*model.Way, len(r.outcome.Services))
	for i, s := range r.outcome.Services {
		class, _ := r.c.data.ClassOf(s.Kind, s.Capacity) // the service has been priced
		for call := range s.Calls {
			ways[i] = append(ways[i], r.c.data.LegWay(s.Calls, call, class))
		}
	}
	return ways
}

// Legs has each leg's load, utilisation (0 to 1) and shadow price: what one more
// unit of capacity on it would add to profit.
func (r *Result) Legs() dataframe.DataFrame {
	o, ways := r.outcome, r.ways()
	var legs []flow.Leg
	for i, s := range o.Services {
		for call := range s.Calls {
			legs = append(legs, flow.Leg{Service: i, Call: call})
		}
	}
	port := func(l flow.Leg, ahead int) string {
		calls := o.Services[l.Service].Calls
		return r.c.data.Ports[calls[(l.Call+ahead)%len(calls)].Port].Name
	}
	return frame.From(table.Build("", legs).
		Text("service", func(l flow.Leg) string { return o.Services[l.Service].Name }).
		Count("leg", func(l flow.Leg) int { return l.Call + 1 }).
		Text("from", func(l flow.Leg) string { return port(l, 0) }).
		Text("to", func(l flow.Leg) string { return port(l, 1) }).
		Number("nm", func(l flow.Leg) float64 { return ways[l.Service][l.Call].NM }).
		Text("canals", func(l flow.Leg) string { return ways[l.Service][l.Call].Canals.String() }).
		Number(r.c.column("load_{cargo}"), func(l flow.Leg) float64 { return o.Routing.Load[l.Service][l.Call] }).
		Number(r.c.column("capacity_{cargo}"), func(l flow.Leg) float64 { return r.capacity(l.Service) }).
		Number("utilisation", func(l flow.Leg) float64 { return o.Routing.Load[l.Service][l.Call] / r.capacity(l.Service) }).
		Number(r.c.column("shadow_price_usd_per_{unit}"), func(l flow.Leg) float64 { return o.Routing.Price[l.Service][l.Call] }).Grid)
}

// Fleet has each class's services and ships beside its limit, which counts one or
// the other, as the column's name says. A size between two classes has
// a row of its own, with none available.
func (r *Result) Fleet() dataframe.DataFrame {
	classes := slices.Clone(r.c.data.Classes)
	services, ships := map[int]int{}, map[int]int{}
	for i, s := range r.outcome.Services {
		at := slices.IndexFunc(classes, func(c model.Class) bool { return c.Kind == s.Kind && c.Capacity == s.Capacity })
		if at < 0 {
			between, _ := r.c.data.ClassOf(s.Kind, s.Capacity) // the service has been priced
			at, classes = len(classes), append(classes, *between)
		}
		services[at]++
		ships[at] += r.outcome.Sailings[i].Ships
	}
	return frame.From(table.Build("", table.Indices(len(classes))).
		Text("class", func(i int) string { return classes[i].Name }).
		Text("kind", func(i int) string { return classes[i].Kind.String() }).
		Number(r.c.column("capacity_{unit}"), func(i int) float64 { return classes[i].Capacity }).
		Count("services", func(i int) int { return services[i] }).
		Count("ships", func(i int) int { return ships[i] }).
		Number(casefile.LimitColumn(r.c.data), func(i int) float64 { return casefile.Available(classes[i]) }).Grid)
}

// Emissions has each service's fuel and CO2, at 3.114 tons to a ton of fuel.
func (r *Result) Emissions() dataframe.DataFrame {
	o, ways := r.outcome, r.ways()
	co2 := func(i int) float64 { return o.Sailings[i].FuelTons * model.CO2TonsPerFuelTon }
	return frame.From(r.byService().
		Number(r.c.column("fuel_tons{per}"), func(i int) float64 { return o.Sailings[i].FuelTons }).
		Number(r.c.column("fuel_{money}"), func(i int) float64 { return o.Sailings[i].FuelUSD }).
		Number(r.c.column("co2_tons{per}"), co2).
		Number(r.c.column("co2_grams_per_{unit}_nm"), func(i int) float64 {
			work := 0.0
			for leg, load := range o.Routing.Load[i] {
				work += load * ways[i][leg].NM
			}
			return 1e6 * co2(i) / table.Optional(work)
		}).Grid)
}

// SpeedCosts has what one service would cost at each speed open to its ships, with
// the fewest ships that sail it weekly, and says which speed it sails at.
func (r *Result) SpeedCosts(service string) dataframe.DataFrame {
	at := slices.IndexFunc(r.outcome.Services, func(s model.Service) bool { return s.Name == service })
	if at < 0 {
		return dataframe.DataFrame{Err: fmt.Errorf("the network has no service %q", service)}
	}
	c, s, chosen := r.c.data, r.outcome.Services[at], r.outcome.Sailings[at].Knots
	class, _ := c.ClassOf(s.Kind, s.Capacity) // the service has been priced
	speeds := []float64{chosen}
	for _, point := range class.Fuel {
		speeds = append(speeds, point.Knots)
	}
	for knots := class.MinKnots; 0 < knots && knots <= class.MaxKnots; knots += 0.5 {
		speeds = append(speeds, knots)
	}
	slices.Sort(speeds)
	var sailings []model.Sailing
	for _, s.Knots = range slices.Compact(speeds) {
		s.Ships = 0
		if sailing, err := c.Price(&s); err == nil {
			sailings = append(sailings, sailing)
		}
	}
	return frame.From(table.Build("", sailings).
		Number("speed_knots", func(s model.Sailing) float64 { return s.Knots }).
		Count("ships", func(s model.Sailing) int { return s.Ships }).
		Number(r.c.column("ships_{money}"), func(s model.Sailing) float64 { return s.ShipsUSD }).
		Number(r.c.column("fuel_{money}"), func(s model.Sailing) float64 { return s.FuelUSD }).
		Number(r.c.column("total_{money}"), model.Sailing.CostUSD).
		Flag("chosen", func(s model.Sailing) bool { return s.Knots == chosen }).Grid)
}
