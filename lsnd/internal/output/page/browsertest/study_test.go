//go:build browser

package browsertest

import (
	"fmt"
	"os"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"linerlab/lsnd"
)

// twoPlans has the rows of 3 scenarios × 2 networks × 2 responses.
func twoPlans(t *testing.T) *lsnd.Study {
	lean := pacificNetwork()
	lean.Name, lean.Services = "lean", lean.Services[:1]
	return must(lsnd.Regret(t.Context(), pacific(), []lsnd.Network{pacificNetwork(), lean},
		lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}},
		lsnd.Scenario{Name: hostile},
		lsnd.Scenario{Name: "slump", Levers: []lsnd.Lever{lsnd.Demand(0.5)}},
		lsnd.Scenario{Name: "queues", Levers: []lsnd.Lever{lsnd.PortTime(4)}},
	))
}

func (p *tab) wantRow(study *lsnd.Study, row int) {
	p.t.Helper()
	p.wantToRead(".row-figures", "Profit "+shown(study.Rows(), "profit")[row]+" ")
}

func TestAStudyStepsThroughScenariosNetworksAndResponses(t *testing.T) {
	study := twoPlans(t)
	p := explore(t, savedStudy(t, study))
	p.wantTexts(".scenario h3", hostile)
	p.wantRow(study, 0)
	p.click(".panel .entry", hostile)
	p.wantToRead(".route li:first-child", "208,000 TEU a year")

	// The service stays chosen. In the slump it has half of 250,000 + 10,000 TEU.
	p.click(".steps button", "›")
	p.wantToRead(".scenario", "Scenario 2 of 3", "Demand × 0.5", "slump")
	p.wantRow(study, 4)
	p.wantToRead(".route li:first-child", "130,000 TEU a year")

	p.click(".options button", "lean · keep-routes")
	p.wantRow(study, 7)
	p.wantToRead(".route li:first-child", "125,000 TEU a year")
	p.click(".chooser button", "Whole network")
	p.wantToRead(".panel", "1 service", "Withdrawn from the original “plan "+hostile+"”: its "+feeder)
	p.click(".row-tables summary", "")
	p.wantToRead(p.unfold("changes"), "withdrawn")

	p.pick("[name=scenario]", "queues")
	p.click(".options button", "lean · as-before")
	p.wantToRead(".row-figures", "Infeasible", shown(study.Rows(), "reason")[10])
	p.wantTexts(".panel h3", "No network")

	p.click(p.unfold("results")+" tr:nth-child(2) td button", "keep-routes")
	p.wantRow(study, 1)
	p.wantToRead("[data-table=changes]", "same") // it has stayed open
	p.wantNoMarkupOfUsers()
}

func TestAStudyShowsWithoutJavaScript(t *testing.T) {
	study := must(lsnd.Sweep(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 400, 800)))
	p := withoutScripts(t, savedStudy(t, study))
	p.wantImages(2) // the first row's map, and the chart
	p.wantTexts("[data-table=results] table:first-child td:nth-child(3)", shown(study.Rows(), "profit")...)

	p = withoutScripts(t, savedStudy(t, twoPlans(t)))
	p.wantToRead("[data-table=summary] th", hostile)
	p.wantNoMarkupOfUsers()
}

func TestALargeStudySaysWhatItLeavesOut(t *testing.T) {
	study := must(lsnd.Sweep(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{}, lsnd.Range(lsnd.OilPrice, 1, 1000, 1)))
	path := savedStudy(t, study)
	if size := must(os.Stat(path)).Size(); size > 2e6 {
		t.Errorf("the page has %d bytes", size)
	}
	p := explore(t, path)
	p.wantToRead(".study > .note", "figures of all 1,000 rows", "map and services of 120", "explanations of 30")

	// The arrow key passes over the rows that have no map.
	p.do(chromedp.Focus(chromedp.CSS(".strip input")))
	p.press(kb.ArrowRight + kb.ArrowRight)
	row := must(strconv.Atoi(evaluate[string](p, `document.querySelector(".strip input").value`)))
	p.wantTexts(".scenario h3", fmt.Sprintf("Oil price %d USD per ton", row+1))
	p.wantRow(study, row)
	p.wantToRead(".panel", "2 services", "does not hold the cargo's paths")

	p.click("[name=only-mapped]", "")
	p.click(".steps button", "›")
	p.wantRow(study, row+1)
	p.wantToRead(".panel", "No map for this row", fmt.Sprintf("study.Result(%d)", row+1))
	p.click(".panel button", "nearest")
	p.wantRow(study, row)

	// The worst scenario has everything.
	p.click("[name=by-profit]", "")
	p.do(chromedp.Focus(chromedp.CSS(".strip input")))
	p.press(kb.Home)
	p.wantRow(study, 999)
	p.wantToRead(".panel", "Rejected cargo")

	rows := p.unfold("results")
	p.click(rows+" .pager button", "›")
	p.wantToRead(rows+" output", "41–80 of 1,000")
	p.wantTexts(rows+" tbody tr:first-child td:first-child", "41")
}

func TestARobustStudyShowsItsAnswerBesideTheBaseDesign(t *testing.T) {
	settings := lsnd.RobustSettings{Design: lsnd.DesignSettings{Evaluations: 200}, TestDraws: 4}
	study := must(lsnd.DesignRobust(t.Context(), pacific(), lsnd.Grid(lsnd.Vary(lsnd.Demand, 0.5, 1.5)), settings))
	p := explore(t, savedStudy(t, study))
	p.wantToRead(".answer", "It was tested on 4 scenarios that the search never saw, with Demand × ")
	p.wantImages(1)
	p.click(".options button", "base design")
	p.wantRow(study, 1)
	p.wantToRead(p.unfold("test")+" summary", "8 rows")
}

func TestAStudyOfSeveralSeedsStepsThroughTheFirstSeedsScenarios(t *testing.T) {
	settings := lsnd.StudySettings{Seeds: lsnd.Seeds(1, 3)}
	study := must(lsnd.Sweep(t.Context(), pacific(), pacificNetwork(), settings, lsnd.Vary(lsnd.OilPrice, 400, 800)))
	p := explore(t, savedStudy(t, study))
	p.wantToRead(".scenario", "Scenario 1 of 2")
	p.wantToRead(".study", "This view has the rows of seed 1")
}
