package composite

import (
	"cmp"
	"math"
	"slices"
)

// InitialFeeders runs E.3.1: each port with cargo and no feeder gets a direct
// one, of the smallest size that holds it. What the largest cannot hold, the
// worst-paying first, stays stranded. Should the feeders lose money all told,
// only those that pay are built.
func (p *Plan) InitialFeeders() (*Plan, error) {
	all := p.clone()
	for port := range p.c.Ports {
		all.feed(port)
	}
	all, err := all.settle()
	if err != nil || all.noWorseThan(p) {
		return all, err
	}
	for port := range p.c.Ports {
		next := p.clone()
		if !next.feed(port) {
			continue
		}
		if next, err = next.settle(); err != nil {
			return nil, err
		} else if next.noWorseThan(p) {
			p = next
		}
	}
	return p, nil
}

func (p *Plan) feed(port int) bool {
	f := feeder{cluster: p.clusters.Of[port], ports: []int{port}, class: -1}
	if f.cluster < 0 || p.feederOf(port) >= 0 {
		return false
	}
	for _, class := range p.sizes {
		if p.isSpare(class) && !math.IsInf(p.feederCostUSD(feeder{f.cluster, f.ports, class}), 1) {
			f.class = class
		}
	}
	if f.class < 0 {
		return false
	}
	flows := make(portFlows, len(p.c.Ports))
	for _, at := range [...]end{origin, destination} {
		for _, i := range p.cargoAt(port, at, func(s *shipment) bool { return s.stranded[at] }) {
			part := p.split(i, max(0, min(p.cargo[i].quantity, p.capacity(f.class)-flows[port][at])))
			part.stranded[at] = false
			flows[port][at] += part.quantity
		}
	}
	if f, _ = p.sized(f, flows); len(f.ports) > 0 {
		p.feeders = append(p.feeders, f)
	}
	return len(f.ports) > 0
}

// cargoAt lists the wanted shipments with an end at a port, the best-paying first.
func (p *Plan) cargoAt(port int, at end, wanted func(*shipment) bool) (found []int) {
	for i := range p.cargo {
		if s := &p.cargo[i]; p.port(s, at) == port && s.quantity >= leastCargo && wanted(s) {
			found = append(found, i)
		}
	}
	slices.SortStableFunc(found, func(a, b int) int {
		return cmp.Compare(p.c.Demands[p.cargo[b].demand].RateUSD, p.c.Demands[p.cargo[a].demand].RateUSD)
	})
	return found
}
