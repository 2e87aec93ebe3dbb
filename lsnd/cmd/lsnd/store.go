package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/readable"
)

func storeCommand(out *output) *cobra.Command {
	var dir string
	var limitMB uint32
	var clearAll bool
	command := &cobra.Command{
		Use: "store", Short: "See, bound or clear the stored results", Args: need(),
		RunE: func(command *cobra.Command, _ []string) error {
			store := lsnd.DefaultStore()
			if dir != "" {
				store = lsnd.OpenStore(dir)
			}
			if clearAll {
				if err := store.Clear(); err != nil {
					return err
				}
			}
			if command.Flags().Changed("limit-mb") {
				if err := store.SetLimit(int64(limitMB) << 20); err != nil {
					return err
				}
			}
			entries := store.Entries()
			if entries.Err != nil {
				return entries.Err
			}
			return say(out, struct {
				Dir        string     `json:"dir"`
				LimitBytes int64      `json:"limit_bytes"`
				Entries    table.Grid `json:"entries"`
			}{store.Dir(), store.LimitBytes(), gridOf(entries)},
				fmt.Sprintf("%s holds %d results, and at most %d MB.\n%s", store.Dir(), entries.Nrow(), store.LimitBytes()>>20, readable.Text(gridOf(entries), allRows)))
		},
	}
	command.Flags().StringVar(&dir, "store", "", "folder of the store (default $LINERLAB_STORE, or linerlab in your cache folder)")
	command.Flags().Uint32Var(&limitMB, "limit-mb", 0, "set the most that the store may hold")
	command.Flags().BoolVar(&clearAll, "clear", false, "remove every stored result")
	return command
}
