package answer_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
)

var paperCase = facts.OfResult(must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Network{}))).Case

// rowOf reads "x" as a row that cannot sail, and "?" as one that was not run. Any other is a profit
// in millions, then "!" if it is outside the fleet, or "/" and the must-carry cargo left behind.
func rowOf(text string) study.Row {
	switch text {
	case "x":
		return study.Row{Status: study.Infeasible, Reason: "too slow"}
	case "?":
		return study.Row{Status: study.NotRun}
	}
	text, isOutside := strings.CutSuffix(text, "!")
	profit, shortfall, mustCarry := strings.Cut(text, "/")
	figures := &study.Figures{Profit: 1e6 * must(strconv.ParseFloat(profit, 64)), Revenue: 1e9, WithinFleet: !isOutside}
	if mustCarry {
		figures.Revenue, figures.MustCarry = 0, &study.MustCarryFigures{Shortfall: must(strconv.ParseFloat(shortfall, 64))}
	}
	return study.Row{Status: study.OK, Figures: figures}
}

// studyOf takes the rows of each scenario. The scenarios are named s1, s2…, and have oil at 100, 200…
func studyOf(kind string, networks, responses []string, scenarios ...string) *facts.Study {
	s := &facts.Study{Kind: kind, Case: paperCase, Networks: networks, Responses: responses}
	for range networks {
		s.Routes = append(s.Routes, []facts.Route{{Service: "M1", Capacity: 4000, Ports: []string{"Busan", "Kobe"}}})
	}
	for i, rows := range scenarios {
		scenario := &facts.Scenario{Name: fmt.Sprint("s", i+1), Weight: 1, Levers: []lever.Setting{{Name: "oil", Value: fmt.Sprint(100 * (i + 1))}}}
		s.Scenarios = append(s.Scenarios, scenario)
		for option, text := range strings.Fields(rows) {
			s.Rows = append(s.Rows, facts.Row{
				Row:       rowOf(text),
				Scenario:  scenario,
				Network:   networks[option/len(responses)],
				Response:  responses[option%len(responses)],
				RegretUSD: math.NaN(),
				GainUSD:   math.NaN(),
			})
		}
	}
	return s
}

var plan, keepRoutes = []string{"plan"}, []string{"keep-routes"}

func sweepOf(scenarios ...string) answer.Answer {
	return answer.OfStudy(studyOf(facts.Sweep, plan, keepRoutes, scenarios...))
}

func TestASweepGivesItsRange(t *testing.T) {
	wantToSay(t, sweepOf("300", "120", "-40"), "Over 3 scenarios, the network “plan” earns 300.0 M USD a year at best, in “s1”.",
		"At worst it loses 40.0 M USD a year, in “s3”", "a loss in 1 of the 3 scenarios", "Services of “plan”")
	wantToSay(t, sweepOf("300", "300", "300", "5", "5"), "Over 5", "in “s1” and 2 others", "in “s4” and “s5”", "a loss in none")
	wantToSay(t, sweepOf("70", "70"), "The network “plan” earns 70.00 M USD a year in each of 2 scenarios.")
	wantToSay(t, sweepOf("300!", "x", "?", "120"), "Over the 2 scenarios with figures", "300.0 M USD a year (outside the fleet) at best",
		"interrupted: it has no figures for 1 of the 4 rows", "in “s2”, the reason is: too slow", "Outside the fleet: 1 of the 4 rows")
	wantToSay(t, sweepOf("x", "?"), "This study has no answer")
	wantToSay(t, sweepOf("-20/500", "-30/0"), "Over 2", "costs 20.00 M USD a year (leaving 500 TEU a year of must-carry cargo behind)", "!loss")
	wantToSay(t, answer.OfStudy(studyOf(facts.Sweep, plan, []string{"redesign"}, "70")), "The network “plan” under redesign earns")
}

