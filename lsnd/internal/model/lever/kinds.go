package lever

import "linerlab/lsnd/internal/model"

const (
	mostFactor = 1000
	mostUSD    = 1e9
)

func sets(field func(*model.Params) *float64) func(*draft, setting) error {
	return func(c *draft, s setting) error {
		*field(&c.Params) = s.number
		return nil
	}
}

// All lists the levers.
var All = []Kind{
	{Name: "oil", Unit: "USD per ton", Meaning: "oil price", most: mostUSD, apply: sets(func(p *model.Params) *float64 { return &p.OilUSDPerTon })},
	{Name: "speed", Unit: "knots", Meaning: "fixed speed of main services", most: 100, positive: true, last: true, apply: fixSpeed},
	{Name: "max_speed", Unit: "knots", Meaning: "highest speed of main services", most: 100, positive: true, last: true, apply: limitSpeed},
	{Name: "fuel", Unit: "table or cubic", Meaning: "fuel curve of main ships", words: []string{"table", "cubic"}, apply: setFuelCurve},
	{Name: "demand", Suffix: "[.TRADE]", Unit: "factor", Meaning: "demand; TRADE is westbound, eastbound, from.PLACE or to.PLACE", Effect: OnCargo, most: mostFactor, scaling: true,
		apply: scalesTrade(func(d *model.Demand) *float64 { return &d.Quantity })},
	{Name: "rates", Suffix: "[.TRADE]", Unit: "factor", Meaning: "freight rates; PLACE is a region, a country or a port", Effect: OnCargo, most: mostFactor, scaling: true,
		apply: scalesTrade(func(d *model.Demand) *float64 { return &d.RateUSD })},
	{Name: "must_carry", Unit: "all or none", Meaning: "cargo that must be carried; with all, a design carries it at least cost", Effect: OnCargo,
		words: []string{"all", "none"}, apply: setMustCarry},
	{Name: "westbound_ratio", Unit: "ratio", Meaning: "assumed westbound demand over eastbound", Effect: OnCargo, most: mostFactor, positive: true, apply: setWestboundRatio},
	{Name: "fleet", Unit: "factor", Meaning: "size of the fleet; scales what is available of each limited class", Effect: OnFleet, most: mostFactor, scaling: true, apply: scaleFleet},
	{Name: "available", Suffix: ".CLASS", Unit: "count", Meaning: "what is available of one class", Effect: OnFleet, most: mostAvailable, apply: setAvailable},
	{Name: "ship_cost", Unit: "factor", Meaning: "capital and operating costs, or charter rates", most: mostFactor, scaling: true, apply: scaleShipCosts},
	{Name: "port_time", Unit: "factor", Meaning: "time of a port call", most: 20, scaling: true, apply: scalePortTime},
	{Name: "handling", Unit: "factor", Meaning: "handling and transshipment costs", Effect: OnCargo, most: mostFactor, scaling: true, apply: scaleHandling},
	{Name: "carbon", Unit: "USD per ton of CO2", Meaning: "carbon price", most: mostUSD, apply: sets(func(p *model.Params) *float64 { return &p.CarbonUSDPerTon })},
	{Name: "suez_toll", Unit: "USD per passage", Meaning: "Suez toll for any ship", most: mostUSD, apply: addSuezToll},
	{Name: "suez_toll_per_teu", Unit: "USD per TEU of capacity", Meaning: "Suez toll by ship size; adds to suez_toll", most: 1e5, apply: addSuezTollPerTEU},
	{Name: "suez", Unit: "open or closed", Meaning: "Suez Canal", words: []string{"open", "closed"}, apply: opensCanal(model.Suez)},
	{Name: "panama", Unit: "open or closed", Meaning: "Panama Canal", words: []string{"open", "closed"}, apply: opensCanal(model.Panama)},
	{Name: "closed_port", Unit: "a port, or none", Meaning: "port that every service skips", Effect: OnCargo, words: []string{""}, scaling: true, apply: closePort},
	{Name: "transit", Unit: "off, limits or timetable", Meaning: "rules on transit time; whether limits apply, and whether cargo waits for its next ship", Effect: OnClock,
		words: model.TransitNames, apply: setTransit},
	{Name: "max_transit_days", Unit: "days", Meaning: "one limit on transit time for all pairs", Effect: OnClock, most: mostDays, positive: true, apply: limitAllPairs},
	{Name: "transit_margin", Unit: "days", Meaning: "margin on the transit limits; added to each, and may be negative", Effect: OnClock, most: mostDays, signed: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.MarginDays })},
	{Name: "transshipment_hours", Unit: "hours", Meaning: "transshipment time; from one ship's arrival to the next one's departure", Effect: OnClock, most: model.MaxHours,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.TransshipmentHours })},
	{Name: "time_value", Unit: "USD per TEU or FFE and day", Meaning: "value of the cargo's time; a cost for each day in transit", Effect: OnClock, most: 1e6,
		apply: sets(func(p *model.Params) *float64 { return &p.Clock.ValueUSDPerDay })},
	{Name: "ets", Unit: "USD per ton of CO2", Meaning: "price in the EU's emissions trading; adds to carbon on the tons that it charges", most: mostUSD, apply: setETS},
	{Name: "cluster_min", Unit: "factor", Meaning: "clustering: m, below which no port is central", Effect: OnClustering, most: mostFactor,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MinFactor })},
	{Name: "cluster_max", Unit: "factor", Meaning: "clustering: M, above which every port is central", Effect: OnClustering, most: mostFactor, positive: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MaxFactor })},
	{Name: "cluster_nm", Unit: "nm", Meaning: "clustering: greatest distance to the central port", Effect: OnClustering, most: 1e5, positive: true,
		apply: sets(func(p *model.Params) *float64 { return &p.Clustering.MaxNM })},
}

func scaleShipCosts(c *draft, s setting) error {
	for i := range c.Classes {
		c.Classes[i].CapitalUSD *= s.number
		c.Classes[i].OperatingUSD *= s.number
	}
	return nil
}

func scalePortTime(c *draft, s setting) error {
	c.Params.Main.CallHours *= s.number
	c.Params.Feeder.CallHours *= s.number
	return nil
}

func scaleHandling(c *draft, s setting) error {
	c.Params.Main.MoveUSD *= s.number
	c.Params.Feeder.MoveUSD *= s.number
	for i := range c.Ports {
		c.Ports[i].HandlingUSD *= s.number
		c.Ports[i].TransshipmentUSD *= s.number
	}
	return nil
}
