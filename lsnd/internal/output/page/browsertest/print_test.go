//go:build browser

package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
)

// mainTable is a table that every printout of a report must have whole.
type mainTable struct {
	frame    dataframe.DataFrame
	rowNames []string
}

type printable struct {
	path   string
	tables []mainTable
}

func printableResult(t *testing.T, result *lsnd.Result) printable {
	return printable{savedResult(t, result), []mainTable{
		{result.ProfitAndLoss(), []string{"item"}},
		{result.Services(), []string{"service"}},
		{result.Contributions(), []string{"service"}},
	}}
}

// printableStudy takes the columns that name the rows of the summary, and those of all rows.
func printableStudy(t *testing.T, study *lsnd.Study, summaryNames, rowNames string) printable {
	return printable{savedStudy(t, study), []mainTable{
		{study.Table(), strings.Fields(summaryNames)},
		{study.Rows(), strings.Fields(rowNames)},
	}}
}

var reportKinds = map[string]func(t *testing.T) printable{
	"evaluation": func(t *testing.T) printable {
		return printableResult(t, must(lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.ETSPrice(80)), lsnd.PaperBest())))
	},
	"design": func(t *testing.T) printable {
		return printableResult(t, must(lsnd.Design(t.Context(), pacific().With(lsnd.MustCarryAll()), lsnd.DesignSettings{Evaluations: 200})))
	},
	"sweep": func(t *testing.T) printable { // 33 × 2 rows, which take more than a page
		study := must(lsnd.Sweep(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{},
			lsnd.Range(lsnd.OilPrice, 100, 900, 25), lsnd.Vary(lsnd.Demand, 0.5, 1.25)))
		return printableStudy(t, study, "oil demand", "oil demand")
	},
	"what-if": func(t *testing.T) printable {
		study := must(lsnd.WhatIf(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}},
			lsnd.Scenario{}, lsnd.Scenario{Name: "queues", Levers: []lsnd.Lever{lsnd.PortTime(4)}}))
		return printableStudy(t, study, "scenario", "scenario response")
	},
	"tornado": func(t *testing.T) printable {
		study := must(lsnd.Tornado(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{}, lsnd.Vary(lsnd.OilPrice, 300, 900), lsnd.Vary(lsnd.Rates, 0.8, 1.2)))
		return printableStudy(t, study, "lever", "scenario")
	},
	"break-even": func(t *testing.T) printable {
		_, study, err := lsnd.BreakEven(t.Context(), pacific(), pacificNetwork(), lsnd.BreakEvenSettings{Lever: lsnd.Rates, Low: 0.1, High: 2})
		return printableStudy(t, must(study, err), "rates", "scenario")
	},
	"monte-carlo": func(t *testing.T) printable {
		oil := lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Uniform{Min: 300, Max: 900}}
		return printableStudy(t, must(lsnd.MonteCarlo(t.Context(), pacific(), pacificNetwork(), lsnd.StudySettings{}, 45, oil)), "response", "oil")
	},
	"regret": func(t *testing.T) printable { // its summary has a column for each of 14 scenarios
		lean := lsnd.Network{Name: "lean", Services: pacificNetwork().Services[:1]}
		full := lsnd.Network{Name: "full", Services: pacificNetwork().Services}
		var scenarios []lsnd.Scenario
		for i := range 14 {
			scenarios = append(scenarios, lsnd.Scenario{Levers: []lsnd.Lever{lsnd.OilPrice(float64(300 + 400*i)), lsnd.Demand(0.75)}})
		}
		study := must(lsnd.Regret(t.Context(), pacific(), []lsnd.Network{full, lean}, lsnd.StudySettings{}, scenarios...))
		return printableStudy(t, study, "network", "scenario network")
	},
	"robust": func(t *testing.T) printable {
		settings := lsnd.RobustSettings{Objective: lsnd.LeastRegret, Design: lsnd.DesignSettings{Evaluations: 300}}
		study := must(lsnd.DesignRobust(t.Context(), lsnd.AsiaEurope(), lsnd.Grid(lsnd.Axis{lsnd.SuezOpen(), lsnd.SuezClosed()}), settings))
		return printableStudy(t, study, "sample network", "scenario network")
	},
}

