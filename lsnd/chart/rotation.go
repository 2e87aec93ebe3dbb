package chart

import (
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/view/facts"
)

// rotation is a service as a map shows it.
type rotation struct {
	facts.Service
	livery livery
	// tracks has one for each leg.
	tracks []orb.LineString
}

// rotationsOf lists the services named, or all, the largest ships first. A service's
// livery is that of its place in the whole network, so it is the same on every map.
func (a *atlas) rotationsOf(result *facts.Result, names []string) (shown []rotation, err error) {
	for _, name := range names {
		if _, err := result.Service(name); err != nil {
			return nil, err
		}
	}
	for rank, s := range result.LargestFirst() {
		if len(names) == 0 || slices.Contains(names, s.Name) {
			shown = append(shown, rotation{Service: s, livery: liveryOf(rank), tracks: lists.Map(s.Legs, a.trackOf)})
		}
	}
	return shown, nil
}

// way is the track between two ports, from the one with the lower index, so that both
// directions share it. It is nil if the lanes have none.
func (a *atlas) way(from, to int, avoid passage.Set) orb.LineString {
	return a.router.Track(min(from, to), max(from, to), avoid|a.closed)
}

// trackOf runs in the direction sailed. Where the case gives a distance that the lanes
// have no way for, it is the great circle.
func (a *atlas) trackOf(leg facts.Leg) orb.LineString {
	if !a.ports[leg.From].HasPosition || !a.ports[leg.To].HasPosition {
		return nil // marking the port reports it
	}
	track := a.way(leg.From, leg.To, passage.Canals&^leg.Way.Canals)
	if len(track) == 0 {
		return sea.Arc(a.position(leg.From), a.position(leg.To))
	}
	if leg.From > leg.To {
		track.Reverse()
	}
	return track
}

func (a *atlas) addRotation(r rotation) {
	a.rotations = append(a.rotations, r)
	for _, call := range r.Calls {
		a.mark(call.Port, calledPort, 1)
	}
}
