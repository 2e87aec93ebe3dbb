package lever

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

func scalesTrade(field func(*model.Demand) *float64) func(*levered, setting) error {
	return func(c *levered, s setting) error {
		within, err := trade(c.Case, s.part)
		if err != nil {
			return err
		}
		scaled := 0
		for i := range c.ownDemands() {
			if d := &c.Demands[i]; within(d) {
				*field(d) *= s.number
				scaled++
			}
		}
		if scaled == 0 {
			return fmt.Errorf("it has no demand %s", strings.Replace(wording.OneLine(s.part), ".", " ", 1))
		}
		return nil
	}
}

func trade(c *model.Case, name string) (func(*model.Demand) bool, error) {
	head, place, _ := strings.Cut(name, ".")
	switch head = strings.ToLower(head); {
	case name == "":
		return func(*model.Demand) bool { return true }, nil
	case (head == "westbound" || head == "eastbound") && place == "":
		return func(d *model.Demand) bool { return c.Westbound(d.Origin, d.Destination) == (head == "westbound") }, nil
	case head == "from":
		inside, err := portsIn(c, place)
		return func(d *model.Demand) bool { return inside[d.Origin] }, err
	case head == "to":
		inside, err := portsIn(c, place)
		return func(d *model.Demand) bool { return inside[d.Destination] }, err
	}
	return nil, fmt.Errorf("%s is no trade; write westbound, eastbound, from.PLACE or to.PLACE", wording.Quote(name))
}

// portsIn looks for a region, then a country, then a port, then a country by another name,
// and last a built-in region.
func portsIn(c *model.Case, place string) ([]bool, error) {
	region := func(p model.Port) string { return p.Region }
	country := func(p model.Port) string { return p.Country }
	inside, wanted := make([]bool, len(c.Ports)), spelling.Fold(place)
	var places []string
	for _, placeOf := range []func(model.Port) string{region, country} {
		for i, port := range c.Ports {
			inside[i] = wanted != "" && spelling.Fold(placeOf(port)) == wanted
			places = append(places, placeOf(port))
		}
		if slices.Contains(inside, true) {
			return inside, nil
		}
	}
	ports := portname.NewPortIndex(c.Ports)
	port, err := ports.Resolve(place)
	if err == nil {
		inside[port] = true
		return inside, nil
	}
	if ports.IsAmbiguous(place) {
		return nil, err
	}
	code, isCountry := portlist.CountryCode(place)
	for i, port := range c.Ports {
		inside[i] = isCountry && portname.StatedCountry(port) == code
	}
	if slices.Contains(inside, true) {
		return inside, nil
	}
	if region := spelling.Find(place, portlist.RegionNames()...); region != "" {
		return portsInBuiltInRegion(c, region)
	}
	for _, port := range c.Ports {
		places = append(places, port.Name)
	}
	if ownRegions(c) != nil {
		return nil, unknownPlace(place, spelling.Suggest(place, places, "use a name from the case's ports"))
	}
	advice := "use a name from the case's ports, one of " + strings.Join(portlist.RegionNames(), ", ") + ", or give the ports table a region column"
	return nil, unknownPlace(place, spelling.Suggest(place, places, advice))
}

func unknownPlace(place, advice string) error {
	return fmt.Errorf("it has no region, country or port %s; %s", wording.Quote(place), advice)
}

func setWestboundRatio(c *levered, s setting) error {
	if c.Params.WestboundRatio == 0 {
		return errors.New("its westbound demand is not an assumed ratio; scale it with demand.westbound")
	}
	for i, d := range c.ownDemands() {
		if d.Source == model.Assumed && c.Westbound(d.Origin, d.Destination) {
			c.Demands[i].Quantity *= s.number / c.Params.WestboundRatio
		}
	}
	c.Params.WestboundRatio = s.number
	return nil
}
