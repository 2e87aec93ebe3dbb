package lever

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// This file has the levers on where ships may go: canals and ports.

func needsCanal(c *levered, canal passage.Set) error {
	for _, ways := range c.Ways {
		if slices.ContainsFunc(ways, func(w model.Way) bool { return w.Canals&canal != 0 }) {
			return nil
		}
	}
	return fmt.Errorf("no way between its ports is known to pass %s", canal)
}

func passageLevers() []Kind {
	kinds := []Kind{
		{Name: "suez_toll", Title: "Suez toll", Unit: "USD per passage", Meaning: "Suez toll for any ship", most: mostUSD,
			apply: func(c *levered, s setting) error { return chargeSuez(c, s.number, 0) }},
		{Name: "suez_toll_per_teu", Title: "Suez toll", Unit: "USD per TEU of capacity", Meaning: "Suez toll by ship size; adds to suez_toll", most: 1e5,
			apply: func(c *levered, s setting) error { return chargeSuez(c, 0, s.number) }},
	}
	for one, p := range passage.All.Each() {
		kinds = append(kinds, Kind{Name: p.Name, Title: p.Title, Unit: "open or closed", Meaning: p.FullTitle, words: []string{"open", "closed"}, apply: opensCanal(one)})
	}
	return kinds
}

// chargeSuez adds to the tolls of other levers. Together they replace the case's own.
func chargeSuez(c *levered, usdPerPassage, usdPerTEU float64) error {
	for i := range c.Classes {
		class := &c.Classes[i]
		toll := class.Tolls.At(passage.Suez)
		if !c.hasSuezToll {
			*toll = 0
		}
		*toll += usdPerPassage + usdPerTEU*(class.Capacity*c.Rules.TEUPerUnit())
	}
	c.hasSuezToll = true
	return needsCanal(c, passage.Suez)
}

func opensCanal(canal passage.Set) func(*levered, setting) error {
	return func(c *levered, s setting) error {
		if s.word == "closed" {
			c.Params.ClosedCanals |= canal
		} else {
			c.Params.ClosedCanals &^= canal
		}
		return needsCanal(c, canal)
	}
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
