package answer

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// This file tells of the studies of one network: a sweep, a what-if, a tornado and Monte Carlo draws.

// finding is the gist of one response's rows, and further sentences on them.
type finding struct{ gist, more string }

// tellEachResponse leads with the first response that has figures.
func (t *teller) tellEachResponse() {
	tell := t.rangeOf
	switch t.s.Kind {
	case facts.Tornado:
		tell = t.swingsOf
	case facts.MonteCarlo:
		tell = t.riskOf
	}
	var leading []facts.Row
	for response := range t.s.Responses {
		rows := t.s.Option(response)
		switch {
		case !slices.ContainsFunc(rows, hasFigures):
			t.say(fmt.Sprintf("Under %s there are no figures.", rows[0].Response))
		case leading == nil:
			f := tell(rows)
			leading, t.Headline = rows, f.gist
			t.Paragraphs = slices.Insert(t.Paragraphs, 0, f.more)
		default:
			f := tell(rows)
			t.say(f.gist, f.more, t.gainsOver(leading, rows))
		}
	}
	t.splitGains()
	t.listChanges()
	t.Paragraphs = where(t.Paragraphs, func(text string) bool { return text != "" })
	t.listStudied()
}

// splitGains says how much of what the redesigns gain is an answer to the scenarios.
func (t *teller) splitGains() {
	split := where(t.s.Rows, facts.Row.HasGain)
	if len(split) == 0 {
		return
	}
	mean := func(part func(facts.Row) float64) float64 { return stat.Mean(lists.Map(split, part), nil) }
	anyway := fmt.Sprintf("Over %s, one redesign for the base case %s on average against keeping the routes, without adapting to any.",
		wording.Counted(len(split), "scenario"), t.gains(mean(facts.Row.AnywayUSD)))
	adapting := "Adapting to each scenario adds nothing to that."
	if most := highest(split, facts.Row.AdaptingUSD); most[0].AdaptingUSD() >= tieUSD {
		adapting = fmt.Sprintf("On top of that, adapting to each scenario %s on average, and most, %s, %s.",
			t.gains(mean(facts.Row.AdaptingUSD)), t.usd(most[0].AdaptingUSD()), t.in(most...))
	}
	t.say(anyway, adapting)
	t.explain("gain anyway", "What the redesign for the base case earns in a scenario above the studied network, both with their routes kept.")
	t.explain("gain from adapting", "What a scenario's own redesign earns on top of that. It is the answer to the lever.")
}

// listChanges has a row for each change that an improvement makes.
func (t *teller) listChanges() {
	const mostOpen = 30
	type change struct {
		scenario, text string
		step           int
	}
	var changes []change
	for _, row := range t.s.Rows {
		for i, text := range row.Changes() {
			changes = append(changes, change{t.names[row.Scenario], text, i + 1})
		}
	}
	grid := table.Build("steps", changes).
		Text("scenario", func(c change) string { return c.scenario }).
		Count("step", func(c change) int { return c.step }).
		Text("change", func(c change) string { return c.text }).Grid
	if changes != nil {
		t.Tables = append(t.Tables, Table{Title: "The changes to make", Grid: grid, IsAside: len(changes) > mostOpen})
	}
}

func (t *teller) listStudied() {
	list := Table{Title: "Services of " + quoted(t.s.Networks[0]), Note: "As they are before any scenario.", IsAside: true}
	t.listServices(t.words, list, t.s.Routes[0])
}

// among says which rows a sentence covers, as in "the 5 scenarios that have figures".
func among(rows []facts.Row, noun string) string {
	priced := lists.Count(rows, hasFigures)
	if priced == len(rows) {
		return wording.Counted(priced, noun)
	}
	return "the " + wording.Counted(priced, noun) + " with figures"
}

// rangeOf tells of a sweep or a what-if.
func (t *teller) rangeOf(rows []facts.Row) finding {
	subject, priced := t.optionName(rows[0]), where(rows, hasFigures)
	best, worst := highest(rows, facts.Row.ProfitUSD), lowest(rows, facts.Row.ProfitUSD)
	switch {
	case len(priced) == 1:
		return finding{gist: fmt.Sprintf("The network %s %s %s.", subject, t.outcome(priced[0]), t.in(priced[0]))}
	case len(best) == len(priced):
		return finding{gist: fmt.Sprintf("The network %s %s in each of %s.", subject, t.earns(best[0].ProfitUSD()), among(rows, "scenario"))}
	}
	gist := fmt.Sprintf("Over %s, the network %s %s at best, %s. At worst it %s, %s.",
		among(rows, "scenario"), subject, t.outcome(best[0]), t.in(best...), t.outcome(worst[0]), t.in(worst...))
	return finding{gist: gist, more: paragraph(t.losses(priced), t.fromBase(priced))}
}

func (t *teller) losses(priced []facts.Row) string {
	losing := lists.Count(priced, func(row facts.Row) bool { return row.ProfitUSD() <= -tieUSD })
	switch {
	case t.hasOnlyCosts:
		return ""
	case losing == 0:
		return "It makes a loss in none of them."
	}
	return fmt.Sprintf("It makes a loss in %s.", partOf(losing, len(priced), "scenario"))
}

// fromBase sets a few scenarios beside the one without levers, if the study has that.
func (t *teller) fromBase(priced []facts.Row) string {
	isBase := func(row facts.Row) bool { return len(row.Scenario.Levers) == 0 }
	bases, others := where(priced, isBase), whereNot(priced, isBase)
	if len(bases) == 0 {
		return ""
	}
	sentences := []string{fmt.Sprintf("With nothing changed it %s.", t.outcome(bases[0]))}
	if len(others) <= mostNamed {
		shifts := lists.Map(others, func(row facts.Row) string { return t.gains(row.ProfitUSD()-bases[0].ProfitUSD()) + " " + t.in(row) })
		sentences = append(sentences, fmt.Sprintf("Against that, it %s.", listed(shifts)))
	}
	return paragraph(sentences...)
}

