package facts

import (
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/flow"
)

// This file has the tables of a result's cargo: what is carried, which way, and how fast.

// ofDemands makes a table whose rows each belong to a demand. It has the demand's ports, then the
// columns that fill adds, and last its label, if the case has labels.
func ofDemands[T any](c *model.Case, rows []T, demand func(T) int, fill func(*table.Builder[T])) table.Grid {
	b := table.Build("", rows).
		Text("origin", func(row T) string { return c.Ports[c.Demands[demand(row)].Origin].Name }).
		Text("destination", func(row T) string { return c.Ports[c.Demands[demand(row)].Destination].Name })
	fill(b)
	if c.HasCargoLabels() {
		b.Text("cargo", func(row T) string { return c.Demands[demand(row)].Cargo })
	}
	return b.Grid
}

func ofAllDemands(c *model.Case, fill func(*table.Builder[int])) table.Grid {
	return ofDemands(c, table.Indices(len(c.Demands)), func(demand int) int { return demand }, fill)
}

// limitDays is a demand's limit with the margin, or no value if none is in force.
func (r *Result) limitDays(demand int) float64 {
	return days(r.Case.LimitHours(&r.Case.Demands[demand]))
}

// path is a way that cargo travels.
type path struct {
	flow.Path
	rides []evaluate.Ride
	hours float64
}

func (r *Result) paths() []path {
	o := r.Outcome
	paths := make([]path, len(o.Routing.Paths))
	for i, p := range o.Routing.Paths {
		paths[i] = path{Path: p, rides: o.AppendRides(nil, p), hours: o.PathHours[i]}
	}
	return paths
}

func (r *Result) leg(l flow.Leg) Leg { return r.Services[l.Service].Legs[l.Call] }

// PathsTable has a row for each way that cargo travels.
func (r *Result) PathsTable() table.Grid {
	return ofDemands(r.Case, r.paths(), func(p path) int { return p.Demand }, func(rows *table.Builder[path]) {
		rows.Number(r.column("{cargo}"), func(p path) float64 { return p.Quantity }).
			Count("transshipments", func(p path) int { return len(p.rides) - 1 }).
			Number("transit_days", func(p path) float64 { return days(p.hours) }).
			Text("path", r.pathText).
			Number("limit_days", func(p path) float64 { return r.limitDays(p.Demand) })
	})
}

// pathText is as in "Busan [AE2] Rotterdam [F3] Aarhus".
func (r *Result) pathText(p path) string {
	parts := []string{r.PortName(p.rides[0].From)}
	for _, ride := range p.rides {
		parts = append(parts, "["+r.Services[ride.Service].Name+"]", r.PortName(ride.To))
	}
	return strings.Join(parts, " ")
}

// RidesTable has a row for each ship that the cargo of a path takes.
func (r *Result) RidesTable() table.Grid {
	type row struct {
		evaluate.Ride
		path int
		// changeHours are spent in port before the ride, and are 0 before the first.
		changeHours float64
	}
	var rows []row
	clock := evaluate.FlowClock(r.Case)
	for i, p := range r.paths() {
		for k, ride := range p.rides {
			x := row{Ride: ride, path: i + 1}
			if k > 0 {
				earlier := p.rides[k-1].Legs
				arriving := r.leg(earlier[len(earlier)-1])
				x.changeHours = clock.ConnectionHours(arriving.DepartureHour+arriving.Hours, r.leg(ride.Legs[0]).DepartureHour)
			}
			rows = append(rows, x)
		}
	}
	return table.Build("", rows).
		Count("path", func(x row) int { return x.path }).
		Text("service", func(x row) string { return r.Services[x.Service].Name }).
		Text("from", func(x row) string { return r.PortName(x.From) }).
		Text("to", func(x row) string { return r.PortName(x.To) }).
		Count("first_leg", func(x row) int { return r.leg(x.Legs[0]).Number }).
		Count("legs", func(x row) int { return len(x.Legs) }).
		Number("transit_days", func(x row) float64 { return days(r.hoursOnBoard(x.Ride)) }).
		Number("transshipment_days", func(x row) float64 { return days(x.changeHours) }).Grid
}

func (r *Result) hoursOnBoard(ride evaluate.Ride) (hours float64) {
	for i, leg := range lists.Map(ride.Legs, r.leg) {
		hours += leg.Hours
		if i > 0 {
			hours += leg.DepartureHour - leg.ArrivalHour
		}
	}
	return hours
}

