package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
)

// WithCustomersOf returns the case in which the cargo that a network carries must be carried, so that
// no design or improvement drops a customer. A demand that is carried in part becomes two, and the
// part that must be carried has the label "customers". The cargo is that of the case as it stands,
// and a later lever on demand scales it with the rest.
func (c Case) WithCustomersOf(n Network) Case {
	today, err := Evaluate(c, n)
	if err != nil {
		c.err = fmt.Errorf("customers of network %s: %w", n.Name, err)
		return c
	}
	c = today.c
	base := c.base.Clone()
	base.Demands = nil
	for i, d := range c.base.Demands {
		share := today.outcome.Routing.Carried[i] / c.data.Demands[i].Quantity
		base.Demands = append(base.Demands, splitForCustomers(c.base, d, share)...)
	}
	base.SortDemands()
	base.Notes.Add(model.Note{Text: "The cargo that network " + n.Name + " carries must be carried."})
	c.sources = slices.Concat(c.sources, n.sources)
	kept := c.rebased(base, c.levers)
	if kept.Err() == nil && base.HasMustCarry() && !kept.data.HasMustCarry() {
		kept.err = errors.New("the lever must_carry=none would drop the customers that are to be kept")
	}
	return kept
}

// splitForCustomers makes a share of a demand one that must be carried.
func splitForCustomers(c *model.Case, d model.Demand, share float64) []model.Demand {
	const noise = 1e-9 // of a routing, which must not ask for more room than there is
	if d.MustCarry || !(share > noise) {
		return []model.Demand{d}
	}
	kept := d
	kept.MustCarry = true
	if c.HasDefaultRate(d) {
		kept.Source += "; kept" // or a saved case would lose the rate, as other must-carry cargo does
	}
	if share > 1-noise {
		return []model.Demand{kept}
	}
	kept.Quantity *= share - noise
	kept.Cargo = strings.TrimSpace(d.Cargo + " customers")
	d.Quantity, d.Cargo = d.Quantity-kept.Quantity, cmp.Or(d.Cargo, "other")
	return []model.Demand{d, kept}
}