// gainsOver compares two responses where money measures the difference.
func (t *teller) gainsOver(others, rows []facts.Row) string {
	var compared []facts.Row
	for i, row := range rows {
		if other := others[i]; canSail(row) && canSail(other) && scoreOf(row).LeavesAsMuchAs(scoreOf(other)) {
			row.GainUSD = row.ProfitUSD() - other.ProfitUSD()
			compared = append(compared, row)
		}
	}
	if len(compared) == 0 {
		return ""
	}
	text := fmt.Sprintf("Against %s, %s %s on average", others[0].Response, rows[0].Response, t.gains(stat.Mean(lists.Map(compared, gainOf), nil)))
	if len(compared) < len(rows) {
		text += fmt.Sprintf(", over the %s in which both sail within the fleet", wording.Counted(len(compared), "scenario"))
		if slices.ContainsFunc(rows, hasMustCarry) {
			text += " and leave the same must-carry cargo behind"
		}
	}
	if most := highest(compared, gainOf); len(most) < len(compared) && most[0].GainUSD >= tieUSD {
		return fmt.Sprintf("%s. It gains most, %s, %s.", text, t.usd(most[0].GainUSD), t.in(most...))
	}
	return text + "."
}

func gainOf(row facts.Row) float64 { return row.GainUSD }

// swingsOf tells of a tornado.
func (t *teller) swingsOf(rows []facts.Row) finding {
	titles := map[string]string{}
	for _, lever := range leversOf(t.s) {
		titles[lever.Name] = lever.Title
	}
	title := func(w facts.Swing) string { return quoted(titles[w.Lever]) }
	isMeasured := func(w facts.Swing) bool { return !math.IsNaN(w.WidthUSD()) }
	own := where(t.s.Swings(), func(w facts.Swing) bool { return w.Base.Response == rows[0].Response })
	swings, subject := where(own, isMeasured), t.optionName(rows[0])

	rest := fmt.Sprintf("With nothing changed it %s.", t.outcome(rows[0]))
	if unmeasured := whereNot(own, isMeasured); len(unmeasured) > 0 {
		rest += fmt.Sprintf(" The swing of %s is not known, as an end has no figures.", listed(lists.Map(unmeasured, title)))
	}
	widest := highest(swings, facts.Swing.WidthUSD)
	if len(swings) == 0 || widest[0].WidthUSD() < tieUSD {
		return finding{gist: fmt.Sprintf("No lever was seen to move the profit of the network %s.", subject), more: rest}
	}
	first := widest[0]
	ends := fmt.Sprintf("It %s %s, and %s %s.", t.outcome(first.Low), t.in(first.Low), t.outcome(first.High), t.in(first.High))
	if others := swings[len(widest):]; len(others) > 0 {
		widths := lists.Map(others, func(w facts.Swing) string { return title(w) + " by " + t.usd(w.WidthUSD()) })
		ends += fmt.Sprintf(" Other levers move it less: %s.", listed(widths))
	}
	opening := "The"
	if len(swings) < len(own) {
		opening = "Of the levers with figures at both ends, the"
	}
	gist := fmt.Sprintf("%s profit of the network %s moves most with %s: by %s between the low value and the high one.",
		opening, subject, listed(lists.Map(widest, title)), t.rate(first.WidthUSD()))
	return finding{gist: gist, more: paragraph(ends, rest)}
}

// riskOf tells of Monte Carlo draws.
func (t *teller) riskOf(draws []facts.Row) finding {
	risk := facts.RiskOf(draws)
	gist := fmt.Sprintf("Over %s, the network %s %s on average.", among(draws, "random draw"), t.optionName(draws[0]), t.earns(risk.MeanUSD))
	spread := fmt.Sprintf("At the 5th percentile it %s, and at the 95th it %s: about nine draws in ten lie between the two.",
		t.earns(risk.P5USD), t.earns(risk.P95USD))
	const fewestForPercentiles = 20
	if lists.Count(draws, hasFigures) < fewestForPercentiles {
		spread = fmt.Sprintf("At worst it %s, and at best it %s. So few draws say little about the risk.",
			t.outcome(lowest(draws, facts.Row.ProfitUSD)[0]), t.outcome(highest(draws, facts.Row.ProfitUSD)[0]))
	}
	if t.hasOnlyCosts {
		return finding{gist: gist, more: spread}
	}
	drawn := lists.Map(leversOf(t.s), func(lever readable.Column) string { return quoted(lever.Title) })
	return finding{gist: gist, more: fmt.Sprintf("%s It makes a loss in %s of the draws of %s.", spread, percent(risk.LossShare), listed(drawn))}
}

// tellBreakEven tells of the one scenario at which the search ended. The study does not hold the target.
func (t *teller) tellBreakEven() {
	own := t.s.Rows[0]
	t.Headline = fmt.Sprintf("The break-even is at %s.", quoted(t.names[own.Scenario]))
	there := fmt.Sprintf("There, the network %s %s.", t.optionName(own), t.outcome(own))
	measure := "profit"
	if len(t.s.Rows) > 1 {
		rival := t.s.Rows[1]
		there += fmt.Sprintf(" Its rival %s %s.", t.optionName(rival), t.outcome(rival))
		measure = "lead over its rival"
	}
	t.say(there)
	t.explain("break-even", fmt.Sprintf("The lever's value at which the network's %s passes the target, which is 0 unless another was set. "+
		"Profit jumps where a service needs another ship, so it may miss the target on both sides.", measure))
	t.listStudied()
}
