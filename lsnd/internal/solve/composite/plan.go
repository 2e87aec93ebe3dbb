package composite

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

const (
	// leastCargo and leastGainUSD keep rounding errors from counting.
	leastCargo   = 1e-6
	leastGainUSD = 1e-3
)

// end is a shipment's origin or its destination.
type end int

const (
	origin end = iota
	destination
)

// ride is a stay on a main service, between two of its calls.
type ride struct{ service, board, alight int }

// shipment is cargo of one demand that travels one way. A feeder links each end
// to its main call, unless that is at the port itself.
type shipment struct {
	demand   int
	quantity float64
	rides    []ride // never changed in place
	// stranded cargo has room on the main services, but on no feeder at that end.
	stranded [2]bool
}

// feeder sails from a central port round some of its cluster's ports.
type feeder struct {
	cluster int
	ports   []int // never changed in place
	class   int
}

// Plan is a network with the way of all its cargo. Steps return a new one.
type Plan struct {
	c        *model.Case
	clusters *Clusters
	// sizes lists the feeder classes, smallest first.
	sizes   []int
	mains   []model.Service
	feeders []feeder
	cargo   []shipment
	// Outcome prices the network under exact routing.
	Outcome *evaluate.Outcome
}

func (p *Plan) clone() *Plan {
	next := *p
	next.mains, next.feeders, next.cargo = slices.Clone(p.mains), slices.Clone(p.feeders), slices.Clone(p.cargo)
	return &next
}

func (p *Plan) port(s *shipment, at end) int {
	if at == origin {
		return p.c.Demands[s.demand].Origin
	}
	return p.c.Demands[s.demand].Destination
}

// mainCall is where a shipment joins or leaves the main services.
func (s *shipment) mainCall(at end) (service, call int) {
	if at == origin {
		return s.rides[0].service, s.rides[0].board
	}
	last := s.rides[len(s.rides)-1]
	return last.service, last.alight
}

func (p *Plan) needsFeeder(s *shipment, at end) bool {
	service, call := s.mainCall(at)
	return p.mains[service].Calls[call].Port != p.port(s, at)
}

func (p *Plan) isFed(s *shipment, at end) bool { return !s.stranded[at] && p.needsFeeder(s, at) }

// marginUSD is a shipment's gain per unit after all handling; 0 if it is stranded.
func (p *Plan) marginUSD(s *shipment) float64 {
	if s.stranded[origin] || s.stranded[destination] {
		return 0
	}
	margin := p.c.GainUSD(&p.c.Demands[s.demand])
	for _, r := range s.rides {
		calls := p.mains[r.service].Calls
		margin -= p.c.MoveUSD(model.Main, calls[r.board].Port) + p.c.MoveUSD(model.Main, calls[r.alight].Port)
	}
	for _, at := range [...]end{origin, destination} {
		if port := p.port(s, at); p.needsFeeder(s, at) {
			margin -= p.c.MoveUSD(model.Feeder, port) + p.c.MoveUSD(model.Feeder, p.clusters.Centres[p.clusters.Of[port]])
		}
	}
	return margin
}

// split moves part of a shipment into a new one, which it returns for changing.
func (p *Plan) split(index int, quantity float64) *shipment {
	part := p.cargo[index]
	part.quantity = quantity
	p.cargo[index].quantity -= quantity
	p.cargo = append(p.cargo, part)
	return &p.cargo[len(p.cargo)-1]
}

// portFlows is the feeder cargo that starts and that ends at each port.
type portFlows [][2]float64

func (p *Plan) feederFlows() portFlows {
	flows := make(portFlows, len(p.c.Ports))
	for i := range p.cargo {
		for _, at := range [...]end{origin, destination} {
			if s := &p.cargo[i]; p.isFed(s, at) {
				flows[p.port(s, at)][at] += s.quantity
			}
		}
	}
	return flows
}

// legLoads gives the load on a feeder's legs. Leg i ends at ports[i].
func (flows portFlows) legLoads(ports []int) []float64 {
	loads := make([]float64, len(ports)+1)
	for _, port := range ports {
		loads[0] += flows[port][destination]
	}
	for i, port := range ports {
		loads[i+1] = loads[i] - flows[port][destination] + flows[port][origin]
	}
	return loads
}

func (p *Plan) capacity(class int) float64 { return p.c.Classes[class].Capacity * p.c.Rules.Weeks() }

func (p *Plan) feederService(f feeder) model.Service {
	ports := append([]int{p.clusters.Centres[f.cluster]}, f.ports...)
	return model.Service{Kind: model.Feeder, Capacity: p.c.Classes[f.class].Capacity, Calls: model.CallsAt(ports)}
}

