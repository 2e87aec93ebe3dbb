package lever

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/casefile"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

func scalesTrade(field func(*model.Demand) *float64) func(*model.Case, setting) error {
	return func(c *model.Case, s setting) error {
		within, err := trade(c, s.part)
		if err != nil {
			return err
		}
		scaled := 0
		for i := range c.Demands {
			if d := &c.Demands[i]; within(d) {
				*field(d) *= s.number
				scaled++
			}
		}
		if scaled == 0 {
			return fmt.Errorf("it has no demand %s", strings.Replace(table.OneLine(s.part), ".", " ", 1))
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
	return nil, fmt.Errorf("%s is no trade; write westbound, eastbound, from.PLACE or to.PLACE", table.Quote(name))
}

// portsIn looks for a region, then a country, then a port.
func portsIn(c *model.Case, place string) ([]bool, error) {
	inside, wanted := make([]bool, len(c.Ports)), table.Fold(place)
	var places []string
	for _, name := range []func(model.Port) string{func(p model.Port) string { return p.Region }, func(p model.Port) string { return p.Country }} {
		for i, port := range c.Ports {
			inside[i], places = wanted != "" && table.Fold(name(port)) == wanted, append(places, name(port))
		}
		if slices.Contains(inside, true) {
			return inside, nil
		}
	}
	if port, known := casefile.NewPortIndex(c.Ports).Find(place); known {
		inside[port] = true
		return inside, nil
	}
	for _, port := range c.Ports {
		places = append(places, port.Name)
	}
	return nil, fmt.Errorf("it has no region, country or port %s; the nearest name is %s", table.Quote(place), table.Quote(table.Nearest(place, places)))
}
