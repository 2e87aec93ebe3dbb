package lsnd_test

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
)

// In these examples, must panics on an error and returns the value.

func ExampleEvaluate() {
	summary := must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk())).Summary()
	fmt.Printf("%.0f million USD a %s, %.0f%% served\n", summary.Profit/1e6, summary.Period, 100*summary.Served)
	// Output: 1658 million USD a year, 83% served
}

func ExampleCase_With() {
	dear := lsnd.AsiaEurope().With(lsnd.OilPrice(650))
	fmt.Printf("%.0f million USD\n", must(lsnd.Evaluate(dear, lsnd.Maersk())).Profit()/1e6)
	fmt.Println(dear.With(lsnd.PanamaClosed()).Err())
	// Output:
	// 1254 million USD
	// lever panama does not apply to asia-europe: no way between its ports is known to pass panama
}

// shuttle has seven ships, so its two calls of 20 h leave 1,136 h for its legs. Its
// first call begins on Tuesday at 06:00.
func shuttle() lsnd.Network {
	return lsnd.Network{Services: []lsnd.Service{{
		Name:      "Shuttle",
		Capacity:  9000,
		Calls:     lsnd.Calls("Shanghai", "Rotterdam"),
		Ships:     7,
		LegHours:  []float64{480, 656},
		StartHour: 30,
	}}}
}

func ExampleResult_Timetable() {
	timetable := must(lsnd.Evaluate(lsnd.AsiaEurope(), shuttle())).Timetable()
	for _, call := range timetable.Maps() {
		fmt.Printf("%s: arrives on day %d, %s; leaves %s at %g kn\n",
			call["port"], call["arrival_day"], call["arrival_utc"], call["departure_utc"], call["speed_knots"])
	}
	// Output:
	// Shanghai: arrives on day 0, Tue 06:00; leaves Wed 02:00 at 23 kn
	// Rotterdam: arrives on day 21, Tue 02:00; leaves Tue 22:00 at 20 kn
}

func ExampleResult_TransitDays() {
	days := must(lsnd.Evaluate(lsnd.AsiaEurope(), shuttle())).TransitDays()
	fmt.Println(days.Names())
	fmt.Printf("%.1f days out, %.1f back\n", days.Col("Rotterdam").Float()[0], days.Col("Shanghai").Float()[1])
	// Output:
	// [origin Shanghai Rotterdam]
	// 20.0 days out, 27.3 back
}

func ExampleDesign() {
	// Keep the largest service of the paper's network, and redesign the rest.
	c := lsnd.AsiaEurope()
	best := must(lsnd.Design(context.Background(), c, lsnd.DesignSettings{Seed: 1, Evaluations: 500, Start: lsnd.PaperBest(), Frozen: []string{"M3"}}))
	fmt.Println(best.Network().Services[0].Name, best.Summary().WithinFleet, best.Profit() <= must(lsnd.UpperBound(c)))
	// Output: M3 true true
}

func ExampleUpperBound() {
	c := lsnd.AsiaEurope()
	fmt.Println(must(lsnd.UpperBound(c)) >= must(lsnd.Evaluate(c, lsnd.PaperBest())).Profit())
	// Output: true
}

func ExampleNewCase() {
	c := must(lsnd.NewCase(lsnd.CaseFrames{
		Ports:  dataframe.ReadCSV(strings.NewReader("port,latitude,longitude\nSantos,-23.96,-46.3\nLisbon,38.7,-9.16")),
		Demand: dataframe.ReadCSV(strings.NewReader("origin,destination,teu_per_week\nSantos,Lisbon,3000")),
	}))
	fmt.Println(c.Demand().Col("teu_per_year").Sum(), c.Distances().Col("source"))
	// Output: 156000 [assumed]
}

func ExampleReadCase() {
	c := must(lsnd.ReadCase("../datasets/examples/americas"))
	fmt.Println(c.Name(), c.Ports().Nrow(), "ports")
	// Output: americas 14 ports
}

func ExampleReadLinerlib() {
	c := must(lsnd.ReadLinerlib("LINERLIB/data", "Baltic", lsnd.High))
	fmt.Println(must(lsnd.Evaluate(c, must(lsnd.ReadNetwork(c, "rots.json")))).Profit())
}

