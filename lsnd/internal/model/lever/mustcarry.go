package lever

func setMustCarry(c *levered, s setting) error {
	for i := range c.ownDemands() {
		c.Demands[i].MustCarry = s.word == "all"
	}
	c.DropDefaultRates(c.base)
	return nil
}
