package composite

import (
	"context"
	"fmt"
	"slices"
)

// ExchangePorts runs E.3.3: a port moves to another feeder of its cluster if the
// two then cost less. The cargo stays as it is.
func (p *Plan) ExchangePorts(ctx context.Context) (*Plan, error) {
	return p.improve(ctx, func(p *Plan) (proposals []proposal) {
		flows := p.feederFlows()
		for i, giver := range p.feeders {
			for j, taker := range p.feeders {
				if i != j && giver.cluster == taker.cluster {
					proposals = append(proposals, p.exchanges(i, j, flows)...)
				}
			}
		}
		return proposals
	})
}

func (p *Plan) exchanges(i, j int, flows portFlows) (proposals []proposal) {
	giver, taker := p.feeders[i], p.feeders[j]
	beforeUSD := p.feederCostUSD(giver) + p.feederCostUSD(taker)
	for call, port := range giver.ports {
		shorter, shorterUSD := p.sized(feeder{giver.cluster, slices.Delete(slices.Clone(giver.ports), call, call+1), giver.class}, flows)
		for at := range len(taker.ports) + 1 {
			longer, longerUSD := p.sized(feeder{taker.cluster, slices.Insert(slices.Clone(taker.ports), at, port), taker.class}, flows)
			if gainUSD := beforeUSD - shorterUSD - longerUSD; gainUSD > 0 {
				proposals = append(proposals, proposal{fmt.Sprint(shorter, longer), gainUSD, func() *Plan {
					next := p.clone()
					next.feeders[i], next.feeders[j] = shorter, longer
					return next
				}})
			}
		}
	}
	return proposals
}
