package lsnd

// This file has the levers on empty boxes, time in port and what ports take. docs/operations.md has their rules.

// EmptiesBalanced makes each port send out as many boxes as it takes in, laden or empty.
func EmptiesBalanced() Lever { return Lever{"empties", "balanced"} }

// EmptiesOff brings no boxes back.
func EmptiesOff() Lever { return Lever{"empties", "off"} }

// EmptyLiftCost sets the cost of loading or unloading an empty TEU (or FFE), which is 100 USD otherwise.
func EmptyLiftCost(usd float64) Lever { return numberLever("empty_lift_usd", usd) }

// LeasePrice lets a box be taken at any port for a price in USD, and left at any for nothing.
func LeasePrice(usd float64) Lever { return numberLever("lease_usd", usd) }

// PortStayCargo holds each call to what its cranes lift in its hours. A service without call
// hours and leg hours gets calls that fit its cargo.
func PortStayCargo() Lever { return Lever{"port_stay", "cargo"} }

// PortStayFixed lets a call lift any number of boxes.
func PortStayFixed() Lever { return Lever{"port_stay", "fixed"} }

// BerthingHours sets the part of a call in which nothing is lifted, which is 6 hours otherwise.
func BerthingHours(hours float64) Lever { return numberLever("berthing_hours", hours) }

// BuiltInPortLimits assumes a largest ship and a crane rate for each port that has none of its own.
func BuiltInPortLimits() Lever { return Lever{"port_limits", "built-in"} }

// CraneRate sets the most that a port's cranes lift on one ship. The ship's own rate may be lower.
func CraneRate(port string, teuPerHour float64) Lever {
	return numberLever("teu_per_hour."+port, teuPerHour)
}

// LargestShip sets the capacity of the largest ship that may call at a port.
func LargestShip(port string, teu float64) Lever { return numberLever("max_ship_teu."+port, teu) }
