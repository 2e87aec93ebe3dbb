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

// hoursText writes a service's leg hours as a network table has them.
func hoursText(hours []float64) string {
	texts := make([]string, len(hours))
	for i, value := range hours {
		texts[i] = wording.FormatNumber(value)
	}
	return strings.Join(texts, " > ")
}

// readTimetable gives a service its leg hours and its start hour.
func readTimetable(s *model.Service, t *table.Table, row table.Row) {
	s.StartHour = t.NumberOr(row, "start_hour", 0)
	if s.StartHour > model.HoursPerWeek {
		cause := fmt.Sprintf("hour %g is beyond the week", s.StartHour)
		t.Problem(row, "start_hour", cause, "give 0 to 168, counted from Monday 00:00 UTC")
	}
	cell := t.Text(row, "leg_hours")
	if table.IsBlank(cell) {
		return
	}
	for _, part := range hoursSeparator.Split(cell, model.MaxServiceCalls+1) {
		hours, ok := t.NumberIn(row, "leg_hours", strings.TrimSpace(part))
		if !ok {
			return
		}
		s.LegHours = append(s.LegHours, hours)
	}
}
