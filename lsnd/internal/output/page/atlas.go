package page

import (
	"slices"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
	"linerlab/lsnd/internal/view/facts"
)

// atlas is AtlasData in script/types.d.ts: all that the map draws, for every view.
type atlas struct {
	Ports  []atlasPort `json:"ports"`
	Tracks []track     `json:"tracks"`
	Land   coastlines  `json:"land"`
}

type atlasPort struct {
	Name string `json:"name"`
	// About has another name and the country, where the case gives them.
	About []string `json:"about,omitempty"`
	// Position is nil if the case gives none.
	Position *orb.Point `json:"position"`
}

// way is a leg in either direction. From is the port with the lower index.
type way struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Canals string `json:"canals"`
	barred passage.Set
}

type track struct {
	way
	Line steps `json:"line"`
}

// addAtlas takes the ports from the case, and a track for each of the legs.
func (d *scriptData) addAtlas(c *model.Case, legs []facts.Leg) {
	ports := lists.Map(c.Ports, atlasPortOf)
	ways, router := waysOf(c, legs), lanes.NewRouter(c.Ports)
	tracks := onAllCores(ways, func(w way) track {
		line := router.Track(w.From, w.To, w.barred)
		if len(line) == 0 { // the lanes have no such way
			line = sea.Arc(*ports[w.From].Position, *ports[w.To].Position)
		}
		return track{way: w, Line: stepsOf(line)}
	})
	d.Atlas = addPack(d.Packs, atlas{Ports: ports, Tracks: tracks, Land: worldCoastlines()})
}

func atlasPortOf(p model.Port) atlasPort {
	saysNothing := func(text string) bool { return text == "" || text == p.Name }
	port := atlasPort{Name: p.Name, About: slices.Compact(slices.DeleteFunc([]string{p.Alias, p.Country}, saysNothing))}
	if p.HasPosition {
		port.Position = &orb.Point{p.LonDeg, p.LatDeg}
	}
	return port
}

// waysOf lists the ways that are sailed between ports with positions, each once.
func waysOf(c *model.Case, legs []facts.Leg) (ways []way) {
	isListed := map[way]bool{}
	for _, leg := range legs {
		w := way{From: min(leg.From, leg.To), To: max(leg.From, leg.To), Canals: leg.Way.Canals.String(), barred: lanes.Barring(c, leg.Way)}
		if !isListed[w] && c.Ports[w.From].HasPosition && c.Ports[w.To].HasPosition {
			isListed[w] = true
			ways = append(ways, w)
		}
	}
	return ways
}
