package model

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/geo/passage"
)

// Params are the figures that hold for a whole case. A new one gets a row in Parameters, and
// the tag omitempty, which leaves the hash of older cases as it is.
type Params struct {
	// Main also holds the terms of every LINERLIB service.
	Main, Feeder Terms
	OilUSDPerTon float64
	// TableOilUSDPerTon is the oil price at which Class.Fuel is given.
	TableOilUSDPerTon float64
	CarbonUSDPerTon   float64 // per ton of CO2
	RejectionUSD      float64 // per unit not carried
	// FixedKnots and MaxKnots bind main services; 0 leaves the speed free.
	// Under LINERLIB's rules they are clamped to each class's range.
	FixedKnots, MaxKnots float64
	// Closed are canals and straits. The name in JSON keeps a case's hash.
	Closed passage.Set `json:"ClosedCanals"`
	// CountsHulls makes Class.Available limit ships, not services.
	CountsHulls bool
	// WestboundRatio is what assumed westbound demand was derived with; 0
	// where the case has no such demand.
	WestboundRatio float64
	Clustering     Clustering
	Clock          Clock
	// ETSUSDPerTon is paid on each ton of CO2 that the EU's emissions trading charges.
	ETSUSDPerTon float64 `json:",omitempty"`
	// PortCostsReplace lets a port's own costs take the place of those of the Terms.
	PortCostsReplace bool `json:",omitempty"`
	// LowSulphurUSDPerTon is paid on top of the oil price in the sulphur zones.
	LowSulphurUSDPerTon float64 `json:",omitempty"`
	// Year says which of Europe's rules apply. With 0 there is no phase-in, and no FuelEU.
	Year       int `json:",omitempty"`
	USDPerEUR  float64
	Operations Operations
	// DesignMaxCalls and DesignMaxShips hold a design's services unless its settings say otherwise. 0 is no limit.
	DesignMaxCalls, DesignMaxShips int `json:",omitempty"`
}

// Terms are the times and costs that depend on the kind of service.
type Terms struct {
	CallHours, BufferHours float64
	CallUSD                float64
	MoveUSD                float64 // per unit loaded or unloaded
	MaxShips               int     // per service; 0 is no limit
}

// Clustering holds the parameters of the paper's Appendix E.1.
type Clustering struct {
	MinFactor, MaxFactor float64 // m and M, times the mean port throughput
	MaxNM                float64
}

// DefaultParams returns the parameters that a set of rules comes with.
func DefaultParams(rules Rules) Params {
	p := Params{Clustering: Clustering{MinFactor: 0.2, MaxFactor: 2, MaxNM: 1250}, Clock: DefaultClock(), USDPerEUR: DefaultUSDPerEUR}
	p.Operations = DefaultOperations()
	if rules == LinerlibRules {
		p.Main = Terms{CallHours: 24}
		p.OilUSDPerTon, p.RejectionUSD, p.CountsHulls = 600, 1000, true
		return p
	}
	p.Main = Terms{CallHours: 20, BufferHours: 48, CallUSD: 25000, MoveUSD: 175}
	p.Feeder = Terms{CallHours: 15, BufferHours: 24, CallUSD: 15000, MoveUSD: 125, MaxShips: 2}
	p.OilUSDPerTon, p.TableOilUSDPerTon = 500, 500
	return p
}

// Parameters is the table of the numbers in Params, in the order of an export. Files, levers,
// help and the manual come from it.
var Parameters = slices.Concat(generalParameters, termsParameters(Main), termsParameters(Feeder), laterParameters, operationsParameters)

