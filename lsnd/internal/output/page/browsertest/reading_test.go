//go:build browser

package browsertest

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"linerlab/lsnd"
)

// twoDesigns is a robust study of two given networks, which use the same names for other services.
func twoDesigns(t *testing.T) *lsnd.Study {
	service := func(name string, capacity float64, ports ...string) lsnd.Service {
		return lsnd.Service{Name: name, Capacity: capacity, Calls: lsnd.Calls(ports...)}
	}
	networks := []lsnd.Network{
		{Name: lsnd.RobustNetwork, Services: []lsnd.Service{
			service("M1", 8000, "Busan", "Ningbo", "Hamburg", "Antwerp"),
			service("M2", 10000, "Shanghai", "Singapore", "Rotterdam"),
			service("M3", 4000, "Jebel Ali", "Hong Kong"),
		}},
		{Name: lsnd.BaseNetwork, Services: []lsnd.Service{
			service("M1", 14000, "Shanghai", "Singapore", "Rotterdam"),
			service("M2", 8000, "Busan", "Ningbo", "Hamburg"),
			service("M3", 8000, "Shenzhen Yantian", "Piraeus", "Genoa"),
		}},
	}
	dir := filepath.Dir(savedStudy(t, must(lsnd.Regret(t.Context(), lsnd.AsiaEurope(), networks, lsnd.StudySettings{},
		lsnd.Scenario{Levers: []lsnd.Lever{lsnd.SuezOpen()}}, lsnd.Scenario{Levers: []lsnd.Lever{lsnd.SuezClosed()}}))))
	path := filepath.Join(dir, "study.json")
	const kind = `"kind": "robust", "robust": {"objective": "regret", "best_known": [{"profit": 9e8}, {"profit": 6e8}]}`
	if err := os.WriteFile(path, regexp.MustCompile(`"kind": ?"regret"`).ReplaceAll(must(os.ReadFile(path)), []byte(kind)), 0o644); err != nil {
		t.Fatal(err)
	}
	return must(lsnd.ReadStudy(dir))
}

func TestARobustReportOpensWithItsAnswerAndItsServices(t *testing.T) {
	study := twoDesigns(t)
	path, profits := savedStudy(t, study), study.Rows().Col("profit").Float()
	gain := func(usd float64) string {
		verb := map[bool]string{true: "gains", false: "loses"}[usd > 0]
		return fmt.Sprintf("%s %.1f M USD a year", verb, math.Abs(usd)/1e6)
	}
	open, closed := profits[0]-profits[1], profits[2]-profits[3]
	for _, p := range []*tab{explore(t, path), withoutScripts(t, path)} {
		p.wantToRead("main > :first-child", "Commit to the robust network", gain(open)+" in “Suez open”", gain(closed)+" in “Suez closed”",
			"On average it "+gain((open+closed)/2), "It was not tested")
		p.wantTexts(".terms dt", "robust network", "base design", "gain", "regret")
		p.wantToRead("[data-table=routes] summary", "Recommended services")
		p.wantTexts("[data-table=routes] td:last-child", "Busan > Ningbo > Hamburg > Antwerp", "Shanghai > Singapore > Rotterdam", "Jebel Ali > Hong Kong")
	}
}

func TestWarningsStandBesideTheAnswerAndAssumptionsFurtherDown(t *testing.T) {
	// Cargo without rates, most of which sails against the order of the ports.
	c := must(lsnd.ParseCase("backhaul", "origin,destination,teu_per_year\nRotterdam,Shanghai,52000\nShanghai,Rotterdam,1000\n"))
	n := lsnd.Network{Services: []lsnd.Service{{Name: "L1", Capacity: 4000, Calls: lsnd.Calls("Shanghai", "Rotterdam")}}}
	p := withoutScripts(t, savedResult(t, must(lsnd.Evaluate(c, n))))
	p.wantToRead(".answer + .warning", "Beware")
	notes := p.texts(".notes li")
	if len(notes) == 0 || slices.ContainsFunc(notes, func(note string) bool { return strings.Contains(note, "Beware") }) {
		t.Errorf("the assumptions are %q", notes)
	}
}

