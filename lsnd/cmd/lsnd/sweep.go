package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/output/meter"
	"linerlab/lsnd/internal/study/slurm"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

const sweepHelp = `Study a network over a range or a grid of levers. By default the routes are kept, and speeds,
ship counts and cargo are chosen anew. Where transit limits or a value of time apply, so is the
timetable. Rows that took long are stored, so a sweep that was killed resumes.`

const sweepExamples = `  lsnd sweep --network paper-best --vary oil=300:900:100 --vary suez=open,closed --out out/oil

  # Profit against the margin allowed on Maersk's transit times:
  lsnd sweep --network paper-best --limits-from maersk --vary transit_margin=0:6:2 --out out/margin

  # How much of each difference is the search's luck:
  lsnd sweep --network paper-best --vary oil=300,900 --redesign --seeds 1:5 --out out/seeds

  # The three changes to make if Suez closes:
  lsnd sweep --network paper-best --vary suez=open,closed --max-changes 3 --out out/three`

// redesignFlags mean nothing without a redesign or an improvement.
var redesignFlags = []string{"method", "time", "evaluations", "freeze", "max-round-trip", "max-calls", "max-ships", "shape", "must-call"}

type sweepFlags struct {
	input            lsnd.Input
	settings         lsnd.StudySettings
	cluster          lsnd.SlurmSettings
	vary, responses  []string
	redesign, slurm  bool
	dir, store, part string
	// job is the file in which --slurm has left a sweep for the nodes.
	job string
}

// sweep is what the flags, or a job's file, ask for.
type sweep struct {
	c        lsnd.Case
	network  lsnd.Network
	settings lsnd.StudySettings
	axes     []lsnd.Axis
}

func sweepCommand(out *output) *cobra.Command {
	var f sweepFlags
	command := &cobra.Command{
		Use:     "sweep",
		Short:   "Study a network over a range or a grid of levers",
		Long:    sweepHelp,
		Example: sweepExamples,
		Args: func(command *cobra.Command, args []string) error {
			if f.job != "" {
				return need("out")(command, args)
			}
			return need("network", "vary", "out")(command, args)
		},
		RunE: func(command *cobra.Command, _ []string) error {
			if err := f.complete(command); err != nil {
				return err
			}
			return f.run(command.Context(), out)
		},
	}
	addCaseFlags(command, &f.input)
	addNetworkFlag(command, &f.input)
	addDesignFlags(command, &f.settings.Design, &f.input)
	addMaxChangesFlag(command, &f.settings.MaxChanges)
	flags := command.Flags()
	flags.StringArrayVar(&f.vary, "vary", nil, "a lever's values, as in oil=300:900:100 or suez=open,closed")
	flags.BoolVar(&f.redesign, "redesign", false, "redesign in each scenario; the design flags apply to each")
	flags.StringSliceVar(&f.responses, "response", nil, "responses to show side by side: as-before, keep-routes, improve, redesign")
	flags.StringVar(&f.dir, "out", "", "folder for results.csv and the report")
	flags.StringVar(&f.store, "store", "", "folder of the store (default: see \"lsnd store\")")
	flags.StringVar(&f.part, "part", "", "do only a share of the rows, such as 2/8, and leave them in the store")
	flags.BoolVar(&f.slurm, "slurm", false, "submit the sweep as a Slurm job array; --out must be a shared folder")
	flags.IntVar(&f.cluster.Tasks, "tasks", 0, "size of the job array (default a task for each scenario and seed, up to 100)")
	flags.StringArrayVar(&f.cluster.SbatchArgs, "sbatch", nil, "an argument for sbatch, as in --sbatch=--partition=long")
	flags.BoolVar(&f.cluster.Wait, "wait", false, "wait for the Slurm jobs")
	flags.StringVar(&f.job, "job", "", "file with the sweep of a Slurm job")
	flags.Lookup("job").Hidden = true
	return command
}

