package lsnd_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

// caseWith reads a case whose only demand is between its first two ports.
func caseWith(t *testing.T, ports, distances string) (lsnd.Case, error) {
	rows := strings.Split(ports, "\n")
	origin, _, _ := strings.Cut(rows[0], ",")
	destination, _, _ := strings.Cut(rows[1], ",")
	files := map[string]string{
		"ports.csv":  "port,latitude,longitude\n" + ports,
		"demand.csv": "origin,destination,teu_per_week,usd_per_teu\n" + origin + "," + destination + ",100,500\n",
	}
	if distances != "" {
		files["distances.csv"] = distances
	}
	return lsnd.ReadCase(folder(t, files))
}

func shortestNM(c lsnd.Case, origin, destination string) float64 {
	return must(c.Distance(origin, destination)).ShortestNM
}

// The expected miles are LINERLIB's.
func TestStraightCoastsAndShoals(t *testing.T) {
	c := must(caseWith(t, "Los Angeles,33.74,-118.26\nOakland,37.80,-122.32\nSeattle,47.58,-122.35\nChennai,13.10,80.30\nColombo,6.95,79.84\n", ""))
	wantNear(t, "Los Angeles to Oakland", shortestNM(c, "Los Angeles", "Oakland"), 376, 0.04*376)
	wantNear(t, "Los Angeles to Seattle", shortestNM(c, "Los Angeles", "Seattle"), 1161, 0.04*1161)
	wantNear(t, "Chennai to Colombo", shortestNM(c, "Chennai", "Colombo"), 611, 0.06*611)
}

const coastalPorts = "Shanghai,31.23,121.49\nBusan,35.10,129.04\nRotterdam,51.96,4.05\n"

func TestAPortReachesTheRestThroughOneThatItHasADistanceTo(t *testing.T) {
	for name, port := range map[string]string{
		"on a river of the lanes": "Upriver,32.10,118.75",
		"beside that river":       "Upriver,31.50,119.80",
		"beyond their reach":      "Upriver,29.57,106.58",
		"without coordinates":     "Upriver,,",
	} {
		c := must(caseWith(t, port+"\n"+coastalPorts, "origin,destination,nm\nUpriver,Shanghai,200\n"))
		wantNear(t, name, shortestNM(c, "Upriver", "Shanghai"), 200, 0)
		for _, other := range []string{"Busan", "Rotterdam"} {
			onward := must(c.Distance("Shanghai", other))
			for _, ways := range []lsnd.SeaWays{must(c.Distance("Upriver", other)), must(c.Distance(other, "Upriver"))} {
				wantNear(t, name+", to "+other, ways.ShortestNM, 200+onward.ShortestNM, 0)
				wantNear(t, name+", without canals", ways.WithoutCanalsNM, 200+onward.WithoutCanalsNM, 1)
				if way := ways.Ways[0]; way.Source != "assumed" || way.Canals != onward.Ways[0].Canals {
					t.Errorf("%s: the way to %s is %s, by %q", name, other, way.Source, way.Canals)
				}
			}
		}
		wantNote(t, c.Notes(), "the distance is missing for Upriver to Busan, Upriver to Rotterdam", true)
	}
}

func TestARiverPortMakesNoDetourToAGivenDistance(t *testing.T) {
	ports := "Nanjing,32.10,118.75\n" + coastalPorts
	alone := must(caseWith(t, ports, ""))
	c := must(caseWith(t, ports, "origin,destination,nm\nNanjing,Busan,700\n"))
	wantNear(t, "to Rotterdam", shortestNM(c, "Nanjing", "Rotterdam"), shortestNM(alone, "Nanjing", "Rotterdam"), 0)
}

