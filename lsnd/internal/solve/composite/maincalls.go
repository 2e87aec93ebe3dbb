package composite

import (
	"context"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
)

// AddMainCalls runs E.3.4: a main route calls at a further port of a cluster
// that it visits, if the cargo that then needs no feeder pays for the call.
func (p *Plan) AddMainCalls(ctx context.Context) (*Plan, error) {
	return p.improve(ctx, func(p *Plan) (proposals []proposal) {
		flows, loads := p.feederFlows(), p.mainLoads()
		for port, cluster := range p.clusters.Of {
			var cargo [2][]int
			for _, at := range [...]end{origin, destination} {
				cargo[at] = p.cargoAt(port, at, func(s *shipment) bool { return p.needsFeeder(s, at) })
			}
			for service, s := range p.mains {
				for call := range s.Calls {
					if cluster >= 0 && s.Calls[call].Port == p.clusters.Centres[cluster] {
						proposals = append(proposals, p.callProposals(newCall{service: service, centre: call, port: port}, cargo, flows, loads[service])...)
					}
				}
			}
		}
		return proposals
	})
}

func (p *Plan) mainLoads() [][]float64 {
	loads := lists.Map(p.mains, func(s model.Service) []float64 { return make([]float64, len(s.Calls)) })
	for _, s := range p.cargo {
		for _, r := range s.rides {
			for leg := r.board; leg != r.alight; leg = (leg + 1) % len(loads[r.service]) {
				loads[r.service][leg] += s.quantity
			}
		}
	}
	return loads
}

// newCall is a port to be called on a leg near the call at its central port.
type newCall struct {
	service, centre, port, leg int
	// direct is the cargo that moves there from the central port, at each end.
	direct [2][]portion
}

type portion struct {
	shipment int
	quantity float64
}

// callProposals tries each leg of one visit to a cluster.
func (p *Plan) callProposals(n newCall, cargo [2][]int, flows portFlows, loads []float64) (proposals []proposal) {
	var aboard [2][]int
	var total [2]float64
	for at := range cargo {
		for _, i := range cargo[at] {
			if service, call := p.cargo[i].mainCall(end(at)); service == n.service && call == n.centre {
				aboard[at], total[at] = append(aboard[at], i), total[at]+p.cargo[i].quantity
			}
		}
	}
	if total == [2]float64{} {
		return nil
	}
	main := p.mains[n.service]
	count := len(main.Calls)
	// After the centre, imports stay aboard longer and exports make room for them.
	// Before it, the other way round.
	for _, side := range []struct {
		step, first     int
		limited, freely end
	}{{1, n.centre, destination, origin}, {count - 1, n.centre + count - 1, origin, destination}} {
		room, leg := math.Inf(1), side.first%count
		for call := n.centre; p.clusters.Of[main.Calls[call].Port] == p.clusters.Of[n.port]; call = (call + side.step) % count {
			if main.Calls[call].Port == n.port {
				return nil
			}
			room = min(room, main.Capacity*p.c.Rules.Weeks()-loads[leg])
			n.leg, leg = leg, (leg+side.step)%count
			n.direct[side.freely] = p.portions(aboard[side.freely], side.freely, math.Inf(1))
			n.direct[side.limited] = p.portions(aboard[side.limited], side.limited, room+total[side.freely])
			proposals = append(proposals, p.callProposal(n, flows))
		}
	}
	return proposals
}

// portions takes shipments up to a limit, stranded ones first.
func (p *Plan) portions(shipments []int, at end, limit float64) (portions []portion) {
	for _, stranded := range [...]bool{true, false} {
		for _, i := range shipments {
			if quantity := min(p.cargo[i].quantity, limit); p.cargo[i].stranded[at] == stranded && quantity >= leastCargo {
				portions, limit = append(portions, portion{i, quantity}), limit-quantity
			}
		}
	}
	return portions
}

func (p *Plan) callProposal(n newCall, flows portFlows) proposal {
	main := p.mains[n.service]
	centre := main.Calls[n.centre].Port
	longer := main
	longer.Calls = slices.Insert(slices.Clone(main.Calls), n.leg+1, model.Call{Port: n.port, Avoid: main.Calls[n.leg].Avoid})
	gainUSD := p.costUSD(main) - p.costUSD(longer)
	savedUSD := p.c.MoveUSD(model.Feeder, n.port) + p.c.MoveUSD(model.Feeder, centre) + p.c.MoveUSD(model.Main, centre) - p.c.MoveUSD(model.Main, n.port)
	flows = slices.Clone(flows)
	for at, portions := range n.direct {
		for _, part := range portions {
			s := p.cargo[part.shipment]
			beforeUSD := p.marginUSD(&s)
			if !s.stranded[at] {
				flows[n.port][at] -= part.quantity
			}
			if s.stranded[at] = false; !s.stranded[1-at] {
				gainUSD += part.quantity * (p.marginUSD(&s) + savedUSD - beforeUSD)
			}
		}
	}
	index := p.feederOf(n.port)
	var relieved feeder
	if index >= 0 {
		var costUSD float64
		relieved, costUSD = p.sized(p.feeders[index], flows)
		gainUSD += p.feederCostUSD(p.feeders[index]) - costUSD
	}
	key := fmt.Sprint(n.service, n.port, main.Calls[n.leg].Port, longer.Calls[(n.leg+2)%len(longer.Calls)].Port)
	return proposal{key, gainUSD, func() *Plan {
		next := p.clone()
		if next.mains[n.service] = longer; index >= 0 {
			next.feeders[index] = relieved
		}
		next.moveCargo(n)
		return next
	}}
}

// moveCargo renumbers the calls after a new one, and puts the direct cargo there.
func (p *Plan) moveCargo(n newCall) {
	for i := range p.cargo {
		rides := slices.Clone(p.cargo[i].rides)
		for j := range rides {
			for _, call := range [...]*int{&rides[j].board, &rides[j].alight} {
				if rides[j].service == n.service && *call > n.leg {
					*call++
				}
			}
		}
		p.cargo[i].rides = rides
	}
	for at, portions := range n.direct {
		for _, part := range portions {
			s := p.split(part.shipment, part.quantity)
			s.rides, s.stranded[at] = slices.Clone(s.rides), false
			if end(at) == origin {
				s.rides[0].board = n.leg + 1
			} else {
				s.rides[len(s.rides)-1].alight = n.leg + 1
			}
		}
	}
}