// complete turns the flags into settings, and refuses those that would be ignored.
func (f *sweepFlags) complete(command *cobra.Command) error {
	s, given := &f.settings, command.Flags().Changed
	if f.redesign && !slices.Contains(f.responses, string(lsnd.Redesign)) {
		f.responses = append(f.responses, string(lsnd.Redesign))
	}
	if given("max-changes") && f.responses == nil {
		f.responses = []string{string(lsnd.KeepRoutes)}
	}
	if given("max-changes") && !slices.Contains(f.responses, string(lsnd.FewChanges)) {
		f.responses = append(f.responses, string(lsnd.FewChanges))
	}
	for _, response := range f.responses {
		s.Responses = append(s.Responses, lsnd.Response(response))
	}
	for _, name := range redesignFlags {
		if given(name) && !slices.Contains(s.Responses, lsnd.Redesign) && !slices.Contains(s.Responses, lsnd.FewChanges) {
			return fmt.Errorf("--%s needs --redesign or --max-changes", name)
		}
	}
	switch {
	case !f.slurm && slices.ContainsFunc([]string{"tasks", "sbatch", "wait"}, given):
		return errors.New("--tasks, --sbatch and --wait need --slurm")
	case f.slurm && slices.ContainsFunc([]string{"store", "part", "workers"}, given):
		return errors.New("--slurm sets --store, --part and --workers itself")
	}
	if f.part != "" {
		_, err := fmt.Sscanf(f.part, "%d/%d", &s.Part, &s.Parts)
		if err != nil || s.Parts < 1 {
			return fmt.Errorf("--part %s is not of the form 2/8", wording.Quote(f.part))
		}
	}
	s.Seed, s.Workers, s.Store = s.Design.Seed, s.Design.Workers, lsnd.DefaultStore()
	if f.store != "" {
		s.Store = lsnd.OpenStore(f.store)
	}
	return nil
}

func (f *sweepFlags) load(out *output) (sweep, error) {
	if f.job != "" {
		return f.loadJob(out)
	}
	s := sweep{settings: f.settings}
	var err error
	s.c, s.network, s.axes, err = out.loadWithAxes(f.input, f.vary)
	if err != nil {
		return s, err
	}
	isFixed := func(service lsnd.Service) bool { return service.Ships > 0 || service.Knots > 0 }
	if f.responses == nil && slices.ContainsFunc(s.network.Services, isFixed) {
		fmt.Fprintln(out.stderr, "note: the network's ship counts and speeds are chosen anew; --response as-before keeps them")
	}
	return s, nil
}

// loadWithAxes also reads the values of --vary, and reports the errors of both.
func (out *output) loadWithAxes(input lsnd.Input, vary []string) (c lsnd.Case, n lsnd.Network, axes []lsnd.Axis, err error) {
	input, axes, axesErr := withAxes(input, vary)
	c, n, err = out.load(input)
	return c, n, axes, errors.Join(err, axesErr)
}

// withAxes reads the values of --vary, and readies the input for them.
func withAxes(input lsnd.Input, vary []string) (_ lsnd.Input, axes []lsnd.Axis, err error) {
	for _, text := range vary {
		axis, axisErr := lsnd.ParseAxis(text)
		axes, err = append(axes, axis), errors.Join(err, axisErr)
	}
	if needsTransitOff(input.Levers, axes) {
		input.Levers = append(input.Levers, lsnd.TransitOff().String())
	}
	return input, axes, err
}

// needsTransitOff is true if a margin is set on limits that only an axis may switch on.
// The case would be refused for that, unless it says what holds before the axis does.
func needsTransitOff(levers []string, axes []lsnd.Axis) bool {
	isSet := map[string]bool{}
	for _, text := range levers {
		l, _ := lsnd.ParseLever(text) // loading the case reports any error
		isSet[l.Name()] = true
	}
	isVaried := slices.ContainsFunc(axes, func(axis lsnd.Axis) bool { return len(axis) > 0 && axis[0].Name() == "transit" })
	return isVaried && isSet["transit_margin"] && !isSet["transit"]
}

func (f *sweepFlags) loadJob(out *output) (sweep, error) {
	var file slurm.Sweep[lsnd.Axis, lsnd.Network, lsnd.StudySettings]
	if err := file.Read(f.job); err != nil {
		return sweep{}, err
	}
	c, _, err := out.load(f.input)
	s := sweep{
		c:        c.With(file.Levers...),
		network:  file.Network,
		settings: file.Settings,
		axes:     file.Axes,
	}
	s.settings.Store, s.settings.Part, s.settings.Parts = f.settings.Store, f.settings.Part, f.settings.Parts
	return s, err
}

