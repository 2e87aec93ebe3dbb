//go:build browser && unix

package browsertest

import (
	"encoding/json"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/testkit/reference"
)

const liveCell = `%noautoget
import (
	"linerlab/lsnd"
	"linerlab/lsnd/show"
)
%%
show.Live(lsnd.AsiaEurope(), lsnd.PaperBest(), lsnd.Range(lsnd.OilPrice, 300, 1200, 10), lsnd.Axis{lsnd.SuezOpen(), lsnd.SuezClosed()})`

// startLab serves a notebook of one cell on the loopback, and returns its address.
func startLab(t testing.TB) string {
	dir := t.TempDir()
	notebook := `{"nbformat": 4, "nbformat_minor": 4, "metadata": {"kernelspec": {"name": "gonb", "display_name": "Go", "language": "go"}},
		"cells": [{"cell_type": "code", "metadata": {}, "execution_count": null, "outputs": [], "source": %s}]}`
	if err := os.WriteFile(filepath.Join(dir, "live.ipynb"), fmt.Appendf(nil, notebook, must(json.Marshal(liveCell))), 0o644); err != nil {
		t.Fatal(err)
	}
	free := must(net.Listen("tcp", "127.0.0.1:0"))
	host, token := free.Addr().String(), fmt.Sprint(time.Now().UnixNano())
	_ = free.Close()
	lab := exec.Command(filepath.Join(reference.Checkout(), "scripts", "lab"), "--no-gopls", "--no-browser", "--port="+strings.Split(host, ":")[1],
		"--IdentityProvider.token="+token, "--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly",
		"--LabApp.workspaces_dir="+filepath.Join(dir, "workspaces"), dir)
	var log strings.Builder
	lab.Stdout, lab.Stderr, lab.WaitDelay = &log, &log, time.Second
	if err := lab.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan struct{})
	go func() {
		_ = lab.Wait() // its log says more
		close(ended)
	}()
	stop := func() {
		_ = lab.Process.Signal(syscall.SIGTERM)
		<-ended
	}
	for { // the first start installs Jupyter, which takes minutes
		if connection, err := net.Dial("tcp", host); err == nil {
			_ = connection.Close()
			t.Cleanup(stop)
			return "http://" + host + "/lab/tree/live.ipynb?token=" + token
		}
		select {
		case <-ended:
			t.Fatalf("JupyterLab has ended:\n%s", &log)
		case <-time.After(100 * time.Millisecond):
		}
	}
}

// runLive runs the cell, and waits for its controls. JupyterLab's console is its own affair.
func runLive(t testing.TB) *tab {
	address := startLab(t)
	ctx, closeTab := chromedp.NewContext(browser)
	t.Cleanup(closeTab)
	p := &tab{t: t, ctx: ctx}
	p.do(chromedp.EmulateViewport(1280, 1500), chromedp.Navigate(address))
	p.waitFor(`window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.connectionStatus === "connected"`)
	evaluate[chromedp.Void](p, `void jupyterapp.commands.execute("notebook:run-all-cells")`)
	p.waitFor(`document.querySelector(".linerlab-map")?.complete`)
	return p
}

const answerHas = `document.querySelector(".linerlab-answer")?.textContent.includes(%s)`

func moveSlider(p *tab, place int) {
	evaluate[chromedp.Void](p, `(() => {
		const slider = document.querySelector(".linerlab-controls [type=range]");
		slider.value = %s;
		slider.dispatchEvent(new Event("input", { bubbles: true }));
	})()`, fmt.Sprint(place))
}

func TestLiveFiguresFollowTheControlsInJupyterLab(t *testing.T) {
	p := runLive(t)
	waitForProfit := func(oil float64) {
		t.Helper()
		usd := must(lsnd.Evaluate(lsnd.AsiaEurope().With(lsnd.OilPrice(oil)), lsnd.PaperBest())).Profit()
		p.waitFor(answerHas, "earns "+wording.Thousands(usd/1e6, 1)+" M USD a year")
	}
	waitForProfit(500)
	for place := 21; place <= 60; place++ { // as a drag does
		moveSlider(p, place)
	}
	waitForProfit(900)
	evaluate[chromedp.Void](p, `document.querySelector(".linerlab-controls [type=range]").focus()`)
	p.do(chromedp.KeyEvent(kb.ArrowRight))
	waitForProfit(910)
	p.wantTexts(".linerlab-controls output", "910")

	const mapSource = `document.querySelector(".linerlab-map")?.src`
	open := evaluate[string](p, mapSource)
	p.click(".linerlab-controls label", "closed")
	p.waitFor(answerHas, "Suez closed")
	p.waitFor(mapSource+` && `+mapSource+` !== %s`, open)

	p.click(".linerlab-controls button", "Done")
	p.waitFor(`jupyterapp.shell.currentWidget.sessionContext.session.kernel.status === "idle"`)
	p.waitFor(`!document.querySelector(".linerlab-controls") && document.querySelector(".jp-RenderedImage img")`)
	p.wantToRead(".linerlab-answer", "oil price 910 USD per ton, Suez closed")
}

// BenchmarkLive times a move of the slider, until the page has its figures.
func BenchmarkLive(b *testing.B) {
	p := runLive(b)
	var took []time.Duration
	for place := 0; b.Loop(); place = (place + 1) % 20 {
		started := time.Now()
		moveSlider(p, place)
		p.waitFor(answerHas, fmt.Sprintf("oil price %d USD", 300+10*place))
		took = append(took, time.Since(started))
	}
	b.ReportMetric(slices.Max(took).Seconds(), "slowest-s")

	const mapLength = `String(document.querySelector(".linerlab-map")?.src.length ?? "")`
	open, started := evaluate[string](p, mapLength), time.Now()
	evaluate[chromedp.Void](p, `document.querySelector(".linerlab-controls [type=radio]:not(:checked)").click()`)
	p.waitFor(`![%s, ""].includes(`+mapLength+`)`, open)
	b.ReportMetric(time.Since(started).Seconds(), "new-map-s")
}
