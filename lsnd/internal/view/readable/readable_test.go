package readable

import (
	"math"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
)

// shown writes a table a column to a line, as in "header: cell | cell".
func shown(columns ...table.Column) string {
	var lines []string
	for i, format := range Formats(columns) {
		var cells []string
		for _, value := range columns[i].Numbers {
			cells = append(cells, format.Cell(value))
		}
		lines = append(lines, strings.TrimSpace(format.Header()+": "+strings.Join(cells, " | ")))
	}
	return strings.Join(lines, "\n")
}

func column(name string, numbers ...float64) table.Column {
	return table.Column{Name: name, Numbers: numbers}
}

func wantShown(t *testing.T, want string, columns ...table.Column) {
	t.Helper()
	if got := shown(columns...); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestLargeSumsAreInMillions(t *testing.T) {
	wantShown(t, "Profit (M USD a year): 1,234.6 | -56.0 | 0.0 |", column("profit_usd_per_year", 1_234_567_890, -56e6, 0, math.NaN()))
	wantShown(t, "Profit (USD a week): 246,605", column("profit_usd_per_week", 246_605.3))
	wantShown(t, "Amount (USD a week): 3,687,260 | 3,400", column("usd_per_week", 3_687_260, 3400))
	wantShown(t, "CO2 (M tons a year): 12.35 | 9.00", column("co2_tons_per_year", 12_345_678, 9e6))
	wantShown(t, "Exports (TEU a year): 2,345,678 | 120", column("exports_teu_per_year", 2_345_678.2, 120))
}

func TestColumnsOfOneUnitShareAScale(t *testing.T) {
	wantShown(t, "Revenue (M USD a year): 5,000.00\nGap (M USD a year): 0.25",
		column("revenue_usd_per_year", 5e9), column("gap_usd_per_year", 250_000))
	wantShown(t, "Revenue (M USD a year): 5,000.0\nGap (USD a year): 250",
		column("revenue_usd_per_year", 5e9), column("gap_usd_per_year", 250))
}

func TestOnlyNothingReadsAsZero(t *testing.T) {
	wantShown(t, "Amount (M USD a year): 5,000.000 | 0.040 | <0.001 | >-0.001 | 0.000", column("usd_per_year", 5e9, 40_000, 120, -120, 1e-7))
	wantShown(t, "Rejected (TEU a year): 5,000 | <1 | 0", column("rejected_teu_per_year", 5000, 0.3, 1e-11))
	wantShown(t, "Served: 93.1% | 100.0% | >99.9% | <0.1% | 0.0%", column("served", 0.9312, 1-1e-13, 0.9999, 0.0001, 0))
	wantShown(t, "tiny: 0.0000123 | 0.0000050", column("tiny", 0.0000123, 0.000005))
}

func TestRowsThatDifferReadDifferently(t *testing.T) {
	wantShown(t, "Profit (M USD a year): 1,000.01 | 1,000.04 | 800.00", column("profit_usd_per_year", 1_000_010_000, 1_000_040_000, 8e8))
	wantShown(t, "Profit (USD a year): 1,000,000,100 | 1,000,000,200", column("profit_usd_per_year", 1_000_000_100, 1_000_000_200))
	wantShown(t, "Served: 93.12% | 93.14%", column("served", 0.9312, 0.9314))
	wantShown(t, "Suez toll (USD per passage): 1,000.2 | 1,000.4", column("suez_toll", 1000.2, 1000.4))
	wantShown(t, "Fastest (days): 30.04 | 12.00\nLimit (days): 30.00 | 20.00", column("fastest_days", 30.04, 12), column("limit_days", 30, 20))
}

func TestAStudyGivesPlainWordsTheirUnits(t *testing.T) {
	wantShown(t, "Demand (factor): 0.9\nRates, to North Europe (factor): 1.1\nResponse:\nProfit (M USD a week): 2.500\nCarried (FFE a week): 900",
		column("demand", 0.9), column("rates.to.North Europe", 1.1), column("response"), column("profit", 2.5e6), column("carried_ffe_per_week", 900))
	wantShown(t, "Oil price (USD per ton): 500\nProfit (M USD): 2.500", column("oil", 500), column("profit", 2.5e6))
	wantShown(t, "Scenario:\nProfit (M USD a year): 2.500\nCO2 (tons a year): 900",
		column("scenario"), column("profit", 2.5e6), column("co2_tons_per_year", 900))
}

func TestAUsersColumnsAndNamesAreLeftAlone(t *testing.T) {
	wantShown(t, "demand: 5,000\nProfit: 2,500,000\nmy_notes:\nlead_days: 2.25\nserved: 140\nWeight: 0.5\nLos Angeles: 3.5",
		column("demand", 5000), column("profit", 2.5e6), column("my_notes"), column("lead_days", 2.25),
		column("served", 140), column("weight", 0.5), column("Los Angeles", 3.5))
	wantShown(t, "my_plan (M USD a year): 2.000\nmy_plan gap (M USD a year): 1.000\nhigh_oil (M USD a year): 3.000",
		column("my_plan_usd_per_year", 2e6), column("my_plan_gap_usd_per_year", 1e6), column("high_oil (usd_per_year)", 3e6))
}

func TestOddNamesAndNumbersAreShown(t *testing.T) {
	wantShown(t, ":\n_:\n_nm: 1\nAmount (M USD a year): +Inf | 2.000",
		column(""), column("_"), column("_nm", 1), column("usd_per_year", math.Inf(1), 2e6))
}
