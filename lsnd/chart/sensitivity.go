package chart

import (
	"errors"
	"slices"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Sensitivity draws a column of a sweep's Rows, such as "profit" or "ships", against
// its first lever with numbers. Each response, and each value of any other lever, has
// a line, which is broken where a scenario is infeasible. Points outside the fleet are marked.
func Sensitivity(study *lsnd.Study, column string) *Figure {
	s := facts.OfStudy(study)
	rows := s.Rows
	if column == facts.GainAnyway || column == facts.GainFromAdapting {
		rows = s.Redesigns()
	}
	r, levers := &frame.Reader{Grid: s.RowsTable(rows)}, s.LeverNames()
	along := slices.IndexFunc(levers, func(name string) bool { return r.Find(name).Numeric })
	if s.Kind != facts.Sweep || along < 0 {
		return failed(errors.New("sensitivity lines need a sweep of a lever with numbers"))
	}
	x := r.Numbers(levers[along])
	y, yName := studyColumn(s, r, column)
	if r.Err != nil {
		return failed(r.Err)
	}
	names := make([][]string, len(x))
	for _, other := range slices.Delete(slices.Clone(levers), along, along+1) {
		for i, value := range r.Texts(other) {
			names[i] = append(names[i], other+" = "+value)
		}
	}
	var lines []line
	for i, row := range rows {
		if len(s.Responses) > 1 {
			names[i] = append(names[i], row.Response)
		}
		name := strings.Join(names[i], ", ")
		at := slices.IndexFunc(lines, func(l line) bool { return l.name == name })
		if at < 0 {
			at, lines = len(lines), append(lines, line{name: name})
		}
		l := &lines[at]
		l.x, l.y, l.outside = append(l.x, x[i]), append(l.y, y[i]), append(l.outside, row.IsOutsideFleet())
		if len(lines) > 24 {
			return failed(errors.New("the sweep would have over 24 lines; use HeatMap"))
		}
	}
	across := leverScale(levers[along])
	f := lineFigure(quantity(yName)+" against "+inSentence(across.name), across.label(), yName, lines)
	across.tick(&f.Plot.X)
	f.key.note = studyNote(s)
	return f
}
