package lever

import (
	"fmt"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the levers on empty boxes, on time in port, and on what ports take.

func setPortLimits(c *levered, s setting) error {
	if err := setParameter(c, s); err != nil || c.Params.Operations.HasBuiltInLimits {
		return err
	}
	portname.DropAssumedLimits(c.Case)
	return nil
}

func setsPortLimit(limitOf func(*model.Port) *model.PortLimit) func(*levered, setting) error {
	return func(c *levered, s setting) error {
		port, err := portname.NewPortIndex(c.Ports).Resolve(s.part)
		if err == nil {
			*limitOf(&c.Ports[port]) = model.PortLimit{Value: s.number, Source: model.Given}
		}
		return err
	}
}

// settleOperations looks at these levers together, so that their order does not matter. It refuses
// those that would do nothing, unless a lever turns their rule off, as a row of a grid may.
func settleOperations(c *levered, settings []setting) (errs []error) {
	o := &c.Params.Operations
	if o.HasBuiltInLimits {
		portname.AssumeLimits(c.Case)
	}
	if o.BalancesBoxes {
		o.EmptyLiftUSD *= c.handlingFactor
	}
	if o.LimitsLifts {
		scaleTimeInPort(c.Case, c.portTimeFactor)
	}
	needs := func(isOn bool, rule, value string, levers ...string) {
		for _, lever := range levers {
			if !isOn && isAmong(settings, lever) && !isAmong(settings, rule) {
				errs = append(errs, c.refusal(lever, fmt.Errorf("it counts only with %s=%s; set that too", rule, value)))
			}
		}
	}
	needs(o.BalancesBoxes, "empties", "balanced", "empty_lift_usd", "lease_usd")
	needs(o.LimitsLifts, "port_stay", "cargo", "berthing_hours", "teu_per_hour")
	return errs
}

// scaleTimeInPort makes the same lifts take a factor times as long.
func scaleTimeInPort(c *model.Case, factor float64) {
	if factor == 1 {
		return
	}
	c.Params.Operations.BerthingHours = min(factor*c.Params.Operations.BerthingHours, model.MaxHours)
	faster := func(teuPerHour float64) float64 { return min(teuPerHour/factor, mostTEU) }
	for i := range c.Classes {
		c.Classes[i].TEUPerHour = faster(c.ShipTEUPerHour(&c.Classes[i]))
	}
	for i := range c.Ports {
		if rate := &c.Ports[i].TEUPerHour.Value; *rate > 0 {
			*rate = faster(*rate)
		}
	}
}
