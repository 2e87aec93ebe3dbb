package model

import (
	"errors"
	"fmt"

	"linerlab/lsnd/internal/base/wording"
)

// This file has the services of partners, on which we buy slots.

// IsPartners reports whether a service is sailed by a partner. Its size and its ships then only
// set its timetable.
func (s Service) IsPartners() bool { return s.Slots > 0 }

// Room is the cargo that we can put on each leg in a week.
func (s Service) Room() float64 {
	if s.IsPartners() {
		return s.Slots
	}
	return s.Capacity
}

// ourPart is what we pay and burn of a sailing: all of it, unless the service is a partner's.
func (c *Case) ourPart(s *Service, whole Sailing) Sailing {
	if !s.IsPartners() {
		return whole
	}
	part := Sailing{Ships: whole.Ships, Knots: whole.Knots, NM: whole.NM, IsPartners: true}
	part.USD[SlotsLine] = c.Rules.Weeks() * s.Slots * s.SlotUSD
	return part
}

// CheckSlots says why a service's slots cannot be priced.
func (c *Case) CheckSlots(s *Service) error {
	switch {
	case !(s.Slots >= 0 && s.SlotUSD >= 0 && s.SlotUSD <= wording.MaxMagnitude):
		return errors.New("its slots and their price must be 0 or more")
	case s.Slots == 0 && s.SlotUSD > 0:
		return errors.New("it has a price for slots, and no slots")
	case s.Slots > s.Capacity:
		return fmt.Errorf("it has %g slots on a ship of %g", s.Slots, s.Capacity)
	case s.IsPartners() && c.Rules != PaperRules:
		return errors.New("slots on a partner's service need the paper's cost rules")
	}
	return nil
}
