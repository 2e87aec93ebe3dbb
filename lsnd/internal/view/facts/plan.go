package facts

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Plan is the way from a network to its improvement.
type Plan struct {
	MaxChanges int
	// Steps begin with one that has no change: the given routes, with ships and speeds chosen anew.
	Steps []Step
	// Redesign is what a short search without the limit found, in so many changes. It may be nil.
	Redesign        *evaluate.Outcome
	RedesignChanges int
}

// Step is a change, with the network after it.
type Step struct {
	Number          int
	Service, Change string
	Outcome         *evaluate.Outcome
}

// StepsTable has a row for each change.
func (r *Result) StepsTable() table.Grid {
	steps := r.Plan.Steps
	rows := table.Build("", steps[1:]).
		Count("step", func(s Step) int { return s.Number }).
		Text("service", func(s Step) string { return s.Service }).
		Text("change", func(s Step) string { return s.Change }).
		Number(r.column("gain_{money}"), func(s Step) float64 { return s.Outcome.ProfitUSD() - steps[s.Number-1].Outcome.ProfitUSD() }).
		Number("profit", func(s Step) float64 { return s.Outcome.ProfitUSD() }).
		Number("served", func(s Step) float64 { return s.Outcome.Served() }).
		Count("ships", func(s Step) int { return s.Outcome.Sailing.Ships })
	if r.Case.HasMustCarry() {
		rows.Number(r.column("not_carried_{cargo}"), func(s Step) float64 { return s.Outcome.Shortfall })
	}
	return rows.Grid
}

// LostPairs counts the pairs of ports that have cargo in an earlier result, and none in this one.
func (r *Result) LostPairs(before *Result) (lost int) {
	served := func(x *Result) map[[2]string]bool {
		pairs := map[[2]string]bool{}
		for i, d := range x.Case.Demands {
			if x.Outcome.Routing.Carried[i] > 1e-6*d.Quantity {
				pairs[[2]string{x.PortName(d.Origin), x.PortName(d.Destination)}] = true
			}
		}
		return pairs
	}
	now := served(r)
	for pair := range served(before) {
		if !now[pair] {
			lost++
		}
	}
	return lost
}

// ChangesColumn lists what a study's row has changed, in order.
const ChangesColumn = "changes"

// Changes are those of an improvement.
func (row Row) Changes() []string {
	if row.HasFailed() {
		return nil
	}
	return row.Figures.Changes
}

func changesText(rows ...Row) string {
	return strings.Join(slices.Concat(lists.Map(rows, Row.Changes)...), "; ")
}
