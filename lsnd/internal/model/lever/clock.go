package lever

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
)

func setTransit(c *levered, s setting) error {
	c.Params.Clock.Transit = model.Transit(slices.Index(model.TransitNames, s.word))
	return nil
}

func limitAllPairs(c *levered, s setting) error {
	for i := range c.ownDemands() {
		c.Demands[i].MaxTransitDays = s.number
	}
	return nil
}

// settleClock looks at the levers on time together, so that their order does not
// matter. It puts a new limit in force, and refuses levers that would do nothing.
func settleClock(c *model.Case, settings []setting) (errs []error) {
	isSet := func(name string) bool { return isAmong(settings, name) }
	clock := &c.Params.Clock
	if isSet("max_transit_days") && !isSet("transit") && clock.Transit == model.TransitOff {
		clock.Transit = model.TransitLimits
	}
	const sources = "give the demand a max_transit_days column, set max_transit_days, or take limits from a network"
	switch {
	case isSet("transit") && clock.Transit == model.TransitLimits && !c.HasLimits():
		errs = append(errs, fmt.Errorf("lever transit=limits does not apply to %s: it has no limits; %s", c.Name, sources))
	case isSet("transit_margin") && !c.HasLimits():
		errs = append(errs, fmt.Errorf("lever transit_margin does not apply to %s: it has no limits; %s", c.Name, sources))
	case isSet("transit_margin") && !isSet("transit") && clock.Transit == model.TransitOff:
		errs = append(errs, fmt.Errorf("lever transit_margin does not apply to %s: its limits are off; set transit=limits too", c.Name))
	}
	return errs
}
