package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/view/facts"
)

const checkHelp = `List all that is wrong with a case, levers and a network, and what was understood.

Put check before evaluate, design, improve, sweep or tables to get every error that comes before their work,
also those of their own flags and of the folder. Nothing is run, saved or submitted.`

func checkCommand(out *output) *cobra.Command {
	var input lsnd.Input
	var vary []string
	command := &cobra.Command{
		Use: "check", Short: "List all that is wrong with a case, levers and a network, and what was understood", Args: need(),
		Long:    checkHelp,
		Example: "  lsnd check --case mine --network today.csv\n  lsnd check design --case mine --max-calls 12 --time 2h --out out/best",
		// Work that is interrupted from the start makes all of its checks, and no more.
		PersistentPreRun: func(command *cobra.Command, _ []string) {
			interrupted, interrupt := context.WithCancel(command.Context())
			interrupt()
			command.SetContext(interrupted)
			out.onlyChecks = true
		},
		RunE: func(command *cobra.Command, _ []string) error {
			return checkInput(command.Context(), out, input, vary)
		},
	}
	addCaseFlags(command, &input)
	addNetworkFlag(command, &input)
	command.Flags().StringArrayVar(&vary, "vary", nil, "a lever's values, as for sweep")
	command.AddCommand(evaluateCommand(out), designCommand(out), improveCommand(out), sweepCommand(out), tablesCommand(out))
	return command
}

// sayRunnable ends a command that was only to be checked, and has no error.
func (out *output) sayRunnable() error {
	return say(out, checked{OK: true, Problems: lsnd.Problems{}}, "The command can be run.\n")
}

// checked is what check prints. Input with errors has no notes and no overview.
type checked struct {
	OK       bool           `json:"ok"`
	Problems lsnd.Problems  `json:"problems"`
	Notes    []string       `json:"notes,omitempty"`
	Overview *lsnd.Overview `json:"overview,omitempty"`
}

func checkInput(interrupted context.Context, out *output, input lsnd.Input, vary []string) error {
	input, axes, axesErr := withAxes(input, vary)
	problems, err := unlessInterrupted(out, func() (lsnd.Problems, error) { return lsnd.Check(input), nil })
	if err != nil {
		return err
	}
	problems = append(problems, problemsIn(axesErr)...)
	var c lsnd.Case
	if problems.Err() == nil {
		loaded, n, err := out.loadQuietly(input)
		if err != nil {
			return err
		}
		c, problems = loaded, append(problems, problemsOfUse(interrupted, loaded, n, axes)...)
	}
	text := ""
	if len(problems) > 0 {
		text = problems.Error() + "\n"
	}
	faults := slices.DeleteFunc(slices.Clone(problems), func(p lsnd.Problem) bool { return p.Warning })
	if len(faults) > 0 {
		err := say(out, checked{Problems: problems}, text)
		return errors.Join(err, fmt.Errorf("problems to mend: %d", len(faults)))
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

// problemsOfUse are those that sweep would find in input that has loaded, or without axes, evaluate.
func problemsOfUse(interrupted context.Context, c lsnd.Case, n lsnd.Network, axes []lsnd.Axis) lsnd.Problems {
	if axes != nil {
		_, err := lsnd.Sweep(interrupted, c, n, lsnd.StudySettings{Store: &lsnd.Store{}}, axes...)
		return problemsIn(err)
	}
	if n.Services == nil {
		return nil
	}
	_, err := lsnd.Evaluate(c, n)
	problems := problemsIn(err)
	for i := range problems {
		problems[i].Warning, problems[i].Fix = true, "evaluate refuses the network under these levers, but design and sweep can start from it"
	}
	return problems
}

// problemsIn has one for each line of an error.
func problemsIn(err error) (problems lsnd.Problems) {
	if err == nil {
		return nil
	}
	for line := range strings.Lines(err.Error()) {
		problems = append(problems, lsnd.Problem{Cause: strings.TrimSpace(line)})
	}
	return problems
}