func TestResponsesAreComparedWhereBothSailWithinTheFleet(t *testing.T) {
	responses := []string{"as-before", "keep-routes"}
	// (10 + 30) / 2.
	wantToSay(t, answer.OfStudy(studyOf(facts.Sweep, plan, responses, "100 110", "100 130", "x 500", "900! 100")), "Over the 3 scenarios with figures",
		"keep-routes gains 20.0 M USD a year on average, over the 2 scenarios in which both sail", "It gains most, 30.0 M USD, in “s2”")
	wantToSay(t, answer.OfStudy(studyOf(facts.Sweep, plan, responses, "x 110")), "The network “plan” under keep-routes", "Under as-before there are no figures")
}

func TestAWhatIfSetsEachScenarioBesideTheBase(t *testing.T) {
	s := studyOf(facts.WhatIf, plan, keepRoutes, "100", "60", "100.002")
	s.Scenarios[0].Levers = nil
	wantToSay(t, answer.OfStudy(s), "Over 3", "With nothing changed it earns 100.0", "loses 40.000 M USD a year in “s2” and gains 2,000 USD a year in “s3”")
}

func TestATornadoNamesTheWidestSwing(t *testing.T) {
	tornadoOf := func(rows ...string) answer.Answer {
		s := studyOf(facts.Tornado, plan, keepRoutes, rows...)
		s.Scenarios[0].Levers = nil
		s.Scenarios[3].Levers[0].Name, s.Scenarios[4].Levers[0].Name = "demand", "demand"
		return answer.OfStudy(s)
	}
	wantToSay(t, tornadoOf("100", "120", "80", "50", "150"), "The profit of the network “plan” moves most with “Demand”: by 100.0 M", "“Oil price” by 40.0 M USD")
	wantToSay(t, tornadoOf("100", "120", "80", "80", "120"), "The profit of the network “plan” moves most with “Oil price” and “Demand”", "!less")
	wantToSay(t, tornadoOf("100", "120", "80", "x", "900"), "Of the levers with figures at both ends, the profit", "The swing of “Demand” is not known")
	wantToSay(t, tornadoOf("100", "100", "100", "100", "100"), "No lever")
}

func TestMonteCarloGivesTheMeanTheSpreadAndTheChanceOfALoss(t *testing.T) {
	var draws []string
	for profit := -9; profit <= 90; profit++ {
		draws = append(draws, fmt.Sprint(profit))
	}
	// The mean is (90 − 9) / 2. The 5th of the 100 is −5, and the 95th is 85.
	wantToSay(t, answer.OfStudy(studyOf(facts.MonteCarlo, plan, keepRoutes, draws...)), "Over 100 random draws, the network “plan” earns 40.50 M",
		"5th percentile it loses 5.00 M", "95th it earns 85.00 M", "a loss in 9.0%")
	wantToSay(t, answer.OfStudy(studyOf(facts.MonteCarlo, plan, keepRoutes, "100", "x", "300")), "Over the 2 random draws with figures", "earns 200.0 M", "So few draws")
}

func TestABreakEvenGivesItsValue(t *testing.T) {
	s := studyOf(facts.BreakEven, []string{"plan", "other"}, keepRoutes, "150 150")
	s.Scenarios[0].Name = "oil=100"
	wantToSay(t, answer.OfStudy(s), "The break-even is at “Oil price 100 USD per ton”.", "Its rival “other” earns 150.0 M")
}

func TestARegretStudyRecommendsOnlyWhatHoldsInEveryScenario(t *testing.T) {
	regretOf := func(scenarios ...string) answer.Answer {
		return answer.OfStudy(studyOf(facts.Regret, []string{"A", "B"}, keepRoutes, scenarios...))
	}
	wantToSay(t, regretOf("100 130", "200 150"), "Choose “A”: over 2 scenarios, its largest regret is 30.0 M USD a year, in “s1”", "50.0 M USD for “B” in “s2”", "Recommended")
	wantToSay(t, regretOf("100 130", "200 170"), "It is a tie between “A” and “B”")
	wantToSay(t, regretOf("130 130", "200 170"), "Choose “A”: no other earns more")
	wantToSay(t, regretOf("100 130!", "100 170"), "Choose “A”", "“B” needs ships that the fleet lacks in “s1”", "Regrets may be overstated in “s1”")
	wantToSay(t, regretOf("-100/0 -20/900"), "Choose “A”", "“B” leaves more must-carry cargo behind")
	wantToSay(t, regretOf("x 130", "200 170!"), "No network can be recommended", "“A” has no figures in “s1”", "!Recommended")
}

