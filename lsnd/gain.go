package lsnd

import (
	"context"
	"errors"
	"math"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/frame"
)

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
	profit := func(s *Study) func(int) float64 { return func(i int) float64 { return s.file.Rows[i].profit() } }
	gain := func(s *Study) func(int) float64 {
		return func(i int) float64 {
			if profit(maersk)(i) <= 0 {
				return math.NaN()
			}
			return 100 * (profit(s)(i)/profit(maersk)(i) - 1)
		}
	}
	rows := table.Build("", table.Indices(len(ratios))).
		Number("westbound_ratio", func(i int) float64 { return ratios[i] }).
		Number("maersk_usd_per_year", profit(maersk)).
		Number("paper_best_usd_per_year", profit(best)).
		Number("redesigned_usd_per_year", profit(ours)).
		Number("paper_best_gain_percent", gain(best)).
		Number("redesigned_gain_percent", gain(ours)).
		Text("reason", func(i int) string { return ours.file.Rows[i].Reason }).
		Text(outsideFleetColumn, func(i int) string {
			return outsideFleet([]string{"maersk", "paper-best", "redesigned"}, maersk.file.Rows[i], best.file.Rows[i], ours.file.Rows[i])
		})
	return Table{
		Name:  "gain_by_ratio",
		Title: "Gain over the Maersk network by westbound ratio",
		Note:  "Ours, and not in the print. The ratio is an assumption, and the gain depends strongly on it.",
		Frame: frame.From(rows.WithoutBlank("reason", outsideFleetColumn)),
	}, nil
}
