package portlist

import (
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/geo/passage"
)

// This file reads a port with more beside it: "Shanghai (Yangshan)", "Antwerp - Deurganck", "China (Ningbo)".

var (
	// A comma alone sets off no terminal: "Boston, Lincolnshire" is not the container port.
	terminalMark  = regexp.MustCompile(`[(\[–—]|\s-+\s`)
	partSeparator = regexp.MustCompile(`[()\[\],–—]|\s-+\s`)
)

// noTerminal matches the words that must not be passed over: those on a way to sail, and on a sum.
// "Terminal No 2" has none.
var noTerminal = regexp.MustCompile(`(?i)\b(no\s+\pL|(not|via|avoid|avoiding|without|sum|(sub)?totals?)\b)`)

// lookupParts takes the first part of a text as the port, or the second if the first is its country.
func lookupParts(text string) Match {
	parts := strings.Split(partSeparator.ReplaceAllString(text, "\n"), "\n")
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return spelling.Fold(part) == "" })
	if !terminalMark.MatchString(text) || len(parts) < 2 || len(parts) > mostWords {
		return Match{}
	}
	if _, isCountry := CountryCode(parts[0]); isCountry {
		match := Lookup(parts[1]).besides(slices.Concat(parts[:1], parts[2:]))
		// "Singapore (Keppel)" starts with a port as well as a country.
		if match.Ports != nil || WithName(parts[0]) == nil {
			return match
		}
	}
	return Lookup(parts[0]).besides(parts[1:])
}

// besides narrows a match by the other parts of its text. A country, a state, a code, a canal
// or a distant container port is never passed over.
func (m Match) besides(parts []string) Match {
	for _, part := range parts {
		others := WithName(part)
		neighbours := filter(m.Ports, func(p *Port) bool {
			_, nm := NearestOf(others, p.LatDeg, p.LonDeg)
			return nm <= NeighbourNM
		})
		reading, isDetail := readDetails(strings.Fields(part))
		switch {
		case m.Named == nil || noTerminal.MatchString(part):
			return Match{}
		case neighbours != nil:
			m.Ports = neighbours
		case isDetail:
			m = m.WithCode(reading.Code).In(reading.Areas...)
		case slices.ContainsFunc(others, isContainerPort), passage.Named(spelling.Fold(part)) != 0:
			m.Ports = nil
		default:
			m = m.InCountry(misspeltCountry(part))
		}
	}
	m.LeftOut = strings.Join(parts, ", ")
	return m
}

// misspeltCountry is the ISO code of the country that a text is a slip or two from, or "".
func misspeltCountry(text string) string {
	const mostSlips = 2
	name, _ := spelling.Nearest(text, CountryNames())
	if extra := len(spelling.Fold(text)) - len(spelling.Fold(name)); max(extra, -extra) > mostSlips {
		return "" // "China Merchants" is a terminal
	}
	code, _ := CountryCode(name)
	return code
}
