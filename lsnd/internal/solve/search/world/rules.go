package world

import (
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
)

// Shape is a rule on a service's repeated calls.
type Shape int

// The shapes.
const (
	AnyShape  Shape = iota
	Simple          // no port is called at twice
	Butterfly       // one port at most is called at twice
)

// Rules say which networks a carrier would sail. The zero value allows all.
type Rules struct {
	MaxCalls, MaxShips int
	Shape              Shape
	MustCall           []int // ports
}

// defaultMaxCalls keeps new services readable; the best are far shorter.
const defaultMaxCalls = 60

// allows reports whether a cycle of ports has the shape.
func (s Shape) allows(ports []int) bool {
	if s == AnyShape {
		return true
	}
	repeats := 0
	for i, port := range ports {
		if slices.Contains(ports[:i], port) {
			repeats++
		}
	}
	return repeats == 0 || (s == Butterfly && repeats == 1)
}

// AllowsShips reports whether one service may have so many ships.
func (r *Rules) AllowsShips(ships int) bool { return r.MaxShips == 0 || ships <= r.MaxShips }

// CheckService says which rule a service breaks, if any. The error does not name it.
func (r *Rules) CheckService(ports []int, ships int) error {
	switch {
	case r.MaxCalls > 0 && len(ports) > r.MaxCalls:
		return fmt.Errorf("it has %d calls, and at most %d are allowed", len(ports), r.MaxCalls)
	case !r.AllowsShips(ships):
		return fmt.Errorf("it needs %d ships, and at most %d are allowed", ships, r.MaxShips)
	case r.Shape == Simple && !r.Shape.allows(ports):
		return errors.New("it calls at a port twice, so it is not simple")
	case !r.Shape.allows(ports):
		return errors.New("it repeats more than one call, so it is no butterfly")
	}
	return nil
}

// Check says which rule a priced network breaks, if any.
func (r *Rules) Check(c *model.Case, services []model.Service, sailings []model.Sailing) error {
	var called []int
	for i, s := range services {
		ports := model.PortsOf(s.Calls)
		if err := r.CheckService(ports, sailings[i].Ships); err != nil && !s.IsPartners() {
			return fmt.Errorf("service %s: %w", s.Name, err)
		}
		called = append(called, ports...)
	}
	for _, port := range r.MustCall {
		if !slices.Contains(called, port) {
			return fmt.Errorf("no service calls at %s", c.Ports[port].Name)
		}
	}
	return nil
}

// MissingPort returns a port that must be called at and is not, if there is one.
func (r *Rules) MissingPort(routes []*Route) (port int, found bool) {
	for _, port := range r.MustCall {
		if !slices.ContainsFunc(routes, func(r *Route) bool { return r != nil && slices.Contains(r.Ports, port) }) {
			return port, true
		}
	}
	return 0, false
}

// Trimmed drops the calls of a user's service that break the rules on calls and shape.
// Those at ports with the least trade go first.
func (w *World) Trimmed(ports []int) []int {
	var kept []int
	for _, port := range ports {
		kept = append(kept, port)
		if !w.ServiceRules.Shape.allows(kept) {
			kept = kept[:len(kept)-1]
		}
	}
	kept = WithoutRepeats(kept)
	for len(kept) > w.maxCalls {
		kept = w.WithoutQuietestCall(kept)
	}
	return kept
}

// WithoutQuietestCall drops, in place, the call at the port with the least trade.
func (w *World) WithoutQuietestCall(ports []int) []int {
	quietest := 0
	for i, port := range ports {
		if w.TradeUSD[port] < w.TradeUSD[ports[quietest]] {
			quietest = i
		}
	}
	return WithoutRepeats(slices.Delete(ports, quietest, quietest+1))
}
