package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"syscall"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

// A table is printed whole, or up to shownRows if it has a row for each scenario.
const allRows, shownRows = math.MaxInt - 1, 60

type output struct {
	stdout, stderr io.Writer
	json           bool
	// told has the notes that have been passed on, a line each.
	told string
	// onlyChecks is set under "lsnd check", where a command stops short of its work.
	onlyChecks bool
	// interrupt is closed by Ctrl-C.
	interrupt <-chan struct{}
}

// say prints a value as JSON if that was asked for, and else the text.
func say[T any](out *output, value T, text string) (err error) {
	if out.json {
		encoder := json.NewEncoder(out.stdout)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(value)
	} else {
		_, err = io.WriteString(out.stdout, text)
	}
	if errors.Is(err, syscall.EPIPE) {
		return nil // the reader, such as head, has seen enough
	}
	return err
}

// load reads the input, and passes its notes on.
func (out *output) load(input lsnd.Input) (lsnd.Case, lsnd.Network, error) {
	c, n, err := out.loadQuietly(input)
	out.tell(facts.NotesOf(c))
	return c, n, err
}

// tell prints the warnings that are new, and one line for the assumptions.
func (out *output) tell(notes model.Notes) {
	var news model.Notes
	for _, note := range notes {
		// A warning on a file's row holds the words of the result's own.
		if !strings.Contains(out.told, strings.TrimSuffix(note.Text, ".")) {
			news, out.told = append(news, note), out.told+note.Text+"\n"
		}
	}
	if line := facts.AssumptionsLine(news, `"lsnd check" with the same flags for the case`); line != "" {
		fmt.Fprintln(out.stderr, "note:", line)
	}
	for _, warning := range news.At(model.Warning) {
		fmt.Fprintln(out.stderr, "warning:", warning.Text)
	}
}

// gridOf is for the library's own frames, which have no errors.
func gridOf(df dataframe.DataFrame) table.Grid { return frame.Read(df).Grid }

func resultText(result *lsnd.Result) string {
	s := result.Summary()
	fleet := "within the fleet"
	if !s.WithinFleet {
		fleet = "outside the fleet"
	}
	var text strings.Builder
	if why := facts.OfResult(result).Emptiness(); why != "" {
		text.WriteString(why + "\n\n")
	}
	fmt.Fprintln(&text, wording.OneLine(facts.OfResult(result).Title()))
	fmt.Fprintf(&text, "Profit   %s USD a %s\n", wording.Thousands(s.Profit, 0), s.Period)
	fmt.Fprintf(&text, "Served   %.1f%% of demand, %s %s a %s\n", 100*s.Served, wording.Thousands(s.Carried, 0), strings.ToUpper(s.Unit), s.Period)
	fmt.Fprintf(&text, "Sailing  %s, %s, %s\n", wording.Counted(s.Services, "service"), wording.Counted(s.Ships, "ship"), fleet)
	if s.Carried > 0 {
		fmt.Fprintf(&text, "Transit  %.1f days, the mean over the cargo carried\n", s.MeanTransitDays)
	}
	text.WriteString(leastCostText(result))
	if note := facts.OfResult(result).OtherWaysNote(); note != "" {
		fmt.Fprintf(&text, "Ways     %s\n", wording.OneLine(note))
	}
	fmt.Fprintf(&text, "\n%s\n%s", readable.Text(gridOf(result.ProfitAndLoss()), allRows), readable.Text(gridOf(result.Services()), allRows))
	return text.String()
}

// finiteOrNull is for JSON, which has no other numbers.
func finiteOrNull(value float64) *float64 {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return nil
	}
	return &value
}

// savedIn says where work went, given the error of saving it in dir. If nothing could be saved,
// that is "", and the error has the work's main table, to be copied from the screen.
func savedIn(dir string, saveErr error, tableName string, mainTable func() dataframe.DataFrame) (string, error) {
	if diverted, ok := errors.AsType[*report.Diverted](saveErr); ok {
		return diverted.Path, saveErr
	}
	if saveErr != nil {
		return "", fmt.Errorf("%w\nThis is %s:\n%s", saveErr, tableName, gridOf(mainTable()).CSV())
	}
	return dir, nil
}

// written tells of the files that a command made.
type written struct {
	Out string `json:"out"`
}

func (w written) String() string { return "Saved in " + w.Out + "\n" }
