package lsnd

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
	"linerlab/lsnd/internal/view/frame"
)

// PaperTables returns the tables of the paper's supplement, named a1 to d13. Each
// Note says whether the table is an input or recomputed, and how it differs from the
// print. Any results given are set beside the paper's network in D.12 and D.13.
//
// The case is AsiaEurope, with any levers: they show in A.2, A.4, C.11 and the
// figures of the networks.
func PaperTables(c Case, ours ...*Result) ([]Table, error) {
	maersk, err := Evaluate(c, Maersk())
	if err != nil {
		return nil, fmt.Errorf("the paper's tables need the paper's case: %w", err)
	}
	best, err := Evaluate(c, PaperBest())
	if err != nil {
		return nil, err
	}
	clusters, err := Cluster(c)
	if err != nil {
		return nil, err
	}
	networks := append([]*Result{best}, slices.DeleteFunc(slices.Clone(ours), func(r *Result) bool { return r == nil })...)
	return []Table{
		{"a1", "Table A.1: Ports", "Input, spelt as printed. The codes and coordinates are ours.", c.Ports()},
		{"a2", "Table A.2: Distances", "Input, completed: " + sourceCounts(c.Distances().Col("source").Records()) +
			". Printed cells are model-transcribed from a damaged copy; fitted ones come from the sea lanes.", c.Distances()},
		{"a4", "Table A.4: Demand", "Input, completed: " + sourceCounts(c.Demand().Col("source").Records()) +
			fmt.Sprintf(". No westbound cell is legible, so each is assumed to be %g times its mirror. Rates are recomputed from distances.", c.data.Params.WestboundRatio), c.Demand()},
		shipTable("a6", "Table A.6: Main ships", model.Main),
		shipTable("a7", "Table A.7: Feeder ships", model.Feeder),
		fuelTable(),
		{"b9", "Table B.9: Maersk's routes", "Input: the calls are as printed. Ships, speeds and costs are recomputed, and are not in the print.", maersk.Services()},
		maerskShipTable(),
		clusterTable(clusters),
		routeTable("d12", "Table D.12: Main routes of the best network", model.Main, networks,
			"The print has four sizes under M5 to M7; we read 9,000, 9,000 and 8,000 TEU."),
		routeTable("d13", "Table D.13: Feeders of the best network", model.Feeder, networks,
			"The print has lost cells; we read each row as a cycle, and drop a stray Hamburg from F09."),
	}, nil
}

func sourceCounts(sources []string) string {
	var counts []string
	for _, source := range slices.Compact(slices.Sorted(slices.Values(sources))) {
		count := len(slices.DeleteFunc(slices.Clone(sources), func(s string) bool { return s != source }))
		counts = append(counts, wording.Thousands(float64(count), 0)+" "+source)
	}
	slices.Reverse(counts)
	return strings.Join(counts, ", ")
}

// differing names the items whose recomputed figure is not the printed one.
func differing[T any](items []T, describe func(T) string) string {
	var found []string
	for _, item := range items {
		if text := describe(item); text != "" {
			found = append(found, text)
		}
	}
	if found == nil {
		return "All agree with the print."
	}
	return "All agree with the print but " + strings.Join(found, ", ") + "."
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
	return Table{name, title, "Input; the model uses the printed figures. Operating costs are recomputed from the paper's formula, with its average crew of 18. " +
		differing(gaps, func(gap float64) string {
			return fmt.Sprintf("%s, printed %s USD %s", strings.Join(names[gap], ", "), wording.Thousands(math.Abs(gap), 0), map[bool]string{true: "higher", false: "lower"}[gap > 0])
		}), frame.From(rows.Grid)}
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
	return Table{"a8", "Table A.8: Fuel cost of main ships", fmt.Sprintf("Recomputed from the printed column for 25 kn and the row for M8, and turned on its side. "+
		"The largest difference from the print is %.4f USD per nm. The model uses the printed figures.", largest), frame.From(rows.Grid)}
}

func maerskShipTable() Table {
	sizes := map[string][]float64{}
	names := map[string][]string{}
	for _, row := range embedded.Rows("paper/ships_maersk.csv") {
		sizes[row[0]], names[row[0]] = append(sizes[row[0]], embedded.Number(row[2])), append(names[row[0]], row[1]+" ("+row[2]+")")
	}
	mean := func(s Service) (total float64) {
		for _, teu := range sizes[s.Name] {
			total += teu
		}
		return total / float64(len(sizes[s.Name]))
	}
	return Table{"b10", "Table B.10: Maersk's ships", "The ships are an input, and their averages are recomputed. " + differing(Maersk().Services, func(s Service) string {
		if math.Round(mean(s)) == s.Capacity {
			return ""
		}
		return fmt.Sprintf("%s, printed %.0f for %.1f TEU", s.Name, s.Capacity, mean(s))
	}), frame.From(table.Build("", Maersk().Services).
		Text("service", func(s Service) string { return s.Name }).
		Count("ships", func(s Service) int { return len(sizes[s.Name]) }).
		Number("printed_average_teu", func(s Service) float64 { return s.Capacity }).
		Number("recomputed_average_teu", mean).
		Text("ships_and_teu", func(s Service) string { return strings.Join(names[s.Name], ", ") }).Grid)}
}

func clusterTable(clusters *Clusters) Table {
	computed, centres := clusters.Ports().Select([]string{"port", "central_port"}), map[string]string{}
	for _, row := range computed.Records()[1:] {
		centres[row[0]] = row[1]
	}
	return Table{"c11", "Table C.11: Clusters", "Recomputed by Appendix E.1 from the completed demand. " + differing(embedded.Rows("paper/clusters.csv"), func(row []string) string {
		if centres[row[0]] == row[1] {
			return ""
		}
		return fmt.Sprintf("%s (printed under %s)", row[0], row[1])
	}), computed}
}

func routeTable(name, title string, kind model.Kind, results []*Result, reading string) Table {
	type route struct {
		*Result
		service int
	}
	var routes []route
	var profits []string
	for _, r := range results {
		before := len(routes)
		for i, s := range r.outcome.Services {
			if s.Kind == kind {
				routes = append(routes, route{r, i})
			}
		}
		profits = append(profits, fmt.Sprintf("%s has %d and earns %s million USD a year in all", r.name, len(routes)-before, wording.Thousands(r.Profit()/1e6, 0)))
	}
	return Table{name, title, "The paper-best rows are an input, and any others are ours. Ships and speeds are recomputed. " + reading + " Of these services, " + strings.Join(profits, "; ") + ".",
		frame.From(table.Build("", routes).
			Text("network", func(r route) string { return r.name }).
			Text("service", func(r route) string { return r.outcome.Services[r.service].Name }).
			Number("capacity_teu", func(r route) float64 { return r.outcome.Services[r.service].Capacity }).
			Count("ships", func(r route) int { return r.outcome.Sailings[r.service].Ships }).
			Number("speed_knots", func(r route) float64 { return r.outcome.Sailings[r.service].Knots }).
			Text("calls", func(r route) string { return r.Network().Services[r.service].callsText() }).Grid)}
}