func (f *sweepFlags) run(ctx context.Context, out *output) error {
	s, err := f.load(out)
	if err != nil {
		return err
	}
	// A part writes only to the store.
	if f.part == "" {
		if err := bundle.CheckStudy(f.dir, s.c, s.network); err != nil {
			return err
		}
	}
	if f.slurm && !out.onlyChecks {
		return f.submit(ctx, out, s)
	}
	s.settings.Progress = meter.New(out.stderr)
	study, err := lsnd.Sweep(ctx, s.c, s.network, s.settings, s.axes...)
	switch {
	case err != nil:
		return err
	case out.onlyChecks:
		return f.checkCluster(out)
	case study.Status() == lsnd.Cancelled:
		return fmt.Errorf("%w; %s is as it was; run the sweep again to resume", errInterrupted, f.dir)
	case f.part != "":
		inStore := written{Out: s.settings.Store.Dir()}
		return say(out, inStore, inStore.String())
	}
	dir, err := savedIn(f.dir, report.SaveStudy(f.dir, study), "the sweep's results.csv", study.Rows)
	if dir == "" {
		return err
	}
	return errors.Join(err, printStudy(out, study, written{Out: dir}))
}

func (f *sweepFlags) checkCluster(out *output) error {
	if f.slurm {
		if err := slurm.Check(f.dir, f.cluster.Tasks, f.cluster.SbatchArgs); err != nil {
			return err
		}
	}
	return out.sayRunnable()
}

func (f *sweepFlags) submit(ctx context.Context, out *output, s sweep) (err error) {
	f.cluster.Dir = f.dir
	f.cluster.Command, err = os.Executable()
	if err != nil {
		return err
	}
	job, err := lsnd.SubmitSweep(ctx, s.c, s.network, s.settings, f.cluster, s.axes...)
	switch {
	case err != nil && ctx.Err() != nil:
		return fmt.Errorf("%w: %w", errInterrupted, err)
	case err != nil:
		return err
	case !f.cluster.Wait:
		type submitted struct {
			Job string `json:"job"`
			written
		}
		return say(out, submitted{Job: job, written: written{Out: f.dir}}, fmt.Sprintf("Submitted. Job %s saves the results in %s\n", job, f.dir))
	}
	study, err := lsnd.ReadStudy(f.dir)
	if err != nil {
		return err
	}
	return printStudy(out, study, written{Out: f.dir})
}

func printStudy(out *output, study *lsnd.Study, saved written) error {
	rows := frame.Read(study.Rows())
	outside := 0
	for _, withinFleet := range rows.Texts("within_fleet") {
		if withinFleet == table.YesNo(false) {
			outside++
		}
	}
	if outside > 0 {
		fmt.Fprintf(out.stderr, "warning: %d of %d rows are outside the fleet: they are priced with ships that it does not have\n", outside, rows.Rows())
	}
	if note := facts.WithdrawalNote(facts.OfStudy(study).Rows); note != "" {
		fmt.Fprintln(out.stderr, "warning:", wording.OneLine(note))
	}
	type studyOutput struct {
		Period string      `json:"period"`
		Record lsnd.Record `json:"record"`
		Rows   table.Grid  `json:"rows"`
		// These are for several seeds.
		Means       *table.Grid `json:"means,omitempty"`
		Differences *table.Grid `json:"differences,omitempty"`
		written
	}
	value := studyOutput{
		Period:  study.Case().Period(),
		Record:  study.Record(),
		Rows:    rows.Grid,
		written: saved,
	}
	text := readable.Text(gridOf(study.Table()), shownRows)
	if s := facts.OfStudy(study); s.HasSeeds() {
		value.Means, value.Differences = new(s.AnswerTable()), new(s.DifferencesTable())
		text = strings.TrimLeft(answer.OfSeeds(s)+"\n\n"+text+"\n"+readable.Text(*value.Differences, shownRows), "\n")
	}
	return say(out, value, text+saved.String())
}
