//go:build browser

package browsertest

import (
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// lateFrames holds back all that a page does in a frame, as a busy machine may.
const lateFrames = `{
	const delayMs = 300;
	window.requestAnimationFrame = (draw) => setTimeout(draw, delayMs);
	window.ResizeObserver = class extends ResizeObserver {
		constructor(draw) {
			super(() => setTimeout(draw, delayMs));
		}
	};
}`

// The other tests click on the map as soon as they have a page.
func TestAnOpenedPageHasItsMapThoughFramesComeLate(t *testing.T) {
	for kind, path := range map[string]string{
		"result": savedResult(t, pacificResult()),
		"study":  savedStudy(t, twoPlans(t)),
	} {
		t.Run(kind, func(t *testing.T) {
			p := newTab(t)
			must(chromedp.Call(p.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: lateFrames}))
			p.openToExplore(path)
			p.wantToRead(".label", "Shanghai")
		})
	}
}
