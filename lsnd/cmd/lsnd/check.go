package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
)

func checkCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var vary []string
	command := &cobra.Command{
		Use: "check", Short: "List all that is wrong with a case, levers and a network, and what was understood", Args: need(),
		RunE: func(*cobra.Command, []string) error {
			problems := lsnd.Check(input)
			for _, text := range vary {
				if _, err := lsnd.ParseAxis(text); err != nil {
					problems = append(problems, lsnd.Problem{Cause: err.Error()})
				}
			}
			return sayChecked(out, input, problems)
		},
	}
	addCaseFlags(command, &input)
	addNetworkFlag(command, &input)
	command.Flags().StringArrayVar(&vary, "vary", nil, "a lever's values, as for sweep")
	return command
}

// checked is what check prints. Input with errors has no notes and no overview.
type checked struct {
	OK       bool           `json:"ok"`
	Problems lsnd.Problems  `json:"problems"`
	Notes    []string       `json:"notes,omitempty"`
	Overview *lsnd.Overview `json:"overview,omitempty"`
}

func sayChecked(out *output, input lsnd.Input, problems lsnd.Problems) error {
	text := ""
	if len(problems) > 0 {
		text = problems.Error() + "\n"
	}
	faults := slices.DeleteFunc(slices.Clone(problems), func(p lsnd.Problem) bool { return p.Warning })
	if len(faults) > 0 {
		err := say(out, checked{Problems: problems}, text)
		return errors.Join(err, fmt.Errorf("problems to mend: %d", len(faults)))
	}
	input.Network = "" // it has been checked, and is not needed again
	c, _, err := input.Load()
	if err != nil {
		return err
	}
	// A case's notes repeat the warnings on its files.
	notes := slices.DeleteFunc(facts.NotesOf(c), func(note model.Note) bool { return strings.Contains(text, note.Text) })
	for _, warning := range notes.At(model.Warning) {
		text += "warning: " + warning.Text + "\n"
	}
	for _, assumption := range notes.At(model.Assumption) {
		text += "note: " + assumption.Text + "\n"
	}
	overview := c.Overview()
	text += "The input can be used.\n" + overview.String()
	return say(out, checked{OK: true, Problems: problems, Notes: notes.Texts(), Overview: &overview}, text)
}