func TestEachKindOfReportPrintsItsAnswerAndMainTablesWholeOnA4(t *testing.T) {
	for kind, build := range reportKinds {
		t.Run(kind, func(t *testing.T) {
			report := build(t)
			for name, open := range map[string]func(testing.TB, string) *tab{"with scripts": explore, "without": withoutScripts} {
				t.Run(name, func(t *testing.T) {
					p := open(t, report.path)
					sentences := p.texts(".answer p")
					if len(sentences) < 2 {
						t.Errorf("the answer is %q", sentences)
					}
					paper := p.printOnA4()
					paper.want(sentences...)
					paper.want(p.texts(":is([data-table=routes], [data-table=gains])[open] tbody tr")...)
					for _, table := range report.tables {
						paper.wantTable(table.frame, table.rowNames...)
					}
					p.wantNothingTooWide()
				})
			}
		})
	}
}

func TestAnUnfoldedTableIsPrintedWithAllItsRowsAndColumns(t *testing.T) {
	result := must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk()))
	p := explore(t, savedResult(t, result))
	p.unfold("legs")
	p.unfold("transit_days")
	paper := p.printOnA4()
	paper.wantTable(result.Legs(), "service", "leg")
	paper.wantTable(result.TransitDays(), "origin")
	paper.want(fmt.Sprintf("Timetable %d rows, folded and not printed", result.Timetable().Nrow()))
	p.wantTexts(".paper")
	p.wantNothingTooWide()
}

func TestAFilteredTableIsPrintedAsFilteredAndSaysSo(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	p.click(p.unfold("fleet_use")+" input", "")
	p.press("main 14000")
	paper := p.printOnA4()
	paper.want("1 row, filtered from 23: main 14000", "main 14,000")
	paper.wantNo("main 10,000")
}

func TestThePrintedMapIsThatOfTheChosenScenario(t *testing.T) {
	study := must(lsnd.Sweep(t.Context(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{}, lsnd.Axis{lsnd.SuezOpen(), lsnd.SuezClosed()}))
	p := explore(t, savedStudy(t, study))
	// The pixels of the map's lower half that are far from the pale land and sea. The way round the Cape leads there.
	const watchPrints = `window.addEventListener("beforeprint", () => {
		const canvas = document.querySelector(".paper canvas");
		const { data } = canvas.getContext("2d").getImageData(0, 0.7 * canvas.height, canvas.width, 0.3 * canvas.height);
		window.inkInTheSouth = data.filter((value, i) => i % 4 === 0 && value < 100).length;
	})`
	evaluate[chromedp.Void](p, watchPrints)
	for scenario, name := range []string{"Suez open", "Suez closed"} {
		p.pick("[name=scenario]", name)
		paper := p.printOnA4()
		heading := paper.pageOf(fmt.Sprintf("Scenario %d of 2", scenario+1), name)
		if legend := paper.pageOf("Hollow ports are not called at"); heading < 0 || legend != heading {
			t.Errorf("%s is on page %d, and the map on page %d", name, heading+1, legend+1)
		}
		if ink := evaluate[int](p, "window.inkInTheSouth"); (ink > 0) != (name == "Suez closed") {
			t.Errorf("with %s, the map has %d pixels of services in the south", name, ink)
		}
		if evaluate[bool](p, `document.getElementById("maps").open`) {
			t.Error("the first scenario's diagram is printed too")
		}
	}
}

func TestWithoutScriptsAStudysMapNamesItsScenario(t *testing.T) {
	study := must(lsnd.Sweep(t.Context(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{}, lsnd.Axis{lsnd.SuezClosed(), lsnd.SuezOpen()}))
	withoutScripts(t, savedStudy(t, study)).printOnA4().want("Network “maersk” for asia-europe, with Suez closed")
}
