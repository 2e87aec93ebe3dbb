package lsnd_test

import (
	"math"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/embedded"
)

func TestClusteringComputesTableC11(t *testing.T) {
	for _, ratio := range []float64{1.6, 2, 2.4} {
		got := must(lsnd.Cluster(lsnd.AsiaEurope().With(lsnd.WestboundRatio(ratio)))).Ports().Records()[1:]
		for i, want := range embedded.Rows("paper/clusters.csv") {
			if got[i][0] != want[0] || got[i][1] != want[1] {
				t.Errorf("ratio %v: got %v, want %v", ratio, got[i][:2], want)
			}
		}
	}
}

func TestClustersLoseNoDemand(t *testing.T) {
	c := lsnd.AsiaEurope()
	k := must(lsnd.Cluster(c))
	within := k.Sizes().Col("within_cluster_teu_per_year").Sum()
	wantNear(t, "demand", k.Case().Demand().Col("teu_per_year").Sum()+within, c.Demand().Col("teu_per_year").Sum(), 1e-3)
	if within == 0 || len(k.Case().Notes()) == 0 {
		t.Error("the demand within clusters is not told of")
	}
}

func TestCompletionKeepsThePrintAndFillsEveryGap(t *testing.T) {
	printed, c := lsnd.PrintedData(), lsnd.AsiaEurope()
	cells := map[string]string{}
	for _, row := range c.Distances().Records()[1:] {
		cells["nm"+row[0]+row[1]] = row[2] + row[3]
	}
	for _, row := range c.Demand().Records()[1:] {
		cells[row[0]+row[1]] = row[2] + row[4]
	}
	// Demand runs both ways between 26 Asian, 5 Middle Eastern and 27 European ports.
	if want := 58*57/2 + 2*(26*5+26*27+5*27); len(cells) != want {
		t.Errorf("%d cells, want %d", len(cells), want)
	}
	for prefix, rows := range map[string][][]string{"nm": printed.Distances().Records(), "": printed.Demand().Records()} {
		for _, row := range rows[1:] {
			if got := cells[prefix+row[0]+row[1]]; got != row[2]+"printed" {
				t.Errorf("%v became %s", row, got)
			}
		}
	}
	fit := printed.DemandErrors()
	for i, miss := range fit.Col("error_teu_per_year").Float() {
		if math.Abs(miss) > 2+0.004*fit.Elem(i, 2).Float() {
			t.Errorf("the weights miss %v by more than rounding", fit.Subset(i).Records()[1])
		}
	}
	wantSameFrame(t, "the demand step by step", printed.FillDistances().FitEastbound().MirrorWestbound(2).Demand(), c.With(lsnd.WestboundRatio(2)).Demand())
}

func TestPaperTablesSayHowTheyDiffer(t *testing.T) {
	notes := map[string]string{}
	for _, table := range must(lsnd.PaperTables(lsnd.AsiaEurope())) {
		if notes[table.Name] = table.Note; table.Frame.Nrow() == 0 {
			t.Errorf("%s is empty: %v", table.Name, table.Frame.Err)
		}
	}
	for name, want := range map[string]string{
		"a1": "Input", "a2": "1,405 printed", "a4": "879 printed", "a6": "but M8, printed 1,500,000 USD higher.", "a7": "F12, F13, printed 300,000 USD lower.",
		"a8": "from the print is 0.000", "b9": "Input", "b10": "but AE11, printed 8230 for 8230.7 TEU.", "c11": "All agree with the print.", "d12": "has 7", "d13": "has 16",
	} {
		if !strings.Contains(notes[name], want) {
			t.Errorf("%s says %q, want %q", name, notes[name], want)
		}
	}
	_, err := lsnd.PaperTables(tinyCase(t))
	wantError(t, err, "the paper's case")
}

func TestThePapersBestNetworkIsListedOnce(t *testing.T) {
	c := lsnd.AsiaEurope()
	d12 := must(lsnd.PaperTables(c, must(lsnd.Evaluate(c, lsnd.PaperBest()))))[9]
	// Table D.12 has seven main routes.
	if d12.Frame.Nrow() != 7 || strings.Count(d12.Note, "paper-best has") != 1 {
		t.Errorf("D.12 has %d rows, and the note %s", d12.Frame.Nrow(), d12.Note)
	}
}

func TestAChangedFrameIsNotPrintedInThePapersLayout(t *testing.T) {
	a2 := must(lsnd.PaperTables(lsnd.AsiaEurope()))[1]
	a2.Frame = a2.Frame.Subset([]int{0})
	if text := must(a2.LaTeX()); !strings.Contains(text, "Yokohama & Shimizu & 96") || strings.Contains(text, "Rotterdam") {
		t.Errorf("the first distance is set as\n%s", text)
	}
}
