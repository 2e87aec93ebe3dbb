package anneal

import (
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/world"
)

// Settings say how long to search, and from where. Set Time or Evaluations.
// Their JSON has all that the network depends on.
type Settings struct {
	Seed        uint64
	Time        time.Duration
	Evaluations int
	Workers     int `json:"-"`
	Start       []model.Service
	Frozen      []string
	// Lenders are other networks of the same ports, whose legs the search may borrow.
	Lenders [][]model.Service
	world.Brief
	// Cooled, from 0 to 1, is the share of the way from the first temperature to the last that is left out.
	Cooled float64
	// Report is called between epochs, on the search's own goroutine.
	Report func(Progress) `json:"-"`
}

// Progress is where a search stands. Over several scenarios, its money is the objective.
type Progress struct {
	Done                float64 // 0 to 1
	Evaluations         int
	BestUSD, CurrentUSD float64
	// BestShortfall is the must-carry cargo that the best network leaves behind. The money
	// has no penalty for it.
	BestShortfall float64
}
