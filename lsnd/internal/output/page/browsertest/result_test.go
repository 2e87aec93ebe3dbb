//go:build browser

package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"linerlab/lsnd"
)

func TestAServiceShowsItsRotationLoadsAndTimetable(t *testing.T) {
	result := pacificResult()
	p := explore(t, savedResult(t, result))
	p.wantTexts("h1", "Network “plan "+hostile+"” for "+hostile)
	p.wantToRead(".tiles.card", "Profit "+shown(lsnd.Summaries(result), "profit_usd_per_year")[0])
	p.wantToRead(".panel", "2 services", shown(result.Contributions(), "contribution_usd_per_year")[0],
		"No room 52,000", "Port not called at 8,000")

	p.click(".panel .entry", hostile)
	p.wantTexts(".panel h3", hostile)
	p.wantTexts(".route .link", "Shanghai", "Los Angeles", "Yokohama")
	p.wantTexts(".label.called", "2 Los Angeles", "1 Shanghai", "3 Yokohama")
	arrivals, departures := shown(result.Timetable(), "arrival_utc"), shown(result.Timetable(), "departure_utc")
	// The ship is full eastbound, and then has 52,000 + 9,000 TEU, of which 9,000 leave at Yokohama.
	for call, load := range []string{"208,000 TEU a year · 100.0%", "61,000 TEU a year · 29.3%", "52,000 TEU a year · 25.0%"} {
		p.wantToRead(fmt.Sprintf(".route li:nth-child(%d)", call+1), load, arrivals[call]+" – "+departures[call])
	}
	// One more TEU would earn 1,500 USD, less 175 at each end.
	p.wantToRead(".route li:first-child", "Full: more room is worth 1,150 USD per TEU")

	p.pick("[name=service]", feeder)
	p.wantTexts(".route .link", "Los Angeles", island)
	p.do(chromedp.Focus(chromedp.CSS(".map canvas")))
	p.press(kb.Escape)
	p.wantTexts(".panel h3", "2 services")
	p.wantNoMarkupOfUsers()
}

func TestALegNamesItsCanalByItsTitle(t *testing.T) {
	shuttle := lsnd.Network{Services: []lsnd.Service{{Name: "L1", Capacity: 8000, Calls: lsnd.Calls("Shanghai", "Rotterdam")}}}
	p := explore(t, savedResult(t, must(lsnd.Evaluate(lsnd.AsiaEurope(), shuttle))))
	p.click(".panel .entry", "L1")
	p.wantToRead(".route li:first-child", "knots · Suez")
}

func TestAPortAndAPairShowPathsOrWhyThereAreNone(t *testing.T) {
	result := pacificResult()
	p := explore(t, savedResult(t, result))
	days := map[string]string{}
	for i, destination := range shown(result.Paths(), "destination") {
		days[destination] = shown(result.Paths(), "transit_days")[i] + " days"
	}

	p.click(".label", "Shanghai")
	p.wantTexts(".panel .entry",
		"to Los Angeles 198,000 of 250,000 "+days["Los Angeles"]+" · "+hostile+" No room",
		"to "+island+" 10,000 of 10,000 "+days[island]+" · "+hostile+" › "+feeder)

	p.click(".panel .entry", island)
	p.wantToRead(".path h4", "10,000 TEU a year · "+days[island])
	p.wantTexts(".path .link", "Shanghai", "Los Angeles", island)
	p.wantTexts(".path .chip", hostile, feeder)
	p.wantTexts(".rejection")
	p.wantToRead(".panel", "its transit days are not minimised")
	p.wantNoMarkupOfUsers()

	p.click(".path .link", "Los Angeles")
	p.click(".panel .switches button", "Transshipped")
	p.wantToRead(".panel .entry", "Shanghai → "+island+" 10,000")
	p.click(".panel .switches button", "Imports")
	p.click(".panel .entry", "from Shanghai")
	p.wantToRead(".rejection", "Rejected: no room 52,000 TEU a year", hostile+" is full from Shanghai to Los Angeles",
		"above "+shown(result.Rejections(), "needed_usd_per_teu")[0]+" USD per TEU")

	p.pick("[name=port]", "Yokohama")
	p.pick("[name=to]", "Oakland")
	p.wantTexts(".rejection", "Rejected: port not called at 8,000 TEU a year No service calls at Oakland.")
	p.click(".panel button", "Reverse")
	p.wantToRead(".panel", "Oakland → Yokohama", "no demand")
}

func TestTablesSortByValueAndFilter(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	served := p.unfold("served")
	offered, rates := served+" td:nth-child(3)", served+" td:nth-child(6)"

	// Three rates read the same, and are 700.1, 700.2 and 700.3.
	p.click(served+" th", "Rate")
	p.wantTexts(rates, "700", "700", "700", "1,500", "3,000")
	p.wantTexts(offered, "9,000", "52,000", "8,000", "250,000", "10,000")
	p.click(served+" th", "Rate")
	p.wantTexts(offered, "10,000", "250,000", "8,000", "52,000", "9,000")

	p.click(served+" td button", "Oakland")
	p.wantToRead(".panel h3", "Yokohama → Oakland")

	fleet := p.unfold("fleet_use")
	p.click(fleet+" input", "")
	p.press("MAIN 4000")
	p.wantTexts(fleet+" td:nth-child(3)", "4,000", "14,000")
	p.press(" nothing")
	p.wantToRead(fleet+" output", "No rows, filtered from 23")
	p.press(strings.Repeat(kb.Backspace, len("MAIN 4000 nothing")) + ">= 10,000")
	p.pick(fleet+" select", "in Capacity")
	p.wantTexts(fleet+" td:nth-child(3)", "10,000", "14,000")

	for _, name := range evaluate[[]string](p, `[...document.querySelectorAll("[data-table]")].map((e) => e.dataset.table)`) {
		p.click(p.unfold(name)+" th", "")
	}
	p.click("#maps summary", "")
	p.wantImages(3)
	p.wantNoMarkupOfUsers()
}

