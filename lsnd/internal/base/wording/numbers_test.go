package wording

import (
	"math"
	"testing"
)

func TestNumbersAreWrittenBeyondDoubt(t *testing.T) {
	for want, value := range map[string]float64{
		"1.2150": 1.215, "-999.9990": -999.999, "0.215": 0.215, "1000.215": 1000.215, "1.86": 1.86, "": math.NaN(),
	} {
		if got := FormatNumber(value); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestThousandsAreSeparatedAndRoundedAsInFiles(t *testing.T) {
	for _, x := range []struct {
		value    float64
		decimals int
		want     string
	}{
		{1234567.891, 2, "1,234,567.89"},
		{-1234.5, 0, "-1,234"},
		{999.9996, 3, "1,000.000"},
		{2.675, 2, "2.67"}, // the nearest float64 is below 2.675
		{-0.004, 2, "0.00"},
		{3e15, 0, "3,000,000,000,000,000"},
		{math.NaN(), 1, ""},
	} {
		if got := Thousands(x.value, x.decimals); got != x.want {
			t.Errorf("%v to %d decimals is %q, want %q", x.value, x.decimals, got, x.want)
		}
	}
}
