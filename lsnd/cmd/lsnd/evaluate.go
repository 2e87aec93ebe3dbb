package main

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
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
			out.noteResult(result)
			batches, err := evaluationBatches(result, dir, mps)
			if err != nil {
				return err
			}
			if out.onlyChecks {
				return out.sayRunnable()
			}
			for _, batch := range batches {
				if err := batch.Write(); err != nil {
					return err
				}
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

// noteResult passes on the warnings of a result. Its text has two of them: the reason why it is
// empty, and what other ways would save.
func (out *output) noteResult(result *lsnd.Result) {
	r := facts.OfResult(result)
	if !out.json {
		out.told += r.Emptiness() + r.OtherWaysNote()
	}
	out.tell(r.Notes())
}

// leastCostText has the lines of a result in which cargo must be carried, and is "" for any other.
func leastCostText(result *lsnd.Result) string {
	const mostRows = 10
	s := result.Summary()
	if s.MustCarry == 0 {
		return ""
	}
	unit, text := strings.ToUpper(s.Unit), ""
	if s.Carried > 0 {
		text = fmt.Sprintf("Cost     %s USD per %s carried\n", wording.Thousands(s.CostPerUnit, 2), unit)
	}
	mustCarry := fmt.Sprintf("%s %s a %s that must be carried", wording.Thousands(s.MustCarry, 0), unit, s.Period)
	if s.NotCarried == 0 {
		return text + "Left     none of the " + mustCarry + "\n"
	}
	left := wording.Thousands(s.NotCarried, 0)
	if s.NotCarried < 1 {
		left = "under 1"
	}
	text += fmt.Sprintf("Left     %s of the %s\n", left, mustCarry)
	if rows := result.NotCarried(); rows.Err == nil {
		text += "\n" + readable.Text(gridOf(rows), mostRows)
	}
	return text
}

// evaluationBatches has the folder and the MPS file, where they are asked for. It checks both,
// so that neither is written if one is refused.
func evaluationBatches(result *lsnd.Result, dir, mps string) (batches []save.Batch, err error) {
	if dir != "" {
		batch, err := bundle.Result(dir, result)
		if err != nil {
			return nil, err
		}
		batches = append(batches, batch)
	}
	if mps != "" {
		var program bytes.Buffer
		if err := result.WriteMPS(&program); err != nil {
			return nil, err
		}
		batch := save.OneFile(mps, save.MPS, program.Bytes())
		batch.Sources = facts.SourcesOf(result.Case(), result.Network())
		batches = append(batches, batch)
	}
	for _, batch := range batches {
		err = errors.Join(err, batch.Check())
	}
	return batches, err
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
	overview, network := c.Overview(), "No network within the fleet"
	if overview.MustCarry > 0 {
		network += " that carries all that it must"
	}
	if overview.MustCarry > 0 && overview.RateUSD == 0 {
		return fmt.Sprintf("%s costs less than %s USD a %s.\n", network, wording.Thousands(-bound, 0), c.Period())
	}
	return fmt.Sprintf("%s earns more than %s USD a %s.\n", network, wording.Thousands(bound, 0), c.Period())
}
