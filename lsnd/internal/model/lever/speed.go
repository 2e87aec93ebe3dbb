package lever

import (
	"errors"
	"fmt"
	"math"

	"linerlab/lsnd/internal/model"
)

// slowestCubicKnots is where the cubic law starts.
const slowestCubicKnots = 10

// mainSpeeds gives the range of main ships' speeds, and whether any has this one. A
// class that a lever takes away still counts, since a given network may sail it.
func mainSpeeds(c *levered, knots float64) (slowest, fastest float64, open bool) {
	slowest = math.Inf(1)
	for i, class := range c.Classes {
		if class.Kind != model.Main || (class.Available == 0 && c.base.Classes[i].Available == 0) {
			continue
		}
		if c.Rules == model.LinerlibRules {
			slowest, fastest = min(slowest, class.MinKnots), max(fastest, class.MaxKnots)
			open = open || (class.MinKnots <= knots && knots <= class.MaxKnots)
		}
		for _, point := range class.Fuel {
			slowest, fastest = min(slowest, point.Knots), max(fastest, point.Knots)
			open = open || point.Knots == knots
		}
	}
	return slowest, fastest, open
}

func fixSpeed(c *levered, s setting) error {
	slowest, fastest, open := mainSpeeds(c, s.number)
	switch {
	case !open && c.Rules == model.PaperRules:
		return fmt.Errorf("%g kn is not in the fuel table, which runs from %g to %g kn; fuel=cubic adds slower speeds", s.number, slowest, fastest)
	case !open:
		return fmt.Errorf("no ship sails at %g kn; the fleet's range is %g to %g kn", s.number, slowest, fastest)
	}
	c.Params.FixedKnots = s.number
	return nil
}

func limitSpeed(c *levered, s setting) error {
	slowest, _, _ := mainSpeeds(c, 0)
	if s.number < slowest {
		return fmt.Errorf("no main ship sails as slowly as %g kn; the slowest is %g kn", s.number, slowest)
	}
	c.Params.MaxKnots = s.number
	return nil
}

// setFuelCurve makes fuel per day cubic in speed, so per mile it is quadratic.
func setFuelCurve(c *levered, s setting) error {
	if c.Rules == model.LinerlibRules && s.word == "table" {
		return errors.New("LINERLIB's rules have only the cubic law")
	}
	for i, class := range c.Classes {
		if s.word == "table" || class.Kind != model.Main || class.Fuel == nil {
			continue
		}
		design, fuel := class.Fuel[len(class.Fuel)/2], []model.FuelPoint(nil)
		for knots := min(slowestCubicKnots, math.Floor(class.Fuel[0].Knots)); knots <= class.Fuel[len(class.Fuel)-1].Knots; knots += 0.5 {
			fuel = append(fuel, model.FuelPoint{Knots: knots, USDPerNM: design.USDPerNM * (knots / design.Knots) * (knots / design.Knots)})
		}
		c.Classes[i].Fuel = fuel
	}
	return nil
}
