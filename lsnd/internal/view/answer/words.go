package answer

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// tieUSD is the least difference that counts. Less is the solvers' noise.
const tieUSD = 0.5

// mostNamed is how many things a sentence names, before it counts the rest.
const mostNamed = 4

// words write a case's figures as its tables do.
type words struct {
	c     *model.Case
	money readable.Format
	// hasOnlyCosts is set where there is no revenue, and a profit would read as a loss.
	hasOnlyCosts bool
}

// wordsFor takes the profits that set the scale and the decimals of all sums.
func wordsFor(c *model.Case, profitsUSD []float64, hasOnlyCosts bool) words {
	return words{c: c, money: formatOf(facts.Column(c, "{money}"), profitsUSD...), hasOnlyCosts: hasOnlyCosts}
}

func formatOf(column string, numbers ...float64) readable.Format {
	return readable.Formats([]table.Column{{Name: column, Numeric: true, Numbers: numbers}})[0]
}

// usd writes a sum without its sign, as in "142.3 M USD".
func (w words) usd(sum float64) string {
	sum = math.Abs(sum)
	format := w.money
	if digits := strings.TrimLeft(strings.ReplaceAll(format.Cell(sum), ".", ""), "<0"); len(digits) < 2 {
		format = formatOf(facts.Column(w.c, "{money}"), sum) // it would hardly show on the scale of the profits
	}
	return format.Cell(sum) + " " + strings.TrimSuffix(format.Unit, " a "+w.c.Rules.Period())
}

// rate is usd with the period, for the first sum of a paragraph.
func (w words) rate(sum float64) string { return w.usd(sum) + " a " + w.c.Rules.Period() }

// earns is as in "earns 12.5 M USD a year", with the verb that suits the profit.
func (w words) earns(profitUSD float64) string {
	switch {
	case profitUSD > -tieUSD:
		return "earns " + w.rate(profitUSD)
	case w.hasOnlyCosts:
		return "costs " + w.rate(profitUSD)
	}
	return "loses " + w.rate(profitUSD)
}

// gains is for the difference from another network or response.
func (w words) gains(gainUSD float64) string {
	switch {
	case gainUSD >= tieUSD:
		return "gains " + w.rate(gainUSD)
	case gainUSD <= -tieUSD:
		return "loses " + w.rate(gainUSD)
	}
	return "neither gains nor loses"
}

// cargo is as in "1,200 TEU a year".
func (w words) cargo(quantity float64) string {
	format := formatOf(facts.Column(w.c, "{cargo}"), quantity)
	return format.Cell(quantity) + " " + format.Unit
}

func percent(share float64) string { return formatOf("served", share).Cell(share) }

func number(count int) string { return wording.Thousands(float64(count), 0) }

func quoted(name string) string { return "“" + name + "”" }

func listed(items []string) string { return wording.ListWithAnd(items, mostNamed) }

// partOf is as in "2 of the 6 scenarios", "all 6 scenarios" or "the only scenario".
func partOf(part, whole int, noun string) string {
	switch {
	case whole == 1 && part == 1:
		return "the only " + noun
	case whole == 2 && part == 2:
		return "both " + noun + "s"
	case part == whole:
		return "all " + wording.Counted(whole, noun)
	}
	return fmt.Sprintf("%s of the %s", number(part), wording.Counted(whole, noun))
}

func where[T any](items []T, holds func(T) bool) []T {
	return whereNot(items, func(item T) bool { return !holds(item) })
}

func whereNot[T any](items []T, holds func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), holds)
}

// highest has the items that tie for the highest sum. It passes over those whose sum is NaN.
func highest[T any](items []T, usd func(T) float64) []T {
	most := math.Inf(-1)
	for _, item := range items {
		if usd(item) > most {
			most = usd(item)
		}
	}
	return where(items, func(item T) bool { return usd(item) > most-tieUSD })
}

func lowest[T any](items []T, usd func(T) float64) []T {
	return highest(items, func(item T) float64 { return -usd(item) })
}
