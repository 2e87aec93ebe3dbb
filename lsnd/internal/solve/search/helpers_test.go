package search

import (
	"cmp"
	"context"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

func tryDesign(c *model.Case, settings Settings) (services []model.Service, last Progress, err error) {
	settings.Evaluations = cmp.Or(settings.Evaluations, 1500)
	settings.Workers = max(settings.Workers, 1)
	settings.Report = func(p Progress) { last = p }
	services, err = Run(context.Background(), c, settings)
	return services, last, err
}

// designed runs a search, and prices its network from nothing.
func designed(t *testing.T, c *model.Case, settings Settings) (*evaluate.Outcome, Progress) {
	t.Helper()
	services, last, err := tryDesign(c, settings)
	if err != nil {
		t.Fatal(err)
	}
	return priced(t, c, services), last
}
