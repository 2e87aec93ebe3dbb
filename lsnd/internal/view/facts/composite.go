package facts

import (
	"math"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/composite"
)

// This file has the tables of the steps of the paper's composite method.

// Clusters are a case's ports, grouped round central ones.
type Clusters struct {
	*composite.Clusters
	Case *model.Case
	// Within is the demand that stays within each cluster.
	Within []float64
}

// centreName names a port's central port. It is empty for a closed port, which has none.
func (k *Clusters) centreName(port int) string {
	if k.Of[port] < 0 {
		return ""
	}
	return k.Case.Ports[k.Centres[k.Of[port]]].Name
}

func (k *Clusters) byPort() *table.Builder[int] {
	return table.Build("", table.Indices(len(k.Case.Ports))).
		Text("port", func(port int) string { return k.Case.Ports[port].Name }).
		Text("central_port", k.centreName)
}

// PortsTable has a row for each port.
func (k *Clusters) PortsTable() table.Grid {
	return k.byPort().
		Text("role", func(port int) string { return string(k.Roles[port]) }).
		Number(Column(k.Case, "throughput_{cargo}"), func(port int) float64 { return k.Throughput[port] }).
		Number("to_central_port_nm", func(port int) float64 {
			if k.Of[port] < 0 {
				return math.NaN()
			}
			return k.Case.DistanceNM(port, k.Centres[k.Of[port]])
		}).Grid
}

// SizesTable has a row for each cluster.
func (k *Clusters) SizesTable() table.Grid {
	ports, throughput := map[int]int{}, map[int]float64{}
	for port, cluster := range k.Of {
		ports[cluster]++
		throughput[cluster] += k.Throughput[port]
	}
	return table.Build("", table.Indices(len(k.Centres))).
		Text("central_port", func(i int) string { return k.Case.Ports[k.Centres[i]].Name }).
		Count("ports", func(i int) int { return ports[i] }).
		Number(Column(k.Case, "throughput_{cargo}"), func(i int) float64 { return throughput[i] }).
		Number(Column(k.Case, "within_cluster_{cargo}"), func(i int) float64 { return k.Within[i] }).Grid
}

// AllotmentsTable has what a plan allots to each demand.
func AllotmentsTable(c *model.Case, plan *composite.Plan) table.Grid {
	allotted := plan.Allotments()
	return ofAllDemands(c, func(rows *table.Builder[int]) {
		rows.Number(Column(c, "offered_{cargo}"), func(i int) float64 { return c.Demands[i].Quantity }).
			Number(Column(c, "allotted_{cargo}"), func(i int) float64 { return allotted[i].Main }).
			Number(Column(c, "stranded_{cargo}"), func(i int) float64 { return allotted[i].Stranded })
	})
}
