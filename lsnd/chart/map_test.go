package chart

import (
	"bytes"
	"html"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
)

func paperResult(n lsnd.Network) *lsnd.Result { return must(lsnd.Evaluate(lsnd.AsiaEurope(), n)) }

// wantWords checks that a figure draws as SVG and PDF, and shows some words.
func wantWords(t *testing.T, f *Figure, words ...string) {
	t.Helper()
	svg, err := f.Encode("svg")
	if err != nil {
		t.Fatal(err)
	}
	if bytes.Contains(svg, []byte("NaN")) {
		t.Errorf("%s has a NaN", f.Plot.Title.Text)
	}
	for _, want := range words {
		if !bytes.Contains(svg, []byte(html.EscapeString(want))) {
			t.Errorf("%s lacks %q", f.Plot.Title.Text, want)
		}
	}
	must(f.Encode("pdf"))
}

func TestAMapNamesEveryPortAndService(t *testing.T) {
	for _, n := range []lsnd.Network{lsnd.Maersk(), lsnd.PaperBest(), {}} {
		words := lsnd.AsiaEurope().Ports().Col("port").Records()
		for _, s := range n.Services {
			words = append(words, s.Name+", ")
		}
		wantWords(t, Map(paperResult(n)), append(words, "Around ")...)
	}
}

// laidOut is a network's lines on a panel of the usual size.
func laidOut(result *lsnd.Result) (serviceLines, panel) {
	network := facts.OfResult(result)
	a := newAtlas(network.Case)
	for _, r := range must(a.rotationsOf(network, nil)) {
		a.addRotation(r)
	}
	view := must(a.view())
	page := vg.Rectangle{Max: vg.Point{X: 700, Y: 700 / vg.Length(aspect(view))}}
	p := panel{Canvas: draw.Canvas{Canvas: &recorder.Canvas{}, Rectangle: page}, view: view}
	return p.layOut(a.rotations, p.shores()), p
}

func TestEveryServiceShowsBothWaysThroughTheRedSea(t *testing.T) {
	lines, p := laidOut(paperResult(lsnd.Maersk()))
	// The parallel of 18° N crosses the Red Sea between its ports, and no other lane west of 48° E.
	across := segment{p.locate(orb.Point{30, 18}), p.locate(orb.Point{48, 18})}
	var crossings []vg.Length
	for _, strand := range lines.Strands {
		for _, path := range strand.Paths {
			for i, to := range lists.Map(path, pointOf)[1:] {
				if from := pointOf(path[i]); across.crosses(segment{from, to}) {
					crossings = append(crossings, from.X+(to.X-from.X)*(across[0].Y-from.Y)/(to.Y-from.Y))
				}
			}
		}
	}
	if want := 2 * len(lsnd.Maersk().Services); len(crossings) != want {
		t.Fatalf("%d lines cross, want %d", len(crossings), want)
	}
	slices.Sort(crossings)
	for i := 1; i < len(crossings); i++ {
		if gap := crossings[i] - crossings[i-1]; gap < lines.lineWidth() {
			t.Errorf("two lines %v wide are %v apart", lines.lineWidth(), gap)
		}
	}
}

func TestArrowsPointTheWayThatAServiceSails(t *testing.T) {
	// The triangle runs anticlockwise, so its middle is to the left of every arrow.
	calls := lsnd.Calls("Colombo", "Jebel Ali", "Salalah")
	for _, wantSide := range []float64{1, -1} {
		lines, p := laidOut(paperResult(lsnd.Network{Services: []lsnd.Service{{Name: "S", Capacity: 9000, Calls: calls}}}))
		middle, turning := p.locate(orb.Point{61, 18}), 0.0
		arrows := lines.arrows(p.Rectangle, nil)
		for _, a := range arrows {
			turning += math.Copysign(1, segment{a.at, a.at.Add(a.heading)}.side(middle).Points())
		}
		if len(arrows) < 3 || turning*wantSide < 0.5*float64(len(arrows)) {
			t.Errorf("%v: %d arrows turn %v", calls, len(arrows), turning)
		}
		slices.Reverse(calls)
	}
}