func TestAResultShowsWithoutJavaScript(t *testing.T) {
	p := withoutScripts(t, savedResult(t, pacificResult()))
	p.wantToRead("#explorer", "With JavaScript")
	p.wantImages(3) // the map, the services' maps and the waterfall
	p.wantTexts("[data-table=contributions] td:first-child", hostile, feeder)
	p.wantToRead("[data-table=rejections]", "no room", "no service calls at Oakland")
	p.wantToRead("[data-table=throughput]", island)
	p.wantNoMarkupOfUsers()
}

func TestAPrintHasTheStaticMapsInPlaceOfTheExplorer(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	run(p, chromedp.PrintToPDF())
	must(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	p.wantImages(3)
	p.wantTexts(".explorer")
}

func TestALeastCostNetworkLeadsWithItsCostAndWhatItLeaves(t *testing.T) {
	result := must(lsnd.Evaluate(pacific().With(lsnd.MustCarryAll()), pacificNetwork()))
	p := explore(t, savedResult(t, result))
	p.wantTexts(".tiles.card > :first-child", "Cost "+shown(lsnd.Summaries(result), "cost_usd_per_teu")[0]+" USD per TEU")
	p.wantToRead(".warning", "60,000 TEU a year that must be carried are not")
	p.wantTexts(p.unfold("not_carried")+" td:nth-child(4)", "52,000", "8,000")
	p.wantImages(1) // time plays no part, so no voyage is drawn
	p.click("[data-table=not_carried] td button", "Los Angeles")
	p.wantToRead(".panel", "It must be carried", "Rejected: no room")
}

func TestANetworkWithoutRevenueDoesNotReadAsALoss(t *testing.T) {
	c := must(lsnd.ParseCase("volumes", "origin,destination,teu_per_year\nShanghai,Los Angeles,52000\n")).With(lsnd.MustCarryAll())
	n := lsnd.Network{Services: pacificNetwork().Services[:1]}
	n.Services[0].Calls = lsnd.Calls("Shanghai", "Los Angeles")
	result := must(lsnd.Evaluate(c, n))
	p := explore(t, savedResult(t, result))
	if titles := p.texts(".tiles.card dt"); !slices.Equal(titles[:3], []string{"Cost", "Total cost", "Served"}) {
		t.Errorf("the page starts with %q", titles)
	}
	loss := shown(lsnd.Summaries(result), "profit_usd_per_year")[0]
	p.wantToRead(".tiles.card", "Total cost "+strings.TrimPrefix(loss, "-"))
	p.wantToRead(".panel", "Cost, M USD a year", shown(result.Services(), "cost_usd_per_year")[0],
		"Without it, 52,000 TEU a year of must-carry cargo is lost")
	p.wantTexts(".panel .bad")
	p.click(".panel .entry", hostile)
	p.wantTexts(".panel dt", "Ships", "Ship size", "Speed", "Round trip", "Cost", "Must-carry cargo lost without it")
}

func TestAnEmptyNetworkCanBeExplored(t *testing.T) {
	p := explore(t, savedResult(t, must(lsnd.Evaluate(pacific(), lsnd.Network{}))))
	p.wantToRead(".panel", "0 services", "Port not called at 329,000")
	p.click(".label", "Shanghai")
	p.wantToRead(".panel", "No service calls here", "0 of 250,000")
}

func TestPortsWithoutCoordinatesHaveAPanelButNoMap(t *testing.T) {
	c := must(lsnd.NewCase(lsnd.CaseFrames{
		Distances: frameOf([]string{"origin", "destination", "nm"}, []string{"Xqa", "Xqb", "900"}),
		Demand:    frameOf([]string{"origin", "destination", "teu_per_year", "usd_per_teu"}, []string{"Xqa", "Xqb", "5000", "900"}),
	}))
	n := lsnd.Network{Services: []lsnd.Service{{Name: "S", Capacity: 4000, Calls: lsnd.Calls("Xqa", "Xqb")}}}
	p := explore(t, savedResult(t, must(lsnd.Evaluate(c, n))))
	p.wantToRead(".explorer", "There is no map")
	p.click(".panel .entry", "S")
	p.click(".route .link", "Xqa")
	p.wantToRead(".panel .entry", "to Xqb 5,000 of 5,000")
}

// This shows that the other tests would hear of a script or a request that slipped in.
func TestThePolicyStopsMarkupAndTheTabHearsOfIt(t *testing.T) {
	const slipped = `<script>document.title = "ran"</script><img src="absent.png">`
	page := string(must(os.ReadFile(savedResult(t, pacificResult()))))
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, []byte(strings.Replace(page, "<main>", "<main>"+slipped, 1)), 0o644); err != nil {
		t.Fatal(err)
	}
	p := explore(t, path)
	if run(p, chromedp.Title()) == "ran" {
		t.Error("the script ran")
	}
	var heard string
	for deadline := time.Now().Add(patience); strings.Count(heard, "the console says") < 2 || !strings.Contains(heard, "asks for"); {
		if time.Now().After(deadline) {
			t.Fatalf("the tab heard only: %s", heard)
		}
		p.settle()
		heard += strings.Join(p.takeComplaints(), "\n")
	}
}
