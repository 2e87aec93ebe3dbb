package show

import (
	"errors"
	"fmt"

	"github.com/janpfeifer/gonb/gonbui"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/output/page"
	"linerlab/lsnd/internal/view/readable"
)

// Explore shows a result or a study as report.html does: a map that pans and zooms, on
// which services, ports and pairs can be chosen, and tables that sort and filter. For a
// study it also steps through the scenarios.
//
// The view is kept in the notebook, and needs no kernel. Where the notebook is not trusted,
// the summary and a figure show in its place. Outside a notebook it prints the summary: use
// package report there.
func Explore[T *lsnd.Result | *lsnd.Study](subject T) {
	if subject == nil {
		Check(errors.New("there is no result or study to explore"))
	}
	var p *page.Page
	switch subject := any(subject).(type) {
	case *lsnd.Result:
		p = Must(page.OfResult(subject))
	case *lsnd.Study:
		p = Must(page.OfStudy(subject))
	}
	if !gonbui.IsNotebook {
		fmt.Print(readable.Text(p.Tables[0].Grid, usualRows))
		fmt.Println("[a view to explore: package report saves it as report.html]")
		return
	}
	display(Must(p.Notebook()), "")
}
