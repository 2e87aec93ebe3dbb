package main

import (
	"bytes"
	"fmt"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/bundle"
	"linerlab/lsnd/internal/save"
	"linerlab/lsnd/internal/table"
)

func evaluateCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var dir, mps string
	command := &cobra.Command{
		Use: "evaluate", Short: "Price a network exactly", Args: need("network"),
		Example: "  lsnd evaluate --network maersk --set oil=650\n" +
			"  lsnd evaluate --network paper-best --limits-from maersk --set transit_margin=3 --out out/on-time",
		RunE: func(*cobra.Command, []string) error {
			c, n, err := out.load(input)
			if err != nil {
				return err
			}
			result, err := lsnd.Evaluate(c, n)
			if err != nil {
				return fmt.Errorf("%s: %w", input.Network, err)
			}
			if err := saveEvaluation(result, dir, mps); err != nil {
				return err
			}
			return say(out, result.Summary(), resultText(result))
		},
	}
	addCaseFlags(command, &input)
	addNetworkFlag(command, &input)
	command.Flags().StringVar(&dir, "out", "", "folder for the tables and the report")
	command.Flags().StringVar(&mps, "mps", "", "file for the cargo routing as a linear program")
	return command
}

// saveEvaluation writes the folder and the MPS file, where they are asked for. It writes
// neither if one of them is refused.
func saveEvaluation(result *lsnd.Result, dir, mps string) error {
	var batches []save.Batch
	if dir != "" {
		batch, err := bundle.Result(dir, result)
		if err != nil {
			return err
		}
		batches = append(batches, batch)
	}
	if mps != "" {
		var program bytes.Buffer
		if err := result.WriteMPS(&program); err != nil {
			return err
		}
		batches = append(batches, save.OneFile(mps, program.Bytes()))
	}
	for _, batch := range batches {
		if err := batch.Check(); err != nil {
			return err
		}
	}
	for _, batch := range batches {
		if err := batch.Write(); err != nil {
			return err
		}
	}
	return nil
}

func boundCommand(out *output) *cobra.Command {
	var input lsnd.Input
	command := &cobra.Command{
		Use: "bound", Short: "Give a profit that no network within the fleet can exceed", Args: need(),
		RunE: func(*cobra.Command, []string) error {
			c, _, err := out.load(input)
			if err != nil {
				return err
			}
			bound, err := lsnd.UpperBound(c)
			if err != nil {
				return err
			}
			return say(out, struct {
				Bound  float64 `json:"upper_bound"`
				Period string  `json:"period"`
			}{bound, c.Period()}, boundText(c, bound))
		},
	}
	addCaseFlags(command, &input)
	return command
}

func boundText(c lsnd.Case, bound float64) string {
	return fmt.Sprintf("No network within the fleet earns more than %s USD a %s.\n", table.Thousands(bound, 0), c.Period())
}
