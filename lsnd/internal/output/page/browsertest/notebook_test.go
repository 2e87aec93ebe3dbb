//go:build browser

package browsertest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/output/page"
)

// notebookOf is a page with styles and ids that clash with the report's, and some cells' outputs.
func notebookOf(t *testing.T, outputs ...string) *tab {
	const start = `<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">
		<style>.panel { display: none }</style><header id="data">notebook</header>`
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, []byte(start+strings.Join(outputs, "")), 0o644); err != nil {
		t.Fatal(err)
	}
	p := newTab(t)
	p.do(chromedp.EmulateViewport(1280, 2600)) // a frame out of sight is not drawn
	p.open(path)
	return p
}

func TestViewsInOneNotebookKeepToThemselves(t *testing.T) {
	result := must(must(page.OfResult(pacificResult())).Notebook())
	study := must(must(page.OfStudy(twoPlans(t))).Notebook())
	p := notebookOf(t, result, result, study)
	frames := run(p, chromedp.Nodes(chromedp.CSSAll("iframe"), chromedp.AtLeast(3)))
	textIn := func(frame int, selector string) string {
		return run(p, chromedp.Text(chromedp.CSS(selector), chromedp.FromNode(frames[frame])))
	}

	p.do(chromedp.Click(chromedp.CSS(".panel .entry"), chromedp.FromNode(frames[0])))
	p.do(chromedp.WaitVisible(chromedp.CSS(".route"), chromedp.FromNode(frames[0])))
	if first, second := textIn(0, ".panel h3"), textIn(1, ".panel h3"); first != hostile || second != "2 services" {
		t.Errorf("the two views show %q and %q", first, second)
	}
	if scenario := textIn(2, ".scenario h3"); scenario != hostile {
		t.Errorf("the study shows %q", scenario)
	}
	if evaluate[string](p, `getComputedStyle(document.querySelector("header")).backgroundColor`) != "rgba(0, 0, 0, 0)" {
		t.Error("the report's style has reached the notebook")
	}
	if evaluate[bool](p, `Boolean(document.querySelector("iframe").contentDocument)`) {
		t.Error("the view shares the notebook's origin")
	}
	p.wantImages(0)
	p.wantNoMarkupOfUsers()
}

func TestAnUntrustedNotebookShowsTheSummaryAndTheMap(t *testing.T) {
	result := pacificResult()
	// As JupyterLab's sanitiser does, drop the tags that are not on its list.
	unlisted := regexp.MustCompile(`</?(iframe|linerlab-fallback)[^>]*>`)
	p := notebookOf(t, unlisted.ReplaceAllString(must(must(page.OfResult(result)).Notebook()), ""))
	p.wantToRead("body", "trust the notebook", "plan "+hostile, shown(lsnd.Summaries(result), "profit_usd_per_year")[0])
	p.wantImages(1)
	p.wantNoMarkupOfUsers()
}
