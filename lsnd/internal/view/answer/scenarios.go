package answer

import (
	"cmp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
)

// Scenario is a scenario in words.
type Scenario struct {
	// Name is its own, unless that only lists its levers.
	Name string `json:"name"`
	// Settings are its levers, as in "Suez closed, Demand × 0.6".
	Settings string `json:"settings"`
}

// Scenarios words each scenario of a study.
func Scenarios(s *facts.Study) []Scenario {
	levers := leversOf(s)
	scenarios := make([]Scenario, len(s.Scenarios))
	for i, scenario := range s.Scenarios {
		set := where(levers, func(l readable.Column) bool { return l.Cells[i] != "" })
		settings := strings.Join(lists.Map(set, func(l readable.Column) string { return l.Setting(l.Cells[i]) }), ", ")
		scenarios[i] = Scenario{Name: cmp.Or(scenario.Name, settings), Settings: settings}
		if slices.ContainsFunc(set, func(l readable.Column) bool { return strings.HasPrefix(scenario.Name, l.Name+"=") }) {
			scenarios[i].Name = settings
		}
	}
	return scenarios
}

// leversOf has a column for each lever, with a cell for each scenario.
func leversOf(s *facts.Study) []readable.Column {
	names := s.LeverNames()
	return where(readable.OnScreen(s.LeversTable()), func(c readable.Column) bool { return slices.Contains(names, c.Name) })
}