var generalParameters = []Parameter{
	{
		Name: "oil_usd_per_ton", Unit: USDPerTon, Meaning: "price of fuel",
		Lever:  LeverText{"oil", "Oil price", "oil price"},
		number: func(p *Params) *float64 { return &p.OilUSDPerTon },
	},
	{
		Name: "fuel_table_oil_usd_per_ton", Unit: USDPerTon, Meaning: "price of fuel at which the fuel table is given", IsPositive: true, IsPapersOnly: true,
		Lever:  LeverText{Title: "Oil price of the fuel table"},
		number: func(p *Params) *float64 { return &p.TableOilUSDPerTon },
	},
	{
		Name: "carbon_usd_per_ton", Unit: USDPerTonOfCO2, Meaning: "price of CO2",
		Lever:  LeverText{"carbon", "Carbon price", "carbon price"},
		number: func(p *Params) *float64 { return &p.CarbonUSDPerTon },
	},
	{
		Name: "rejection_usd_per_unit", Unit: USDPerUnit, Meaning: "penalty for each TEU or FFE not carried",
		Lever:  LeverText{Title: "Penalty on rejected cargo"},
		number: func(p *Params) *float64 { return &p.RejectionUSD },
	},
	{
		Name: "fixed_knots", Unit: Knots, Meaning: "speed of all main services; 0 leaves it free",
		Lever:  LeverText{"speed", "Speed", "fixed speed of main services"},
		number: func(p *Params) *float64 { return &p.FixedKnots },
	},
	{
		Name: "max_knots", Unit: Knots, Meaning: "highest speed of main services; 0 is no limit",
		Lever:  LeverText{"max_speed", "Highest speed", "highest speed of main services"},
		number: func(p *Params) *float64 { return &p.MaxKnots },
	},
	{
		Name: "westbound_ratio", Unit: Ratio, Meaning: "ratio that assumed westbound demand was made with; change it with the lever, not here",
		Lever:  LeverText{"westbound_ratio", "Westbound ratio", "assumed westbound demand over eastbound"},
		number: func(p *Params) *float64 { return &p.WestboundRatio },
	},
	{
		Name: "cluster_min_factor", Unit: Factor, Meaning: "ports up to this times the mean throughput are never central",
		Lever:  LeverText{"cluster_min", "Cluster min", "clustering: m, below which no port is central"},
		number: func(p *Params) *float64 { return &p.Clustering.MinFactor },
	},
	{
		Name: "cluster_max_factor", Unit: Factor, Meaning: "ports from this times the mean throughput are always central", IsPositive: true,
		Lever:  LeverText{"cluster_max", "Cluster max", "clustering: M, above which every port is central"},
		number: func(p *Params) *float64 { return &p.Clustering.MaxFactor },
	},
	{
		Name: "cluster_max_nm", Unit: NauticalMiles, Meaning: "farthest that a port should be from its central port", IsPositive: true,
		Lever:  LeverText{"cluster_nm", "Cluster reach", "clustering: greatest distance to the central port"},
		number: func(p *Params) *float64 { return &p.Clustering.MaxNM },
	},
}

func termsParameters(kind Kind) []Parameter {
	prefix, whose := kind.String()+"_", map[Kind]string{Main: " of main services", Feeder: " of feeders"}[kind]
	parameters := []Parameter{
		{
			Name: prefix + "call_hours", Unit: Hours, Meaning: "time of a port call",
			Lever:  LeverText{Title: "Call time" + whose},
			number: func(p *Params) *float64 { return &p.terms(kind).CallHours },
		},
		{
			Name: prefix + "buffer_hours", Unit: Hours, Meaning: "spare time on a round trip",
			Lever:  LeverText{Title: "Buffer" + whose},
			number: func(p *Params) *float64 { return &p.terms(kind).BufferHours },
		},
		{
			Name: prefix + "call_usd", Unit: USD, Meaning: "cost of a port call, on top of the port's own",
			Lever:  LeverText{Title: "Call cost" + whose},
			number: func(p *Params) *float64 { return &p.terms(kind).CallUSD },
		},
		{
			Name: prefix + "move_usd_per_unit", Unit: USDPerUnit, Meaning: "cost of loading or unloading a TEU or FFE, on top of the port's own",
			Lever:  LeverText{Title: "Handling cost" + whose},
			number: func(p *Params) *float64 { return &p.terms(kind).MoveUSD },
		},
		{
			Name: prefix + "max_ships", Unit: Ships, Meaning: "most ships on one service; 0 is no limit", IsAssumed: true,
			Lever: LeverText{Title: "Most ships" + whose},
			count: func(p *Params) *int { return &p.terms(kind).MaxShips },
		},
	}
	for i := range parameters {
		p := &parameters[i]
		p.Lever.Meaning, p.IsPapersOnly = strings.ToLower(p.Lever.Title)+"; "+p.Meaning, kind == Feeder
	}
	return parameters
}

