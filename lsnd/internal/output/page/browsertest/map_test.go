//go:build browser

package browsertest

import (
	"math"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"linerlab/lsnd"
)

const canvas = ".map canvas"

// pacificWidth is how far Los Angeles's label is to the right of Yokohama's.
func (p *tab) pacificWidth() float64 {
	p.t.Helper()
	return p.middleOf(".label", "Los Angeles").X - p.middleOf(".label", "Yokohama").X
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if math.Abs(got-want) > tolerance {
		t.Errorf("%s is %.1f, want %.1f", what, got, want)
	}
}

func (p *tab) wheel(at point, pixels float64) {
	must(chromedp.Call(p.ctx, input.DispatchMouseEvent, input.DispatchMouseEventParams{
		Type:   input.DispatchMouseEventTypeMouseWheel,
		X:      at.X,
		Y:      at.Y,
		DeltaX: 0.01, // the browser needs one, and chromedp leaves out a 0
		DeltaY: pixels,
	}))
	p.settle()
}

func (p *tab) touch(kind input.DispatchTouchEventType, fingers ...point) {
	params := input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{}}
	for i, finger := range fingers {
		params.TouchPoints = append(params.TouchPoints, &input.TouchPoint{X: finger.X, Y: finger.Y, ID: new(float64(i))})
	}
	must(chromedp.Call(p.ctx, input.DispatchTouchEvent, params))
	p.settle()
}

func TestTheMapPansAndZoomsAcrossTheDateLine(t *testing.T) {
	// A label may change sides as the map moves.
	const zoomStep, labelSlack = 1.6, 70
	p := explore(t, savedResult(t, pacificResult()))
	middle, home, width := p.middleOf(canvas, ""), p.middleOf(".label", island), p.pacificWidth()
	if width < 400 {
		t.Fatalf("the map does not frame the Pacific, which is %.0f pixels wide", width)
	}
	wantHome := func(after string) {
		t.Helper()
		wantNear(t, "after "+after+", the island", p.middleOf(".label", island).X, home.X, 1)
	}

	p.do(chromedp.DragAndDropXY(middle.X, middle.Y, middle.X-60, middle.Y+30))
	p.settle()
	wantNear(t, "the island's way east", p.middleOf(".label", island).X-home.X, -60, 1)
	wantNear(t, "the island's way south", p.middleOf(".label", island).Y-home.Y, 30, 1)
	p.wantTexts(".panel h3", "2 services") // a drag chooses nothing
	p.press("0")
	wantHome("the key 0")
	p.press(kb.ArrowLeft)
	wantNear(t, "the island's way east", p.middleOf(".label", island).X-home.X, 80, 1)
	p.click(".zoom button", "⌂")
	wantHome("the button")

	// All these keys come before the next drawing.
	evaluate[chromedp.Void](p, `["-", "-", "0", "ArrowLeft"].forEach((key) =>
		document.querySelector(%s).dispatchEvent(new KeyboardEvent("keydown", { key })))`, canvas)
	p.settle()
	wantNear(t, "after quick keys, the island's way east", p.middleOf(".label", island).X-home.X, 80, 1)

	for what, zoomOut := range map[string]func(){
		"the button": func() { p.click(".zoom button", "−") },
		"the key":    func() { p.press("-") },
		"the wheel":  func() { p.wheel(middle, 120) },
	} {
		p.do(chromedp.Focus(chromedp.CSS(canvas)))
		p.press("0")
		zoomOut()
		wantNear(t, "after "+what+", the Pacific", p.pacificWidth(), width/zoomStep, labelSlack)
	}

	// At its smallest the world is as wide as the map, which is here 11 presses of 80 pixels.
	evaluate[chromedp.Void](p, `void (document.querySelector(".surface").style.width = "880px")`)
	p.do(chromedp.Focus(chromedp.CSS(canvas)))
	p.settle()
	p.press("-----")
	before := p.middleOf(".label", island)
	p.press(strings.Repeat(kb.ArrowRight, 11))
	wantNear(t, "once round the world, the island", p.middleOf(".label", island).X, before.X, 1)
}

func TestFingersMoveTheMapOnAPhone(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	p.do(chromedp.EmulateViewport(390, 800, chromedp.EmulateTouch))
	p.settle()
	if evaluate[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
		t.Error("the page is wider than the phone")
	}
	middle, home, width := p.middleOf(canvas, ""), p.middleOf(".label", "Oakland"), p.pacificWidth()
	beside := func(pixels float64) point { return point{X: middle.X + pixels, Y: middle.Y} }

	p.touch(input.DispatchTouchEventTypeTouchStart, middle)
	p.touch(input.DispatchTouchEventTypeTouchMove, point{X: middle.X, Y: middle.Y + 40})
	p.touch(input.DispatchTouchEventTypeTouchEnd)
	wantNear(t, "Oakland's way south", p.middleOf(".label", "Oakland").Y-home.Y, 40, 1)

	p.touch(input.DispatchTouchEventTypeTouchStart, beside(-100), beside(100))
	p.touch(input.DispatchTouchEventTypeTouchMove, beside(-50), beside(50))
	p.touch(input.DispatchTouchEventTypeTouchEnd)
	if pinched := p.pacificWidth(); pinched > 0.8*width {
		t.Errorf("a pinch takes the Pacific from %.0f to %.0f pixels", width, pinched)
	}

	port := p.middleOf(".label", "Shanghai")
	p.do(chromedp.TapXY(port.X, port.Y))
	p.settle()
	p.wantToRead(".panel h3", "Shanghai")
}

func TestALineOnTheMapChoosesItsService(t *testing.T) {
	p := explore(t, savedResult(t, pacificResult()))
	// The feeder is the only orange on the map. Its middle is far from any port.
	line := evaluate[*point](p, `(() => {
		const map = document.querySelector(%s), box = map.getBoundingClientRect();
		const { data } = map.getContext("2d").getImageData(0, 0, map.width, map.height);
		const orange = [];
		for (let i = 0; i < data.length; i += 4) {
			if (data[i] > 220 && data[i + 1] < 180 && data[i + 2] < 60) orange.push(i / 4);
		}
		const at = orange[orange.length >> 1];
		return at ? { X: box.x + at % map.width, Y: box.y + at / map.width } : null;
	})()`, canvas)
	if line == nil {
		t.Fatal("the feeder is not drawn")
	}
	p.do(chromedp.MouseClickXY(line.X, line.Y))
	p.wantTexts(".panel h3", feeder)
}

func TestLabelsNeverOverlapAndZoomingRevealsMore(t *testing.T) {
	p := explore(t, savedResult(t, must(lsnd.Evaluate(lsnd.AsiaEurope(), lsnd.Maersk()))))
	p.do(chromedp.Focus(chromedp.CSS(canvas))) // which may scroll the page
	rotterdam := p.middleOf(".label", "Rotterdam")
	for range 4 {
		overlapping := evaluate[[]string](p, `(() => {
			const boxes = [...document.querySelectorAll(".label")].map((e) => [e.textContent, e.getBoundingClientRect()]);
			const meet = (a, b) => a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom - 0.5 && b.top < a.bottom - 0.5;
			return boxes.filter(([, a]) => boxes.some(([, b]) => a !== b && meet(a, b))).map(([name]) => name);
		})()`)
		if len(overlapping) > 0 {
			t.Errorf("these labels overlap: %v", overlapping)
		}
		p.wheel(point{X: rotterdam.X - 30, Y: rotterdam.Y}, -120)
	}
	p.wantToRead(".label", "Rotterdam", "Antwerp", "Zeebrugge", "Felixstowe")
}
