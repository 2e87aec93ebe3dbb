package lever

import (
	"fmt"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the levers on where ships may go: canals, straits and ports.

func passageLevers() []Kind {
	kinds := []Kind{
		{Name: "suez_toll", Title: "Suez toll", Unit: "USD per passage", Meaning: "Suez toll for any ship", most: mostUSD,
			apply: func(c *levered, s setting) error { return chargeSuez(c, s, s.number, 0) }},
		{Name: "suez_toll_per_teu", Title: "Suez toll", Unit: "USD per TEU of capacity", Meaning: "Suez toll by ship size; adds to suez_toll", most: 1e5,
			apply: func(c *levered, s setting) error { return chargeSuez(c, s, 0, s.number) }},
	}
	for one, p := range passage.All.Each() {
		kinds = append(kinds, Kind{
			Name: p.Name, Title: p.Title, Unit: "open or closed", Meaning: p.FullTitle, Since: p.Since,
			words: []string{"open", "closed"}, apply: opensPassage(one),
		})
	}
	return kinds
}

// chargeSuez adds to the tolls of other levers. Together they replace the case's own.
func chargeSuez(c *levered, s setting, usdPerPassage, usdPerTEU float64) error {
	for i := range c.Classes {
		class := &c.Classes[i]
		toll := class.Tolls.At(passage.Suez)
		if !c.hasSuezToll {
			*toll = 0
		}
		*toll += usdPerPassage + usdPerTEU*(class.Capacity*c.Rules.TEUPerUnit())
	}
	c.hasSuezToll = true
	c.canalLevers = append(c.canalLevers, canalLever{name: s.kind.Name, canal: passage.Suez})
	return nil
}

// canalLever is a lever that needs a way through its canal. A closed strait may bring one about.
type canalLever struct {
	name  string
	canal passage.Set
}

func opensPassage(one passage.Set) func(*levered, setting) error {
	return func(c *levered, s setting) error {
		if one&passage.Canals != 0 {
			c.canalLevers = append(c.canalLevers, canalLever{name: s.kind.Name, canal: one})
		}
		if s.word == "closed" {
			c.Params.Closed |= one
			return nil
		}
		if c.base.ClosedStraits()&one != 0 {
			return fmt.Errorf("its distances go round %s; use the case that it was exported from", one.Titles())
		}
		c.Params.Closed &^= one
		return nil
	}
}

// settlePassages gives the case the ways that its closed straits leave.
func settlePassages(c *levered) (errs []error) {
	if c.ClosedStraits() != 0 && c.Params.Closed != c.base.Params.Closed {
		if err := closeStraits(c); err != nil {
			return []error{c.refusal(c.ClosedStraits().String(), err)}
		}
	}
	for _, l := range c.canalLevers {
		if c.CanalsPassed()&l.canal == 0 && !c.couldNeed(l.canal) {
			errs = append(errs, c.refusal(l.name, noWayPasses(l.canal)))
		}
	}
	return errs
}

// couldNeed reports whether a canal is the other way out of a sea that a port lies in. A grid of
// suez by bab_el_mandeb then has figures in all its rows.
func (c *levered) couldNeed(canal passage.Set) bool {
	if canal != passage.Suez {
		return false
	}
	closure, err := lanes.Close(c.base, c.base.ClosedStraits()|passage.BabElMandeb)
	diverted := model.Case{Ways: closure.Ways}
	return err == nil && diverted.CanalsPassed()&canal != 0
}

func noWayPasses(passages passage.Set) error {
	return fmt.Errorf("no way between its ports is known to pass %s", passages)
}

func closeStraits(c *levered) error {
	closure, err := lanes.Close(c.base, c.Params.Closed)
	if err != nil {
		return err
	}
	if newly := c.ClosedStraits() &^ c.base.ClosedStraits(); newly != 0 && !closure.LosesAWay {
		return noWayPasses(newly)
	}
	c.Ways = closure.Ways
	var cutOff []string
	for _, port := range closure.CutOff {
		if !c.Ports[port].Closed {
			c.Ports[port].Closed = true
			cutOff = append(cutOff, c.Ports[port].Name)
		}
	}
	if cutOff != nil {
		c.Notes.Add(model.Warn(fmt.Sprintf("With %s closed, no ship can reach %s. Services skip these calls, and their cargo is rejected.",
			c.Params.Closed.Titles(), wording.List(cutOff, mostPortsListed))))
	}
	return nil
}

func closePort(c *levered, s setting) error {
	port, err := portname.NewPortIndex(c.Ports).Resolve(s.word)
	if err == nil {
		c.Ports[port].Closed = true
	} else if s.word != "none" {
		return err
	}
	return nil
}
