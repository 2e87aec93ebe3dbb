package lsnd

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// PaperTables returns the tables of the paper's supplement, named a1 to d13. Each
// Note says whether the table is an input or recomputed, and how it differs from the
// print. Any results given are set beside the paper's network in D.12 and D.13, each once.
//
// The case is AsiaEurope, with any levers: they show in A.2, A.4, C.11 and the
// figures of the networks.
func PaperTables(c Case, ours ...*Result) ([]Table, error) {
	maersk, err := Evaluate(c, Maersk())
	if err == nil && maersk.c.base != c.base {
		err = errors.New("the case lacks some of its ports") // they have joined it as hubs
	}
	if err != nil {
		return nil, fmt.Errorf("the paper's tables need the paper's case: %w", err)
	}
	best, err := Evaluate(c, PaperBest())
	if err != nil {
		return nil, err
	}
	clusters, err := Cluster(c)
	if err != nil {
		return nil, err
	}
	networks := []*Result{best}
	for _, r := range ours {
		if r != nil && !slices.ContainsFunc(networks, r.isSameAs) {
			networks = append(networks, r)
		}
	}
	return lists.Map(facts.PaperTables(maersk.facts(), lists.Map(networks, (*Result).facts), clusters.facts), tableOf), nil
}

// isSameAs reports whether two results would give a table the same rows.
func (r *Result) isSameAs(other *Result) bool {
	return r.name == other.name && r.Profit() == other.Profit() && reflect.DeepEqual(r.outcome.Services, other.outcome.Services)
}

// GainByRatio shows how the gain over the Maersk network depends on the assumed
// westbound ratio. At each ratio it prices Maersk's network and the paper's best, and
// redesigns a network of yours as the settings say. There is no gain in percent where
// Maersk's makes a loss.
func GainByRatio(ctx context.Context, c Case, n Network, settings StudySettings, ratios ...float64) (Table, error) {
	axis := Vary(WestboundRatio, ratios...)
	maersk, errMaersk := Sweep(ctx, c, Maersk(), StudySettings{Store: settings.Store}, axis)
	best, errBest := Sweep(ctx, c, PaperBest(), StudySettings{Store: settings.Store}, axis)
	if err := errors.Join(errMaersk, errBest); err != nil {
		return Table{}, err
	}
	settings.Responses = []Response{Redesign}
	ours, err := Sweep(ctx, c, n, settings, axis)
	if err != nil {
		return Table{}, err
	}
	return Table{
		Name:  "gain_by_ratio",
		Title: "Gain over the Maersk network by westbound ratio",
		Note:  "Ours, and not in the print. The ratio is an assumption, and the gain depends strongly on it.",
		Frame: frame.From(facts.GainTable(ratios, maersk.facts(), best.facts(), ours.facts())),
	}, nil
}
