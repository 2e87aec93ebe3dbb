package portlist

import (
	"slices"

	"golang.org/x/text/language"
)

// regions are those of the UN's statistics (M49), as trades group them. The countries that are
// listed count here and not where the UN has them: the paper has Egypt and Turkey so too.
var regions = []struct {
	name      string
	m49       string
	countries []string
}{
	{name: "Europe", m49: "150", countries: []string{"CY", "GE", "TR"}},
	{name: "Middle East", m49: "145", countries: []string{"EG", "IR"}},
	{name: "Asia", m49: "142"},
	{name: "Africa", m49: "002", countries: []string{"IO"}},
	{name: "North America", m49: "021", countries: []string{"MX"}},
	{name: "Central America", m49: "013"},
	{name: "Caribbean", m49: "029"},
	{name: "South America", m49: "005", countries: []string{"GS"}},
	{name: "Oceania", m49: "009"},
}

// uralsDeg is the longitude at which Russia's ports pass from Europe to Asia.
const uralsDeg = 66

// RegionNames lists the regions.
func RegionNames() (names []string) {
	for _, region := range regions {
		names = append(names, region.name)
	}
	return names
}

// RegionOf is the region of a place in a country, given by its ISO code, or "".
func RegionOf(country string, lonDeg float64) string {
	if country == "RU" && (lonDeg > uralsDeg || lonDeg < 0) {
		return "Asia"
	}
	for _, region := range regions {
		if slices.Contains(region.countries, country) {
			return region.name
		}
	}
	parsed, err := language.ParseRegion(country)
	for _, region := range regions {
		if err == nil && language.MustParseRegion(region.m49).Contains(parsed) {
			return region.name
		}
	}
	return ""
}
