package lsnd

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// WithLimitsFrom returns the case with a reference network's transit times as its
// limits: each pair's fastest transit on that network, rounded up to whole days. A
// pair that the network does not link has no limit. The times are measured in the
// case as it stands, on its clock, so levers that come later do not move them.
//
// The limits are in force, as under TransitLimits, unless a lever says otherwise.
func (c Case) WithLimitsFrom(reference Network) Case {
	c = c.withHubsOf(reference)
	if c.Err() != nil {
		return c
	}
	hours, err := fastestHours(c.data, reference)
	if err != nil {
		c.err = fmt.Errorf("limits from network %s: %w", reference.Name, err)
		return c
	}
	base, pairs, unlinked := c.base.Clone(), map[[2]int]bool{}, map[[2]int]bool{}
	for i := range base.Demands {
		d := &base.Demands[i]
		pairs[d.Pair()] = true
		d.MaxTransitDays = max(1, math.Ceil((hours[d.Origin][d.Destination]-model.SlackHours)/model.HoursPerDay))
		if math.IsInf(d.MaxTransitDays, 1) {
			d.MaxTransitDays = 0
			unlinked[d.Pair()] = true
		}
	}
	if !base.HasLimits() {
		c.err = errors.New("network " + reference.Name + " links no pair of ports with demand, so it gives no limits")
		return c
	}
	if base.Params.Clock.Transit == model.TransitOff {
		base.Params.Clock.Transit = model.TransitLimits
	}
	note := "Transit limits are the fastest times on network " + reference.Name + ", rounded up to whole days."
	if len(unlinked) > 0 {
		note += fmt.Sprintf(" It does not link %d of the %d pairs, and those have no limit.", len(unlinked), len(pairs))
	}
	base.Notes.Add(model.Note{Text: note})

	// One limit for all pairs, set earlier, gives way to these.
	levers := slices.DeleteFunc(slices.Clone(c.levers), func(l Lever) bool { return l.name == "max_transit_days" })
	c.sources = slices.Concat(c.sources, reference.sources)
	return c.rebased(base, levers)
}

// cargoMadeLate is the demand that the levers keep the reference network from delivering within
// the limits that it gave. Stricter limits are the user's own wish, and do not count.
func (c Case) cargoMadeLate(reference Network) (late float64) {
	hours, err := fastestHours(c.data, reference)
	if err != nil {
		return 0 // it cannot sail at all, which pricing it says
	}
	for i, d := range c.data.Demands {
		givenHours := c.base.LimitHours(&c.base.Demands[i])
		if took := hours[d.Origin][d.Destination]; took > max(givenHours, c.data.LimitHours(&d))+model.SlackHours && !math.IsInf(took, 1) {
			late += d.Quantity
		}
	}
	return late
}

// fastestHours is by origin, then by destination.
func fastestHours(c *model.Case, n Network) ([][]float64, error) {
	services, err := n.resolve(c)
	if err != nil {
		return nil, err
	}
	outcome, err := evaluate.Sail(c, services)
	if err != nil {
		return nil, err
	}
	return outcome.FastestHours(c), nil
}
