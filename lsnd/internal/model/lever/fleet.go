package lever

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
)

const mostAvailable = 1e6

// scaleFleet rounds from the exact counts, so that two factors give their product.
func scaleFleet(c *levered, s setting) error {
	anyLimited := false
	for i := range c.Classes {
		if c.Classes[i].Available != model.Unlimited {
			anyLimited = true
			c.exactAvailable[i] = min(c.exactAvailable[i]*s.number, mostAvailable)
			c.Classes[i].Available = int(math.Round(c.exactAvailable[i]))
		}
	}
	if !anyLimited {
		return errors.New("none of its classes is limited; set available.CLASS")
	}
	return nil
}

func setAvailable(c *levered, s setting) error {
	class, err := c.classNamed(s.part)
	if err == nil {
		err = checkWhole(s.number)
	}
	if err == nil {
		c.Classes[class].Available, c.exactAvailable[class] = int(s.number), s.number
	}
	return err
}

func setOwned(c *levered, s setting) error {
	class, err := c.classNamed(s.part)
	if err == nil {
		err = checkWhole(s.number)
	}
	if err == nil {
		c.Classes[class].Owned.Ships = int(s.number)
	}
	return err
}

// scaleShipCosts moves the market. A stated cost of owned ships stays.
func scaleShipCosts(c *levered, s setting) error {
	classes := c.Classes
	if s.part != "" {
		class, err := c.classNamed(s.part)
		if err != nil {
			return err
		}
		classes = c.Classes[class : class+1]
	}
	for i := range classes {
		classes[i].CapitalUSD *= s.number
		classes[i].OperatingUSD *= s.number
		classes[i].Owned.CharterOutUSDPerDay *= s.number
	}
	return nil
}

func checkWhole(number float64) error {
	if number != math.Trunc(number) {
		return fmt.Errorf("%g is not a whole number", number)
	}
	return nil
}

func (c *levered) classNamed(name string) (int, error) {
	var classes []string
	for i, class := range c.Classes {
		if spelling.Fold(class.Name) == spelling.Fold(name) {
			return i, nil
		}
		classes = append(classes, class.Name)
	}
	advice := spelling.Suggest(name, classes, "its classes are "+strings.Join(classes, ", "))
	return 0, fmt.Errorf("it has no class %s; %s", wording.Quote(name), advice)
}
