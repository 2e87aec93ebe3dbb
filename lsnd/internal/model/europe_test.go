package model

import (
	"math"
	"testing"
)

// FuelEU's penalty is (91.7442 - target) × 40,500 / (91.7442 × 41,000) × 2,400 EUR, for targets of
// 91.16 less 2% and less 6%.
func TestEuropesRulesFollowTheYear(t *testing.T) {
	for year, want := range map[int][2]float64{
		0: {3.114, 0}, 2023: {0, 0}, 2024: {0.4 * 3.114, 0}, 2025: {0.7 * 3.114, 62.21}, 2029: {3.1631, 62.21}, 2030: {3.1631, 156.43},
	} {
		p := Params{Year: year, USDPerEUR: 1}
		if math.Abs(p.AllowancesPerTon()-want[0]) > 1e-9 || math.Abs(p.FuelEUUSDPerTon()-want[1]) > 0.005 {
			t.Errorf("a ton in %d needs %v allowances and %v EUR, want %v", year, p.AllowancesPerTon(), p.FuelEUUSDPerTon(), want)
		}
	}
}

func TestFuelEUHasAScopeOfItsOwn(t *testing.T) {
	for ends, want := range map[[2]Zone][2]float64{
		{InsideEU, InsideEU}:    {1, 1},
		{InsideEU, EEAOnly}:     {1, 0.5},
		{EEAOnly, OutsideEEA}:   {0.5, 0},
		{InsideEU, Outermost}:   {1, 0.5},
		{Outermost, OutsideEEA}: {0.5, 0.5},
		{InsideEU, Overseas}:    {0.5, 0.5},
	} {
		if got := europeanShares(ends[0], ends[1]); [2]float64{got[ETSScope], got[FuelEUScope]} != want {
			t.Errorf("a voyage between the zones %v has the shares %v, want %v", ends, got, want)
		}
	}
}

// The reference for 100,000 tons is 1984 × 100,000^-0.489 = 7.121 g, and 2026 asks for 11% less.
func TestARatingGoesByTheRequiredIntensity(t *testing.T) {
	c, class := &Case{Rules: LinerlibRules}, &Class{DeadweightTons: 100_000}
	const required = 7.121 * 0.89
	for ratio, want := range map[float64]string{0.82: "A", 0.84: "B", 0.95: "C", 1.08: "D", 1.2: "E"} {
		tons := ratio * required * 100_000 * 1000 / 1e6 / 3.114
		got := c.IntensityOf(class, Sailing{NM: 1000, Fuel: Fuel{Everywhere: tons}})
		if got.Rating != want || math.Abs(got.Required-required) > 0.001 || math.Abs(got.Attained-ratio*required) > 1e-9 {
			t.Errorf("%v times the requirement is %+v, want %s", ratio, got, want)
		}
	}
	c.Params.Year = 2040
	if got := c.IntensityOf(class, Sailing{NM: 1}).Required; math.Abs(got-7.121*(1-0.215)) > 0.001 {
		t.Errorf("after 2030 the requirement is %v", got)
	}
}
