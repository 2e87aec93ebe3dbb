package answer

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
)

// This file tells of one network for many scenarios, whose options are that network and the base design.

// aim is an objective in words.
type aim struct {
	sought, measure string
	usd             func(facts.Sample) float64
}

// aim is false for an objective that this release does not know.
func (t *teller) aim() (goal aim, isKnown bool) {
	best, figure := "highest", "profit"
	if t.hasOnlyCosts {
		best, figure = "lowest", "cost"
	}
	goal, isKnown = map[string]aim{
		"mean":   {"the " + best + " mean " + figure, "mean " + figure, facts.Sample.MeanUSD},
		"worst":  {"the " + best + " " + figure + " in its worst scenario", "worst " + figure, facts.Sample.WorstUSD},
		"regret": {"the least regret in the scenario where its regret is largest", "largest regret", facts.Sample.LargestRegretUSD},
	}[t.s.Objective]
	return goal, isKnown
}

func (t *teller) tellRobust() {
	robust, base := t.s.Sample(0), t.s.Sample(1)
	headline, isRecommended := t.verdict(robust, base)
	t.Headline = headline
	t.Warnings = append(t.Warnings, t.s.Warnings...)
	t.explainDesigns()
	if len(t.s.Routes[0])+len(t.s.Routes[1]) == 0 {
		return // there is nothing to compare
	}
	if t.isBaseDesign() {
		t.say(t.ownFigures(robust))
	} else {
		t.say(t.gainsByScenario(robust, base))
		t.say(t.objectiveMet(robust, base), t.ownFigures(robust))
	}
	t.say(t.test())

	list := Table{Title: "Services of the robust network", Note: "The calls and ship sizes are the same in every scenario. Speeds, ship counts and canals adapt."}
	if isRecommended {
		list.Title = recommendedTitle
	}
	t.listServices(t.words, list, t.s.Routes[0])
	t.listGains()
}

// isBaseDesign is true if the base design stands in for the robust network.
func (t *teller) isBaseDesign() bool { return t.s.KeptRival == t.s.Networks[1] }

func (t *teller) verdict(robust, base facts.Sample) (headline string, isRecommended bool) {
	services := "its " + wording.Counted(len(t.s.Routes[0]), "service")
	goal, isKnown := t.aim()
	areEqual := isKnown && t.sailingFlawOf(base.Rows) == "" && !t.differInCargo() && math.Abs(goal.usd(robust)-goal.usd(base)) < tieUSD
	switch flaw, doubt := t.sailingFlawOf(robust.Rows), t.doubtFromTest(); {
	case len(t.s.Routes[0]) == 0:
		return t.whyNoServices(), false
	case t.s.IsInterrupted:
		return "Do not commit yet: the run was interrupted. The robust network, with " + services + ", is the best so far.", false
	case flaw != "":
		return "No network can be recommended: the best one found " + flaw + ".", false
	case doubt != "":
		return "Look at the test before you commit to the robust network: " + doubt + ".", false
	case t.isBaseDesign():
		return "Commit to the base design, with " + services + ": the search found no better network for these scenarios. " +
			"The robust network on this page is that same network.", true
	case areEqual:
		return fmt.Sprintf("Commit to either network: the robust network and the base design have the same %s. The robust network is listed below.", goal.measure), true
	case t.s.KeptRival != "":
		return fmt.Sprintf("Commit to the robust network, with %s. It is the %s, which the search did not beat.", services, t.rivalName()), true
	}
	return "Commit to the robust network, with " + services + ".", true
}

func (t *teller) rivalName() string {
	if t.s.KeptRival == "start" {
		return "network that you started from"
	}
	return t.s.KeptRival
}

func (t *teller) whyNoServices() string {
	switch {
	case t.s.IsInterrupted:
		return "The robust network has no services: the design was interrupted before it found any."
	case len(t.s.Routes[1]) == 0:
		return "The robust network has no services, and neither has the base design: " + facts.WhyNoServices(t.c) + "."
	}
	return "The robust network has no services: the search found none that does better over these scenarios than sailing nothing. A longer search might."
}

// differInCargo is true if the two networks leave different amounts of must-carry cargo behind in some scenario.
func (t *teller) differInCargo() bool {
	return slices.ContainsFunc(t.s.ByScenario(), func(rows []facts.Row) bool {
		return hasFigures(rows[0]) && hasFigures(rows[1]) && math.IsNaN(rows[0].GainUSD)
	})
}

