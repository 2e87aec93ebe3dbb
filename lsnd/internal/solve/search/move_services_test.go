package search

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestATwinTakesOverCallsAndLosesNone(t *testing.T) {
	c := randomCase(7, model.PaperRules, clocks["off"])
	ports := []int{0, 1, 2, 3, 7, 6, 5, 4}
	k, twins := moverOn(t, c, ports), 0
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
		t.Errorf("only %d of 100 proposals made a twin", twins)
	}
}
