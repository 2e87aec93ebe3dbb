package portname

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
)

// This file finds which built-in port a case's port is.

// MatchOf finds the built-in ports that a case's port may be, by its name, code and country.
// Its position does not count.
func MatchOf(port model.Port) portlist.Match { return matchOf(port, portlist.LookupPlain) }

// WiderMatchOf is MatchOf with terminals and the UN's codes, for a port that cannot do without
// a position.
func WiderMatchOf(port model.Port) portlist.Match { return matchOf(port, portlist.Lookup) }

func matchOf(port model.Port, lookup func(string) portlist.Match) portlist.Match {
	match := lookup(port.Name)
	if match.Named == nil {
		match = lookup(port.Alias)
	}
	// A code of the UN's stands for a name that no port has, or settles one that several have.
	coded := lookup(locodeOf(port))
	if coded.IsByUNCode && (match.Named == nil || slices.Contains(match.Ports, coded.Choice())) {
		match = coded
	}
	country, _ := portlist.CountryCode(port.Country)
	return match.WithCode(locodeOf(port)).InCountry(country)
}

// builtInPortsOf lists the built-in ports whose names and codes may be used of a case's port.
func builtInPortsOf(port model.Port) []*portlist.Port {
	ports := slices.Concat(portlist.WithCode(port.Code), portlist.WithCode(port.Name))
	byName := portlist.LookupPlain(port.Name).InCountry(StatedCountry(port))
	switch {
	case port.HasPosition:
		byName = byName.Near(port.LatDeg, port.LonDeg)
	case ports != nil:
		byName = byName.Near(ports[0].LatDeg, ports[0].LonDeg)
	}
	if choice := byName.Choice(); choice != nil {
		ports = append(ports, choice)
	}
	return ports
}

// StatedCountry is the ISO code of the country that a port's own country or code gives, or "".
func StatedCountry(port model.Port) string {
	if code, known := portlist.CountryCode(port.Country); known {
		return code
	}
	return portlist.CountryOfCode(locodeOf(port))
}

// locodeOf is a port's code, unless that is the user's own short form of its name. ROTTM for
// Rotterdam has the form of a UN/LOCODE, but says nothing of Romania.
func locodeOf(port model.Port) string {
	if portlist.WithCode(port.Code) == nil && abbreviates(spelling.Fold(port.Code), spelling.Fold(port.Name)) {
		return ""
	}
	return port.Code
}

// abbreviates reports whether a text is a name's first letter and some of its others, in order.
func abbreviates(short, name string) bool {
	for i, letter := range short {
		skipped, rest, found := strings.Cut(name, string(letter))
		if !found || (i == 0 && skipped != "") {
			return false
		}
		name = rest
	}
	return true
}