// designsOf takes the robust network's row and the base design's in each scenario.
func designsOf(kind, objective string, scenarios ...string) *facts.Study {
	s := studyOf(kind, []string{lsnd.RobustNetwork, lsnd.BaseNetwork}, keepRoutes, scenarios...)
	s.Objective = objective
	for _, rows := range s.ByScenario() {
		if left := rows[0].Shortfall() - rows[1].Shortfall(); left == 0 || math.IsNaN(left) {
			rows[0].GainUSD = rows[0].ProfitUSD() - rows[1].ProfitUSD()
		}
	}
	return s
}

func robustOf(objective string, scenarios ...string) *facts.Study {
	return designsOf(facts.Robust, objective, scenarios...)
}

func TestARobustDesignSaysWhatToCommitToAndWhatThatGainsAndLoses(t *testing.T) {
	s := robustOf("regret", "200 220", "150 100")
	for i, regretUSD := range []float64{20e6, 0, 10e6, 60e6} {
		s.Rows[i].RegretUSD = regretUSD
	}
	wantToSay(t, answer.OfStudy(s), "Commit to the robust network, with its 1 service.", "loses 20.0 M USD a year in “s1” and gains 50.0 M USD a year in “s2”",
		"On average it gains 15.0 M", "largest regret is 20.0 M USD, against 60.0 M USD", "earns 175.0 M USD a year on average", "not tested", "Recommended")

	// (3 × −20 + 50) / 4.
	s = robustOf("worst", "200 220", "150 100")
	s.Scenarios[0].Weight = 3
	wantToSay(t, answer.OfStudy(s), "Commit", "by the scenarios' weights, it loses 2.5 M", "worst profit is 150.0 M USD, against 100.0 M USD")
}

func TestHundredsOfScenariosAreCountedAndTabled(t *testing.T) {
	var scenarios []string
	for gain := -99; gain <= 200; gain++ {
		scenarios = append(scenarios, fmt.Sprint(1000+gain, " 1000"))
	}
	a := answer.OfStudy(robustOf("mean", scenarios...))
	wantToSay(t, a, "Commit", "gains in 200 of the 300 scenarios, loses in 99 and ties in 1", "At best it gains 200.0 M USD a year, in “s300”", "At worst it loses 99.0 M",
		"On average it gains 50.5 M", "!“s2”")
	if rows := a.Tables[1].Grid.Rows(); rows != 300 {
		t.Errorf("the table of gains has %d rows", rows)
	}
}

