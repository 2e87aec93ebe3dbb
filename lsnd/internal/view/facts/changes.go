package facts

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/explain"
)

// ChangesTable says how one network became another.
func ChangesTable(before, after *Result) (table.Grid, error) {
	if !sharePeriod([]*Result{before, after}) { // the rules set the unit with the period
		return table.Grid{}, errors.New("a list of changes needs two results with the same unit of cargo")
	}
	type row = explain.Change
	network := func(r *Result) explain.Network { return explain.Network{Case: r.Case, Outcome: r.Outcome} }
	none := &explain.Service{} // stands in for a service that is new or withdrawn
	rows := table.Build("", explain.Changes(network(before), network(after))).
		Text("service_before", func(x row) string { return cmp.Or(x.Before, none).Name }).
		Text("service_after", func(x row) string { return cmp.Or(x.After, none).Name }).
		Text("change", changeName).
		Number("likeness", func(x row) float64 { return table.Optional(x.Likeness) })
	addBeforeAndAfter := func(pattern string, figure func(*explain.Service) float64) {
		orNone := func(s *explain.Service) float64 {
			if s == nil {
				return math.NaN()
			}
			return figure(s)
		}
		rows.Number(before.column(fmt.Sprintf(pattern, "before")), func(x row) float64 { return orNone(x.Before) })
		rows.Number(before.column(fmt.Sprintf(pattern, "after")), func(x row) float64 { return orNone(x.After) })
	}
	addBeforeAndAfter("capacity_%s_{unit}", func(s *explain.Service) float64 { return s.Capacity })
	addBeforeAndAfter("ships_%s", func(s *explain.Service) float64 { return float64(s.Ships) })
	rows.Count("ships_added", func(x row) int { return cmp.Or(x.After, none).Ships - cmp.Or(x.Before, none).Ships })
	addBeforeAndAfter("speed_%s_knots", func(s *explain.Service) float64 { return s.Knots })
	// A port's name may hold a comma.
	return rows.
		Text("calls_added", func(x row) string { return strings.Join(x.Added, "; ") }).
		Text("calls_dropped", func(x row) string { return strings.Join(x.Dropped, "; ") }).
		Text("calls_moved", func(x row) string { return strings.Join(x.Moved, "; ") }).
		Text("detail", changeDetail).Grid, nil
}

func changeName(x explain.Change) string {
	switch {
	case x.Before == nil:
		return "new"
	case x.After == nil:
		return "withdrawn"
	case x.IsSame():
		return "same"
	}
	return "changed"
}

func changeDetail(x explain.Change) string {
	if x.Before == nil || x.After == nil {
		return ""
	}
	var details []string
	if x.IsReversed {
		details = append(details, "sails the other way round")
	}
	if x.Before.Kind != x.After.Kind {
		details = append(details, fmt.Sprintf("now a %s service", x.After.Kind))
	}
	for canal, p := range passage.Canals.Each() {
		passed, passes := x.Before.Canals&canal != 0, x.After.Canals&canal != 0
		if passes && !passed {
			details = append(details, "now passes "+p.Title)
		}
		if passed && !passes {
			details = append(details, "no longer passes "+p.Title)
		}
	}
	if x.IsRetimed {
		details = append(details, "keeps another timetable")
	}
	return strings.Join(details, "; ")
}
