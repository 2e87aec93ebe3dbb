package chart

import "testing"

func TestLabelsNameTheQuantityAndItsUnit(t *testing.T) {
	for column, want := range map[string]string{
		"mean_knots":        "Mean speed (knots)",
		"mean_transit_days": "Mean transit (days)",
		"co2_tons_per_year": "CO2 (tons per year)",
	} {
		got := scaleOf().label(column)
		if got != want {
			t.Errorf("%s is labelled %q, want %q", column, got, want)
		}
	}
}
