// Package show puts tables, figures and progress into a GoNB notebook. In any other
// program it writes text to the terminal.
//
// It is made for short cells: where something has gone wrong it prints the error and
// ends the program, which fails the cell.
package show

import (
	"context"
	"fmt"
	"html"
	"math"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/janpfeifer/gonb/gonbui"

	"linerlab/lsnd"
	"linerlab/lsnd/chart"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// usualRows is how much of a table is shown unless all is asked for.
const usualRows = 30

// Check ends the program with the error's message, if there is an error.
func Check(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// Must is Check for a call that also returns a value: show.Must(lsnd.Evaluate(c, n)).
func Must[T any](value T, err error) T {
	Check(err)
	return value
}

// Context ends when the cell is interrupted, so that a design or a study returns its
// best so far, and the cell goes on to show it.
func Context() context.Context {
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt) //nolint:govet // it lasts as long as the program
	return ctx
}

func display(page, plain string) {
	if !gonbui.IsNotebook {
		fmt.Print(plain)
		return
	}
	gonbui.DisplayHTML(page)
	gonbui.Sync()
}

// Head shows the first rows of a frame, rounded for the eye, with thousands separators.
func Head(df dataframe.DataFrame, rows int) {
	grid := Must(frame.Grid("", df))
	display(readable.HTML(grid, max(0, rows)), readable.Text(grid, max(0, rows)))
}

// Table shows up to 30 rows of a frame, and says how many more there are.
func Table(df dataframe.DataFrame) { Head(df, usualRows) }

// All shows every row of a frame.
func All(df dataframe.DataFrame) { Head(df, math.MaxInt-1) }

// Text shows a paragraph. It is never taken for markup.
func Text(text string) {
	display(`<p class="tex2jax_ignore mathjax_ignore">`+html.EscapeString(text)+"</p>", text+"\n")
}

// Titled shows a table under its title and its note, up to so many rows.
func Titled(t lsnd.Table, rows int) {
	display("<h4>"+html.EscapeString(t.Title)+"</h4>", t.Title+"\n")
	if t.Note != "" {
		Text(t.Note)
	}
	Head(t.Frame, rows)
}

// Summary shows the headline figures of results side by side, and what was assumed.
func Summary(results ...*lsnd.Result) {
	Table(lsnd.Summaries(results...))
	told := map[string]bool{}
	for _, r := range results {
		notes := slices.Concat(r.Case().Notes(), r.Summary().Notes)
		if r.Summary().Status == lsnd.Cancelled {
			notes = append(notes, "Interrupted: this is the best network so far.")
		}
		for _, note := range notes {
			if !told[note] {
				Text(note)
			}
			told[note] = true
		}
	}
	Text("Transit days are those of the cheapest paths. They are not minimised unless time has a value.")
}

// Figure shows a figure as a PNG image. Outside a notebook it only names it: use the
// figure's Save there.
func Figure(f *chart.Figure) {
	image := Must(f.Encode("png"))
	if !gonbui.IsNotebook {
		fmt.Printf("[figure: %s]\n", strings.TrimSpace(wording.OneLine(f.Plot.Title.Text)))
		return
	}
	gonbui.DisplayPNG(image)
	gonbui.Sync()
}
