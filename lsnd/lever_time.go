package lsnd

// TransitOff ignores the limits on transit time.
func TransitOff() Lever { return Lever{"transit", "off"} }

// TransitLimits lets cargo travel only within its limit. A transshipment takes exactly
// TransshipmentHours. The case needs limits: its own, MaxTransitDays or WithLimitsFrom.
func TransitLimits() Lever { return Lever{"transit", "limits"} }

// TransitTimetable is TransitLimits, but transshipped cargo waits for the first
// departure of its next ship that is at least TransshipmentHours after its arrival.
func TransitTimetable() Lever { return Lever{"transit", "timetable"} }

// MaxTransitDays gives all pairs one limit, in place of their own. It is in force, as
// under TransitLimits, unless a lever says otherwise.
func MaxTransitDays(days float64) Lever { return numberLever("max_transit_days", days) }

// TransitMargin adds days to every limit. They may be negative.
func TransitMargin(days float64) Lever { return numberLever("transit_margin", days) }

// TransshipmentHours sets the time from one ship's arrival to the next one's
// departure, which is otherwise 48 hours.
func TransshipmentHours(hours float64) Lever { return numberLever("transshipment_hours", hours) }

// TimeValue charges for each day that a TEU (or FFE) is in transit, with or without limits.
func TimeValue(usdPerDay float64) Lever { return numberLever("time_value", usdPerDay) }
