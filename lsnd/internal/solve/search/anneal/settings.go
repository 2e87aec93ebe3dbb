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
	// KeepRoutes keeps the calls and ship sizes of Start, and chooses the rest.
	KeepRoutes bool
	Rules      world.Rules
	// MaxRoundTripNM limits new services; 0 is the default of the case's rules.
	MaxRoundTripNM float64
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

// Brief is the part of the settings that each world keeps to.
func (s *Settings) Brief() world.Brief {
	return world.Brief{KeepRoutes: s.KeepRoutes, Rules: s.Rules, MaxRoundTripNM: s.MaxRoundTripNM}
}