func TestARobustVerdictHoldsInTheAwkwardCases(t *testing.T) {
	with := func(s *facts.Study, change func(*facts.Study)) answer.Answer {
		change(s)
		return answer.OfStudy(s)
	}
	wantToSay(t, answer.OfStudy(robustOf("mean", "200 220", "120 100")), "Commit to either network", "On average it neither gains nor loses")
	wantToSay(t, answer.OfStudy(robustOf("worst", "200 200", "100 100")), "Commit to either network", "It ties with the base design in both scenarios.", "! gains")
	wantToSay(t, with(robustOf("mean", "220 220", "100 100"), func(s *facts.Study) { s.KeptRival = lsnd.BaseNetwork }),
		"Commit to the base design", "earns 160.0 M USD a year on average", "! gains", "Recommended")
	wantToSay(t, with(robustOf("mean", "230 220"), func(s *facts.Study) { s.KeptRival = "start" }), "Commit to the robust", "the network that you started from")
	wantToSay(t, with(robustOf("mean", "230 220", "? ?"), func(s *facts.Study) { s.IsInterrupted = true }),
		"Do not commit yet", "over the 1 scenario that can be compared", "!Recommended", "!mean profit is")
	wantToSay(t, with(robustOf("regret", "? ?", "? ?"), func(s *facts.Study) { s.IsInterrupted = true }), "Do not commit yet", "In no scenario can", "!earns")
	wantToSay(t, with(robustOf("mean", "0 -20"), func(s *facts.Study) { s.Routes[0] = nil }), "The robust network has no services: the search found none")
	wantToSay(t, answer.OfStudy(robustOf("mean", "230! 220", "100 90")), "No network can be recommended: the best one found needs ships", "!Recommended")
	wantToSay(t, answer.OfStudy(robustOf("mean", "200 300!", "100 x")), "Commit to the robust",
		"base design needs ships that the fleet lacks in “s1”", "base design has no figures in “s2”", "mean profit is 150.0 M USD.")
	wantToSay(t, answer.OfStudy(robustOf("mean", "-300/0 -200/700", "-100/0 -200/0")), "Commit to the robust",
		"leaves less must-carry cargo behind than the base design in “s1”", "over the 1 scenario that can be compared it gains 100.0 M", "lowest mean cost", "mean cost is 200.0 M USD, against 200.0 M", "!either", "!-2")
}

func TestATestIsToldAndMayWithholdTheRecommendation(t *testing.T) {
	tested := func(objective string, draws ...string) answer.Answer {
		s := robustOf(objective, "200 220", "150 100")
		s.Test, s.IsInterrupted = designsOf(facts.Test, "", draws...), slices.Contains(draws, "? ?")
		for _, scenario := range s.Test.Scenarios[1:] {
			scenario.Levers[0].Value += ".5"
		}
		return answer.OfStudy(s)
	}
	// Two gains a and b have the standard error |a − b| / 2.
	wantToSay(t, tested("mean", "110 100", "112 100"), "Commit", "tested on 2 scenarios, of which the search never saw 1, with Oil price 100.0 to 200.5 USD per ton",
		"On average it gains 11.0 M", "standard error of 1.0 M USD, that is unlikely to be chance")
	wantToSay(t, tested("mean", "110 100", "80 100"), "Commit", "On average it loses 5.0 M", "standard error of 15.0 M USD, that could be chance")
	wantToSay(t, tested("mean", "90 100", "88 100"), "Look at the test", "better on average", "!Recommended")
	wantToSay(t, tested("worst", "90 100", "300 200"), "Look at the test", "better worst case")
	wantToSay(t, tested("worst", "110 100", "150 200"), "Commit")
	wantToSay(t, tested("mean", "110 100", "x 100"), "Look at the test", "does not sail within the fleet in 1 of the 2 test scenarios")
	wantToSay(t, tested("mean", "? ?", "? ?"), "Do not commit yet", "not tested: the run was interrupted first")
	wantToSay(t, tested("mean", "110 100", "? ?"), "Do not commit yet", "The test was interrupted", "tested on 1 of the 2")
}

func TestRedesignsSayWhatTheyGainAnywayAndByAdapting(t *testing.T) {
	s := studyOf(facts.Sweep, []string{"ours"}, []string{"redesign"}, "50", "20")
	s.Rows[0].Gain, s.Rows[1].Gain = &study.Gain{AnywayUSD: 4e6}, &study.Gain{AnywayUSD: 6e6, AdaptingUSD: 3e6}
	text := strings.Join(answer.OfStudy(s).Paragraphs, " ")
	for _, want := range []string{`base case gains 5\.0* M USD`, `each scenario gains 1\.50* M USD a year on average, and most, 3\.0* M USD, in “s2”`} {
		if !regexp.MustCompile(want).MatchString(text) {
			t.Errorf("%q is not in %q", want, text)
		}
	}
}
