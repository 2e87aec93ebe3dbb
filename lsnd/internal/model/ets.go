package model

// Zone is where a port stands in the EU's emissions trading.
type Zone uint8

// The zones.
const (
	// ZoneUnset is every port's zone in a case without the ets lever.
	ZoneUnset Zone = iota
	OutsideEEA
	InsideEEA
	// NeighbouringHub is a transshipment port near the EEA, where a stop ends no voyage.
	NeighbouringHub
)
