package moves

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/testkit/coast"
)

func TestATwinTakesOverCallsAndLosesNone(t *testing.T) {
	c := coast.Random(7, model.PaperRules, coast.Clocks["off"])
	ports := []int{0, 1, 2, 3, 7, 6, 5, 4}
	k, twins := moverOn(t, c, ports), 0
	for range 100 {
		k.Changes = k.Changes[:0]
		if !k.twinService() || k.Changes[0].Now == nil {
			continue
		}
		twins++
		own, twin := k.Changes[0].Now.Ports, k.Changes[1].Now.Ports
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
