package portlist

import (
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/spelling"
)

// This file has what the UN's list of codes adds to ours, and where it disagrees. Its places are
// known by code alone: their names would put many a listed port's in doubt.

// unPlaces has the UN's ports whose codes the list lacks. One without a Source has no position.
var unPlaces = sync.OnceValue(func() map[string]*Port {
	rows := embedded.Rows("ports/unlocode.csv")
	places := make(map[string]*Port, len(rows))
	for _, row := range rows {
		place := &Port{Code: row[0], Name: row[1], Country: row[0][:2]}
		if row[2] != "" {
			place.LatDeg, place.LonDeg, place.Source = embedded.Number(row[2]), embedded.Number(row[3]), UN
		}
		places[place.Code] = place
	}
	return places
})

// UNPlace returns the port that only the UN has under a code, or nil. Its Source is "" if it has no
// position. "Cairo" is a name, though CAIRO is a code.
func UNPlace(code string) *Port {
	if CountryOfCode(code) == "" || (code != strings.ToUpper(code) && code != strings.ToLower(code)) {
		return nil
	}
	return unPlaces()[strings.ToUpper(spelling.Fold(code))]
}

// withUNCode matches a code that only the UN has: to the listed port of that name and place, or
// else to the UN's own.
func withUNCode(code string) Match {
	place := UNPlace(code)
	if place == nil || place.Source == "" {
		return Match{}
	}
	ports := []*Port{place}
	if listed, nm := NearestOf(Namesakes(place), place.LatDeg, place.LonDeg); nm <= samePlaceNM {
		ports = []*Port{listed}
	}
	return Match{Named: ports, Ports: ports, IsByUNCode: true}
}

// Namesakes are the listed ports in the country of one of the UN's places that have any of its names.
// The UN writes "Itaqui Pt / Sao Luis".
func Namesakes(place *Port) (ports []*Port) {
	for _, name := range strings.FieldsFunc(place.Name, func(r rune) bool { return strings.ContainsRune("/()", r) }) {
		for _, port := range WithName(strings.TrimSuffix(strings.TrimSpace(name), " Pt")) {
			if port.Country == place.Country && !slices.Contains(ports, port) {
				ports = append(ports, port)
			}
		}
	}
	return ports
}

var disputedCodes = sync.OnceValue(func() map[string]string {
	places := map[string]string{}
	for _, row := range embedded.Rows("ports/disputed_codes.csv") {
		places[spelling.Fold(row[0])] = row[2]
	}
	return places
})

// OtherPlace describes the place to which the UN gives one of the list's codes, or is "" if that
// is the list's own port, or none.
func OtherPlace(code string) string { return disputedCodes()[spelling.Fold(code)] }
