package lsnd_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func ownFleetCase(t *testing.T, ships string) (lsnd.Case, error) {
	return lsnd.ReadCase(folder(t, map[string]string{
		"demand.csv":     "origin,destination,teu_per_week,usd_per_teu\nShanghai,Rotterdam,9000,1500\nNingbo,Hamburg,4000,1500\nRotterdam,Shanghai,4000,600\n",
		"parameters.csv": "parameter,value\nships,present-day\n",
		"ships.csv":      ships,
	}))
}

func oneLoop(ships int) lsnd.Network {
	return lsnd.Network{Services: []lsnd.Service{{Name: "FE1", Capacity: 15_000, Ships: ships, Calls: lsnd.Calls("Shanghai", "Ningbo", "Rotterdam", "Hamburg")}}}
}

const ownedHeader = "class,capacity_teu,ships,charter_usd_per_day,owned_ships,owned_usd_per_day,charter_out_usd_per_day\n"

func TestOwnedShipsArePaidForWhetherOrNotTheySail(t *testing.T) {
	hired := must(ownFleetCase(t, ownedHeader+"Own,15000,20,54000,,,\n"))
	owned := must(ownFleetCase(t, ownedHeader+"Own,15000,20,54000,12,30000,10000\n"))
	wantNear(t, "with two idle", profit(owned, oneLoop(10)), profit(hired, oneLoop(10))+364*(10*54_000-12*30_000+2*10_000), 1e-3)
	wantNear(t, "with one chartered", profit(owned, oneLoop(13)), profit(hired, oneLoop(13))+364*12*(54_000-30_000), 1e-3)
	wantNear(t, "at a dearer hire", profit(owned.With(lsnd.ShipCostsOf("Own", 2)), oneLoop(13)), profit(owned, oneLoop(13))-364*54_000, 1e-3)
	wantNear(t, "when saved", profit(must(lsnd.ReadCase(exported(t, owned))), oneLoop(10)), profit(owned, oneLoop(10)), 1e-3)

	fleet := must(lsnd.Evaluate(owned, oneLoop(10))).Fleet().Select([]string{"ships", "owned_ships", "idle_ships", "chartered_ships"})
	if got := fleet.Records()[1]; !slices.Equal(got, []string{"10", "12", "2", "0"}) {
		t.Errorf("the fleet has %v", got)
	}
	warns := func(c lsnd.Case) bool {
		return strings.Contains(strings.Join(must(lsnd.Evaluate(c, oneLoop(10))).Summary().Notes, " "), "taken to cost nothing")
	}
	if !warns(hired) || warns(owned) {
		t.Error("only ships that are not owned should be said to cost nothing")
	}
}

func TestAFleetWhoseFiguresContradictEachOtherIsRefused(t *testing.T) {
	for rows, want := range map[string]string{
		"Own,15000,10,54000,12,,\n":                         "row 2, column owned_ships: class Own has 12 owned ships, but only 10",
		"Own,15000,20,54000,12,,60000\n":                    "above its hire of 54000",
		"Own,15000,12,54000,,,\nMarket,15000,20,95000,,,\n": `"Own,15000,32,12,54000,95000"`,
	} {
		_, err := ownFleetCase(t, ownedHeader+rows)
		wantError(t, err, want)
	}
	wantError(t, must(ownFleetCase(t, ownedHeader+"Own,15000,20,54000,12,,\n")).With(lsnd.Fleet(0.5)).Err(), "only 10 available")
}

func TestOpenShipCountsAreTheCheapestTogetherAndWithinTheBound(t *testing.T) {
	for _, owned := range []int{15, 24, 27, 40} {
		c := must(ownFleetCase(t, fmt.Sprintf("%sOwn,15000,,54000,%d,5000,1000\n", ownedHeader, owned)))
		both := func(first, second int) lsnd.Network {
			n := oneLoop(first)
			n.Services = append(n.Services, lsnd.Service{Name: "FE2", Capacity: 15_000, Ships: second, Calls: lsnd.Calls("Ningbo", "Hamburg")})
			return n
		}
		bestUSD := math.Inf(-1)
		for counts := range 20 * 20 {
			if r, err := lsnd.Evaluate(c, both(1+counts/20, 1+counts%20)); err == nil {
				bestUSD = max(bestUSD, r.Profit())
			}
		}
		wantNear(t, fmt.Sprint("the profit with ", owned), profit(c, both(0, 0)), bestUSD, 1e-3)
		if boundUSD := must(lsnd.UpperBound(c)); boundUSD < profit(c, oneLoop(0)) {
			t.Errorf("with %d owned, the bound of %v is beaten", owned, boundUSD)
		}
	}
}

