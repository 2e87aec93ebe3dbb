//go:build browser

package browsertest

import (
	"os"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

func worldLarge(t testing.TB) *lsnd.Result {
	c := must(lsnd.ReadLinerlib(reference.Path(t, "linerlib", "data"), "WorldLarge", lsnd.Base))
	return must(lsnd.Evaluate(c, must(lsnd.ReadNetwork(c, reference.Path(t, "linerlib", "networks", "WorldLarge.csv")))))
}

func TestWorldLargeIsUnderEightMegabytes(t *testing.T) {
	result := worldLarge(t)
	path := savedResult(t, result)
	if size := must(os.Stat(path)).Size(); size >= 8e6 {
		t.Errorf("the page has %d bytes", size)
	}
	p := explore(t, path)
	p.pick("[name=service]", "S0")
	p.wantToRead(".route li:first-child", "FFE a week · "+shown(result.Legs(), "utilisation")[0])
	p.pick("[name=port]", "SGSIN")
	p.click(".panel .switches button", "Transshipped")
	p.click(".panel .more", "")
	if entries := len(p.texts(".panel .entry")); entries != 100 {
		t.Errorf("the list has grown to %d pairs", entries)
	}
}

// BenchmarkWorldLarge times each step until the page has been drawn again.
func BenchmarkWorldLarge(b *testing.B) {
	result := worldLarge(b)
	path := savedResult(b, result)
	b.Run("save", func(b *testing.B) {
		for b.Loop() {
			savedResult(b, result)
		}
		b.ReportMetric(float64(must(os.Stat(path)).Size())/1e6, "MB")
	})
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			explore(b, path)
		}
	})
	for _, step := range []struct{ name, table, script string }{
		{name: "service", script: `pick("service", 1 + i % 72)`},
		{name: "port", script: `pick("port", 1 + (7 * i) % 201)`},
		{name: "pair", script: `pick("port", 1 + (7 * i) % 201), pick("to", 1 + (11 * i) % 201)`},
		{name: "pan", script: `find("canvas").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }))`},
		{name: "sort", table: "served", script: `find("[data-table=served] th:nth-child(" + (1 + i % 6) + ") button").click()`},
		{name: "filter", table: "paths", script: `type(find("[data-table=paths] input"), "sgsin s" + i % 9)`},
	} {
		b.Run(step.name, func(b *testing.B) {
			p := explore(b, path)
			if step.table != "" {
				p.unfold(step.table)
			}
			var slowest float64
			for b.Loop() {
				slowest = max(slowest, p.millisecondsOf(step.script))
			}
			b.ReportMetric(slowest, "slowest-ms")
		})
	}
}

// millisecondsOf runs a step, in which i counts the steps so far.
func (p *tab) millisecondsOf(script string) float64 {
	return evaluate[float64](p, `(async () => {
		const i = (window.steps = (window.steps ?? -1) + 1);
		const find = (selector) => document.querySelector(selector);
		const pick = (name, index) => {
			find("[name=" + name + "]").selectedIndex = index;
			find("[name=" + name + "]").dispatchEvent(new Event("change"));
		};
		const type = (box, text) => {
			box.value = text;
			box.dispatchEvent(new Event("input"));
		};
		const start = performance.now();
		`+script+`;
		await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
		return performance.now() - start;
	})()`)
}
