package lsnd

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/facts"
)

// Row names a row of a study. A field may be left empty where the study has only one
// choice for it.
type Row struct {
	// Scenario is a scenario's name, or its levers in any order, as in "oil=900, suez=closed".
	Scenario string
	Network  string
	Response Response
	// Seed is for a study with several.
	Seed uint64
}

// ResultAt is Result for a row that is given by name.
func (s *Study) ResultAt(row Row) (*Result, error) {
	own := s
	if seeds := s.file.Settings.Seeds; len(seeds) > 0 {
		at := slices.Index(seeds, row.Seed)
		if at < 0 && (row.Seed != 0 || len(seeds) > 1) {
			return nil, fmt.Errorf("give the row one of the study's seeds, which are %v", seeds)
		}
		own = s.BySeed()[max(0, at)]
	} else if row.Seed != 0 && row.Seed != s.file.Settings.Seed {
		return nil, fmt.Errorf("the study has only the seed %d", s.file.Settings.Seed)
	}
	index, err := own.indexOf(row)
	if err != nil {
		return nil, err
	}
	return own.Result(index)
}

// indexOf counts among the rows of one seed.
func (s *Study) indexOf(row Row) (int, error) {
	f := s.facts()
	scenarios := lists.Map(f.Scenarios, func(scenario *facts.Scenario) string { return scenario.Name })
	scenario, err := choose("scenario", s.nameOfScenario(row.Scenario), scenarios)
	if err != nil {
		return 0, err
	}
	network, err := choose("network", row.Network, f.Networks)
	if err != nil {
		return 0, err
	}
	response, err := choose("response", string(row.Response), f.Responses)
	if err != nil {
		return 0, err
	}
	return (scenario*len(f.Networks)+network)*len(f.Responses) + response, nil
}

// nameOfScenario turns a list of levers into the name of the scenario that has them. Any
// other text stays as it is.
func (s *Study) nameOfScenario(text string) string {
	if slices.ContainsFunc(s.file.Scenarios, func(scenario Scenario) bool { return scenario.Name == text }) {
		return text
	}
	var wanted []Lever
	for part := range strings.SplitSeq(text, ",") {
		l, err := ParseLever(part)
		if err != nil {
			return text
		}
		wanted = append(wanted, l)
	}
	for _, scenario := range s.file.Scenarios {
		if slices.Equal(sortedTexts(scenario.Levers), sortedTexts(wanted)) {
			return scenario.Name
		}
	}
	return text
}

func sortedTexts(levers []Lever) []string {
	return slices.Sorted(slices.Values(lists.Map(levers, Lever.String)))
}

// choose finds a name among the study's choices of one sort.
func choose(sort, name string, choices []string) (int, error) {
	const mostListed = 12
	list := wording.List(lists.Map(choices, wording.Quote), mostListed)
	at := slices.Index(choices, name)
	switch {
	case name == "" && len(choices) == 1:
		return 0, nil
	case name == "":
		return 0, fmt.Errorf("name the row's %s; the study has %s", sort, list)
	case at < 0:
		return 0, fmt.Errorf("the study has no %s %s; it has %s", sort, wording.Quote(name), list)
	case slices.Contains(choices[at+1:], name):
		return 0, fmt.Errorf("the study has more than one %s %s; open the row by its number", sort, wording.Quote(name))
	}
	return at, nil
}