func TestEveryServiceOfANetworkHasArrowsThatDoNotTouch(t *testing.T) {
	lines, p := laidOut(paperResult(lsnd.Maersk()))
	arrows := lines.arrows(p.Rectangle, nil)
	counts := make([]int, len(lines.Strands))
	for i, a := range arrows {
		counts[a.strand]++
		for _, b := range arrows[:i] {
			if length(a.at.Sub(b.at)) < a.size {
				t.Errorf("the arrows at %v and %v touch", a.at, b.at)
			}
		}
	}
	if slices.Min(counts) < 2 {
		t.Errorf("the services have %v arrows", counts)
	}
}

func TestRotationsAreCutOnlyAtTheEdgeOfTheView(t *testing.T) {
	viewFrom := func(west, east float64) panel {
		page := draw.Canvas{Rectangle: vg.Rectangle{Max: vg.Point{X: 700, Y: 300}}}
		return panel{Canvas: page, view: orb.Bound{Min: orb.Point{west, -60}, Max: orb.Point{east, 60}}}
	}
	// A track's longitudes run on from its own start, so these two meet only on the globe.
	transpacific := rotation{tracks: []orb.LineString{{{140, 35}, {242, 34}}, {{-118, 34}, {-220, 35}}}}
	if routes := viewFrom(120, 260).routes(transpacific); len(routes) != 1 || !routes[0].IsLoop || len(routes[0].Legs) != 2 {
		t.Errorf("across the date line, the routes are %v", routes)
	}
	routes := viewFrom(-180, 180).routes(transpacific)
	if len(routes) != 2 || routes[0].IsLoop || len(routes[0].Legs) != 2 || len(routes[1].Legs) != 2 {
		t.Errorf("cut at the date line, the routes are %v", routes)
	}
}

func TestServiceMapsGiveTheCallsAndTheShips(t *testing.T) {
	result := paperResult(lsnd.Network{Services: []lsnd.Service{
		{Name: "Long", Capacity: 9000, Ships: 10, Knots: 20, Calls: lsnd.Calls("Busan", "Shanghai", "Singapore", "Le Havre", "Hamburg", "Rotterdam", "Singapore", "Ningbo")},
		{Name: "Short", Kind: lsnd.Feeder, Capacity: 200, Calls: lsnd.Calls("Valencia", "Malaga")},
	}})
	wantWords(t, ServiceMaps(result), "Long", "10 ships of 9,000 TEU at 20.0 knots", "3, 7", "4 Le Havre,", "1 ship of 200 TEU at 22.0 knots", "2 Malaga")
	wantWords(t, ServiceMaps(result, "Long"), "3, 7 Singapore")
	if ServiceMaps(result, "X").Err() == nil || ServiceMaps(paperResult(lsnd.Network{})).Err() == nil {
		t.Error("services that do not exist were drawn")
	}
}

func TestAServiceKeepsItsColourOnEveryMap(t *testing.T) {
	result := paperResult(lsnd.Maersk())
	colourOf := func(f *Figure) color.Color {
		return f.key.entries[slices.IndexFunc(f.key.entries, func(e keyEntry) bool { return strings.HasPrefix(e.label, "AE9,") })].line.Color
	}
	if whole, alone := colourOf(Map(result)), colourOf(Map(result, "AE9")); whole != alone {
		t.Errorf("AE9 is %v in the network, and %v alone", whole, alone)
	}
}

func TestAPaletteKeepsAMapsColours(t *testing.T) {
	picture := must(png.Decode(bytes.NewReader(must(Map(paperResult(lsnd.Maersk())).Encode("png"))))).(*image.Paletted)
	for _, want := range append([]color.RGBA{paper, water, land}, liveryColours[:len(lsnd.Maersk().Services)]...) {
		if got := picture.Palette.Convert(want); got != want {
			t.Errorf("%v became %v", want, got)
		}
	}
}

func BenchmarkMap(b *testing.B) {
	result := paperResult(lsnd.PaperBest())
	for b.Loop() {
		must(Map(result).Encode("png"))
	}
}

func TestMapsDrawAtAnySize(t *testing.T) {
	result := paperResult(lsnd.Network{Services: lsnd.Maersk().Services[:2]})
	for _, f := range []*Figure{Map(result), ServiceMaps(result)} {
		f.Width, f.Height = vg.Inch, vg.Inch
		wantWords(t, f, "asia-europe")
	}
}