func ExampleNewNetwork() {
	services := dataframe.ReadCSV(strings.NewReader("service,capacity,calls\nS1,9000,CNSHA > Göteborg (no suez)"))
	fmt.Println(must(lsnd.NewNetwork(lsnd.AsiaEurope(), services)).Services[0].Calls)
	// Output: [{Shanghai false false false} {Gothenburg true false false}]
}

func ExampleSubmitSweep() {
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.Redesign}, Design: lsnd.DesignSettings{Evaluations: 1_000_000}}
	cluster := lsnd.SlurmSettings{Dir: "/scratch/oil", SbatchArgs: []string{"--partition=long"}, Wait: true}
	must(lsnd.SubmitSweep(context.Background(), lsnd.AsiaEurope(), lsnd.PaperBest(), settings, cluster, lsnd.Range(lsnd.OilPrice, 300, 900, 50)))
	fmt.Println(must(lsnd.ReadStudy(cluster.Dir)).Table())
}

func ExampleCheck() {
	fmt.Println(lsnd.Check(lsnd.Input{Levers: []string{"closed_port=Roterdam"}}))
	// Output: lever closed_port does not apply to asia-europe: unknown port "Roterdam"; did you mean "Rotterdam"?
}

func ExamplePaperData() {
	printed := lsnd.PrintedData()
	fmt.Println(printed.Distances().Nrow(), "distances, then", printed.FillDistances().Distances().Nrow())
	fmt.Println(printed.Demand().Nrow(), "demands, then", printed.FitEastbound().Demand().Nrow(), "and", printed.MirrorWestbound(2).Demand().Nrow())
	// Output:
	// 1405 distances, then 1653
	// 879 demands, then 967 and 1934
}

func ExamplePaperTables() {
	table := must(lsnd.PaperTables(lsnd.AsiaEurope()))[8]
	fmt.Println(table.Title + ". " + table.Note)
	// Output: Table C.11: Clusters. Recomputed by Appendix E.1 from the completed demand. All agree with the print.
}

func ExampleCluster() {
	clusters := must(lsnd.Cluster(lsnd.AsiaEurope()))
	fmt.Println(clusters.Sizes().Col("ports"))
	// Output: [14 6 5 1 2 12 8 1 4 5]
}

func ExampleDesignMainRoutes() {
	clusters := must(lsnd.Cluster(lsnd.AsiaEurope()))
	routes := must(lsnd.DesignMainRoutes(context.Background(), clusters, lsnd.GeneticSettings{Seed: 1, Generations: 10}))
	fmt.Println(routes.Case().Name(), routes.History().Nrow())
	// Output: asia-europe clusters 10
}

// onePlan disaggregates a single main route of our own.
func onePlan() *lsnd.Plan {
	clusters := must(lsnd.Cluster(lsnd.AsiaEurope()))
	route := lsnd.Service{Name: "M1", Capacity: 14000, Calls: lsnd.Calls("Shanghai", "Rotterdam")}
	return must(lsnd.Disaggregate(clusters, must(lsnd.Evaluate(clusters.Case(), lsnd.Network{Services: []lsnd.Service{route}}))))
}

func ExampleDisaggregate() {
	clusters := must(lsnd.Cluster(lsnd.AsiaEurope()))
	routes := must(lsnd.DesignMainRoutes(context.Background(), clusters, lsnd.GeneticSettings{Generations: 10}))
	plan := must(lsnd.Disaggregate(clusters, routes))
	fmt.Printf("%.3f of the clusters' cargo is allotted\n", plan.Cargo().Col("allotted_teu_per_year").Sum()/routes.Summary().Carried)
	// Output: 1.000 of the clusters' cargo is allotted
}

func ExamplePlan_InitialFeeders() {
	before := onePlan()
	after := must(before.InitialFeeders())
	fmt.Println(after.Result().Summary().Services > 1, after.Result().Profit() > before.Result().Profit())
	// Output: true true
}

