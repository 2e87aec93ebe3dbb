package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/output/meter"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

// boundPorts is the largest case whose bound is quick enough to give unasked.
const boundPorts = 250

const designHelp = `Design a network. An interrupt or a closed terminal saves the best one so far. If --out holds
a finished run, that stays, and the interrupted design is saved beside it.

Where transit limits or a value of time apply, the search also chooses each leg's hours and
each service's start hour. The composite method is the paper's, and designs without time.

With --vary, it designs one network for a grid of scenarios. The calls and ship sizes are the
same in all; speeds, ship counts, canals and cargo adapt. The folder then holds a study, which
sets the network beside the one designed for the base case.`

const designExamples = `  lsnd design --time 60s --out out/best
  lsnd design --start paper-best --freeze M3 --set suez=closed --out out/cape

  # Deliver within Maersk's transit times plus three days:
  lsnd design --limits-from maersk --set transit_margin=3 --out out/on-time

  # Keep a network's calls, and choose its ships and timetable:
  lsnd design --start paper-best --keep-routes --limits-from maersk --out out/retimed

  # Services that a carrier would sail:
  lsnd design --max-calls 20 --max-ships 12 --shape butterfly --must-call Hamburg --out out/plain

  # One network, whether or not Suez is open and whatever the demand:
  lsnd design --vary suez=open,closed --vary demand=0.6,0.9,1.25 --objective regret --out out/robust`

type designOutput struct {
	lsnd.Summary
	Evaluations int         `json:"evaluations"`
	UpperBound  *float64    `json:"upper_bound,omitempty"`
	Stages      *table.Grid `json:"stages,omitempty"`
	// Before is the network that the design started from, and Steps are an improvement's.
	Before *lsnd.Summary `json:"before,omitempty"`
	Steps  *table.Grid   `json:"steps,omitempty"`
	// These are for the best of several seeds. The interval is half the width of that of the mean.
	Seeds          *table.Grid `json:"seeds,omitempty"`
	MeanProfit     *float64    `json:"mean_profit,omitempty"`
	ProfitInterval *float64    `json:"mean_profit_interval,omitempty"`
	written
}

type designFlags struct {
	input      lsnd.Input
	settings   lsnd.DesignSettings
	robust     robustFlags
	dir, store string
}

func designCommand(out *output) *cobra.Command {
	var f designFlags
	command := &cobra.Command{
		Use:     "design",
		Short:   "Design a network",
		Long:    designHelp,
		Example: designExamples,
		Args:    need("out"),
		RunE: func(command *cobra.Command, _ []string) error {
			if err := f.robust.complete(command); err != nil {
				return err
			}
			if f.robust.vary != nil {
				return f.runRobust(command.Context(), out)
			}
			return f.run(command.Context(), out, lsnd.Design)
		},
	}
	addCaseFlags(command, &f.input)
	addDesignFlags(command, &f.settings, &f.input)
	f.robust.addTo(command)
	flags := command.Flags()
	flags.StringVar(&f.input.Network, "start", "", "network to start from: a file, maersk or paper-best")
	flags.BoolVar(&f.settings.KeepRoutes, "keep-routes", false, "keep the calls and ship sizes of --start, and choose ship counts, canals and the timetable")
	f.addFolderFlags(command)
	return command
}

func (f *designFlags) addFolderFlags(command *cobra.Command) {
	command.Flags().StringVar(&f.dir, "out", "", "folder for network.csv, the tables and the report")
	command.Flags().StringVar(&f.store, "store", "", "folder of a store to keep the design in")
}

type designer func(context.Context, lsnd.Case, lsnd.DesignSettings) (*lsnd.Result, error)

func (f *designFlags) run(ctx context.Context, out *output, design designer) error {
	if f.settings.KeepRoutes && f.input.Network == "" {
		return errors.New("--keep-routes needs --start, the network whose routes to keep")
	}
	c, start, err := out.load(f.input)
	if err != nil {
		return err
	}
	if err := bundle.CheckResult(f.dir, c, start); err != nil {
		return err
	}
	result, err := design(ctx, c, f.settingsFrom(start, out))
	if err != nil {
		return err
	}
	if out.onlyChecks {
		return out.sayRunnable()
	}
	out.noteResult(result)
	out.noteInterruption(result.Summary().Status)
	dir, err := f.designSavedIn(out, report.SaveResult(f.dir, result), result.Network())
	if dir == "" {
		return err
	}
	value, text := describeDesign(result, f.settings.Method)
	value.Out = dir
	return errors.Join(err, say(out, value, text+value.String()))
}

func (f *designFlags) settingsFrom(start lsnd.Network, out *output) lsnd.DesignSettings {
	settings := f.settings
	settings.Start = start
	settings.Progress = meter.New(out.stderr)
	if f.store != "" {
		settings.Store = lsnd.OpenStore(f.store)
	}
	return settings
}

// designSavedIn is savedIn for a design, which is no failure if it was only interrupted.
func (f *designFlags) designSavedIn(out *output, saveErr error, network lsnd.Network) (string, error) {
	dir, err := savedIn(f.dir, saveErr, "the design's network.csv", network.Frame)
	if dir != "" && errors.Is(err, save.ErrHoldsFinishedRun) {
		fmt.Fprintf(out.stderr, "note: the finished run in %s is kept, and this one is saved beside it, in %s\n", f.dir, dir)
		return dir, nil
	}
	return dir, err
}

func (out *output) noteInterruption(status lsnd.Status) {
	if status == lsnd.Cancelled {
		fmt.Fprintln(out.stderr, "interrupted: saving the best network so far")
	}
}

func describeDesign(result *lsnd.Result, method lsnd.Method) (designOutput, string) {
	value, text := designOutput{Summary: result.Summary()}, comparisonText(result)+resultText(result)+"\n"
	if before := result.Before(); before != nil {
		value.Before = new(before.Summary())
	}
	if steps := result.Steps(); steps.Err == nil {
		value.Steps = new(gridOf(steps))
	}
	if seeds := result.Seeds(); seeds.Err == nil {
		mean := result.MeanProfit()
		value.Seeds, value.MeanProfit, value.ProfitInterval = new(gridOf(seeds)), &mean.Mean, finiteOrNull(mean.HalfWidth)
		r := facts.OfResult(result)
		text += readable.Text(r.SeedResults.Table(facts.Column(r.Case, "profit_{money}")), shownRows) + answer.OfDesignSeeds(r) + "\n\n"
	}
	if history := result.History(); history.Nrow() > 0 {
		value.Evaluations = int(history.Col("evaluations").Max())
		if method == lsnd.Composite {
			stages := gridOf(history.Select([]int{0, 3}))
			value.Stages, text = &stages, text+readable.Text(stages, allRows)+"\n"
		}
	}
	// The bound knows neither partners' slots nor a service's own call hours, and says little of a few changes.
	isBeyondBound := func(s lsnd.Service) bool { return s.Slots > 0 || s.CallHours != nil }
	isBounded := value.Steps == nil && !slices.ContainsFunc(result.Network().Services, isBeyondBound)
	if c := result.Case(); isBounded && value.Status == lsnd.Finished && c.Ports().Nrow() <= boundPorts {
		if bound, err := lsnd.UpperBound(c); err == nil {
			value.UpperBound, text = &bound, text+boundText(c, bound)
		}
	}
	return value, text
}
