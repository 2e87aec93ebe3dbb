package casefile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/model/portname"
)

// This file reads the canals and capes that carriers list between a rotation's calls. Each
// chooses the way of its leg.

// landmark is a canal, or else a cape with the waters that a way round it crosses.
type landmark struct {
	title  string
	canal  passage.Set
	waters orb.Bound
}

var (
	goodHope = landmark{title: "the Cape of Good Hope", waters: orb.Bound{Min: orb.Point{17, -60}, Max: orb.Point{23, -33}}}
	horn     = landmark{title: "Cape Horn", waters: orb.Bound{Min: orb.Point{-76, -60}, Max: orb.Point{-65, -52}}}
)

// landmarks goes by folded names. Suez, Panama and Kiel alone are ports.
var landmarks = func() map[string]landmark {
	known := map[string]landmark{}
	add := func(mark landmark, names ...string) {
		for _, name := range names {
			for _, form := range []string{name, "via " + name, "via the " + name, name + " transit", name + " passage"} {
				known[spelling.Fold(form)] = mark
			}
		}
	}
	add(goodHope, "Cape of Good Hope", "Good Hope", "COGH")
	add(horn, "Cape Horn", "Strait of Magellan", "Magellan Strait")
	for one, p := range passage.Canals.Each() {
		mark := landmark{title: "the " + p.FullTitle, canal: one}
		add(mark, p.FullTitle, p.Title)
		delete(known, spelling.Fold(p.Title))
	}
	return known
}()

// findLandmark gives way to a port of just that name.
func findLandmark(name string, ports *portname.PortIndex) (landmark, bool) {
	mark, isKnown := landmarks[spelling.Fold(name)]
	return mark, isKnown && !ports.HasOwn(name)
}

// takeLandmarks tells the calls of a rotation from its landmarks. It gives the places of the calls
// among the stops, and for each call the landmarks of the leg that leaves it.
func takeLandmarks(stops []string, ports *portname.PortIndex) (calls []int, byLeg [][]landmark) {
	var leading []landmark
	for i, stop := range stops {
		mark, isLandmark := findLandmark(stop, ports)
		switch {
		case !isLandmark:
			calls, byLeg = append(calls, i), append(byLeg, nil)
		case calls == nil:
			leading = append(leading, mark)
		default:
			byLeg[len(byLeg)-1] = append(byLeg[len(byLeg)-1], mark)
		}
	}
	if last := len(byLeg) - 1; last >= 0 {
		byLeg[last] = append(byLeg[last], leading...)
	}
	return calls, byLeg
}

// followLandmarks has each leg avoid what keeps it from its landmarks. Closures do not count here,
// so a leg whose canal is closed goes round as any other does.
func followLandmarks(c *model.Case, s *model.Service, byLeg [][]landmark) error {
	class, _ := c.ClassOf(s.Kind, s.Capacity)
	if class == nil || len(s.Calls) < 2 {
		return nil // pricing the service tells of these
	}
	for i, marks := range byLeg {
		if marks == nil {
			continue
		}
		leg := min(i, len(s.Calls)-1) // the last call may only have repeated the first
		call, to := &s.Calls[leg], s.Calls[(leg+1)%len(s.Calls)].Port
		avoid, found := avoidFor(c, class, *call, to, marks)
		if !found {
			titles := lists.Map(marks, func(mark landmark) string { return mark.title })
			return fmt.Errorf("no way from %s to %s passes %s for %s", c.Ports[call.Port].Name, c.Ports[to].Name, strings.Join(titles, " and "), class.Name)
		}
		call.Avoid = avoid
	}
	return nil
}

// avoidFor is the least that a leg must avoid to pass some landmarks.
func avoidFor(c *model.Case, class *model.Class, call model.Call, to int, marks []landmark) (avoid passage.Set, found bool) {
	router := lanes.NewRouter([]model.Port{c.Ports[call.Port], c.Ports[to]})
	for more := range passage.Canals + 1 {
		way := c.WayIfOpen(call.Port, to, class, call.Avoid|more)
		misses := func(mark landmark) bool { return !mark.isOn(way, router) }
		if way != nil && !slices.ContainsFunc(marks, misses) {
			return call.Avoid | more, true
		}
	}
	return 0, false
}

// isOn takes a router for the way's two ports. Where they have no positions, a way without a
// great canal is taken to round the cape.
func (mark landmark) isOn(way *model.Way, router *sea.Router) bool {
	if mark.canal != 0 {
		return way.Canals&mark.canal != 0
	}
	track := router.Track(0, 1, passage.Canals&^way.Canals)
	if track == nil {
		return way.Canals&(passage.Suez|passage.Panama) == 0
	}
	return slices.ContainsFunc(track, func(p orb.Point) bool { return mark.waters.Contains(orb.Point{sea.Near(p.Lon(), 0), p.Lat()}) })
}