func TestBothPanelsCompareFromTheBaseDesignToTheRobustNetwork(t *testing.T) {
	p := explore(t, savedStudy(t, twoDesigns(t)))
	p.pick("[name=scenario]", "Suez closed")
	p.click(".row-tables summary", "")
	const account = "From M1 of the base design to M2 of the robust network · ship size 14,000 → 10,000"
	wantChanges := func() {
		t.Helper()
		p.wantTexts(p.unfold("changes")+" td:nth-child(3)", "changed", "changed", "withdrawn", "new")
		p.wantTexts("[data-table=changes] td:nth-child(2)", "M2", "M1", "", "M3")
		p.wantToRead("[data-table=changes] .note", "“Before” is the base design, and “after” is the robust network")
	}

	p.wantToRead(".panel", "services of the robust network", "Withdrawn from the base design: its M3.")
	p.wantTexts(".panel .tag", "changed from M1 of the base design", "changed from M2 of the base design", "new")
	wantChanges()
	p.click("[data-table=changes] td button", "M2")
	p.wantToRead(".panel", "M2 of the robust network", account)
	if text := p.texts(".panel")[0]; strings.Contains(text, "passes Suez") {
		t.Errorf("the scenario's way is taken for a change: %s", text)
	}
	p.click(".chooser button", "Whole network")

	p.click(".options button", "base design")
	p.wantToRead(".panel", "services of the base design", "New in the robust network: its M3.")
	p.wantTexts(".panel .tag", "changed into M2 of the robust network", "changed into M1 of the robust network", "withdrawn")
	wantChanges()
	p.click("[data-table=changes] td button", "M1")
	p.wantToRead(".panel", "M1 of the base design", account)
}

func TestArrowKeysPassThePortThatTheOtherListHas(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	// The lists have the island, Los Angeles, Oakland, Shanghai and Yokohama.
	p.pick("[name=port]", "Oakland")
	p.pick("[name=to]", "Los Angeles")
	p.do(chromedp.Focus(chromedp.CSS("[name=to]")))
	p.press(kb.ArrowDown)
	p.wantToRead(".panel h3", "Oakland → Shanghai")
	p.do(chromedp.Focus(chromedp.CSS("[name=port]")))
	p.press(kb.ArrowDown)
	p.wantToRead(".panel h3", "Yokohama → Shanghai")
}

// wantLeftToRight checks that each of the elements that match shows some names in this order.
func (p *tab) wantLeftToRight(selector string, names ...string) {
	p.t.Helper()
	var lefts []float64
	for _, name := range names {
		lefts = append(lefts, evaluate[float64](p, `((root, name) => {
			const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
			while (!texts.nextNode().data.includes(name));
			const range = new Range();
			range.setStart(texts.currentNode, texts.currentNode.data.indexOf(name));
			range.setEnd(texts.currentNode, range.startOffset + name.length);
			return range.getBoundingClientRect().left;
		})(document.querySelector(%s), %s)`, selector, name))
	}
	if !slices.IsSorted(lefts) {
		p.t.Errorf("%s shows %q at %v pixels from the left", selector, names, lefts)
	}
}

func TestArabicNamesKeepTheirOrderAroundAnArrow(t *testing.T) {
	const jeddah, dubai, karachi, first, second = "جدة", "دبي", "كراتشي", "الأول", "الثاني"
	c := must(lsnd.NewCase(lsnd.CaseFrames{
		Ports: frameOf([]string{"port", "latitude", "longitude"},
			[]string{jeddah, "21.5", "39.1"}, []string{dubai, "25.0", "55.0"}, []string{karachi, "24.8", "67.0"}),
		Demand: frameOf([]string{"origin", "destination", "teu_per_year", "usd_per_teu"}, []string{jeddah, karachi, "900000", "2000"}),
	}))
	path := savedResult(t, must(lsnd.Evaluate(c, lsnd.Network{Services: []lsnd.Service{
		{Name: first, Capacity: 4000, Calls: lsnd.Calls(jeddah, dubai)},
		{Name: second, Capacity: 4000, Calls: lsnd.Calls(dubai, karachi)},
	}})))
	p := explore(t, path)
	p.wantLeftToRight(".panel .list:last-child .entry", jeddah, karachi) // the rejection
	p.pick("[name=port]", dubai)
	p.click(".panel .switches button", "Transshipped")
	p.wantLeftToRight(".panel .entry", jeddah, karachi)
	p.wantLeftToRight(".panel .entry", first, second)
	p.click(".panel .entry", jeddah)
	p.wantLeftToRight(".panel h3", jeddah, karachi)
	p.unfold("paths")
	for _, p := range []*tab{p, withoutScripts(t, path)} {
		p.wantLeftToRight("[data-table=services] tbody", jeddah, dubai)
		p.wantLeftToRight("[data-table=paths] tbody", first, dubai, second)
	}
}

