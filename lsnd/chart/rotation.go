package chart

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/view/frame"
)

// rotation is a service as a map shows it.
type rotation struct {
	name                   string
	capacity, ships, knots float64
	livery                 livery
	calls                  []string
	// legs has the track that leaves each call.
	legs []orb.LineString
}

// rotationsOf lists the services named, or all, the largest ships first. A service's
// livery is that of its place in the whole network, so it is the same on every map.
func (a *atlas) rotationsOf(result *lsnd.Result, names []string) ([]rotation, error) {
	services := frame.Read(result.Services())
	capacities := services.Numbers("capacity_" + result.Case().Unit())
	ships, knots := services.Numbers("ships"), services.Numbers("speed_knots")
	var all []rotation
	for i, name := range services.Texts("service") {
		all = append(all, rotation{name: name, capacity: capacities[i], ships: ships[i], knots: knots[i]})
	}
	for _, name := range names {
		if !slices.Contains(services.Texts("service"), name) {
			return nil, fmt.Errorf("the network has no service %q", name)
		}
	}
	slices.SortStableFunc(all, func(p, q rotation) int { return cmp.Compare(q.capacity, p.capacity) })

	legs := frame.Read(result.Legs())
	owners, from, to, canals := legs.Texts("service"), legs.Texts("from"), legs.Texts("to"), legs.Texts("canals")
	var shown []rotation
	for rank, r := range all {
		if len(names) > 0 && !slices.Contains(names, r.name) {
			continue
		}
		r.livery = liveryOf(rank)
		for i, owner := range owners {
			if owner == r.name {
				passed, _ := casefile.ParseCanals(canals[i]) // the result wrote it
				r.calls = append(r.calls, from[i])
				r.legs = append(r.legs, a.leg(a.index[from[i]], a.index[to[i]], passage.All&^passed))
			}
		}
		shown = append(shown, r)
	}
	return shown, nil
}

// leg is a track in the direction sailed. Where the case gives a distance that the lanes
// have no way for, it is the great circle.
func (a *atlas) leg(from, to int, avoid passage.Set) orb.LineString {
	if !a.ports[from].HasPosition || !a.ports[to].HasPosition {
		return nil // marking the port reports it
	}
	track := a.way(from, to, avoid).Clone()
	if len(track) == 0 {
		return sea.Arc(a.position(from), a.position(to))
	}
	if from > to {
		track.Reverse()
	}
	return track
}

func (a *atlas) addRotation(r rotation) {
	a.rotations = append(a.rotations, r)
	for _, port := range r.calls {
		a.mark(port, calledPort, 1)
	}
}
