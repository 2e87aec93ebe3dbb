package lsnd

import (
	"cmp"
	"errors"
	"fmt"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/solve/search/world"
)

// Shape is a rule on a service's repeated calls.
type Shape string

// The shapes. The empty Shape is AnyShape.
const (
	AnyShape Shape = "any"
	// Simple services call at no port twice.
	Simple Shape = "simple"
	// Butterfly services may call at one port twice, and call at all others once.
	Butterfly Shape = "butterfly"
)

var searchShapes = map[Shape]world.Shape{AnyShape: world.AnyShape, Simple: world.Simple, Butterfly: world.Butterfly}

func (s DesignSettings) hasRules() bool {
	return s.MaxCalls != 0 || s.MaxShips != 0 || cmp.Or(s.Shape, AnyShape) != AnyShape || len(s.MustCall) > 0
}

// rules checks the settings' rules on services, and puts them in the search's terms.
func (s DesignSettings) rules(c *model.Case) (world.Rules, error) {
	shape, known := searchShapes[cmp.Or(s.Shape, AnyShape)]
	rules := world.Rules{MaxCalls: s.MaxCalls, MaxShips: s.MaxShips, Shape: shape}
	switch {
	case !known:
		return rules, fmt.Errorf("unknown shape %q; use simple, butterfly or any", s.Shape)
	case s.MaxCalls < 0 || s.MaxCalls == 1 || s.MaxCalls > model.MaxServiceCalls:
		return rules, fmt.Errorf("the most calls on a service must be from 2 to %d, not %d", model.MaxServiceCalls, s.MaxCalls)
	case s.MaxShips < 0:
		return rules, errors.New("the most ships on a service cannot be negative")
	}
	if s.takesCasesShips() {
		rules.MaxShips = c.Params.DesignMaxShips
	}
	if s.takesCasesCalls() {
		rules.MaxCalls = c.Params.DesignMaxCalls
	}
	ports := portname.NewPortIndex(c.Ports)
	for _, name := range s.MustCall {
		port, err := ports.Resolve(name)
		if err != nil {
			return rules, fmt.Errorf("a port that must be called at: %w", err)
		}
		rules.MustCall = append(rules.MustCall, port)
	}
	return rules, nil
}

// takesCasesCalls is true where the case's design_max_calls is in force.
func (s DesignSettings) takesCasesCalls() bool { return s.MaxCalls == 0 && !s.KeepRoutes }

// takesCasesShips is true where the case's design_max_ships is in force.
func (s DesignSettings) takesCasesShips() bool { return s.MaxShips == 0 }
