package chart

import (
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
)

func TestWaysNamesThePortsAndEachWay(t *testing.T) {
	ways := must(lsnd.Distance("Piraeus", "Los Angeles"))
	svg := string(must(Ways(ways).Encode("svg")))
	for _, want := range []string{
		"Piraeus to Los Angeles",
		"shortest: " + wording.Thousands(ways.ShortestNM, 0) + " nm by Panama (assumed)",
		"without Panama: " + wording.Thousands(ways.WithoutPanamaNM, 0) + " nm by Suez (assumed)",
		"without either canal: " + wording.Thousands(ways.WithoutCanalsNM, 0) + " nm (assumed)",
	} {
		if !strings.Contains(svg, want) {
			t.Errorf("the figure lacks %q", want)
		}
	}
}

func TestWaysNeedTracks(t *testing.T) {
	unplaced := lsnd.SeaWays{Origin: "Here", Destination: "There", Ways: []lsnd.SeaWay{{Name: "shortest", NM: 100}}}
	for want, ways := range map[string]lsnd.SeaWays{"no ways to draw": {}, "coordinates of both Here and There": unplaced} {
		if err := Ways(ways).Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}
