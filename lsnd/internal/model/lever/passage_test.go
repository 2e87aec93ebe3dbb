package lever

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lanes"
)

// seaExamples are the levers that need the sea lanes.
var seaExamples = []string{"kiel=closed", "bab_el_mandeb=closed", "hormuz=closed", "malacca=closed", "bosporus=closed", "low_sulphur_premium=200"}

const singapore, jebelAli, jeddah, constanta, hamburg = 0, 1, 2, 3, 4

func seaCase() *model.Case {
	c := smallCase()
	c.Ports = []model.Port{
		{Name: "Singapore", LatDeg: 1.26, LonDeg: 103.8}, {Name: "Jebel Ali", LatDeg: 25, LonDeg: 55.05},
		{Name: "Jeddah", LatDeg: 21.47, LonDeg: 39.15}, {Name: "Constanta", LatDeg: 44.1, LonDeg: 28.67},
		{Name: "Hamburg", LatDeg: 53.53, LonDeg: 9.92}, {Name: "Gdansk", LatDeg: 54.4, LonDeg: 18.67},
	}
	for i := range c.Ports {
		c.Ports[i].HasPosition = true
	}
	c.Ways = lanes.Ways(lanes.NewRouter(c.Ports), 0)
	return c
}

func TestTheLeversOnTheLanesChangeACopyInAnyOrder(t *testing.T) {
	c := seaCase()
	for _, example := range seaExamples {
		if reflect.DeepEqual(apply(t, c, example), c) {
			t.Errorf("%s changes nothing", example)
		}
	}
	backwards := slices.Clone(seaExamples)
	slices.Reverse(backwards)
	if !reflect.DeepEqual(apply(t, c, seaExamples...), apply(t, seaCase(), backwards...)) || !reflect.DeepEqual(c, seaCase()) {
		t.Error("the order matters, or the original has changed")
	}
}

func TestAGivenDistanceGrowsAsTheLanesDoes(t *testing.T) {
	byLanes, given := seaCase(), seaCase()
	pair := singapore*len(given.Ports) + jeddah
	given.Ways[pair] = []model.Way{{NM: byLanes.Ways[pair][0].NM + 77, Source: model.Given}}
	want := apply(t, byLanes, "bab_el_mandeb=closed").Way(singapore, jeddah, &model.Class{}, 0)
	got := apply(t, given, "bab_el_mandeb=closed").Way(singapore, jeddah, &model.Class{}, 0)
	if got.NM != want.NM+77 || got.Canals != passage.Suez || got.Source != model.Assumed {
		t.Errorf("the way is %+v, and by the lanes %+v", got, want)
	}
}

func TestAClosureBringsInNoCanalThatTheCaseLeavesOut(t *testing.T) {
	c := seaCase()
	c.Ports[singapore].LatDeg, c.Ports[singapore].LonDeg = 35.45, 139.65 // from Yokohama, Panama is shorter than the Cape
	c.Ways = lanes.Ways(lanes.NewRouter(c.Ports), passage.Panama)
	if way := apply(t, c, "bab_el_mandeb=closed").Way(singapore, hamburg, &model.Class{}, 0); way.Canals != 0 {
		t.Errorf("the way is %+v", way)
	}
}

func TestAPortThatIsCutOffIsClosedWithANote(t *testing.T) {
	for levers, want := range map[string]int{"hormuz=closed": jebelAli, "bosporus=closed": constanta, "suez=closed bab_el_mandeb=closed": jeddah} {
		c := apply(t, seaCase(), strings.Fields(levers)...)
		for i, port := range c.Ports {
			if isNamed := strings.Contains(c.Notes[0].Text, port.Name); port.Closed != (i == want) || isNamed != port.Closed {
				t.Errorf("%s: %s closed is %v, with the notes %v", levers, port.Name, port.Closed, c.Notes)
			}
		}
	}
}

func TestALeverOnTheLanesSaysWhyItDoesNotApply(t *testing.T) {
	northern := seaCase()
	northern.Ports = northern.Ports[hamburg:]
	northern.Ways = lanes.Ways(lanes.NewRouter(northern.Ports), 0)
	for _, test := range []struct {
		c           *model.Case
		lever, want string
	}{
		{smallCase(), "hormuz=closed", "need the position of East, West"},
		{smallCase(), "low_sulphur_premium=1", "need the position of East, West"},
		{smallCase(), "year=2025.5", "not a year"},
		{northern, "malacca=closed", "no way between its ports is known to pass malacca"},
		{northern, "suez=closed", "no way between its ports is known to pass suez"},
	} {
		if _, err := tryApply(test.c, test.lever); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: the error is %v, want %q", test.lever, err, test.want)
		}
	}
}
