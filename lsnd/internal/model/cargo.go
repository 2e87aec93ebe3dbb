package model

import "slices"

// HasCargoLabels reports whether any demand has a label.
func (c *Case) HasCargoLabels() bool {
	return slices.ContainsFunc(c.Demands, func(d Demand) bool { return d.Cargo != "" })
}

// NeedsCargoLabels reports whether labels tell two demands of a pair apart. Other labels
// change no figure, and earlier releases read such a case without them.
func (c *Case) NeedsCargoLabels() bool {
	if !c.HasCargoLabels() {
		return false
	}
	labels := map[[2]int]string{}
	for _, d := range c.Demands {
		if other, isShared := labels[d.Pair()]; isShared && other != d.Cargo {
			return true
		}
		labels[d.Pair()] = d.Cargo
	}
	return false
}

// Pair is a demand's origin and destination.
func (d Demand) Pair() [2]int { return [2]int{d.Origin, d.Destination} }

// DemandName is as in "Santos to Rotterdam", or "Santos to Rotterdam (reefer)".
func (c *Case) DemandName(d Demand) string {
	name := c.Ports[d.Origin].Name + " to " + c.Ports[d.Destination].Name
	if d.Cargo == "" {
		return name
	}
	return name + " (" + d.Cargo + ")"
}
