package outlook

import (
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestScenariosShareARoutingOnlyIfTheirCargoIsTheSame(t *testing.T) {
	for name, test := range map[string]struct {
		change               func(*model.Case)
		untimedGroups, timed int
	}{
		"oil":            {func(c *model.Case) { c.Params.OilUSDPerTon *= 2 }, 1, 1},
		"moves":          {func(c *model.Case) { c.Params.Main.MoveUSD += 40 }, 2, 2},
		"feeder moves":   {func(c *model.Case) { c.Params.Feeder.MoveUSD += 40 }, 2, 2},
		"a rate":         {func(c *model.Case) { c.Demands[3].RateUSD++ }, 2, 2},
		"a closed port":  {func(c *model.Case) { c.Ports[2].Closed = true }, 2, 2},
		"a closed canal": {func(c *model.Case) { c.Params.Closed = passage.Suez }, 1, 2},
		"port time":      {func(c *model.Case) { c.Params.Main.CallHours++ }, 1, 2},
		"top speed":      {func(c *model.Case) { c.Params.MaxKnots = 15 }, 1, 2},
		"the fleet":      {func(c *model.Case) { c.Classes[1].Available-- }, 1, 2},
		"transshipments": {func(c *model.Case) { c.Params.Clock.TransshipmentHours++ }, 1, 2},
	} {
		for clock, want := range map[string]int{"off": test.untimedGroups, "limits": test.timed} {
			base := coast.Random(7, model.LinerlibRules, coast.Clocks[clock])
			other := base.Clone()
			test.change(other)
			o := New([]Scenario{{Case: base, Weight: 1}, {Case: other, Weight: 1}}, Mean, world.Brief{})
			if len(o.Groups) != want {
				t.Errorf("%s, with transit %s: %d routings, want %d", name, clock, len(o.Groups), want)
			}
		}
	}
}
