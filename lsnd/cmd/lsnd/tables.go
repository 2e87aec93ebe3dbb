package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/output/meter"
	"linerlab/lsnd/internal/view/facts"
)

// gainTableName is that of the table which lsnd.GainByRatio returns.
const gainTableName = "gain_by_ratio"

var westboundRatios = []float64{1.6, 2, 2.4, 2.8}

type tablesFlags struct {
	input    lsnd.Input
	settings lsnd.DesignSettings
	dir      string
}

func tablesCommand(out *output) *cobra.Command {
	var f tablesFlags
	command := &cobra.Command{
		Use:   "tables",
		Short: "Write the paper's tables as CSV, Markdown and LaTeX",
		Long: "Write the paper's tables as CSV, Markdown and LaTeX. A network of ours is set beside D.12 and D.13, and is\n" +
			"redesigned at each westbound ratio for the table of gains. It is designed first, unless --network gives one.",
		Args: need("out"),
		RunE: func(command *cobra.Command, _ []string) error {
			return f.run(command.Context(), out)
		},
	}
	addCaseFlags(command, &f.input)
	addNetworkFlag(command, &f.input)
	command.Flags().IntVar(&f.settings.Evaluations, "evaluations", 50_000, "budget of each design")
	command.Flags().Uint64Var(&f.settings.Seed, "seed", 1, "seed of the random numbers")
	command.Flags().StringVar(&f.dir, "out", "", "folder for the tables")
	return command
}

func (f *tablesFlags) run(ctx context.Context, out *output) error {
	c, n, err := out.load(f.input)
	if err != nil {
		return err
	}
	if err := f.check(c, n); err != nil {
		return err
	}
	ours, err := f.ourNetwork(ctx, out, c, n)
	if err != nil {
		return err
	}
	if out.onlyChecks {
		return out.sayRunnable()
	}
	tables, err := f.makeTables(ctx, out, c, ours)
	if ctx.Err() != nil {
		return errInterrupted
	}
	if err != nil {
		return err
	}
	batch, err := bundle.Tables(f.dir, tables)
	if err != nil {
		return err
	}
	batch.Kind, batch.Maker, batch.Sources = save.Tables, save.PaperTables, facts.SourcesOf(c, n)
	if err := batch.Write(); err != nil {
		return err
	}
	var text strings.Builder
	notes := map[string]string{}
	for _, t := range tables {
		fmt.Fprintf(&text, "%s (%s)\n  %s\n", t.Title, t.Name, t.Note)
		notes[t.Name] = t.Note
	}
	return say(out, struct {
		written
		Tables map[string]string `json:"tables"`
	}{written{f.dir}, notes}, text.String()+written{f.dir}.String())
}

// check makes the tables without a network of ours. That is quick, and shows whether
// this is the paper's case and which files the folder must take.
func (f *tablesFlags) check(c lsnd.Case, n lsnd.Network) error {
	tables, err := lsnd.PaperTables(c)
	if err != nil {
		return err
	}
	var names []string
	for _, t := range append(tables, lsnd.Table{Name: gainTableName}) {
		names = append(names, t.Name+".csv", t.Name+".md", t.Name+".tex")
	}
	return save.Batch{Dir: f.dir, Kind: save.Tables, Sources: facts.SourcesOf(c, n)}.Check(names...)
}

func (f *tablesFlags) ourNetwork(ctx context.Context, out *output, c lsnd.Case, n lsnd.Network) (*lsnd.Result, error) {
	if f.input.Network != "" {
		return lsnd.Evaluate(c, n)
	}
	f.settings.Progress = meter.New(out.stderr)
	return lsnd.Design(ctx, c, f.settings)
}

func (f *tablesFlags) makeTables(ctx context.Context, out *output, c lsnd.Case, ours *lsnd.Result) ([]lsnd.Table, error) {
	tables, err := lsnd.PaperTables(c, ours)
	if err != nil {
		return nil, err
	}
	settings := lsnd.StudySettings{
		Design:   f.settings,
		Progress: meter.New(out.stderr),
	}
	gains, err := lsnd.GainByRatio(ctx, c, ours.Network(), settings, westboundRatios...)
	return append(tables, gains), err
}
