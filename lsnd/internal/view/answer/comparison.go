package answer

import (
	"fmt"
	"math"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// This file sets a result beside the one before it.

// OfComparison is empty unless the result is set against one with the same period.
func OfComparison(r *facts.Result) (a Answer) {
	before := r.Before
	if before == nil || before.Case.Rules != r.Case.Rules {
		return a
	}
	was, is := before.Outcome, r.Outcome
	w := wordsFor(r.Case, []float64{was.ProfitUSD(), is.ProfitUSD()}, is.RevenueUSD == 0 && r.Case.HasMustCarry())
	a.Headline = fmt.Sprintf("%s %s: it %s, where the one before %s.",
		subjectOfChange(r), w.gains(is.ProfitUSD()-was.ProfitUSD()), w.earns(is.ProfitUSD()), w.earns(was.ProfitUSD()))
	a.say(fmt.Sprintf("It goes from %s and %s to %s and %s, and from %s to %s of the cargo on offer.",
		wording.Counted(len(before.Services), "service"), wording.Counted(was.Sailing.Ships, "ship"),
		number(len(r.Services)), number(is.Sailing.Ships), percent(was.Served()), percent(is.Served())), lostPairs(r))
	if r.Plan != nil {
		a.say(gainWithoutChanges(w, r), redesignBeside(w, r))
		if r.Case.TimeCounts() && len(r.Plan.Steps) > 1 {
			a.say("Each step's timetable comes from a search, so a part of its gain may be due to that.")
		}
		a.warnOfSteps(w, r.Plan)
	}
	if !was.WithinFleet {
		a.warn("The network before is outside the fleet.")
	}
	return a
}

func subjectOfChange(r *facts.Result) string {
	switch {
	case r.IsInterrupted:
		return subjectOf(r)
	case r.Plan != nil && len(r.Plan.Steps) == 1:
		return "No change was found that pays. With its routes kept, the network"
	case r.Plan != nil:
		return "With " + wording.Counted(len(r.Plan.Steps)-1, "change") + ", the network"
	case r.IsDesigned:
		return subjectOf(r)
	}
	return "The network after"
}

func lostPairs(r *facts.Result) string {
	switch lost := r.LostPairs(r.Before); lost {
	case 0:
		return "Every pair of ports that had cargo keeps some."
	case 1:
		return "One pair of ports loses all its cargo."
	default:
		return number(lost) + " pairs of ports lose all their cargo."
	}
}

func gainWithoutChanges(w words, r *facts.Result) string {
	gainUSD := r.Plan.Steps[0].Outcome.ProfitUSD() - r.Before.Outcome.ProfitUSD()
	if math.Abs(gainUSD) < tieUSD || len(r.Plan.Steps) == 1 {
		return ""
	}
	return fmt.Sprintf("Before any change, it %s by choosing ship counts, speeds, ways and timetables anew.", w.gains(gainUSD))
}

func redesignBeside(w words, r *facts.Result) string {
	free := r.Plan.Redesign
	switch {
	case free == nil:
		return ""
	case free.ProfitUSD() < r.Outcome.ProfitUSD()+tieUSD:
		return "A short redesign without the limit found no more profit."
	}
	return fmt.Sprintf("A short redesign without the limit %s, with %s. A longer one may earn more.",
		w.earns(free.ProfitUSD()), wording.Counted(r.Plan.RedesignChanges, "change"))
}

// warnOfSteps tells of steps that leave more must-carry cargo behind than both ends do.
func (a *Answer) warnOfSteps(w words, plan *facts.Plan) {
	first, last := plan.Steps[0].Outcome, plan.Steps[len(plan.Steps)-1].Outcome
	short := where(plan.Steps, func(s facts.Step) bool { return s.Outcome.Shortfall > max(first.Shortfall, last.Shortfall)+0.5 })
	if len(short) == 0 {
		return
	}
	worst := highest(short, func(s facts.Step) float64 { return s.Outcome.Shortfall })[0]
	a.warn("Do not stop after step %s: up to %s that must be carried are left behind there.",
		listed(lists.Map(short, func(s facts.Step) string { return number(s.Number) })), w.cargo(worst.Outcome.Shortfall))
}
