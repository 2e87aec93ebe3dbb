package evaluate

import (
	"slices"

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
	for i, moves := range o.moves() {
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

// moves has the cargo that is loaded or unloaded, by service and call.
func (o *Outcome) moves() (moves [][]float64) {
	for _, s := range o.Services {
		moves = append(moves, slices.Repeat([]float64{0}, len(s.Calls)))
	}
	var rides []Ride
	for _, path := range o.Routing.Paths {
		rides = o.AppendRides(rides[:0], path)
		for _, ride := range rides {
			calls := moves[ride.Service]
			calls[ride.Legs[0].Call] += path.Quantity
			calls[(ride.Legs[len(ride.Legs)-1].Call+1)%len(calls)] += path.Quantity
		}
	}
	return moves
}
