package chart

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
)

// mostGainBars is as many scenarios as a page has room for.
const mostGainBars = 40

// Gains draws what a redesign gains in each scenario of a study, in two parts: what the redesign for
// the base case would gain there anyway, and what is gained by adapting to the scenario.
func Gains(study *lsnd.Study) *Figure {
	s := facts.OfStudy(study)
	redesigns := s.Redesigns()
	switch {
	case !slices.ContainsFunc(redesigns, facts.Row.HasGain):
		return failed(errors.New("a chart of gains needs a study with the response Redesign, of a network that can sail"))
	case len(redesigns) > mostGainBars:
		return failed(fmt.Errorf("the study has over %d redesigns; give Sensitivity or HeatMap the column %s", mostGainBars, facts.GainFromAdapting))
	}
	scenarios := answer.Scenarios(s)
	var names []string
	var bars []bar
	var ends []float64
	for i, row := range redesigns {
		name := scenarios[slices.Index(s.Scenarios, row.Scenario)].Name
		if len(s.Networks) > 1 {
			name += ", " + row.Network
		}
		if !row.HasGain() {
			name += " (no gain to split)"
		}
		anyway, adapting := bar{row: i, to: row.AnywayUSD(), value: math.NaN(), colour: grey}, bar{row: i, value: math.NaN(), colour: blue}
		// The two stand end to end, unless they point different ways.
		if row.AnywayUSD()*row.AdaptingUSD() >= 0 {
			adapting.from = anyway.to
		}
		adapting.to, adapting.halfWidth = adapting.from+row.AdaptingUSD(), row.Estimate(facts.Row.AdaptingUSD).HalfWidth
		names, bars, ends = append(names, name), append(bars, anyway, adapting), append(ends, 0, anyway.to, adapting.to, adapting.to+adapting.reach(), adapting.to-adapting.reach())
	}
	column := facts.Column(s.Case, "gain_{money}")
	scale := scaleOf(column, ends...)
	low, high := extent(scale.all(ends))
	words := func(usd float64) string { return amount(usd/scale.divisor, max(-low, high)) }
	for i, row := range redesigns {
		rightmost := &bars[2*i+1]
		if bars[2*i].to > rightmost.to {
			rightmost = &bars[2*i]
		}
		rightmost.note = strings.Replace(words(row.AnywayUSD())+" + "+words(row.AdaptingUSD()), "+ -", "− ", 1)
	}
	f := barFigure("What a redesign gains over keeping the routes"+s.Scenario(), column, names, bars)
	f.Plot.X.Max += 0.06 * (high - low) // room for two figures
	f.key.addBlock("Anyway, by the redesign for the base case", grey)
	f.key.addBlock("By adapting to the scenario", blue)
	f.key.addWhiskers(bars, "95% interval of the gain by adapting")
	f.key.note = studyNote(s)
	return f
}
