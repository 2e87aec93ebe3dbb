package page

import (
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/view/frame"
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
}

type track struct {
	way
	Line steps `json:"line"`
}

// addAtlas takes the ports from the case, and a track for each leg of the results.
func (d *scriptData) addAtlas(c lsnd.Case, results ...*lsnd.Result) (err error) {
	ports := portsOf(c)
	d.Atlas, err = addPack(d.Packs, atlas{
		Ports:  ports,
		Tracks: tracksOf(ports, waysOf(ports, results)),
		Land:   worldCoastlines(),
	})
	return err
}

func portsOf(c lsnd.Case) []atlasPort {
	given := frame.Read(c.Ports())
	latitudes, longitudes := given.Numbers("latitude"), given.Numbers("longitude")
	otherNames, countries := given.Texts("other_name"), given.Texts("country") // blank if absent
	ports := make([]atlasPort, given.Rows())
	for i, name := range given.Texts("port") {
		ports[i].Name = name
		for _, text := range []string{otherNames[i], countries[i]} {
			if text != "" && text != name && !slices.Contains(ports[i].About, text) {
				ports[i].About = append(ports[i].About, text)
			}
		}
		if !math.IsNaN(latitudes[i]) && !math.IsNaN(longitudes[i]) {
			ports[i].Position = &orb.Point{longitudes[i], latitudes[i]}
		}
	}
	return ports
}

// waysOf lists the ways that are sailed between ports with positions, each once.
func waysOf(ports []atlasPort, results []*lsnd.Result) (ways []way) {
	index := map[string]int{}
	for i, port := range ports {
		index[port.Name] = i
	}
	isListed := map[way]bool{}
	for _, result := range results {
		legs := frame.Read(result.Legs())
		from, to := legs.Texts("from"), legs.Texts("to")
		for i, canals := range legs.Texts("canals") {
			w := way{
				From:   min(index[from[i]], index[to[i]]),
				To:     max(index[from[i]], index[to[i]]),
				Canals: canals,
			}
			if !isListed[w] && ports[w.From].Position != nil && ports[w.To].Position != nil {
				isListed[w] = true
				ways = append(ways, w)
			}
		}
	}
	return ways
}

// tracksOf follows the sea lanes. Where they have no way, a track is the great circle.
func tracksOf(ports []atlasPort, ways []way) []track {
	// Joining a port to the lanes takes time, so the router has only those that are called at.
	called := make([]*orb.Point, len(ports))
	for _, w := range ways {
		called[w.From], called[w.To] = ports[w.From].Position, ports[w.To].Position
	}
	router := sync.OnceValue(func() *sea.Router { return sea.NewRouter(called) })
	tracks := make([]track, len(ways))
	onAllCores(len(ways), func(i int) {
		w := ways[i]
		passed, _ := casefile.ParseCanals(w.Canals) // a result wrote them
		line := router().Track(w.From, w.To, passage.All&^passed)
		if len(line) == 0 {
			line = sea.Arc(*ports[w.From].Position, *ports[w.To].Position)
		}
		tracks[i] = track{way: w, Line: stepsOf(line)}
	})
	return tracks
}
