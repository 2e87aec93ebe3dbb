package lsnd_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/frame"
)

// wantRows compares some columns of a frame with rows whose cells are parted by "|".
func wantRows(t *testing.T, df dataframe.DataFrame, columns string, want ...string) {
	t.Helper()
	reader := frame.Read(df)
	rows := make([][]string, reader.Rows())
	for _, name := range strings.Fields(columns) {
		column := reader.Find(name)
		for i, text := range reader.Texts(name) {
			if column != nil && column.Numeric {
				text = strings.TrimSuffix(fmt.Sprintf("%.2f", column.Numbers[i]), ".00")
			}
			rows[i] = append(rows[i], text)
		}
	}
	var got []string
	for _, row := range rows {
		got = append(got, strings.Join(row, "|"))
	}
	if reader.Err != nil || !slices.Equal(got, want) {
		t.Errorf("the rows are %q, want %q (%v)", got, want, reader.Err)
	}
}

func TestTinyContributions(t *testing.T) {
	contributions := must(lsnd.Evaluate(tinyCase(t), tinyNetwork())).Contributions()
	const spokeCost = 2_250_000 + 52*(200*16.667+2*15_000)
	// Without the spoke, cargo for West takes the 10,000 places of cargo for Isle.
	const spokeGain = 10_000 * ((2000 - 600) - (1000 - 350))
	got := contributions.Col("contribution_usd_per_year").Float()
	wantNear(t, "the trunk's contribution", got[0], tinyProfit+spokeCost, 0.1)
	wantNear(t, "the spoke's contribution", got[1], spokeGain-spokeCost, 0.1)
	wantRows(t, contributions, "service lost_teu_per_year", "Trunk|258000", "Spoke|0")
}

func TestContributionsEqualEvaluations(t *testing.T) {
	onTime := lsnd.AsiaEurope().WithLimitsFrom(lsnd.Maersk()).With(lsnd.TransitMargin(3), lsnd.TimeValue(5))
	for _, c := range []lsnd.Case{lsnd.AsiaEurope(), onTime} {
		n := lsnd.PaperBest()
		result := must(lsnd.Evaluate(c, n))
		for i, got := range result.Contributions().Col("contribution_usd_per_year").Float() {
			rest := lsnd.Network{Services: slices.Delete(slices.Clone(n.Services), i, i+1)}
			wantNear(t, n.Services[i].Name, got, result.Profit()-profit(c, rest), 5)
		}
	}
}

func TestTinyRejections(t *testing.T) {
	const columns = "origin destination rejected_teu_per_year cause needed_usd_per_teu detail port service leg"
	c, n := tinyCase(t), tinyNetwork()
	// Cargo for Isle has a margin of 2,000 - 600, which cargo for West must earn on top of its own 350.
	wantRows(t, must(lsnd.Evaluate(c, n)).Rejections(), columns,
		"East|West|52000|no room|1750|Trunk is full from East to West||Trunk|1")
	wantRows(t, must(lsnd.Evaluate(c.With(lsnd.PortClosed("Isle"), must(lsnd.ParseLever("rates.from.West=0.5"))), n)).Rejections(), columns,
		"West|East|50000|rate below handling|350|handling costs 350 USD per TEU|||NaN",
		"East|West|42000|no room|NaN|Trunk is full from East to West||Trunk|1",
		"East|Isle|10000|port closed|NaN|no ship may call at Isle|Isle||NaN")
	// The trunk's four weeks, less two calls of 20 h, give 316 h each way.
	late := must(lsnd.Evaluate(c.With(lsnd.MaxTransitDays(13.16)), n)).Rejections()
	wantRows(t, late.Subset([]int{0}), "cause detail fastest_days limit_days", "too slow|13.17 days at best, and the limit is 13.16|13.17|13.16")
}

func TestANetworkWithoutServicesIsExplained(t *testing.T) {
	none := must(lsnd.Evaluate(tinyCase(t), lsnd.Network{}))
	wantRows(t, none.Contributions(), "service")
	wantRows(t, none.Rejections(), "cause port",
		"port not called at|East and West", "port not called at|West and East", "port not called at|East and Isle")
	wantRows(t, lsnd.Changes(none, none), "change")
}

func TestRejectionsAddUpToTheCargoThatIsNotServed(t *testing.T) {
	c, n := published(t, "EuropeAsia")
	result := must(lsnd.Evaluate(c.With(lsnd.TransitLimits()), n))
	rejections := result.Rejections()
	wantNear(t, "the cargo rejected", rejections.Col("rejected_ffe_per_week").Sum(), result.Demand().Col("rejected_ffe_per_week").Sum(), 1e-3)
	rates, needed := rejections.Col("usd_per_ffe").Float(), rejections.Col("needed_usd_per_ffe").Float()
	for i, cause := range rejections.Col("cause").Records() {
		if needed[i] < rates[i] || (cause == "too slow" && !math.IsNaN(needed[i])) {
			t.Errorf("row %d, %s, has a rate of %v and needs %v", i, cause, rates[i], needed[i])
		}
	}
}

func TestTinyChanges(t *testing.T) {
	c := tinyCase(t)
	direct := lsnd.Network{Services: []lsnd.Service{{Name: "Direct", Capacity: 5000, Ships: 5, Calls: lsnd.Calls("Isle", "East", "West")}}}
	before, after := must(lsnd.Evaluate(c, tinyNetwork())), must(lsnd.Evaluate(c, direct))
	// Trunk and Spoke are equally like Direct, at (4/5 + 2/5) / 2, so the nearer size decides.
	wantRows(t, lsnd.Changes(before, after),
		"service_before service_after change likeness capacity_before_teu capacity_after_teu ships_added speed_before_knots calls_added calls_dropped",
		"Trunk|Direct|changed|0.60|4000|5000|1|20|Isle|",
		"Spoke||withdrawn|NaN|200|NaN|-1|22||West; Isle")
	wantRows(t, lsnd.Changes(after, before), "service_after change ships_added", "Trunk|changed|-1", "Spoke|new|1")
	wantRows(t, lsnd.Changes(before, before), "change", "same", "same")
	wantError(t, lsnd.Changes(before, nil).Err, "two results")
}

func TestChangesBetweenScenarios(t *testing.T) {
	c := lsnd.AsiaEurope()
	open := must(lsnd.Evaluate(c, lsnd.Maersk()))
	closed := must(lsnd.Evaluate(c.With(lsnd.SuezClosed()), lsnd.Maersk()))
	changes := lsnd.Changes(open, closed)
	wantRows(t, changes.Subset([]int{0}), "change calls_added detail", "changed||no longer passes Suez")
	wantNear(t, "the ships added", changes.Col("ships_added").Sum(), float64(closed.Summary().Ships-open.Summary().Ships), 0)
}
