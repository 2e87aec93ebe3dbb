package main

import (
	"github.com/spf13/cobra"

	"linerlab/lsnd"
)

func exportCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var path string
	command := &cobra.Command{
		Use: "export", Short: "Write a case as files that you can edit", Args: need("out"),
		RunE: func(*cobra.Command, []string) error {
			c, _, err := out.load(input)
			if err != nil {
				return err
			}
			if err := c.Write(path); err != nil {
				return err
			}
			return say(out, written{path}, written{path}.String())
		},
	}
	addCaseFlags(command, &input)
	command.Flags().StringVar(&path, "out", "", "a folder, or a workbook that ends in .xlsx")
	return command
}