// costUSD is +Inf for a service that cannot sail.
func (p *Plan) costUSD(s model.Service) float64 {
	sailing, err := p.c.Price(&s)
	if err != nil {
		return math.Inf(1)
	}
	return sailing.CostUSD()
}

func (p *Plan) feederCostUSD(f feeder) float64 {
	if len(f.ports) == 0 {
		return 0
	}
	return p.costUSD(p.feederService(f))
}

// sized gives a feeder the smallest ship that holds its cargo, and drops the
// ports that have none. Its cost is +Inf if no ship will do.
func (p *Plan) sized(f feeder, flows portFlows) (feeder, float64) {
	f.ports = slices.DeleteFunc(slices.Clone(f.ports), func(port int) bool { return flows[port][origin]+flows[port][destination] < leastCargo })
	load := slices.Max(flows.legLoads(f.ports))
	for _, class := range p.sizes {
		if p.capacity(class) >= load-leastCargo && (class == f.class || p.isSpare(class)) {
			f.class = class
			return f, p.feederCostUSD(f)
		}
	}
	return f, math.Inf(1)
}

func (p *Plan) isSpare(class int) bool {
	limit := p.c.Classes[class].Available
	return limit == model.Unlimited || lists.Count(p.feeders, func(f feeder) bool { return f.class == class }) < limit
}

// feederOf is the index of a port's feeder, or -1.
func (p *Plan) feederOf(port int) int {
	return slices.IndexFunc(p.feeders, func(f feeder) bool { return slices.Contains(f.ports, port) })
}

// settle tidies a changed plan, and prices its network.
func (p *Plan) settle() (*Plan, error) {
	p.cargo = slices.DeleteFunc(p.cargo, func(s shipment) bool { return s.quantity < leastCargo })
	p.feeders = slices.DeleteFunc(p.feeders, func(f feeder) bool { return len(f.ports) == 0 })
	services := slices.Clone(p.mains)
	for i, f := range p.feeders {
		s := p.feederService(f)
		s.Name = fmt.Sprintf("F%02d", i+1)
		services = append(services, s)
	}
	var err error
	p.Outcome, err = evaluate.Network(p.c, services)
	return p, err
}

// ProfitUSD is what the plan earns with its cargo as allotted. Exact routing
// earns at least as much.
func (p *Plan) ProfitUSD() float64 {
	profit := -p.Outcome.Sailing.CostUSD() - p.c.Params.RejectionUSD*p.c.TotalDemand()
	for i := range p.cargo {
		profit += p.cargo[i].quantity * p.marginUSD(&p.cargo[i])
	}
	return profit
}

// Allotment is a demand's cargo in a plan.
type Allotment struct {
	// Main has room on the main services. Stranded is the part of it without a feeder.
	Main, Stranded float64
}

// Allotments are by demand.
func (p *Plan) Allotments() []Allotment {
	all := make([]Allotment, len(p.c.Demands))
	for _, s := range p.cargo {
		if all[s.demand].Main += s.quantity; s.stranded[origin] || s.stranded[destination] {
			all[s.demand].Stranded += s.quantity
		}
	}
	return all
}

// noWorseThan judges by exact routing. Main routes that the user gave may have been
// outside the fleet from the start.
func (p *Plan) noWorseThan(before *Plan) bool {
	return (p.Outcome.WithinFleet || !before.Outcome.WithinFleet) && p.Outcome.ProfitUSD() >= before.Outcome.ProfitUSD()
}

// proposal is a change, with its gain by the paper's reckoning.
type proposal struct {
	// key stays the same for as long as the proposal does.
	key     string
	gainUSD float64
	apply   func() *Plan
}

// improve makes the most gainful proposal that exact routing bears out, again
// and again until there is none or the context ends.
func (p *Plan) improve(ctx context.Context, propose func(*Plan) []proposal) (*Plan, error) {
	refused := map[string]bool{}
	for improved := true; improved; {
		improved = false
		proposals := slices.DeleteFunc(propose(p), func(x proposal) bool { return !(x.gainUSD > leastGainUSD) || refused[x.key] })
		slices.SortStableFunc(proposals, func(a, b proposal) int { return cmp.Compare(b.gainUSD, a.gainUSD) })
		for i := 0; i < len(proposals) && !improved && ctx.Err() == nil; i++ {
			next, err := proposals[i].apply().settle()
			if err != nil {
				return nil, err
			}
			if improved = next.noWorseThan(p); improved {
				p = next
			} else {
				refused[proposals[i].key] = true
			}
		}
	}
	return p, nil
}
