package lever

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sphere"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the lever for the EU's emissions trading. docs/model.md has its sources.

// eeaCountries are the EU's members, Iceland, Liechtenstein and Norway, and then the parts
// of the EU that have ISO codes of their own.
var eeaCountries = strings.Fields(`
	AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK
	IS LI NO
	AX GF GP MF MQ RE YT`)

// neighbouringHubs are Tanger Med and East Port Said, of Implementing Regulation 2023/2297.
// Carriers' data seldom tell them from their towns, so a town's code or position counts too.
var neighbouringHubs = []struct {
	country  string
	codes    []string
	position orb.Point
}{
	{country: "MA", codes: []string{"MAPTM", "MATNG"}, position: orb.Point{-5.50, 35.89}},
	{country: "EG", codes: []string{"EGPSE", "EGPSD"}, position: orb.Point{32.35, 31.22}},
}

const (
	// hubReachNM takes in Tangier, but not Damietta.
	hubReachNM = 20
	// countryReachNM is how near a listed port must be to lend a port its country.
	countryReachNM = 30
	// mostPortsListed is how many ports a message names.
	mostPortsListed = 8
)

// ZonesNote opens the note on where the ports stand.
var ZonesNote = model.Note{Kind: model.ZonesNote, Text: "For the EU's emissions trading, "}

func setETS(c *levered, s setting) error {
	c.Params.ETSUSDPerTon = s.number
	var unknown, guessed, hubs []string
	inside := 0
	for i := range c.Ports {
		port := &c.Ports[i]
		country := portname.StatedCountry(*port)
		if country == "" {
			country = countryNear(port)
			guessed = append(guessed, fmt.Sprintf("%s (%s)", port.Name, country))
		}
		switch {
		case country == "":
			unknown = append(unknown, port.Name)
		case slices.Contains(eeaCountries, country):
			port.Zone = model.InsideEEA
			inside++
		case isNeighbouringHub(port, country):
			port.Zone = model.NeighbouringHub
			hubs = append(hubs, cmp.Or(port.Alias, port.Name))
		default:
			port.Zone = model.OutsideEEA
		}
	}
	if unknown != nil {
		return fmt.Errorf("the country of %s is not known; give it, or a UN/LOCODE, in the ports table", wording.List(unknown, mostPortsListed))
	}
	note := fmt.Sprintf("%d of the %d ports are in the EEA.", inside, len(c.Ports))
	if hubs != nil {
		note += " A stop at " + strings.Join(hubs, " or ") + " ends no voyage."
	}
	if guessed != nil {
		note += " The country is assumed from the nearest listed port for " + wording.List(guessed, mostPortsListed) + "."
	}
	c.Notes.Drop(model.ZonesNote)
	c.Notes.Add(ZonesNote.Continued(note))
	return nil
}

// countryNear is that of the nearest built-in port, or empty if none is near.
func countryNear(port *model.Port) string {
	if !port.HasPosition {
		return ""
	}
	nearest, nm := portlist.Nearest(port.LatDeg, port.LonDeg)
	if nm > countryReachNM {
		return ""
	}
	return nearest.Country
}

func isNeighbouringHub(port *model.Port, country string) bool {
	for _, hub := range neighbouringHubs {
		nm := sphere.At(hub.position).NM(sphere.At(orb.Point{port.LonDeg, port.LatDeg}))
		if country == hub.country && (slices.Contains(hub.codes, port.Code) || (port.HasPosition && nm < hubReachNM)) {
			return true
		}
	}
	return false
}
