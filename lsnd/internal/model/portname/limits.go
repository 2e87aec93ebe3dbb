package portname

import (
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
)

// This file gives a case's ports the largest ships and the crane rates of the built-in ones.

// The notes that AssumeLimits leaves. The second goes on with a list of ports.
var (
	LimitsNote = model.Note{Kind: model.PortLimitsNote, Text: "Where the case does not give them, the ports' largest ships " +
		"and crane rates are assumed from a model-compiled table."}
	CautiousLimitsNote = model.Note{Kind: model.PortLimitsNote, Level: model.Warning, Text: "These ports have a cautious default " +
		"for their largest ship or their crane rate; give max_ship_teu and teu_per_hour if you know better: "}
)

// AssumeLimits fills in what the ports lack.
func AssumeLimits(c *model.Case) {
	var cautious []string
	for i := range c.Ports {
		p := &c.Ports[i]
		if p.MaxShipTEU.Value > 0 && p.TEUPerHour.Value > 0 {
			continue
		}
		limits, isCompiled := portlist.LimitsOf(builtInFor(p))
		if p.MaxShipTEU.Value == 0 {
			p.MaxShipTEU = model.PortLimit{Value: limits.MaxShipTEU, Source: model.Assumed}
		}
		if p.TEUPerHour.Value == 0 {
			p.TEUPerHour = model.PortLimit{Value: limits.TEUPerHour, Source: model.Assumed}
		}
		if isCompiled {
			c.Notes.Add(LimitsNote)
		} else {
			cautious = append(cautious, p.Name+" ("+wording.Thousands(p.MaxShipTEU.Value, 0)+" TEU)")
		}
	}
	if cautious != nil {
		const mostNamed = 12
		c.Notes.Add(CautiousLimitsNote.Continued(wording.List(cautious, mostNamed) + "."))
	}
}

// DropAssumedLimits undoes AssumeLimits.
func DropAssumedLimits(c *model.Case) {
	c.Notes.Drop(model.PortLimitsNote)
	for i := range c.Ports {
		for _, limit := range [...]*model.PortLimit{&c.Ports[i].MaxShipTEU, &c.Ports[i].TEUPerHour} {
			if limit.Source == model.Assumed {
				*limit = model.PortLimit{}
			}
		}
	}
}

// builtInFor finds a port by its code or its name, if the built-in one lies where the port does.
// Otherwise it goes by the position alone, and may return nil.
func builtInFor(p *model.Port) *portlist.Port {
	const sameNameNM, samePlaceNM = 100, 10
	for _, text := range [...]string{p.Code, p.Name, p.Alias} {
		if text == "" {
			continue
		}
		if found := portlist.Lookup(text).Choice(); found != nil && (!p.HasPosition || found.NMFrom(p.LatDeg, p.LonDeg) <= sameNameNM) {
			return found
		}
	}
	if nearest, nm := portlist.Nearest(p.LatDeg, p.LonDeg); p.HasPosition && nm <= samePlaceNM {
		return nearest
	}
	return nil
}
