package casefile

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// This file puts together a pair's distance, its detours and the ways of the sea lanes.

// listedWays are the ways of a table, indexed as Case.Ways is. They are nil without a table.
type listedWays struct {
	ways        [][]model.Way
	file        string
	namesCanals bool
}

func (l listedWays) of(pair int) []model.Way {
	if l.ways == nil {
		return nil
	}
	return l.ways[pair]
}

// withDetours takes a pair's tables as they are. A detour that repeats its direction's only
// way says that there is no other.
func withDetours(ways, detours []model.Way) []model.Way {
	for _, detour := range detours {
		if !slices.Equal(ways, []model.Way{detour}) {
			ways = model.WithWay(ways, detour)
		}
	}
	return ways
}

// withoutKiel is for a given distance, which holds for ships of any size.
func withoutKiel(lanes []model.Way) []model.Way {
	return slices.DeleteFunc(slices.Clone(lanes), func(way model.Way) bool { return way.Canals&passage.Kiel != 0 })
}

// nearestWay is the index of the way whose length is nearest to some miles.
func nearestWay(ways []model.Way, nm float64) (nearest int) {
	for i, way := range ways {
		if math.Abs(way.NM-nm) < math.Abs(ways[nearest].NM-nm) {
			nearest = i
		}
	}
	return nearest
}

// withLaneCanals takes a user's distance to be the way by sea of the nearest
// length, and adds the longer ones.
func withLaneCanals(given model.Way, lanes []model.Way) []model.Way {
	nearest := nearestWay(lanes, given.NM)
	given.Canals = lanes[nearest].Canals
	ways := []model.Way{given}
	for _, way := range lanes[nearest+1:] {
		way.NM += given.NM - lanes[nearest].NM
		ways = append(ways, way)
	}
	return ways
}

// replaceByDetours puts a user's detours in the place of the lanes' ways through the same canals.
// If their table names no canals, the longest is the way round them all, and any other is the lanes'
// way of the nearest length.
func replaceByDetours(given, fromLanes, detours []model.Way, namesCanals bool) []model.Way {
	ways, left := slices.Clone(given), slices.Clone(fromLanes)
	for i, detour := range slices.Backward(detours) {
		if rivals := withoutKiel(left); !namesCanals && i < len(detours)-1 && len(rivals) > 0 {
			detour.Canals = rivals[nearestWay(rivals, detour.NM)].Canals
		}
		left = slices.DeleteFunc(left, func(way model.Way) bool { return way.Canals == detour.Canals })
		ways = withDetours(ways, []model.Way{detour})
	}
	for _, way := range left {
		ways = model.WithWay(ways, way)
	}
	return ways
}
