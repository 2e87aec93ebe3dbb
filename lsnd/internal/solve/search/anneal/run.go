package anneal

import (
	"cmp"
	"context"
	"slices"
	"time"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"

	"golang.org/x/sync/errgroup"
)

// run spends one wave's budget on its chains.
type run struct {
	Settings
	// Outlook is what the chains work on: the whole, or that with a sample of the demand.
	*outlook.Outlook
	whole *outlook.Outlook
	stage stage
	// stageEnteredAt is the evaluations that had been made by then.
	stageEnteredAt int
	// best is the best network that has been priced exactly, and latest the last one.
	best, latest record

	chains []*chain
	// remembered has the networks that were given to borrow from, and those of the retired chains.
	remembered         [][]*world.Route
	retiredEvaluations int

	started time.Time
	// mostEvaluations is the wave's budget. On a budget of time, it ends the wave if it is spent first.
	mostEvaluations int
	// expected is the whole budget in evaluations, which for a budget of time is a forecast.
	expected float64
}

func (r *run) anneal(ctx context.Context, start []*outlook.State) error {
	r.expected = float64(r.mostEvaluations)
	r.rememberGiven()
	r.report(0)
	start, err := r.enterFirstStage(start)
	if err == nil {
		err = r.startChains(start)
	}
	for epoch := 1; err == nil && epoch <= tuning.Chosen.Epochs; epoch++ {
		before := r.evaluations()
		r.runEpoch(ctx, epoch)
		if ctx.Err() != nil {
			err = r.keepBest()
			r.report(epoch - 1)
			break
		}
		r.forecast(epoch, r.evaluations()-before)
		err = r.endEpoch(epoch)
	}
	return err
}

// endEpoch takes stock, and readies the chains for the next epoch.
func (r *run) endEpoch(epoch int) error {
	next := r.stage
	// A budget of time that is overspent leaves epochs without a trial, and must not be spent on their stages.
	isIdle := r.evaluations() == r.stageEnteredAt && epoch < tuning.Chosen.Epochs
	if epoch%tuning.Chosen.EpochsPerStage == 0 && !isIdle {
		next = r.stageAfter(epoch)
	}
	endsStage := next != r.stage
	// Pricing a network exactly takes too long for every epoch of a rough stage.
	if endsStage || r.stage.isExact() {
		if err := r.keepBest(); err != nil {
			return err
		}
	}
	r.report(epoch)
	r.retireChains(epoch)
	if !endsStage || epoch == tuning.Chosen.Epochs {
		return nil
	}
	r.stageEnteredAt = r.evaluations()
	return r.enterStage(next)
}

func (r *run) regime() *tuning.Regime { return regimeOf(r.Outlook) }

func regimeOf(o *outlook.Outlook) *tuning.Regime {
	if o.AnyTimed {
		return &tuning.Chosen.Timed
	}
	return &tuning.Chosen.Untimed
}

func (r *run) evaluations() int {
	total := r.retiredEvaluations
	for _, c := range r.chains {
		total += c.evaluations
	}
	return total
}

// runEpoch gives each chain its share of one epoch's time or evaluations.
func (r *run) runEpoch(ctx context.Context, epoch int) {
	r.shareNetworks()
	temperatureUSD := r.ScaleUSD * r.heat(epoch)
	// Chains take turns if they outnumber the workers.
	turns := (len(r.chains) + r.Workers - 1) / r.Workers
	turn := time.Until(r.started.Add(r.Time/time.Duration(tuning.Chosen.Epochs)*time.Duration(epoch))) / time.Duration(turns)
	due := r.mostEvaluations*epoch/tuning.Chosen.Epochs - r.evaluations()
	var group errgroup.Group
	group.SetLimit(r.Workers)
	for i, c := range r.chains {
		r.staff(c)
		goal := c.evaluations + (due+i)/len(r.chains)
		group.Go(func() error {
			for until := time.Now().Add(turn); ctx.Err() == nil && c.evaluations < goal; {
				onTheClock := r.Evaluations == 0
				switch {
				case onTheClock && !time.Now().Before(until):
					return nil
				case onTheClock && c.canStream():
					c.stream(ctx, temperatureUSD, until, goal-c.evaluations)
				default:
					c.step(ctx, temperatureUSD, goal-c.evaluations)
				}
			}
			return nil
		})
	}
	_ = group.Wait() // a step cannot fail
}

// staff gives a chain its share of the workers. On a budget of evaluations, whether it
// tries moves in batches may not depend on how many those are.
func (r *run) staff(c *chain) {
	workers := max(1, r.Workers/len(r.chains))
	for len(c.workers) < workers {
		c.workers = append(c.workers, newWorker(c.Outlook))
	}
	c.batched = workers > 1
	if r.Evaluations > 0 {
		c.batched = len(r.chains) == 1
	}
}

// forecast judges a budget of time by the evaluations of the latest epoch.
func (r *run) forecast(epoch, latest int) {
	if r.Evaluations > 0 {
		return
	}
	toCome := float64(latest * (tuning.Chosen.Epochs - epoch))
	if r.Outlook != r.whole {
		toCome /= 2 // later samples are larger, and slower
	}
	inAll := min(float64(r.evaluations())+toCome, float64(r.mostEvaluations))
	if epoch == 1 {
		r.expected = inAll
	}
	// One epoch says little, so the forecast moves only part of the way.
	const latestWeight = 0.3
	r.expected += latestWeight * (inAll - r.expected)
}

func (r *run) report(epoch int) {
	current := r.latest.score
	if r.stage.isExact() && epoch > 0 {
		front := slices.MaxFunc(r.chains, func(a, b *chain) int {
			return cmp.Compare(r.Objective.HeadlineUSD(a.standing), r.Objective.HeadlineUSD(b.standing))
		})
		current = r.ScoreOf(front.current)
	}
	r.Report(Progress{
		Done:          float64(epoch) / float64(tuning.Chosen.Epochs),
		Evaluations:   r.evaluations(),
		BestUSD:       r.best.score.ProfitUSD,
		CurrentUSD:    current.ProfitUSD,
		BestShortfall: r.best.score.Shortfall,
	})
}
