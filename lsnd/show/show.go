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
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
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

// Summary shows the headline figures of results side by side, with their warnings. It counts
// the assumptions, which unfold in a notebook.
func Summary(results ...*lsnd.Result) {
	summaries := lsnd.Summaries(results...)
	Check(summaries.Err)
	var notes model.Notes
	for _, result := range results {
		r := facts.OfResult(result)
		if why := r.Emptiness(); why != "" {
			Text(why)
		}
		for _, note := range slices.Concat(facts.NotesOf(result.Case()), r.Notes()) {
			if note.Text != r.Emptiness() {
				notes.Add(note)
			}
		}
		if r.IsInterrupted {
			notes.Add(model.Warn("Interrupted: this is the best network so far."))
		}
	}
	Table(summaries)
	for _, warning := range notes.At(model.Warning) {
		Text(warning.Text)
	}
	showAssumptions(notes.At(model.Assumption))
	Text("Transit days are those of the cheapest paths. They are not minimised unless time has a value.")
}

func showAssumptions(assumptions model.Notes) {
	line := facts.AssumptionsLine(assumptions, "the case's Notes method")
	switch {
	case len(assumptions) == 1:
		Text(assumptions[0].Text)
	case len(assumptions) > 1:
		items := strings.Join(lists.Map(assumptions.Texts(), html.EscapeString), "</li><li>")
		const folded = `<details class="tex2jax_ignore mathjax_ignore"><summary>%s</summary><ul><li>%s</li></ul></details>`
		display(fmt.Sprintf(folded, html.EscapeString(line), items), line+"\n")
	}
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
