package lsnd_test

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
)

const shanghaiRotterdam = "origin,destination,teu_per_week,usd_per_teu\nShanghai,Rotterdam,13000,1400\nRotterdam,Shanghai,4000,500\n"

func presentDay(demand string) lsnd.Case {
	return must(lsnd.ParseCase("trade", demand)).WithShips(lsnd.PresentDayShips)
}

func mainService(teu float64, calls ...string) lsnd.Network {
	return lsnd.Network{Services: []lsnd.Service{{Name: "FE1", Capacity: teu, Calls: lsnd.Calls(calls...)}}}
}

func canalsOf(r *lsnd.Result) string { return strings.Join(r.Legs().Col("canals").Records(), "|") }

func notesOf(r *lsnd.Result) string { return strings.Join(r.Summary().Notes, "\n") }

// The profits by Suez and round the Cape, from the independent checker.
const bySuezUSD, roundTheCapeUSD = 370_687_695, 388_379_343

func TestKeptRoutesTakeTheCheapestWay(t *testing.T) {
	c, n := presentDay(shanghaiRotterdam), mainService(15_000, "Shanghai", "Rotterdam")
	study := must(lsnd.Sweep(t.Context(), c, n, lsnd.StudySettings{}, lsnd.Axis{lsnd.Suez.Open(), lsnd.Suez.Closed()}))
	for row, usd := range study.Rows().Col("profit").Float() {
		wantNear(t, "the row's profit", usd, roundTheCapeUSD, 1)
		opened := must(study.Result(row))
		wantNear(t, "its network as written", profit(opened.Case(), opened.Network()), roundTheCapeUSD, 1)
	}
	for _, closed := range []lsnd.Passage{lsnd.Suez, lsnd.BabElMandeb} {
		wantNear(t, string(closed), profit(c.With(closed.Closed()), n), roundTheCapeUSD, 1)
	}
}

func TestAnEvaluationSaysWhatAnotherWayWouldSave(t *testing.T) {
	c, n := presentDay(shanghaiRotterdam), mainService(15_000, "Shanghai", "Rotterdam")
	r := must(lsnd.Evaluate(c, n))
	wantNear(t, "the profit", r.Profit(), bySuezUSD, 1)
	wantNear(t, "the gain", r.OtherWays().Col("gain_usd_per_year").Float()[0], roundTheCapeUSD-bySuezUSD, 1)
	if !strings.Contains(notesOf(r), "FE1 would earn 17,691,648 USD a year more if it sailed from Shanghai to Rotterdam without a canal") {
		t.Errorf("the notes are %s", notesOf(r))
	}
	for name, bound := range map[string]lsnd.Lever{"the fleet": lsnd.Available("M15000", 7), "a limit": lsnd.MaxTransitDays(32)} {
		if others := must(lsnd.Evaluate(c.With(bound), n)).OtherWays(); others.Nrow() != 0 {
			t.Errorf("%s rules the Cape out, but there is %v", name, others)
		}
	}
}

// Round the Cape, the westbound cargo cannot arrive within 30 days at 22 kn and an even buffer. By Panama it can.
func TestADesignKeepsTheDearerWayThatItsLimitsNeed(t *testing.T) {
	c := presentDay("origin,destination,teu_per_week,usd_per_teu,max_transit_days\nYokohama,Rotterdam,13000,3000,27\n").With(lsnd.Suez.Closed())
	study := must(lsnd.Sweep(t.Context(), c, mainService(15_000, "Yokohama", "Rotterdam"), lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 500)))
	if r := must(study.Result(0)); r.Summary().Served != 1 || !strings.HasPrefix(canalsOf(r), "panama|") {
		t.Errorf("it serves %v by %q", r.Summary().Served, canalsOf(r))
	}
}

func TestJeddahIsReachedThroughSuezWhenBabElMandebIsClosed(t *testing.T) {
	c := presentDay("origin,destination,teu_per_week,usd_per_teu\nPort Klang,Jeddah,2500,1200\n").With(lsnd.BabElMandeb.Closed())
	n := mainService(4300, "Port Klang", "Jeddah")
	r := must(lsnd.Evaluate(c, n))
	roundAfrica, downTheRedSea := must(lsnd.Distance("Port Klang", "Port Said")), must(lsnd.Distance("Port Said", "Jeddah"))
	wantNear(t, "the miles", r.Legs().Col("nm").Float()[0], roundAfrica.WithoutCanalsNM+downTheRedSea.ShortestNM, 20)
	wantNear(t, "the tolls", itemOf(r, "canal tolls"), -52*2*356_500, 1e-3)
	wantNear(t, "the distance", must(lsnd.DistanceWith("Port Klang", "Jeddah", lsnd.BabElMandeb.Closed())).ShortestNM, r.Legs().Col("nm").Float()[0], 0)

	again := must(lsnd.ReadCase(exported(t, c)))
	wantNear(t, "the export's profit", profit(again, n), r.Profit(), 1e-3)
	wantNear(t, "that with the strait closed again", profit(again.With(lsnd.BabElMandeb.Closed()), n), r.Profit(), 1e-3)
	wantError(t, again.With(lsnd.BabElMandeb.Open()).Err(), "its distances go round Bab el-Mandeb")
}

