package model

import "math"

// Speeds says how a class may sail a single leg, and what fuel that takes.
type Speeds struct {
	class *Class
	// Under LINERLIB's rules any speed from lowKnots to TopKnots is allowed.
	lowKnots float64
	// TopKnots is the highest allowed speed, or 0 if there is none.
	TopKnots float64
	// Steps are the speeds of the paper's rules that are worth sailing, ascending.
	// A speed is left out if a higher one burns less.
	Steps []SpeedStep
}

// SpeedStep is an allowed speed, and the fuel that it takes.
type SpeedStep struct {
	Knots, TonsPerNM float64
}

// SpeedsOf returns the speeds that the case leaves a class, narrowed to
// fixedKnots if that is not 0.
func (c *Case) SpeedsOf(class *Class, fixedKnots float64) Speeds {
	speeds := Speeds{class: class}
	if c.Rules == LinerlibRules {
		if low, high := c.SpeedRange(class, fixedKnots); low <= high {
			speeds.lowKnots, speeds.TopKnots = low, high
		}
		return speeds
	}
	for _, point := range class.Fuel {
		if !c.AllowsSpeed(class, point.Knots, fixedKnots) {
			continue
		}
		step := SpeedStep{Knots: point.Knots, TonsPerNM: point.USDPerNM / c.Params.TableOilUSDPerTon}
		for len(speeds.Steps) > 0 && speeds.Steps[len(speeds.Steps)-1].TonsPerNM > step.TonsPerNM {
			speeds.Steps = speeds.Steps[:len(speeds.Steps)-1]
		}
		speeds.Steps = append(speeds.Steps, step)
		speeds.TopKnots = point.Knots
	}
	return speeds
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
