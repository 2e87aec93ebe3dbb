package facts

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/latex"
)

// This file has the tables of the paper's supplement, and those that test what we filled in.

// Table is a grid under its title.
type Table struct {
	Name, Title, Note string
	Grid              table.Grid
	// Print is nil where the grid is printed as it stands.
	Print *latex.Body
}

// PaperTables are those of the supplement. The networks are the paper's best, and any of ours.
func PaperTables(maersk *Result, networks []*Result, clusters *Clusters) []Table {
	c := maersk.Case
	distances, demand := casefile.Distances(c), casefile.NativeDemand(c)
	return []Table{
		{"a1", "Table A.1: Ports", "Input, spelt as printed. The codes and coordinates are ours.", casefile.Ports(c), portsPrint(casefile.Ports(c))},
		{"a2", "Table A.2: Distances", "Input, completed: " + sourceCounts(distances) +
			". Printed cells are model-transcribed from a damaged copy; fitted ones come from the sea lanes.", distances,
			matrixPrint(c, distances, "nm", "nautical miles", true)},
		{"a4", "Table A.4: Demand", "Input, completed: " + sourceCounts(demand) +
			fmt.Sprintf(". No westbound cell is legible, so each is assumed to be %g times its mirror. Rates are recomputed from distances.", c.Params.WestboundRatio), demand,
			matrixPrint(c, demand, "teu_per_year", "TEU a year", false)},
		shipTable("a6", "Table A.6: Main ships", model.Main),
		shipTable("a7", "Table A.7: Feeder ships", model.Feeder),
		fuelTable(),
		{"b9", "Table B.9: Maersk's routes", "Input: the calls are as printed. Ships, speeds and costs are recomputed, and are not in the print.",
			maersk.ServicesTable(), routesPrint(model.Main, maersk)},
		maerskShipTable(),
		clusterTable(clusters),
		routeTable("d12", "Table D.12: Main routes of the best network", model.Main, networks,
			"The print has four sizes under M5 to M7; we read 9,000, 9,000 and 8,000 TEU."),
		routeTable("d13", "Table D.13: Feeders of the best network", model.Feeder, networks,
			"The print has lost cells; we read each row as a cycle, and drop a stray Hamburg from F09."),
	}
}

// sourceCounts counts the rows of one of a case's files by their source.
func sourceCounts(file table.Grid) string {
	counts := map[string]float64{}
	for _, source := range (&frame.Reader{Grid: file}).Texts("source") {
		counts[source]++
	}
	sources := slices.Sorted(maps.Keys(counts))
	slices.Reverse(sources)
	return strings.Join(lists.Map(sources, func(source string) string { return wording.Thousands(counts[source], 0) + " " + source }), ", ")
}

// agreement names the items whose recomputed figure is not the printed one.
func agreement(differing []string) string {
	if len(differing) == 0 {
		return "All agree with the print."
	}
	return "All agree with the print but " + strings.Join(differing, ", ") + "."
}

func classesOf(kind model.Kind) []model.Class {
	return slices.DeleteFunc(paper.Classes(), func(c model.Class) bool { return c.Kind != kind })
}

func shipTable(name, title string, kind model.Kind) Table {
	// Capital is 10% of the price. Operating is 5% of it, and 1.5 crews of 18 at 50,000 USD.
	recomputed := func(c model.Class) float64 { return c.CapitalUSD/2 + 1.5*18*50000 }
	rows := table.Build("", classesOf(kind)).
		Text("class", func(c model.Class) string { return c.Name }).
		Number("capacity_teu", func(c model.Class) float64 { return c.Capacity }).
		Number("capacity_teu_per_year", func(c model.Class) float64 { return 52 * c.Capacity }).
		Number("capital_usd_per_year", func(c model.Class) float64 { return c.CapitalUSD }).
		Number("operating_usd_per_year", func(c model.Class) float64 { return c.OperatingUSD }).
		Number("recomputed_operating_usd_per_year", recomputed)
	if kind == model.Main {
		rows.Count("available", func(c model.Class) int { return c.Available })
	} else {
		rows.Number("fuel_usd_per_nm", func(c model.Class) float64 { return c.Fuel[0].USDPerNM })
	}
	var gaps []float64
	names := map[float64][]string{}
	for _, c := range classesOf(kind) {
		gap := c.OperatingUSD - recomputed(c)
		if names[gap] = append(names[gap], c.Name); gap != 0 && !slices.Contains(gaps, gap) {
			gaps = append(gaps, gap)
		}
	}
	differing := lists.Map(gaps, func(gapUSD float64) string {
		side := map[bool]string{true: "higher", false: "lower"}[gapUSD > 0]
		return fmt.Sprintf("%s, printed %s USD %s", strings.Join(names[gapUSD], ", "), wording.Thousands(math.Abs(gapUSD), 0), side)
	})
	return Table{name, title, "Input; the model uses the printed figures. Operating costs are recomputed from the paper's formula, with its average crew of 18. " +
		agreement(differing), rows.Grid, inFullPrint(rows.Grid)}
}