// laterParameters came after the first version of the files.
var laterParameters = []Parameter{
	{
		Name: "transshipment_hours", Aliases: []string{"transhipment_hours"}, Since: 2, IsAssumed: true,
		Unit: Hours, Meaning: "least time from one ship's arrival to the next one's departure",
		Lever:  LeverText{"transshipment_hours", "Transshipment", "transshipment time; from one ship's arrival to the next one's departure"},
		number: func(p *Params) *float64 { return &p.Clock.TransshipmentHours },
	},
	{
		Name: "transit_margin", Aliases: []string{"transit_margin_days"}, Since: 2, IsSigned: true,
		Unit: Days, Meaning: "days added to every limit; may be negative",
		Lever:  LeverText{"transit_margin", "Transit margin", "margin on the transit limits; added to each, and may be negative"},
		number: func(p *Params) *float64 { return &p.Clock.MarginDays },
	},
	{
		Name: "time_value", Since: 2, Unit: USDPerUnitAndDay, Meaning: "USD for each TEU or FFE and day in transit",
		Lever:  LeverText{"time_value", "Time value", "value of the cargo's time; a cost for each day in transit"},
		number: func(p *Params) *float64 { return &p.Clock.ValueUSDPerDay },
	},
	{
		Name: "ets_usd_per_ton", Since: 2, Unit: USDPerTonOfCO2, Meaning: "price of CO2 in the EU's emissions trading",
		Lever:       LeverText{"ets", "ETS price", "price in the EU's emissions trading; adds to carbon on the tons that it charges"},
		number:      func(p *Params) *float64 { return &p.ETSUSDPerTon },
		MarkedPorts: (*Case).HasZones,
	},
	{
		Name: "port_costs_replace", Since: 3, Unit: Switch, Meaning: "1 if a port's own costs replace the default costs of calls and moves; 0 if they add to them",
		Lever: LeverText{Title: "Ports' costs replace"},
		flag:  func(p *Params) *bool { return &p.PortCostsReplace },
	},
	{
		Name: "low_sulphur_premium", Aliases: []string{"low_sulfur_premium"}, Since: 3,
		Unit: USDPerTon, Meaning: "what a ton of fuel costs more in the sulphur zones",
		Lever:       LeverText{"low_sulphur_premium", "Low-sulphur premium", "low-sulphur premium; what a ton of fuel costs more in the sulphur zones"},
		number:      func(p *Params) *float64 { return &p.LowSulphurUSDPerTon },
		MarkedPorts: func(c *Case) bool { return c.Params.LowSulphurUSDPerTon > 0 },
	},
	{
		Name: "year", Since: 3, Unit: Year, Meaning: "year whose European rules apply: the phase-in of emissions trading, and FuelEU",
		Lever:       LeverText{"year", "Year", "year of Europe's rules; the phase-in of emissions trading, and FuelEU"},
		count:       func(p *Params) *int { return &p.Year },
		MarkedPorts: func(c *Case) bool { return c.Params.Year > 0 },
	},
	{
		Name: "usd_per_eur", Since: 3, Unit: USDPerEUR, Meaning: "exchange rate for FuelEU's penalty", IsPositive: true, IsAssumed: true,
		Lever:  LeverText{"usd_per_eur", "Exchange rate", "exchange rate for FuelEU's penalty"},
		number: func(p *Params) *float64 { return &p.USDPerEUR },
	},
}

var operationsParameters = []Parameter{
	{
		Name: "empties", Since: 3, Words: []string{"off", "balanced"}, Meaning: "balanced makes each port send out as many boxes as it takes in",
		Lever: LeverText{"empties", "Empties", "empty boxes; balanced makes each port send out as many boxes as it takes in"},
		flag:  func(p *Params) *bool { return &p.Operations.BalancesBoxes },
	},
	{
		Name: "empty_lift_usd", Since: 3, Unit: USDPerUnit, Meaning: "cost of loading or unloading an empty TEU or FFE", IsAssumed: true,
		Lever:  LeverText{"empty_lift_usd", "Empty lift", "cost of lifting an empty box; for each loading or unloading"},
		number: func(p *Params) *float64 { return &p.Operations.EmptyLiftUSD },
	},
	{
		Name: "lease_usd", Since: 3, Unit: USDPerUnit, Meaning: "price of a box that is taken at one port and left at another, or none", MayBeNone: true,
		Lever:  LeverText{"lease_usd", "Lease", "lease price; for a box that is taken at one port and left at another, or none"},
		number: func(p *Params) *float64 { return &p.Operations.LeaseUSD },
	},
	{
		Name: "port_stay", Since: 3, Words: []string{"fixed", "cargo"}, Meaning: "cargo limits a call's lifts by its hours",
		Lever: LeverText{"port_stay", "Port stay", "time in port; cargo limits a call's lifts by its hours, and fits the hours where a network gives none"},
		flag:  func(p *Params) *bool { return &p.Operations.LimitsLifts },
	},
	{
		Name: "berthing_hours", Since: 3, Unit: Hours, Meaning: "part of a call in which nothing is lifted", IsAssumed: true,
		Lever:  LeverText{"berthing_hours", "Berthing", "berthing time; the part of a call in which nothing is lifted"},
		number: func(p *Params) *float64 { return &p.Operations.BerthingHours },
	},
	{
		Name: "port_limits", Since: 3, Words: []string{"given", "built-in"}, Meaning: "built-in assumes a largest ship and a crane rate for each port that has none",
		Lever:       LeverText{"port_limits", "Port limits", "limits of ports; built-in assumes a largest ship and a crane rate for each port that has none"},
		flag:        func(p *Params) *bool { return &p.Operations.HasBuiltInLimits },
		MarkedPorts: func(c *Case) bool { return c.Params.Operations.HasBuiltInLimits },
	},
	{
		Name: "design_max_calls", Since: 3, Unit: Calls, Meaning: "most calls on a designed service, unless the design's settings say otherwise; 0 is the search's own limit",
		Lever: LeverText{Title: "Most calls in a design", Meaning: "most calls on a designed service; 0 is the search's own limit"},
		count: func(p *Params) *int { return &p.DesignMaxCalls },
	},
	{
		Name: "design_max_ships", Since: 3, Unit: Ships, Meaning: "most ships on a designed service, unless the design's settings say otherwise; 0 is no limit",
		Lever: LeverText{Title: "Most ships in a design", Meaning: "most ships on a designed service; 0 is no limit"},
		count: func(p *Params) *int { return &p.DesignMaxShips },
	},
}

func (p *Params) terms(kind Kind) *Terms {
	if kind == Feeder {
		return &p.Feeder
	}
	return &p.Main
}
