package robust

import (
	"context"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/study"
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

// raiseTo takes a row's merit, if that is higher and can be had.
func (m *Merit) raiseTo(row study.Row) {
	if sails(row) && MeritOf(row.Figures).usd() > m.usd() {
		*m = MeritOf(row.Figures)
	}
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
	// Warnings are on a budget of time that was too small.
	Warnings []string
}

// The names of the two networks of a Choice.
const (
	BestName = "robust"
	BaseName = "base design"
)

// graceAfterCancel is the time in which an interrupted design may still be priced.
const graceAfterCancel = 2 * time.Second

// withGrace gives a context that has ended a little more time.
func withGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	if ctx.Err() == nil {
		return ctx, func() {}
	}
	return context.WithTimeout(context.WithoutCancel(ctx), graceAfterCancel)
}

// rivals are the user's start, and the best of the designs for single scenarios by the objective.
// They are priced everywhere.
func (r *run) rivals(ctx context.Context) (rivals []Contender) {
	for _, rival := range []study.Network{{Name: "start", Services: r.Design.Start}, r.bestSingle(ctx)} {
		sailed, err := evaluate.Sail(r.c, rival.Services)
		if len(rival.Services) > 0 && err == nil && r.Plan.Designer.Allows(r.c, sailed) {
			rivals = append(rivals, r.priced(ctx, rival))
		}
	}
	return rivals
}

// bestSingle judges by the searched scenarios, in which each design may also raise the others' baselines of regret.
func (r *run) bestSingle(ctx context.Context) (best study.Network) {
	if len(r.singles) == 1 {
		return r.singles[0]
	}
	rows := lists.Map(r.singles, func(n study.Network) []study.Row { return r.rowsIn(ctx, n, r.sample.picked) })
	if r.Objective == Regret {
		for _, own := range rows {
			for n, pick := range r.sample.picked {
				r.baselines[pick].raiseTo(own[n])
			}
		}
	}
	bestUSD := math.Inf(-1)
	for i, own := range rows {
		if usd := r.scoreUSD(own, r.sample.picked, r.baselines); usd > bestUSD {
			best, bestUSD = r.singles[i], usd
		}
	}
	return best
}

// choose takes the search's network, the base design and the rivals.
func (r *run) choose(ctx context.Context, contenders []Contender) *Choice {
	pricing, stop := withGrace(ctx)
	defer stop()
	for i, c := range contenders[1:] {
		if slices.ContainsFunc(c.Rows, func(row study.Row) bool { return row.Status == study.NotRun }) {
			contenders[i+1] = r.priced(pricing, c.Network)
		}
	}
	choice := &Choice{Best: contenders[0], Base: contenders[1], BestKnown: r.bestKnown(contenders)}
	for _, rival := range contenders[1:] {
		if r.scoreUSD(rival.Rows, r.sample.all, choice.BestKnown) > r.scoreUSD(choice.Best.Rows, r.sample.all, choice.BestKnown) {
			choice.Best, choice.KeptRival = rival, rival.Name
		}
	}
	choice.Best.Name = BestName
	return choice
}

func (r *run) priced(ctx context.Context, n study.Network) Contender {
	return Contender{Network: n, Rows: r.rowsIn(ctx, n, r.sample.all)}
}

// rowsIn prices a network in some scenarios, with its routes kept. One with Starts needs them all.
func (r *run) rowsIn(ctx context.Context, n study.Network, scenarios []int) []study.Row {
	plan, own := r.Plan, r.Design
	plan.Networks, plan.Scenarios = []study.Network{n}, lists.Map(scenarios, func(i int) study.Scenario { return r.Plan.Scenarios[i] })
	settings := study.Settings{Workers: own.Workers, Store: own.Store, Kind: BestName, CaseLabel: own.CaseLabel, Progress: own.Progress}
	return study.Run(ctx, &plan, settings).Rows
}

func sails(row study.Row) bool { return row.Figures != nil && row.Figures.WithinFleet }

// bestKnown is nil but for the objective regret. A contender may beat a scenario's own
// design, as that is a heuristic's too.
func (r *run) bestKnown(contenders []Contender) []Merit {
	if r.Objective != Regret {
		return nil
	}
	best := slices.Clone(r.baselines)
	for _, c := range contenders {
		for i, row := range c.Rows {
			best[i].raiseTo(row)
		}
	}
	return best
}

// scoreUSD is higher the better a network's rows in some scenarios are. It is -Inf unless it
// sails within the fleet in them all.
func (r *run) scoreUSD(rows []study.Row, scenarios []int, bestKnown []Merit) float64 {
	sum, worst := 0.0, math.Inf(1)
	for n, row := range rows {
		i := scenarios[n]
		if !sails(row) {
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

// BestOf takes the choices of several seeds for one request. It returns the best, and the score of each, which
// is higher the better, and -Inf for one that does not sail everywhere. All regrets are against the best that any has found.
func BestOf(request Request, choices []*Choice) (best *Choice, scoresUSD []float64) {
	r, bestKnown := &run{Request: request}, slices.Clone(choices[0].BestKnown)
	for _, c := range choices {
		for i, merit := range c.BestKnown {
			if merit.usd() > bestKnown[i].usd() {
				bestKnown[i] = merit
			}
		}
	}
	var all []int
	totalWeight := 0.0
	for i, scenario := range request.Plan.Scenarios {
		all, totalWeight = append(all, i), totalWeight+scenario.Weight
	}
	scoresUSD = lists.Map(choices, func(c *Choice) float64 { return r.scoreUSD(c.Best.Rows, all, bestKnown) })
	if request.Objective == Mean {
		floats.Scale(1/totalWeight, scoresUSD)
	}
	best = new(*choices[floats.MaxIdx(scoresUSD)])
	best.BestKnown = bestKnown
	return best, scoresUSD
}
