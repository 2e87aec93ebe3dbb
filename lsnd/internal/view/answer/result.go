package answer

import (
	"fmt"
	"math"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// OfResult is the answer of an evaluation or a design.
func OfResult(r *facts.Result) Answer {
	o := r.Outcome
	w := wordsFor(r.Case, []float64{o.ProfitUSD(), o.RevenueUSD}, o.RevenueUSD == 0 && r.Case.HasMustCarry())
	var a Answer
	if len(r.Services) == 0 {
		a.Headline = whyEmpty(r)
		a.say(fmt.Sprintf("It carries no cargo, and %s.", w.earns(o.ProfitUSD())))
	} else {
		a.Headline = fmt.Sprintf("%s %s, with %s and %s.", subjectOf(r), w.earns(o.ProfitUSD()),
			wording.Counted(len(r.Services), "service"), wording.Counted(o.Sailing.Ships, "ship"))
		a.say(cargoCarried(w, r), revenueAndCosts(w, r)+boxes(w, r), howItWasMade(r))
		a.say(OfDesignSeeds(r))
	}
	if compared := OfComparison(r); compared.Headline != "" {
		if len(r.Services) == 0 {
			compared.say(a.Headline)
		}
		a.Headline, a.Warnings = compared.Headline, compared.Warnings
		a.Paragraphs = append(compared.Paragraphs, a.Paragraphs...)
	}
	if r.IsInterrupted {
		a.warn("The design was interrupted: this is the best network so far.")
	}
	if !o.WithinFleet {
		a.warn("This network is outside the fleet: its figures need ships that the fleet does not have. See Fleet use.")
	}
	switch {
	case r.IsInterrupted:
		a.listServices(w, Table{Title: "Services so far"}, r.Routes())
	case r.IsDesigned:
		a.listServices(w, Table{Title: recommendedTitle}, r.Routes())
	}
	return a
}

func whyEmpty(r *facts.Result) string {
	switch {
	case !r.IsDesigned:
		return "This network has no services."
	case r.IsInterrupted:
		return "The design has no services: it was interrupted before it found any."
	}
	return r.Emptiness()
}

func subjectOf(r *facts.Result) string {
	switch {
	case r.IsInterrupted:
		return "The best network so far"
	case r.IsDesigned:
		return "The best network found"
	case r.Name == "":
		return "This network"
	}
	return "The network " + quoted(r.Name)
}

func cargoCarried(w words, r *facts.Result) string {
	o := r.Outcome
	if o.Carried == 0 {
		return "It carries no cargo."
	}
	text := fmt.Sprintf("It carries %s, which is %s of the cargo on offer", w.cargo(o.Carried), percent(o.Served()))
	switch {
	case r.Case.MustCarryTotal() == 0:
		return text + "."
	case o.Shortfall == 0:
		text += " and all that must be carried"
	default:
		text += ", and leaves " + w.cargo(o.Shortfall) + " that must be carried"
	}
	return fmt.Sprintf("%s. Each %s costs %s USD.", text, r.Unit(), formatOf("usd", o.CostPerUnitUSD()).Cell(o.CostPerUnitUSD()))
}

func revenueAndCosts(w words, r *facts.Result) string {
	o := r.Outcome
	if o.RevenueUSD == 0 {
		return "It has no revenue."
	}
	return fmt.Sprintf("Its revenue is %s, and its costs are %s.", w.usd(o.RevenueUSD), w.usd(o.RevenueUSD-o.ProfitUSD()))
}

// boxes goes on from another sentence, or is "".
func boxes(w words, r *facts.Result) (text string) {
	o := r.Outcome
	if o.Empties > 0 {
		text += fmt.Sprintf(" It moves %s empty. Those boxes make %s of the lifts, and lifting them costs %s.", w.cargo(o.Empties), percent(r.EmptyShare()), w.usd(o.EmptiesUSD))
	}
	if o.Leased > 0 {
		text += fmt.Sprintf(" It leases %s, for %s.", w.cargo(o.Leased), w.usd(o.LeaseUSD))
	}
	return text
}

func howItWasMade(r *facts.Result) string {
	if r.IsDesigned {
		return "These figures are exact for this network, but a better network may exist. It was designed for this case alone, and not tested on any other scenario."
	}
	return "It was priced as given, with the cargo routed in the best way."
}

// OfKeptRoutes goes on from the words for a scenario, and sets a network there against itself at a start.
func OfKeptRoutes(r, start *facts.Result) string {
	o, startUSD := r.Outcome, start.Outcome.ProfitUSD()
	w := wordsFor(r.Case, []float64{o.ProfitUSD()}, o.RevenueUSD == 0 && r.Case.HasMustCarry())
	text := "the network " + w.earns(o.ProfitUSD()) + "."
	if math.Abs(o.ProfitUSD()-startUSD) >= tieUSD {
		text += " Against the start it " + w.gains(o.ProfitUSD()-startUSD) + "."
	}
	text += fmt.Sprintf(" It sails %s at a mean of %.1f knots, and carries %s of the cargo on offer.",
		wording.Counted(o.Sailing.Ships, "ship"), o.Sailing.Knots, percent(o.Served()))
	if !o.WithinFleet {
		text += " It is outside the fleet."
	}
	return text
}
