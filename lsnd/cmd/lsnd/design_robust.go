package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/readable"
	"linerlab/lsnd/report"
)

// robustFlags make a design one network for a grid of scenarios.
type robustFlags struct {
	vary      []string
	objective string
	testDraws int
}

// robustOutput has the network's Summary in the base case, unless it cannot sail there.
type robustOutput struct {
	*lsnd.Summary
	Objective     lsnd.Objective `json:"objective"`
	MeanProfit    *float64       `json:"mean_profit,omitempty"`
	WorstProfit   *float64       `json:"worst_profit,omitempty"`
	LargestRegret *float64       `json:"largest_regret,omitempty"`
	Comparison    table.Grid     `json:"comparison"`
	Rows          table.Grid     `json:"rows"`
	written
}

func (f *robustFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.StringArrayVar(&f.vary, "vary", nil, "design one network for a lever's values, as in suez=open,closed; repeat it for a grid")
	flags.StringVar(&f.objective, "objective", string(lsnd.MeanProfit), "what --vary designs for: the mean profit, the worst profit, or the least regret (mean, worst or regret)")
	flags.IntVar(&f.testDraws, "test-draws", 0, "draws between the scenarios of --vary to test the network on (default 100, or 20 where time counts)")
}

// complete refuses flags that would be ignored.
func (f *robustFlags) complete(command *cobra.Command) error {
	given := command.Flags().Changed
	switch {
	case f.vary == nil && slices.ContainsFunc([]string{"objective", "test-draws"}, given):
		return errors.New("--objective and --test-draws need --vary, the scenarios to design for")
	case f.testDraws < 0:
		return errors.New("--test-draws cannot be negative")
	case f.testDraws == 0 && given("test-draws"):
		f.testDraws = -1 // the library's word for none
	}
	return nil
}

func (f *designFlags) runRobust(ctx context.Context, out *output) error {
	c, start, axes, err := out.loadWithAxes(f.input, f.robust.vary)
	if err != nil {
		return err
	}
	if err := bundle.CheckRobustStudy(f.dir, c, start); err != nil {
		return err
	}
	study, err := lsnd.DesignRobust(ctx, c, lsnd.Grid(axes...), lsnd.RobustSettings{
		Objective: lsnd.Objective(f.robust.objective),
		Design:    f.settingsFrom(start, out),
		TestDraws: f.robust.testDraws,
	})
	if err != nil {
		return err
	}
	if out.onlyChecks {
		return out.sayRunnable()
	}
	out.noteInterruption(study.Status())
	out.tell(lists.Map(study.Warnings(), model.Warn))
	network := study.Networks()[0]
	dir, err := f.designSavedIn(out, report.SaveStudy(f.dir, study), network)
	if dir == "" {
		return err
	}
	value := describeRobust(study)
	value.Out = dir
	if inBase, baseErr := lsnd.Evaluate(c, network); baseErr != nil {
		fmt.Fprintln(out.stderr, "warning: the network sails in every scenario, but not in the base case:", baseErr)
	} else {
		summary := inBase.Summary()
		summary.Status = study.Status()
		value.Summary = &summary
	}
	text := readable.Text(gridOf(byScenario(study)), shownRows) + "\n" + readable.Text(gridOf(study.Table()), allRows)
	if luck := answer.OfSeeds(facts.OfStudy(study)); luck != "" {
		text += "\n" + luck + "\n"
	}
	return errors.Join(err, say(out, value, text+value.String()))
}

// byScenario has the columns of a study's rows that fit on a screen.
func byScenario(study *lsnd.Study) dataframe.DataFrame {
	rows, c := study.Rows(), study.Case()
	columns := append(study.LeverNames(), "network", "profit", "served", "ships", "within_fleet", "status")
	if shortfall := "not_carried_" + c.Unit() + "_per_" + c.Period(); slices.Contains(rows.Names(), shortfall) {
		columns = append(columns, shortfall)
	}
	return rows.Select(columns).Rename("profit_usd_per_"+c.Period(), "profit")
}

func describeRobust(study *lsnd.Study) robustOutput {
	comparison := study.Table()
	// The first row is the network's, in the searched scenarios.
	figure := func(name string) *float64 {
		name += "_usd_per_" + study.Case().Period()
		if !slices.Contains(comparison.Names(), name) {
			return nil
		}
		return finiteOrNull(comparison.Col(name).Float()[0])
	}
	return robustOutput{
		Objective:     study.Objective(),
		MeanProfit:    figure("mean"),
		WorstProfit:   figure("worst"),
		LargestRegret: figure("largest_regret"),
		Comparison:    gridOf(comparison),
		Rows:          gridOf(study.Rows()),
	}
}
