package chart

import "testing"

func TestLabelsNameTheQuantityAndItsUnit(t *testing.T) {
	for _, c := range []struct {
		column       string
		value, shown float64
		want         string
	}{
		{"mean_knots", 20, 20, "Mean speed (knots)"},
		{"mean_transit_days", 30, 30, "Mean transit (days)"},
		{"co2_tons_per_year", 50_000, 50, "CO2 (thousand tons a year)"},
		{"profit_usd_per_year", 2e9, 2000, "Profit (M USD a year)"},
		{"served", 0.5, 50, "Served (%)"},
		{"served", 140, 140, "Served"},
		{"error_percent", 3, 3, "Error (%)"},
		{"my_own_lead_days", 3, 3, "My own lead (days)"},
	} {
		s := scaleOf(c.column, c.value)
		if got, shown := s.label(), c.value/s.divisor; got != c.want || shown != c.shown {
			t.Errorf("%s is %v under %q, want %v under %q", c.column, shown, got, c.shown, c.want)
		}
	}
}
