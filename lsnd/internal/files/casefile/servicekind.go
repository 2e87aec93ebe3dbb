package casefile

import (
	"fmt"
	"math"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// inferKind settles the kind of a service whose row has none. It is that of the fleet's
// classes of its size, or else of the nearest. One that cannot sail as a feeder is a main service.
func inferKind(c *model.Case, s model.Service, t *table.Table, row table.Row) model.Kind {
	if c.Rules != model.PaperRules || !suitsFeeder(c, s.Capacity) {
		return model.Main
	}
	s.Kind = model.Feeder
	feederErr := c.WhyCannotSail(s)
	s.Kind = model.Main
	mainErr := c.WhyCannotSail(s)
	isMainSize := c.Spans(model.Main, s.Capacity)
	switch {
	case feederErr != nil && isMainSize:
		return model.Main
	case feederErr != nil && mainErr == nil:
		cause := fmt.Sprintf("service %s is priced as a main service, since as a feeder %v", s.Name, feederErr)
		t.Warn(row, "kind", cause, "write main in a column named kind to say so")
		return model.Main
	case isMainSize:
		t.Problem(row, "kind", fmt.Sprintf("a ship of %g could be main or feeder", s.Capacity), "give the kind")
	}
	return model.Feeder
}

// suitsFeeder reports whether a size is among the fleet's feeders, or else outside its main
// ships and nearer to a feeder than to any of them.
func suitsFeeder(c *model.Case, capacity float64) bool {
	if c.Spans(model.Feeder, capacity) {
		return true
	}
	nearest, leastMisfit := model.Main, math.Inf(1)
	for _, class := range c.Classes {
		if misfit := math.Abs(math.Log(class.Capacity / capacity)); misfit < leastMisfit {
			nearest, leastMisfit = class.Kind, misfit
		}
	}
	return nearest == model.Feeder && !c.Spans(model.Main, capacity)
}

// AssumedSizeNote says that a service's ship is extrapolated, or is "" if it is not.
func AssumedSizeNote(c *model.Case, s model.Service) string {
	if c.Spans(s.Kind, s.Capacity) || s.IsPartners() {
		return ""
	}
	return fmt.Sprintf("The %s TEU %s ship of service %s is beyond the fleet's sizes, so its costs and speeds are assumed: "+
		"they are extrapolated from the nearest class", wording.Thousands(s.Capacity, 0), s.Kind, s.Name)
}
