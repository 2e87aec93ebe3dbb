package chart

import (
	"fmt"
	"math"
	"strings"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/frame"
)

// LegLoads draws the load on each leg of a service against its capacity. A full leg
// has its shadow price beside it, unless the cargo that fills it must be carried.
func LegLoads(result *lsnd.Result, service string) *Figure {
	c, r := result.Case(), frame.Read(result.Legs())
	cargo := c.Unit() + "_per_" + c.Period()
	from, to, loads, capacity := r.Texts("from"), r.Texts("to"), r.Numbers("load_"+cargo), r.Numbers("capacity_"+cargo)
	prices := r.Numbers("shadow_price_usd_per_" + c.Unit())
	var rows []string
	var bars []bar
	hasUnpriced := false
	for i, name := range r.Texts("service") {
		if name != service {
			continue
		}
		load := bar{row: len(rows), to: loads[i], value: math.NaN(), colour: blue}
		room := bar{row: len(rows), to: capacity[i], colour: faint, note: fmt.Sprintf("%.0f%%", 100*loads[i]/capacity[i])}
		switch {
		case math.IsNaN(prices[i]):
			load.colour, room.note, hasUnpriced = vermilion, "full", true
		case prices[i] >= 0.5:
			load.colour, room.note = orange, wording.Thousands(prices[i], 0)+" USD"
		}
		rows, bars = append(rows, from[i]+" to "+to[i]), append(bars, room, load)
	}
	if rows == nil {
		return failed(fmt.Errorf("the network has no service %q", service))
	}
	f := barFigure("Leg loads of "+service, "load_"+cargo, rows, bars)
	f.key.addBlock("Load", blue)
	f.key.addBlock("Full, with its shadow price per "+strings.ToUpper(c.Unit()), orange)
	if hasUnpriced {
		f.key.addBlock("Full of cargo that must be carried", vermilion)
	}
	f.key.addBlock("Spare capacity", faint)
	return f
}
