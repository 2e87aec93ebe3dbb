package lever

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sphere"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the levers for the EU's emissions trading and for FuelEU. docs/fuel.md has its sources.

// The countries and territories, by their ISO codes.
var (
	euCountries      = strings.Fields("AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK AX")
	eeaOnlyCountries = strings.Fields("IS LI NO")
	// The Canary Islands, Madeira and the Azores are outermost regions too, but have no codes of their own.
	outermostTerritories = strings.Fields("GF GP MF MQ RE YT")
	// overseasTerritories belong to Denmark, France, the Netherlands or Norway, and are outside the EEA.
	overseasTerritories = strings.Fields("FO GL BL NC PF PM TF WF AW BQ CW SX SJ")
)

// atlanticIslands has the Canary Islands, Madeira and the Azores, and nothing else of Spain or Portugal.
var atlanticIslands = orb.Bound{Min: orb.Point{-32, 27}, Max: orb.Point{-13, 40.5}}

// The years that the lever takes.
const firstYear, lastYear = 2000, 2100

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
	return markZones(c)
}

func setYear(c *levered, s setting) error {
	if s.number < firstYear || s.number != math.Trunc(s.number) {
		return fmt.Errorf("%g is not a year from %d to %d", s.number, firstYear, lastYear)
	}
	c.Params.Year = int(s.number)
	return markZones(c)
}

func markZones(c *levered) error {
	var unknown, guessed, hubs []string
	inside := 0
	for i := range c.Ports {
		port := &c.Ports[i]
		country := portname.StatedCountry(*port)
		if country == "" {
			country = countryNear(port)
			guessed = append(guessed, fmt.Sprintf("%s (%s)", port.Name, country))
		}
		port.Zone = zoneOf(port, country)
		switch {
		case country == "":
			unknown = append(unknown, port.Name)
		case port.Zone.IsInEEA():
			inside++
		case port.Zone == model.NeighbouringHub:
			hubs = append(hubs, cmp.Or(port.Alias, port.Name))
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

func zoneOf(port *model.Port, country string) model.Zone {
	switch {
	case slices.Contains(outermostTerritories, country):
		return model.Outermost
	case slices.Contains(euCountries, country):
		return cmp.Or(zoneOfTerritory(port), model.InsideEU)
	case slices.Contains(eeaOnlyCountries, country):
		return cmp.Or(zoneOfTerritory(port), model.EEAOnly)
	case isNeighbouringHub(port, country):
		return model.NeighbouringHub
	}
	return model.OutsideEEA
}

// mainland has most of the EEA's ports, and no far territory. It spares them a look for the nearest listed port.
var mainland = orb.Bound{Min: orb.Point{-12, 34}, Max: orb.Point{35, 61}}

// zoneOfTerritory is for a port that is filed under a member. It is unset unless the port's code or
// its position puts it in one of that member's far territories.
func zoneOfTerritory(port *model.Port) model.Zone {
	position, hasPosition := positionOf(port)
	territory := portname.StatedCountry(model.Port{Name: port.Name, Code: port.Code})
	isTerritory := slices.Contains(overseasTerritories, territory) || slices.Contains(outermostTerritories, territory)
	if !isTerritory && hasPosition && !mainland.Contains(position) {
		territory = countryNear(port)
	}
	switch {
	case slices.Contains(overseasTerritories, territory):
		return model.Overseas
	case slices.Contains(outermostTerritories, territory), hasPosition && atlanticIslands.Contains(position):
		return model.Outermost
	}
	return model.ZoneUnset
}

// positionOf is a port's own position, or else that of the built-in port that it is.
func positionOf(port *model.Port) (position orb.Point, isKnown bool) {
	if port.HasPosition {
		return orb.Point{port.LonDeg, port.LatDeg}, true
	}
	if builtIn := portname.WiderMatchOf(*port).Choice(); builtIn != nil {
		return orb.Point{builtIn.LonDeg, builtIn.LatDeg}, true
	}
	return orb.Point{}, false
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
