package casefile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file completes a case's own ports from the built-in list.

// placePorts gives a position to each port that needs one for its distances, and to the
// paper's ports. It reports whether none was refused.
func (r *caseReader) placePorts() bool {
	errorsBefore := r.log.Errors()
	for at, port := range r.c.Ports {
		given := r.givenDistances(at)
		lacksDistances := given < len(r.c.Ports)-1
		isPapers := !r.isExported() && portname.FamiliarPort(port.Name) != nil
		if port.HasPosition || (!lacksDistances && !isPapers) {
			continue
		}
		match := r.checkedMatch(at)
		switch {
		case match.Choice() != nil:
			r.borrow(at, match)
		case !lacksDistances:
			cell := r.portCells[at]
			cell.table.Warn(cell.row, cell.field, "the code or country of "+wording.Quote(port.Name)+" is not that of the built-in port, so it has no position",
				"give its coordinates")
		case match.Named == nil && given > 0:
			// It is the user's own port, and reaches the others through those distances.
		default:
			r.placeOrRefuse(at)
		}
	}
	return r.log.Errors() == errorsBefore
}

// givenDistances counts the ports to which a port has a distance.
func (r *caseReader) givenDistances(port int) (count int) {
	if r.c.Ways == nil {
		return 0
	}
	for other := range r.c.Ports {
		if r.c.WaysBetween(port, other) != nil {
			count++
		}
	}
	return count
}

func (r *caseReader) checkedMatch(at int) portlist.Match { return portname.MatchOf(r.checkedPort(at)) }

// checkedPort has a misspelt country read as the one that it is close to. "Valencia, Venezuala"
// is not in Spain either.
func (r *caseReader) checkedPort(at int) model.Port {
	port := r.c.Ports[at]
	if _, known := portlist.CountryCode(port.Country); !known && port.Country != "" {
		port.Country, _ = spelling.Nearest(port.Country, portlist.CountryNames())
	}
	return port
}

// placeOrRefuse is the last resort for a port that needs a position. Terminals and the UN's codes
// count only here, so that they move no port of a case that can do without them.
func (r *caseReader) placeOrRefuse(at int) {
	match := portname.WiderMatchOf(r.checkedPort(at))
	if match.Choice() != nil {
		r.borrow(at, match)
		return
	}
	port := r.c.Ports[at]
	given := slices.DeleteFunc([]string{port.Name, port.Code, port.Country}, func(text string) bool { return text == "" })
	text := strings.Join(given, ", ")
	if match.Named == nil {
		r.portProblem(at, wording.Quote(text)+" has no coordinates, and is not in the built-in list", portname.AdviceOnUnknown(port.Name))
		return
	}
	for _, coded := range portlist.WithCode(port.Code) {
		if !slices.Contains(match.Named, coded) {
			match.Named = append(match.Named, coded)
		}
	}
	cause, fix := portname.Unmatched(text, match)
	r.portProblem(at, cause, fix)
}

// borrow gives a port the position of its match's choice.
func (r *caseReader) borrow(at int, match portlist.Match) {
	port, builtIn := &r.c.Ports[at], match.Choice()
	port.HasPosition, port.PositionSource = true, model.Assumed
	port.LatDeg, port.LonDeg = builtIn.LatDeg, builtIn.LonDeg
	// A name of the paper's keeps its position beside the code of a terminal near by.
	papers := portname.FamiliarPort(port.Name)
	if papers != nil && builtIn.NMFrom(papers.LatDeg, papers.LonDeg) <= portlist.NeighbourNM {
		port.LatDeg, port.LonDeg = papers.LatDeg, papers.LonDeg
	}
	r.borrowed = append(r.borrowed, borrowing{typed: port.Name, code: port.Code, match: match, port: builtIn})

	cell := r.portCells[at]
	taken := wording.Quote(port.Name) + " is taken to be " + portname.Describe(builtIn)
	if _, known := portlist.CountryCode(port.Country); !known && port.Country != "" {
		cell.table.Warn(cell.row, "country", "the country "+wording.Quote(port.Country)+" is not known, and "+taken, "use its English name or its ISO code")
	}
	if doubt := doubtOnCode(port.Code, builtIn); doubt != "" {
		cell.table.Warn(cell.row, "unlocode", "the code "+wording.Quote(port.Code)+doubt+", and "+taken, "give its coordinates if it is another port")
	}
}

// doubtOnCode says why a code does not bear out that a port is a built-in one, or is "".
func doubtOnCode(code string, builtIn *portlist.Port) string {
	place := portlist.UNPlace(code)
	switch {
	case portlist.CountryOfCode(code) == "" || portlist.WithCode(code) != nil:
		return ""
	case place == nil:
		return " is not in the built-in list"
	case place.Source != "" && builtIn.NMFrom(place.LatDeg, place.LonDeg) <= portlist.NeighbourNM:
		return ""
	}
	return " is that of " + place.Name + " in the UN's list"
}

// placeRemainingPorts runs once the ways are complete, so it changes no distance. It gives
// the case its map, and its ports their codes and countries.
func (r *caseReader) placeRemainingPorts() {
	if r.isExported() || r.log.Errors() > 0 {
		return
	}
	r.placeIfDistancesAgree()
	takenCodes := map[string]bool{}
	for _, port := range r.c.Ports {
		takenCodes[spelling.Fold(port.Code)] = true
	}
	for at := range r.c.Ports {
		port := &r.c.Ports[at]
		if !port.HasPosition || (port.Code != "" && port.Country != "") {
			continue
		}
		builtIn := r.checkedMatch(at).Near(port.LatDeg, port.LonDeg).Choice()
		if builtIn == nil {
			continue
		}
		port.Country = cmp.Or(port.Country, portlist.CountryName(builtIn.Country))
		if port.Code == "" && !takenCodes[spelling.Fold(builtIn.Code)] {
			port.Code = builtIn.Code
			takenCodes[spelling.Fold(builtIn.Code)] = true
		}
	}
}

// placeIfDistancesAgree places the ports that have all their distances, and so need no
// position. Their names may be made up, so it places none unless all are built in, and no
// distance is too short for where they would lie.
func (r *caseReader) placeIfDistancesAgree() {
	placed := slices.Clone(r.c.Ports)
	matches := map[int]portlist.Match{}
	for at, port := range r.c.Ports {
		if port.HasPosition {
			continue
		}
		matches[at] = r.checkedMatch(at)
		builtIn := matches[at].Choice()
		if builtIn == nil {
			return
		}
		placed[at] = portname.CasePort(builtIn)
	}
	for at, match := range matches {
		for other, port := range placed {
			ways := r.c.WaysBetween(at, other)
			leastNM := match.Choice().NMFrom(port.LatDeg, port.LonDeg) - 2*portlist.NeighbourNM
			if len(ways) > 0 && ways[0].NM < leastNM {
				return
			}
		}
	}
	for _, at := range slices.Sorted(maps.Keys(matches)) {
		r.borrow(at, matches[at])
	}
}
