package lsnd

import (
	"context"
	"errors"
	"fmt"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// This file runs a study for each of several seeds, and compares its rows.

// seedsVersion is the first version of the files that holds several seeds.
const seedsVersion = 3

// runSeeds fills in a study that has no rows yet.
func (s *Study) runSeeds(ctx context.Context, scenariosOf func(seed uint64) []Scenario) error {
	all, cells := s.file.Settings, len(s.file.Scenarios)*len(s.file.Networks)
	pool := seedPool{seeds: all.Seeds, workers: all.Workers, jobs: cells, progress: all.Progress}
	var err error
	s.file.BySeed, err = overSeeds(ctx, pool, func(work seedWork) (studyFile, error) {
		own := all
		own.Seed, own.Seeds, own.Workers, own.Progress = work.seed, nil, work.workers, work.progress
		if own.Parts > 0 {
			// A seed's first cell goes to the part after the one that has the last cell of the seed before.
			own.Part = (own.Part-1+own.Parts-work.index*cells%own.Parts)%own.Parts + 1
		}
		alone, err := runStudy(ctx, s.file.Kind, s.c, s.file.Networks, scenariosOf(work.seed), own)
		if err != nil {
			return studyFile{}, err
		}
		return alone.file, nil
	})
	s.file.Status, s.file.FormatVersion = statusOf(ctx), seedsVersion
	return err
}

// BySeed has the study of each of the settings' Seeds, as it would be with that seed alone.
// Any other study has only itself.
func (s *Study) BySeed() []*Study {
	if s.file.BySeed == nil {
		return []*Study{s}
	}
	return lists.Map(s.file.BySeed, func(file studyFile) *Study { return &Study{c: s.c, file: file} })
}

// Differences sets each row's profit against that of its neighbours:
//
//   - the scenario without levers or, if there is none, the nearest earlier one that differs in one lever;
//   - in its own scenario, the first network and response.
//
// With Seeds, the rows are paired by seed. Each difference is then followed by half the width of its 95%
// interval, and beyond_luck says whether that leaves 0 out. A Monte Carlo study has no differences.
func (s *Study) Differences() dataframe.DataFrame {
	if s.Kind() == facts.MonteCarlo {
		return dataframe.DataFrame{Err: errNoPairs}
	}
	return frame.From(s.facts().DifferencesTable())
}

var errNoPairs = errors.New("the rows of a Monte Carlo study are random draws, and cannot be paired")

// Difference is the profit of any row over that of another, paired by seed. The rows name no Seed.
func (s *Study) Difference(row, against Row) (Estimate, error) {
	if s.Kind() == facts.MonteCarlo {
		return Estimate{}, errNoPairs
	}
	if row.Seed != 0 || against.Seed != 0 {
		return Estimate{}, errors.New("a difference is over all seeds; leave the rows' Seed out")
	}
	own, ownErr := s.indexOf(row)
	other, otherErr := s.indexOf(against)
	if err := errors.Join(ownErr, otherErr); err != nil {
		return Estimate{}, err
	}
	rows := s.facts().Rows
	for _, one := range []facts.Row{rows[own], rows[other]} {
		if one.HasFailed() {
			return Estimate{}, fmt.Errorf("%s is %s: %s", one.Scenario.Name, one.Status, one.Reason)
		}
	}
	return Estimate(rows[own].ProfitOver(rows[other])), nil
}