// DemandTable has the cargo served and rejected of each demand.
func (r *Result) DemandTable() table.Grid {
	demands, o := r.Case.Demands, r.Outcome
	served := func(i int) float64 { return min(o.Routing.Carried[i], demands[i].Quantity) }
	unitHours, carried := make([]float64, len(demands)), make([]float64, len(demands))
	for _, p := range r.paths() {
		unitHours[p.Demand] += p.Quantity * p.hours
		carried[p.Demand] += p.Quantity
	}
	fastestHours := o.FastestHours(r.Case)
	return ofAllDemands(r.Case, func(rows *table.Builder[int]) {
		rows.Number(r.column("offered_{cargo}"), func(i int) float64 { return demands[i].Quantity }).
			Number(r.column("served_{cargo}"), served).
			Number(r.column("rejected_{cargo}"), func(i int) float64 { return demands[i].Quantity - served(i) }).
			Number(r.column("usd_per_{unit}"), func(i int) float64 { return demands[i].RateUSD }).
			Text("source", func(i int) string { return string(demands[i].Source) }).
			Number("mean_transit_days", func(i int) float64 { return days(unitHours[i] / table.Optional(carried[i])) }).
			Number("fastest_days", func(i int) float64 { return days(fastestHours[demands[i].Origin][demands[i].Destination]) }).
			Number("limit_days", r.limitDays)
		if r.Case.HasMustCarry() {
			rows.Flag("must_carry", func(i int) bool { return demands[i].MustCarry })
		}
	})
}

// traffic is a port's weekly calls, and its cargo per period.
type traffic struct {
	port, calls                      int
	exports, imports, transshipments float64
	// These are empty boxes.
	emptiesIn, emptiesOut, emptiesRelayed float64
}

func (t traffic) throughput() float64 {
	return t.exports + t.imports + 2*t.transshipments + t.emptiesIn + t.emptiesOut + 2*t.emptiesRelayed
}

func (r *Result) traffic() []traffic {
	ports := lists.Map(table.Indices(len(r.Case.Ports)), func(port int) traffic { return traffic{port: port} })
	for _, leg := range r.Legs() {
		ports[leg.From].calls++
	}
	for _, p := range r.paths() {
		demand := r.Case.Demands[p.Demand]
		ports[demand.Origin].exports += p.Quantity
		ports[demand.Destination].imports += p.Quantity
		for _, ride := range p.rides[1:] {
			ports[ride.From].transshipments += p.Quantity
		}
	}
	for _, p := range r.Outcome.Routing.EmptyPaths {
		rides := r.Outcome.AppendRides(nil, p)
		ports[rides[0].From].emptiesOut += p.Quantity
		ports[rides[len(rides)-1].To].emptiesIn += p.Quantity
		for _, ride := range rides[1:] {
			ports[ride.From].emptiesRelayed += p.Quantity
		}
	}
	return ports
}

// PortsTable has each port's traffic.
func (r *Result) PortsTable() table.Grid {
	ports := r.traffic()
	rows := table.Build("", ports).
		Text("port", func(t traffic) string { return r.PortName(t.port) }).
		Count("calls_per_week", func(t traffic) int { return t.calls }).
		Number(r.column("exports_{cargo}"), func(t traffic) float64 { return t.exports }).
		Number(r.column("imports_{cargo}"), func(t traffic) float64 { return t.imports }).
		Number(r.column("transshipped_{cargo}"), func(t traffic) float64 { return t.transshipments }).
		Number(r.column("throughput_{cargo}"), traffic.throughput)
	r.addBoxes(rows, ports)
	r.addPortLimits(rows)
	return rows.Grid
}

// TransitTable has a row and a column for each port that is called at, in the case's order.
func (r *Result) TransitTable() table.Grid {
	ports := lists.Map(r.Legs(), func(l Leg) int { return l.From })
	slices.Sort(ports)
	ports = slices.Compact(ports)
	hours := r.Outcome.FastestHours(r.Case)
	rows := table.Build("", ports).Text("origin", r.PortName)
	for _, destination := range ports {
		rows.Number(r.PortName(destination), func(origin int) float64 {
			if origin == destination {
				return math.NaN()
			}
			return days(hours[origin][destination])
		})
	}
	return rows.Grid
}
