package main

import (
	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/geo/sphere"
)

// mouthSpacingNM is how closely a channel is searched for the place where it meets open water.
const mouthSpacingNM = 4

// addChannels must come before the other waypoints are added.
func (b *builder) addChannels() {
	known := map[orb.Point]int{}
	waypointAt := func(place sphere.Place) int {
		point := rounded(place)
		if _, isKnown := known[point]; !isKnown {
			known[point] = b.add(sphere.At(point), sea.Reach)
		}
		return known[point]
	}
	for _, channel := range sea.Channels() {
		for _, arc := range channel.Arcs() {
			if passage.Named(channel.Kind) != 0 {
				from, to := waypointAt(arc.From), waypointAt(arc.To)
				b.waypoints[from].canal, b.waypoints[to].canal = channel.Kind, channel.Kind
				b.joinOnLine(from, to, channel.Kind)
				continue
			}
			places := b.splitAtObstacles(arc)
			for i := 1; i < len(places); i++ {
				b.joinOnLine(waypointAt(places[i-1]), waypointAt(places[i]), channel.Kind)
			}
		}
	}
	for i, w := range b.waypoints {
		if !sea.OnLand(w.Place.Point()) {
			b.waypoints[i].Kind = sea.Mouth
		}
	}
}

// splitAtObstacles gives an arc's ends, and the places on the water just before and after
// each obstacle that it passes through.
func (b *builder) splitAtObstacles(arc sphere.Arc) []sphere.Place {
	steps := arc.Split(mouthSpacingNM)
	places := []sphere.Place{arc.From}
	for i := 1; i < len(steps)-1; i++ {
		isBesideObstacle := !b.crossesNothing(steps[i-1], steps[i]) || !b.crossesNothing(steps[i], steps[i+1])
		if isBesideObstacle && !sea.OnLand(steps[i].Point()) {
			places = append(places, steps[i])
		}
	}
	return append(places, arc.To)
}
