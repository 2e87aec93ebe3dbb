package portlist

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
)

// Search lists the ports that fit a query, the best first: those that it names, those of the
// country or state that it names, and those that have all its words in their names, codes
// or country. An empty query lists them all.
func Search(query string) []*Port {
	if strings.TrimSpace(query) == "" {
		return slices.Clone(All())
	}
	found := Lookup(query).Ports
	fits := hasWords(spelling.Words(query))
	if IsArea(query) {
		fits = func(p *Port) bool { return p.IsIn(query) }
	}
	others := filter(All(), func(p *Port) bool { return fits(p) && !slices.Contains(found, p) })
	return append(found, others...)
}

// hasWords tests whether each of some words starts a word of a port's names, codes or country.
func hasWords(words []string) func(*Port) bool {
	return func(p *Port) bool {
		own := spelling.Words(joinWords(slices.Concat(p.Names(), p.Codes(), []string{CountryName(p.Country)})))
		for _, word := range words {
			if !slices.ContainsFunc(own, func(ownWord string) bool { return strings.HasPrefix(ownWord, word) }) {
				return false
			}
		}
		return len(words) > 0
	}
}
