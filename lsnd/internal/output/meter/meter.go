// Package meter shows progress on a terminal, or in a log.
package meter

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
)

const logInterval = 5 * time.Second

// Describe puts progress into words.
func Describe(p lsnd.Progress) string {
	text := fmt.Sprintf("%s: %.0f%% after %.0f s", p.Stage, 100*p.Done, p.Elapsed.Seconds())
	if p.Evaluations > 0 {
		text += ", " + wording.Thousands(float64(p.Evaluations), 0) + " networks tried"
	}
	if p.BestProfit != 0 {
		text += ", best " + wording.Thousands(p.BestProfit, 0) + " USD"
	}
	return text
}

// New returns a bar if out is a terminal, and else writes a line now and then.
func New(out io.Writer) func(lsnd.Progress) {
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		const steps = 1000
		bar := progressbar.NewOptions(steps, progressbar.OptionSetWriter(out), progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish(), progressbar.OptionSetWidth(10), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
		return func(p lsnd.Progress) {
			bar.Describe(Describe(p))
			_ = bar.Set(int(steps * p.Done)) // a lost update does no harm
		}
	}
	next := time.Second
	return func(p lsnd.Progress) {
		if p.Elapsed >= next {
			next = p.Elapsed + logInterval
			fmt.Fprintln(out, Describe(p))
		}
	}
}