func ExamplePlan_ReduceFeeders() {
	before := must(onePlan().InitialFeeders())
	after := must(before.ReduceFeeders(context.Background()))
	fmt.Println(after.Result().Profit() >= before.Result().Profit())
	// Output: true
}

func ExamplePlan_ExchangePorts() {
	before := must(onePlan().InitialFeeders())
	after := must(before.ExchangePorts(context.Background()))
	fmt.Println(after.Result().Summary().Services < before.Result().Summary().Services)
	// Output: true
}

func ExamplePlan_AddMainCalls() {
	after := must(must(onePlan().InitialFeeders()).AddMainCalls(context.Background()))
	fmt.Println(len(after.Result().Network().Services[0].Calls) > 2)
	// Output: true
}

func ExampleSweep() {
	study := must(lsnd.Sweep(context.Background(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{}, lsnd.Range(lsnd.OilPrice, 500, 650, 150)))
	for _, profit := range study.Rows().Col("profit").Float() {
		fmt.Printf("%.0f million USD\n", profit/1e6)
	}
	// Output:
	// 1658 million USD
	// 1254 million USD
}

func ExampleWhatIf() {
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
	study := must(lsnd.WhatIf(context.Background(), lsnd.AsiaEurope(), lsnd.Maersk(), settings, lsnd.Scenario{Name: "Cape", Levers: []lsnd.Lever{lsnd.SuezClosed()}}))
	fmt.Println(study.Rows().Col("status"))
	// Output: [infeasible ok]
}

func ExampleTornado() {
	study := must(lsnd.Tornado(context.Background(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{},
		lsnd.Vary(lsnd.OilPrice, 450, 550), lsnd.Vary(lsnd.Rates, 0.9, 1.1)))
	fmt.Println(study.Table().Col("lever"))
	// Output: [rates oil]
}

func ExampleBreakEven() {
	oil, study, err := lsnd.BreakEven(context.Background(), lsnd.AsiaEurope(), lsnd.Maersk(),
		lsnd.BreakEvenSettings{Lever: lsnd.OilPrice, Low: 300, High: 2000, Target: 1_254_238_104})
	fmt.Printf("%.0f USD a ton; %d row; %v\n", oil, study.Rows().Nrow(), err)
	// Output: 650 USD a ton; 1 row; <nil>
}

func ExampleMonteCarlo() {
	study := must(lsnd.MonteCarlo(context.Background(), lsnd.AsiaEurope(), lsnd.Maersk(), lsnd.StudySettings{Seed: 1}, 200,
		lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Uniform{Min: 500, Max: 650}}))
	fmt.Println(study.Table().Col("draws"), study.Table().Col("loss_probability").Sum())
	// Output: [200] 0
}

func ExampleRegret() {
	study := must(lsnd.Regret(context.Background(), lsnd.AsiaEurope(), []lsnd.Network{lsnd.Maersk(), lsnd.PaperBest()}, lsnd.StudySettings{},
		lsnd.Scenario{}, lsnd.Scenario{Name: "dear oil", Levers: []lsnd.Lever{lsnd.OilPrice(650)}}))
	fmt.Printf("%.0f million USD\n", study.Table().Col("worst_usd_per_year").Max()/1e6)
	// Output: 406 million USD
}

func ExampleCompare() {
	c := lsnd.AsiaEurope()
	fmt.Println(lsnd.Compare(must(lsnd.Evaluate(c, lsnd.Maersk())), must(lsnd.Evaluate(c, lsnd.PaperBest()))).Names())
	// Output: [cause maersk_usd_per_year paper-best_usd_per_year paper-best_gap_usd_per_year outside_fleet]
}

func ExampleStore() {
	dir := must(os.MkdirTemp("", "store"))
	store := lsnd.OpenStore(dir)
	for range 2 { // the second design comes from the store
		must(lsnd.Design(context.Background(), lsnd.AsiaEurope(), lsnd.DesignSettings{Seed: 1, Evaluations: 100, Store: store}))
	}
	fmt.Println(store.Entries().Col("result"), os.RemoveAll(dir))
	// Output: [search design of asia-europe, seed 1] <nil>
}
