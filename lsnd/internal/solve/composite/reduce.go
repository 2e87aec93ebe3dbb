package composite

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
)

// ReduceFeeders runs E.3.2: a feeder goes down one size if enough of its cargo
// can be traded for demand of other ports in its cluster that is not yet served.
// The smallest size goes down to no feeder.
func (p *Plan) ReduceFeeders(ctx context.Context) (*Plan, error) {
	between := map[[2]int][]int{}
	for i, d := range p.c.Demands {
		between[[2]int{d.Origin, d.Destination}] = append(between[[2]int{d.Origin, d.Destination}], i)
	}
	return p.improve(ctx, func(p *Plan) (proposals []proposal) {
		for i, f := range p.feeders {
			next := p.clone()
			proposals = append(proposals, proposal{fmt.Sprint(f), next.reduce(i, between), func() *Plan { return next }})
		}
		return proposals
	})
}

// trade replaces cargo of a shipment by that of a demand with another port at one end.
type trade struct {
	shipment, demand int
	at               end
	lossUSD          float64 // per unit
}

// reduce changes the plan and returns the gain, or -Inf if the cargo will not fit.
func (p *Plan) reduce(index int, between map[[2]int][]int) (gainUSD float64) {
	f := p.feeders[index]
	room := 0.0
	if size := slices.Index(p.sizes, f.class); size > 0 {
		room = p.capacity(p.sizes[size-1])
	}
	flows, allotted := p.feederFlows(), p.Allotments()
	// peak is the highest load on the legs that a port's cargo sails.
	peak := func(ports []int, port int, at end) float64 {
		loads, call := flows.legLoads(ports), slices.Index(ports, port)
		if at == origin {
			return slices.Max(loads[call+1:])
		}
		return slices.Max(loads[:call+1])
	}
	for _, t := range p.trades(f, between, allotted) {
		old := &p.cargo[t.shipment]
		from, to := p.port(old, t.at), p.port(&shipment{demand: t.demand}, t.at)
		quantity := min(old.quantity, p.c.Demands[t.demand].Quantity-allotted[t.demand].Main, peak(f.ports, from, t.at)-room)
		if other := p.feederOf(to); other >= 0 {
			quantity = min(quantity, p.capacity(p.feeders[other].class)-peak(p.feeders[other].ports, to, t.at))
		}
		if quantity < leastCargo {
			continue
		}
		allotted[old.demand].Main -= quantity
		allotted[t.demand].Main += quantity
		flows[from][t.at] -= quantity
		flows[to][t.at] += quantity
		gainUSD -= quantity * t.lossUSD
		p.split(t.shipment, quantity).demand = t.demand
	}
	if slices.Max(flows.legLoads(f.ports)) > room+leastCargo {
		return math.Inf(-1)
	}
	smaller, costUSD := p.sized(f, flows)
	p.feeders[index] = smaller
	return gainUSD + p.feederCostUSD(f) - costUSD
}

// trades lists the valid combinations for a feeder, the least loss first.
func (p *Plan) trades(f feeder, between map[[2]int][]int, allotted []Allotment) (trades []trade) {
	others := []int{p.clusters.Centres[f.cluster]}
	for _, other := range p.feeders {
		if other.cluster == f.cluster && !slices.Equal(other.ports, f.ports) {
			others = append(others, other.ports...)
		}
	}
	for i := range p.cargo {
		for _, at := range [...]end{origin, destination} {
			s := &p.cargo[i]
			if !slices.Contains(f.ports, p.port(s, at)) || !p.isFed(s, at) {
				continue
			}
			pair := [2]int{p.port(s, origin), p.port(s, destination)}
			for _, pair[at] = range others {
				for _, demand := range between[pair] {
					if instead := *s; p.c.Demands[demand].Quantity-allotted[demand].Main >= leastCargo {
						instead.demand = demand
						trades = append(trades, trade{i, demand, at, p.marginUSD(s) - p.marginUSD(&instead)})
					}
				}
			}
		}
	}
	slices.SortStableFunc(trades, func(a, b trade) int { return cmp.Compare(a.lossUSD, b.lossUSD) })
	return trades
}
