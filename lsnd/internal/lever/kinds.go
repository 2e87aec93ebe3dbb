package lever

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

const (
	mostFactor = 1000
	mostUSD    = 1e9
	// slowestCubicKnots is where the cubic law starts.
	slowestCubicKnots = 10
)

func sets(field func(*model.Params) *float64) func(*model.Case, setting) error {
	return func(c *model.Case, s setting) error {
		*field(&c.Params) = s.number
		return nil
	}
}

// All lists the levers.
var All = []Kind{
	{Name: "oil", Unit: "USD per ton", Meaning: "oil price", most: mostUSD, apply: sets(func(p *model.Params) *float64 { return &p.OilUSDPerTon })},
	{Name: "speed", Unit: "knots", Meaning: "fixed speed of main services", most: 100, positive: true, apply: fixSpeed},
	{Name: "max_speed", Unit: "knots", Meaning: "highest speed of main services", most: 100, positive: true, apply: limitSpeed},
	{Name: "fuel", Unit: "table or cubic", Meaning: "fuel curve of main ships", words: []string{"table", "cubic"}, apply: setFuelCurve},
	{Name: "demand", Suffix: "[.TRADE]", Unit: "factor", Meaning: "demand; TRADE is westbound, eastbound, from.PLACE or to.PLACE", Effect: OnCargo, most: mostFactor, scaling: true,
		apply: scalesTrade(func(d *model.Demand) *float64 { return &d.Quantity })},
	{Name: "rates", Suffix: "[.TRADE]", Unit: "factor", Meaning: "freight rates; PLACE is a region, a country or a port", Effect: OnCargo, most: mostFactor, scaling: true,
		apply: scalesTrade(func(d *model.Demand) *float64 { return &d.RateUSD })},
	{Name: "westbound_ratio", Unit: "ratio", Meaning: "assumed westbound demand over eastbound", Effect: OnCargo, most: mostFactor, positive: true, apply: setWestboundRatio},
	{Name: "fleet", Unit: "factor", Meaning: "what is available of each limited class", Effect: OnFleet, most: mostFactor, scaling: true, apply: scaleFleet},
	{Name: "available", Suffix: ".CLASS", Unit: "count", Meaning: "what is available of one class", Effect: OnFleet, most: 1e6, apply: setAvailable},
	{Name: "ship_cost", Unit: "factor", Meaning: "capital and operating costs, or charter rates", most: mostFactor, scaling: true, apply: scaleShipCosts},
	{Name: "port_time", Unit: "factor", Meaning: "time of a port call", most: 20, scaling: true, apply: scalePortTime},
	{Name: "handling", Unit: "factor", Meaning: "handling and transshipment costs", Effect: OnCargo, most: mostFactor, scaling: true, apply: scaleHandling},
	{Name: "carbon", Unit: "USD per ton of CO2", Meaning: "carbon price", most: mostUSD, apply: sets(func(p *model.Params) *float64 { return &p.CarbonUSDPerTon })},
	{Name: "suez_toll", Unit: "USD per passage", Meaning: "Suez toll for any ship", most: mostUSD, apply: setSuezToll},
	{Name: "suez_toll_per_teu", Unit: "USD per TEU of capacity", Meaning: "Suez toll by ship size", most: 1e5, apply: setSuezToll},
	{Name: "suez", Unit: "open or closed", Meaning: "Suez Canal", words: []string{"open", "closed"}, apply: opensCanal(model.Suez)},
	{Name: "panama", Unit: "open or closed", Meaning: "Panama Canal", words: []string{"open", "closed"}, apply: opensCanal(model.Panama)},
	{Name: "closed_port", Unit: "a port, or none", Meaning: "port that every service skips", Effect: OnCargo, words: []string{""}, scaling: true, apply: closePort},
	{Name: "transit", Unit: "off, limits or timetable", Meaning: "whether limits on transit time apply, and whether cargo waits for its next ship", Effect: OnClock,
		words: model.TransitNames, apply: setTransit},
	{Name: "max_transit_days", Unit: "days", Meaning: "one limit on transit time for all pairs", Effect: OnClock, most: mostDays, positive: true, apply: limitAllPairs},
	{Name: "transit_margin", Unit: "days", Meaning: "added to every limit; may be negative", Effect: OnClock, most: mostDays, signed: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.MarginDays })},
	{Name: "transshipment_hours", Unit: "hours", Meaning: "time from one ship's arrival to the next one's departure", Effect: OnClock, most: model.MaxHours,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.TransshipmentHours })},
	{Name: "time_value", Unit: "USD per TEU or FFE and day", Meaning: "cost of the cargo's time in transit", Effect: OnClock, most: 1e6,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.ValueUSDPerDay })},
	{Name: "cluster_min", Unit: "factor", Meaning: "clustering: m, below which no port is central", Effect: OnClustering, most: mostFactor,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MinFactor })},
	{Name: "cluster_max", Unit: "factor", Meaning: "clustering: M, above which every port is central", Effect: OnClustering, most: mostFactor, positive: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MaxFactor })},
	{Name: "cluster_nm", Unit: "nm", Meaning: "clustering: greatest distance to the central port", Effect: OnClustering, most: 1e5, positive: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MaxNM })},
}

