package lsnd_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func TestAQuoteAgreesWithTwoEvaluations(t *testing.T) {
	c, today := carrierToday()
	text := string(must(os.ReadFile(filepath.Join(reference.Checkout(), "datasets", "examples", "far-east-europe.csv"))))
	header, rows, _ := strings.Cut(text, "\n")
	demand := header + ",cargo,max_transit_days,must_carry\n" + strings.ReplaceAll(rows, "\n", ",spot,,\n")
	for _, contract := range []lsnd.Contract{
		{From: "Shanghai", To: "Gdansk", TEUPerWeek: 500},
		{From: "Busan", To: "Helsinki", TEUPerWeek: 1700},
		{From: "Yantian", To: "Rotterdam", TEUPerWeek: 9000, MaxTransitDays: 44},
		{From: "Hamburg", To: "Ningbo", TEUPerWeek: 0.5},
	} {
		quote := must(must(lsnd.Evaluate(c, today)).Quote(contract))
		row := fmt.Sprintf("%s,%s,%v,%v,,contract,%v,yes\n", contract.From, contract.To, contract.TEUPerWeek, *quote.USDPerTEU, contract.MaxTransitDays)
		with := must(lsnd.ParseCase("with", demand+strings.Replace(row, ",0,yes", ",,yes", 1))).WithShips(lsnd.PresentDayShips).With(c.Levers()...)
		const centUSD = 0.01
		wantNear(t, "the profit at the quoted rate", profit(with, today), profit(c, today), centUSD*52*contract.TEUPerWeek)
		wantNear(t, "the cargo on its paths", quote.Paths().Col("teu_per_week").Sum(), contract.TEUPerWeek, 1e-6)
		if days := quote.Paths().Col("transit_days").Max(); contract.MaxTransitDays > 0 && days > contract.MaxTransitDays {
			t.Errorf("it takes %v days", days)
		}
	}
}

func TestAQuoteOnPaper(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t), tinyNetwork()))
	// The trunk is full, so a box displaces one that pays 1,000 USD and has the same handling.
	quote := must(r.Quote(lsnd.Contract{From: "East", To: "West", TEUPerWeek: 100}))
	wantNear(t, "the rate", *quote.USDPerTEU, 1000, 1e-6)
	wantNear(t, "the displaced cargo", quote.Displaced().Col("displaced_teu_per_week").Sum(), 100, 1e-6)
	// The way back has room, and costs only the handling.
	wantNear(t, "the rate back", *must(r.Quote(lsnd.Contract{From: "West", To: "East", TEUPerWeek: 100})).USDPerTEU, 350, 1e-6)

	large := must(r.Quote(lsnd.Contract{From: "East", To: "Isle", TEUPerWeek: 250}))
	rates := large.Curve().Col("usd_per_teu").Float()
	if large.USDPerTEU != nil || !strings.Contains(large.String(), "It can carry 200 TEU a week") || slices.Max(rates) != rates[len(rates)-1] {
		t.Errorf("beyond the feeder's 200 TEU, the quote is %q, with %v", large, rates)
	}
	if hasty := must(r.Quote(lsnd.Contract{From: "East", To: "West", TEUPerWeek: 1, MaxTransitDays: 5})); hasty.MostTEUPerWeek != 0 || !strings.Contains(hasty.String(), "fastest path") {
		t.Errorf("in five days, the quote is %q", hasty)
	}
}

func TestAQuoteDisplacesNoCargoThatMustBeCarried(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t).WithCustomersOf(tinyNetwork()), tinyNetwork()))
	wantNear(t, "the room", must(r.Quote(lsnd.Contract{From: "East", To: "West", TEUPerWeek: 100})).MostTEUPerWeek, 0, 1e-3)
}

func TestABadContractIsRefused(t *testing.T) {
	r := must(lsnd.Evaluate(tinyCase(t), tinyNetwork()))
	for want, contract := range map[string]lsnd.Contract{
		"unknown port":  {From: "Eest", To: "West", TEUPerWeek: 1},
		"two different": {From: "East", To: "East", TEUPerWeek: 1},
		"TEU a week":    {From: "East", To: "West", TEUPerWeek: -1},
		"days":          {From: "East", To: "West", TEUPerWeek: 1, MaxTransitDays: -1},
	} {
		_, err := r.Quote(contract)
		wantError(t, err, want)
	}
}
