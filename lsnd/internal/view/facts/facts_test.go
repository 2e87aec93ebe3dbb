package facts_test

import (
	"math"
	"slices"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
)

// The tables are tested through their frames, in package lsnd.

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestEveryLineOfTheModelIsACauseOfAGap(t *testing.T) {
	plain := facts.OfResult(must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk())))
	// The second result pays 1,000 USD more on the first line, 2,000 on the second, and so on.
	dearer, outcome := *plain, *plain.Outcome
	dearer.Outcome = &outcome
	for line := range model.Lines {
		outcome.Sailing.USD[line] += 1000 * float64(line+1)
	}
	causes := must(facts.Causes(plain, &dearer))
	for i, line := range model.Lines {
		at := slices.IndexFunc(causes, func(c facts.Cause) bool { return c.Name == line.Name })
		if want := -1000 * float64(i+1); at < 0 || math.Abs(causes[at].GapUSD(1)-want) > 1e-3 {
			t.Errorf("%s does not add %v USD to the gap: %v", line.Name, want, causes)
		}
	}
}

func TestAnOptionHasItsOwnRowOfEachScenario(t *testing.T) {
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}, Store: &lsnd.Store{}}
	scenarios := []lsnd.Scenario{{Name: "today"}, {Name: "dear oil", Levers: []lsnd.Lever{lsnd.OilPrice(900)}}}
	study := must(lsnd.Regret(t.Context(), lsnd.AsiaEurope(), []lsnd.Network{lsnd.Maersk(), lsnd.PaperBest()}, settings, scenarios...))
	describe := func(row facts.Row) string { return row.Scenario.Name + ", " + row.Network + ", " + row.Response }
	got := lists.Map(facts.OfStudy(study).Option(2), describe)
	if want := []string{"today, paper-best, as-before", "dear oil, paper-best, as-before"}; !slices.Equal(got, want) {
		t.Errorf("the rows are %q, want %q", got, want)
	}
}

func TestHeadlinesLeadWithTheCostWhereCargoMustBeCarried(t *testing.T) {
	for _, test := range []struct {
		levers []lsnd.Lever
		want   []string
	}{
		{nil, []string{"network", "profit_usd_per_year", "revenue_usd_per_year", "served"}},
		{[]lsnd.Lever{lsnd.MustCarryAll()}, []string{"network", "cost_usd_per_teu", "profit_usd_per_year", "revenue_usd_per_year"}},
		{[]lsnd.Lever{lsnd.MustCarryAll(), lsnd.Rates(0)}, []string{"network", "cost_usd_per_teu", "total_cost_usd_per_year", "served"}},
	} {
		headlines := facts.OfResult(must(lsnd.Evaluate(lsnd.AsiaEurope().With(test.levers...), lsnd.PaperBest()))).Headlines()
		for i, want := range test.want {
			if got := headlines.Columns[i].Name; got != want {
				t.Errorf("with %v, headline %d is %s, want %s", test.levers, i, got, want)
			}
		}
	}
}
