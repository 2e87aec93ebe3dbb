package casefile

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

// This file fills the gaps in a case's distances from the sea lanes, and reports what is left.

const (
	// upriverNM is how far from the coast a port's given distances say more than the lanes do.
	upriverNM = 15
	// onTheWayNM is the detour within which a third port still lies on the way.
	onTheWayNM = 50
)

// completeWays fills in the distances that are missing, and, if the user's table does not
// name them, the canals and the ways round.
func (r *caseReader) completeWays(file string, namesCanals bool, detours listedWays) {
	count := len(r.c.Ports)
	if r.c.Ways == nil {
		r.c.Ways = make([][]model.Way, count*count)
	}
	atSea := &caseLanes{ports: r.c.Ports, router: lanes.NewRouter(r.c.Ports), given: slices.Clone(r.c.Ways), closed: r.c.ClosedStraits()}
	var fromLanes gapList
	for i, given := range atSea.given {
		from, to := i/count, i%count
		switch {
		case from == to:
		case (given != nil && namesCanals) || !atSea.join(from, to):
			r.c.Ways[i] = withDetours(given, detours.of(i))
		case given != nil:
			ways := withLaneCanals(given[0], withoutKiel(atSea.between(from, to)))
			r.c.Ways[i] = replaceByDetours(ways[:1], ways[1:], detours.of(i), detours.namesCanals)
		default:
			r.c.Ways[i] = replaceByDetours(nil, atSea.forGap(from, to), detours.of(i), detours.namesCanals)
			if from < to {
				fromLanes.add(r.c, from, to)
			}
		}
	}
	throughPorts := fillThroughPorts(r.c, atSea.reach)
	r.logGaps(file, atSea)

	if fromLanes.count > 0 {
		r.assume("Missing distances are assumed: they come from the ports' coordinates and the sea lanes.")
		r.warnOfFilled(file, fromLanes, "the sea lanes give it until you add the row")
	}
	if throughPorts.count > 0 {
		r.assume("A port that the sea lanes do not reach is assumed to reach the others through those to which it has a distance.")
		r.warnOfFilled(file, throughPorts, "the shortest way through other ports gives it until you add the row")
	}
}

// caseLanes are the sea lanes between a case's ports. They are loaded only if they are
// needed, so a case that has all its distances never depends on them.
type caseLanes struct {
	ports  []model.Port
	router *sea.Router
	// closed are the straits that the given ways go round.
	closed passage.Set
	// given are the ways that the case came with.
	given [][]model.Way
	ways  [][]model.Way
	// gateways lists, for each port up a river, the ports to which it has a given distance.
	gateways [][]int
}

func (l *caseLanes) reach(port int) bool {
	return l.ports[port].HasPosition && l.router.InlandNM(port) <= sea.MaxInlandNM
}

func (l *caseLanes) join(from, to int) bool {
	areReached := l.ports[from].HasPosition && l.ports[to].HasPosition && l.reach(from) && l.reach(to)
	return areReached && (l.closed == 0 || l.between(from, to) != nil)
}

func (l *caseLanes) between(from, to int) []model.Way {
	if l.ways == nil {
		l.ways = lanes.Ways(l.router, l.closed)
	}
	return l.ways[from*len(l.ports)+to]
}

// forGap gives the lanes' ways, corrected by what the case says of a river at either end.
func (l *caseLanes) forGap(from, to int) []model.Way {
	ways := l.between(from, to)
	extraNM := l.riverExtraNM(from, to) + l.riverExtraNM(to, from)
	if extraNM == 0 {
		return ways
	}
	ways = slices.Clone(ways)
	for i := range ways {
		ways[i].NM = max(1, ways[i].NM+extraNM)
	}
	return ways
}

// riverExtraNM is what the way from a port up a river gains or loses by going through the
// nearest port on the way to which it has a given distance.
func (l *caseLanes) riverExtraNM(port, to int) float64 {
	if l.gateways == nil {
		l.findGateways()
	}
	var extraNM float64
	nearestNM := math.Inf(1)
	for _, gateway := range l.gateways[port] {
		if gateway == to {
			continue
		}
		givenNM := l.given[port*len(l.ports)+gateway][0].NM
		directNM, onwardNM := l.anyShipNM(port, to), l.anyShipNM(gateway, to)
		detourNM := l.anyShipNM(port, gateway) + onwardNM - directNM
		// A river that the lanes lack may not run the way that they take it to.
		isOnTheWay := detourNM <= onTheWayNM+2*l.router.InlandNM(port)
		if isOnTheWay && givenNM < nearestNM {
			nearestNM, extraNM = givenNM, givenNM+onwardNM-directNM
		}
	}
	return extraNM
}

// anyShipNM is the shortest way that is not for small ships alone.
func (l *caseLanes) anyShipNM(from, to int) float64 { return withoutKiel(l.between(from, to))[0].NM }

func (l *caseLanes) findGateways() {
	count := len(l.ports)
	l.gateways = make([][]int, count)
	for port, place := range l.ports {
		point := orb.Point{place.LonDeg, place.LatDeg}
		if !l.reach(port) || !sea.OnLand(point) || sea.ShoreNM(point) < upriverNM {
			continue
		}
		for other, given := range l.given[port*count : (port+1)*count] {
			// Where there is a canal to choose, a given distance may be that of the way round.
			if given != nil && l.reach(other) && len(withoutKiel(l.between(port, other))) == 1 {
				l.gateways[port] = append(l.gateways[port], other)
			}
		}
	}
}

// gapList counts pairs of ports without a distance, of which there may be millions, and names
// the first few.
type gapList struct {
	count int
	first []string
}

func (g *gapList) add(c *model.Case, from, to int) {
	g.count++
	if len(g.first) < mostListed {
		g.first = append(g.first, pairName(c, from, to))
	}
}

func (g gapList) cause() string {
	return "the distance is missing for " + wording.ListOf(g.first, g.count)
}

func (r *caseReader) warnOfFilled(file string, pairs gapList, fix string) {
	if file != "" {
		r.log.Add(table.Problem{File: file, Column: "nm", Warning: true, Cause: pairs.cause(), Fix: fix})
	}
}

// logGaps reports each port that the lanes do not reach and that still lacks a distance.
func (r *caseReader) logGaps(file string, atSea *caseLanes) {
	for from, port := range r.c.Ports {
		var gaps gapList
		for to := range r.c.Ports {
			isGap := to != from && r.c.WaysBetween(from, to) == nil
			// A gap between two ports without coordinates is told of once.
			if isGap && !atSea.reach(from) && (port.HasPosition || to > from || r.c.Ports[to].HasPosition) {
				gaps.add(r.c, min(from, to), max(from, to))
			}
		}
		switch {
		case gaps.count == 0:
		case port.HasPosition:
			fix := "give its distance to a port that they reach"
			if port.PositionSource != model.Assumed {
				fix = "check the signs, and that latitude and longitude are not swapped, or " + fix
			}
			r.portProblem(from, fmt.Sprintf("%s lies %.0f nm from the sea lanes and their rivers", port.Name, atSea.router.InlandNM(from)), fix)
		case file == "" && r.portTable != nil:
			r.portProblem(from, port.Name+" has no coordinates, so its distances are missing", "give coordinates, or a table of distances")
		default:
			r.log.Add(table.Problem{File: file, Column: "nm", Cause: gaps.cause(), Fix: "add the row, or give both ports coordinates"})
		}
	}
}
