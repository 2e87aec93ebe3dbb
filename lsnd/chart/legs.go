package chart

import (
	"fmt"
	"image/color"
	"math"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

var emptyBoxes = color.Gray{Y: 0x8c}

// LegLoads draws the load on each leg of a service against its capacity. A full leg
// has its shadow price beside it, unless the cargo that fills it must be carried. Empty boxes
// come after the laden ones.
func LegLoads(result *lsnd.Result, service string) *Figure {
	r := facts.OfResult(result)
	s, err := r.Service(service)
	if err != nil {
		return failed(err)
	}
	var rows []string
	var bars []bar
	hasUnpriced := false
	for i, leg := range s.Legs {
		load := bar{row: i, to: leg.Laden(), value: math.NaN(), colour: blue}
		empties := bar{row: i, from: leg.Laden(), to: leg.Load, value: math.NaN(), colour: emptyBoxes}
		room := bar{row: i, to: leg.Capacity, colour: faint, note: fmt.Sprintf("%.0f%%", 100*leg.Load/leg.Capacity)}
		switch {
		case math.IsNaN(leg.PriceUSD):
			load.colour, room.note, hasUnpriced = vermilion, "full", true
		case leg.PriceUSD >= 0.5:
			load.colour, room.note = orange, wording.Thousands(leg.PriceUSD, 0)+" USD"
		}
		rows, bars = append(rows, r.PortName(leg.From)+" to "+r.PortName(leg.To)), append(bars, room, load)
		if leg.Empty > 0 {
			bars = append(bars, empties)
		}
	}
	f := barFigure("Leg loads of "+service+r.Scenario(), facts.Column(r.Case, "load_{cargo}"), rows, bars)
	if r.BalancesBoxes() {
		f.key.addBlock("Laden", blue)
		f.key.addBlock("Empty", emptyBoxes)
	} else {
		f.key.addBlock("Load", blue)
	}
	f.key.addBlock("Full, with its shadow price per "+r.Unit(), orange)
	if hasUnpriced {
		f.key.addBlock("Full of cargo that must be carried", vermilion)
	}
	f.key.addBlock("Spare capacity", faint)
	return f
}
