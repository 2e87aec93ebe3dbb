package composite

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
)

// Role is a port's list in E.1.1.
type Role string

// The roles, by throughput.
const (
	Central      Role = "central"
	Intermediary Role = "intermediary"
	Noncentral   Role = "noncentral"
)

// Clusters is the outcome of E.1.
type Clusters struct {
	// Centres lists the central ports, in the order of the case.
	Centres []int
	// Of gives each port's place in Centres, or -1 if the port is closed.
	Of         []int
	Roles      []Role
	Throughput []float64
}

// Cluster runs E.1.1 to E.1.3.
func Cluster(c *model.Case) *Clusters {
	k := &Clusters{Throughput: make([]float64, len(c.Ports))}
	for _, d := range c.Demands {
		if !c.Ports[d.Origin].Closed && !c.Ports[d.Destination].Closed {
			k.Throughput[d.Origin] += d.Quantity
			k.Throughput[d.Destination] += d.Quantity
		}
	}
	var open []int
	mean, rules := 0.0, c.Params.Clustering
	for port, throughput := range k.Throughput {
		if mean += throughput; !c.Ports[port].Closed {
			open = append(open, port)
		}
	}
	mean /= float64(max(1, len(open)))
	for port, throughput := range k.Throughput {
		switch {
		case throughput >= rules.MaxFactor*mean && !c.Ports[port].Closed:
			k.Roles, k.Centres = append(k.Roles, Central), append(k.Centres, port)
		case throughput <= rules.MinFactor*mean:
			k.Roles = append(k.Roles, Noncentral)
		default:
			k.Roles = append(k.Roles, Intermediary)
		}
	}
	// A port always belongs to its nearest centre, so E.1.3 only has to find the
	// intermediary ports that are too far from all, the largest first.
	slices.SortStableFunc(open, func(a, b int) int { return cmp.Compare(k.Throughput[b], k.Throughput[a]) })
	for _, port := range open {
		if _, nm := k.nearest(c, port); nm > rules.MaxNM && (k.Roles[port] == Intermediary || k.Centres == nil) {
			k.Centres = append(k.Centres, port)
		}
	}
	slices.Sort(k.Centres)
	k.Of = slices.Repeat([]int{-1}, len(c.Ports))
	for _, port := range open {
		k.Of[port], _ = k.nearest(c, port)
	}
	return k
}

func (k *Clusters) nearest(c *model.Case, port int) (cluster int, nm float64) {
	nm = math.Inf(1)
	for i, centre := range k.Centres {
		if distance := c.DistanceNM(port, centre); distance < nm {
			cluster, nm = i, distance
		}
	}
	return cluster, nm
}

// Case is the cluster data of E.1.4: the central ports, with the demand of their
// clusters at their own freight rates. Within is each cluster's inner demand,
// which that case cannot hold.
func (k *Clusters) Case(c *model.Case) (clustered *model.Case, within []float64) {
	clustered = &model.Case{Name: c.Name + " clusters", Rules: c.Rules, Classes: c.Classes, Params: c.Params}
	clustered.Params.WestboundRatio = 0
	for _, from := range k.Centres {
		clustered.Ports = append(clustered.Ports, c.Ports[from])
		for _, to := range k.Centres {
			clustered.Ways = append(clustered.Ways, c.WaysBetween(from, to))
		}
	}
	count := len(k.Centres)
	within = make([]float64, count)
	quantity, revenue, central := make([]float64, count*count), make([]float64, count*count), map[int]model.Demand{}
	for _, d := range c.Demands {
		from, to := k.Of[d.Origin], k.Of[d.Destination]
		switch {
		case from < 0 || to < 0:
		case from == to:
			within[from] += d.Quantity
		default:
			quantity[from*count+to] += d.Quantity
			revenue[from*count+to] += d.Quantity * d.RateUSD
			if d.Origin == k.Centres[from] && d.Destination == k.Centres[to] {
				central[from*count+to] = pooled(central[from*count+to], d)
			}
		}
	}
	for i, total := range quantity {
		between, known := central[i]
		rate := between.RateUSD
		if !known {
			rate = revenue[i] / total // the centres do not trade, so the mean must do
		}
		if total > 0 {
			clustered.Demands = append(clustered.Demands, model.Demand{Origin: i / count, Destination: i % count, Quantity: total, RateUSD: rate, Source: "aggregated"})
		}
	}
	return clustered, within
}

// pooled adds up two demands of one pair, at their mean rate.
func pooled(a, b model.Demand) model.Demand {
	if a.Quantity > 0 {
		b.RateUSD = (a.Quantity*a.RateUSD + b.Quantity*b.RateUSD) / (a.Quantity + b.Quantity)
		b.Quantity += a.Quantity
	}
	return b
}
