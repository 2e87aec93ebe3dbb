package lsnd_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/go-gota/gota/dataframe"
	"gonum.org/v1/gonum/stat/distuv"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

func framesOf(tables []lsnd.Table) (frames []dataframe.DataFrame) {
	for _, t := range tables {
		frames = append(frames, t.Frame)
	}
	return frames
}

// framesOfNetwork are the frames of a case, of a network in it and of its studies.
func framesOfNetwork(t *testing.T, c lsnd.Case, n lsnd.Network) []dataframe.DataFrame {
	n.Name = "Ours"
	result := must(lsnd.Evaluate(c, n))
	other := must(lsnd.Evaluate(c.With(lsnd.OilPrice(900), lsnd.TimeValue(5)), n)).Named("Dear")
	frames := slices.Concat(framesOf(c.Tables()), framesOf(result.Tables()))
	frames = append(frames, result.Contributions(), result.Rejections(), result.SpeedCosts(n.Services[0].Name),
		lsnd.Changes(result, other), lsnd.Compare(result, other), lsnd.Summaries(result, other))

	ctx, oil := t.Context(), lsnd.Vary(lsnd.OilPrice, 300, 900)
	settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
	dear := lsnd.Scenario{Name: "Dear oil", Levers: oil[1:]}
	uncertain := lsnd.Uncertain{Lever: lsnd.OilPrice, Distribution: distuv.Uniform{Min: 300, Max: 900}}
	quick := lsnd.RobustSettings{Objective: lsnd.LeastRegret, Design: lsnd.DesignSettings{Evaluations: 50}}
	for _, study := range []*lsnd.Study{
		must(lsnd.DesignRobust(ctx, c, lsnd.Grid(oil, must(lsnd.ParseAxis("ets=80"))), quick)),
		must(lsnd.Sweep(ctx, c, n, settings, oil, must(lsnd.ParseAxis("demand=0.8,1.2")))),
		must(lsnd.Tornado(ctx, c, n, settings, oil)),
		must(lsnd.MonteCarlo(ctx, c, n, settings, 3, uncertain)),
		must(lsnd.Regret(ctx, c, []lsnd.Network{n, other.Network()}, settings, dear)),
	} {
		frames = append(frames, study.Rows(), study.Table())
	}
	return frames
}

// wantWorded fails for a column that the screen shows under its name in the frame.
func wantWorded(t *testing.T, frames ...dataframe.DataFrame) {
	t.Helper()
	for _, df := range frames {
		if slices.Contains(df.Names(), "meaning") {
			continue // a list of names to type
		}
		grid := must(frame.Grid("", df))
		for _, format := range readable.Formats(grid.Columns) {
			if strings.Contains(format.Header(), "_") || unicode.IsLower(rune(format.Header()[0])) {
				t.Errorf("the header %q is not worded; add its words to internal/view/readable/vocabulary.go", format.Header())
			}
		}
	}
}

func TestThePapersFramesHaveReadableHeaders(t *testing.T) {
	c := lsnd.AsiaEurope()
	clusters := must(lsnd.Cluster(c))
	wantWorded(t, framesOfNetwork(t, c, lsnd.PaperBest())...)
	wantWorded(t, framesOf(must(lsnd.PaperTables(c)))...)
	printed := lsnd.PrintedData().FillDistances().FitEastbound()
	plan := must(lsnd.Disaggregate(clusters, must(lsnd.Evaluate(clusters.Case(), lsnd.Network{}))))
	wantWorded(t, printed.LaneErrors(), printed.DemandErrors(), plan.Cargo())
	wantWorded(t, clusters.Ports(), clusters.Sizes(), lsnd.FindPorts("Portland"), lsnd.OpenStore(t.TempDir()).Entries())
}

func TestLinerlibsFramesHaveReadableHeaders(t *testing.T) {
	c, n := published(t, "Baltic")
	wantWorded(t, framesOfNetwork(t, c, n)...)
}

func TestEveryLeverHasAReadableHeader(t *testing.T) {
	columns := []table.Column{{Name: "response"}}
	for _, lever := range lsnd.LeverTable().Col("lever").Records() {
		columns = append(columns, table.Column{Name: strings.NewReplacer("[", "", "]", "").Replace(lever)})
	}
	wantWorded(t, frame.From(table.Grid{Columns: columns}))
}
