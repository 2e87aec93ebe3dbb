package world

import (
	"math"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
)

// This file has what sailing would cost if ships could be had in fractions. The rough stages of
// a search measure by that.

// leastUSDPerNM is a mile's hire and fuel at the cheapest speed, on each round trip of a period.
// It is +Inf for a class that may not sail.
func (s *Ship) leastUSDPerNM() float64 {
	if len(s.Paces) == 0 {
		return math.Inf(1)
	}
	hourUSD := s.HourUSD()
	pace := s.CheapestPace(hourUSD)
	return pace.USDPerNM + hourUSD*pace.HoursPerNM
}

// leastSlotUSDPerNM is the least that any usable class takes to sail a unit a mile, or 0 if none sails.
func (w *World) leastSlotUSDPerNM() float64 {
	leastUSD := math.Inf(1)
	for _, class := range w.UsableClasses {
		slots := w.Classes[class].Capacity * w.Rules.Weeks()
		leastUSD = min(leastUSD, w.Ships[class].mileUSD/slots)
	}
	if math.IsInf(leastUSD, 1) {
		return 0
	}
	return leastUSD
}

// slotUSD is about the least that it costs to have room for one more unit on a leg.
func (w *World) slotUSD(nm float64) float64 {
	return w.slotUSDPerNM * (nm + tuning.Chosen.CallNM)
}

// roundingUSD is what a sailing's time at sea costs beyond the least, because its round trip must
// take whole weeks.
func (s *Ship) roundingUSD(trip *model.Trip, sailing *model.Sailing) float64 {
	return s.AtSeaUSD(trip, sailing) - trip.NM*s.mileUSD
}

// RoundingUSD is what the routes pay for having whole ships. Routes with a timetable, and those
// that are kept as they sail, count nothing.
func (d *Deployment) RoundingUSD() (usd float64) {
	for _, r := range d.Routes {
		if r != nil {
			usd += r.Options[len(r.Options)-1].roundingUSD
		}
	}
	return usd
}
