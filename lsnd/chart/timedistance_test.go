package chart

import (
	"bytes"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/plot/vg"
	"pgregory.net/rapid"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/view/facts"
)

// The shuttle's legs are the printed 10,378 nm, and each keeps 24 h of the buffer. So
// 480 h out take 23 kn, and the way back is at 20 kn, which costs least.
func shuttle() *lsnd.Result {
	return must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Network{Services: []lsnd.Service{
		{Name: "Other", Capacity: 9000, Calls: lsnd.Calls("Busan", "Hamburg")},
		{Name: "Shuttle", Capacity: 9000, Calls: lsnd.Calls("Shanghai", "Rotterdam"), Ships: 7, LegHours: []float64{480, 656}, StartHour: 30},
	}}))
}

func TestVoyageFollowsTheTimetable(t *testing.T) {
	want := []stop{
		{port: "Shanghai", arrivalUTC: "Tue 06:00", arrivalDay: 6.0 / 24, departureDay: 26.0 / 24, knots: 23},
		{port: "Rotterdam", arrivalUTC: "Tue 02:00", nm: 10_378, arrivalDay: 506.0 / 24, departureDay: 526.0 / 24, knots: 20},
		{port: "Shanghai", arrivalUTC: "Tue 06:00", nm: 2 * 10_378, arrivalDay: 49 + 6.0/24, knots: math.NaN()},
	}
	same := func(a, b stop) bool {
		daysApart := math.Abs(a.arrivalDay-b.arrivalDay) + math.Abs(a.departureDay-b.departureDay)
		return a.port == b.port && a.arrivalUTC == b.arrivalUTC && a.nm == b.nm && daysApart < 1e-9 && knotsText(a.knots) == knotsText(b.knots)
	}
	r := facts.OfResult(shuttle())
	got := voyage(r, must(r.Service("Shuttle")).Legs)
	if !slices.EqualFunc(got, want, same) {
		t.Errorf("the voyage is\n%v, want\n%v", got, want)
	}
}

func TestChartsOfATimetableDraw(t *testing.T) {
	result := shuttle()
	for want, f := range map[string]*Figure{
		"23.0 kn":                      TimeDistance(result, "Shuttle"),
		"Speed at sea (knots)":         TimeDistance(result, "Shuttle"),
		"At sea, at ":                  TimeDistance(result, "Other"),
		"As sailed, at its mean speed": SpeedCost(result, "Shuttle"),
	} {
		for format, mark := range map[string]string{"png": "\x89PNG", "pdf": "%PDF", "svg": want} {
			data, err := f.Encode(format)
			if err != nil || !bytes.Contains(data, []byte(mark)) {
				t.Errorf("%s as %s: %v", want, format, err)
			}
			if format == "svg" && bytes.Contains(data, []byte("NaN")) {
				t.Errorf("%s has a NaN", want)
			}
		}
	}
	if TimeDistance(result, "X").Err() == nil {
		t.Error("an unknown service was drawn")
	}
}

func TestRowsMoveOnlyWhereTheyCrowd(t *testing.T) {
	got := spreadOut([]vg.Length{0, 1, 40, 69, 71, 100}, 10, 100)
	if !slices.Equal(got, []vg.Length{0, 10, 40, 65, 75, 100}) {
		t.Errorf("the rows are at %v", got)
	}
}

func TestRowsNeverOverlapOrLeaveThePlot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const gap, room, slack = 10, 600, 1e-9
		var wanted []vg.Length
		for _, place := range rapid.SliceOfN(rapid.Float64Range(0, room), 2, 61).Draw(t, "places") {
			wanted = append(wanted, vg.Length(place))
		}
		slices.Sort(wanted)
		last := vg.Length(-gap)
		for _, place := range spreadOut(wanted, gap, room) {
			if place < last+gap-slack || place > room+slack {
				t.Fatalf("a row is at %v, after one at %v", place, last)
			}
			last = place
		}
	})
}
