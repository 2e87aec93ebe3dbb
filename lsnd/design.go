package lsnd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/study/design"
	"linerlab/lsnd/internal/view/frame"
)

// Method is a way to design a network.
type Method string

// The methods. The empty Method is Search.
const (
	// Search is simulated annealing on single ports, under either set of cost rules.
	Search Method = "search"
	// Composite is the paper's method, from clustering to adding main calls. It is
	// run from several seeds, and the best network is kept. It designs without
	// time; where time counts, its network is then priced with it.
	Composite Method = "composite"
)

// DesignSettings say how to design. The zero value searches from nothing for a
// number of evaluations that suits the case: about ten seconds for the paper's.
type DesignSettings struct {
	Method Method `json:"method,omitempty"`
	Seed   uint64 `json:"seed"`
	// Seeds, in place of Seed, make a design with the whole budget for each, side by side on the cores.
	// The result is the best of them. Its BySeed has them all, and its MeanProfit their interval.
	Seeds []uint64 `json:"seeds,omitempty"`
	// Time or Evaluations is the budget. The same seed and evaluations give the
	// same network on any number of cores of one processor family; a time does not.
	Time        time.Duration `json:"time_ns,omitempty"`
	Evaluations int           `json:"evaluations,omitempty"`

	// Start is the network that the search starts from. If it is within the fleet,
	// the result is no worse; if not, its ships are first changed to fit. A service that
	// is changed keeps its name, and the result is set Against the start.
	Start Network `json:"start,omitzero"`
	// Frozen names the services of Start that must stay as they are.
	Frozen []string `json:"frozen,omitempty"`
	// MaxRoundTripNM limits the services that the search makes. By default there is
	// none if the fleet counts ships. If it counts services, as the paper's does, the
	// limit is 2.5 times the case's longest distance, and at least 25,000 nm.
	MaxRoundTripNM float64 `json:"max_round_trip_nm,omitempty"`

	// KeepRoutes retimes Start: every service keeps its calls and its ship size, and
	// the search chooses ship counts, canals, leg hours and start hours. If the calls
	// need more ships than the fleet has, the result is outside the fleet.
	KeepRoutes bool `json:"keep_routes,omitempty"`

	// MaxCalls and MaxShips limit every service. 0 takes the case's design_max_calls and
	// design_max_ships, and without those allows 60 calls and any ships.
	MaxCalls int `json:"max_calls,omitempty"`
	MaxShips int `json:"max_ships,omitempty"`
	// Shape says how often a service may call at one port.
	Shape Shape `json:"shape,omitempty"`
	// MustCall names ports that some service must call at, whether or not it pays.
	MustCall []string `json:"must_call,omitempty"`

	// Workers is the number of cores to use; 0 is all. It is capped at four for each core.
	Workers int `json:"-"`
	// Progress, if set, is called now and then, from one goroutine at a time.
	Progress func(Progress) `json:"-"`
	// Store keeps the result for the next call with the same inputs. See Store for
	// what nil means.
	Store *Store `json:"-"`
}

// Progress is where a design or a study stands.
type Progress struct {
	Stage   string
	Done    float64 // 0 to 1; the last call has 1, unless the context ended
	Elapsed time.Duration
	// Evaluations and BestProfit are 0 in a study.
	Evaluations int
	BestProfit  float64
}

// Design finds a profitable network within the case's fleet, and prices it exactly. Cargo
// that must be carried comes before profit, so with MustCarryAll it finds the least-cost network.
// If the context ends first, it returns the best so far with the status Cancelled,
// and no error.
func Design(ctx context.Context, c Case, settings DesignSettings) (*Result, error) {
	c = c.withHubsOf(settings.Start)
	if err := c.Err(); err != nil {
		return nil, err
	}
	settings, err := settings.completed(c, 1)
	if err != nil {
		return nil, err
	}
	return bestOverSeeds(ctx, settings, func(own DesignSettings) (*Result, error) { return designed(ctx, c, own, own.internal(c)) })
}

func designed(ctx context.Context, c Case, settings DesignSettings, internal design.Settings) (*Result, error) {
	run, outcome, err := design.Network(ctx, c.data, internal)
	if err != nil {
		return nil, err
	}
	result := &Result{c: c, name: string(settings.Method), outcome: outcome, design: run, settings: settings, sources: settings.Start.sources}
	if len(internal.Start) > 0 {
		result.before, _ = Evaluate(c, settings.Start) // a start that cannot sail has no figures to compare
	}
	return result, nil
}

