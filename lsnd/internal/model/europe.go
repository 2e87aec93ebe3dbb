package model

// This file has the EU's rules by year. docs/fuel.md has their sources.

const (
	// DefaultUSDPerEUR is assumed.
	DefaultUSDPerEUR = 1.15
	// allGasesTonsPerFuelTon is the CO2 with methane and nitrous oxide, as the CO2 that they equal.
	allGasesTonsPerFuelTon = 3.1631
)

// AllowancesPerTon is what a ton of fuel needs that is wholly in the EU's emissions trading.
func (p *Params) AllowancesPerTon() float64 {
	switch {
	case p.Year == 0:
		return CO2TonsPerFuelTon
	case p.Year < 2024:
		return 0
	case p.Year == 2024:
		return 0.4 * CO2TonsPerFuelTon
	case p.Year == 2025:
		return 0.7 * CO2TonsPerFuelTon
	}
	return allGasesTonsPerFuelTon
}

// ETSTons is the CO2 of a sailing that the EU's emissions trading charges.
func (c *Case) ETSTons(s Sailing) float64 { return s.Fuel[ETSScope] * c.Params.AllowancesPerTon() }

// fuelEUCuts has the share by which FuelEU's target is below its reference, the latest year first.
var fuelEUCuts = []struct {
	fromYear int
	share    float64
}{{2050, 0.80}, {2045, 0.62}, {2040, 0.31}, {2035, 0.145}, {2030, 0.06}, {2025, 0.02}}

// FuelEUUSDPerTon is the penalty for a ton of heavy fuel oil that is wholly in scope.
func (p *Params) FuelEUUSDPerTon() float64 {
	const (
		referenceGramsPerMJ = 91.16
		fuelGramsPerMJ      = 91.7442
		fuelMJPerTon        = 40_500
		// The penalty is for each ton of a standard fuel whose energy is in deficit.
		standardMJPerTon = 41_000
		penaltyEURPerTon = 2400
	)
	for _, cut := range fuelEUCuts {
		if p.Year >= cut.fromYear {
			deficitGrams := (fuelGramsPerMJ - referenceGramsPerMJ*(1-cut.share)) * fuelMJPerTon
			return deficitGrams / (fuelGramsPerMJ * standardMJPerTon) * penaltyEURPerTon * p.USDPerEUR
		}
	}
	return 0
}

// ChargesVoyages reports whether it costs anything where a voyage ends.
func (c *Case) ChargesVoyages() bool {
	return c.HasZones() && c.Params.ETSUSDPerTon*c.Params.AllowancesPerTon()+c.Params.FuelEUUSDPerTon() > 0
}

// DodgingCalls lists those of the idle calls of a cycle of ports that keep a voyage out of Europe's
// charges. In law, a stop at which no cargo moves ends no voyage.
func (c *Case) DodgingCalls(ports []int, idle []bool) (calls []int) {
	if !c.ChargesVoyages() {
		return nil
	}
	tariff, priced, lawful := c.Tariff(), c.sharesOf(ports, nil), c.sharesOf(ports, idle)
	dodges := func(leg int) bool {
		return tariff.regionalUSD(&lawful[leg].AtSea) > tariff.regionalUSD(&priced[leg].AtSea)
	}
	for call := range ports {
		arriving := (call + len(ports) - 1) % len(ports)
		if idle[call] && c.endsVoyage(ports, nil, call) && (dodges(arriving) || dodges(call)) {
			calls = append(calls, call)
		}
	}
	return calls
}

// DodgedUSD is how much more a priced service would pay if some of its calls ended no voyage.
func (c *Case) DodgedUSD(s *Service, sailing Sailing, calls []int) float64 {
	idle := make([]bool, len(s.Calls))
	for _, call := range calls {
		idle[call] = true
	}
	v, _ := c.VoyageOf(s) // the service has been priced
	course, _ := v.measure(PortsOf(s.Calls), AvoidsOf(s.Calls), s.CallHours, idle)
	lawful, _ := v.Sail(&course.Trip, sailing.Ships)
	if len(s.LegHours) > 0 {
		lawful, _ = v.SailByLeg(&course, s.LegHours, sailing.Ships)
	}
	return lawful.CostUSD() - sailing.CostUSD()
}