// mainSpeeds gives the range of main ships' speeds, and whether any has this one.
func mainSpeeds(c *model.Case, knots float64) (slowest, fastest float64, open bool) {
	slowest = math.Inf(1)
	for _, class := range c.Classes {
		if class.Kind != model.Main || class.Available == 0 {
			continue
		}
		if c.Rules == model.LinerlibRules {
			slowest, fastest = min(slowest, class.MinKnots), max(fastest, class.MaxKnots)
			open = open || (class.MinKnots <= knots && knots <= class.MaxKnots)
		}
		for _, point := range class.Fuel {
			slowest, fastest, open = min(slowest, point.Knots), max(fastest, point.Knots), open || point.Knots == knots
		}
	}
	return slowest, fastest, open
}

func fixSpeed(c *model.Case, s setting) error {
	if slowest, fastest, open := mainSpeeds(c, s.number); !open && c.Rules == model.PaperRules {
		return fmt.Errorf("%g kn is not in the fuel table, which runs from %g to %g kn; fuel=cubic adds slower speeds", s.number, slowest, fastest)
	} else if !open {
		return fmt.Errorf("no ship sails at %g kn; the fleet's range is %g to %g kn", s.number, slowest, fastest)
	}
	c.Params.FixedKnots = s.number
	return nil
}

func limitSpeed(c *model.Case, s setting) error {
	if slowest, _, _ := mainSpeeds(c, 0); s.number < slowest {
		return fmt.Errorf("no main ship sails as slowly as %g kn; the slowest is %g kn", s.number, slowest)
	}
	c.Params.MaxKnots = s.number
	return nil
}

// setFuelCurve makes fuel per day cubic in speed, so per mile it is quadratic.
func setFuelCurve(c *model.Case, s setting) error {
	if c.Rules == model.LinerlibRules && s.word == "table" {
		return errors.New("LINERLIB's rules have only the cubic law")
	}
	for i, class := range c.Classes {
		if s.word == "table" || class.Kind != model.Main || class.Fuel == nil {
			continue
		}
		design, fuel := class.Fuel[len(class.Fuel)/2], []model.FuelPoint(nil)
		for knots := min(slowestCubicKnots, math.Floor(class.Fuel[0].Knots)); knots <= class.Fuel[len(class.Fuel)-1].Knots; knots += 0.5 {
			fuel = append(fuel, model.FuelPoint{Knots: knots, USDPerNM: design.USDPerNM * (knots / design.Knots) * (knots / design.Knots)})
		}
		c.Classes[i].Fuel = fuel
	}
	return nil
}

func setWestboundRatio(c *model.Case, s setting) error {
	if c.Params.WestboundRatio == 0 {
		return errors.New("its westbound demand is not an assumed ratio; scale it with demand.westbound")
	}
	for i, d := range c.Demands {
		if d.Source == model.Assumed && c.Westbound(d.Origin, d.Destination) {
			c.Demands[i].Quantity *= s.number / c.Params.WestboundRatio
		}
	}
	c.Params.WestboundRatio = s.number
	return nil
}

func scaleFleet(c *model.Case, s setting) error {
	err := errors.New("none of its classes is limited; set available.CLASS")
	for i, class := range c.Classes {
		if class.Available != model.Unlimited {
			c.Classes[i].Available, err = int(min(math.Round(float64(class.Available)*s.number), 1e6)), nil
		}
	}
	return err
}

func setAvailable(c *model.Case, s setting) error {
	if s.number != math.Trunc(s.number) {
		return fmt.Errorf("%g is not a whole number", s.number)
	}
	var names []string
	for i, class := range c.Classes {
		if names = append(names, class.Name); table.Fold(class.Name) == table.Fold(s.part) {
			c.Classes[i].Available = int(s.number)
			return nil
		}
	}
	return fmt.Errorf("it has no class %s; the nearest name is %s", table.Quote(s.part), table.Nearest(s.part, names))
}

func scaleShipCosts(c *model.Case, s setting) error {
	for i := range c.Classes {
		c.Classes[i].CapitalUSD *= s.number
		c.Classes[i].OperatingUSD *= s.number
	}
	return nil
}

func scalePortTime(c *model.Case, s setting) error {
	c.Params.Main.CallHours *= s.number
	c.Params.Feeder.CallHours *= s.number
	return nil
}

func scaleHandling(c *model.Case, s setting) error {
	c.Params.Main.MoveUSD *= s.number
	c.Params.Feeder.MoveUSD *= s.number
	for i := range c.Ports {
		c.Ports[i].HandlingUSD *= s.number
		c.Ports[i].TransshipmentUSD *= s.number
	}
	return nil
}

func needsCanal(c *model.Case, canal model.Canals) error {
	for _, ways := range c.Ways {
		if slices.ContainsFunc(ways, func(w model.Way) bool { return w.Canals&canal != 0 }) {
			return nil
		}
	}
	return fmt.Errorf("no way between its ports is known to pass %s", canal)
}

func setSuezToll(c *model.Case, s setting) error {
	for i, class := range c.Classes {
		if c.Classes[i].SuezUSD = s.number; s.kind.Name == "suez_toll_per_teu" {
			c.Classes[i].SuezUSD *= class.Capacity * c.Rules.TEUPerUnit()
		}
	}
	return needsCanal(c, model.Suez)
}

func opensCanal(canal model.Canals) func(*model.Case, setting) error {
	return func(c *model.Case, s setting) error {
		if c.Params.ClosedCanals &^= canal; s.word == "closed" {
			c.Params.ClosedCanals |= canal
		}
		return needsCanal(c, canal)
	}
}

func closePort(c *model.Case, s setting) error {
	ports := casefile.NewPortIndex(c.Ports)
	if port, known := ports.Find(s.word); known {
		c.Ports[port].Closed = true
	} else if s.word != "none" {
		cause, fix := ports.Unknown(s.word)
		return errors.New(cause + "; " + fix)
	}
	return nil
}