func TestAtTheBreakEvenHireTheTwoProfitsAreEqual(t *testing.T) {
	for _, levers := range [][]lsnd.Lever{nil, {lsnd.TimeValue(3)}} {
		atHire := func(usdPerDay float64) lsnd.Case {
			return must(ownFleetCase(t, fmt.Sprintf("%sOwn,15000,,%v,4,30000,\n", ownedHeader, usdPerDay))).With(levers...)
		}
		fleet := must(lsnd.Evaluate(atHire(54_000), oneLoop(10))).Fleet()
		for column, ships := range map[string]int{"one_more_usd_per_day": 11, "one_fewer_usd_per_day": 9} {
			c := atHire(fleet.Col(column).Float()[0])
			wantNear(t, column, profit(c, oneLoop(ships)), profit(c, oneLoop(10)), 1)
		}
	}
}

func TestAtTheBreakEvenPriceSlotsGainNothing(t *testing.T) {
	c, today := carrierToday()
	withSlotsAt := func(usd float64) lsnd.Network {
		partner := lsnd.Service{Name: "P", Capacity: 20_000, Calls: lsnd.Calls("Yokohama", "Xingang", "Hamburg"), Slots: 1500, SlotUSD: usd}
		return lsnd.Network{Services: append(slices.Clone(today.Services), partner)}
	}
	with, without := must(lsnd.Evaluate(c, withSlotsAt(900))), must(lsnd.Evaluate(c, today))
	wantNear(t, "the profit", profit(c, withSlotsAt(with.Slots().Col("break_even_usd_per_slot").Float()[0])), without.Profit(), 5)
	wantNear(t, "the cost", with.Summary().ServiceCost, without.Summary().ServiceCost+52*1500*900, 1e-3)
	if a, b := with.Summary(), without.Summary(); a.Ships != b.Ships || a.CO2Tons != b.CO2Tons {
		t.Errorf("a partner's ships count as ours: %+v", a)
	}
	if ratings := with.Emissions().Col("cii_rating").Records(); ratings[len(ratings)-1] != "" {
		t.Errorf("a partner's ships are rated: %v", ratings)
	}
	path := saved(t, withSlotsAt(900))
	wantNear(t, "the saved network's profit", profit(c, must(lsnd.ReadNetwork(c, path))), with.Profit(), 1e-3)
	if text := string(must(os.ReadFile(path))); !strings.Contains(text, "format_version") || !strings.HasSuffix(text, ",3\n") {
		t.Errorf("an earlier release would misread:\n%s", text)
	}
}

func TestRandomNetworksWithOwnedShipsAndSlotsAgreeWithTheChecker(t *testing.T) {
	for seed, levers := range [][]lsnd.Lever{
		nil,
		{lsnd.Year(2026), lsnd.ETSPrice(80), lsnd.GeneratorsOn(), lsnd.LowSulphurPremium(200)},
		{lsnd.MaxTransitDays(45), lsnd.TimeValue(5)},
		{lsnd.MaxTransitDays(45), lsnd.TransitTimetable()},
	} {
		t.Run(fmt.Sprint(levers), func(t *testing.T) {
			t.Parallel()
			r := rand.New(rand.NewPCG(uint64(seed), 24))
			c := farEastEurope().With(levers...)
			for _, class := range []string{"M8500", "M15000", "M24000"} {
				c = c.With(lsnd.Owned(class, r.IntN(25)))
			}
			n := randomOceanNetwork(r, c)
			n.Services[0].Slots, n.Services[0].SlotUSD = float64(100+r.IntN(1000)), float64(r.IntN(1200))
			for i := range 2 {
				for range n.Services[i].Calls {
					n.Services[i].CallHours = append(n.Services[i].CallHours, 8+70*r.Float64())
				}
			}
			own := must(lsnd.Evaluate(c, n))
			verdict := reference.Check(t, "case", exported(t, c), saved(t, own.Network()), "--paths")
			wantNear(t, "the profit", own.Profit(), verdict.Profit, 1e-6*verdict.ServiceCost)
			wantNear(t, "the services' cost", own.Summary().ServiceCost, verdict.ServiceCost, 1e-6*verdict.ServiceCost)
		})
	}
}
