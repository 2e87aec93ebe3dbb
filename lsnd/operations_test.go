package lsnd_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

// mix is some levers, with the checker's flags for them.
type mix struct {
	levers []lsnd.Lever
	flags  []string
}

// everyMix has each combination of empties, leases, port stays and clocks that has any operations.
func everyMix() (mixes []mix) {
	boxes := []mix{
		{},
		{[]lsnd.Lever{lsnd.EmptiesBalanced()}, []string{"--empties=100"}},
		{[]lsnd.Lever{lsnd.EmptiesBalanced(), lsnd.EmptyLiftCost(60), lsnd.LeasePrice(220)}, []string{"--empties=60", "--lease=220"}},
	}
	stays := []mix{{}, {[]lsnd.Lever{lsnd.PortStayCargo(), lsnd.BerthingHours(5)}, []string{"--port-stay=cargo", "--berthing-hours=5"}}}
	clocks := []mix{
		{[]lsnd.Lever{lsnd.TransitOff()}, []string{"--transit=off"}},
		{[]lsnd.Lever{lsnd.TransitOff(), lsnd.TimeValue(4)}, []string{"--transit=off", "--time-value=4"}},
		{[]lsnd.Lever{lsnd.TransitLimits()}, []string{"--transit=limits"}},
		{[]lsnd.Lever{lsnd.TransitTimetable()}, []string{"--transit=timetable"}},
	}
	for _, box := range boxes {
		for _, stay := range stays {
			for i := 0; i < len(clocks) && (box.levers != nil || stay.levers != nil); i++ {
				mixes = append(mixes, mix{slices.Concat(box.levers, stay.levers, clocks[i].levers), slices.Concat(box.flags, stay.flags, clocks[i].flags)})
			}
		}
	}
	return mixes
}

func withRandomCallHours(r *rand.Rand, s *lsnd.Service) {
	for range s.Calls {
		s.CallHours = append(s.CallHours, 4+20*r.Float64())
	}
}

func wantAgreement(t *testing.T, own *lsnd.Result, args ...string) {
	t.Helper()
	verdict := reference.Check(t, slices.Insert(args, 2, saved(t, own.Network()))...)
	wantNear(t, "the profit", own.Profit(), verdict.Profit, 1e-6*verdict.ServiceCost)
	wantNear(t, "the services' cost", own.Summary().ServiceCost, verdict.ServiceCost, 1e-6*verdict.ServiceCost)
}

func TestEveryMixOfOperationsAgreesWithTheCheckerUnderThePapersRules(t *testing.T) {
	for seed, m := range everyMix() {
		t.Run(fmt.Sprint(m.levers), func(t *testing.T) {
			t.Parallel()
			r := rand.New(rand.NewPCG(uint64(seed), 25))
			c := farEastEurope().With(lsnd.MaxTransitDays(50)).With(m.levers...)
			n := randomOceanNetwork(r, c)
			if slices.Contains(m.levers, lsnd.PortStayCargo()) {
				c = c.With(lsnd.CraneRate(n.Services[1].Calls[0].Port, 40), lsnd.CraneRate(n.Services[2].Calls[0].Port, 25))
			}
			withRandomCallHours(r, &n.Services[0])
			withRandomCallHours(r, &n.Services[1])
			n.Services[3].Slots, n.Services[3].SlotUSD = 700, 300
			wantAgreement(t, must(lsnd.Evaluate(c, n)), "case", exported(t, c))
		})
	}
}

func TestEveryMixOfOperationsAgreesWithTheCheckerUnderLinerlibsRules(t *testing.T) {
	base, given := published(t, "WAF")
	for seed, m := range everyMix() {
		t.Run(fmt.Sprint(m.levers), func(t *testing.T) {
			t.Parallel()
			r := rand.New(rand.NewPCG(uint64(seed), 25))
			n := lsnd.Network{Services: slices.Clone(given.Services)}
			for i := range n.Services {
				s := &n.Services[i]
				s.Calls = slices.Clone(s.Calls)
				if s.Ships = 0; r.IntN(2) == 0 {
					slices.Reverse(s.Calls)
				}
				if r.IntN(2) == 0 {
					withRandomCallHours(r, s)
				}
			}
			wantAgreement(t, must(lsnd.Evaluate(base.With(m.levers...), n)), append([]string{"linerlib", "WAF"}, m.flags...)...)
		})
	}
}

