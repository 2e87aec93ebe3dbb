package world

import (
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/edit"
)

// This file gives new routes the times in port that the user's network has. At the rules' time, a
// design would gain by calls that no port could make.

// usualHoursOf is the mean time of our calls at each port, by kind of service. Where there are none,
// it is the rules' time. It is nil if no service has call hours.
func usualHoursOf(c *model.Case, given []model.Service) (byKind [][]float64) {
	if !slices.ContainsFunc(given, func(s model.Service) bool { return len(s.CallHours) > 0 && !s.IsPartners() }) {
		return nil
	}
	for _, kind := range []model.Kind{model.Main, model.Feeder} {
		hours, calls := make([]float64, len(c.Ports)), make([]float64, len(c.Ports))
		for _, s := range given {
			if s.Kind != kind || s.IsPartners() {
				continue
			}
			for i, own := range c.CallHoursOf(&s) {
				hours[s.Calls[i].Port] += own
				calls[s.Calls[i].Port]++
			}
		}
		for port := range hours {
			if calls[port] == 0 {
				hours[port] = max(TickHours, c.Terms(kind).CallHours)
			} else {
				hours[port] = CeilToTick(hours[port] / calls[port])
			}
		}
		byKind = append(byKind, hours)
	}
	return byKind
}

func (w *World) usualHoursAt(kind model.Kind, ports []int) []float64 {
	if w.usualHours == nil {
		return nil
	}
	return lists.Map(ports, func(port int) float64 { return w.usualHours[kind][port] })
}

// Redrafted is Drafted for a route that comes from an earlier one, which may be nil. The calls that it keeps keep their times.
func (w *World) Redrafted(earlier *Route, class int, ports []int) *Route {
	if w.Stretches {
		return &Route{Class: class, Ports: ports, CallHours: w.guessedHours(earlier, class, len(ports))}
	}
	outline, limitsLifts := w.Drafted(class, ports), w.Params.Operations.LimitsLifts
	for call := 0; limitsLifts && call < len(ports); call++ {
		outline.CallHours[call] = CeilToTick(outline.CallHours[call])
	}
	switch {
	case earlier == nil || outline.CallHours == nil:
	case limitsLifts && (earlier.CallHours == nil || earlier.Class != class):
	case earlier.CallHours == nil:
		outline.CallHours = nil
	default:
		for call, old := range edit.Kept(earlier.Ports, ports) {
			if old >= 0 {
				outline.CallHours[call] = earlier.CallHours[old]
			}
		}
	}
	return outline
}