func TestAnExportKeepsThePortsThatAreCutOff(t *testing.T) {
	c := presentDay(shanghaiRotterdam + "Shanghai,Jebel Ali,900,1000\nJebel Ali,Dammam,90,500\n").With(lsnd.Hormuz.Closed())
	again := must(lsnd.ReadCase(exported(t, c)))
	n := mainService(15_000, "Shanghai", "Jebel Ali", "Rotterdam")
	wantNear(t, "the profit", profit(again, n), bySuezUSD, 1)
	wantSameFrame(t, "the distances", again.Distances(), c.Distances())
}

func itemOf(r *lsnd.Result, name string) float64 {
	accounts := r.ProfitAndLoss()
	for row, item := range accounts.Col("item").Records() {
		if item == name {
			return accounts.Elem(row, 1).Float()
		}
	}
	return math.NaN()
}

func TestDetoursAndDistancesEachKeepWhatTheySay(t *testing.T) {
	const header, distance = "origin,destination,nm", "\nShanghai,Rotterdam,10600\n"
	lanes := must(lsnd.Distance("Shanghai", "Rotterdam"))
	for name, test := range map[string]struct {
		distances, detours string
		suezNM, capeNM     float64
	}{
		"only the detours name canals": {header + distance, header + ",canals\nShanghai,Rotterdam,14000,\n", 10_600, 14_000},
		"neither does":                 {header + distance, header + "\nShanghai,Rotterdam,15000\n", 10_600, 15_000},
		"a detour as long as Panama":   {header + distance, header + "\nShanghai,Rotterdam,13541\nShanghai,Rotterdam,13800\n", 10_600, 13_800},
		"a detour alone":               {"", header + "\nShanghai,Rotterdam,15000\n", lanes.ShortestNM, 15_000},
	} {
		files := map[string]string{"demand.csv": shanghaiRotterdam, "detours.csv": test.detours}
		if test.distances != "" {
			files["distances.csv"] = test.distances
		}
		ways := must(must(lsnd.ReadCase(folder(t, files))).Distance("Rotterdam", "Shanghai"))
		if len(ways.Ways) != 3 || ways.Ways[0].Canals != "suez" || ways.ShortestNM != test.suezNM || ways.WithoutCanalsNM != test.capeNM {
			t.Errorf("%s: the ways are %v", name, ways.Table())
		}
	}
}

func TestAShipOfOnesOwnMustFitPanamaAndIsToldOfAMissingToll(t *testing.T) {
	c := must(lsnd.ReadCase(folder(t, map[string]string{
		"demand.csv": "origin,destination,teu_per_week,usd_per_teu\nShanghai,New York,20000,2500\n",
		"ships.csv":  "class,capacity_teu,draft_m,panama_usd\nBig,24000,16.5,1\nDeep,9000,15.5,\nFit,14000,15,900000\n",
	})))
	for _, c := range []lsnd.Case{c, must(lsnd.ReadCase(exported(t, c)))} {
		for teu, want := range map[float64]string{24_000: "suez|suez", 9000: "suez|suez", 14_000: "panama|panama"} {
			r := must(lsnd.Evaluate(c, mainService(teu, "Shanghai", "New York")))
			if warns := strings.Contains(notesOf(r), "FE1 pass Suez for nothing"); canalsOf(r) != want || warns != (teu != 14_000) {
				t.Errorf("%v TEU sail by %q, with the notes %s", teu, canalsOf(r), notesOf(r))
			}
		}
	}
	if notes := notesOf(must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk()))); strings.Contains(notes, "for nothing") {
		t.Errorf("the paper's case has the notes %s", notes)
	}
}

