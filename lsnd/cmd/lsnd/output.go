package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/frame"
	"linerlab/lsnd/internal/table"
)

const allRows = math.MaxInt - 1

type output struct {
	stdout, stderr io.Writer
	json           bool
}

// say prints a value as JSON if that was asked for, and else the text.
func say[T any](out *output, value T, text string) error {
	if !out.json {
		_, err := io.WriteString(out.stdout, text)
		return err
	}
	encoder := json.NewEncoder(out.stdout)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// load reads the input, and passes on what had to be assumed.
func (out *output) load(input lsnd.Input) (lsnd.Case, lsnd.Network, error) {
	c, n, err := input.Load()
	for _, note := range c.Notes() {
		fmt.Fprintln(out.stderr, "note:", note)
	}
	return c, n, err
}

// gridOf is for the library's own frames, which have no errors.
func gridOf(df dataframe.DataFrame) table.Grid { return frame.Read(df).Grid }

func resultText(result *lsnd.Result) string {
	s, whole := result.Summary(), func(value float64) string { return table.Thousands(value, 0) }
	fleet := "within the fleet"
	if !s.WithinFleet {
		fleet = "outside the fleet"
	}
	return fmt.Sprintf("%s: %s\nProfit   %s USD a %s\nServed   %.1f%% of demand, %s %s a %s\nSailing  %d services, %d ships, %s\n\n%s\n%s",
		table.OneLine(s.Case), table.OneLine(s.Network), whole(s.Profit), s.Period, 100*s.Served, whole(s.Carried), strings.ToUpper(s.Unit), s.Period,
		s.Services, s.Ships, fleet, gridOf(result.ProfitAndLoss()).Text(allRows), gridOf(result.Services()).Text(allRows))
}

// written tells of the files that a command made.
type written struct {
	Out string `json:"out"`
}

func (w written) String() string { return "Saved in " + w.Out + "\n" }
