package robust

import (
	"context"
	"math"
	"slices"
	"time"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/solve/search"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/study/design"
)

// Merit is what networks are ranked by: a profit, less a penalty on any cargo that must be
// carried and is not.
type Merit struct {
	ProfitUSD  float64 `json:"profit"`
	PenaltyUSD float64 `json:"penalty,omitempty"`
}

func (m Merit) usd() float64 { return m.ProfitUSD - m.PenaltyUSD }

// ProfitOver is NaN where the two leave different amounts of must-carry cargo behind, which
// no money measures.
func (m Merit) ProfitOver(other Merit) float64 {
	if math.Abs(m.PenaltyUSD-other.PenaltyUSD) > 1+1e-9*m.PenaltyUSD {
		return math.NaN()
	}
	return m.ProfitUSD - other.ProfitUSD
}

// MeritOf is that of a row.
func MeritOf(f *study.Figures) Merit {
	m := Merit{ProfitUSD: f.Profit}
	if f.MustCarry != nil {
		m.PenaltyUSD = f.MustCarry.PenaltyUSD
	}
	return m
}

// Contender is a network with its rows in the scenarios.
type Contender struct {
	study.Network
	Rows []study.Row
}

// Choice is the best network by the objective, and the one that was designed for the case itself.
type Choice struct {
	Best, Base Contender
	// BestKnown has, for the objective regret, the best that was found for each scenario.
	BestKnown []Merit
	// KeptRival names the network that stands in, if the search did not beat it.
	KeptRival string
}

// The names of the two networks of a Choice.
const BestName, BaseName = "robust", "base design"

// graceAfterCancel is the time in which an interrupted design may still be priced.
const graceAfterCancel = 2 * time.Second

// choose prices the search's network and its rivals in every scenario.
func (r *run) choose(ctx context.Context, shared *search.Shared, base []model.Service) *Choice {
	if ctx.Err() != nil {
		var stop context.CancelFunc
		ctx, stop = context.WithTimeout(context.WithoutCancel(ctx), graceAfterCancel)
		defer stop()
	}
	contenders := []Contender{
		r.priced(ctx, study.Network{Name: BestName, Services: r.sailedInBase(ctx, shared), Starts: shared.Sailed}),
		r.priced(ctx, study.Network{Name: BaseName, Services: r.withFrozen(base)}),
	}
	for _, rival := range []study.Network{{Name: "start", Services: r.Design.Start}, {Name: "design for the hardest scenario", Services: r.hardest}} {
		sailed, err := evaluate.Sail(r.c, rival.Services)
		if len(rival.Services) > 0 && err == nil && r.Plan.Designer.Allows(r.c, sailed) {
			contenders = append(contenders, r.priced(ctx, rival))
		}
	}
	choice := &Choice{Best: contenders[0], Base: contenders[1], BestKnown: r.bestKnown(contenders)}
	for _, rival := range contenders[1:] {
		if r.scoreUSD(rival, choice.BestKnown) > r.scoreUSD(choice.Best, choice.BestKnown) {
			choice.Best, choice.KeptRival = rival, rival.Name
		}
	}
	choice.Best.Name = BestName
	return choice
}

func (r *run) priced(ctx context.Context, n study.Network) Contender {
	plan, own := r.Plan, r.Design
	plan.Networks = []study.Network{n}
	settings := study.Settings{Workers: own.Workers, Store: own.Store, Kind: BestName, CaseLabel: own.CaseLabel, Progress: own.Progress}
	return Contender{Network: n, Rows: study.Run(ctx, &plan, settings).Rows}
}

// sailedInBase gives the shared calls the ships, canals and timetable that suit the base
// case. If they cannot sail there, it leaves those open.
func (r *run) sailedInBase(ctx context.Context, shared *search.Shared) []model.Service {
	start, bestUSD := shared.Services, math.Inf(-1)
	sameCalls := func(a, b model.Service) bool { return len(a.Calls) == len(b.Calls) }
	for _, sailed := range shared.Sailed {
		if !r.c.TimeCounts() || ctx.Err() != nil || !slices.EqualFunc(sailed, shared.Services, sameCalls) {
			continue
		}
		// The search's timetables are better than any that a short retiming would find.
		outcome, err := evaluate.Network(r.c, sailed)
		if err == nil && outcome.WithinFleet && outcome.Score().Weighed() > bestUSD {
			start, bestUSD = sailed, outcome.Score().Weighed()
		}
	}
	_, retimed, err := design.Network(ctx, r.c, r.Design.Retiming(r.withFrozen(start), r.Design.Frozen))
	if err != nil {
		return shared.Services
	}
	return r.withFrozen(retimed.AsSailed(r.c))
}

// bestKnown is nil but for the objective regret. A contender may beat a scenario's own
// design, as that is a heuristic's too.
func (r *run) bestKnown(contenders []Contender) []Merit {
	if r.Objective != Regret {
		return nil
	}
	best := slices.Clone(r.baselines)
	for _, c := range contenders {
		for i, row := range c.Rows {
			if row.Figures != nil && row.Figures.WithinFleet && MeritOf(row.Figures).usd() > best[i].usd() {
				best[i] = MeritOf(row.Figures)
			}
		}
	}
	return best
}

// scoreUSD is higher the better a contender is. It is -Inf unless that sails within the
// fleet in every scenario.
func (r *run) scoreUSD(c Contender, bestKnown []Merit) float64 {
	sum, worst := 0.0, math.Inf(1)
	for i, row := range c.Rows {
		if row.Figures == nil || !row.Figures.WithinFleet {
			return math.Inf(-1)
		}
		usd := MeritOf(row.Figures).usd()
		if bestKnown != nil {
			usd -= bestKnown[i].usd()
		}
		sum += r.Plan.Scenarios[i].Weight * usd
		worst = min(worst, usd)
	}
	if r.Objective == Mean {
		return sum
	}
	return worst
}
