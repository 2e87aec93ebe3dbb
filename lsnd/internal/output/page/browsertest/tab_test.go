//go:build browser

package browsertest

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// browser is the context of the one Chromium that all tests share.
var browser context.Context

func TestMain(m *testing.M) {
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(cmp.Or(os.Getenv("LINERLAB_CHROMIUM"), "chromium")),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		// In a process of its own, a notebook's frame would be out of the tab's hearing.
		chromedp.Flag("disable-features", "Translate,IsolateSandboxedIframes"),
	)
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	browser, _ = chromedp.NewContext(allocator)
	if err := chromedp.Do(browser); err != nil {
		fmt.Fprintln(os.Stderr, "Chromium does not start:", err)
		os.Exit(1)
	}
	code := m.Run()
	_ = chromedp.Cancel(browser) // stop kills it if it does not close
	stop()
	os.Exit(code)
}

// tab is a page in the browser. Its methods end the test if they fail.
type tab struct {
	t   testing.TB
	ctx context.Context

	mutex sync.Mutex
	// complaints are what the console has said, and requests for anything but the page.
	complaints []string
}

// newTab fails the test, at its end, if there are any complaints.
func newTab(t testing.TB) *tab {
	ctx, closeTab := chromedp.NewContext(browser)
	p := &tab{t: t, ctx: ctx}
	p.do(chromedp.EmulateViewport(1280, 900))
	must(chromedp.Call(ctx, network.Enable, network.EnableParams{}))
	messages, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	var listeners sync.WaitGroup
	listeners.Go(func() {
		for message, err := range messages {
			if err == nil {
				p.complain("the console says: " + message.Text)
			}
		}
	})
	listeners.Go(func() {
		for event, err := range requests {
			isPage := err == nil && event.Type == network.ResourceTypeDocument && strings.HasSuffix(event.Request.URL, "/report.html")
			if err == nil && !isPage && !strings.HasPrefix(event.Request.URL, "data:") {
				p.complain("the page asks for " + event.Request.URL)
			}
		}
	})
	t.Cleanup(func() {
		closeTab()
		listeners.Wait()
		for _, complaint := range p.takeComplaints() {
			t.Error(complaint)
		}
	})
	return p
}

func (p *tab) complain(text string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.complaints = append(p.complaints, text)
}

func (p *tab) takeComplaints() (taken []string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	taken, p.complaints = p.complaints, nil
	return taken
}

func explore(t testing.TB, path string) *tab {
	p := newTab(t)
	p.openToExplore(path)
	return p
}

// openToExplore opens a report, and waits for its scripts and for the first drawing of its map.
func (p *tab) openToExplore(path string) {
	p.t.Helper()
	p.open(path)
	p.waitFor(`document.querySelector("body.ready")`)
	p.settle()
}

func withoutScripts(t testing.TB, path string) *tab {
	p := newTab(t)
	must(chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
	p.open(path)
	return p
}

func (p *tab) open(path string) {
	p.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: path}).String()))
}

// patience only ends a test that hangs.
const patience = time.Minute

func run[T any](p *tab, action chromedp.Action[T]) T {
	p.t.Helper()
	if err := chromedp.Do(p.ctx); err != nil { // the first run opens the tab, which must outlast the timeout
		p.t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		p.t.Fatal(err)
	}
	return value
}

func (p *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	run(p, chromedp.Steps(actions...))
}

