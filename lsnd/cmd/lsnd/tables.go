package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/meter"
	"linerlab/lsnd/report"
)

func tablesCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var settings lsnd.DesignSettings
	var dir string
	command := &cobra.Command{
		Use: "tables", Short: "Write the paper's tables as CSV, Markdown and LaTeX", Args: need("out"),
		Long: "Write the paper's tables as CSV, Markdown and LaTeX. A network of ours is set beside D.12 and D.13, and is\n" +
			"redesigned at each westbound ratio for the table of gains. It is designed first, unless --network gives one.",
		RunE: func(command *cobra.Command, _ []string) error {
			c, n, err := out.load(input)
			if err != nil {
				return err
			}
			// The tables alone are quick, and show whether this is the paper's case.
			if _, err := lsnd.PaperTables(c); err != nil {
				return err
			} else if err := checkWritable(dir); err != nil {
				return err
			}
			settings.Progress = meter.New(out.stderr)
			ours, err := lsnd.Evaluate(c, n)
			if input.Network == "" {
				ours, err = lsnd.Design(command.Context(), c, settings)
			}
			if err != nil {
				return err
			}
			tables, err := lsnd.PaperTables(c, ours)
			if err != nil {
				return err
			}
			gains, err := lsnd.GainByRatio(command.Context(), c, ours.Network(), lsnd.StudySettings{Design: settings, Progress: meter.New(out.stderr)}, 1.6, 2, 2.4, 2.8)
			if command.Context().Err() != nil {
				return errInterrupted
			} else if err != nil {
				return err
			}
			tables = append(tables, gains)
			if err := report.SaveTables(dir, tables...); err != nil {
				return err
			}
			text, notes := "", map[string]string{}
			for _, t := range tables {
				text, notes[t.Name] = text+fmt.Sprintf("%s (%s)\n  %s\n", t.Title, t.Name, t.Note), t.Note
			}
			return say(out, struct {
				written
				Tables map[string]string `json:"tables"`
			}{written{dir}, notes}, text+written{dir}.String())
		},
	}
	addCaseFlags(command, &input)
	addNetworkFlag(command, &input)
	command.Flags().IntVar(&settings.Evaluations, "evaluations", 50_000, "budget of each design")
	command.Flags().Uint64Var(&settings.Seed, "seed", 1, "seed of the random numbers")
	command.Flags().StringVar(&dir, "out", "", "folder for the tables")
	return command
}
