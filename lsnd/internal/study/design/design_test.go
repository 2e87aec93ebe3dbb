package design

import (
	"context"
	"errors"
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/anneal"
	"linerlab/lsnd/internal/solve/search/world"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/testkit/coast"
)

func searching(evaluations int) Settings {
	return Settings{Method: Search, Settings: anneal.Settings{Seed: 1, Evaluations: evaluations, Workers: 1}}
}

func TestOnlyAFinishedRunIsStoredAndOnlyForItsOwnCase(t *testing.T) {
	c, settings, reports := coast.Random(7, model.LinerlibRules, coast.Clocks["off"]), searching(400), 0
	settings.Store, settings.Progress = store.Dir(t.TempDir()), func(Progress) { reports++ }
	searches := func(ctx context.Context, c *model.Case) bool {
		reports = 0
		run, outcome, err := Network(ctx, c, settings)
		if err != nil || run.Cancelled != (ctx.Err() != nil) || !outcome.WithinFleet {
			t.Fatal(run, err)
		}
		return reports > 0
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	searches(ended, c)
	if !searches(t.Context(), c) || searches(t.Context(), c) {
		t.Error("a cancelled run was stored, or a finished one was not")
	}
	c.Params.OilUSDPerTon++
	if !searches(t.Context(), c) {
		t.Error("another case got the stored run")
	}
}

func TestARetimingKeepsTheRoutesAndOnlyTheLimitOnShips(t *testing.T) {
	c, settings := coast.Random(7, model.LinerlibRules, coast.Clocks["limits"]), searching(1)
	settings.Rules = world.Rules{MaxCalls: 2, MaxShips: 2}
	start := []model.Service{coast.Service("loop", 500, 0, 2, 3, 1)}
	_, outcome, err := Network(t.Context(), c, settings.Retiming(start, nil))
	if err != nil {
		t.Fatal(err)
	}
	if got := model.PortsOf(outcome.Services[0].Calls); !slices.Equal(got, []int{0, 2, 3, 1}) || outcome.Sailing.Ships > 2 {
		t.Errorf("it calls at %v with %d ships", got, outcome.Sailing.Ships)
	}
	if _, _, err := Network(t.Context(), c, settings.Retiming(nil, nil)); !errors.Is(err, ErrNoRoutes) {
		t.Errorf("without routes, the error is %v", err)
	}
}
