package model

import "math"

// The paper's freight rates, per TEU and nautical mile of the direct way.
const (
	westboundUSDPerNM = 0.1677
	eastboundUSDPerNM = 0.0838
)

// Westbound reports the direction from one port to another. The paper's rules
// list ports from east to west; LINERLIB's have only their longitudes.
func (c *Case) Westbound(origin, destination int) bool {
	if c.Rules == PaperRules {
		return origin < destination
	}
	return math.Remainder(c.Ports[destination].LonDeg-c.Ports[origin].LonDeg, 360) < 0
}

// PaperRateUSD is the paper's revenue per TEU. Closed canals do not raise it.
func (c *Case) PaperRateUSD(origin, destination int) float64 {
	nm := math.Inf(1)
	for _, way := range c.WaysBetween(origin, destination) {
		nm = min(nm, way.NM)
	}
	if c.Westbound(origin, destination) {
		return nm * westboundUSDPerNM
	}
	return nm * eastboundUSDPerNM
}