func TestRidesAndChangesOfShipAddUpToAPathsDays(t *testing.T) {
	for _, levers := range [][]lsnd.Lever{nil, {lsnd.TransitTimetable(), lsnd.TimeValue(1)}} {
		p := explore(t, savedResult(t, must(lsnd.Evaluate(pacific().With(levers...), pacificNetwork()))))
		p.pick("[name=port]", "Shanghai")
		p.pick("[name=to]", island)
		var days []float64
		for _, match := range regexp.MustCompile(`([\d.]+) days`).FindAllStringSubmatch(p.texts(".path")[0], -1) {
			days = append(days, must(strconv.ParseFloat(match[1], 64)))
		}
		// The whole, a ride, the change and a ride. Each is rounded by up to 0.05.
		if len(days) != 4 || math.Abs(days[0]-days[1]-days[2]-days[3]) > 0.2 {
			t.Errorf("with %v, the path shows %v days", levers, days)
		}
	}
}

func TestAWideTableKeepsItsRowNamesInSight(t *testing.T) {
	path := savedResult(t, must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk())))
	// seen scrolls a table to its right end, and reads the cell that shows where one of its second row's was.
	seen := func(p *tab, section, column string) string {
		return evaluate[string](p, `((scroller, column) => {
			const cell = scroller.querySelector("tbody tr:nth-child(2)").cells[column];
			scroller.scrollLeft = 0;
			cell.scrollIntoView({ block: "center" });
			const box = cell.getBoundingClientRect();
			scroller.scrollLeft = scroller.scrollWidth;
			return scroller.scrollLeft > 0 ? document.elementFromPoint(box.x + box.width / 2, box.y + 5).innerText : "not scrolled";
		})(document.querySelector(%s), %s)`, section+" .scroller", column)
	}
	p := explore(t, path)
	p.do(chromedp.EmulateViewport(600, 900))
	served := p.unfold("served")
	p.settle()
	names := p.texts(served + " tr:nth-child(2) td")[:2]
	if got := []string{seen(p, served, "0"), seen(p, served, "1")}; !slices.Equal(got, names) {
		t.Errorf("the row of %q starts with %q", names, got)
	}

	p = withoutScripts(t, path)
	p.do(chromedp.EmulateViewport(400, 900))
	if got, want := seen(p, "[data-table=services]", "0"), lsnd.Maersk().Services[1].Name; got != want {
		t.Errorf("without scripts, the row of %s starts with %q", want, got)
	}
}

func TestAComparisonFiltersWithoutAChosenColumn(t *testing.T) {
	study := must(lsnd.Sweep(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{}, lsnd.Range(lsnd.OilPrice, 200, 4000, 200)))
	var over100 []string
	for row, usd := range study.Rows().Col("profit").Float() {
		if usd > 100e6 {
			over100 = append(over100, shown(study.Rows(), "oil")[row])
		}
	}
	p := explore(t, savedStudy(t, study))
	rows := p.unfold("results")
	p.click(rows+" input", "")
	p.press(">100")
	p.wantTexts(rows+" td:first-child", over100...)
	p.wantToRead(rows+" output", fmt.Sprintf("of %d, filtered from 20 by Profit (M USD a year)", len(over100)))

	// Once a column is sorted, that is the one.
	p.click(rows+" th", "Oil price")
	p.wantToRead(rows+" output", "of 20, filtered from 20 by Oil price")
}

// reloadAt waits for the address to have a text, as the page writes it a moment after a choice.
func (p *tab) reloadAt(text string) {
	p.t.Helper()
	p.waitFor(`location.hash.includes(%s)`, text)
	p.do(chromedp.Reload())
	p.waitFor(`document.querySelector("body.ready")`)
	p.settle()
}

func TestAReloadKeepsTheChoiceAndTheRow(t *testing.T) {
	path := savedResult(t, pacificResult())
	p := explore(t, path)
	p.click(".panel .entry", hostile)
	p.reloadAt("service=")
	p.wantTexts(".panel h3", hostile)
	p.pick("[name=to]", island)
	p.reloadAt("port=")
	p.wantTexts(".panel [aria-pressed=true]", "Imports")
	p.pick("[name=port]", "Shanghai")
	p.reloadAt("origin=")
	p.wantToRead(".panel h3", "Shanghai → "+island)
	p.wantNoMarkupOfUsers()

	study := twoPlans(t)
	p = explore(t, savedStudy(t, study))
	p.pick("[name=scenario]", "slump")
	p.click(".options button", "lean · keep-routes")
	p.click(".panel .entry", hostile)
	p.reloadAt("service=")
	p.wantRow(study, 7)
	p.wantToRead(".route li:first-child", "125,000 TEU a year")

	// The address may be that of another run.
	evaluate[string](p, `location.hash = "row=99&port=Atlantis"`)
	p.reloadAt("Atlantis")
	p.wantRow(study, 0)
	p.wantTexts(".panel h3", "2 services")
}
