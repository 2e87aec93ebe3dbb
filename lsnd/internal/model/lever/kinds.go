package lever

import (
	"slices"

	"linerlab/lsnd/internal/model"
)

const (
	mostFactor = 1000
	mostUSD    = 1e9
	mostDays   = 10_000
	mostTEU    = 1e6
)

// All lists the levers. A row without a meaning is a parameter's lever, and takes the rest
// from model.Parameters. It needs a row here only for its place in the list, or to do more
// than set the parameter.
var All = withParameters(slices.Concat(
	[]Kind{
		{Name: "oil"},
		{Name: "speed", positive: true, turn: last, apply: fixSpeed},
		{Name: "max_speed", positive: true, isCeiling: true, turn: last, apply: limitSpeed},
		{Name: "fuel", Title: "Fuel curve", Unit: "table or cubic", Meaning: "fuel curve of main ships", words: []string{"table", "cubic"}, apply: setFuelCurve},
		{Name: "demand", Suffix: "[.TRADE]", Title: "Demand", Unit: "factor", Meaning: "demand; TRADE is westbound, eastbound, from.PLACE or to.PLACE",
			most: mostFactor, scaling: true, apply: scalesTrade(func(d *model.Demand) *float64 { return &d.Quantity })},
		{Name: "rates", Suffix: "[.TRADE]", Title: "Rates", Unit: "factor", Meaning: "freight rates; PLACE is a region, a country or a port",
			most: mostFactor, scaling: true, apply: scalesTrade(func(d *model.Demand) *float64 { return &d.RateUSD })},
		{Name: "must_carry", Unit: "all or none", Meaning: "cargo that must be carried; with all, a design carries it at least cost",
			Since: 2, words: []string{"all", "none"}, apply: setMustCarry},
		{Name: "westbound_ratio", positive: true, apply: setWestboundRatio},
		{Name: "fleet", Title: "Fleet", Unit: "factor", Meaning: "size of the fleet; scales what is available of each limited class",
			Effect: OnFleet, most: mostFactor, scaling: true, apply: scaleFleet},
		{Name: "available", Suffix: ".CLASS", Title: "Available", Unit: "count", Meaning: "what is available of one class",
			Effect: OnFleet, most: mostAvailable, apply: setAvailable},
		{Name: "ship_cost", Title: "Ship cost", Unit: "factor", Meaning: "capital and operating costs, or charter rates",
			most: mostFactor, scaling: true, apply: scaleShipCosts},
		{Name: "ship_cost", Suffix: ".CLASS", Title: "Ship cost", Unit: "factor", Meaning: "hire of one class",
			Since: 3, most: mostFactor, scaling: true, apply: scaleShipCosts},
		{Name: "owned", Suffix: ".CLASS", Title: "Owned ships", Unit: "count", Meaning: "ships of one class that are paid for whether or not they sail",
			Since: 3, most: mostAvailable, apply: setOwned},
		{Name: "port_time", Title: "Port time", Unit: "factor", Meaning: "time of a port call", most: 20, scaling: true, apply: scalePortTime},
		{Name: "handling", Title: "Handling", Unit: "factor", Meaning: "handling and transshipment costs", most: mostFactor, scaling: true, apply: scaleHandling},
		{Name: "carbon"},
	},
	passageLevers(),
	[]Kind{
		{Name: "closed_port", Title: "Closed port", Unit: "a port, or none", Meaning: "port that every service skips",
			words: []string{""}, scaling: true, apply: closePort},
		{Name: "transit", Title: "Transit", Unit: "off, limits or timetable", Meaning: "rules on transit time; whether limits apply, and whether cargo waits for its next ship",
			Since: 2, words: model.TransitNames, apply: setTransit},
		{Name: "max_transit_days", Title: "Transit limit", Unit: "days", Meaning: "one limit on transit time for all pairs",
			Since: 2, most: mostDays, positive: true, apply: limitAllPairs},
		{Name: "transit_margin"},
		{Name: "transshipment_hours"},
		{Name: "time_value"},
		{Name: "ets", apply: setETS},
		{Name: "year", positive: true, apply: setYear},
		{Name: "usd_per_eur"},
		{Name: "low_sulphur_premium"},
		{Name: "generators", Title: "Generators", Unit: "on or off", Meaning: "fuel of generators and boilers; on gives a typical figure to ships that have none",
			Since: 3, words: []string{"on", "off"}, turn: last, apply: setGenerators},
		{Name: "empties"},
		{Name: "empty_lift_usd"},
		{Name: "lease_usd"},
		{Name: "port_stay"},
		{Name: "berthing_hours"},
		{Name: "port_limits", apply: setPortLimits},
		{Name: "max_ship_teu", Suffix: ".PORT", Title: "Largest ship", Unit: "TEU", Meaning: "largest ship; the capacity of the largest that may call at one port",
			Since: 3, most: mostTEU, positive: true, apply: setsPortLimit(func(p *model.Port) *model.PortLimit { return &p.MaxShipTEU })},
		{Name: "teu_per_hour", Suffix: ".PORT", Title: "Crane rate", Unit: "TEU an hour", Meaning: "crane rate; the most that one port lifts on one ship",
			Since: 3, most: mostTEU, positive: true, apply: setsPortLimit(func(p *model.Port) *model.PortLimit { return &p.TEUPerHour })},
		{Name: "design_max_calls", Effect: OnShape},
		{Name: "design_max_ships", Effect: OnShape},
		{Name: "cluster_min", Effect: OnClustering},
		{Name: "cluster_max", Effect: OnClustering},
		{Name: "cluster_nm", Effect: OnClustering},
	},
))

func scalePortTime(c *levered, s setting) error {
	c.Params.Main.CallHours *= s.number
	c.Params.Feeder.CallHours *= s.number
	c.portTimeFactor *= s.number
	return nil
}

func scaleHandling(c *levered, s setting) error {
	c.Params.Main.MoveUSD *= s.number
	c.Params.Feeder.MoveUSD *= s.number
	c.handlingFactor *= s.number
	for i := range c.Ports {
		c.Ports[i].HandlingUSD *= s.number
		c.Ports[i].TransshipmentUSD *= s.number
	}
	return nil
}
