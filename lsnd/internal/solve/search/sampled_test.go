package search

import (
	"context"
	"math"
	"reflect"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestASampledSearchReportsProfitsOnTheWholeDemand(t *testing.T) {
	c := coast.ManyPairs()
	whole, last := designed(t, c, anneal.Settings{Seed: 1, Evaluations: 600})
	if whole.ProfitUSD() <= 0 || math.Abs(last.BestUSD-whole.ProfitUSD()) > 1e-8*whole.RevenueUSD {
		t.Errorf("the search has %v, and the evaluation %v", last.BestUSD, whole.ProfitUSD())
	}
	if again, _ := designed(t, c, anneal.Settings{Seed: 1, Evaluations: 600, Workers: 3}); !reflect.DeepEqual(again.Services, whole.Services) {
		t.Error("three cores give another network than one")
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report := func(p anneal.Progress) {
		last = p
		if p.Done > 0.25 {
			cancel()
		}
	}
	services, err := Run(ctx, c, anneal.Settings{Seed: 1, Evaluations: 600, Workers: 1, Report: report})
	if err != nil {
		t.Fatal(err)
	}
	if cut := coast.Priced(t, c, services); cut.ProfitUSD() <= 0 || math.Abs(last.BestUSD-cut.ProfitUSD()) > 1e-8*cut.RevenueUSD {
		t.Errorf("cancelled on a sample, the search has %v, and the evaluation %v", last.BestUSD, cut.ProfitUSD())
	}
}

func TestASampledSearchUnderLimitsReportsProfitsOnTheWholeDemand(t *testing.T) {
	c := coast.ManyPairs()
	c.Params.Clock = coast.Clocks["limits"]
	for i := range c.Demands {
		c.Demands[i].MaxTransitDays = float64(5 + i%15)
	}
	whole, last := designed(t, c, anneal.Settings{Seed: 1, Evaluations: 600})
	if whole.ProfitUSD() <= 0 || math.Abs(last.BestUSD-whole.ProfitUSD()) > 1e-8*whole.RevenueUSD {
		t.Errorf("the search has %v, and the evaluation %v", last.BestUSD, whole.ProfitUSD())
	}
}

func TestSmallShipsSailWhereNoLargeOneCan(t *testing.T) {
	c := coast.Random(7, model.LinerlibRules, coast.Clocks["off"])
	c.Classes[0].DraftM, c.Classes[1].DraftM = 8, 13
	for i := range c.Ports {
		c.Ports[i].DraftM = 9
	}
	if outcome, _ := designed(t, c, anneal.Settings{Seed: 1}); outcome.ProfitUSD() <= 0 {
		t.Errorf("the profit is %v, on %v", outcome.ProfitUSD(), outcome.Services)
	}
}
