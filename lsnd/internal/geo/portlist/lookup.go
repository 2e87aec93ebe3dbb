package portlist

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
)

// WithCode returns the ports that have a UN/LOCODE. The Index gives a few codes to two ports.
func WithCode(code string) []*Port { return slices.Clone(world().byCode[spelling.Fold(code)]) }

// WithName returns the ports that go by a name, the container ports first. "Port of" before
// a name and "Port" after it may be added.
func WithName(name string) []*Port {
	words := spelling.Words(name)
	keys := []string{nameKey(name)}
	if len(words) > 2 && words[0] == "port" && words[1] == "of" {
		keys = append(keys, nameKey(joinWords(words[2:])))
	}
	if len(words) > 1 && words[len(words)-1] == "port" {
		keys = append(keys, nameKey(joinWords(words[:len(words)-1])))
	}
	for _, byName := range []map[string][]*Port{world().byName, world().byRareName} {
		for _, key := range keys {
			if key != "" && byName[key] != nil {
				return slices.Clone(byName[key])
			}
		}
	}
	return nil
}

// Match is what a typed text may stand for.
type Match struct {
	// Name is the part of the text that names the port. It is "" for a code alone.
	Name string
	// Named are the ports of that name or code, and Ports are those that fit all of the text.
	Named, Ports []*Port
	// IsByUNCode is set if the port was found by a code that only the UN's list has.
	IsByUNCode bool
	// LeftOut is what the text has beside the port, if that was set off as a terminal is.
	LeftOut string
}

// Lookup finds the ports that a text may stand for. Where LookupPlain finds none, it tries the
// UN's codes, and then a port with a terminal.
func Lookup(text string) Match {
	plain := LookupPlain(text)
	if plain.Ports != nil {
		return plain
	}
	if match := lookupUNCode(text); match.Named != nil && plain.Named == nil {
		return match
	}
	if match := lookupParts(text); match.Ports != nil || (match.Named != nil && plain.Named == nil) {
		return match
	}
	if isFarFetched(text, plain) {
		return Match{}
	}
	return plain
}

// lookupUNCode takes a code alone, or beside a name that no port has.
func lookupUNCode(text string) Match {
	for _, reading := range append([]Reading{{Name: text}}, Readings(text)...) {
		for _, code := range []string{reading.Name, reading.Code} {
			if match := withUNCode(code); match.Named != nil {
				return match.In(reading.Areas...)
			}
		}
	}
	return Match{}
}

// isFarFetched reports whether a contradiction comes only of cutting a name in two, as "New
// Jersey" is cut into New Harbor and the island.
func isFarFetched(text string, contradicted Match) bool {
	isCutAtSpace := !strings.ContainsAny(text, ",;/([") && contradicted.Name != ""
	return isCutAtSpace && (IsArea(text) || !slices.ContainsFunc(contradicted.Named, isContainerPort))
}

// LookupPlain finds the listed ports of a name or a code, perhaps with a country, a state, a code
// or a second name beside it. It is for a port that may be the user's own, and made up.
func LookupPlain(text string) Match {
	if match := lookupWhole(text); match.Named != nil {
		return match
	}
	if match := lookupTwoNames(text); match.Ports != nil {
		return match
	}
	var contradicted, byCodeAlone Match
	for _, reading := range Readings(text) {
		named := lookupWhole(reading.Name)
		match := named.WithCode(reading.Code).In(reading.Areas...)
		switch {
		case named.Named != nil && match.Ports != nil:
			return match
		case named.Named != nil && contradicted.Named == nil:
			contradicted = match
		case match.Named != nil:
			byCodeAlone = match
		}
	}
	if contradicted.Named != nil {
		return contradicted
	}
	return byCodeAlone
}

// lookupWhole takes all of a text as one name or code. Five letters may spell both.
func lookupWhole(text string) Match {
	named, coded := WithName(text), WithCode(text)
	if coded == nil || slices.ContainsFunc(named, isContainerPort) {
		return Match{Name: text, Named: named, Ports: named}
	}
	onlyNamed := filter(named, func(p *Port) bool { return !slices.Contains(coded, p) })
	both := slices.Concat(coded, onlyNamed)
	return Match{Named: both, Ports: both}
}

// lookupTwoNames finds the port that has both names of "Tianjin/Xingang" or "Chennai (Madras)".
func lookupTwoNames(text string) Match {
	at := strings.IndexAny(text, "/(")
	if at < 0 {
		return Match{}
	}
	second := WithName(text[at:])
	both := filter(WithName(text[:at]), func(p *Port) bool { return slices.Contains(second, p) })
	return Match{Name: text[:at], Named: both, Ports: both}
}

// WithCode narrows a match by a UN/LOCODE. A listed code decides, if the name is its port's,
// a neighbour's, or nobody's. A code that is not listed tells only the country.
func (m Match) WithCode(code string) Match {
	coded := WithCode(code)
	switch {
	case coded == nil:
		return m.InCountry(CountryOfCode(code))
	case m.Named == nil:
		m.Named, m.Ports = coded, coded
	default:
		m.Ports = filter(coded, m.suits)
	}
	return m
}

// InCountry narrows a match to the country of an ISO code, unless that is "".
func (m Match) InCountry(code string) Match {
	m.Ports = filter(m.Ports, func(p *Port) bool { return code == "" || CountryFits(p.Country, code) })
	return m
}

// NeighbourNM is how far a port may lie from the city that it is called after, as Laem
// Chabang does from Bangkok.
const NeighbourNM = 50

// suits reports whether the match's name may be used of a port.
func (m Match) suits(port *Port) bool {
	isNeighbour := func(other *Port) bool { return port.NMFrom(other.LatDeg, other.LonDeg) <= NeighbourNM }
	holdsName := func(own string) bool {
		return m.Name != "" && strings.Contains(spelling.Fold(own), spelling.Fold(m.Name))
	}
	return slices.ContainsFunc(m.Ports, isNeighbour) || slices.ContainsFunc(port.Names(), holdsName)
}

// In narrows a match to the ports that are in all of some countries and states.
func (m Match) In(areas ...string) Match {
	for _, area := range areas {
		m.Ports = filter(m.Ports, func(p *Port) bool { return p.IsIn(area) })
	}
	return m
}

// Near narrows a match to the neighbours of a position.
func (m Match) Near(latDeg, lonDeg float64) Match {
	m.Ports = filter(m.Ports, func(p *Port) bool { return p.NMFrom(latDeg, lonDeg) <= NeighbourNM })
	return m
}

// Choice is the port that a planner means: the only one that fits, or else the paper's, or
// else the only container port. It is nil if none fits, or if several are in doubt.
func (m Match) Choice() *Port {
	likely := m.Ports
	if inPaper := filter(likely, func(p *Port) bool { return p.InPaper }); inPaper != nil {
		likely = inPaper
	} else if container := filter(likely, isContainerPort); container != nil {
		likely = container
	}
	if len(likely) != 1 {
		return nil
	}
	return likely[0]
}

func isContainerPort(p *Port) bool { return p.IsContainerPort }

func filter(ports []*Port, keep func(*Port) bool) (kept []*Port) {
	for _, port := range ports {
		if keep(port) {
			kept = append(kept, port)
		}
	}
	return kept
}
