package sea_test

import (
	"math/rand/v2"

	"github.com/paulmach/orb"

	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/geo/sea"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

func at(lat, lon float64) model.Port { return model.Port{HasPosition: true, LatDeg: lat, LonDeg: lon} }

func pointOf(port model.Port) orb.Point { return orb.Point{port.LonDeg, port.LatDeg} }

func portOf(listed *portlist.Port) model.Port {
	port := at(listed.LatDeg, listed.LonDeg)
	port.Name = listed.Name + ", " + listed.Country
	return port
}

func waysBetween(from, to model.Port) []model.Way {
	return lanes.Ways(lanes.NewRouter([]model.Port{from, to}), 0)[1]
}

// sample draws from all the ports of the World Port Index that the lanes reach, be they on
// a coast, a river or a lake, or offshore.
func sample(seed uint64, count int) (ports []model.Port) {
	all := portlist.IndexPorts()
	for _, i := range rand.New(rand.NewPCG(seed, 0)).Perm(len(all)) {
		port := portOf(all[i])
		if len(ports) < count && sea.InlandNM(pointOf(port)) <= sea.MaxInlandNM {
			ports = append(ports, port)
		}
	}
	return ports
}

func lengthNM(track orb.LineString) (nm float64) {
	for i := 1; i < len(track); i++ {
		nm += sea.DistanceNM(track[i-1], track[i])
	}
	return nm
}
