package lsnd

import (
	"io"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/evaluate"
	"linerlab/lsnd/internal/flow"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

// connectionHours is the mean wait for a weekly departure. The model has no timetable.
const connectionHours = model.HoursPerWeek / 2

func withPair[T any](b *table.Builder[T], c *model.Case, demand func(T) int) *table.Builder[T] {
	return b.Text("origin", func(row T) string { return c.Ports[c.Demands[demand(row)].Origin].Name }).
		Text("destination", func(row T) string { return c.Ports[c.Demands[demand(row)].Destination].Name })
}

// Paths has a row for each way that cargo travels. Transit days count the time at
// sea, the calls on the way, and half a week for each transshipment.
func (r *Result) Paths() dataframe.DataFrame {
	c, o, ways := r.c.data, r.outcome, r.ways()
	return frame.From(withPair(table.Build("", o.Routing.Paths), c, func(p flow.Path) int { return p.Demand }).
		Number(r.c.column("{cargo}"), func(p flow.Path) float64 { return p.Quantity }).
		Count("transshipments", func(p flow.Path) int { return len(o.AppendRides(nil, p)) - 1 }).
		Number("transit_days", func(p flow.Path) float64 {
			hours := -float64(connectionHours)
			for _, ride := range o.AppendRides(nil, p) {
				hours += connectionHours + float64(len(ride.Legs)-1)*c.Terms(o.Services[ride.Service].Kind).CallHours
				for _, leg := range ride.Legs {
					hours += ways[leg.Service][leg.Call].NM / o.Sailings[leg.Service].Knots
				}
			}
			return hours / 24
		}).
		Text("path", func(p flow.Path) string {
			parts := []string{c.Ports[c.Demands[p.Demand].Origin].Name}
			for _, ride := range o.AppendRides(nil, p) {
				parts = append(parts, "["+o.Services[ride.Service].Name+"]", c.Ports[ride.To].Name)
			}
			return strings.Join(parts, " ")
		}).Grid)
}

// Demand has the cargo served and rejected for each pair of ports.
func (r *Result) Demand() dataframe.DataFrame {
	c := r.c.data
	served := func(i int) float64 { return min(r.outcome.Routing.Carried[i], c.Demands[i].Quantity) }
	return frame.From(withPair(table.Build("", table.Indices(len(c.Demands))), c, func(i int) int { return i }).
		Number(r.c.column("offered_{cargo}"), func(i int) float64 { return c.Demands[i].Quantity }).
		Number(r.c.column("served_{cargo}"), served).
		Number(r.c.column("rejected_{cargo}"), func(i int) float64 { return c.Demands[i].Quantity - served(i) }).
		Number(r.c.column("usd_per_{unit}"), func(i int) float64 { return c.Demands[i].RateUSD }).
		Text("source", func(i int) string { return string(c.Demands[i].Source) }).Grid)
}

// Ports has each port's weekly calls and its cargo. Throughput counts each
// transshipped unit twice, as ports do.
func (r *Result) Ports() dataframe.DataFrame {
	c, o := r.c.data, r.outcome
	type traffic struct {
		name                             string
		calls                            int
		exports, imports, transshipments float64
	}
	ports := make([]traffic, len(c.Ports))
	for i, port := range c.Ports {
		ports[i].name = port.Name
	}
	for _, s := range o.Services {
		for _, call := range s.Calls {
			ports[call.Port].calls++
		}
	}
	for _, path := range o.Routing.Paths {
		ports[c.Demands[path.Demand].Origin].exports += path.Quantity
		ports[c.Demands[path.Demand].Destination].imports += path.Quantity
		for _, ride := range o.AppendRides(nil, path)[1:] {
			ports[ride.From].transshipments += path.Quantity
		}
	}
	return frame.From(table.Build("", ports).
		Text("port", func(t traffic) string { return t.name }).
		Count("calls_per_week", func(t traffic) int { return t.calls }).
		Number(r.c.column("exports_{cargo}"), func(t traffic) float64 { return t.exports }).
		Number(r.c.column("imports_{cargo}"), func(t traffic) float64 { return t.imports }).
		Number(r.c.column("transshipped_{cargo}"), func(t traffic) float64 { return t.transshipments }).
		Number(r.c.column("throughput_{cargo}"), func(t traffic) float64 { return t.exports + t.imports + 2*t.transshipments }).Grid)
}

// WriteMPS writes the cargo routing as a linear program in free MPS format, for any
// solver to check. Its minimum is minus the profit.
func (r *Result) WriteMPS(w io.Writer) error {
	c, o := r.c.data, r.outcome
	fixedUSD := o.Sailing.CostUSD() + c.Params.RejectionUSD*c.TotalDemand()
	return flow.WriteMPS(w, len(c.Ports), evaluate.FlowDemands(c), evaluate.FlowServices(c, o.Services), fixedUSD)
}
