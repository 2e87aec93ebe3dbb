// Package units finds the units that people write in headers, titles and cells, and
// converts numbers between them.
package units

import (
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
)

// spellings turn symbols, and units of several words, into single words. They apply
// in order, to lower-case text.
var spellings = []struct {
	pattern *regexp.Regexp
	word    string
}{
	{regexp.MustCompile(`\b(a|au|c|ca|hk|nt|nz|r|s|sg)\$|[^\P{Sc}$＄]`), " othercurrency "},
	{regexp.MustCompile(`us ?\$|\$|usd|\bus dollars?`), " usd "},
	{regexp.MustCompile(`#( ?of\b)?|\b(no|nr)\.? of\b`), " number of "},
	{regexp.MustCompile(`%`), " percent "},
	{regexp.MustCompile(`[°º˚]`), " deg "},
	{regexp.MustCompile(`\b40[ -]?(['’′]( ?(hc|hq|dv|dc|gp))?|(ft|foot|feet|hc|hq|dv|dc|gp)\b)|\bforty[ -]foot`), " ffe "},
	{regexp.MustCompile(`\b20[ -]?(['’′]( ?(dv|dc|gp))?|(ft|foot|feet|dv|dc|gp)\b)|\btwenty[ -]foot`), " teu "},
	{regexp.MustCompile(`(\bper |/ ?)(container|box|cntr|ctr|unit|45)`), " otherbox "},
	{regexp.MustCompile(`(^|[^\d.,]|\b1[.,]?)000s?\b|\busd +(k|m|mn|bn)\b`), " thousand "},
	{regexp.MustCompile(`(\b|x)(10 ?(\^|\*\*|[⁰¹²³⁴-⁹])|1e\d)|\bx1[.,]?000|‰`), " thousand "},
	{regexp.MustCompile(`\b(k|m|mn|bn) *(usd|teu|ffe|feu)`), " thousand $2"},
	{regexp.MustCompile(`\bkm ?/ ?h\b`), " kmh "},
	{regexp.MustCompile(`\b(nautical|sea) miles?`), " nm "},
	{regexp.MustCompile(`\bstatute miles?`), " mi "},
	{regexp.MustCompile(`\bp\. ?a\b|/ ?[ya]\b`), " year "},
	{regexp.MustCompile(`/ ?w\b`), " week "},
	{regexp.MustCompile(`/ ?d\b`), " day "},
}

// Words splits a text into folded words, with its symbols spelled out: "Rate ($/40')"
// gives rate, usd and ffe.
func Words(text string) []string {
	text = strings.ReplaceAll(strings.ToLower(text), "_", " ")
	for _, spelling := range spellings {
		text = spelling.pattern.ReplaceAllString(text, spelling.word)
	}
	return spelling.Words(text)
}

// IsFiller reports whether a word only joins units, as in "in TEU per week".
func IsFiller(word string) bool { return slices.Contains([]string{"in", "per", "a", "each"}, word) }

// IsUnit reports whether a word names a unit of any kind.
func IsUnit(word string) bool { return everything.Knows(word) }
