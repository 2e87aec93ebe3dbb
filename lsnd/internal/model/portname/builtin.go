package portname

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
)

// This file words what the built-in list makes of a name.

// BuiltInPort finds the built-in port that a text stands for. If there is none, or several
// are in doubt, it returns nil, the cause and the fix.
func BuiltInPort(text string) (port *portlist.Port, cause, fix string) {
	match := portlist.Lookup(text)
	if port := match.Choice(); port != nil {
		return port, "", ""
	}
	cause, fix = Unmatched(text, match)
	return nil, cause, fix
}

// Unmatched gives the cause and the fix for a match that has no choice.
func Unmatched(text string, match portlist.Match) (cause, fix string) {
	switch {
	case match.Ports != nil:
		example := match.Ports[0]
		cause = wording.Quote(text) + " fits several ports: " + DescribeAll(match.Ports)
		return cause, fmt.Sprintf("add the country or give the code, as in %s", wording.Quote(exampleOf(example, match.Ports)))
	case match.Named != nil:
		cause = wording.Quote(text) + " contradicts the built-in list, which has " + DescribeAll(match.Named)
		return cause, "correct it, or give the port's coordinates in a ports table"
	}
	return "unknown port " + wording.Quote(text), AdviceOnUnknown(text)
}

// AdviceOnUnknown is the fix for a name that the built-in list lacks.
func AdviceOnUnknown(name string) string {
	const advice = `search with "lsnd ports", or give the port's coordinates in a ports table`
	if place := portlist.UNPlace(name); place != nil && place.Source == "" {
		return "the UN's list has it as " + place.Name + ", without a position; give its coordinates in a ports table"
	}
	if portlist.IsArea(name) {
		return fmt.Sprintf("it is a country or a state, so name one of its ports, which lsnd ports %s lists", wording.Quote(name))
	}
	nearest, found := spelling.Nearest(name, containerPortNames())
	if !found {
		return advice
	}
	return "did you mean " + wording.Quote(nearest) + "? If not, " + advice
}

// ChoiceAmongNamesakes says which port a text was taken for, and which not. It is "" if the
// text fits only one that could be meant. The match must have a choice.
func ChoiceAmongNamesakes(text string, match portlist.Match) string {
	choice := match.Choice()
	others := slices.DeleteFunc(slices.Clone(match.Ports), func(p *portlist.Port) bool {
		// Nobody who writes Hamburg means Hamburg Harbor, which has another name and no code.
		isFarFetched := p.Code == "" && !p.IsContainerPort && spelling.Fold(p.Name) != spelling.Fold(match.Name)
		return p == choice || isFarFetched
	})
	if len(others) == 0 {
		return ""
	}
	return fmt.Sprintf("%s is %s, not %s", wording.Quote(text), Describe(choice), DescribeAll(others))
}

// DisputedCode says that the UN gives a code in a text to another place than the match's choice.
// It is "" if the text has no such code.
func DisputedCode(text string, match portlist.Match) string {
	choice := match.Choice()
	for _, code := range choice.Codes() {
		if other := portlist.OtherPlace(code); other != "" && strings.Contains(spelling.Fold(text), spelling.Fold(code)) {
			return fmt.Sprintf("%s is taken to be %s, but the UN gives it to %s", code, Describe(choice), other)
		}
	}
	return ""
}

// exampleOf writes a port so that it stands out from its namesakes.
func exampleOf(port *portlist.Port, namesakes []*portlist.Port) string {
	withCountry := port.Name + ", " + portlist.CountryName(port.Country)
	for _, other := range namesakes {
		if other != port && other.Country == port.Country {
			return cmp.Or(port.Code, withCountry)
		}
	}
	return withCountry
}

func containerPortNames() (all []string) {
	for _, port := range portlist.All() {
		if port.IsContainerPort {
			all = append(all, port.Name)
			all = append(all, port.OtherNames...)
		}
	}
	return all
}

// Describe gives a built-in port's name, code and country: "Portland (USPDX, United States)".
func Describe(port *portlist.Port) string {
	label := cmp.Or(port.Code, "at "+Position(port.LatDeg, port.LonDeg))
	return fmt.Sprintf("%s (%s, %s)", port.Name, label, portlist.CountryName(port.Country))
}

// DescribeAll describes several ports. Namesakes in one country get their positions too.
func DescribeAll(ports []*portlist.Port) string {
	inCountry := map[string]int{}
	for _, port := range ports {
		inCountry[port.Country]++
	}
	texts := make([]string, len(ports))
	for i, port := range ports {
		texts[i] = Describe(port)
		if inCountry[port.Country] > 1 && port.Code != "" {
			texts[i] += " at " + Position(port.LatDeg, port.LonDeg)
		}
	}
	return strings.Join(texts, ", ")
}

// Position writes a position for a message: "33.7°N 118.3°W".
func Position(latDeg, lonDeg float64) string {
	degrees := func(value float64, positive, negative string) string {
		if value < 0 {
			return fmt.Sprintf("%.1f°%s", -value, negative)
		}
		return fmt.Sprintf("%.1f°%s", value, positive)
	}
	return degrees(latDeg, "N", "S") + " " + degrees(lonDeg, "E", "W")
}

// CasePort makes a case's port of a built-in one.
func CasePort(port *portlist.Port) model.Port {
	return model.Port{
		Name:           port.Name,
		Code:           port.Code,
		Country:        portlist.CountryName(port.Country),
		HasPosition:    true,
		PositionSource: model.Assumed,
		LatDeg:         port.LatDeg,
		LonDeg:         port.LonDeg,
	}
}

// ClosestBuiltInPorts returns the container ports that a misspelt name is close to, if any.
func ClosestBuiltInPorts(name string) []*portlist.Port {
	nearest, _ := spelling.Nearest(name, containerPortNames())
	return portlist.WithName(nearest)
}
