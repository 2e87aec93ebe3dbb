package composite

import (
	"math"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
	"linerlab/lsnd/internal/solve/evaluate"
)

const hub, north, south, far = 0, 1, 2, 3

func toFar(origin int, teu, usd float64) model.Demand {
	return model.Demand{Origin: origin, Destination: far, Quantity: teu, RateUSD: usd}
}

// tinyCase has a hub with two ports 100 nm off it, and a port 5,000 nm away. It uses the
// paper's ships and costs.
func tinyCase(demands ...model.Demand) *model.Case {
	c := &model.Case{Ports: make([]model.Port, 4), Classes: paper.Classes(), Params: model.DefaultParams(model.PaperRules), Demands: demands}
	for _, nm := range []float64{0, 100, 100, 5000, 100, 0, 50, 5100, 100, 50, 0, 5100, 5000, 5100, 5100, 0} {
		c.Ways = append(c.Ways, []model.Way{{NM: nm}})
	}
	return c
}

// tinyPlan has a 4,000 TEU service (208,000 TEU a year) from the hub to the far port.
func tinyPlan(t *testing.T, demands ...model.Demand) *Plan {
	t.Helper()
	return planIn(t, tinyCase(demands...))
}

func planIn(t *testing.T, c *model.Case) *Plan {
	t.Helper()
	clusters := &Clusters{Centres: []int{hub, far}, Of: []int{0, 0, 0, 1}}
	clustered, _ := clusters.Case(c)
	routes, err := evaluate.Network(clustered, []model.Service{{Capacity: 4000, Calls: []model.Call{{Port: 0}, {Port: 1}}}})
	if err != nil {
		t.Fatal(err)
	}
	return must(Disaggregate(c, clusters, clustered, routes))
}

func must(p *Plan, err error) *Plan {
	if err != nil {
		panic(err)
	}
	return p
}

func wantGain(t *testing.T, before, after *Plan, usd float64) {
	t.Helper()
	allotted, exact := after.ProfitUSD()-before.ProfitUSD(), after.Outcome.ProfitUSD()-before.Outcome.ProfitUSD()
	if math.Abs(allotted-usd) > 0.1 || math.Abs(exact-usd) > 0.1 {
		t.Errorf("gained %.1f as allotted and %.1f exactly, want %.1f", allotted, exact, usd)
	}
}

// Direct feeders of one ship: its hire, then 52 trips of 200 nm and two calls.
const (
	feeder200USD = 800_000 + 1_450_000 + 52*(200*16.667+2*15_000)
	feeder350USD = 950_000 + 1_525_000 + 52*(200*20.833+2*15_000)
)

func TestDisaggregationServesTheBestPayingPairFirst(t *testing.T) {
	got := tinyPlan(t, toFar(hub, 200_000, 900), toFar(north, 15_000, 1000), toFar(south, 5000, 800)).Allotments()
	for i, want := range []Allotment{{208_000 - 15_000, 0}, {15_000, 15_000}, {0, 0}} {
		if math.Abs(got[i].Main-want.Main)+math.Abs(got[i].Stranded-want.Stranded) > 1e-6 {
			t.Errorf("demand %d has %v, want %v", i, got[i], want)
		}
	}
}

func TestInitialFeederIsTheSmallestThatHoldsTheCargo(t *testing.T) {
	before := tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 15_000, 1000))
	// 15,000 TEU a year is 288 a week. Each pays two main and two feeder moves.
	wantGain(t, before, must(before.InitialFeeders()), 15_000*(1000-2*175-2*125)-feeder350USD)
}

func TestInitialFeederThatLosesMoneyIsNotBuilt(t *testing.T) {
	before := tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 100, 1000))
	wantGain(t, before, must(before.InitialFeeders()), 0)
}

func TestCargoBeyondTheLargestFeederIsStranded(t *testing.T) {
	p := tinyPlan(t, toFar(hub, 1, 900), toFar(north, 200_000, 2000))
	p.sizes = p.sizes[:1]
	if got := must(p.InitialFeeders()).Allotments()[1].Stranded; math.Abs(got-(200_000-52*200)) > 1e-6 {
		t.Errorf("%v TEU are stranded", got)
	}
}

func TestReducingTradesCargoForASmallerShip(t *testing.T) {
	before := must(tinyPlan(t, toFar(hub, 300_000, 400), toFar(north, 10_500, 1100)).InitialFeeders())
	// 100 TEU too many for 52 × 200. They earn 1,100 − 600, and the hub's 400 − 350.
	wantGain(t, before, must(before.ReduceFeeders(t.Context())), feeder350USD-feeder200USD-100*(500-50))
}

func TestExchangingJoinsTwoFeeders(t *testing.T) {
	before := must(tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 5000, 2000), toFar(south, 5000, 2000)).InitialFeeders())
	const joinedUSD = 800_000 + 1_450_000 + 52*(250*16.667+3*15_000)
	wantGain(t, before, must(before.ExchangePorts(t.Context())), 2*feeder200USD-joinedUSD)
}

