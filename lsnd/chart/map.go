package chart

import (
	"fmt"

	"gonum.org/v1/plot/vg/draw"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

var (
	calledPort  = draw.GlyphStyle{Color: ink, Radius: 1.9, Shape: draw.CircleGlyph{}}
	skippedPort = draw.GlyphStyle{Color: ink, Radius: 1.9, Shape: draw.RingGlyph{}}
)

// Map draws a network on the coastlines, with its legs along the sea lanes: all of it, or
// only the services named. Services that share a lane lie side by side, with arrows, and
// crowded regions are enlarged in insets under the map. Ports that it skips are hollow.
func Map(result *lsnd.Result, services ...string) *Figure {
	network := facts.OfResult(result)
	a := newAtlas(network.Case)
	rotations, err := a.rotationsOf(network, services)
	if err != nil {
		return failed(err)
	}
	for _, r := range rotations {
		a.addRotation(r)
	}
	hasSkipped := len(services) == 0 && a.markRest(skippedPort)

	f := a.figure(network.Title())
	f.key.addServices(rotations, network.Unit())
	if hasSkipped {
		f.key.entries = append(f.key.entries, keyEntry{label: "Port not called at", glyph: skippedPort})
	}
	f.key.addWaters(a.closed, a.showsZones)
	if len(rotations) > 0 {
		f.key.note = "Lines keep to the right, and are moved apart for clarity. " +
			"Where a line passes beside a port, a white dot marks its call."
	}
	return f
}

// addServices names each service that has a line of its own, and counts the others.
func (k *key) addServices(rotations []rotation, unit string) {
	const swatchLineWidth, mostInRows = 2.4, 5
	for i, r := range rotations {
		entry := keyEntry{label: shortened(r.Name, 30) + ", " + r.shipSize(unit)}
		entry.line, entry.under = r.livery.lines(swatchLineWidth)
		isShared := r.livery.isShared() && i < len(rotations)-1
		if isShared {
			entry.label = fmt.Sprintf("%d further services", len(rotations)-i)
		}
		k.entries = append(k.entries, entry)
		if isShared {
			break
		}
	}
	k.inColumns = len(k.entries) > mostInRows
}

func (r rotation) shipSize(unit string) string {
	if r.IsPartners() {
		return wording.Thousands(r.Slots, 0) + " slots"
	}
	return wording.Thousands(r.Capacity, 0) + " " + unit
}
