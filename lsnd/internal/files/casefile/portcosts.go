package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
)

// This file settles how the ports' own costs go with the defaults, and tells the user.

var bothKinds = []model.Kind{model.Main, model.Feeder}

func (r *caseReader) settlePortCosts() {
	r.c.Notes.Drop(model.PortCostsNote) // an export's may no longer be true
	if r.c.Params.PortCostsReplace {
		replaceDefaultCosts(r.c)
	} else if r.c.Rules == model.PaperRules {
		warnOfAddedCosts(r.c)
	}
}

// replaceDefaultCosts gives a port that has one cost of cargo the other, since a single default
// stands for both. A default that no port is left to pay becomes 0, so that an export also
// holds for a program that adds the two.
func replaceDefaultCosts(c *model.Case) {
	var withoutCall, withoutCargo []string
	for i := range c.Ports {
		port := &c.Ports[i]
		switch {
		case !port.HasCargoCost():
			withoutCargo = append(withoutCargo, port.Name)
		case port.TransshipmentUSD == 0:
			port.TransshipmentUSD = 2 * port.HandlingUSD
		case port.HandlingUSD == 0:
			port.HandlingUSD = c.Params.Main.MoveUSD
		}
		if !port.HasCallCost() {
			withoutCall = append(withoutCall, port.Name)
		}
	}
	for _, kind := range bothKinds {
		if withoutCall == nil {
			c.Terms(kind).CallUSD = 0
		}
		if withoutCargo == nil {
			c.Terms(kind).MoveUSD = 0
		}
	}
	c.Notes.Add(replacedCostsNote)
	noteDefaultCost(c, "a call", withoutCall, c.Params.Main.CallUSD)
	noteDefaultCost(c, "handling", withoutCargo, c.Params.Main.MoveUSD)
}

// noteDefaultCost names the ports that still pay a default. It warns if that is nothing, as it
// is for a port that was added to an export.
func noteDefaultCost(c *model.Case, what string, ports []string, usd float64) {
	if ports == nil {
		return
	}
	note := defaultCostNote.Continued(fmt.Sprintf("%s, which is %s USD on main services: %s.", what, wording.Thousands(usd, 0), some(ports)))
	if usd == 0 && len(ports) < len(c.Ports) {
		note.Level = model.Warning
	}
	c.Notes.Add(note)
}

// warnOfAddedCosts gives an example of each cost that a port pays twice: its own, and the
// paper's. Whoever has set a default is taken to know that it adds.
func warnOfAddedCosts(c *model.Case) {
	var examples []string
	for _, example := range []func(*model.Case, model.Kind) string{addedHandling, addedTransshipment, addedCall} {
		for _, kind := range bothKinds {
			isInFleet := slices.ContainsFunc(c.Classes, func(class model.Class) bool { return class.Kind == kind })
			if text := example(c, kind); text != "" && isInFleet {
				examples = append(examples, text)
				break
			}
		}
	}
	if examples != nil {
		c.Notes.Add(addedCostsNote.Continued(strings.Join(examples, " ") +
			" To have them replace the paper's, give a parameters table the row port_costs_replace,1."))
	}
}

func papersTerms(kind model.Kind) *model.Terms {
	papers := model.Case{Params: model.DefaultParams(model.PaperRules)}
	return papers.Terms(kind)
}

func addedHandling(c *model.Case, kind model.Kind) string {
	ownUSD := func(d model.Demand) float64 {
		return c.Ports[d.Origin].HandlingUSD + c.Ports[d.Destination].HandlingUSD
	}
	at := slices.IndexFunc(c.Demands, func(d model.Demand) bool { return ownUSD(d) != 0 })
	if at < 0 || c.Terms(kind).MoveUSD != papersTerms(kind).MoveUSD {
		return ""
	}
	d := c.Demands[at]
	return bothSums("Handling a TEU from "+pairName(c, d.Origin, d.Destination), kind, c.HandlingUSD(&d, kind, kind), ownUSD(d))
}

func addedTransshipment(c *model.Case, kind model.Kind) string {
	at := slices.IndexFunc(c.Ports, func(p model.Port) bool { return p.TransshipmentUSD != 0 })
	if at < 0 || c.Terms(kind).MoveUSD != papersTerms(kind).MoveUSD {
		return ""
	}
	return bothSums("A transshipment at "+c.Ports[at].Name, kind, 2*c.MoveUSD(kind, at), c.Ports[at].TransshipmentUSD)
}

func addedCall(c *model.Case, kind model.Kind) string {
	at := slices.IndexFunc(c.Ports, func(p model.Port) bool { return p.HasCallCost() })
	class := slices.IndexFunc(c.Classes, func(class model.Class) bool { return class.Kind == kind })
	if at < 0 || class < 0 || c.Terms(kind).CallUSD != papersTerms(kind).CallUSD {
		return ""
	}
	port, capacity := &c.Ports[at], c.Classes[class].Capacity
	what := "A call at " + port.Name
	if port.CallUSDPerCapacity != 0 {
		what += fmt.Sprintf(" of a %s TEU ship", wording.Thousands(capacity, 0))
	}
	ownUSD := port.CallUSD + port.CallUSDPerCapacity*capacity
	return bothSums(what, kind, c.Terms(kind).CallUSD+ownUSD, ownUSD)
}

func bothSums(what string, kind model.Kind, totalUSD, ownUSD float64) string {
	return fmt.Sprintf("%s costs %s USD on %s services, not %s.", what, wording.Thousands(totalUSD, 0), kind, wording.Thousands(ownUSD, 0))
}
