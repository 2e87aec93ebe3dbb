package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

func changesOf(t *testing.T, c *model.Case, before, after []model.Service) []Change {
	t.Helper()
	return Changes(Network{c, priced(t, c, before...)}, Network{c, priced(t, c, after...)})
}

// pairs are as in "X>Y", with nothing for a service that is missing.
func pairs(changes []Change) string {
	var texts []string
	for _, change := range changes {
		var before, after string
		if change.Before != nil {
			before = change.Before.Name
		}
		if change.After != nil {
			after = change.After.Name
		}
		texts = append(texts, before+">"+after)
	}
	return strings.Join(texts, " ")
}

func TestNamesAndRotationDoNotCount(t *testing.T) {
	got := changesOf(t, smallCase(),
		[]model.Service{loop("X", portA, portB, portC), loop("Y", portD, portE)},
		[]model.Service{loop("X", portE, portD), loop("Y", portC, portA, portB)})
	if pairs(got) != "X>Y Y>X" || !got[0].IsSame() || !got[1].IsSame() || got[0].Likeness != 1 {
		t.Errorf("the changes are %s: %+v", pairs(got), got)
	}
}

func TestFeedersThatShareOnlyTheirHubAreNotMatched(t *testing.T) {
	got := changesOf(t, smallCase(), []model.Service{loop("X", portA, portB)}, []model.Service{loop("X", portA, portC)})
	if pairs(got) != "X> >X" {
		t.Errorf("the changes are %s", pairs(got))
	}
}

func TestALongLoopDoesNotBecomeAShuttle(t *testing.T) {
	long := loop("X", portA, portB, portC, portD, portE, portC, portE)
	got := changesOf(t, smallCase(), []model.Service{long}, []model.Service{loop("Y", portA, portB)})
	if pairs(got) != "X> >Y" {
		t.Errorf("the changes are %s", pairs(got))
	}
}

func TestTheBestPairGivesWayToTheBestMatching(t *testing.T) {
	// X is most like P, at (6/7 + 4/7) / 2. But Y can match nothing else, and the
	// other two pairs add up to more: (4/5 + 2/5) / 2 and (4/6 + 2/6) / 2.
	got := changesOf(t, smallCase(),
		[]model.Service{loop("X", portA, portB, portC), loop("Y", portC, portD)},
		[]model.Service{loop("P", portA, portB, portC, portD), loop("Q", portA, portB)})
	if pairs(got) != "X>Q Y>P" || !near(got[0].Likeness, 0.6) || !near(got[1].Likeness, 0.5) {
		t.Errorf("the changes are %s: %+v", pairs(got), got)
	}
}

func TestTwinsAreMatchedBySize(t *testing.T) {
	small, large := loop("small", portA, portB), loop("large", portA, portB)
	large.Capacity = 200
	before := []model.Service{small, large}
	small.Name, large.Name = "large", "small"
	got := changesOf(t, smallCase(), before, []model.Service{large, small})
	if !got[0].IsSame() || !got[1].IsSame() {
		t.Errorf("the changes are %s", pairs(got))
	}
}

func TestCallsAddedDroppedAndMoved(t *testing.T) {
	for _, want := range []struct {
		after []int
		text  string
	}{
		{[]int{portC, portE, portD, portA}, "added [E], dropped [B], moved [], reversed false"},
		{[]int{portA, portB, portC, portB, portD}, "added [B], dropped [], moved [], reversed false"},
		{[]int{portD, portC, portB, portA}, "added [], dropped [], moved [], reversed true"},
	} {
		x := changesOf(t, smallCase(), []model.Service{loop("", portA, portB, portC, portD)}, []model.Service{loop("", want.after...)})[0]
		got := fmt.Sprintf("added %v, dropped %v, moved %v, reversed %v", x.Added, x.Dropped, x.Moved, x.IsReversed)
		if got != want.text || x.IsSame() {
			t.Errorf("%v has %s, want %s", want.after, got, want.text)
		}
	}
	moved := changesOf(t, smallCase(),
		[]model.Service{loop("", portA, portB, portC, portD, portE)},
		[]model.Service{loop("", portC, portD, portB, portE, portA)})[0]
	if !slices.Equal(moved.Moved, []string{"B"}) || len(moved.Added)+len(moved.Dropped) > 0 {
		t.Errorf("B has moved, and the change is %+v", moved)
	}
}

func TestAStartHourCountsOnlyWhereCargoWaitsForShips(t *testing.T) {
	early, late := loop("", portA, portB), loop("", portA, portB)
	late.StartHour = 30
	for transit, want := range map[model.Transit]bool{model.TransitLimits: false, model.TransitTimetable: true} {
		c := smallCase()
		c.Params.Clock.Transit = transit
		got := changesOf(t, c, []model.Service{early}, []model.Service{late})[0]
		if got.IsRetimed != want || got.IsSame() == want {
			t.Errorf("with transit=%s the change is %+v", transit, got)
		}
	}
}

func TestOtherShipsSpeedsOrCanalsAreAChange(t *testing.T) {
	before := Service{Capacity: 100, Ships: 2, Knots: 10}
	for name, change := range map[string]func(*Service){
		"kind":     func(s *Service) { s.Kind = model.Feeder },
		"capacity": func(s *Service) { s.Capacity++ },
		"ships":    func(s *Service) { s.Ships++ },
		"speed":    func(s *Service) { s.Knots += 0.01 },
		"canals":   func(s *Service) { s.Canals = passage.Canals },
	} {
		after := before
		change(&after)
		if (Change{Before: &before, After: &after}).IsSame() {
			t.Errorf("a change of %s goes unseen", name)
		}
	}
}

func TestAServiceThatGainsAShipIsNotRetimed(t *testing.T) {
	fast, slow := loop("", portA, portB), loop("", portA, portB)
	fast.Ships, slow.Ships = 1, 2
	if got := changesOf(t, smallCase(), []model.Service{fast}, []model.Service{slow})[0]; got.IsRetimed || got.IsSame() {
		t.Errorf("the change is %+v", got)
	}
}
