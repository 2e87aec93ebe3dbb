package lsnd

import (
	"io"
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/view/frame"
)

func withPair[T any](b *table.Builder[T], c *model.Case, demand func(T) int) *table.Builder[T] {
	return b.Text("origin", func(row T) string { return c.Ports[c.Demands[demand(row)].Origin].Name }).
		Text("destination", func(row T) string { return c.Ports[c.Demands[demand(row)].Destination].Name })
}

// days converts hours. An endless time is no value.
func days(hours float64) float64 {
	if math.IsInf(hours, 1) {
		return math.NaN()
	}
	return hours / model.HoursPerDay
}

// limitDays is a demand's limit with the margin, or no value if none is in force.
func (r *Result) limitDays(demand int) float64 {
	return days(r.c.data.LimitHours(r.c.data.Demands[demand]))
}

// Paths has a row for each way that cargo travels. Its transit_days run from the first
// ship's departure to the last ship's arrival. Its limit_days include the margin, and
// are empty where no limit is in force.
//
// Unless time has a value, cargo may take any of several equally cheap paths, so its
// transit days are not minimised. TransitDays has the fastest.
func (r *Result) Paths() dataframe.DataFrame {
	c, o := r.c.data, r.outcome
	paths := o.Routing.Paths
	rows := withPair(table.Build("", table.Indices(len(paths))), c, func(i int) int { return paths[i].Demand })
	return frame.From(rows.
		Number(r.c.column("{cargo}"), func(i int) float64 { return paths[i].Quantity }).
		Count("transshipments", func(i int) int { return len(o.AppendRides(nil, paths[i])) - 1 }).
		Number("transit_days", func(i int) float64 { return days(o.PathHours[i]) }).
		Text("path", func(i int) string { return r.pathText(paths[i]) }).
		Number("limit_days", func(i int) float64 { return r.limitDays(paths[i].Demand) }).Grid)
}

// pathText is as in "Busan [AE2] Rotterdam [F3] Aarhus".
func (r *Result) pathText(path flow.Path) string {
	c, o := r.c.data, r.outcome
	parts := []string{c.Ports[c.Demands[path.Demand].Origin].Name}
	for _, ride := range o.AppendRides(nil, path) {
		parts = append(parts, "["+o.Services[ride.Service].Name+"]", c.Ports[ride.To].Name)
	}
	return strings.Join(parts, " ")
}

// Demand has the cargo served and rejected for each pair of ports. Its
// mean_transit_days are over the pair's Paths, and its limit_days are as there. Its
// fastest_days are those of TransitDays: a pair whose fastest is over its limit is
// rejected for time, and not for want of room. Where cargo must be carried, must_carry follows.
func (r *Result) Demand() dataframe.DataFrame {
	c := r.c.data
	served := func(i int) float64 { return min(r.outcome.Routing.Carried[i], c.Demands[i].Quantity) }
	meanHours, fastestHours := r.meanHoursByDemand(), r.outcome.FastestHours(c)
	grid := withPair(table.Build("", table.Indices(len(c.Demands))), c, func(i int) int { return i }).
		Number(r.c.column("offered_{cargo}"), func(i int) float64 { return c.Demands[i].Quantity }).
		Number(r.c.column("served_{cargo}"), served).
		Number(r.c.column("rejected_{cargo}"), func(i int) float64 { return c.Demands[i].Quantity - served(i) }).
		Number(r.c.column("usd_per_{unit}"), func(i int) float64 { return c.Demands[i].RateUSD }).
		Text("source", func(i int) string { return string(c.Demands[i].Source) }).
		Number("mean_transit_days", func(i int) float64 { return days(meanHours[i]) }).
		Number("fastest_days", func(i int) float64 { return days(fastestHours[c.Demands[i].Origin][c.Demands[i].Destination]) }).
		Number("limit_days", r.limitDays)
	if c.HasMustCarry() {
		grid.Flag("must_carry", func(i int) bool { return c.Demands[i].MustCarry })
	}
	return frame.From(grid.Grid)
}

// meanHoursByDemand is NaN for a demand of which nothing is carried.
func (r *Result) meanHoursByDemand() []float64 {
	demands := len(r.c.data.Demands)
	hours, carried := make([]float64, demands), make([]float64, demands)
	for i, path := range r.outcome.Routing.Paths {
		hours[path.Demand] += path.Quantity * r.outcome.PathHours[i]
		carried[path.Demand] += path.Quantity
	}
	for demand := range hours {
		hours[demand] /= table.Optional(carried[demand])
	}
	return hours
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
// solver to check. Its minimum is minus the profit. It fails, and writes nothing, if
// the case has limits in force or a value of time.
//
// Must-carry cargo has a premium in the program, which a constant takes back for all that the
// result carries. So the minimum is minus the profit there too.
func (r *Result) WriteMPS(w io.Writer) error { return r.outcome.WriteMPS(w, r.c.data) }