// gainsByScenario names each scenario if there are few, and else the extremes.
func (t *teller) gainsByScenario(robust, base facts.Sample) string {
	compared := robust.WithGains().Rows
	var text string
	switch {
	case len(compared) == 0:
		text = "In no scenario can its profit be compared with that of the base design."
	case areAllTies(compared):
		text = fmt.Sprintf("It ties with the base design in %s.", partOf(len(compared), len(robust.Rows), "scenario"))
	case len(robust.Rows) == 1:
		text = fmt.Sprintf("Against the base design it %s %s.", t.gains(compared[0].GainUSD), t.in(compared[0]))
	case len(compared) <= mostNamed:
		each := lists.Map(compared, func(row facts.Row) string { return t.gains(row.GainUSD) + " " + t.in(row) })
		text = fmt.Sprintf("Against the base design it %s. %s", listed(each), t.meanGain(robust))
	default:
		text = fmt.Sprintf("Against the base design it %s. %s %s", tally(compared), t.extremeGains(compared), t.meanGain(robust))
	}
	return paragraph(text, t.whyNotCompared(), t.flawOfBase(base))
}

func isTie(row facts.Row) bool { return math.Abs(row.GainUSD) < tieUSD }

func areAllTies(compared []facts.Row) bool { return lists.Count(compared, isTie) == len(compared) }

// tally is as in "gains in 4 of the 7 scenarios, loses in 2 and ties in 1".
func tally(compared []facts.Row) string {
	var parts []string
	add := func(verb string, count int) {
		switch {
		case count == 0:
		case parts == nil:
			parts = append(parts, verb+" in "+partOf(count, len(compared), "scenario"))
		default:
			parts = append(parts, verb+" in "+number(count))
		}
	}
	add("gains", lists.Count(compared, func(row facts.Row) bool { return row.GainUSD >= tieUSD }))
	add("loses", lists.Count(compared, func(row facts.Row) bool { return row.GainUSD <= -tieUSD }))
	add("ties", lists.Count(compared, isTie))
	return listed(parts)
}

func (t *teller) extremeGains(compared []facts.Row) string {
	best, worst := highest(compared, gainOf), lowest(compared, gainOf)
	return fmt.Sprintf("At best it %s, %s. At worst it %s, %s.", t.gains(best[0].GainUSD), t.in(best...), t.gains(worst[0].GainUSD), t.in(worst...))
}

func (t *teller) meanGain(robust facts.Sample) string {
	compared := robust.WithGains()
	average := "On average"
	if len(compared.Rows) < len(robust.Rows) {
		average += " over the " + wording.Counted(len(compared.Rows), "scenario") + " that can be compared"
	}
	if !compared.IsEquallyWeighted() {
		average += ", by the scenarios' weights,"
	}
	return fmt.Sprintf("%s it %s.", average, t.gains(compared.MeanGainUSD()))
}

// whyNotCompared tells where one network carries more of what must be carried, which no money measures.
func (t *teller) whyNotCompared() string {
	var less, more []facts.Row
	for _, rows := range t.s.ByScenario() {
		switch robust, base := rows[0], rows[1]; {
		case robust.HasFailed() || base.HasFailed() || !math.IsNaN(robust.GainUSD):
		case robust.Shortfall() < base.Shortfall():
			less = append(less, robust)
		default:
			more = append(more, robust)
		}
	}
	var parts []string
	if less != nil {
		parts = append(parts, "less must-carry cargo behind than the base design "+t.in(less...))
	}
	if more != nil {
		parts = append(parts, "more must-carry cargo behind than the base design "+t.in(more...))
	}
	if parts == nil {
		return ""
	}
	return fmt.Sprintf("It leaves %s, which no money measures.", listed(parts))
}

func (t *teller) flawOfBase(base facts.Sample) string {
	var flaws []string
	if failed := where(base.Rows, facts.Row.HasFailed); len(failed) > 0 {
		flaws = append(flaws, fmt.Sprintf("The base design has no figures %s.", t.in(failed...)))
	}
	if outside := where(base.Rows, facts.Row.IsOutsideFleet); len(outside) > 0 {
		flaws = append(flaws, fmt.Sprintf("The base design needs ships that the fleet lacks %s, so its profit there could not be had.", t.in(outside...)))
	}
	return paragraph(flaws...)
}

