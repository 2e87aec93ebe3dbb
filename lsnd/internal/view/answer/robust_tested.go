package answer

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/facts"
)

// This file tells of the test of a robust network.

// clearErrors is how many standard errors a mean gain must be from 0, to be more than chance.
const clearErrors = 2

// test says whether the robust network was tested, on what, and how it did.
func (t *teller) test() string {
	if t.s.Test == nil {
		text := "It was not tested on other scenarios, so these figures say nothing of how it does in any."
		if !slices.ContainsFunc(t.s.LeverNames(), lever.IsContinuous) {
			text += " A test draws scenarios between the given ones, which takes a lever with a number, such as demand or oil."
		}
		return text
	}
	all := t.s.Test
	test := newTeller(finishedPart(all))
	tested := test.s.Scenarios
	how := "It was tested on " + wording.Counted(len(tested), "scenario")
	switch {
	case len(tested) == 0:
		return "It was not tested: the run was interrupted first."
	case len(tested) < len(all.Scenarios):
		how = "The test was interrupted. It was tested on " + partOf(len(tested), len(all.Scenarios), "scenario")
	}
	if unseen := lists.Count(tested, t.isUnseen); unseen < len(tested) {
		how += ", of which the search never saw " + number(unseen)
	} else {
		how += " that the search never saw"
	}
	return paragraph(how+test.spans()+".", test.testFindings(t.isBaseDesign()))
}

// finishedPart keeps the scenarios in which both networks were run.
func finishedPart(test *facts.Study) *facts.Study {
	part := *test
	finished := whereNot(test.ByScenario(), func(rows []facts.Row) bool { return slices.ContainsFunc(rows, wasNotRun) })
	part.Rows = slices.Concat(finished...)
	part.Scenarios = lists.Map(finished, func(rows []facts.Row) *facts.Scenario { return rows[0].Scenario })
	return &part
}

func (t *teller) isUnseen(tested *facts.Scenario) bool {
	return !slices.ContainsFunc(t.s.Scenarios, func(searched *facts.Scenario) bool { return slices.Equal(searched.Levers, tested.Levers) })
}

// spans is as in ", with Demand × 0.61 to 1.24". The test says nothing of what lies beyond.
func (t *teller) spans() string {
	var spans []string
	for _, l := range leversOf(t.s) {
		values := whereNot(l.Numbers, math.IsNaN)
		if len(values) == 0 || slices.Min(values) == slices.Max(values) {
			continue
		}
		low, high := slices.Min(values), slices.Max(values)
		format := formatOf("value", low, high)
		spans = append(spans, l.Setting(format.Cell(low)+" to "+format.Cell(high)))
	}
	if spans == nil {
		return ""
	}
	return ", with " + listed(spans)
}

// testFindings is for a teller of the test's own rows.
func (t *teller) testFindings(isBaseDesign bool) string {
	robust := t.s.Sample(0)
	var sentences []string
	if compared := robust.WithGains(); len(compared.Rows) > 0 && !isBaseDesign {
		sentences = append(sentences, fmt.Sprintf("There, against the base design, it %s.", tally(compared.Rows)))
		if !areAllTies(compared.Rows) {
			sentences = append(sentences, t.meanGain(robust), t.chance(compared))
		}
	}
	if isBaseDesign {
		sentences = append(sentences, t.ownFigures(robust))
	} else {
		sentences = append(sentences, t.whyNotCompared(), t.flawOfBase(t.s.Sample(1)))
	}
	if flaw := t.sailingFlawOf(robust.Rows); flaw != "" {
		sentences = append(sentences, "The robust network "+flaw+".")
	}
	return paragraph(sentences...)
}

// chance says whether the mean gain stands out from the scatter of the draws.
func (t *teller) chance(compared facts.Sample) string {
	errorUSD := compared.GainErrorUSD()
	switch {
	case !(errorUSD >= tieUSD):
		return ""
	case math.Abs(compared.MeanGainUSD()) < clearErrors*errorUSD:
		return fmt.Sprintf("With a standard error of %s, that could be chance.", t.usd(errorUSD))
	}
	return fmt.Sprintf("With a standard error of %s, that is unlikely to be chance.", t.usd(errorUSD))
}

// doubtFromTest is empty unless the test speaks against the network, by the measure that it was chosen by.
func (t *teller) doubtFromTest() string {
	if t.s.Test == nil {
		return ""
	}
	robust, base := t.s.Test.Sample(0), t.s.Test.Sample(1)
	if stuck := lists.Count(robust.Rows, func(row facts.Row) bool { return !canSail(row) }); stuck > 0 {
		return "it does not sail within the fleet in " + partOf(stuck, len(robust.Rows), "test scenario")
	}
	if lists.Count(base.Rows, canSail) < len(base.Rows) || len(robust.WithGains().Rows) < len(robust.Rows) {
		return "" // money alone does not rank the two
	}
	marginUSD := tieUSD
	if errorUSD := robust.GainErrorUSD(); !math.IsNaN(errorUSD) {
		marginUSD += clearErrors * errorUSD
	}
	switch {
	case t.s.Objective == "mean" && robust.MeanGainUSD() < -marginUSD:
		return "there the base design does better on average"
	case t.s.Objective == "worst" && robust.WorstUSD() < base.WorstUSD()-tieUSD:
		return "there the base design has the better worst case"
	}
	return ""
}

// tellTestAlone is for a test that is shown without the study that it belongs to.
func (t *teller) tellTestAlone() {
	t.Headline = fmt.Sprintf("This is the test of a robust network on %s%s.", wording.Counted(len(t.s.Scenarios), "scenario"), t.spans())
	t.say(t.ownFigures(t.s.Sample(0)), t.testFindings(false))
	t.explainDesigns()
	t.listServices(t.words, Table{Title: "Services of the robust network", IsAside: true}, t.s.Routes[0])
	t.listGains()
}
