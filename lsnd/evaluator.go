package lsnd

import (
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/solve/trial"
)

// Evaluator prices changes to a network for a search of your own. It routes each from the present prices,
// and gives up as soon as its bound shows that the change cannot pass. That is many times as fast as Evaluate,
// and as exact. It is not safe for concurrent use: make one for each goroutine.
//
// A service is a Loop. Its ways and ships are the cheapest within the fleet, and it sails at one speed, also where
// time counts. No rules on shape apply: keep to your own, or forbid services with Case.WithServiceCost.
type Evaluator struct {
	c       Case
	start   Network
	network *trial.Network
	edits   []trial.Edit
}

// Loop is a service by numbers, which count the rows of the case's Ships and Ports from 0.
type Loop struct {
	Class int
	Ports []int
	// CallHours may be nil, for the time of the case's rules. Under PortStayCargo they limit the
	// lifts, and are not fitted.
	CallHours []float64
}

// Edit gives a service another Loop. One of fewer than two ports withdraws it.
type Edit struct {
	// Service counts from 0, or is NewService. The numbers may change when a trial that adds or withdraws one is kept.
	Service int
	Loop    Loop
}

// NewService is for an Edit that adds a service.
const NewService = trial.New

// The usual reasons why a trial has no profit. Any other error is a fault in the edits, or in the case.
var (
	// ErrCannotSail is for calls that the class cannot make weekly, that repeat a port at once, or that are Forbidden.
	ErrCannotSail   = trial.ErrCannotSail
	ErrOutsideFleet = trial.ErrOutsideFleet
	ErrBelowFloor   = trial.ErrBelowFloor
)

// NewEvaluator starts from the classes, calls and call hours of a network, which may be empty and must fit the
// fleet. It refuses partners' services, and a case with must-carry cargo.
func NewEvaluator(c Case, n Network) (*Evaluator, error) {
	c, services, err := c.withServicesOf(n)
	if err != nil {
		return nil, err
	}
	network, err := trial.NewNetwork(c.data, services)
	if err != nil {
		return nil, err
	}
	return &Evaluator{c: c, start: n, network: network}, nil
}

// Try returns the profit of the kept network with some edits, or ErrBelowFloor unless that is above a floor.
// The higher the floor, the sooner it knows. An annealer should draw its threshold first, and math.Inf(-1) asks for any profit.
func (e *Evaluator) Try(floor float64, edits ...Edit) (profit float64, err error) {
	e.edits = e.edits[:0]
	for _, edit := range edits {
		e.edits = append(e.edits, trial.Edit{Service: edit.Service, Loop: trial.Loop(edit.Loop)})
	}
	return e.network.Try(floor, e.edits)
}

// Keep makes the latest trial the network. It does nothing, and returns false, unless that trial had a profit.
func (e *Evaluator) Keep() bool { return e.network.Keep() }

// Drop forgets the latest trial, as the next Try would.
func (e *Evaluator) Drop() { e.network.Drop() }

// Profit is that of the kept network, to about nine digits of its revenue.
func (e *Evaluator) Profit() float64 { return e.network.ProfitUSD() }

// Services counts those of the kept network.
func (e *Evaluator) Services() int { return e.network.Count() }

// Ports counts the case's.
func (e *Evaluator) Ports() int { return len(e.c.data.Ports) }

// Classes counts the case's.
func (e *Evaluator) Classes() int { return len(e.c.data.Classes) }

// Loop is a copy of a service's, which you may change. It is empty for a number that no service has.
func (e *Evaluator) Loop(service int) Loop { return Loop(e.network.Loop(service)) }

// DistanceNM is that of the shortest open way between two ports. It is +Inf if there is none, or no such port.
func (e *Evaluator) DistanceNM(from, to int) float64 {
	if min(from, to) < 0 || max(from, to) >= e.Ports() {
		return math.Inf(1)
	}
	return e.c.data.DistanceNM(from, to)
}

// Network is the kept one, for Evaluate and all the rest. Services keep their names, and new ones get others.
func (e *Evaluator) Network() Network {
	n := networkOf(e.c.data, e.start.Name, e.network.Services())
	n.sources = e.start.sources
	number := 0
	for i := range n.Services {
		for n.Services[i].Name == "" {
			number++
			name := fmt.Sprint("N", number)
			if !slices.ContainsFunc(e.start.Services, func(s Service) bool { return s.Name == name }) {
				n.Services[i].Name = name
			}
		}
	}
	return n
}
