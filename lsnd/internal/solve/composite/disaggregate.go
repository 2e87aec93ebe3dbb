package composite

import (
	"cmp"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Disaggregate runs E.2 on main routes that were priced on the cluster case: the
// flow between two clusters goes to their best-paying pairs of ports.
func Disaggregate(c *model.Case, clusters *Clusters, clustered *model.Case, routes *evaluate.Outcome) (*Plan, error) {
	p := &Plan{c: c, clusters: clusters}
	for i, class := range c.Classes {
		if class.Kind == model.Feeder && class.Available != 0 {
			p.sizes = append(p.sizes, i)
		}
	}
	slices.SortFunc(p.sizes, func(a, b int) int { return cmp.Compare(p.capacity(a), p.capacity(b)) })
	for _, s := range routes.Services {
		s.Calls = slices.Clone(s.Calls)
		for i := range s.Calls {
			s.Calls[i].Port = clusters.Centres[s.Calls[i].Port]
		}
		p.mains = append(p.mains, s)
	}

	waiting, left := map[[2]int][]int{}, make([]float64, len(c.Demands))
	for i, d := range c.Demands {
		pair := [2]int{clusters.Of[d.Origin], clusters.Of[d.Destination]}
		waiting[pair], left[i] = append(waiting[pair], i), d.Quantity
	}
	for _, demands := range waiting {
		slices.SortStableFunc(demands, func(a, b int) int { return cmp.Compare(c.Demands[b].RateUSD, c.Demands[a].RateUSD) })
	}
	for _, path := range routes.Routing.Paths {
		var rides []ride
		for _, r := range routes.AppendRides(nil, path) {
			rides = append(rides, ride{r.Service, r.Legs[0].Call, (r.Legs[0].Call + len(r.Legs)) % len(p.mains[r.Service].Calls)})
		}
		between, flow := clustered.Demands[path.Demand], path.Quantity
		for _, demand := range waiting[[2]int{between.Origin, between.Destination}] {
			s := shipment{demand: demand, quantity: min(flow, left[demand]), rides: rides}
			s.stranded = [2]bool{p.needsFeeder(&s, origin), p.needsFeeder(&s, destination)}
			p.cargo = append(p.cargo, s)
			flow, left[demand] = flow-s.quantity, left[demand]-s.quantity
		}
	}
	return p.settle()
}
