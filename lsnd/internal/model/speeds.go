package model

import "math"

// Speeds says how a class may sail a single leg, and what fuel that takes.
type Speeds struct {
	class *Class
	// Under LINERLIB's rules any speed from lowKnots to TopKnots is allowed.
	lowKnots float64
	// TopKnots is the highest allowed speed, or 0 if there is none.
	TopKnots float64
	// Under the paper's rules the allowed speeds are listed, ascending. Steps are those that
	// are worth sailing: a speed is left out if a higher one burns less.
	allowed []FuelPoint
	Steps   []SpeedStep
}

// SpeedStep is an allowed speed, and the fuel that it takes.
type SpeedStep struct {
	Knots, TonsPerNM float64
}

// speedsOf returns the speeds that the case leaves a class, narrowed to
// fixedKnots if that is not 0.
func (c *Case) speedsOf(class *Class, fixedKnots float64) Speeds {
	speeds := Speeds{class: class}
	if c.Rules == LinerlibRules {
		if low, high := c.speedRange(class, fixedKnots); low <= high {
			speeds.lowKnots, speeds.TopKnots = low, high
		}
		return speeds
	}
	for _, point := range class.Fuel {
		if !c.allowsSpeed(class, point.Knots) || (fixedKnots > 0 && point.Knots != fixedKnots) {
			continue
		}
		speeds.allowed = append(speeds.allowed, point)
		step := SpeedStep{Knots: point.Knots, TonsPerNM: point.USDPerNM / c.Params.TableOilUSDPerTon}
		for len(speeds.Steps) > 0 && speeds.Steps[len(speeds.Steps)-1].TonsPerNM > step.TonsPerNM {
			speeds.Steps = speeds.Steps[:len(speeds.Steps)-1]
		}
		speeds.Steps = append(speeds.Steps, step)
		speeds.TopKnots = point.Knots
	}
	return speeds
}

// allowsSpeed applies the case's speed limits to a speed of the fuel table.
func (c *Case) allowsSpeed(class *Class, knots float64) bool {
	p := &c.Params
	return class.Kind == Feeder || ((p.FixedKnots == 0 || knots == p.FixedKnots) && (p.MaxKnots == 0 || knots <= p.MaxKnots))
}

// speedRange is the range that LINERLIB's rules and the case leave a class,
// narrowed to knots if that is not 0. It is empty where low exceeds high.
func (c *Case) speedRange(class *Class, knots float64) (low, high float64) {
	low, high = class.MinKnots, class.MaxKnots
	if limit := c.Params.MaxKnots; limit > 0 {
		high = min(high, max(low, limit))
	}
	if fixed := c.Params.FixedKnots; fixed > 0 {
		low = min(max(fixed, low), high)
		high = low
	}
	if knots > 0 {
		return max(low, knots), min(high, knots)
	}
	return low, high
}

// LeastMileUSD is the least that a mile can cost in hours and fuel at their prices, or +Inf if
// no speed is allowed.
func (s *Speeds) LeastMileUSD(hourUSD, tonUSD float64) float64 {
	leastUSD := math.Inf(1)
	for _, step := range s.Steps {
		leastUSD = min(leastUSD, hourUSD/step.Knots+tonUSD*step.TonsPerNM)
	}
	if s.Steps != nil || s.TopKnots == 0 {
		return leastUSD
	}
	// Under the cubic law, a mile's fuel costs burnUSD times the square of the speed.
	burnUSD := tonUSD * s.class.cubicTons(1, 1, 1)
	knots := s.TopKnots
	if burnUSD > 0 {
		knots = min(max(math.Cbrt(hourUSD/(2*burnUSD)), s.lowKnots), s.TopKnots)
	}
	return hourUSD/knots + burnUSD*knots*knots
}

// SlowestKnots is the speed below which a ship saves no more fuel, and waits.
func (s *Speeds) SlowestKnots() float64 {
	if len(s.Steps) > 0 {
		return s.Steps[0].Knots
	}
	return s.lowKnots
}

// Cover returns the cheapest speed that covers a distance in time, and the fuel
// of those hours, waiting included. The fuel is +Inf if no speed is high enough.
func (s *Speeds) Cover(nm, hours float64) (knots, tons float64) {
	if s.TopKnots == 0 || nm > s.TopKnots*(hours+SlackHours) {
		return 0, math.Inf(1)
	}
	for _, step := range s.Steps {
		if nm <= step.Knots*(hours+SlackHours) {
			return step.Knots, nm * step.TonsPerNM
		}
	}
	knots = s.lowKnots
	if nm > knots*hours {
		knots = nm / hours
	}
	return knots, s.class.cubicTons(nm, knots, hours)
}

// cubicTons is LINERLIB's fuel for a period in which a ship sails some miles, and
// idles for the rest.
func (s *Class) cubicTons(nm, knots, hours float64) float64 {
	seaDays := nm / knots / HoursPerDay
	ratio := knots / s.DesignKnots
	return seaDays*s.DesignTonsPerDay*ratio*ratio*ratio + (hours/HoursPerDay-seaDays)*s.IdleTonsPerDay
}

// Listed are the speeds that are worth sailing. Under LINERLIB's rules they are a sample, a tenth of a knot apart.
func (s *Speeds) Listed() (knots []float64) {
	for _, step := range s.Steps {
		knots = append(knots, step.Knots)
	}
	if s.Steps != nil || s.TopKnots == 0 {
		return knots
	}
	const apartKnots = 0.1
	for speed := max(s.lowKnots, apartKnots); speed < s.TopKnots; speed += apartKnots {
		knots = append(knots, speed)
	}
	return append(knots, s.TopKnots)
}
