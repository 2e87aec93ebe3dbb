package casefile

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file finds positions at which no port can be, and the slip that put it there.

const (
	// atPortNM is how near a built-in port vouches for a position, also up a river or on an
	// island that is too small for the coastline.
	atPortNM = 15
	// farInlandNM and farOffshoreNM allow for a coarse coastline and for rounded degrees.
	farInlandNM, farOffshoreNM = 30, 60
)

// slip is a mistake in typing a position.
type slip struct {
	cause string
	// undo gives the position that was meant.
	undo func(latDeg, lonDeg float64) (float64, float64)
}

// slips has the likeliest first.
var slips = []slip{
	{"a minus sign is lost or added in the longitude", func(lat, lon float64) (float64, float64) { return lat, -lon }},
	{"a minus sign is lost or added in the latitude", func(lat, lon float64) (float64, float64) { return -lat, lon }},
	{"latitude and longitude are swapped", func(lat, lon float64) (float64, float64) { return lon, lat }},
	{"a minus sign is lost or added in both coordinates", func(lat, lon float64) (float64, float64) { return -lat, -lon }},
	{"latitude and longitude are swapped, and a sign is wrong", func(lat, lon float64) (float64, float64) { return lon, -lat }},
	{"latitude and longitude are swapped, and a sign is wrong", func(lat, lon float64) (float64, float64) { return -lon, lat }},
}

// warnOfPosition warns of a port that is far from the built-in port of its code, far inland
// or in the open ocean, or that a slip would take to the port of its name.
func warnOfPosition(port model.Port, t *table.Table, row table.Row) {
	if !port.HasPosition || port.PositionSource == model.Printed || hasPapersPosition(port) {
		return
	}
	expected := portlist.WithCode(port.Code)
	if expected == nil {
		expected = portlist.WithCode(port.Name)
	}
	isCoded := expected != nil
	if !isCoded {
		expected = portname.MatchOf(port).Ports
	}
	nearest, nm := portlist.NearestOf(expected, port.LatDeg, port.LonDeg)
	if nm <= portlist.NeighbourNM {
		return
	}
	fix, meant := slipTo(port, expected, portlist.NeighbourNM)
	cause := oddPlace(port)
	switch {
	case meant != nil:
		cause = withDistance(cause, meant, meant.NMFrom(port.LatDeg, port.LonDeg))
	case isCoded:
		cause = withDistance(cause, nearest, nm)
		fix = "check the code and the coordinates"
	case cause == "":
		return
	default:
		fix = adviceWithoutName(port)
	}
	field := latitude.field
	if t.Header(field) == "" {
		field = "coordinates"
	}
	t.Warn(row, field, fmt.Sprintf("%s at %s lies %s", port.Name, portname.Position(port.LatDeg, port.LonDeg), cause), fix)
}

// hasPapersPosition spares an export of the paper's case the loading of the built-in list.
func hasPapersPosition(port model.Port) bool {
	papers := portname.FamiliarPort(port.Name)
	return papers != nil && papers.Code == port.Code && papers.LatDeg == port.LatDeg && papers.LonDeg == port.LonDeg
}

func withDistance(place string, builtIn *portlist.Port, nm float64) string {
	distance := fmt.Sprintf("%s nm from the built-in %s", wording.Thousands(nm, 0), portname.Describe(builtIn))
	if place == "" {
		return distance
	}
	return place + ", and " + distance
}

// adviceWithoutName names the slip that would put a port at any built-in one.
func adviceWithoutName(port model.Port) string {
	fix, meant := slipTo(port, portlist.All(), atPortNM)
	if meant == nil {
		return "check for a lost minus sign, and that latitude and longitude are not swapped"
	}
	return fix + ", which is at " + portname.Describe(meant)
}

// slipTo finds the slip without which a port would be near one of some built-in ports.
func slipTo(port model.Port, ports []*portlist.Port, withinNM float64) (fix string, meant *portlist.Port) {
	for _, s := range slips {
		lat, lon := s.undo(port.LatDeg, port.LonDeg)
		nearest, nm := portlist.NearestOf(ports, lat, lon)
		if math.Abs(lat) > latitude.limitDeg || nm > withinNM {
			continue
		}
		return fmt.Sprintf("it seems that %s: try latitude %.2f, longitude %.2f", s.cause, lat, lon), nearest
	}
	return "", nil
}

// oddPlace says that a port is far inland or in the open ocean, or else returns "".
func oddPlace(port model.Port) string {
	if _, nm := portlist.Nearest(port.LatDeg, port.LonDeg); nm <= atPortNM {
		return ""
	}
	point := orb.Point{port.LonDeg, port.LatDeg}
	nm := sea.ShoreNM(point)
	switch {
	case nm > farInlandNM && sea.OnLand(point):
		return wording.Thousands(nm, 0) + " nm inland"
	case nm > farOffshoreNM:
		return "in the open ocean, " + wording.Thousands(nm, 0) + " nm from land"
	}
	return ""
}
