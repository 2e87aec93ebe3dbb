package lever

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the levers on where ships may go: canals and ports.

func needsCanal(c *draft, canal model.Canals) error {
	for _, ways := range c.Ways {
		if slices.ContainsFunc(ways, func(w model.Way) bool { return w.Canals&canal != 0 }) {
			return nil
		}
	}
	return fmt.Errorf("no way between its ports is known to pass %s", canal)
}

func addSuezToll(c *draft, s setting) error {
	return chargeSuez(c, s.number, 0)
}

func addSuezTollPerTEU(c *draft, s setting) error {
	return chargeSuez(c, 0, s.number)
}

// chargeSuez adds to the tolls of other levers. Together they replace the case's own.
func chargeSuez(c *draft, usdPerPassage, usdPerTEU float64) error {
	for i := range c.Classes {
		class := &c.Classes[i]
		if !c.hasSuezToll {
			class.SuezUSD = 0
		}
		class.SuezUSD += usdPerPassage + usdPerTEU*(class.Capacity*c.Rules.TEUPerUnit())
	}
	c.hasSuezToll = true
	return needsCanal(c, model.Suez)
}

func opensCanal(canal model.Canals) func(*draft, setting) error {
	return func(c *draft, s setting) error {
		if s.word == "closed" {
			c.Params.ClosedCanals |= canal
		} else {
			c.Params.ClosedCanals &^= canal
		}
		return needsCanal(c, canal)
	}
}

func closePort(c *draft, s setting) error {
	ports := portname.NewPortIndex(c.Ports)
	port, known := ports.Find(s.word)
	if known {
		c.Ports[port].Closed = true
	} else if s.word != "none" {
		cause, fix := ports.Unknown(s.word)
		return errors.New(cause + "; " + fix)
	}
	return nil
}
