package lever

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// portsInBuiltInRegion marks the ports of one of portlist's regions, and notes them. A case does
// not hold these regions, so that it stays what it was in earlier releases.
func portsInBuiltInRegion(c *model.Case, region string) ([]bool, error) {
	if own := ownRegions(c); own != nil {
		return nil, fmt.Errorf("its ports table has no region %s; use one of %s", wording.Quote(region), wording.List(own, mostPortsListed))
	}
	inside := make([]bool, len(c.Ports))
	var names, unknown []string
	for i := range c.Ports {
		port := &c.Ports[i]
		switch builtInRegion(port) {
		case region:
			inside[i], names = true, append(names, port.Name)
		case "":
			unknown = append(unknown, port.Name)
		}
	}
	if unknown != nil {
		return nil, fmt.Errorf("the region of %s is not known; give the ports table a region column, or countries", wording.List(unknown, mostPortsListed))
	}
	if names == nil {
		return nil, fmt.Errorf("it has no port in %s; a region column in the ports table can say otherwise", region)
	}
	c.Notes.Add(model.Note{Text: fmt.Sprintf("Regions go by country, so %s is taken to have %s.", region, wording.List(names, mostPortsListed))})
	return inside, nil
}

// NamesBuiltInRegion reports whether a lever's name has a place that a case knows only as one of
// portlist's regions. Releases before version 3 of the files cannot apply it.
func NamesBuiltInRegion(c *model.Case, name string) bool {
	parts := strings.SplitN(name, ".", 3)
	if len(parts) < 3 || spelling.Find(parts[2], portlist.RegionNames()...) == "" {
		return false
	}
	return !slices.ContainsFunc(c.Ports, func(p model.Port) bool { return spelling.Find(parts[2], p.Region, p.Country, p.Name, p.Alias) != "" })
}

func ownRegions(c *model.Case) (regions []string) {
	for _, port := range c.Ports {
		if port.Region != "" && !slices.Contains(regions, port.Region) {
			regions = append(regions, port.Region)
		}
	}
	return regions
}

func builtInRegion(port *model.Port) string {
	stated, near := portname.StatedCountry(*port), countryNear(port)
	// A port of Réunion may be filed under France.
	if portlist.CountryFits(near, stated) {
		return portlist.RegionOf(near, port.LonDeg)
	}
	return portlist.RegionOf(cmp.Or(stated, near), port.LonDeg)
}
