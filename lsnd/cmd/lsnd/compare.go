package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

type compareFlags struct {
	// before has the case, the levers of both sides, and the first network.
	before       lsnd.Input
	afterNetwork string
	afterLevers  []string
	dir          string
}

// compareOutput is what compare prints as JSON.
type compareOutput struct {
	Before  lsnd.Summary `json:"before"`
	After   lsnd.Summary `json:"after"`
	Causes  table.Grid   `json:"causes"`
	Changes table.Grid   `json:"changes"`
	Out     string       `json:"out,omitempty"`
}

func compareCommand(out *output) *cobra.Command {
	var f compareFlags
	command := &cobra.Command{
		Use:   "compare",
		Short: "Say what changed between two networks or scenarios, in money and in services",
		Example: "  lsnd compare --before maersk --after paper-best\n" +
			"  lsnd compare --before maersk --set-after suez=closed",
		Args: need("before"),
		RunE: func(*cobra.Command, []string) error { return f.run(out) },
	}
	addCaseFlags(command, &f.before)
	flags := command.Flags()
	flags.StringVar(&f.before.Network, "before", "", "the first network: a file, maersk or paper-best")
	flags.StringVar(&f.afterNetwork, "after", "", "the second network (default the first)")
	flags.StringArrayVar(&f.afterLevers, "set-after", nil, "change a lever for the second network only, on top of --set")
	flags.StringVar(&f.dir, "out", "", "folder for the second network's tables, and a report that opens with the comparison")
	return command
}

func (f *compareFlags) run(out *output) error {
	if f.afterNetwork == "" && len(f.afterLevers) == 0 {
		return errors.New("compare needs --after (a second network), --set-after (a lever) or both")
	}
	afterInput := f.before
	afterInput.Network = cmp.Or(f.afterNetwork, f.before.Network)
	afterInput.Levers = slices.Concat(f.before.Levers, f.afterLevers)
	before, err := out.evaluateInput(f.before)
	if err != nil {
		return err
	}
	after, err := out.evaluateInput(afterInput)
	if err != nil {
		return err
	}
	out.tell(slices.Concat(facts.NotesOf(before.Case()), facts.NotesOf(after.Case())))
	out.tell(slices.Concat(facts.OfResult(before).FleetNotes(), facts.OfResult(after).FleetNotes()))
	after = after.Against(before)
	// Designs are all saved as network.csv, so their own names seldom tell them apart.
	value := compareOutput{
		Before:  before.Summary(),
		After:   after.Summary(),
		Causes:  gridOf(lsnd.Compare(before.Named("before"), after.Named("after"))),
		Changes: gridOf(lsnd.Changes(before, after)),
	}
	if f.dir == "" {
		return say(out, value, comparisonText(after))
	}
	if err := report.SaveResult(f.dir, after); err != nil {
		return err
	}
	value.Out = f.dir
	return say(out, value, comparisonText(after)+written{f.dir}.String())
}

// comparisonText sets a result beside the one before it, and is "" if it has none.
func comparisonText(result *lsnd.Result) string {
	a, before := answer.OfComparison(facts.OfResult(result)), result.Before()
	if a.Headline == "" {
		return ""
	}
	text := strings.Join(slices.Concat([]string{a.Headline}, a.Paragraphs, a.Warnings), "\n") + "\n\n"
	steps := result.Steps()
	if steps.Nrow() > 0 {
		text += readable.Text(gridOf(steps), allRows) + "\n"
	}
	text += readable.Text(gridOf(lsnd.Compare(before.Named("before"), result.Named("after"))), allRows) + "\n"
	if steps.Err != nil {
		text += changesText(gridOf(lsnd.Changes(before, result))) + "\n"
	}
	return text
}

func (out *output) evaluateInput(input lsnd.Input) (*lsnd.Result, error) {
	c, n, err := out.loadQuietly(input)
	if err != nil {
		return nil, err
	}
	result, err := lsnd.Evaluate(c, n)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", input.Network, err)
	}
	return result, nil
}

// changesText has the figures as a table, and below it the calls, which would make the
// table too wide for a terminal.
func changesText(changes table.Grid) string {
	if changes.Rows() == 0 {
		return "Neither network has a service.\n"
	}
	firstWordy := slices.IndexFunc(changes.Columns, func(c table.Column) bool { return c.Name == "calls_added" })
	figures := table.Grid{Columns: changes.Columns[:firstWordy]}
	columns := frame.Reader{Grid: changes}
	before, after := columns.Texts("service_before"), columns.Texts("service_after")
	text := readable.Text(figures, allRows)
	for row := range changes.Rows() {
		lines := ""
		for _, column := range changes.Columns[firstWordy:] {
			if cell := column.Texts[row]; cell != "" {
				lines += fmt.Sprintf("  %-14s %s\n", strings.ReplaceAll(column.Name, "_", " ")+":", wording.OneLine(cell))
			}
		}
		if lines != "" {
			text += "\n" + wording.OneLine(changeTitle(before[row], after[row])) + "\n" + lines
		}
	}
	return text
}

func changeTitle(before, after string) string {
	switch {
	case before == "":
		return after + ", new"
	case after == "":
		return before + ", withdrawn"
	case before != after:
		return before + ", now " + after
	}
	return before
}
