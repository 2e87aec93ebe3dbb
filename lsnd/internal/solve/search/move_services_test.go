package search

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestATwinTakesOverCallsAndLosesNone(t *testing.T) {
	c := randomCase(7, model.PaperRules, clocks["off"])
	o := newOutlook([]Scenario{{Case: c, Weight: 1}}, Mean, Settings{})
	ports := []int{0, 1, 2, 3, 7, 6, 5, 4}
	chain := chainOn(t, o, 1, o.at(place{}).newRoute(0, ports))
	k, twins := chain.workers[0], 0
	k.lookAt(chain, chain.chooseLead())
	for range 100 {
		k.changes = k.changes[:0]
		if !k.twinService() || k.changes[0].now == nil {
			continue
		}
		twins++
		own, twin := k.changes[0].now.ports, k.changes[1].now.ports
		for _, port := range ports {
			if len(own) > 2 && len(twin) > 2 && !slices.Contains(own, port) && !slices.Contains(twin, port) {
				t.Errorf("neither %v nor %v calls at %d", own, twin, port)
			}
		}
	}
	if twins < 50 {
		t.Errorf("only %d of 100 drafts made a twin", twins)
	}
}
