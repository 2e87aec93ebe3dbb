package evaluate

import (
	"linerlab/lsnd/internal/model"
)

// LeastMoves is the least cargo in a period by which a call counts as moving any. Less is rounding.
const LeastMoves = 1e-3

// DodgingCalls has, for each service, its model.Case.DodgingCalls. It is nil where there is no
// charge to dodge.
func (o *Outcome) DodgingCalls(c *model.Case) (byService [][]int) {
	if !c.ChargesVoyages() {
		return nil
	}
	for i, moves := range o.Routing.Lifts {
		var calls []int
		if s := &o.Services[i]; !s.IsPartners() {
			calls = c.DodgingCalls(model.PortsOf(s.Calls), IdleCalls(moves))
		}
		byService = append(byService, calls)
	}
	return byService
}

// IdleCalls tells, from the cargo that each call of a service moves, which move none.
func IdleCalls(moves []float64) []bool {
	idle := make([]bool, len(moves))
	for call, quantity := range moves {
		idle[call] = quantity < LeastMoves
	}
	return idle
}
