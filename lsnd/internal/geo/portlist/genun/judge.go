package main

import (
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sea"
)

const (
	// coastNM is how far from the shore or a listed port a place is still a seaport. The UN often marks the town.
	coastNM = 15
	// homeNM is how far from all listed ports of its country a position is taken for a slip.
	homeNM = 300
)

// verdicts are model-compiled. They say whether the UN means our port, where its entry misleads the rules below.
var verdicts = map[string]bool{
	"CNSYA": true,  // the position is far from its own province
	"CNYTN": true,  // the same
	"CNSWA": true,  // the city's airport, as CNSHA is Shanghai's
	"DJDCT": true,  // Doraleh is in the city of Djibouti, and the position is not
	"PTDOU": true,  // the river's mouth is at Leixoes
	"SADHU": true,  // Duba has been renamed
	"CNYSN": false, // a namesake in Guangdong, without a position
	"JPFYM": false, // a namesake in Kagoshima, without a position
}

// furtherPorts lists the UN's ports whose codes the list lacks, but for those that it places inland.
// One that it gives no position takes that of its only listed namesake.
func furtherPorts(entries map[string]entry) (rows [][]string) {
	for code, e := range entries {
		if !e.isPort || portlist.WithCode(code) != nil {
			continue
		}
		place := &e.Port
		if !e.isPlaced() {
			place = e.onlyNamesake(entries)
		}
		switch {
		case place == nil:
			rows = append(rows, []string{code, e.Name, "", ""})
		case isAtSea(place):
			rows = append(rows, []string{code, e.Name, degrees(place.LatDeg), degrees(place.LonDeg)})
		}
	}
	return rows
}

func degrees(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// isPlaced reports whether an entry has a position that can be believed.
func (e entry) isPlaced() bool {
	isNearAtHome := func(p *portlist.Port) bool { return p.Country == e.Country && p.NMFrom(e.LatDeg, e.LonDeg) <= homeNM }
	return e.hasPosition && slices.ContainsFunc(portlist.All(), isNearAtHome)
}

// onlyNamesake is nil too if the UN has that port in another part of the country.
func (e entry) onlyNamesake(entries map[string]entry) *portlist.Port {
	namesakes := portlist.Namesakes(&e.Port)
	if len(namesakes) != 1 {
		return nil
	}
	port := namesakes[0]
	if own := entries[port.Code].subdivision; e.subdivision != "" && e.subdivision != own && (own != "" || port.Code == "") {
		return nil
	}
	return port
}

func isAtSea(place *portlist.Port) bool {
	point := orb.Point{place.LonDeg, place.LatDeg}
	_, nm := portlist.Nearest(place.LatDeg, place.LonDeg)
	return nm <= coastNM || !sea.OnLand(point) || sea.ShoreNM(point) <= coastNM
}

// disputes lists the codes that the UN gives to another place, and with an empty place the
// container ports' codes that it lacks.
func disputes(entries map[string]entry) (rows [][]string) {
	for _, port := range portlist.All() {
		for _, code := range port.Codes() {
			e, isKnown := entries[code]
			switch {
			case !isKnown && port.IsContainerPort:
				rows = append(rows, []string{code, port.Name, ""})
			case isKnown && !slices.ContainsFunc(portlist.WithCode(code), e.means):
				rows = append(rows, []string{code, port.Name, e.describeBeside(port)})
			}
		}
	}
	return rows
}

// means reports whether an entry is a port: by its position, by its name and state, or by its
// name alone if it has no position that can be believed.
func (e entry) means(port *portlist.Port) bool {
	if verdict, isJudged := verdicts[e.Code]; isJudged {
		return verdict
	}
	if e.hasPosition && port.NMFrom(e.LatDeg, e.LonDeg) <= portlist.NeighbourNM {
		return true
	}
	isInState := e.subdivision != e.Country && port.IsIn(e.subdivision)
	return slices.ContainsFunc(port.Names(), e.sharesName) && (isInState || !e.isPlaced())
}

// commonWords tell nothing of which port is meant.
var commonWords = strings.Fields("apt bay harbor island port porto puerto saint san tanah tanjung terminal")

// sharesName looks for a word in common, in any close spelling.
func (e entry) sharesName(name string) bool {
	telling := func(name string) []string {
		words := slices.DeleteFunc(spelling.Words(name), func(word string) bool { return len(word) < 3 || slices.Contains(commonWords, word) })
		return append(words, name)
	}
	return slices.ContainsFunc(telling(name), func(word string) bool {
		_, isClose := spelling.Nearest(word, telling(e.Name))
		return isClose
	})
}

func (e entry) describeBeside(port *portlist.Port) string {
	name := e.Name
	if e.subdivision != "" {
		name += " (" + e.subdivision + ")"
	}
	if !e.isPlaced() {
		return name
	}
	return name + ", " + wording.Thousands(port.NMFrom(e.LatDeg, e.LonDeg), 0) + " nm away"
}
