package answer

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// This file says how much of a figure is the luck of a seed.

const intervalMeaning = "The mean over all possible seeds lies within this of the figure, with a confidence of 95% (Student's t). " +
	"It measures the luck of the search and of the draws, and no error in the data or the model."

// OfSeeds says how much of a study's differences is luck. It is "" for a study of one seed.
func OfSeeds(s *facts.Study) string { return newTeller(s).luck() }

func (t *teller) tellSeeds() {
	if text := t.luck(); text != "" {
		t.Paragraphs = append(t.Paragraphs, text)
		t.explain("95% interval", intervalMeaning)
	}
}

func (t *teller) luck() string {
	seeds := wording.Counted(len(t.s.Seeds), "seed")
	switch {
	case t.s.SeedResults != nil:
		goal, _ := t.aim()
		return t.spread(t.s.SeedResults, goal.measure)
	case len(t.s.Seeds) < 2:
		return ""
	case t.s.Kind == facts.MonteCarlo:
		return fmt.Sprintf("The draws are those of %s together.", seeds)
	}
	opening := fmt.Sprintf("Each figure is the mean of %s.", seeds)
	measured := where(t.s.Differences(), func(d facts.Difference) bool { return !math.IsNaN(d.HalfWidth) })
	if len(measured) == 0 {
		return opening
	}
	widestUSD := slices.Max(lists.Map(measured, func(d facts.Difference) float64 { return d.HalfWidth }))
	if widestUSD < tieUSD {
		return opening + " No difference between rows depends on the seed."
	}
	doubtful := lists.Count(measured, func(d facts.Difference) bool { return !d.IsBeyondLuck() && d.HalfWidth >= tieUSD })
	verdict := fmt.Sprintf("Luck could explain %s, whose intervals hold 0.", partOf(doubtful, len(measured), "difference"))
	if doubtful == 0 {
		verdict = "Luck explains none of them."
	}
	return fmt.Sprintf("%s Paired by seed, the differences between rows are known to within ±%s or better, at 95%% confidence. %s",
		opening, t.rate(widestUSD), verdict)
}

// OfDesignSeeds is OfSeeds for a design.
func OfDesignSeeds(r *facts.Result) string {
	return wordsFor(r.Case, []float64{r.Outcome.ProfitUSD()}, false).spread(r.SeedResults, "profit")
}

// spread tells of the designs of several seeds, of which the best is shown.
func (w words) spread(results facts.SeedResults, measure string) string {
	if len(results) < 2 {
		return ""
	}
	usd, mean := lists.Map(results, func(r facts.SeedResult) float64 { return r.USD }), results.Estimate()
	w = wordsFor(w.c, usd, false)
	signed := w.money.Cell
	return fmt.Sprintf("This is the best of %s. Their %s runs from %s to %s %s, and its mean is %s, with a 95%% interval of ±%s.",
		wording.Counted(len(results), "seed"), measure, signed(slices.Min(usd)), signed(slices.Max(usd)), w.money.Unit, signed(mean.Mean), w.usd(mean.HalfWidth))
}