func TestAChainOfGivenDistancesKeepsItsDirectionsAndItsDraft(t *testing.T) {
	c := must(caseWith(t, "Upper,,\nMiddle,,\n"+coastalPorts,
		"origin,destination,nm,draft_m\nUpper,Middle,100,4\nMiddle,Upper,130,4\nMiddle,Shanghai,200,9\n"))
	onwardNM := shortestNM(c, "Shanghai", "Busan")
	wantNear(t, "downstream", shortestNM(c, "Upper", "Busan"), 100+200+onwardNM, 0)
	wantNear(t, "upstream", shortestNM(c, "Busan", "Upper"), onwardNM+200+130, 0)
	wantNote(t, c.Notes(), "the shortest way through other ports gives it", true)
	distances := c.Distances()
	for i, origin := range distances.Col("origin").Records() {
		if origin == "Upper" {
			wantNear(t, "the draft", distances.Col("draft_m").Float()[i], 4, 0)
		}
	}
}

func TestAPortThatNothingReachesIsRefused(t *testing.T) {
	_, err := caseWith(t, "Upriver,29.57,106.58\n"+coastalPorts, "")
	wantError(t, err, "ports.csv, row 2", "nm from the sea lanes", "give its distance to a port that they reach")
	_, err = caseWith(t, "Upper,,\nMiddle,,\n"+coastalPorts, "origin,destination,nm\nUpper,Middle,100\n")
	wantError(t, err, "distances.csv, column nm: the distance is missing for Upper to Shanghai")
}

func TestDistanceGivesEachWay(t *testing.T) {
	ways := must(lsnd.Distance("Rotterdam", "SGSIN"))
	wantNear(t, "by Suez", ways.ShortestNM, 8254, 0.01*8254) // Table A.2
	if ways.WithoutPanamaNM != ways.ShortestNM || ways.WithoutSuezNM != ways.WithoutCanalsNM || ways.WithoutSuezNM < ways.ShortestNM+3000 {
		t.Errorf("the ways are %v", ways.Table())
	}
	want := [][]string{{"way", "canals", "source"}, {"shortest", "suez", "assumed"}, {"without Suez", "", "assumed"}}
	if got := ways.Table().Select(want[0]).Records(); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the table is %v", got)
	}
	for i, wantsCape := range []bool{false, true} {
		track := ways.Ways[i].Track
		wantNear(t, "the start of the track", track[0].Latitude, 52, 0.2)
		if slices.ContainsFunc(track, func(p lsnd.Position) bool { return p.Latitude < -34.8 }) != wantsCape {
			t.Errorf("the way %q has the other's track", ways.Ways[i].Name)
		}
	}
}

func TestACaseGivesItsOwnWays(t *testing.T) {
	open := must(lsnd.AsiaEurope().Distance("Singapore", "Rotterdam"))
	closed := must(lsnd.AsiaEurope().With(must(lsnd.ParseLever("suez=closed"))).Distance("Singapore", "Rotterdam"))
	if open.Ways[0].Source != "printed" || len(closed.Ways) != 1 || closed.ShortestNM != open.WithoutSuezNM {
		t.Errorf("open: %v\nclosed: %v", open.Table(), closed.Table())
	}
	bySuez := must(caseWith(t, "Here,,\nThere,,\n", "origin,destination,nm,canals\nHere,There,100,suez\n"))
	ways := must(bySuez.Distance("Here", "There"))
	if !math.IsInf(ways.WithoutSuezNM, 1) || ways.Ways[0].Track != nil {
		t.Errorf("the ways are %+v", ways)
	}
	_, err := bySuez.With(must(lsnd.ParseLever("suez=closed"))).Distance("Here", "There")
	wantError(t, err, "no open way from Here to There")
}

func TestDistanceRefusesWhatItCannotAnswer(t *testing.T) {
	for want, pair := range map[string][2]string{
		"are the same port":     {"Rotterdam", "NLRTM"},
		"do not reach Asunción": {"Santos", "Asunción"},
		"MXZLO":                 {"Manzanillo", "Santos"},
	} {
		_, err := lsnd.Distance(pair[0], pair[1])
		wantError(t, err, want)
	}
	_, err := lsnd.AsiaEurope().Distance("Rotterdam", "Hamburk")
	wantError(t, err, `did you mean "Hamburg"`)
}
