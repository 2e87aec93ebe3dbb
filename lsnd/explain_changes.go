package lsnd

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/view/frame"
)

// Changes says how one network became another. It has a row for each service of the first,
// and then for each new one. The column change is "same", "changed", "withdrawn" or "new".
//
// Services are matched by their calls, and not by their names or by where their cycles
// begin. Likeness, from 0 to 1, is the mean of the shares of their calls and of their legs
// that two services have in common, and the matching has the largest sum of it. Services
// that share fewer than two ports, or under a third of the longer one's calls, are never matched.
//
// A moved call is kept, at another place in the cycle. The detail has the changes that no
// other column shows: of direction, kind, canals and timetable.
//
// The results may come from different cases with the same unit of cargo, whose ports are
// then matched by name. An error is in the frame's Err. Compare has the change in money.
func Changes(before, after *Result) dataframe.DataFrame {
	type row = explain.Change
	if before == nil || after == nil || before.c.Unit() != after.c.Unit() {
		return dataframe.DataFrame{Err: errors.New("a list of changes needs two results with the same unit of cargo")}
	}
	rows := table.Build("", explain.Changes(before.network(), after.network())).
		Text("service_before", func(x row) string { return serviceName(x.Before) }).
		Text("service_after", func(x row) string { return serviceName(x.After) }).
		Text("change", changeName).
		Number("likeness", func(x row) float64 { return table.Optional(x.Likeness) })
	addBeforeAndAfter := func(pattern string, figure func(*explain.Service) float64) {
		orNone := func(s *explain.Service) float64 {
			if s == nil {
				return math.NaN()
			}
			return figure(s)
		}
		rows.Number(before.c.column(fmt.Sprintf(pattern, "before")), func(x row) float64 { return orNone(x.Before) })
		rows.Number(before.c.column(fmt.Sprintf(pattern, "after")), func(x row) float64 { return orNone(x.After) })
	}
	addBeforeAndAfter("capacity_%s_{unit}", func(s *explain.Service) float64 { return s.Capacity })
	addBeforeAndAfter("ships_%s", func(s *explain.Service) float64 { return float64(s.Ships) })
	rows.Count("ships_added", func(x row) int { return shipsOf(x.After) - shipsOf(x.Before) })
	addBeforeAndAfter("speed_%s_knots", func(s *explain.Service) float64 { return s.Knots })
	// A port's name may hold a comma.
	return frame.From(rows.
		Text("calls_added", func(x row) string { return strings.Join(x.Added, "; ") }).
		Text("calls_dropped", func(x row) string { return strings.Join(x.Dropped, "; ") }).
		Text("calls_moved", func(x row) string { return strings.Join(x.Moved, "; ") }).
		Text("detail", changeDetail).Grid)
}

func (r *Result) network() explain.Network {
	return explain.Network{Case: r.c.data, Outcome: r.outcome}
}

func serviceName(s *explain.Service) string {
	if s == nil {
		return ""
	}
	return s.Name
}

func shipsOf(s *explain.Service) int {
	if s == nil {
		return 0
	}
	return s.Ships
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
	for canal, p := range passage.All.Each() {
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