func fuelTable() Table {
	const columnKnots = 25 // the one column that is printed without rounding
	classes := classesOf(model.Main)
	row, largest := classes[len(classes)-1].Fuel, 0.0
	rows := table.Build("", row).Number("speed_knots", func(p model.FuelPoint) float64 { return p.Knots })
	for _, class := range classes {
		rows.Number(class.Name+"_usd_per_nm", func(p model.FuelPoint) float64 {
			usd := paper.USDPerNM(class.Fuel, columnKnots) * p.USDPerNM / paper.USDPerNM(row, columnKnots)
			largest = max(largest, math.Abs(usd-paper.USDPerNM(class.Fuel, p.Knots)))
			return math.Round(1000*usd) / 1000
		})
	}
	return Table{"a8", "Table A.8: Fuel cost of main ships", fmt.Sprintf("Recomputed from the printed column for 25 kn and the row for M8. "+
		"The largest difference from the print is %.4f USD per nm. The model uses the printed figures.", largest), rows.Grid, fuelPrint(rows.Grid, classes)}
}

// maerskService is a service of Table B.10.
type maerskService struct {
	name       string
	ships      []string
	sizesTEU   []float64
	printedTEU float64
}

func (s maerskService) meanTEU() float64 { return stat.Mean(s.sizesTEU, nil) }

func (s maerskService) shipsText() string {
	texts := make([]string, len(s.ships))
	for i, ship := range s.ships {
		texts[i] = fmt.Sprintf("%s (%.0f)", ship, s.sizesTEU[i])
	}
	return strings.Join(texts, ", ")
}

func maerskServices() []maerskService {
	return lists.Map(embedded.Rows("paper/network_maersk.csv"), func(service []string) maerskService {
		s := maerskService{name: service[0], printedTEU: embedded.Number(service[2])}
		for _, ship := range embedded.Rows("paper/ships_maersk.csv") {
			if ship[0] == s.name {
				s.ships, s.sizesTEU = append(s.ships, ship[1]), append(s.sizesTEU, embedded.Number(ship[2]))
			}
		}
		return s
	})
}

func maerskShipTable() Table {
	services := maerskServices()
	var differing []string
	for _, s := range services {
		if math.Round(s.meanTEU()) != s.printedTEU {
			differing = append(differing, fmt.Sprintf("%s, printed %.0f for %.1f TEU", s.name, s.printedTEU, s.meanTEU()))
		}
	}
	rows := table.Build("", services).
		Text("service", func(s maerskService) string { return s.name }).
		Count("ships", func(s maerskService) int { return len(s.ships) }).
		Number("printed_average_teu", func(s maerskService) float64 { return s.printedTEU }).
		Number("recomputed_average_teu", maerskService.meanTEU).
		Text("ships_and_teu", maerskService.shipsText)
	note := "The ships are an input, and their averages are recomputed. " + agreement(differing)
	return Table{"b10", "Table B.10: Maersk's ships", note, rows.Grid, shipsPrint(services)}
}

func clusterTable(k *Clusters) Table {
	var differing []string
	for _, row := range embedded.Rows("paper/clusters.csv") {
		name, printedCentre := row[0], row[1]
		port := slices.IndexFunc(k.Case.Ports, func(p model.Port) bool { return p.Name == name })
		if port < 0 || k.centreName(port) != printedCentre {
			differing = append(differing, fmt.Sprintf("%s (printed under %s)", name, printedCentre))
		}
	}
	return Table{"c11", "Table C.11: Clusters", "Recomputed by Appendix E.1 from the completed demand. " + agreement(differing), k.byPort().Grid, clustersPrint(k)}
}