func TestAddingAMainCallReplacesTheFeeder(t *testing.T) {
	before := must(tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 15_000, 1000)).InitialFeeders())
	// The main service sails 200 nm further at 20 kn, still with four ships.
	wantGain(t, before, must(before.AddMainCalls(t.Context())), feeder350USD+15_000*2*125-52*(200*83.002+25_000))
}

func TestStepsKeepThePlanFeasibleAndNeverLowerProfit(t *testing.T) {
	c := paper.MirrorWestbound(paper.FitEastbound(paper.FillDistances(paper.Printed())), 2)
	clusters := Cluster(c)
	clustered, _ := clusters.Case(c)
	for seed := range uint64(3) {
		routes, err := evaluate.Network(clustered, MainRoutes(t.Context(), clustered, Genetic{Seed: seed, Population: 20, Generations: 20, Elite: 1, Routes: 10, Mutations: 1, Workers: 2}))
		if err != nil {
			t.Fatal(err)
		}
		p := must(Disaggregate(c, clusters, clustered, routes))
		reduce := func(p *Plan) (*Plan, error) { return p.ReduceFeeders(t.Context()) }
		exchange := func(p *Plan) (*Plan, error) { return p.ExchangePorts(t.Context()) }
		add := func(p *Plan) (*Plan, error) { return p.AddMainCalls(t.Context()) }
		for i, step := range []func(*Plan) (*Plan, error){(*Plan).InitialFeeders, reduce, exchange, add, reduce, exchange} {
			next := must(step(p))
			if next.Outcome.ProfitUSD() < p.Outcome.ProfitUSD() || next.ProfitUSD() < p.ProfitUSD() || next.ProfitUSD() > next.Outcome.ProfitUSD()+10 {
				t.Fatalf("seed %d, step %d: allotted %.0f to %.0f, exact %.0f to %.0f", seed, i, p.ProfitUSD(), next.ProfitUSD(), p.Outcome.ProfitUSD(), next.Outcome.ProfitUSD())
			}
			p = next
			for service, loads := range p.mainLoads() {
				for _, load := range loads {
					if load > 52*p.mains[service].Capacity+1e-3 {
						t.Fatalf("seed %d, step %d overloads a main leg", seed, i)
					}
				}
			}
		}
	}
}

func TestThePlansProfitCountsRejectedCargo(t *testing.T) {
	c := tinyCase(toFar(hub, 300_000, 900))
	c.Params.RejectionUSD = 100
	if p := planIn(t, c); math.Abs(p.ProfitUSD()-p.Outcome.ProfitUSD()) > 0.1 {
		t.Errorf("the profit is %.1f as allotted, and %.1f exactly", p.ProfitUSD(), p.Outcome.ProfitUSD())
	}
}

func TestFeedersStayWithinTheFleet(t *testing.T) {
	c := tinyCase(toFar(hub, 50_000, 900), toFar(north, 5000, 2000), toFar(south, 5000, 2000))
	c.Classes[c.ClassIndex(model.Feeder, 200)].Available = 1
	before := planIn(t, c)
	after := must(before.InitialFeeders())
	// Either port's cargo fits the smallest size, but the second feeder must take the next.
	wantGain(t, before, after, 10_000*(2000-2*175-2*125)-feeder200USD-feeder350USD)

	cheaper := after.clone()
	cheaper.feeders[1].class = cheaper.feeders[0].class
	if must(cheaper.settle()).noWorseThan(after) {
		t.Error("a plan outside the fleet passes for no worse")
	}
}

func TestAProposalThatExactRoutingDoesNotBearOutIsRefused(t *testing.T) {
	before := must(tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 15_000, 1000)).InitialFeeders())
	after := must(before.improve(t.Context(), func(p *Plan) []proposal {
		if len(p.feeders) == 0 {
			return nil
		}
		withdrawn := p.clone()
		withdrawn.feeders = nil
		return []proposal{{key: "withdraw the feeder", gainUSD: 1, apply: func() *Plan { return withdrawn }}}
	}))
	wantGain(t, before, after, 0)
}

// The best proposal is tried first, so each must say what it gains.
func TestProposalsStateTheirGains(t *testing.T) {
	// The figures are those of the tests of reducing and of adding a main call.
	p := must(tinyPlan(t, toFar(hub, 300_000, 400), toFar(north, 10_500, 1100)).InitialFeeders())
	got := p.clone().reduce(0, map[[2]int][]int{{hub, far}: {0}, {north, far}: {1}})
	if want := feeder350USD - feeder200USD - 100*(500-50); math.Abs(got-want) > 0.1 {
		t.Errorf("a smaller feeder is said to gain %.1f, want %.1f", got, want)
	}

	p = must(tinyPlan(t, toFar(hub, 50_000, 900), toFar(north, 15_000, 1000)).InitialFeeders())
	exports := p.cargoAt(north, origin, func(*shipment) bool { return true })
	call := newCall{port: north, direct: [2][]portion{origin: p.portions(exports, origin, math.Inf(1))}}
	got = p.callProposal(call, p.feederFlows()).gainUSD
	if want := feeder350USD + 15_000*2*125 - 52*(200*83.002+25_000); math.Abs(got-want) > 0.1 {
		t.Errorf("a main call is said to gain %.1f, want %.1f", got, want)
	}
}
