package main

import (
	"context"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
)

const improveHelp = `Find the best network within a few changes of a given one, and list the changes in an order in
which every step can be sailed. A change adds, drops or moves one call, gives a service another
ship size, closes a service, or opens one between two ports. Ship counts, speeds, ways and
timetables are chosen anew, and do not count.

The folder gets network.csv, steps.csv, the network after each change under steps, and a report
that sets the result beside the given network and a short free redesign.`

func improveCommand(out *output) *cobra.Command {
	var f designFlags
	var maxChanges int
	command := &cobra.Command{
		Use:   "improve",
		Short: "Find the few changes to a network that are most worth making",
		Long:  improveHelp,
		Example: "  lsnd improve --network paper-best --max-changes 3 --out out/three\n" +
			"  lsnd improve --case mine --network today.csv --max-changes 5 --keep-customers --freeze FE1 --out out/five",
		Args: need("network", "max-changes", "out"),
		RunE: func(command *cobra.Command, _ []string) error {
			return f.run(command.Context(), out, func(ctx context.Context, c lsnd.Case, settings lsnd.DesignSettings) (*lsnd.Result, error) {
				network := settings.Start
				settings.Start = lsnd.Network{}
				return lsnd.Improve(ctx, c, network, lsnd.ImproveSettings{MaxChanges: maxChanges, Design: settings})
			})
		},
	}
	addCaseFlags(command, &f.input)
	addNetworkFlag(command, &f.input)
	addSearchFlags(command, &f.settings, &f.input)
	addMaxChangesFlag(command, &maxChanges)
	f.addFolderFlags(command)
	return command
}

func addMaxChangesFlag(command *cobra.Command, maxChanges *int) {
	command.Flags().IntVar(maxChanges, "max-changes", 0, "most changes to make to the network")
}
