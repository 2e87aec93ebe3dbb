package chart

import (
	"errors"
	"fmt"
	"slices"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
)

// byCanals is as in " by Suez and Panama". A SeaWay is the user's, and has its canals only as text.
func byCanals(way lsnd.SeaWay) string {
	for passed := passage.Canals; passed > 0; passed-- {
		if passed.String() == way.Canals {
			return " by " + passed.Titles()
		}
	}
	return ""
}

// Ways draws the ways by sea between two ports, each with its miles, and any sulphur zones
// and closed passages.
func Ways(ways lsnd.SeaWays) *Figure {
	if len(ways.Ways) == 0 {
		return failed(errors.New("there are no ways to draw: get them from lsnd.Distance"))
	}
	shortest := ways.Ways[0].Track
	if len(shortest) == 0 {
		return failed(fmt.Errorf("a map needs the coordinates of both %s and %s", ways.Origin, ways.Destination))
	}
	end := marker{glyph: draw.GlyphStyle{Color: ink, Radius: 3, Shape: draw.CircleGlyph{}}}
	a := &atlas{
		ports:      []model.Port{portAt(ways.Origin, shortest[0]), portAt(ways.Destination, shortest[len(shortest)-1])},
		markers:    []marker{end, end},
		showsZones: slices.ContainsFunc(ways.Ways, func(way lsnd.SeaWay) bool { return way.SulphurZoneNM > 0 }),
	}
	for _, closed := range ways.Closed {
		a.closed |= passage.Named(string(closed))
	}
	var entries []keyEntry
	for rank, way := range ways.Ways {
		style := draw.LineStyle{Color: palette[rank%len(palette)], Width: 1.6}
		line := lists.Map(way.Track, func(at lsnd.Position) orb.Point { return orb.Point{at.Longitude, at.Latitude} })
		a.tracks = append(a.tracks, track{line: line, style: style})
		label := fmt.Sprintf("%s: %s nm%s (%s)", way.Name, wording.Thousands(way.NM, 0), byCanals(way), way.Source)
		entries = append(entries, keyEntry{label: label, line: style})
	}
	slices.Reverse(a.tracks) // the shortest lies uppermost

	f := a.figure(ways.Origin + " to " + ways.Destination)
	f.key.entries = entries
	f.key.addWaters(a.closed, a.showsZones)
	return f
}

func portAt(name string, at lsnd.Position) model.Port {
	return model.Port{
		Name:        name,
		HasPosition: true,
		LatDeg:      at.Latitude,
		LonDeg:      sea.Near(at.Longitude, 0),
	}
}
