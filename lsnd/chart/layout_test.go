package chart

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/plot/vg"
	"pgregory.net/rapid"
)

var testPage = vg.Rectangle{Max: vg.Point{X: 700, Y: 350}}

func namedPort(x, y vg.Length) label {
	return label{name: fmt.Sprint(x, y), at: vg.Point{X: x, Y: y}, marker: marker{glyph: calledPort, rank: 1}}
}

// knot is nine ports, 5 points apart.
func knot(x, y vg.Length) (ports []label) {
	for i := range 9 {
		ports = append(ports, namedPort(x+5*vg.Length(i%3), y+5*vg.Length(i/3)))
	}
	return ports
}

// anyPorts lie along a few coasts, as real ones do.
func anyPorts(t *rapid.T) (ports []label) {
	for range rapid.IntRange(1, 5).Draw(t, "coasts") {
		x, y := rapid.IntRange(0, 640).Draw(t, "x"), rapid.IntRange(0, 310).Draw(t, "y")
		for range rapid.IntRange(1, 8).Draw(t, "ports") {
			ports = append(ports, namedPort(vg.Length(x+rapid.IntRange(0, 60).Draw(t, "east")), vg.Length(y+rapid.IntRange(0, 40).Draw(t, "north"))))
		}
	}
	return ports
}

func TestInsetsGoToTheCrowdsAlone(t *testing.T) {
	scattered := []label{namedPort(50, 300), namedPort(300, 100), namedPort(330, 130), namedPort(400, 300)}
	if frames := crowdedRegions(scattered, testPage); frames != nil {
		t.Errorf("scattered ports have the insets %v", frames)
	}
	knots := [][]label{knot(100, 50), knot(600, 250)}
	frames := crowdedRegions(slices.Concat(knots[1], scattered, knots[0]), testPage)
	if len(frames) != len(knots) {
		t.Fatalf("two knots have the insets %v", frames)
	}
	for i, ports := range knots {
		for _, port := range ports {
			if !holds(frames[i], port.at, 0) {
				t.Errorf("%v is outside inset %d, %v", port.at, i, frames[i])
			}
		}
	}
}

func TestInsetFramesStayOnTheMapAndApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		frames := crowdedRegions(anyPorts(t), testPage)
		for i, frame := range frames {
			if !fits(frame, grown(testPage, 1e-6)) {
				t.Fatalf("%v leaves the map", frame)
			}
			if slices.ContainsFunc(frames[:i], func(other vg.Rectangle) bool { return overlap(frame, other) }) {
				t.Fatalf("the frames %v overlap", frames)
			}
		}
	})
}

func TestNamesNeverCoverNamesPortsOrLeaders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ports := anyPorts(t)
		all := placeLabels(ports, newClutter(testPage), func(string) vg.Length { return 36 })
		if len(all) == 0 {
			t.Fatalf("%d of %d ports are named", len(all), len(ports))
		}
		for i, p := range all {
			if !fits(p.box, testPage) || slices.ContainsFunc(ports, func(port label) bool { return holds(p.box, port.at, 0) }) {
				t.Fatalf("%v leaves the map or covers a port", p.box)
			}
			for j, q := range all {
				if i != j && (overlap(p.box, q.box) || p.leader.cuts(q.box)) {
					t.Fatalf("%v and %v clash", p, q)
				}
			}
		}
	})
}

func TestANameKeepsOffALine(t *testing.T) {
	taken := newClutter(testPage)
	taken.addLine([]vg.Point{{X: 100, Y: 100}, {X: 300, Y: 100}}, 4)
	all := placeLabels([]label{namedPort(100, 100)}, taken, func(string) vg.Length { return 36 })
	if all[0].box.Max.X > 100 || all[0].hasLeader() {
		t.Errorf("the name is at %v, and not just west of its port", all[0].box)
	}
}

func TestAFarNameKeepsAwayFromOtherPorts(t *testing.T) {
	// A band of lines leaves the nearest room in the east, just past another port.
	taken := newClutter(testPage)
	for x := vg.Length(110); x <= 186; x++ {
		taken.addLine([]vg.Point{{X: x, Y: 0}, {X: x, Y: 300}}, 1)
	}
	other := namedPort(180, 104)
	other.name = ""
	all := placeLabels([]label{namedPort(150, 100), other}, taken, func(string) vg.Length { return 36 })
	if name := all[0]; name.gapTo(other.at) < name.gapTo(name.at) {
		t.Errorf("the name at %v is nearer the port at %v than its own", name.box, other.at)
	}
}

func TestPortsOnOneSpotShareALabel(t *testing.T) {
	got := stacked([]label{namedPort(100, 100), namedPort(101, 101), namedPort(120, 100)})
	if got[0].name != "101 101\n100 100" || got[1].name != "" || got[2].name != "120 100" {
		t.Errorf("the labels are %v", got)
	}
}

func TestCallsOnOneSpotShareAListOfNumbers(t *testing.T) {
	ports := []label{namedPort(100, 100), namedPort(101, 101)}
	ports[0].calls, ports[0].isUnnamed = []int{2, 11}, true
	ports[1].calls, ports[1].isUnnamed = []int{3}, true
	if got := stacked(ports); got[0].name != "2, 3, 11" || got[1].name != "" {
		t.Errorf("the labels are %v", got)
	}
}

// eyes turn linear RGB into what is seen with full colour vision, and without each kind of cone.
// The matrices are those of Machado, Oliveira and Fernandes (2009).
var eyes = map[string][3][]float64{
	"full vision":  {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protanopia":   {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
	"deuteranopia": {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}},
	"tritanopia":   {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}},
}

// seenAs is close to CIELAB, in which equal distances look about equally large.
func seenAs(c color.RGBA, eye [3][]float64) []float64 {
	var linear, seen []float64
	for _, part := range []uint8{c.R, c.G, c.B} {
		linear = append(linear, math.Pow(float64(part)/255, 2.2))
	}
	for _, row := range eye {
		seen = append(seen, min(1, max(0, floats.Dot(row, linear))))
	}
	root := func(weights ...float64) float64 {
		return max(16.0/116, math.Cbrt(floats.Dot(weights, seen)/floats.Sum(weights)))
	}
	x, y, z := root(0.4124, 0.3576, 0.1805), root(0.2126, 0.7152, 0.0722), root(0.0193, 0.1192, 0.9505)
	return []float64{116*y - 16, 500 * (x - y), 200 * (y - z)}
}

func TestFiftyServicesDifferInPatternOrInColourToAnyEye(t *testing.T) {
	const clearDifference = 15 // about 2 can just be noticed
	for rank := range 50 {
		for other := range rank {
			a, b := liveryOf(rank), liveryOf(other)
			for name, eye := range eyes {
				difference := floats.Distance(seenAs(a.colour, eye), seenAs(b.colour, eye), 2)
				if slices.Equal(a.dashes, b.dashes) && difference < clearDifference {
					t.Errorf("with %s, services %d and %d differ by %.0f", name, other, rank, difference)
				}
			}
		}
	}
}
