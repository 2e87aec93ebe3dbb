package portlist

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/fold"
)

// mostWords bounds the work on a cell that holds a whole paragraph.
const mostWords = 12

// Reading is one way to take a text as a name and what is said of it.
type Reading struct {
	Name string
	// Code is a UN/LOCODE, or "".
	Code string
	// Areas are countries and states.
	Areas []string
}

// Readings lists the ways to split a text such as "Portland, OR, USA", "Manzanillo (PAMIT)"
// or "CNSHA Shanghai", the longest name first. Punctuation does not count.
func Readings(text string) (readings []Reading) {
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;/()[]-–", r) })
	if len(words) > mostWords {
		return nil
	}
	for cut := len(words) - 1; cut > 0; cut-- {
		reading, ok := readDetails(words[cut:])
		if ok {
			reading.Name = joinWords(words[:cut])
			readings = append(readings, reading)
		}
	}
	if len(words) > 1 && isCode(words[0]) {
		readings = append(readings, Reading{Name: joinWords(words[1:]), Code: words[0]})
	}
	return readings
}

// readDetails takes all of some words as countries, states and at most one code.
func readDetails(words []string) (reading Reading, ok bool) {
	if len(words) == 0 {
		return Reading{}, true
	}
	for end := len(words); end > 0; end-- {
		detail := joinWords(words[:end])
		isArea := IsArea(detail)
		if !isArea && !isCode(detail) {
			continue
		}
		rest, ok := readDetails(words[end:])
		switch {
		case ok && isArea:
			rest.Areas = append(rest.Areas, detail)
			return rest, true
		case ok && rest.Code == "":
			rest.Code = detail
			return rest, true
		}
	}
	return Reading{}, false
}

// isCode takes a code that the list lacks only in capitals, since many words have the form of one.
func isCode(text string) bool {
	return CountryOfCode(text) != "" && (text == strings.ToUpper(text) || WithCode(text) != nil)
}

func joinWords(words []string) string { return strings.Join(words, " ") }

// Match finds the ports that fit all that a reading says.
//
// A listed code decides, if the name is its port's, a neighbour's, or nobody's. A code that
// is not listed tells only the country.
func (r Reading) Match() Match {
	match := Match{Name: r.Name, Named: WithName(r.Name)}
	coded := WithCode(r.Code)
	switch {
	case coded == nil && match.Named == nil:
		match = Match{Named: WithCode(r.Name)}
		match.Ports = match.Named
	case coded == nil:
		match.Ports = match.Named
	case match.Named == nil:
		match.Named, match.Ports = coded, coded
	default:
		match.Ports = filter(coded, func(p *Port) bool { return p.mayBeCalled(r.Name, match.Named) })
	}
	if country := CountryOfCode(r.Code); country != "" && coded == nil {
		match.Ports = filter(match.Ports, func(p *Port) bool { return CountryFits(p.Country, country) })
	}
	for _, area := range r.Areas {
		match.Ports = filter(match.Ports, func(p *Port) bool { return p.IsIn(area) })
	}
	return match
}

// neighbourNM is how far a port may lie from the city that it is called after, as Laem
// Chabang does from Bangkok.
const neighbourNM = 50

// mayBeCalled reports whether a name, which some ports have, also suits this one.
func (p *Port) mayBeCalled(name string, named []*Port) bool {
	isNeighbour := func(other *Port) bool { return p.NMFrom(other.LatDeg, other.LonDeg) <= neighbourNM }
	holdsName := func(own string) bool { return strings.Contains(fold.Name(own), fold.Name(name)) }
	return slices.ContainsFunc(named, isNeighbour) || slices.ContainsFunc(p.Names(), holdsName)
}