func operatedTrade() lsnd.Case {
	return farEastEurope().With(lsnd.EmptiesBalanced(), lsnd.PortStayCargo())
}

func TestFittedCallsEarnAtLeastWhatThePlannersRuleDoes(t *testing.T) {
	tool, python := reference.Path(t, "tools", "fit_calls"), os.Getenv("LINERLAB_PYTHON")
	if python == "" {
		t.Skip("the tool needs highspy; scripts/test installs it")
	}
	c := operatedTrade()
	folder := exported(t, c)
	networks := []lsnd.Network{must(lsnd.ReadNetwork(c, reference.Path(t, "cases", "far-east-europe-today.csv")))}
	for seed := range uint64(4) {
		networks = append(networks, randomOceanNetwork(rand.New(rand.NewPCG(seed, 26)), c))
	}
	for i, n := range networks {
		fitted := filepath.Join(t.TempDir(), "fitted.csv")
		if out, err := exec.Command(python, tool, folder, saved(t, n), fitted, "--empties=100").CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		if own, theirs := profit(c, n), profit(c, must(lsnd.ReadNetwork(c, fitted))); own < theirs-1 {
			t.Errorf("network %d earns %v, and %v after the tool", i, own, theirs)
		}
	}
}

// A shuttle has room for all. A laden box costs 175 USD to lift at each end, and an empty one 100.
func unevenTrade() (lsnd.Case, lsnd.Network) {
	c := must(lsnd.ParseCase("uneven", "origin,destination,teu_per_week,usd_per_teu\nBusan,Seattle,600,1500\nSeattle,Busan,100,200\nSeattle,Yokohama,50,100\n"))
	n := lsnd.Network{Services: []lsnd.Service{{Name: "S", Capacity: 4000, Calls: []lsnd.Call{{Port: "Busan"}, {Port: "Seattle"}, {Port: "Yokohama"}}}}}
	return c, n
}

func cellOf(rows dataframe.DataFrame, key, value, column string) float64 {
	return rows.Col(column).Elem(slices.Index(rows.Col(key).Records(), value)).Float()
}

func TestABackhaulLoadIsWorthTheEmptyThatItSaves(t *testing.T) {
	c, n := unevenTrade()
	plain, result := must(lsnd.Evaluate(c, n)), must(lsnd.Evaluate(c.With(lsnd.EmptiesBalanced()), n))
	// The load to Busan loses 150, and saves an empty of 200. That to Yokohama would leave a box to be moved on.
	wantNear(t, "the cost of the imbalance", plain.Profit()-result.Profit(), 52*(100*150+500*200), 0.01)
	ports := result.Ports()
	wantNear(t, "the empties into Busan", cellOf(ports, "port", "Busan", "empties_in_teu_per_year"), 52*500, 1e-6)
	wantNear(t, "a box at Busan", cellOf(ports, "port", "Busan", "box_worth_usd_per_teu"), 200, 1e-6)
	wantNear(t, "a box at Seattle", cellOf(ports, "port", "Seattle", "box_worth_usd_per_teu"), 0, 1e-6)
	wantNear(t, "the empties from Seattle", cellOf(result.Legs(), "from", "Seattle", "empty_teu_per_year"), 52*500, 1e-6)
	wantNear(t, "their share of the lifts", result.Summary().EmptyShare, 500.0/1200, 1e-9)
	wantNear(t, "the rate needed to Yokohama", cellOf(result.Rejections(), "destination", "Yokohama", "needed_usd_per_teu"), 350, 1e-3)

	leasing := must(lsnd.Evaluate(c.With(lsnd.EmptiesBalanced(), lsnd.LeasePrice(120)), n))
	wantNear(t, "the cost of leasing", plain.Profit()-leasing.Profit(), 52*600*120, 0.01)
}

