package answer_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// wantToSay checks how the headline starts, and that the other phrases are somewhere. One that starts with ! must not be.
func wantToSay(t *testing.T, a answer.Answer, headline string, phrases ...string) {
	t.Helper()
	text := strings.Join(slices.Concat([]string{a.Headline}, a.Paragraphs, a.Warnings), "\n")
	for _, table := range a.Tables {
		text += "\n" + table.Title
	}
	t.Log(text)
	if !strings.HasPrefix(a.Headline, headline) {
		t.Errorf("the headline does not start with %q", headline)
	}
	for _, phrase := range append(phrases, "!NaN", "!Inf", "!%!", "!  ", "!..") {
		if phrase, isBarred := strings.CutPrefix(phrase, "!"); strings.Contains(text, phrase) == isBarred {
			t.Errorf("the answer has %q: %v, want %v", phrase, isBarred, !isBarred)
		}
	}
}

// lane has 52,000 TEU a year one way, at a rate.
func lane(usdPerTEU string) lsnd.Case {
	return must(lsnd.ParseCase("lane", "origin,destination,teu_per_year,usd_per_teu\nShanghai,Busan,52000,"+usdPerTEU+"\n"))
}

func shuttle(capacity float64) lsnd.Network {
	return lsnd.Network{Name: "shuttle", Services: []lsnd.Service{{Name: "L1", Capacity: capacity, Calls: lsnd.Calls("Shanghai", "Busan")}}}
}

func ofResult(result *lsnd.Result, err error) answer.Answer {
	return answer.OfResult(facts.OfResult(must(result, err)))
}

func TestAResultSaysWhatItEarnsLosesOrCosts(t *testing.T) {
	// 52,000 TEU × 2,000 USD.
	wantToSay(t, ofResult(lsnd.Evaluate(lane("2000"), shuttle(4000))), "The network “shuttle” earns ",
		"with 1 service and 1 ship", "52,000 TEU a year, which is 100.0%", "revenue is 104.0 M USD", "priced as given", "!Recommended")
	wantToSay(t, ofResult(lsnd.Evaluate(lane("400"), shuttle(4000))), "The network “shuttle” loses ", "!-")
	wantToSay(t, ofResult(lsnd.Evaluate(lane("0").With(lsnd.MustCarryAll()), shuttle(4000))), "The network “shuttle” costs ",
		"and all that must be carried", "Each TEU costs", "It has no revenue")
	// The ships have room for 52 × 4,000 of 5 × 52,000 TEU.
	wantToSay(t, ofResult(lsnd.Evaluate(lane("0").With(lsnd.MustCarryAll(), lsnd.Demand(5)), shuttle(4000))), "The network",
		"leaves 52,000 TEU a year that must be carried", "!all that must")
	wantToSay(t, ofResult(lsnd.Evaluate(lane("2000").With(lsnd.Fleet(0)), shuttle(4000))), "The network", "outside the fleet")
}

func TestADesignRecommendsItsServicesOrSaysFirstWhyItHasNone(t *testing.T) {
	settings := lsnd.DesignSettings{Evaluations: 100, Store: &lsnd.Store{}}
	wantToSay(t, ofResult(lsnd.Design(t.Context(), lane("2000"), settings)), "The best network found earns", "Recommended services", "not tested")
	wantToSay(t, ofResult(lsnd.Design(t.Context(), lane("2000").With(lsnd.Fleet(0), lsnd.PortClosed("Busan")), settings)), "The design has no services: ", "!Recommended")
	wantToSay(t, ofResult(lsnd.Evaluate(lane("2000"), lsnd.Network{})), "This network has no services.", "earns 0 USD")

	ended, cancel := context.WithCancel(t.Context())
	cancel()
	settings.Start = shuttle(4000)
	wantToSay(t, ofResult(lsnd.Design(ended, lane("2000"), settings)), "The best network so far", "interrupted", "!Recommended")
}

func TestARobustDesignWithoutServicesSaysWhyFirst(t *testing.T) {
	settings := lsnd.RobustSettings{Design: lsnd.DesignSettings{Evaluations: 50, Store: &lsnd.Store{}}, TestDraws: 2}
	s := must(lsnd.DesignRobust(t.Context(), lane("10"), lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.5, 1.5)), settings))
	wantToSay(t, answer.OfStudy(facts.OfStudy(s)), "The robust network has no services, and neither has the base design: ", "handling", "!Commit", "! gains")
	wantToSay(t, answer.OfStudy(facts.OfStudy(s.Test())), "This is the test of a robust network on 2 scenarios")
}

func TestScenariosAreWordedUnlessTheyHaveAName(t *testing.T) {
	levers := []lsnd.Lever{lsnd.SuezClosed(), lsnd.Demand(0.5), lsnd.OilPrice(700)}
	s := must(lsnd.WhatIf(t.Context(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{Store: &lsnd.Store{}},
		lsnd.Scenario{}, lsnd.Scenario{Levers: levers}, lsnd.Scenario{Name: "slump", Levers: levers[1:2]}))
	const all = "Suez closed, Demand × 0.5, Oil price 700 USD per ton"
	want := []answer.Scenario{{Name: "base"}, {Name: all, Settings: all}, {Name: "slump", Settings: "Demand × 0.5"}}
	if got := answer.Scenarios(facts.OfStudy(s)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
