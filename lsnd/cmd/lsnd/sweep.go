package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/meter"
	"linerlab/lsnd/internal/table"
	"linerlab/lsnd/report"
)

type sweepFlags struct {
	input            lsnd.Input
	settings         lsnd.StudySettings
	cluster          lsnd.SlurmSettings
	vary, responses  []string
	redesign, slurm  bool
	dir, store, part string
}

func sweepCommand(out *output) *cobra.Command {
	var f sweepFlags
	command := &cobra.Command{
		Use: "sweep", Short: "Study a network over a range or a grid of levers", Args: need("network", "vary", "out"),
		Long: "Study a network over a range or a grid of levers. By default the routes are kept, and speeds, ship counts\n" +
			"and cargo are chosen anew. Finished redesigns are stored, so a sweep that was killed resumes.",
		Example: "  lsnd sweep --network paper-best --vary oil=300:900:100 --vary suez=open,closed --out out/oil",
		RunE: func(command *cobra.Command, _ []string) error {
			if err := f.complete(command); err != nil {
				return err
			}
			return f.run(command.Context(), out)
		},
	}
	addCaseFlags(command, &f.input)
	addNetworkFlag(command, &f.input)
	addDesignFlags(command, &f.settings.Design)
	flags := command.Flags()
	flags.StringArrayVar(&f.vary, "vary", nil, "a lever's values, as in oil=300:900:100 or suez=open,closed")
	flags.BoolVar(&f.redesign, "redesign", false, "redesign in each scenario; the design flags apply to each")
	flags.StringSliceVar(&f.responses, "response", nil, "responses to show side by side: as-before, keep-routes, redesign")
	flags.StringVar(&f.dir, "out", "", "folder for results.csv and the report")
	flags.StringVar(&f.store, "store", "", "folder of the store (default: see \"lsnd store\")")
	flags.StringVar(&f.part, "part", "", "do only a share of the rows, such as 2/8, and leave them in the store")
	flags.BoolVar(&f.slurm, "slurm", false, "submit the sweep as a Slurm job array; --out must be a shared folder")
	flags.IntVar(&f.cluster.Tasks, "tasks", 0, "size of the job array (default a task for each scenario, up to 100)")
	flags.StringArrayVar(&f.cluster.SbatchArgs, "sbatch", nil, "an argument for sbatch, as in --sbatch=--partition=long")
	flags.BoolVar(&f.cluster.Wait, "wait", false, "wait for the Slurm jobs")
	return command
}

// complete turns the flags into settings, and refuses those that would be ignored.
func (f *sweepFlags) complete(command *cobra.Command) error {
	s := &f.settings
	if f.redesign && !slices.Contains(f.responses, string(lsnd.Redesign)) {
		f.responses = append(f.responses, string(lsnd.Redesign))
	}
	for _, response := range f.responses {
		s.Responses = append(s.Responses, lsnd.Response(response))
	}
	for _, name := range []string{"method", "time", "evaluations", "freeze", "max-round-trip"} {
		if command.Flags().Changed(name) && !slices.Contains(s.Responses, lsnd.Redesign) {
			return fmt.Errorf("--%s needs --redesign", name)
		}
	}
	if !f.slurm && slices.ContainsFunc([]string{"tasks", "sbatch", "wait"}, command.Flags().Changed) {
		return errors.New("--tasks, --sbatch and --wait need --slurm")
	} else if f.slurm && slices.ContainsFunc([]string{"store", "part", "workers"}, command.Flags().Changed) {
		return errors.New("--slurm sets --store, --part and --workers itself")
	}
	if _, err := fmt.Sscanf(f.part, "%d/%d", &s.Part, &s.Parts); f.part != "" && (err != nil || s.Parts < 1) {
		return fmt.Errorf("--part %s is not of the form 2/8", table.Quote(f.part))
	}
	if s.Seed, s.Workers, s.Store = s.Design.Seed, s.Design.Workers, lsnd.DefaultStore(); f.store != "" {
		s.Store = lsnd.OpenStore(f.store)
	}
	return nil
}

func (f *sweepFlags) run(ctx context.Context, out *output) error {
	c, n, err := out.load(f.input)
	var axes []lsnd.Axis
	for _, text := range f.vary {
		axis, axisErr := lsnd.ParseAxis(text)
		axes, err = append(axes, axis), errors.Join(err, axisErr)
	}
	if err != nil {
		return err
	} else if err := checkWritable(f.dir); err != nil {
		return err
	}
	if f.responses == nil && slices.ContainsFunc(n.Services, func(s lsnd.Service) bool { return s.Ships > 0 || s.Knots > 0 }) {
		fmt.Fprintln(out.stderr, "note: the network's ship counts and speeds are chosen anew; --response as-before keeps them")
	}
	if f.slurm {
		return f.submit(ctx, out, c, n, axes)
	}
	f.settings.Progress = meter.New(out.stderr)
	study, err := lsnd.Sweep(ctx, c, n, f.settings, axes...)
	switch {
	case err != nil:
		return err
	case study.Status() == lsnd.Cancelled:
		return fmt.Errorf("%w; run it again to resume", errInterrupted)
	case f.part != "":
		return say(out, written{f.settings.Store.Dir()}, written{f.settings.Store.Dir()}.String())
	}
	if err := report.SaveStudy(f.dir, study); err != nil {
		return err
	}
	return f.print(out, study)
}

func (f *sweepFlags) submit(ctx context.Context, out *output, c lsnd.Case, n lsnd.Network, axes []lsnd.Axis) (err error) {
	if f.cluster.Command, err = os.Executable(); err != nil {
		return err
	}
	f.cluster.Dir = f.dir
	job, err := lsnd.SubmitSweep(ctx, c, n, f.settings, f.cluster, axes...)
	if err != nil {
		return err
	} else if !f.cluster.Wait {
		return say(out, struct {
			Job string `json:"job"`
			written
		}{job, written{f.dir}}, fmt.Sprintf("Submitted. Job %s saves the results in %s\n", job, f.dir))
	}
	study, err := lsnd.ReadStudy(f.dir)
	if err != nil {
		return err
	}
	return f.print(out, study)
}

func (f *sweepFlags) print(out *output, study *lsnd.Study) error {
	const shownRows = 60
	return say(out, struct {
		Period string      `json:"period"`
		Record lsnd.Record `json:"record"`
		Rows   table.Grid  `json:"rows"`
	}{study.Case().Period(), study.Record(), gridOf(study.Rows())}, gridOf(study.Table()).Text(shownRows)+written{f.dir}.String())
}
