package casefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// orderPorts lists the ports from east to west, where no table of the user's gives them an
// order. Directions and default rates go by that order, and must not depend on the order of
// the demand's rows.
func (r *caseReader) orderPorts() {
	if !r.needsOrder || slices.ContainsFunc(r.c.Ports, func(p model.Port) bool { return !p.HasPosition }) {
		return
	}
	count := len(r.c.Ports)
	ports, cells, newIndex := make([]model.Port, count), make([]portCell, count), make([]int, count)
	for at, old := range eastToWest(r.c.Ports) {
		ports[at], cells[at], newIndex[old] = r.c.Ports[old], r.portCells[old], at
	}
	for i := range r.c.Demands {
		d := &r.c.Demands[i]
		d.Origin, d.Destination = newIndex[d.Origin], newIndex[d.Destination]
	}
	r.c.Ports, r.portCells, r.ports = ports, cells, portname.NewPortIndex(ports)
	r.c.Ways = movedWays(r.c.Ways, newIndex, count)
	r.c.SortDemands()
	r.assume(fmt.Sprintf("Without a ports table, the ports were listed from east to west, from %s to %s, so that westbound is as on the map.",
		ports[0].Name, ports[count-1].Name))
}

// eastToWest orders ports by falling longitude. The list starts west of the widest stretch
// without a port, so a Pacific trade runs on across the date line.
func eastToWest(ports []model.Port) []int {
	order := table.Indices(len(ports))
	slices.SortFunc(order, func(i, j int) int {
		a, b := &ports[i], &ports[j]
		return cmp.Or(cmp.Compare(b.LonDeg, a.LonDeg), cmp.Compare(b.LatDeg, a.LatDeg), cmp.Compare(a.Name, b.Name))
	})
	first, widestDeg := 0, 0.0
	for at, port := range order {
		previous := order[(at+len(order)-1)%len(order)]
		gapDeg := math.Mod(ports[previous].LonDeg-ports[port].LonDeg+360, 360)
		if gapDeg > widestDeg {
			first, widestDeg = at, gapDeg
		}
	}
	return slices.Concat(order[first:], order[:first])
}

// movedWays lays ways out for a number of ports, among which each old one has a new index.
func movedWays(ways [][]model.Way, newIndex []int, count int) [][]model.Way {
	if ways == nil {
		return nil
	}
	moved := make([][]model.Way, count*count)
	for i, pairWays := range ways {
		from, to := newIndex[i/len(newIndex)], newIndex[i%len(newIndex)]
		moved[from*count+to] = pairWays
	}
	return moved
}

// noteHeadhaul tells if the default rates favour the direction with the less cargo, as they
// do on the Pacific.
func (r *caseReader) noteHeadhaul() {
	eastboundExcess := 0.0
	for _, d := range r.c.Demands {
		switch {
		case !strings.HasSuffix(string(d.Source), string(model.RateAssumed)):
		case r.c.Westbound(d.Origin, d.Destination):
			eastboundExcess -= d.Quantity
		default:
			eastboundExcess += d.Quantity
		}
	}
	if r.needsOrder && eastboundExcess > 0 {
		r.c.Notes.Add(backhaulNote.Continued(" goes east, where the paper's rates are those of a backhaul, half the westbound ones. " +
			"Give rates, or scale them with the lever rates.eastbound."))
	}
}
