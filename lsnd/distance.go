package lsnd

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/view/frame"
)

// SeaWays are the ways by sea from one port to another. A distance is in nautical miles,
// and is +Inf where a case has no such way.
type SeaWays struct {
	Origin, Destination string

	// These four are for a ship of any size, so they leave the Kiel Canal out.
	ShortestNM      float64
	WithoutSuezNM   float64
	WithoutPanamaNM float64
	WithoutCanalsNM float64

	// Ways lists those of the four that differ, shortest first, and then any way by Kiel.
	Ways []SeaWay
	// Closed are the passages that none of them takes.
	Closed []Passage
}

// SeaWay is one way by sea between two ports.
type SeaWay struct {
	// Name is "shortest", "without Suez", "without Panama", "without either canal" or "small ships".
	Name string
	NM   float64
	// Canals are those that it passes, as in "", "suez" or "suez, panama".
	Canals string
	// Source is "assumed" for the sea lanes. A case may have "printed", "fitted" or "given".
	Source string
	// Track follows the sea lanes from the origin to the destination. Its longitudes run on
	// past ±180°. It is empty if a port has no coordinates.
	Track []Position
	// Straits are those that the track passes, as in "bab_el_mandeb, malacca".
	Straits string
	// SulphurZoneNM is the part of it in sulphur zones. It is NaN if that cannot be told.
	SulphurZoneNM float64
}

// Position is a place on the Earth, in degrees north and east.
type Position struct {
	Latitude, Longitude float64
}

// Distance finds the ways between two built-in ports along the sea lanes. A port is given
// by its name, by "name, country" or by its UN/LOCODE. docs/ports.md says how the
// lanes are made, and how accurate they are.
func Distance(origin, destination string) (SeaWays, error) { return DistanceWith(origin, destination) }

// DistanceWith is Distance with some canals or straits closed, as by BabElMandeb.Closed().
func DistanceWith(origin, destination string, closures ...Lever) (SeaWays, error) {
	var closed passage.Set
	for _, l := range closures {
		one := passage.Named(l.name)
		switch {
		case one == 0:
			return SeaWays{}, fmt.Errorf("lever %s changes no way between built-in ports; close any of %s", l.name, passage.All)
		case l.value == "closed":
			closed |= one
		default:
			closed &^= one
		}
	}
	from, fromErr := builtInPort(origin)
	to, toErr := builtInPort(destination)
	if err := cmp.Or(fromErr, toErr); err != nil {
		return SeaWays{}, err
	}
	if from == to {
		return SeaWays{}, samePortError(origin, destination)
	}
	pair := &model.Case{Ports: []model.Port{from, to}, Params: model.Params{Closed: closed}}
	router := lanes.NewRouter(pair.Ports)
	for i, port := range pair.Ports {
		if router.InlandNM(i) > sea.MaxInlandNM {
			return SeaWays{}, fmt.Errorf("the sea lanes do not reach %s: it lies %.0f nm from them", port.Name, router.InlandNM(i))
		}
	}
	pair.Ways = lanes.Ways(router, closed)
	return seaWaysOf(pair, 0, 1)
}

// Distance gives the case's own ways between two of its ports. A canal or a strait that a
// lever has closed is in none of them.
func (c Case) Distance(origin, destination string) (SeaWays, error) {
	if err := c.Err(); err != nil {
		return SeaWays{}, err
	}
	index := portname.NewPortIndex(c.data.Ports)
	from, fromErr := index.Resolve(origin)
	to, toErr := index.Resolve(destination)
	if err := cmp.Or(fromErr, toErr); err != nil {
		return SeaWays{}, err
	}
	if from == to {
		return SeaWays{}, samePortError(origin, destination)
	}
	return seaWaysOf(c.data, from, to)
}

func samePortError(origin, destination string) error {
	return fmt.Errorf("%q and %q are the same port; name two ports", origin, destination)
}

func seaWaysOf(c *model.Case, from, to int) (SeaWays, error) {
	nmWithout := func(avoid passage.Set) float64 {
		return cmp.Or(c.Way(from, to, &model.Class{}, avoid), &model.Way{NM: math.Inf(1)}).NM
	}
	found := SeaWays{
		Origin:          c.Ports[from].Name,
		Destination:     c.Ports[to].Name,
		ShortestNM:      nmWithout(0),
		WithoutSuezNM:   nmWithout(passage.Suez),
		WithoutPanamaNM: nmWithout(passage.Panama),
		WithoutCanalsNM: nmWithout(passage.Canals),
		Ways:            differentWays(c, from, to),
	}
	for _, p := range c.Params.Closed.Each() {
		found.Closed = append(found.Closed, Passage(p.Name))
	}
	switch {
	case found.Ways != nil:
		return found, nil
	case found.Closed != nil:
		return SeaWays{}, fmt.Errorf("with %s closed, there is no open way from %s to %s", c.Params.Closed.Titles(), found.Origin, found.Destination)
	}
	return SeaWays{}, fmt.Errorf("the case has no open way from %s to %s", found.Origin, found.Destination)
}

// differentWays tries the shortest way, that without each great canal, that without both, and that by Kiel.
func differentWays(c *model.Case, from, to int) (ways []SeaWay) {
	router := lanes.NewRouter([]model.Port{c.Ports[from], c.Ports[to]})
	var listed []*model.Way
	var ship model.Class
	try := func(name string, avoid passage.Set) {
		if way := c.Way(from, to, &ship, avoid); way != nil && !slices.Contains(listed, way) {
			listed = append(listed, way)
			ways = append(ways, seaWayOf(name, way, router.Track(0, 1, lanes.Barring(c, way))))
		}
	}
	try("shortest", 0)
	for one, p := range (passage.Suez | passage.Panama).Each() {
		try("without "+p.Title, one)
	}
	try("without either canal", passage.Canals)
	*ship.Tolls.At(passage.Kiel) = 1 // any toll lets it pass
	try("small ships", 0)
	return ways
}

func seaWayOf(name string, way *model.Way, track orb.LineString) SeaWay {
	described := SeaWay{
		Name:          name,
		NM:            way.NM,
		Canals:        way.Canals.String(),
		Source:        string(way.Source),
		Straits:       sea.StraitsOn(track).String(),
		SulphurZoneNM: way.SulphurNM,
	}
	for _, point := range track {
		described.Track = append(described.Track, Position{Latitude: point.Lat(), Longitude: point.Lon()})
	}
	if !way.HasSulphurNM {
		described.SulphurZoneNM = math.Round(way.NM * sea.ZoneShareOf(track))
	}
	return described
}

// Table has a row for each of Ways.
func (w SeaWays) Table() dataframe.DataFrame {
	return frame.From(table.Build("ways", w.Ways).
		Text("origin", func(SeaWay) string { return w.Origin }).
		Text("destination", func(SeaWay) string { return w.Destination }).
		Text("way", func(way SeaWay) string { return way.Name }).
		Number("nm", func(way SeaWay) float64 { return way.NM }).
		Text("canals", func(way SeaWay) string { return way.Canals }).
		Text("source", func(way SeaWay) string { return way.Source }).
		Text("straits", func(way SeaWay) string { return way.Straits }).
		Number("sulphur_zone_nm", func(way SeaWay) float64 { return way.SulphurZoneNM }).Grid)
}
