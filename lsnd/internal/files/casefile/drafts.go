package casefile

import (
	"slices"

	"linerlab/lsnd/internal/model"
)

// NoteDrafts tells where a case's drafts limit less than they seem to. It replaces its
// earlier notes, since the ports or the fleet may have changed.
func NoteDrafts(c *model.Case) {
	c.Notes.Drop(model.DraftsNote)
	var withoutDraft []string
	for _, class := range c.Classes {
		if class.DraftM == 0 {
			withoutDraft = append(withoutDraft, class.Name)
		}
	}
	note := func(text string) { c.Notes.Add(draftsNote.Continued(text)) }
	switch limited := hasDraftLimits(c); {
	case limited && len(withoutDraft) == len(c.Classes):
		note("port drafts do nothing, since the ships have none, so any ship can call anywhere. " +
			"Give a ships table with draft_m, or choose the present-day fleet (--ships present-day).")
	case limited && len(withoutDraft) > 0:
		note("port drafts do nothing for " + some(withoutDraft) + ", which have no draft_m and can call anywhere.")
	case !limited && len(withoutDraft) < len(c.Classes) && !limitsShipSizes(c):
		note("no port has a draft_m, so even the deepest ship can call anywhere. Give it for the shallow ports in a ports table.")
	}
	if shallow := portsTooShallow(c); shallow != nil {
		note("no ship of the fleet can call at " + some(shallow) + ".")
	}
}

func hasDraftLimits(c *model.Case) bool {
	isLimited := func(ways []model.Way) bool {
		return slices.ContainsFunc(ways, func(way model.Way) bool { return way.DraftM > 0 })
	}
	return slices.ContainsFunc(c.Ports, func(port model.Port) bool { return port.DraftM > 0 }) || slices.ContainsFunc(c.Ways, isLimited)
}

func limitsShipSizes(c *model.Case) bool {
	return c.Params.Operations.HasBuiltInLimits || slices.ContainsFunc(c.Ports, func(port model.Port) bool { return port.MaxShipTEU.Value > 0 })
}

func portsTooShallow(c *model.Case) (ports []string) {
	for i, port := range c.Ports {
		canCall := func(class model.Class) bool { return c.Admits(i, &class) }
		if !port.Closed && !slices.ContainsFunc(c.Classes, canCall) {
			ports = append(ports, port.Name)
		}
	}
	return ports
}
