package casefile

import (
	"fmt"
	"regexp"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// callCountColumn counts each service's calls in a network that has a timetable.
// Releases without timetables take it for a second column of calls, and so refuse
// a file whose hours they would drop. This release does not read it.
const callCountColumn = "#calls"

// hoursSeparator leaves a comma between digits alone, since it may be a decimal mark.
var hoursSeparator = regexp.MustCompile(`[-=]*>+|[→;|/–—\n]|\s-\s|,\s`)

// hoursText writes the hours of a service's legs or calls as a network table has them.
func hoursText(hours []float64) string {
	texts := make([]string, len(hours))
	for i, value := range hours {
		texts[i] = wording.FormatNumber(value)
	}
	return strings.Join(texts, " > ")
}

// readTimetable gives a service its start hour, and the hours of its legs and calls.
func readTimetable(s *model.Service, t *table.Table, row table.Row) {
	s.StartHour = t.NumberOr(row, "start_hour", 0)
	if s.StartHour > model.HoursPerWeek {
		cause := fmt.Sprintf("hour %g is beyond the week", s.StartHour)
		t.Problem(row, "start_hour", cause, "give 0 to 168, counted from Monday 00:00 UTC")
	}
	s.LegHours, s.CallHours = readHours(t, row, "leg_hours"), readHours(t, row, "call_hours")
}

func readHours(t *table.Table, row table.Row, field string) (list []float64) {
	cell := t.Text(row, field)
	if table.IsBlank(cell) {
		return nil
	}
	for _, part := range hoursSeparator.Split(cell, model.MaxServiceCalls+1) {
		hours, ok := t.NumberIn(row, field, strings.TrimSpace(part))
		if !ok {
			return nil
		}
		list = append(list, hours)
	}
	return list
}
