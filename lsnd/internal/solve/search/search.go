package search

import (
	"context"
	"time"

	"linerlab/lsnd/internal/model"
)

// Settings say how long to search, and from where. Set Time or Evaluations.
type Settings struct {
	Seed        uint64
	Time        time.Duration
	Evaluations int
	Workers     int
	Start       []model.Service
	Frozen      []string
	// KeepRoutes keeps the calls and ship sizes of Start, and chooses the rest.
	KeepRoutes bool
	Rules      Rules
	// MaxRoundTripNM limits new services; 0 is the default of the case's rules.
	MaxRoundTripNM float64
	// Report is called between epochs, on Run's goroutine.
	Report func(Progress)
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

// DefaultEvaluations is a budget of about ten seconds for a case of some sixty ports. It
// falls as evaluations get dearer.
func DefaultEvaluations(c *model.Case) int {
	evaluations := min(max(480_000_000/(1+len(c.Demands)), 20_000), 240_000)
	if c.TimeCounts() {
		return evaluations / 3
	}
	return evaluations
}

// DefaultRetimingEvaluations is the budget for keeping the routes of some services.
func DefaultRetimingEvaluations(services int) int { return 100 * max(services, 4) }

// Run returns the best network that it finds within the fleet and the rules, also when
// the context ends first.
func Run(ctx context.Context, c *model.Case, settings Settings) (services []model.Service, err error) {
	started := time.Now()
	if settings.KeepRoutes {
		c, err = withRoomFor(c, settings.Start, settings.Frozen)
		if err != nil {
			return nil, err
		}
	}
	r := &run{Settings: settings, started: started}
	r.outlook = newOutlook([]Scenario{{Case: c, Weight: 1}}, Mean, settings)
	own := r.requestIn(r.at(place{}))
	given := own.givenNetwork()
	routes, err := own.startRoutes(given)
	if err != nil {
		return nil, err
	}
	start, err := newState(r.groups[0], [][]*route{routes})
	if err != nil {
		return nil, err
	}
	best, profitUSD, err := r.improve(ctx, []*state{start})
	if err != nil {
		return nil, err
	}
	if given != nil && given.Score().Weighed() > profitUSD+1e-8*given.RevenueUSD {
		return given.Services, nil
	}
	services = own.services(best[0][0])
	if settings.KeepRoutes {
		return own.inGivenOrder(services), nil
	}
	return own.named(services), nil
}
