package bound

import (
	"math"
	"slices"
)

type arc struct {
	from, to      int
	room, costUSD float64
}

// circulation is a residual graph, in which arc i^1 undoes arc i.
type circulation struct {
	arcs    []arc
	leaving [][]int
	surplus []float64
	worth   []float64
}

// capacityWorth finds what a unit of capacity is worth at each port, by
// successive shortest paths: it carries all cargo that pays, then returns the
// capacity that piles up, empty or by giving cargo up.
func capacityWorth(ports int, cargo []arc, emptyUSD []float64) []float64 {
	g := circulation{leaving: make([][]int, ports), surplus: make([]float64, ports), worth: make([]float64, ports)}
	total := 0.0
	for _, a := range cargo {
		total += a.room
		if g.add(a); a.costUSD < 0 {
			g.push(len(g.arcs)-2, a.room)
		}
	}
	for pair, usd := range emptyUSD {
		if from, to := pair/ports, pair%ports; from != to && !math.IsInf(usd, 1) {
			g.add(arc{from, to, math.Inf(1), usd})
		}
	}
	for port := range ports {
		for g.surplus[port] > 1e-9*total {
			if !g.relieve(port, 1e-12*total) {
				break
			}
		}
	}
	return g.worth
}

func (g *circulation) add(a arc) {
	g.leaving[a.from], g.leaving[a.to] = append(g.leaving[a.from], len(g.arcs)), append(g.leaving[a.to], len(g.arcs)+1)
	g.arcs = append(g.arcs, a, arc{a.to, a.from, 0, -a.costUSD})
}

func (g *circulation) push(i int, amount float64) {
	g.arcs[i].room -= amount
	g.arcs[i^1].room += amount
	g.surplus[g.arcs[i].from] -= amount
	g.surplus[g.arcs[i].to] += amount
}

// relieve sends capacity from a port to the nearest that is short of it.
func (g *circulation) relieve(source int, least float64) bool {
	cost := slices.Repeat([]float64{math.Inf(1)}, len(g.worth))
	via, settled := make([]int, len(cost)), make([]bool, len(cost))
	at := source
	for cost[source] = 0; g.surplus[at] >= -least; {
		settled[at] = true
		for _, i := range g.leaving[at] {
			if a := &g.arcs[i]; a.room > least && !settled[a.to] {
				if through := cost[at] + max(0, a.costUSD+g.worth[at]-g.worth[a.to]); through < cost[a.to] {
					cost[a.to], via[a.to] = through, i
				}
			}
		}
		at = -1
		for port := range cost {
			if !settled[port] && (at < 0 || cost[port] < cost[at]) {
				at = port
			}
		}
		if at < 0 || math.IsInf(cost[at], 1) {
			return false
		}
	}
	amount := min(g.surplus[source], -g.surplus[at])
	for port := at; port != source; port = g.arcs[via[port]].from {
		amount = min(amount, g.arcs[via[port]].room)
	}
	for port := at; port != source; port = g.arcs[via[port]].from {
		g.push(via[port], amount)
	}
	for port := range cost {
		g.worth[port] += min(cost[port], cost[at])
	}
	return true
}
