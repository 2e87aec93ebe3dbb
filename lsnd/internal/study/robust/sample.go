package robust

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
)

// This file picks a few scenarios to stand for many. A search keeps a routing of the cargo for each
// scenario, so neither its memory nor its time would do for hundreds.

// mostSearched is the most scenarios that a search starts with.
const mostSearched = 20

// sample is the scenarios that are searched.
type sample struct {
	scenarios []study.Scenario
	// apart measures how badly each scenario would stand for each other.
	apart [][]float64
	// all numbers the scenarios.
	all []int
	// picked are in rising order, and nearest has for each scenario the one that stands for it.
	picked, nearest []int
}

func newSample(c *model.Case, scenarios []study.Scenario, objective string, most int) *sample {
	s := &sample{scenarios: scenarios}
	for i := range scenarios {
		s.all = append(s.all, i)
	}
	if len(scenarios) <= most {
		s.picked, s.nearest = s.all, s.all
		return s
	}
	s.apart = distances(c, scenarios)
	for i := 0; i < len(s.apart) && objective != Mean; i++ {
		// The fourth power favours the extremes, where the worst is most often found.
		floats.Mul(s.apart[i], s.apart[i])
		floats.Mul(s.apart[i], s.apart[i])
	}
	s.add(s.all, most)
	return s
}

// add picks up to so many of some candidates. Each is the one that brings them all closest to
// a picked one, which is known as forward selection.
func (s *sample) add(candidates []int, count int) {
	gap := slices.Repeat([]float64{math.Inf(1)}, len(s.scenarios))
	s.nearest = make([]int, len(s.scenarios))
	cover := func(pick int) {
		for i, distance := range s.apart[pick] {
			if distance < gap[i] || i == pick {
				gap[i], s.nearest[i] = distance, pick
			}
		}
	}
	for _, pick := range s.picked {
		cover(pick)
	}
	for range count {
		best, least := -1, math.Inf(1)
		for _, pick := range candidates {
			sum := 0.0
			for _, i := range candidates {
				sum += s.scenarios[i].Weight * min(gap[i], s.apart[pick][i])
			}
			if gap[pick] > 0 && sum < least {
				best, least = pick, sum
			}
		}
		if best < 0 {
			break // the rest repeat those that are picked
		}
		s.picked = append(s.picked, best)
		cover(best)
	}
	slices.Sort(s.picked)
}

// weight is that of all the scenarios that a picked one stands for.
func (s *sample) weight(pick int) (weight float64) {
	for i, nearest := range s.nearest {
		if nearest == pick {
			weight += s.scenarios[i].Weight
		}
	}
	return weight
}

// distances sums over the levers. Two numbers are apart by their share of the lever's range, and
// any other two values by 1.
func distances(c *model.Case, scenarios []study.Scenario) [][]float64 {
	apart := lists.Map(scenarios, func(study.Scenario) []float64 { return make([]float64, len(scenarios)) })
	values := map[string][]string{} // by lever, and then by scenario
	for i, scenario := range scenarios {
		for _, l := range scenario.Levers {
			if values[l.Name] == nil {
				values[l.Name] = make([]string, len(scenarios))
			}
			values[l.Name][i] = strings.TrimSpace(values[l.Name][i] + " " + l.Value)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		texts := values[name]
		numbers := lists.Map(texts, func(text string) float64 { return numberOf(c, name, text) })
		known := slices.DeleteFunc(slices.Clone(numbers), math.IsNaN)
		span := 1.0
		if len(known) > 0 && slices.Max(known) > slices.Min(known) {
			span = slices.Max(known) - slices.Min(known)
		}
		for i := range apart {
			for j := range apart {
				switch share := math.Abs(numbers[i]-numbers[j]) / span; {
				case !math.IsNaN(share):
					apart[i][j] += share
				case texts[i] != texts[j]:
					apart[i][j]++
				}
			}
		}
	}
	return apart
}

// numberOf is NaN unless a lever has one number, or is not set and the case has one.
func numberOf(c *model.Case, name, text string) float64 {
	if text == "" {
		return lever.NumberWithout(c, name)
	}
	if number, err := strconv.ParseFloat(text, 64); err == nil && lever.IsNumeric(name) {
		return number
	}
	return math.NaN()
}
