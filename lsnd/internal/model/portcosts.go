package model

// A port's own costs add to those of a service's Terms, or under Params.PortCostsReplace take
// their place.

// HasCallCost reports whether a port has its own cost of a call.
func (p *Port) HasCallCost() bool { return p.CallUSD != 0 || p.CallUSDPerCapacity != 0 }

// HasCargoCost reports whether a port has its own cost of handling or of transshipment.
func (p *Port) HasCargoCost() bool { return p.HandlingUSD != 0 || p.TransshipmentUSD != 0 }

// DefaultMoveUSD is what loading or unloading one unit costs at a port, beside the port's own costs.
func (c *Case) DefaultMoveUSD(kind Kind, port int) float64 {
	if c.Params.PortCostsReplace && c.Ports[port].HasCargoCost() {
		return 0
	}
	return c.Terms(kind).MoveUSD
}

// DefaultCallUSD is what a call costs at a port, beside the port's own costs.
func (c *Case) DefaultCallUSD(kind Kind, port int) float64 {
	if c.Params.PortCostsReplace && c.Ports[port].HasCallCost() {
		return 0
	}
	return c.Terms(kind).CallUSD
}

// HandlingUSD is the cost of loading one unit of d on the first kind of service, and of unloading
// it from the last.
func (c *Case) HandlingUSD(d *Demand, first, last Kind) float64 {
	return c.DefaultMoveUSD(first, d.Origin) + c.DefaultMoveUSD(last, d.Destination) +
		c.Ports[d.Origin].HandlingUSD + c.Ports[d.Destination].HandlingUSD
}
