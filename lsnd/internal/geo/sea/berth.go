package sea

import (
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sphere"
)

const (
	// afloatNM is how far off the shore a quay lies, so that it is clearly on the water.
	afloatNM = 0.05
	// channelBiasNM lets a channel win over a shore that is a little nearer, as the
	// coastline is coarser than any harbour.
	channelBiasNM = 1
	// roadsteadSlackNM is how much further than the nearest line a ship goes to reach one
	// over water.
	roadsteadSlackNM = 20
	// quaySightNM is how far a ship looks for a turn without going out to the roadstead.
	quaySightNM = 120
)

// berth is how a port joins the lanes.
type berth struct {
	point orb.Point
	place sphere.Place
	// quay is the nearest place on navigable water, and inlandNM its distance.
	quay     sphere.Place
	inlandNM float64
	// roadstead is where the way from the quay meets an offing line or a channel. In open
	// water it is the quay itself.
	roadstead   sphere.Place
	roadsteadNM float64
	// stretch is the part of a line that the roadstead is on, or -1.
	stretch int
	// isAfloat is false on a river that the coastline does not show.
	isAfloat bool
	// approaches lead from the quay to waypoints, and isByRoadstead says how.
	approaches    []Lane
	isByRoadstead []bool
	// approachZoneNM gives their miles in sulphur zones.
	approachZoneNM func() []float64
}

// berthAt finds a port's quay and roadstead, but not yet its approaches.
func (c *chart) berthAt(point orb.Point) *berth {
	b := &berth{point: point, place: sphere.At(point)}
	if !c.joinOverWater(b) {
		nearestLine := c.lines.Nearest(b.place)
		b.quay, b.roadstead, b.stretch = nearestLine.Place, nearestLine.Place, nearestLine.Arc
	}
	b.inlandNM = b.place.NM(b.quay)
	b.roadsteadNM = b.quay.NM(b.roadstead)
	b.isAfloat = !isOnLand(b.roadstead)
	return b
}

// joinOverWater goes to the nearest shore, and from there over water to a line. Going
// straight to the nearest line could cross an isthmus. It reports false for a port on a
// river, and for one on water that has no way out.
func (c *chart) joinOverWater(b *berth) bool {
	b.quay = b.place
	if isOnLand(b.place) {
		shore := coast().Nearest(b.place)
		for _, foot := range c.lines.Within(b.place, shore.NM+channelBiasNM) {
			if c.isChannel(foot.Arc) {
				b.quay, b.roadstead, b.stretch = foot.Place, foot.Place, foot.Arc
				return true
			}
		}
		b.quay = b.place.Moved(b.place.Heading(shore.Place), shore.NM+afloatNM)
		if isOnLand(b.quay) {
			return false
		}
	}
	nearestNM := c.lines.Nearest(b.quay).NM
	for _, foot := range c.lines.Within(b.quay, nearestNM+roadsteadSlackNM) {
		if !c.obstacles.IsClear(sphere.Arc{From: b.quay, To: foot.Place}, sphere.Clearance{}) {
			continue
		}
		b.roadstead, b.stretch = foot.Place, foot.Arc
		isInOpenWater := c.obstacles.Nearest(b.quay).NM > min(OffingNM, c.obstacles.Nearest(foot.Place).NM+OffingNM/2)
		if isInOpenWater {
			b.roadstead, b.stretch = b.quay, -1
		}
		return true
	}
	return false
}

// findApproaches leads along the roadstead's own line, and to every turn that is in sight.
func (c *chart) findApproaches(b *berth) {
	add := func(to int32, nm float64, isByRoadstead bool) {
		passed := straitsAlong(c.approachPlaces(b, to, isByRoadstead)...)
		b.approaches = append(b.approaches, Lane{To: to, Passages: passed, NM: nm})
		b.isByRoadstead = append(b.isByRoadstead, isByRoadstead)
	}
	b.approachZoneNM = sync.OnceValue(func() (zoneNM []float64) {
		for i, lane := range b.approaches {
			zoneNM = append(zoneNM, zoneNMAlong(c.approachPlaces(b, lane.To, b.isByRoadstead[i])...))
		}
		return zoneNM
	})
	if b.stretch >= 0 {
		for _, end := range c.ends[b.stretch] {
			add(end, b.roadsteadNM+b.roadstead.NM(c.waypoints[end].Place), true)
		}
	}
	if !b.isAfloat {
		return
	}
	lookout := c.lookout()
	for _, turn := range c.turns {
		w := &c.waypoints[turn]
		switch {
		case w.Place.IsWithin(b.quay, quaySightNM) && lookout.IsClear(sphere.Arc{From: b.quay, To: w.Place}):
			add(turn, b.quay.NM(w.Place), false)
		case w.IsTurnFrom(b.roadstead) && lookout.IsClear(sphere.Arc{From: b.roadstead, To: w.Place}):
			add(turn, b.roadsteadNM+b.roadstead.NM(w.Place), true)
		}
	}
}

func (c *chart) approachPlaces(b *berth, to int32, isByRoadstead bool) []sphere.Place {
	if isByRoadstead {
		return []sphere.Place{b.quay, b.roadstead, c.waypoints[to].Place}
	}
	return []sphere.Place{b.quay, c.waypoints[to].Place}
}

func (c *chart) lookout() *sphere.Lookout {
	return &sphere.Lookout{Index: c.obstacles, Room: LaneRoom}
}

// crossing is a way from one quay to another that needs no waypoint.
type crossing struct {
	nm float64
	// places are the two quays, with any roadsteads between them.
	places []sphere.Place
}

// crossingTo reports false if the two ports are not in sight of each other, or a closed strait parts them.
func (b *berth) crossingTo(other *berth, lookout *sphere.Lookout, closed passage.Set) (crossing, bool) {
	direct, isInSight := b.sight(other, lookout)
	if !isInSight || straitsAlong(direct.places...)&closed != 0 {
		return crossing{}, false
	}
	return direct, true
}

func (b *berth) sight(other *berth, lookout *sphere.Lookout) (crossing, bool) {
	areAfloat := b.isAfloat && other.isAfloat
	if areAfloat && b.quay.IsWithin(other.quay, quaySightNM) && lookout.IsClear(sphere.Arc{From: b.quay, To: other.quay}) {
		return crossing{nm: b.quay.NM(other.quay), places: []sphere.Place{b.quay, other.quay}}, true
	}
	shareLine := b.stretch >= 0 && b.stretch == other.stretch
	if shareLine || (areAfloat && lookout.IsClear(sphere.Arc{From: b.roadstead, To: other.roadstead})) {
		nm := b.roadsteadNM + b.roadstead.NM(other.roadstead) + other.roadsteadNM
		return crossing{nm: nm, places: []sphere.Place{b.quay, b.roadstead, other.roadstead, other.quay}}, true
	}
	return crossing{}, false
}

// inlandNMTo is what two ports add to the way between their quays. Neighbours on a creek
// that the lanes lack do not go down it and up again. Either term keeps the triangle
// inequality, and so does the lesser of the two.
func (b *berth) inlandNMTo(other *berth) float64 {
	return min(b.inlandNM+other.inlandNM, b.place.NM(other.place))
}
