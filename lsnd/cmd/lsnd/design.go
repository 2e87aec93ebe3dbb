package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/meter"
	"linerlab/lsnd/internal/table"
	"linerlab/lsnd/report"
)

// boundPorts is the largest case whose bound is quick enough to give unasked.
const boundPorts = 250

type designOutput struct {
	lsnd.Summary
	Evaluations int         `json:"evaluations"`
	UpperBound  *float64    `json:"upper_bound,omitempty"`
	Stages      *table.Grid `json:"stages,omitempty"`
}

func designCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var settings lsnd.DesignSettings
	var dir, store string
	command := &cobra.Command{
		Use: "design", Short: "Design a network", Args: need("out"),
		Long:    "Design a network. An interrupt saves the best one so far.",
		Example: "  lsnd design --time 60s --out out/best\n  lsnd design --start paper-best --freeze M3 --set suez=closed --out out/cape",
		RunE: func(command *cobra.Command, _ []string) error {
			c, start, err := out.load(input)
			if err != nil {
				return err
			} else if err := checkWritable(dir); err != nil {
				return err
			}
			if settings.Start, settings.Progress = start, meter.New(out.stderr); store != "" {
				settings.Store = lsnd.OpenStore(store)
			}
			result, err := lsnd.Design(command.Context(), c, settings)
			if err != nil {
				return err
			}
			if result.Summary().Status == lsnd.Cancelled {
				fmt.Fprintln(out.stderr, "interrupted: saving the best network so far")
			}
			if result.Summary().Services == 0 {
				fmt.Fprintln(out.stderr, "note: no service was found that pays; check the freight rates against handling and ship costs")
			}
			if err := report.SaveResult(dir, result); err != nil {
				return err
			}
			value, text := describeDesign(result, settings.Method)
			return say(out, value, text+written{dir}.String())
		},
	}
	addCaseFlags(command, &input)
	addDesignFlags(command, &settings)
	command.Flags().StringVar(&input.Network, "start", "", "network to start from: a file, maersk or paper-best")
	command.Flags().BoolVar(&settings.KeepRoutes, "keep-routes", false, "keep the calls and ship sizes of --start, and choose ships, canals and the timetable")
	command.Flags().StringVar(&dir, "out", "", "folder for network.csv, the tables and the report")
	command.Flags().StringVar(&store, "store", "", "folder of a store to keep the design in")
	return command
}

func describeDesign(result *lsnd.Result, method lsnd.Method) (designOutput, string) {
	value, text := designOutput{Summary: result.Summary()}, resultText(result)+"\n"
	if history := result.History(); history.Nrow() > 0 {
		value.Evaluations = int(history.Col("evaluations").Max())
		if method == lsnd.Composite {
			stages := gridOf(history.Select([]int{0, 3}))
			value.Stages, text = &stages, text+stages.Text(allRows)+"\n"
		}
	}
	if c := result.Case(); value.Status == lsnd.Finished && c.Ports().Nrow() <= boundPorts {
		if bound, err := lsnd.UpperBound(c); err == nil {
			value.UpperBound, text = &bound, text+boundText(c, bound)
		}
	}
	return value, text
}
