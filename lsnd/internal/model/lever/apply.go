package lever

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
)

// levered is a case while levers are applied to it, with what they need to know of each other.
type levered struct {
	*model.Case
	base *model.Case
	// exactAvailable is each class's fleet limit before rounding.
	exactAvailable []float64
	// hasSuezToll is set once a lever has replaced the case's own tolls.
	hasSuezToll bool
	canalLevers []canalLever
	ownsDemands bool
	// These wait until it is known whether the operations are on.
	portTimeFactor, handlingFactor float64
}

// ownDemands returns demands that may be changed. Most levers change none, and to copy them is much
// of the work of a study's row.
func (c *levered) ownDemands() []model.Demand {
	if !c.ownsDemands {
		c.Demands, c.ownsDemands = slices.Clone(c.Demands), true
	}
	return c.Demands
}

func (c *levered) refusal(lever string, err error) error {
	return fmt.Errorf("lever %s does not apply to %s: %w", lever, c.base.Name, err)
}

// Apply returns a changed copy of a case, or every reason why not. The two may share their demands.
//
// The order of different levers does not matter, with one exception: fleet scales
// the counts that are in force, so it scales an earlier available.CLASS but not a later.
func Apply(base *model.Case, settings []Setting) (*model.Case, []error) {
	parsed, errs := parseAll(settings)
	rest := *base
	rest.Demands = nil
	c := &levered{Case: rest.Clone(), base: base, portTimeFactor: 1, handlingFactor: 1}
	c.Demands = base.Demands
	c.exactAvailable = lists.Map(base.Classes, func(class model.Class) float64 { return float64(class.Available) })
	for _, turn := range []turn{first, usual, last} {
		for _, s := range parsed {
			if s.kind.turn != turn {
				continue
			}
			if err := s.kind.apply(c, s); err != nil {
				errs = append(errs, c.refusal(s.kind.Name, err))
			}
		}
	}
	errs = append(errs, settlePassages(c)...)
	if errs == nil {
		errs = slices.Concat(consistent(c.Case), settleClock(c.Case, parsed), settleSulphurZones(c), settleOperations(c, parsed))
	}
	return c.Case, errs
}

// parseAll leaves out the settings that a later one replaces.
func parseAll(settings []Setting) (parsed []setting, errs []error) {
	for _, given := range settings {
		s, err := parse(given.Name, given.Value)
		if err != nil {
			errs = append(errs, err)
			continue
		}
		parsed = slices.DeleteFunc(parsed, func(earlier setting) bool {
			return !s.kind.scaling && earlier.kind.UsualName() == s.kind.UsualName() && earlier.part == s.part
		})
		parsed = append(parsed, s)
	}
	return parsed, errs
}

func consistent(c *model.Case) (errs []error) {
	p := c.Params
	if p.MaxKnots > 0 && p.FixedKnots > p.MaxKnots {
		errs = append(errs, fmt.Errorf("lever speed is %g kn, above max_speed of %g kn", p.FixedKnots, p.MaxKnots))
	}
	if p.Clustering.MinFactor > p.Clustering.MaxFactor {
		errs = append(errs, errors.New("lever cluster_min is above cluster_max"))
	}
	largest := max(p.Main.MoveUSD, p.Feeder.MoveUSD, 1e9*max(p.Main.CallHours, p.Feeder.CallHours))
	for i := range c.Demands {
		largest = max(largest, c.Demands[i].Quantity, c.Demands[i].RateUSD)
	}
	for _, class := range c.Classes {
		if err := c.CheckOwned(&class); err != nil {
			errs = append(errs, err)
		}
		largest = max(largest, class.CapitalUSD, class.OperatingUSD, float64(class.Available))
	}
	for _, port := range c.Ports {
		largest = max(largest, port.HandlingUSD, port.TransshipmentUSD)
	}
	if largest > 100*wording.MaxMagnitude {
		errs = append(errs, errors.New("the levers scale the case's figures beyond any limit"))
	}
	return errs
}

func isAmong(settings []setting, name string) bool {
	return slices.ContainsFunc(settings, func(s setting) bool { return s.kind.UsualName() == name })
}
