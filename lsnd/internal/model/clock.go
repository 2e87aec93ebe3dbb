package model

import "math"

// Transit says whether limits on transit time apply, and how cargo changes ship.
type Transit uint8

// The ways to count transit time.
const (
	// TransitOff ignores the limits.
	TransitOff Transit = iota
	// TransitLimits holds cargo to its limit. A transshipment takes a fixed time.
	TransitLimits
	// TransitTimetable is TransitLimits, but cargo also waits for its next ship.
	TransitTimetable
)

// TransitNames are the values of the transit lever, indexed by Transit.
var TransitNames = []string{"off", "limits", "timetable"}

// String is "off", "limits" or "timetable".
func (t Transit) String() string { return TransitNames[t] }

const (
	// HoursPerDay converts limits, which are in days.
	HoursPerDay = 24
	// SlackHours is the tolerance with which times are compared.
	SlackHours = 1e-6
	// DefaultTransshipmentHours holds unless a case says otherwise.
	DefaultTransshipmentHours = 48
)

// Clock holds the rules on the cargo's time, which runs from the first ship's
// departure at the origin to the last ship's arrival at the destination.
type Clock struct {
	Transit Transit
	// TransshipmentHours is the least time from one ship's arrival to the next
	// one's departure.
	TransshipmentHours float64
	// MarginDays is added to every limit, and may be negative.
	MarginDays float64
	// ValueUSDPerDay is the cost of one unit's day in transit.
	ValueUSDPerDay float64
}

// DefaultClock has no limits, and puts no value on time.
func DefaultClock() Clock { return Clock{TransshipmentHours: DefaultTransshipmentHours} }

// LimitHours is the longest that a demand's cargo may travel, or +Inf.
func (c *Case) LimitHours(d *Demand) float64 {
	clock := &c.Params.Clock
	if clock.Transit == TransitOff || d.MaxTransitDays == 0 {
		return math.Inf(1)
	}
	return HoursPerDay * (d.MaxTransitDays + clock.MarginDays)
}

// HasLimits reports whether any demand has a limit, in force or not.
func (c *Case) HasLimits() bool {
	for _, d := range c.Demands {
		if d.MaxTransitDays > 0 {
			return true
		}
	}
	return false
}

// TimeCounts reports whether a timetable can change what the cargo earns.
func (c *Case) TimeCounts() bool {
	clock := &c.Params.Clock
	return clock.ValueUSDPerDay > 0 || (clock.Transit != TransitOff && c.HasLimits())
}
