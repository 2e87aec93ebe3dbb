package explain

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

func contributions(t *testing.T, c *model.Case, services ...model.Service) (usd []float64) {
	t.Helper()
	whole := priced(t, c, services...)
	without, err := WithoutEach(c, whole)
	if err != nil {
		t.Fatal(err)
	}
	for _, accounts := range without {
		usd = append(usd, whole.ProfitUSD()-accounts.ProfitUSD())
	}
	return usd
}

func TestContributionsOnPaper(t *testing.T) {
	c := smallCase(cargo(portA, portB, 80, 300), cargo(portA, portC, 50, 640))
	got := contributions(t, c, loop("trunk", portA, portB), loop("spoke", portB, portC), loop("idle", portD, portE))
	// The trunk takes 50 for C at a margin of 500, and 50 for B at 200. Without the spoke,
	// it takes all 80 for B.
	want := []float64{50*500 + 50*200 - 5000, 50*500 - 30*200 - 5000, -5000}
	if !slices.EqualFunc(got, want, near) {
		t.Errorf("the contributions are %v, want %v", got, want)
	}
}

func TestFreedShipsGoToTheOtherServices(t *testing.T) {
	c := smallCase()
	c.Params.OilUSDPerTon, c.Classes[0].Available = 600, 2
	// With one ship, a shuttle sails for 5 days at 10 knots and burns 50 tons. A second ship
	// slows it to 5 knots: 10 days at an eighth of the burn.
	const oneShipUSD, twoShipsUSD = 5000 + 600*50, 2*5000 + 600*12.5
	got := contributions(t, c, loop("first", portA, portB), loop("second", portC, portD))
	if want := twoShipsUSD - 2.0*oneShipUSD; !near(got[0], want) || !near(got[1], want) {
		t.Errorf("the contributions are %v, want %v each", got, want)
	}
}

func TestContributionsEqualSeparateEvaluations(t *testing.T) {
	retimed := 0
	for seed := range uint64(400) {
		c, services := randomCase(seed)
		whole := priced(t, c, services...)
		for i, got := range contributions(t, c, services...) {
			rest := priced(t, c, slices.Delete(slices.Clone(services), i, i+1)...)
			if want := whole.ProfitUSD() - rest.ProfitUSD(); !near(got, want) {
				t.Errorf("seed %d: service %d contributes %v, want %v", seed, i, got, want)
			}
			if c.TimeCounts() && rest.Sailing.Ships != whole.Sailing.Ships-whole.Sailings[i].Ships {
				retimed++
			}
		}
	}
	if retimed < 20 {
		t.Errorf("only %d withdrawals changed a timetable that counts", retimed)
	}
}
