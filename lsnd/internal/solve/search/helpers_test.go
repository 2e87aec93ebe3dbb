package search

import (
	"cmp"
	"context"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/testkit/coast"
)

func tryDesign(c *model.Case, settings anneal.Settings) (services []model.Service, last anneal.Progress, err error) {
	settings.Evaluations = cmp.Or(settings.Evaluations, 1500)
	settings.Workers = max(settings.Workers, 1)
	settings.Report = func(p anneal.Progress) { last = p }
	services, err = Run(context.Background(), c, settings)
	return services, last, err
}

// designed runs a search, and prices its network from nothing.
func designed(t *testing.T, c *model.Case, settings anneal.Settings) (*evaluate.Outcome, anneal.Progress) {
	t.Helper()
	services, last, err := tryDesign(c, settings)
	if err != nil {
		t.Fatal(err)
	}
	return coast.Priced(t, c, services), last
}
