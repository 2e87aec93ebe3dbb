package sea

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/geo/sphere"
)

// This fails if a channel or a barrier was changed without go generate, or if a channel
// does not lead to the ocean.
func TestTheLanesAreThoseOfTheChannelsAndBarriers(t *testing.T) {
	c := world()
	for _, channel := range Channels() {
		for _, point := range channel.Points {
			place := sphere.At(point)
			if !slices.ContainsFunc(c.waypoints, func(w Waypoint) bool { return w.Place.IsWithin(place, 0.01) }) {
				t.Errorf("%s has no waypoint at %v", channel.Name, point)
			}
		}
	}
	isOnChannel := func(w Waypoint) bool { return w.Kind == Mouth || w.Kind == Reach }
	for i, lanes := range c.graph {
		for _, lane := range lanes {
			from, to := c.waypoints[i], c.waypoints[lane.To]
			isChannel := isOnChannel(from) && isOnChannel(to)
			if !isChannel && !c.obstacles.IsClear(sphere.Arc{From: from.Place, To: to.Place}, sphere.Clearance{}) {
				t.Errorf("the lane from %.3f to %.3f crosses an obstacle", from.Place.Point(), to.Place.Point())
			}
		}
	}
}
