package main

import (
	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

func leversCommand(out *output) *cobra.Command {
	return &cobra.Command{
		Use: "levers", Short: "List what --set and --vary can change", Args: need(),
		RunE: func(*cobra.Command, []string) error {
			levers := gridOf(lsnd.LeverTable())
			return say(out, map[string]table.Grid{"levers": levers}, readable.Text(levers, allRows))
		},
	}
}
