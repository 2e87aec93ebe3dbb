package casefile

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
)

const (
	teuPerFFE = 2
	kmPerNM   = 1.852
)

func mentions(folded string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(folded, word) })
}

// decoys are words that hold a unit's letters once spaces are gone: "rateusd" has a
// "teu", and "offered" an "ffe".
var decoys = strings.NewReplacer("usd", " ", "rate", " ", "offer", " ", "differ", " ", "buffer", " ")

// named returns the value whose words a folded text mentions, or 0 if that is
// not exactly one.
func named(folded string, words map[float64][]string) (value float64) {
	folded = decoys.Replace(folded)
	for candidate, list := range words {
		if mentions(folded, list...) {
			if value != 0 {
				return 0
			}
			value = candidate
		}
	}
	return value
}

// teuIn is the TEU in the cargo unit that a folded text names, or 0.
func teuIn(folded string) float64 {
	return named(folded, map[float64][]string{1: {"teu"}, teuPerFFE: {"ffe", "feu"}})
}

// perYearIn is how many of the period that a folded text names make a year of 52
// weeks, or 0.
func perYearIn(folded string) float64 {
	return named(folded, map[float64][]string{
		1: {"year", "yr", "annu", "teupa", "ffepa"}, 12: {"month"}, 52: {"week", "wk"}, 364: {"day", "daily"},
	})
}

func isMoney(folded string) bool {
	return mentions(folded, "usd", "eur", "gbp", "rate", "revenue", "price", "cost") || strings.HasPrefix(folded, "per")
}

// isScaled spots units such as "thousand TEU", which the readers do not convert.
func isScaled(folded string) bool {
	return mentions(folded, "000", "thousand", "million", "kusd", "musd", "usdm", "usdk") ||
		slices.ContainsFunc([]string{"kteu", "kffe", "mteu", "mffe"}, func(unit string) bool {
			return strings.HasPrefix(strings.TrimPrefix(strings.TrimPrefix(folded, "demand"), "volume"), unit)
		})
}

func (r *caseReader) teuPerUnit() float64 { return r.c.Rules.TEUPerUnit() }

func periodsPerYear(rules model.Rules) float64 { return 52 / rules.Weeks() }
