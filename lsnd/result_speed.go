package lsnd

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/frame"
)

// SpeedCosts has what one service would cost at each speed open to its ships, with
// the fewest ships that sail it weekly, and says which speed it sails at. For a service
// with leg hours, the chosen row is its own timetable, at its mean speed.
//
// These are the ships' costs alone. What a speed wins or loses in cargo takes a Sweep.
func (r *Result) SpeedCosts(service string) dataframe.DataFrame {
	at := slices.IndexFunc(r.outcome.Services, func(s model.Service) bool { return s.Name == service })
	if at < 0 {
		return dataframe.DataFrame{Err: fmt.Errorf("the network has no service %q", service)}
	}
	s, own := r.outcome.Services[at], r.outcome.Sailings[at]
	sailings := sailingsAtOneSpeed(r.c.data, s, own.Knots)
	if len(s.LegHours) > 0 {
		// A mean of equal speeds can differ from them in its last digits.
		sailings = slices.DeleteFunc(sailings, func(other model.Sailing) bool { return math.Abs(other.Knots-own.Knots) < 1e-9 })
		sailings = append(sailings, own)
		slices.SortFunc(sailings, func(a, b model.Sailing) int { return cmp.Compare(a.Knots, b.Knots) })
	}
	return frame.From(table.Build("", sailings).
		Number("speed_knots", func(s model.Sailing) float64 { return s.Knots }).
		Count("ships", func(s model.Sailing) int { return s.Ships }).
		Number(r.c.column("ships_{money}"), func(s model.Sailing) float64 { return s.USD[model.ShipsLine] }).
		Number(r.c.column("fuel_{money}"), func(s model.Sailing) float64 { return s.USD[model.FuelLine] }).
		Number(r.c.column("total_{money}"), model.Sailing.CostUSD).
		Flag("chosen", func(s model.Sailing) bool { return s.Knots == own.Knots }).Grid)
}

// sailingsAtOneSpeed tries a service's calls at its own speed and at each of its
// class's, slowest first, and leaves out those that the case does not allow.
func sailingsAtOneSpeed(c *model.Case, s model.Service, ownKnots float64) (sailings []model.Sailing) {
	class, _ := c.ClassOf(s.Kind, s.Capacity) // the service has been priced
	speeds := []float64{ownKnots}
	for _, point := range class.Fuel {
		speeds = append(speeds, point.Knots)
	}
	for knots := class.MinKnots; 0 < knots && knots <= class.MaxKnots; knots += 0.5 {
		speeds = append(speeds, knots)
	}
	slices.Sort(speeds)
	s.Ships, s.LegHours = 0, nil
	for _, knots := range slices.Compact(speeds) {
		s.Knots = knots
		sailing, err := c.Price(&s)
		if err == nil {
			sailings = append(sailings, sailing)
		}
	}
	return sailings
}
