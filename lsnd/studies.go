package lsnd

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/facts"

	"gonum.org/v1/gonum/stat/distuv"
)

// Sweep studies a network at every combination of the axes' values, the last axis
// changing fastest. Cargo is routed again only where a lever can change it, so a
// thousand oil prices and speeds take a fraction of a second. Where time counts, each
// KeepRoutes row is a retiming, and takes longer.
//
// Like every study, it uses all cores, and returns the rows so far if the context
// ends. A scenario that fails is a row with its reason; a lever that applies in no
// scenario is an error.
func Sweep(ctx context.Context, c Case, n Network, settings StudySettings, axes ...Axis) (*Study, error) {
	scenarios, err := grid(axes)
	if err != nil {
		return nil, err
	}
	return runStudy(ctx, facts.Sweep, c, []Network{n}, scenarios, settings)
}

func checkAxes(axes []Axis) error {
	if len(axes) == 0 {
		return errors.New("the study needs a lever to vary")
	}
	for i, axis := range axes {
		if err := axis.check(); err != nil {
			return err
		} else if slices.ContainsFunc(axes[:i], func(other Axis) bool { return lever.Usual(other[0].name) == lever.Usual(axis[0].name) }) {
			return fmt.Errorf("lever %s is varied twice", axis[0].name)
		}
	}
	return nil
}

func grid(axes []Axis) ([]Scenario, error) {
	if err := checkAxes(axes); err != nil {
		return nil, err
	}
	scenarios := []Scenario{{}}
	for _, axis := range axes {
		if len(scenarios)*len(axis) > maxRows {
			return nil, fmt.Errorf("the grid is over the limit of %d scenarios; take larger steps", maxRows)
		}
		var longer []Scenario
		for _, scenario := range scenarios {
			for _, l := range axis {
				longer = append(longer, Scenario{Levers: append(slices.Clip(scenario.Levers), l)})
			}
		}
		scenarios = longer
	}
	return scenarios, nil
}

// WhatIf studies a network in any scenarios. One without levers is the case itself.
func WhatIf(ctx context.Context, c Case, n Network, settings StudySettings, scenarios ...Scenario) (*Study, error) {
	return runStudy(ctx, facts.WhatIf, c, []Network{n}, scenarios, settings)
}

// Tornado moves one lever at a time to a low and a high value, which are an axis's
// two. The study's Table ranks the levers by how far they swing the profit.
func Tornado(ctx context.Context, c Case, n Network, settings StudySettings, ranges ...Axis) (*Study, error) {
	if err := checkAxes(ranges); err != nil {
		return nil, err
	}
	scenarios := []Scenario{{}}
	for _, axis := range ranges {
		if len(axis) != 2 {
			return nil, fmt.Errorf("a tornado needs two values of %s, not %d", axis[0].name, len(axis))
		}
		scenarios = append(scenarios, Scenario{Levers: axis[:1:1]}, Scenario{Levers: axis[1:]})
	}
	return runStudy(ctx, facts.Tornado, c, []Network{n}, scenarios, settings)
}

// Uncertain is a lever whose value is drawn from a distribution of gonum's distuv,
// as in Uncertain{OilPrice, distuv.Normal{Mu: 500, Sigma: 80}}. The distribution's
// own Src is not used.
type Uncertain struct {
	Lever        func(float64) Lever
	Distribution distuv.Quantiler
}

// MonteCarlo studies a network in so many independent draws of the levers, from
// the seed that its Record has. The study's Table sums up the distribution of profit.
func MonteCarlo(ctx context.Context, c Case, n Network, settings StudySettings, draws int, levers ...Uncertain) (*Study, error) {
	if err := checkDraws(draws, levers); err != nil {
		return nil, err
	}
	scenariosOf := func(seed uint64) []Scenario { return drawScenarios(rand.New(rand.NewPCG(seed, 0)), draws, levers) }
	return runDrawnStudy(ctx, facts.MonteCarlo, c, []Network{n}, scenariosOf, settings)
}

func checkDraws(draws int, levers []Uncertain) error {
	isIncomplete := func(u Uncertain) bool { return u.Lever == nil || u.Distribution == nil }
	switch {
	case draws < 1 || draws > maxRows:
		return fmt.Errorf("%d draws are not from 1 up to the limit of %d", draws, maxRows)
	case len(levers) == 0 || slices.ContainsFunc(levers, isIncomplete):
		return errors.New("the study needs levers, each with a distribution")
	}
	return nil
}

func drawScenarios(rng *rand.Rand, draws int, levers []Uncertain) []Scenario {
	scenarios := make([]Scenario, draws)
	for i := range scenarios {
		for _, u := range levers {
			scenarios[i].Levers = append(scenarios[i].Levers, u.Lever(u.Distribution.Quantile(rng.Float64())))
		}
	}
	return scenarios
}

// Regret studies several networks in the same scenarios. The study's Table has what
// each network earns less than the best of them, in each scenario and at worst.
func Regret(ctx context.Context, c Case, networks []Network, settings StudySettings, scenarios ...Scenario) (*Study, error) {
	return runStudy(ctx, facts.Regret, c, networks, scenarios, settings)
}
