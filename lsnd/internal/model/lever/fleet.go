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
	if s.number != math.Trunc(s.number) {
		return fmt.Errorf("%g is not a whole number", s.number)
	}
	var classes []string
	for i, class := range c.Classes {
		if spelling.Fold(class.Name) == spelling.Fold(s.part) {
			c.Classes[i].Available, c.exactAvailable[i] = int(s.number), s.number
			return nil
		}
		classes = append(classes, class.Name)
	}
	advice := spelling.Suggest(s.part, classes, "its classes are "+strings.Join(classes, ", "))
	return fmt.Errorf("it has no class %s; %s", wording.Quote(s.part), advice)
}