// evaluate puts the texts in place of the script's verbs, as string literals.
func evaluate[T any](p *tab, script string, texts ...string) T {
	p.t.Helper()
	for _, text := range texts {
		script = strings.Replace(script, "%s", string(must(json.Marshal(text))), 1)
	}
	return run(p, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
}

// waitFor polls from outside, as the page's policy lets no script be compiled in it.
func (p *tab) waitFor(condition string, texts ...string) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !evaluate[bool](p, "Boolean("+condition+")", texts...); {
		if time.Now().After(deadline) {
			p.t.Fatalf("it never holds that %s %q", condition, texts)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// settle waits until a study's row has loaded, and the map has been drawn.
func (p *tab) settle() {
	p.t.Helper()
	p.waitFor(`!document.querySelector("[aria-busy=true]")`)
	evaluate[chromedp.Void](p, `new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
}

// texts are those of the elements that match, as a reader sees them, each on one line.
func (p *tab) texts(selector string) []string {
	p.t.Helper()
	return evaluate[[]string](p, `[...document.querySelectorAll(%s)]
		.filter((e) => e.checkVisibility()).map((e) => e.innerText.replace(/\s+/g, " ").trim())`, selector)
}

func (p *tab) wantTexts(selector string, want ...string) {
	p.t.Helper()
	if got := p.texts(selector); !slices.Equal(got, want) {
		p.t.Errorf("%s reads\n%q, want\n%q", selector, got, want)
	}
}

func (p *tab) wantToRead(selector string, phrases ...string) {
	p.t.Helper()
	text := strings.Join(p.texts(selector), " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			p.t.Errorf("%s lacks %q in: %s", selector, phrase, text)
		}
	}
}

type point struct{ X, Y float64 }

// middleOf scrolls to the first element that matches and has the text, and finds its middle.
func (p *tab) middleOf(selector, text string) point {
	p.t.Helper()
	middle := evaluate[*point](p, `(() => {
		const found = [...document.querySelectorAll(%s)].find((e) => e.textContent.includes(%s));
		found?.scrollIntoView({ block: "nearest", inline: "nearest" });
		const box = found?.getBoundingClientRect();
		return box?.width ? { X: box.x + box.width / 2, Y: box.y + box.height / 2 } : null;
	})()`, selector, text)
	if middle == nil {
		p.t.Fatalf("no %s shows %q", selector, text)
	}
	return *middle
}

// click is a real click of the mouse, so it misses what is covered.
func (p *tab) click(selector, text string) {
	p.t.Helper()
	at := p.middleOf(selector, text)
	p.do(chromedp.MouseClickXY(at.X, at.Y))
	p.settle()
}

func (p *tab) press(keys string) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys))
	p.settle()
}

// pick chooses the option of a list that starts with the text.
func (p *tab) pick(selector, text string) {
	p.t.Helper()
	isFound := evaluate[bool](p, `(() => {
		const list = document.querySelector(%s);
		list.selectedIndex = [...list.options].findIndex((option) => option.text.startsWith(%s));
		const isFound = list.selectedIndex >= 0;
		list.dispatchEvent(new Event("change"));
		return isFound;
	})()`, selector, text)
	if !isFound {
		p.t.Fatalf("%s does not offer %q", selector, text)
	}
	p.settle()
}

// unfold opens a table, and returns its selector.
func (p *tab) unfold(name string) string {
	p.t.Helper()
	section := fmt.Sprintf("[data-table=%s]", name)
	if !evaluate[bool](p, `document.querySelector(%s).open`, section) {
		p.click(section+" summary", "")
	}
	p.waitFor(`document.querySelector(%s)`, section+" .live")
	return section
}

// wantImages checks that so many figures show, each of which has loaded.
func (p *tab) wantImages(count int) {
	p.t.Helper()
	widths := evaluate[[]int](p, `[...document.images].filter((e) => e.checkVisibility()).map((e) => e.naturalWidth)`)
	if len(widths) != count || slices.Contains(widths, 0) {
		p.t.Errorf("the figures are %v pixels wide; want %d of them", widths, count)
	}
}

// wantNoMarkupOfUsers looks for the elements that the hostile names would make.
func (p *tab) wantNoMarkupOfUsers() {
	p.t.Helper()
	if evaluate[bool](p, `Boolean(document.querySelector("[onerror], blink"))`) {
		p.t.Error("a name has become markup")
	}
}
