package portlist

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/paulmach/orb"
	"golang.org/x/text/language"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/spelling"
)

type country struct {
	code, name string
	// alsoFiledUnder is a country whose name port lists may give instead, as they give
	// France for Réunion.
	alsoFiledUnder string
}

// countries maps each country's code and names, as nameKey folds them, to the country.
var countries = sync.OnceValue(func() map[string]country {
	byKey := map[string]country{}
	for _, row := range embedded.Rows("ports/countries.csv") {
		for _, name := range append(splitCell(row[2]), row[0], row[1]) {
			byKey[nameKey(name)] = country{code: row[0], name: row[1], alsoFiledUnder: row[3]}
		}
	}
	return byKey
})

// CountryCode returns the ISO code of two letters for a country's usual name, or for its
// code of two or three letters.
func CountryCode(name string) (code string, known bool) {
	if c, listed := countries()[nameKey(name)]; listed {
		return c.code, true
	}
	letters := spelling.Fold(name)
	region, err := language.ParseRegion(letters)
	if err != nil || !strings.EqualFold(region.ISO3(), letters) {
		return "", false
	}
	c, listed := countries()[spelling.Fold(region.String())]
	return c.code, listed
}

// CountryName is the usual English name for an ISO code of two letters, or "".
func CountryName(code string) string { return countries()[spelling.Fold(code)].name }

// CountryNames lists the usual English name of every country.
func CountryNames() (names []string) {
	for _, row := range embedded.Rows("ports/countries.csv") {
		names = append(names, row[1])
	}
	return names
}

// CountryFits reports whether a port of one country may be said to be in another. Both are
// ISO codes.
func CountryFits(actual, said string) bool {
	return actual == said || (said != "" && countries()[spelling.Fold(actual)].alsoFiledUnder == said)
}

var locodeForm = regexp.MustCompile(`^[A-Za-z]{2}[ -]?[A-Za-z2-9]{3}$`)

// CountryOfCode returns the country that a UN/LOCODE starts with, or "" if the text does
// not have the form of one.
func CountryOfCode(locode string) string {
	if !locodeForm.MatchString(locode) {
		return ""
	}
	code, _ := CountryCode(locode[:2])
	return code
}

// state is a state or a province, by which Americans, Canadians and Australians tell their
// ports apart. A box round it is enough for that.
type state struct {
	country string
	box     orb.Bound
}

// states maps folded names and postal codes to states. WA stands for two.
var states = sync.OnceValue(func() map[string][]state {
	byKey := map[string][]state{}
	for _, row := range embedded.Rows("ports/states.csv") {
		s := state{
			country: row[0],
			box: orb.Bound{
				Min: orb.Point{embedded.Number(row[5]), embedded.Number(row[3])},
				Max: orb.Point{embedded.Number(row[6]), embedded.Number(row[4])},
			},
		}
		for _, name := range row[1:3] {
			byKey[nameKey(name)] = append(byKey[nameKey(name)], s)
		}
	}
	return byKey
})

// IsArea reports whether a text names a country or a state.
func IsArea(text string) bool {
	_, isCountry := CountryCode(text)
	return isCountry || states()[nameKey(text)] != nil
}

// IsIn reports whether the port is in a country or a state, given by name or code.
func (p *Port) IsIn(area string) bool {
	code, _ := CountryCode(area)
	holdsPort := func(s state) bool { return s.country == p.Country && s.box.Contains(orb.Point{p.LonDeg, p.LatDeg}) }
	return CountryFits(p.Country, code) || slices.ContainsFunc(states()[nameKey(area)], holdsPort)
}