func routeTable(name, title string, kind model.Kind, results []*Result, reading string) Table {
	type route struct {
		Service
		network string
	}
	var routes []route
	var profits []string
	for _, r := range results {
		own := r.servicesOfKind(kind)
		routes = append(routes, lists.Map(own, func(s Service) route { return route{Service: s, network: r.Name} })...)
		profits = append(profits, fmt.Sprintf("%s has %d and earns %s million USD a year in all", r.Name, len(own), wording.Thousands(r.Outcome.ProfitUSD()/1e6, 0)))
	}
	var layout *latex.Body
	if kind == model.Main {
		layout = routesPrint(kind, results...)
	}
	return Table{name, title, "The paper-best services are an input, and any others are ours. Ships and speeds are recomputed. " + reading + " Of these services, " + strings.Join(profits, "; ") + ".",
		table.Build("", routes).
			Text("network", func(r route) string { return r.network }).
			Text("service", func(r route) string { return r.Name }).
			Number("capacity_teu", func(r route) float64 { return r.Capacity }).
			Count("ships", func(r route) int { return r.Sailing.Ships }).
			Number("speed_knots", func(r route) float64 { return r.Sailing.Knots }).
			Text("calls", func(r route) string { return r.CallsText }).Grid, layout}
}

func (r *Result) servicesOfKind(kind model.Kind) []Service {
	return slices.DeleteFunc(slices.Clone(r.Services), func(s Service) bool { return s.Kind != kind })
}

// LaneErrorsTable has a row for each printed distance.
func LaneErrorsTable() table.Grid {
	printed := paper.Printed()
	lanes, count := paper.LaneWays(), len(printed.Ports)
	var pairs []int
	for i, ways := range printed.Ways {
		if ways != nil && i/count < i%count {
			pairs = append(pairs, i)
		}
	}
	return table.Build("", pairs).
		Text("origin", func(i int) string { return printed.Ports[i/count].Name }).
		Text("destination", func(i int) string { return printed.Ports[i%count].Name }).
		Number("printed_nm", func(i int) float64 { return printed.Ways[i][0].NM }).
		Number("lanes_nm", func(i int) float64 { return lanes[i][0].NM }).
		Number("error_percent", func(i int) float64 { return 100 * (lanes[i][0].NM/printed.Ways[i][0].NM - 1) }).Grid
}

// DemandErrorsTable has a row for each printed demand.
func DemandErrorsTable() table.Grid {
	printed := paper.Printed()
	origin, destination := paper.Weights(printed)
	fitted := func(d model.Demand) float64 { return origin[d.Origin] * destination[d.Destination] }
	return table.Build("", printed.Demands).
		Text("origin", func(d model.Demand) string { return printed.Ports[d.Origin].Name }).
		Text("destination", func(d model.Demand) string { return printed.Ports[d.Destination].Name }).
		Number("printed_teu_per_year", func(d model.Demand) float64 { return d.Quantity }).
		Number("fitted_teu_per_year", fitted).
		Number("error_teu_per_year", func(d model.Demand) float64 { return math.Round(1000*(fitted(d)-d.Quantity)) / 1000 }).Grid
}

// GainTable sets three sweeps of the westbound ratio side by side, each of one option.
func GainTable(ratios []float64, maersk, best, ours *Study) table.Grid {
	profit := func(s *Study) func(int) float64 { return func(i int) float64 { return s.Rows[i].ProfitUSD() } }
	gain := func(s *Study) func(int) float64 {
		return func(i int) float64 {
			if profit(maersk)(i) <= 0 {
				return math.NaN()
			}
			return 100 * (profit(s)(i)/profit(maersk)(i) - 1)
		}
	}
	return table.Build("", table.Indices(len(ratios))).
		Number("westbound_ratio", func(i int) float64 { return ratios[i] }).
		Number("maersk_usd_per_year", profit(maersk)).
		Number("paper_best_usd_per_year", profit(best)).
		Number("redesigned_usd_per_year", profit(ours)).
		Number("paper_best_gain_percent", gain(best)).
		Number("redesigned_gain_percent", gain(ours)).
		Text("reason", func(i int) string { return ours.Rows[i].Reason }).
		Text(OutsideFleetColumn, func(i int) string {
			return outsideFleet([]string{"maersk", "paper-best", "redesigned"}, maersk.Rows[i], best.Rows[i], ours.Rows[i])
		}).
		WithoutBlank("reason", OutsideFleetColumn)
}
