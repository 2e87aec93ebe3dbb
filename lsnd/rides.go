package lsnd

import (
	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

// Rides has a row for each ship that the cargo of Paths takes, in the order taken.
//
//   - path is the row of Paths, counting from 1.
//   - first_leg is the number in Legs of the leg on which the cargo leaves. It stays on
//     board for so many legs, and after the service's last leg comes its first.
//   - transit_days run from the departure to the arrival. The rest of a path's days are
//     spent between ships.
func (r *Result) Rides() dataframe.DataFrame {
	type row struct {
		evaluate.Ride
		path int
	}
	var rows []row
	for i, path := range r.outcome.Routing.Paths {
		for _, ride := range r.outcome.AppendRides(nil, path) {
			rows = append(rows, row{Ride: ride, path: i + 1})
		}
	}
	ports := r.c.data.Ports
	return frame.From(table.Build("", rows).
		Count("path", func(x row) int { return x.path }).
		Text("service", func(x row) string { return r.outcome.Services[x.Service].Name }).
		Text("from", func(x row) string { return ports[x.From].Name }).
		Text("to", func(x row) string { return ports[x.To].Name }).
		Count("first_leg", func(x row) int { return x.Legs[0].Call + 1 }).
		Count("legs", func(x row) int { return len(x.Legs) }).
		Number("transit_days", func(x row) float64 { return days(r.hoursOnBoard(x.Ride)) }).Grid)
}

func (r *Result) hoursOnBoard(ride evaluate.Ride) (hours float64) {
	for i, l := range ride.Legs {
		leg := r.sailed(l)
		hours += leg.Hours
		if i > 0 {
			hours += leg.DepartureHour - leg.ArrivalHour
		}
	}
	return hours
}
