package chart

import (
	"errors"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

const mostSensitivityLines = 24

// responseLooks are the same in every chart that has several responses.
var responseLooks = map[lsnd.Response]struct {
	dashes []vg.Length
	glyph  draw.GlyphDrawer
}{
	lsnd.SailAsBefore: {[]vg.Length{1.5, 2}, draw.RingGlyph{}},
	lsnd.KeepRoutes:   {[]vg.Length{5, 3}, draw.BoxGlyph{}},
	lsnd.FewChanges:   {[]vg.Length{7, 2, 1.5, 2}, draw.PyramidGlyph{}},
	lsnd.Redesign:     {nil, draw.CircleGlyph{}},
}

// Sensitivity draws a column of a sweep's Rows, such as "profit" or "ships", against its first
// lever with numbers. The colour of a line follows the other levers, and its dash the response. It
// is broken where a scenario is infeasible, and points outside the fleet are marked. With several
// seeds it is their mean, in a band for the 95% interval.
func Sensitivity(study *lsnd.Study, column string) *Figure {
	s := facts.OfStudy(study)
	rows := rowsWith(s, column)
	r, levers := &frame.Reader{Grid: s.RowsTable(rows)}, s.LeverNames()
	along := slices.IndexFunc(levers, func(name string) bool { return r.Find(name).Numeric })
	if s.Kind != facts.Sweep || along < 0 {
		return failed(errors.New("sensitivity lines need a sweep of a lever with numbers"))
	}
	y, yName, err := studyColumn(s, rows, column)
	if err != nil {
		return failed(err)
	}
	settings, setting := distinct(lists.Map(rows, func(row facts.Row) string { return settingsBeside(row, levers[along]) }))
	responses, response := distinct(lists.Map(rows, func(row facts.Row) string { return row.Response }))
	if len(settings)*len(responses) > mostSensitivityLines {
		return failed(errors.New("the sweep would have over 24 lines; use HeatMap"))
	}
	lines := make([]line, len(settings)*len(responses))
	for i, x := range r.Numbers(levers[along]) {
		lines[setting[i]*len(responses)+response[i]].add(x, y[i], rows[i].IsOutsideFleet())
	}
	entries := dress(lines, settings, responses)

	across := leverScale(levers[along])
	title := quantity(yName) + " against " + readable.InSentence(across.name)
	if len(responses) == 1 {
		title += " (" + responses[0] + ")"
	}
	f := lineFigure(title+s.Scenario(), across.label(), yName, lines)
	across.tick(&f.Plot.X)
	f.key.entries, f.key.note = append(entries, f.key.entries...), studyNote(s)
	return f
}

// settingsBeside words all of a row's levers but one.
func settingsBeside(row facts.Row, lever string) string {
	var words []string
	for _, l := range row.Scenario.Levers {
		if l.Name != lever {
			words = append(words, readable.Setting(l))
		}
	}
	return strings.Join(words, ", ")
}

// distinct lists each name once, and gives the place of each among those.
func distinct(names []string) (list []string, places []int) {
	for _, name := range names {
		if !slices.Contains(list, name) {
			list = append(list, name)
		}
		places = append(places, slices.Index(list, name))
	}
	return list, places
}

// dress gives lines their looks, and returns the key to those. The lines go by setting, and then by response.
func dress(lines []line, settings, responses []string) (entries []keyEntry) {
	lookIn := func(colour draw.LineStyle, response string) keyEntry {
		look := keyEntry{label: response, line: colour, glyph: draw.GlyphStyle{Color: colour.Color, Radius: 2.6, Shape: draw.CircleGlyph{}}}
		if own := responseLooks[lsnd.Response(response)]; len(responses) > 1 {
			look.line.Dashes, look.glyph.Shape = own.dashes, own.glyph
		}
		if len(lines[0].x) > mostGlyphs {
			look.glyph = draw.GlyphStyle{}
		}
		return look
	}
	var colour draw.LineStyle
	for i, setting := range settings {
		colour = draw.LineStyle{Color: colourOf(i, len(settings)), Width: 1.5}
		for j, response := range responses {
			lines[i*len(responses)+j].look = new(lookIn(colour, response))
		}
		if setting != "" {
			entries = append(entries, keyEntry{label: setting, line: draw.LineStyle{Color: colour.Color, Width: 4}})
		}
	}
	if len(settings) > 1 {
		colour.Color = ink
	}
	for i := 0; i < len(responses) && len(responses) > 1; i++ {
		entries = append(entries, lookIn(colour, responses[i]))
	}
	return entries
}
