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

// A trade must span so many degrees of longitude to have a direction beyond
// doubt. One that runs north and south has none, nor has one halfway round the world.
const (
	leastClearDeg = 10
	mostClearDeg  = 170
)

// DemandsAgainstCompass lists the demands that clearly go east though they count as
// westbound, or the reverse. They show that the ports are not listed from east to west.
func (c *Case) DemandsAgainstCompass() (against []Demand) {
	for _, d := range c.Demands {
		origin, destination := &c.Ports[d.Origin], &c.Ports[d.Destination]
		eastDeg := math.Remainder(destination.LonDeg-origin.LonDeg, 360)
		isClear := math.Abs(eastDeg) >= leastClearDeg && math.Abs(eastDeg) <= mostClearDeg
		if origin.HasPosition && destination.HasPosition && isClear && c.Westbound(d.Origin, d.Destination) != (eastDeg < 0) {
			against = append(against, d)
		}
	}
	return against
}