// objectiveMet says what the network was chosen by, and sets the two networks side by side in that.
func (t *teller) objectiveMet(robust, base facts.Sample) string {
	goal, isKnown := t.aim()
	if !isKnown {
		return ""
	}
	text := "It was chosen for " + goal.sought + "."
	if slices.ContainsFunc(t.s.Rows, hasMustCarry) {
		text = "It was chosen first for carrying the cargo that must be carried, and then for " + goal.sought + "."
	}
	signed := func(usd float64) string {
		if usd <= -tieUSD && !t.hasOnlyCosts {
			return "-" + t.usd(usd)
		}
		return t.usd(usd)
	}
	switch own, other := goal.usd(robust), goal.usd(base); {
	case math.IsNaN(own):
		return text
	case math.IsNaN(other):
		return fmt.Sprintf("%s Its %s is %s.", text, goal.measure, signed(own))
	default:
		return fmt.Sprintf("%s Its %s is %s, against %s for the base design.", text, goal.measure, signed(own), signed(other))
	}
}

func (t *teller) ownFigures(robust facts.Sample) string {
	if slices.ContainsFunc(robust.Rows, facts.Row.HasFailed) {
		return ""
	}
	worst := lowest(robust.Rows, facts.Row.ProfitUSD)
	if len(worst) == len(robust.Rows) {
		return fmt.Sprintf("It %s in %s.", t.earns(worst[0].ProfitUSD()), partOf(len(worst), len(worst), "scenario"))
	}
	atWorst := fmt.Sprintf("At worst it %s, %s.", t.outcome(worst[0]), t.in(worst...))
	if t.s.Objective == "mean" && !t.isBaseDesign() {
		return atWorst // objectiveMet has the mean
	}
	return fmt.Sprintf("It %s on average. %s", t.earns(robust.MeanUSD()), atWorst)
}

func (t *teller) explainDesigns() {
	t.explain("robust network", "One network for all the scenarios. It keeps its calls and ship sizes, and adapts its speeds, ship counts, canals and cargo to each.")
	t.explain("base design", "The network designed for the case as it stands, without a thought for the scenarios. It adapts to them in the same way.")
	t.explain("gain", "How much more the robust network earns, or how much less it costs, than the base design in the same scenario.")
	if slices.ContainsFunc(t.s.Rows, func(row facts.Row) bool { return !math.IsNaN(row.RegretUSD) }) {
		t.explain("regret", "How much less a network earns in a scenario than the best network found for that scenario alone. A better one may exist, so the true regret may be larger.")
	}
}

// listGains adds a table with a row for each scenario.
func (t *teller) listGains() {
	column := func(pattern string) string { return facts.Column(t.c, pattern) }
	figure, sign := "profit", 1.0
	if t.hasOnlyCosts {
		figure, sign = "cost", -1
	}
	rows := table.Build("gains", t.s.ByScenario()).
		Text("scenario", func(both []facts.Row) string { return t.names[both[0].Scenario] }).
		Number(column("robust_"+figure+"_{money}"), func(both []facts.Row) float64 { return sign * both[0].ProfitUSD() }).
		Number(column("base_design_"+figure+"_{money}"), func(both []facts.Row) float64 { return sign * both[1].ProfitUSD() }).
		Number(column("gain_{money}"), func(both []facts.Row) float64 { return both[0].GainUSD })
	if t.s.Objective == facts.Regret {
		rows.Number(column("robust_regret_{money}"), func(both []facts.Row) float64 { return both[0].RegretUSD })
		rows.Number(column("base_design_regret_{money}"), func(both []facts.Row) float64 { return both[1].RegretUSD })
	}
	rows.Text("note", func(both []facts.Row) string {
		flawed := where(both, func(row facts.Row) bool { return !canSail(row) || leavesCargo(row) })
		return paragraph(lists.Map(flawed, func(row facts.Row) string { return quoted(row.Network) + " " + t.outcome(row) + "." })...)
	})
	t.Tables = append(t.Tables, Table{Title: "Gain in each scenario", Grid: rows.WithoutBlank("note")})
}