// completed checks the settings, and fills in the defaults for a design in each of so many scenarios.
func (s DesignSettings) completed(c Case, scenarios int) (DesignSettings, error) {
	s.Method = cmp.Or(s.Method, Search)
	switch {
	case s.Method != Search && s.Method != Composite:
		return s, fmt.Errorf("unknown method %q; use search or composite", s.Method)
	case s.Time < 0 || s.Evaluations < 0 || s.Workers < 0 || !(s.MaxRoundTripNM >= 0):
		return s, errors.New("time, evaluations, workers and the longest round trip cannot be negative")
	case s.Time > 0 && s.Evaluations > 0:
		return s, errors.New("give a time or a number of evaluations, not both")
	case s.Evaluations > maxEvaluations:
		return s, fmt.Errorf("%d evaluations are over the limit of %d", s.Evaluations, maxEvaluations)
	case s.Method == Composite && (s.Start.Services != nil || s.Frozen != nil || s.MaxRoundTripNM > 0):
		return s, errors.New("the composite method takes no start, frozen services or longest round trip; use the search")
	case s.Method == Composite && (s.KeepRoutes || s.hasRules()):
		return s, errors.New("the composite method is the paper's, and cannot keep routes or follow rules on calls, ships and shape; use the search")
	case s.Method == Composite && c.serviceCostName() != "":
		return s, errServiceCost
	case s.KeepRoutes && len(s.Start.Services) == 0:
		return s, design.ErrNoRoutes
	case s.Method == Composite && c.data.Rules != model.PaperRules:
		return s, errCompositeRules
	}
	if err := checkSeeds(s.Seed, s.Seeds); err != nil {
		return s, err
	}
	if _, err := s.rules(c.data); err != nil {
		return s, err
	}
	if _, err := s.Start.resolve(c.data); err != nil {
		return s, fmt.Errorf("starting network: %w", err)
	}
	for _, name := range s.Frozen {
		if !slices.ContainsFunc(s.Start.Services, func(service Service) bool { return service.Name == name }) {
			return s, fmt.Errorf("cannot freeze %q: the starting network has no such service", name)
		}
	}
	if s.Time == 0 && s.Evaluations == 0 {
		s.Evaluations = s.internal(c).DefaultEvaluations(c.data, scenarios)
	}
	s.Workers = parallel.Workers(s.Workers)
	s.MaxRoundTripNM = min(s.MaxRoundTripNM, wording.MaxMagnitude)
	return s, nil
}

const maxEvaluations = 2_000_000_000

var errCompositeRules = errors.New("the composite method needs the paper's cost rules, with their feeders; use the search")

// internal puts settings that have been checked in the solvers' terms.
func (s DesignSettings) internal(c Case) design.Settings {
	start, _ := s.Start.resolve(c.data)
	rules, _ := s.rules(c.data)
	settings := design.Settings{Method: string(s.Method), Store: c.storeIn(s.Store), CaseLabel: c.describe()}
	settings.Settings = anneal.Settings{
		Seed:        s.Seed,
		Time:        s.Time,
		Evaluations: s.Evaluations,
		Workers:     s.Workers,
		Start:       start,
		Frozen:      s.Frozen,
		Brief:       world.Brief{KeepRoutes: s.KeepRoutes, Rules: rules, MaxRoundTripNM: s.MaxRoundTripNM, Given: start},
	}
	if s.Progress != nil {
		settings.Progress = func(p design.Progress) { s.Progress(Progress(p)) }
	}
	return settings
}

// History has the profit as a design went on: for the search at even steps, and for
// the composite method after each stage of its best run. There the first rows are
// the cluster case's profit, which takes no account of feeders, and no row takes
// account of time. An evaluated network has no rows. The search prices its networks exactly only
// now and then, so its profit moves in steps.
//
// Where cargo must be carried, a last column has what the best network leaves behind. The best
// profit falls while that shrinks, since carrying the cargo comes first.
func (r *Result) History() dataframe.DataFrame { return frame.From(r.facts().HistoryTable()) }
