package lsnd

import (
	"errors"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/view/frame"
)

// FindPorts searches the built-in list of the world's ports for a name or the start of one,
// a UN/LOCODE, a country, or several of these. The best fits come first. If nothing fits,
// the frame has the port whose name is closest, or no rows. An empty query lists them all.
//
// The list joins the World Port Index with a model-compiled table of container ports. The UN's
// further seaports are found by their codes alone. docs/ports.md describes it.
func FindPorts(query string) dataframe.DataFrame {
	ports := portlist.Search(query)
	if len(ports) == 0 {
		ports = portname.ClosestBuiltInPorts(query)
	}
	type port = *portlist.Port
	return frame.From(table.Build("ports", ports).
		Text("port", func(p port) string { return p.Name }).
		Text("unlocode", func(p port) string { return p.Code }).
		Text("country", func(p port) string { return portlist.CountryName(p.Country) }).
		Number("latitude", func(p port) float64 { return p.LatDeg }).
		Number("longitude", func(p port) float64 { return p.LonDeg }).
		Text("position_source", func(p port) string { return string(p.Source) }).
		Flag("container_port", func(p port) bool { return p.IsContainerPort }).
		Text("other_names", func(p port) string { return strings.Join(p.OtherNames, ", ") }).
		Text("other_codes", func(p port) string { return strings.Join(p.OtherCodes, ", ") }).
		Text("region", func(p port) string { return portlist.RegionOf(p.Country, p.LonDeg) }).Grid)
}

// builtInPort finds the built-in port that a name, "name, country" or a code stands for.
func builtInPort(name string) (model.Port, error) {
	port, cause, fix := portname.BuiltInPort(name)
	if port == nil {
		return model.Port{}, errors.New(cause + "; " + fix)
	}
	return portname.CasePort(port), nil
}
