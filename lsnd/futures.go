package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model/lever"
)

// maxFutures limits the scenarios of one design, in each of which its networks are priced.
const maxFutures = 1000

// Futures are the scenarios that DesignRobust provides for. Grid, Weighted and Draws
// make them.
type Futures struct {
	scenarios []Scenario
	// draws and levers are set, in place of scenarios, by Draws.
	draws  int
	levers []Uncertain
	// test is set by TestedOn.
	test []Scenario
	err  error
}

// Grid is every combination of the axes' values, all equally likely.
func Grid(axes ...Axis) Futures {
	scenarios, err := grid(axes)
	return Futures{scenarios: scenarios, err: err}
}

// Weighted is some scenarios, each as likely as its Weight says.
func Weighted(scenarios ...Scenario) Futures { return Futures{scenarios: slices.Clone(scenarios)} }

// Draws is so many independent draws of the levers, from the design's seed. They are the
// draws that MonteCarlo makes from that seed.
func Draws(count int, levers ...Uncertain) Futures {
	return Futures{draws: count, levers: levers, err: checkDraws(count, levers)}
}

// TestedOn names the scenarios of the test, which the search does not see.
//
// Without it, Draws are tested on further draws. A Grid or Weighted scenarios are tested
// on draws between them: each picks two scenarios by weight, and moves every number of
// the first up to half way to that of the second.
func (f Futures) TestedOn(scenarios ...Scenario) Futures {
	f.test = slices.Clone(scenarios)
	return f
}

// Chance draws one lever with a probability, and otherwise another, as in
// Chance(0.3, SuezClosed(), SuezOpen()).
func Chance(probability float64, then, otherwise Lever) Uncertain {
	pick := func(happens float64) Lever {
		switch {
		case !(probability >= 0 && probability <= 1):
			return Lever{name: then.name, value: fmt.Sprintf("a chance of %g, which is not from 0 to 1,", probability)}
		case happens < probability:
			return then
		}
		return otherwise
	}
	return Uncertain{Lever: pick, Distribution: distuv.UnitUniform}
}

// scenariosFor returns the scenarios to design for, and others to test on.
func (f Futures) scenariosFor(c Case, settings RobustSettings) (searched, test []Scenario, err error) {
	seed, testDraws := settings.Design.Seed, cmp.Or(settings.TestDraws, 100)
	if f.err != nil {
		return nil, nil, f.err
	}
	searched = f.scenarios
	if f.levers != nil {
		searched = drawScenarios(rand.New(rand.NewPCG(seed, 0)), f.draws, f.levers)
	}
	if len(searched) == 0 || len(searched) > maxFutures {
		return nil, nil, fmt.Errorf("a design for %d scenarios is not from 1 up to the limit of %d", len(searched), maxFutures)
	}
	if err := errors.Join(checkWeights(searched), checkWeights(f.test)); err != nil {
		return nil, nil, err
	}
	for _, scenario := range searched {
		own := c.With(scenario.Levers...)
		if err := cmp.Or(own.Err(), scenario.checkEffects(StudySettings{})); err != nil {
			return nil, nil, fmt.Errorf("scenario %s: %w", scenario.label(), err)
		}
		if own.data.TimeCounts() {
			testDraws = cmp.Or(settings.TestDraws, 20)
		}
	}
	rng := rand.New(rand.NewPCG(seed, 1))
	switch {
	case testDraws < 0:
		return searched, nil, nil
	case f.test != nil:
		return searched, f.test, nil
	case f.levers != nil:
		test = drawScenarios(rng, testDraws, f.levers)
	default:
		test = drawBetween(c, rng, testDraws, searched)
	}
	// With few possible values, as for a canal alone, no draw may be new.
	isNew := func(draw Scenario) bool {
		return !slices.ContainsFunc(searched, func(s Scenario) bool { return slices.Equal(s.Levers, draw.Levers) })
	}
	if !slices.ContainsFunc(test, isNew) {
		test = nil
	}
	return searched, test, nil
}

func checkWeights(scenarios []Scenario) error {
	weighted := slices.ContainsFunc(scenarios, func(s Scenario) bool { return s.Weight != 0 })
	for _, s := range scenarios {
		if weighted && (!(s.Weight > 0) || math.IsInf(s.Weight, 1)) {
			return fmt.Errorf("scenario %s has a weight of %g; give every scenario a weight above 0, or none", s.label(), s.Weight)
		}
	}
	return nil
}

func drawBetween(c Case, rng *rand.Rand, count int, scenarios []Scenario) []Scenario {
	byWeight := distuv.NewCategorical(lists.Map(scenarios, Scenario.weight), rng)
	draws := make([]Scenario, count)
	for i := range draws {
		from, towards := scenarios[int(byWeight.Rand())], scenarios[int(byWeight.Rand())]
		// A draw that stayed where it was would test nothing new.
		for tries := 0; tries < 20 && slices.Equal(from.Levers, between(c, from, towards, 0.5)); tries++ {
			towards = scenarios[int(byWeight.Rand())]
		}
		draws[i].Levers = between(c, from, towards, rng.Float64()/2)
	}
	return draws
}

// between moves each number of one scenario a share of the way to that of another. A
// lever that a scenario does not set counts with the case's own value.
func between(c Case, from, towards Scenario, share float64) []Lever {
	levers := slices.Clone(from.Levers)
	var done []string
	for _, l := range slices.Concat(from.Levers, towards.Levers) {
		start, end := from.number(c, l.name), towards.number(c, l.name)
		if slices.Contains(done, l.name) || start == end || math.IsNaN(start+end) || !lever.IsContinuous(l.name) {
			continue
		}
		done = append(done, l.name)
		moved := numberLever(l.name, roundedTo(4, start+share*(end-start)))
		if at := slices.IndexFunc(levers, func(own Lever) bool { return own.name == l.name }); at >= 0 {
			levers[at] = moved
		} else {
			levers = append(levers, moved)
		}
	}
	return levers
}

// number is the value of a lever in a scenario. It is NaN unless that is one number.
func (scenario Scenario) number(c Case, name string) float64 {
	own := slices.DeleteFunc(slices.Clone(scenario.Levers), func(l Lever) bool { return l.name != name })
	switch len(own) {
	case 0:
		return lever.NumberWithout(c.data, name)
	case 1:
		return own[0].number()
	}
	return math.NaN()
}
