package paper

import (
	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

//go:generate go run ./gen ../../../../datasets/geo/paper_lanes.csv

// BarredCanals are left out of the case: in 2010 Panama's locks took no ship over about 5,000 TEU,
// and the paper knows no Kiel Canal.
const BarredCanals = passage.Panama | passage.Kiel

// LaneWays are the ways between the paper's ports by the sea lanes alone, indexed as Case.Ways
// is. They are stored, so that a program on the paper's case starts without loading the lanes.
func LaneWays() [][]model.Way {
	c := &model.Case{Ports: Ports()}
	at, count := portIndex(c), len(c.Ports)
	all := make([][]model.Way, count*count)
	for _, row := range embedded.Rows("geo/paper_lanes.csv") {
		var ways []model.Way
		if row[2] != "" {
			ways = append(ways, model.Way{NM: embedded.Number(row[2]), Canals: passage.Suez, Source: model.Assumed})
		}
		ways = append(ways, model.Way{NM: embedded.Number(row[3]), Source: model.Assumed})
		from, to := at[row[0]], at[row[1]]
		all[from*count+to], all[to*count+from] = ways, ways
	}
	return all
}
