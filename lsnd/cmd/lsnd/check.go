package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
)

func checkCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var vary []string
	command := &cobra.Command{
		Use: "check", Short: "List all that is wrong with a case, levers and a network", Args: need(),
		RunE: func(*cobra.Command, []string) error {
			problems := lsnd.Check(input)
			for _, text := range vary {
				if _, err := lsnd.ParseAxis(text); err != nil {
					problems = append(problems, lsnd.Problem{Cause: err.Error()})
				}
			}
			errorCount := len(slices.DeleteFunc(slices.Clone(problems), func(p lsnd.Problem) bool { return p.Warning }))
			text := ""
			if len(problems) > 0 {
				text = problems.Error() + "\n"
			}
			if errorCount == 0 {
				text += "The input can be used.\n"
			}
			err := say(out, struct {
				OK       bool          `json:"ok"`
				Problems lsnd.Problems `json:"problems"`
			}{errorCount == 0, problems}, text)
			if errorCount > 0 {
				return fmt.Errorf("problems to mend: %d", errorCount)
			}
			return err
		},
	}
	addCaseFlags(command, &input)
	addNetworkFlag(command, &input)
	command.Flags().StringArrayVar(&vary, "vary", nil, "a lever's values, as for sweep")
	return command
}
