package facts

import (
	"cmp"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// This file has the tables of a result's ships: how they sail, and what they burn and cost.

func (r *Result) byService() *table.Builder[Service] {
	return table.Build("", r.Services).Text("service", func(s Service) string { return s.Name })
}

// ServicesTable has a row for each service.
func (r *Result) ServicesTable() table.Grid {
	rows := r.byService().
		Text("kind", func(s Service) string { return s.Kind.String() }).
		Number(r.column("capacity_{unit}"), func(s Service) float64 { return s.Capacity }).
		Count("ships", func(s Service) int { return s.Sailing.Ships }).
		Number("speed_knots", func(s Service) float64 { return s.Sailing.Knots }).
		Number("round_trip_nm", func(s Service) float64 { return s.Sailing.NM }).
		Number("peak_utilisation", Service.peakUtilisation).
		Number(r.column("cost_{money}"), Service.CostUSD).
		Text("calls", func(s Service) string { return s.CallsText })
	r.addETS(rows)
	if slices.ContainsFunc(r.Services, func(s Service) bool { return s.Class.Source == model.Assumed }) {
		rows.Text("ship_source", func(s Service) string { return string(s.Class.Source) })
	}
	casefile.AddSlots(rows, func(s Service) *model.Service { return s.Service })
	return rows.Grid
}

// EmissionsTable has each service's fuel and CO2.
func (r *Result) EmissionsTable() table.Grid {
	co2Tons := func(s Service) float64 { return s.Sailing.Fuel.CO2Tons(model.Everywhere) }
	rows := r.byService().
		Number(r.column("fuel_tons{per}"), func(s Service) float64 { return s.Sailing.Fuel.Tons() }).
		Number(r.column("fuel_{money}"), func(s Service) float64 { return s.Sailing.OilUSD() }).
		Number(r.column("co2_tons{per}"), co2Tons).
		Number(r.column("co2_grams_per_{unit}_nm"), func(s Service) float64 {
			work := 0.0
			for _, leg := range s.Legs {
				work += leg.Laden() * leg.Way.NM
			}
			return 1e6 * co2Tons(s) / table.Optional(work)
		})
	r.addETS(rows)
	r.addIntensity(rows)
	return rows.Grid
}

// addIntensity adds the IMO's rating, if any ship has a deadweight.
func (r *Result) addIntensity(rows *table.Builder[Service]) {
	if !slices.ContainsFunc(r.Services, func(s Service) bool { return s.Class.DeadweightTons > 0 }) {
		return
	}
	intensity := func(s Service) model.Intensity { return r.Case.IntensityOf(s.Class, s.Sailing) }
	rows.Number("cii_grams_per_dwt_nm", func(s Service) float64 { return table.Optional(intensity(s).Attained) })
	rows.Number("required_cii_grams_per_dwt_nm", func(s Service) float64 { return table.Optional(intensity(s).Required) })
	rows.Text("cii_rating", func(s Service) string { return intensity(s).Rating })
}

// LegsTable has a row for each leg.
func (r *Result) LegsTable() table.Grid {
	rows := table.Build("", r.Legs()).
		Text("service", func(l Leg) string { return l.Service.Name }).
		Count("leg", func(l Leg) int { return l.Number }).
		Text("from", func(l Leg) string { return r.PortName(l.From) }).
		Text("to", func(l Leg) string { return r.PortName(l.To) }).
		Number("nm", func(l Leg) float64 { return l.Way.NM }).
		Text("canals", func(l Leg) string { return l.Way.Canals.String() }).
		Number(r.column("load_{cargo}"), func(l Leg) float64 { return l.Load }).
		Number(r.column("capacity_{cargo}"), func(l Leg) float64 { return l.Capacity }).
		Number("utilisation", Leg.Utilisation).
		Number(r.column("shadow_price_usd_per_{unit}"), func(l Leg) float64 { return l.PriceUSD }).
		Number("hours", func(l Leg) float64 { return l.Hours }).
		Number("speed_knots", func(l Leg) float64 { return l.Knots }).
		Number(r.column("fuel_tons{per}"), func(l Leg) float64 { return l.Fuel.Tons() }).
		Number(r.column("co2_tons{per}"), func(l Leg) float64 { return l.Fuel.CO2Tons(model.Everywhere) })
	if r.Case.Params.LowSulphurUSDPerTon > 0 {
		rows.Number("sulphur_zone_nm", func(l Leg) float64 { return l.Way.SulphurNM })
	}
	if r.BalancesBoxes() {
		rows.Number(r.column("laden_{cargo}"), Leg.Laden)
		rows.Number(r.column("empty_{cargo}"), func(l Leg) float64 { return l.Empty })
	}
	return rows.Grid
}

// Timetable has a row for each leg, with the call that it leaves.
func (r *Result) Timetable() table.Grid {
	voyageDay := func(l Leg, hour float64) int { return calendarDay(hour) - calendarDay(l.Service.Legs[0].ArrivalHour) }
	rows := table.Build("", r.Legs()).
		Text("service", func(l Leg) string { return l.Service.Name }).
		Text("port", func(l Leg) string { return r.PortName(l.From) }).
		Count("arrival_day", func(l Leg) int { return voyageDay(l, l.ArrivalHour) }).
		Text("arrival_utc", func(l Leg) string { return WeekdayAndTime(l.ArrivalHour) }).
		Count("departure_day", func(l Leg) int { return voyageDay(l, l.DepartureHour) }).
		Text("departure_utc", func(l Leg) string { return WeekdayAndTime(l.DepartureHour) }).
		Text("next_port", func(l Leg) string { return r.PortName(l.To) }).
		Number("speed_knots", func(l Leg) float64 { return l.Knots }).
		Number("leg_hours", func(l Leg) float64 { return l.Hours }).
		Number("arrival_hour", func(l Leg) float64 { return l.ArrivalHour }).
		Number("departure_hour", func(l Leg) float64 { return l.DepartureHour })
	if slices.ContainsFunc(r.Services, func(s Service) bool { return len(s.CallHours) > 0 }) {
		rows.Number("call_hours", func(l Leg) float64 { return l.CallHours })
	}
	return rows.Grid
}

// wholeMinutes is what both the day and the time are read from, so that they agree
// just before midnight.
func wholeMinutes(hours float64) int { return int(math.Round(60 * hours)) }

func calendarDay(hour float64) int { return wholeMinutes(hour) / (60 * model.HoursPerDay) }

// TimeOfWeek is the time since the last Monday 00:00, for an hour that counts from some Monday.
func TimeOfWeek(hour float64) time.Duration {
	return time.Duration(wholeMinutes(hour)%(60*model.HoursPerWeek)) * time.Minute
}

// WeekdayAndTime writes such an hour as in "Tue 14:30".
func WeekdayAndTime(hour float64) string {
	monday := time.Date(2001, time.January, 1, 0, 0, 0, 0, time.UTC)
	return monday.Add(TimeOfWeek(hour)).Format("Mon 15:04")
}

// AtEachSpeed tries a service's calls at its own speed and at each of its class's, slowest
// first, and leaves out those that the case does not allow. A service with leg hours is among
// them as it sails, at its mean speed.
func (r *Result) AtEachSpeed(s Service) (sailings []model.Sailing) {
	speeds := append(lists.Map(s.Class.Fuel, func(p model.FuelPoint) float64 { return p.Knots }), s.Sailing.Knots)
	for knots := s.Class.MinKnots; 0 < knots && knots <= s.Class.MaxKnots; knots += 0.5 {
		speeds = append(speeds, knots)
	}
	slices.Sort(speeds)
	if s.IsPartners() {
		return []model.Sailing{s.Sailing}
	}
	for _, knots := range slices.Compact(speeds) {
		steady := model.Service{Kind: s.Kind, Capacity: s.Capacity, Calls: s.Calls, CallHours: s.CallHours, Knots: knots}
		if sailing, err := r.Case.Price(&steady); err == nil {
			sailings = append(sailings, sailing)
		}
	}
	if len(s.LegHours) > 0 {
		// A mean of equal speeds can differ from them in its last digits.
		sailings = slices.DeleteFunc(sailings, func(other model.Sailing) bool { return math.Abs(other.Knots-s.Sailing.Knots) < 1e-9 })
		sailings = append(sailings, s.Sailing)
		slices.SortFunc(sailings, func(a, b model.Sailing) int { return cmp.Compare(a.Knots, b.Knots) })
	}
	return sailings
}

// SpeedsTable has a row for each of AtEachSpeed.
func (r *Result) SpeedsTable(service string) (table.Grid, error) {
	own, err := r.Service(service)
	if err != nil {
		return table.Grid{}, err
	}
	return table.Build("", r.AtEachSpeed(own)).
		Number("speed_knots", func(s model.Sailing) float64 { return s.Knots }).
		Count("ships", func(s model.Sailing) int { return s.Ships }).
		Number(r.column("ships_{money}"), func(s model.Sailing) float64 { return s.USD[model.ShipsLine] }).
		Number(r.column("fuel_{money}"), model.Sailing.OilUSD).
		Number(r.column("total_{money}"), model.Sailing.CostUSD).
		Flag("chosen", func(s model.Sailing) bool { return s.Knots == own.Sailing.Knots }).Grid, nil
}
