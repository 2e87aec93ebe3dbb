package answer

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// option is a network with a response.
type option struct {
	name   string
	rows   []facts.Row
	routes []facts.Route
	// flaw says why it cannot be recommended, or is empty.
	flaw string
}

func (o option) isSound() bool             { return o.flaw == "" }
func (o option) largestRegretUSD() float64 { return facts.LargestRegretUSD(o.rows) }

func regretOf(row facts.Row) float64 { return row.RegretUSD }

// tellRegret recommends, of the options that are sound in every scenario, the one whose largest regret is least.
func (t *teller) tellRegret() {
	var options []option
	for i, rows := range t.s.WithRegrets() {
		options = append(options, option{name: t.optionName(rows[0]), rows: rows, routes: t.s.Routes[i/len(t.s.Responses)], flaw: t.flawOf(rows)})
	}
	if sound := where(options, option.isSound); len(sound) > 0 {
		t.recommendLeastRegret(sound)
	} else {
		t.Headline = "No network can be recommended: each falls short in some scenario."
	}
	if flawed := whereNot(options, option.isSound); len(flawed) > 0 {
		t.say(fmt.Sprintf("Passed over, whatever the regret: %s.", listed(lists.Map(flawed, func(o option) string { return o.name + " " + o.flaw }))))
	}
	if unsound := where(t.s.Bests(), func(best facts.Row) bool { return best.IsOutsideFleet() || t.isOutcarried(best) }); len(unsound) > 0 {
		t.warn("Regrets may be overstated %s: the highest profit there needs ships that the fleet lacks, or leaves more must-carry cargo behind.", t.in(unsound...))
	}
	t.explain("regret", "How much less a network earns in a scenario than the best of those compared here.")
}

func (t *teller) recommendLeastRegret(sound []option) {
	leaders := lowest(sound, option.largestRegretUSD)
	chosen, leastUSD := leaders[0], leaders[0].largestRegretUSD()
	scenarios := wording.Counted(len(chosen.rows), "scenario")
	switch {
	case len(leaders) > 1:
		names := lists.Map(leaders, func(o option) string { return o.name })
		t.Headline = fmt.Sprintf("It is a tie between %s: over %s, the largest regret of each is %s.", listed(names), scenarios, t.rate(leastUSD))
	case leastUSD < tieUSD:
		t.Headline = fmt.Sprintf("Choose %s: no other earns more in any scenario.", chosen.name)
	default:
		t.Headline = fmt.Sprintf("Choose %s: over %s, its largest regret is %s, %s.", chosen.name, scenarios, t.rate(leastUSD), t.in(highest(chosen.rows, regretOf)...))
	}
	if others := where(sound, func(o option) bool { return o.largestRegretUSD() >= leastUSD+tieUSD }); len(others) > 0 {
		regrets := lists.Map(others, func(o option) string {
			return fmt.Sprintf("%s for %s %s", t.usd(o.largestRegretUSD()), o.name, t.in(highest(o.rows, regretOf)...))
		})
		t.say(fmt.Sprintf("Others can fall further behind: the largest regret is %s.", listed(regrets)))
	}
	list := Table{Title: recommendedTitle, Note: fmt.Sprintf("Those of %s, as they are before any scenario.", quoted(chosen.rows[0].Network))}
	t.listServices(t.words, list, chosen.routes)
}

// flawOf says why an option cannot be recommended, or is empty.
func (t *teller) flawOf(rows []facts.Row) string {
	if flaw := t.sailingFlawOf(rows); flaw != "" {
		return flaw
	}
	if outcarried := where(rows, t.isOutcarried); len(outcarried) > 0 {
		return "leaves more must-carry cargo behind than another " + t.in(outcarried...)
	}
	return ""
}

// sailingFlawOf is empty for an option that sails within the fleet in every scenario.
func (t *teller) sailingFlawOf(rows []facts.Row) string {
	if failed := where(rows, facts.Row.HasFailed); len(failed) > 0 {
		return "has no figures " + t.in(failed...)
	}
	if outside := where(rows, facts.Row.IsOutsideFleet); len(outside) > 0 {
		return "needs ships that the fleet lacks " + t.in(outside...)
	}
	return ""
}

// isOutcarried is true if another option sails in a row's scenario, and leaves less must-carry cargo behind.
func (t *teller) isOutcarried(row facts.Row) bool {
	return slices.ContainsFunc(t.rowsIn[row.Scenario], func(other facts.Row) bool { return canSail(other) && leavesMore(row, other) })
}