func TestRejectionsNameTheBoxAndTheBusyCall(t *testing.T) {
	c, n := unevenTrade()
	n.Services[0].CallHours = []float64{8, 20, 20}
	for cause, levers := range map[string][]lsnd.Lever{
		"rate below the box's cost": {lsnd.EmptiesBalanced(), lsnd.Rates(0.3)},
		"no time to lift":           {lsnd.PortStayCargo()},
	} {
		rejections := must(lsnd.Evaluate(c.With(levers...), n)).Rejections()
		at := slices.Index(rejections.Col("origin").Records(), "Busan")
		if at < 0 || rejections.Col("cause").Elem(at).String() != cause {
			t.Errorf("no cargo has the cause %q:\n%v", cause, rejections)
		}
	}
}

func TestAQuoteCountsTheBoxAndLetsFittedCallsGrow(t *testing.T) {
	c, n := unevenTrade()
	for _, contract := range []struct {
		from, to string
		rateUSD  float64
	}{{"Busan", "Seattle", 350 + 200}, {"Seattle", "Busan", 350 - 200}} {
		quote := must(must(lsnd.Evaluate(c.With(lsnd.EmptiesBalanced(), lsnd.PortStayCargo()), n)).Quote(lsnd.Contract{From: contract.from, To: contract.to, TEUPerWeek: 100}))
		wantNear(t, "the rate from "+contract.from, *quote.USDPerTEU, contract.rateUSD, 0.01)
	}
}

func TestKeptRoutesFitTheirCallsToEachScenario(t *testing.T) {
	c, n := unevenTrade()
	c = c.With(lsnd.PortStayCargo())
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
	rows := must(lsnd.Sweep(t.Context(), c, n, settings, lsnd.Vary(lsnd.Demand, 3))).Rows()
	offered := 3 * 750.0
	wantNear(t, "what the old calls serve", cellOf(rows, "response", "as-before", "served"), 600/offered, 0.005)
	wantNear(t, "what fitted calls serve", cellOf(rows, "response", "keep-routes", "served"), 1800/offered, 1e-9)
}

func TestThePresetGivesWayToTheUsersFiguresAndSurvivesAnExport(t *testing.T) {
	own := must(lsnd.ReadCase(folder(t, map[string]string{
		"demand.csv":     "origin,destination,teu_per_week,usd_per_teu\nShanghai,Bangkok,9000,900\nBangkok,Shanghai,4000,600\n",
		"ports.csv":      "port,Crane rate (TEU/h)\nShanghai,90\nBangkok,\n",
		"parameters.csv": "parameter,value\noil_usd_per_ton,500\n",
	})))
	c := own.With(lsnd.Year(2027)).WithPreset(lsnd.PresentDay)
	for name, want := range map[string]string{"oil_usd_per_ton": "500", "year": "2027", "empties": "balanced", "low_sulphur_premium": "590"} {
		rows := c.Parameters()
		if got := rows.Col("value").Elem(slices.Index(rows.Col("parameter").Records(), name)).String(); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
	if rates := c.Ports().Col("teu_per_hour_source").Records(); !slices.Equal(rates, []string{"given", "assumed"}) {
		t.Errorf("the crane rates are %v", rates)
	}
	best := must(lsnd.Design(t.Context(), c, lsnd.DesignSettings{Evaluations: 500}))
	if sizes := best.Services().Col("capacity_teu"); sizes.Len() == 0 || sizes.Max() > 1900 {
		t.Errorf("Bangkok gets ships of %v TEU", sizes)
	}
	wantNear(t, "the profit in the export", profit(must(lsnd.ReadCase(exported(t, c))), best.Network()), best.Profit(), 1e-9*math.Abs(best.Profit()))

	namesPreset := func(note string) bool { return strings.Contains(note, "--preset present-day") }
	for want, result := range map[bool]*lsnd.Result{false: best, true: must(lsnd.Evaluate(own, lsnd.Network{}))} {
		if slices.ContainsFunc(result.Summary().Notes, namesPreset) != want {
			t.Errorf("the notes are %q", result.Summary().Notes)
		}
	}
}

func TestAShipThatIsTooLargeForItsPortIsRefused(t *testing.T) {
	c, n := unevenTrade()
	_, err := lsnd.Evaluate(c.With(lsnd.LargestShip("Seattle", 3000)), n)
	wantError(t, err, "service S", "Seattle takes ships of up to 3000 TEU")
	wantError(t, lsnd.AsiaEurope().WithPreset("today").Err(), "unknown preset", "present-day")
}
