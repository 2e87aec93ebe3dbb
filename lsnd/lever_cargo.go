package lsnd

// MustCarryAll asks for the least-cost network: all cargo is carried wherever it can be,
// whatever it earns. Cargo that was given no rate earns nothing. See Result.NotCarried.
func MustCarryAll() Lever { return Lever{"must_carry", "all"} }

// MustCarryNone makes all cargo optional, so that it is carried only where it pays.
func MustCarryNone() Lever { return Lever{"must_carry", "none"} }