func TestOnlyAShipWithAKielTollTakesThatCanal(t *testing.T) {
	const demand = "origin,destination,teu_per_week,usd_per_teu\nHamburg,Gdansk,1000,700\n"
	c := presentDay(demand)
	roundOneWay := mainService(1800, "Hamburg", "Gdansk")
	roundOneWay.Services[0].Calls[0].AvoidKiel = true
	given := must(lsnd.ReadCase(folder(t, map[string]string{"demand.csv": demand, "distances.csv": "origin,destination,nm\nHamburg,Gdansk,430\n"})))
	for name, test := range map[string]struct {
		c    lsnd.Case
		n    lsnd.Network
		want string
	}{
		"a small ship":     {c, mainService(1800, "Hamburg", "Gdansk"), "kiel|kiel"},
		"a larger one":     {c, mainService(2300, "Hamburg", "Gdansk"), "|"},
		"a saved detour":   {c, must(lsnd.ReadNetwork(c, saved(t, roundOneWay))), "|kiel"},
		"the canal closed": {c.With(lsnd.Kiel.Closed()), mainService(1800, "Hamburg", "Gdansk"), "|"},
		"a given distance": {given, mainService(4000, "Hamburg", "Gdansk"), "|"},
	} {
		if r := must(lsnd.Evaluate(test.c, test.n)); canalsOf(r) != test.want {
			t.Errorf("%s sails by %q, want %q", name, canalsOf(r), test.want)
		}
	}
	// Release 1.1.0 knows no such canal.
	if parameters := must(os.ReadFile(filepath.Join(exported(t, c), "parameters.csv"))); !strings.Contains(string(parameters), "format_version,3") {
		t.Errorf("the parameters are %s", parameters)
	}
}

func TestARotationsCanalsAndCapesChooseItsWays(t *testing.T) {
	c := presentDay(shanghaiRotterdam + "Shanghai,New York,10,900\nLos Angeles,Rotterdam,10,900\n")
	read := func(calls string) (lsnd.Network, error) {
		return lsnd.NewNetwork(c, dataframe.LoadRecords([][]string{{"capacity", "calls"}, {"15000", calls}}))
	}
	for calls, want := range map[string]string{
		"Shanghai > Suez Canal > Rotterdam > Cape of Good Hope":                "suez|",
		"Shanghai - via Suez - Rotterdam - (Cape of Good Hope) - Shanghai":     "suez|",
		"Panama Canal, Shanghai, Suez Canal Transit, New York":                 "suez|panama",
		"Los Angeles > Cape Horn > Rotterdam > Panama Canal":                   "|panama",
		"Shanghai (no suez) > Panama Canal > Rotterdam > Good Hope > Shanghai": "panama|",
	} {
		if got := canalsOf(must(lsnd.Evaluate(c, must(read(calls))))); got != want {
			t.Errorf("%s sails by %q, want %q", calls, got, want)
		}
	}
	n := mainService(15_000, "Shanghai", "Suez Canal", "Rotterdam", "Cape of Good Hope")
	if got := canalsOf(must(lsnd.Evaluate(c.With(lsnd.Suez.Closed()), n))); got != "|" {
		t.Errorf("with its canal closed, a rotation sails by %q", got)
	}
	_, err := read("Los Angeles > Cape of Good Hope > Rotterdam")
	wantError(t, err, "row 1", "no way from Los Angeles to Rotterdam passes the Cape of Good Hope")
	_, err = lsnd.Evaluate(c, mainService(24_000, "Shanghai", "Panama Canal", "New York"))
	wantError(t, err, "no way from Shanghai to New York passes the Panama Canal for M24000")
}

func TestKeptRoutesWithdrawAServiceThatCannotSail(t *testing.T) {
	c, n := lsnd.AsiaEurope(), lsnd.PaperBest()
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
	study := must(lsnd.Sweep(t.Context(), c, n, settings, lsnd.Axis{lsnd.Suez.Open(), lsnd.Suez.Closed()}))
	rows := study.Rows()
	if got := rows.Col("withdrawn").Records(); !reflect.DeepEqual(got, []string{"", "", "", "F09"}) || rows.Col("status").Records()[2] != "infeasible" {
		t.Fatalf("the rows withdraw %q", got)
	}
	var rest lsnd.Network
	for _, s := range n.Services {
		if s.Name != "F09" {
			s.Ships, s.Knots = 0, 0
			rest.Services = append(rest.Services, s)
		}
	}
	opened := must(study.Result(3))
	wantNear(t, "the profit", opened.Profit(), profit(c.With(lsnd.Suez.Closed()), rest), 1e-3)
	if !strings.Contains(notesOf(opened), "withdrawn: F09") || !strings.Contains(string(must(study.MarshalJSON())), `"format_version":3`) {
		t.Errorf("the row opens with the notes %s", notesOf(opened))
	}

	closed := lsnd.Scenario{Name: "closed", Levers: []lsnd.Lever{lsnd.Suez.Closed()}}
	for want, other := range map[string]*lsnd.Study{
		"F09":         study,
		"high: F09":   must(lsnd.Tornado(t.Context(), c, n, lsnd.StudySettings{}, lsnd.Axis{lsnd.Suez.Open(), lsnd.Suez.Closed()})),
		"closed: F09": must(lsnd.Regret(t.Context(), c, []lsnd.Network{lsnd.Maersk(), n}, lsnd.StudySettings{}, closed)),
	} {
		if got := other.Table().Col("withdrawn").Records(); got[len(got)-1] != want {
			t.Errorf("the table of a %s withdraws %q, want %q", other.Kind(), got, want)
		}
	}
}
