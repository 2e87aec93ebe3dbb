package anneal

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"linerlab/lsnd/internal/solve/search/outlook"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"

	"golang.org/x/sync/errgroup"
)

// run spends a search's budget on its chains.
type run struct {
	Settings
	// outlook is what the chains work on: the whole, or that with a sample of the demand.
	*outlook.Outlook
	whole *outlook.Outlook
	// best is the best network that has been priced on the whole demand.
	best    record
	chains  []*chain
	started time.Time
	// stage counts the samples that have been begun.
	stage int
	// expected is the whole budget in evaluations, which for a budget of time is a forecast.
	expected int
	// selectedAt is the first chain's evaluations at the last selection.
	selectedAt int
}

// Improve returns the best routes that it finds, by group and member, and their score. A budget
// of time counts from when the search started.
func Improve(ctx context.Context, o *outlook.Outlook, start []*outlook.State, settings Settings, started time.Time) (best [][][]*world.Route, scoreUSD float64, err error) {
	r := &run{Settings: settings, Outlook: o, whole: o, best: recordOf(o, start), started: started}
	if r.hasChoices(start) {
		err = r.anneal(ctx, start)
	}
	return r.best.routes, r.Objective.ScoreUSD(r.best.standing), err
}

// hasChoices reports whether moves could improve on the start. Kept routes need none
// unless time counts, as their ships and canals are then chosen exactly.
func (r *run) hasChoices(start []*outlook.State) bool {
	if r.KeepRoutes {
		return r.AnyTimed && slices.ContainsFunc(start[0].Routes(), func(r *world.Route) bool { return r.Frozen == nil })
	}
	return len(r.Leads) > 0
}

func (r *run) anneal(ctx context.Context, start []*outlook.State) error {
	if err := r.addChain(start, r.Workers); err != nil {
		return err
	}
	r.chains[0].batched = true
	if first := r.At(outlook.Place{}).World; holdsBack(first, start[0].Routes()) {
		r.chains[0].leastCapacity = leastCapacityAt(first, 0)
	}
	r.expected = r.Evaluations
	r.report(0)
	for done := 0; done < tuning.Chosen.Epochs; done++ {
		finished, err := r.advance(ctx, done+1)
		if err != nil {
			return err
		}
		if !finished {
			err = r.keepBest()
			r.report(done)
			return err
		}
	}
	return nil
}

// advance runs one epoch, and reports whether it did so before the context ended.
func (r *run) advance(ctx context.Context, epoch int) (finished bool, err error) {
	if ctx.Err() == nil {
		err = r.restage(epoch - 1)
	}
	if err != nil {
		return false, err
	}
	r.releaseShips(epoch - 1)
	before := r.evaluations()
	r.runEpoch(ctx, epoch)
	r.forecast(epoch, r.evaluations()-before)
	if ctx.Err() != nil {
		return false, nil //nolint:nilerr // a cancelled search returns its best
	}
	// Pricing a sample's best on the whole demand takes too long for every epoch.
	if r.Outlook == r.whole {
		err = r.keepBest()
	}
	if err != nil {
		return false, err
	}
	r.report(epoch)
	return true, r.regroup(ctx, epoch)
}

func (r *run) addChain(from []*outlook.State, workers int) error {
	c := newChain(r.Outlook, rand.New(rand.NewPCG(r.Seed, uint64(len(r.chains)))), workers)
	r.chains = append(r.chains, c)
	return c.adopt(from)
}

func (r *run) evaluations() (total int) {
	for _, c := range r.chains {
		total += c.evaluations
	}
	return total
}

// shareDone is how far a phase has come that ends at an epoch, or after so many evaluations a
// port if that is sooner. It goes on past 1.
func (r *run) shareDone(epoch, lastEpoch, budgetPerPort int) float64 {
	return max(float64(epoch)/float64(lastEpoch), float64(r.evaluations())/float64(budgetPerPort*r.PortCount))
}

// runEpoch gives each chain its share of one epoch's time or evaluations.
func (r *run) runEpoch(ctx context.Context, epoch int) {
	temperatureUSD := r.temperatureUSD(epoch)
	// Chains take turns if they outnumber the workers.
	turns := (len(r.chains) + r.Workers - 1) / r.Workers
	turn := time.Until(r.started.Add(r.Time/time.Duration(tuning.Chosen.Epochs)*time.Duration(epoch))) / time.Duration(turns)
	due := r.Evaluations*epoch/tuning.Chosen.Epochs - r.evaluations()
	var group errgroup.Group
	group.SetLimit(r.Workers)
	for i, c := range r.chains {
		c.subsidy = r.subsidy(epoch)
		goal := c.evaluations + (due+i)/len(r.chains)
		group.Go(func() error {
			for until := time.Now().Add(turn); ctx.Err() == nil; {
				switch {
				case r.Evaluations > 0 && c.evaluations < goal:
					c.step(ctx, temperatureUSD, goal-c.evaluations)
				case r.Evaluations > 0 || !time.Now().Before(until):
					return nil
				case c.canStream():
					c.stream(ctx, temperatureUSD, until)
				default:
					c.step(ctx, temperatureUSD, math.MaxInt)
				}
			}
			return nil
		})
	}
	_ = group.Wait() // a step cannot fail
}

// regroup forks a lone chain once its budget proves large, and else selects among
// the chains when it is time.
func (r *run) regroup(ctx context.Context, epoch int) error {
	period := tuning.Chosen.SelectionBudget * r.PortCount * len(r.chains) / 2
	switch first := r.chains[0]; {
	case r.isHolding() || epoch > tuning.Chosen.Epochs-tuning.Chosen.SettlingEpochs:
	case len(r.chains) == 1:
		return r.fork(r.expected / r.PortCount)
	case first.evaluations >= r.selectedAt+period:
		r.selectedAt = first.evaluations
		return r.selectChains(ctx, period/2)
	}
	return nil
}

// forecast judges a budget of time by the evaluations of the latest epoch.
func (r *run) forecast(epoch, latest int) {
	if r.Evaluations > 0 {
		return
	}
	toCome := latest * (tuning.Chosen.Epochs - epoch)
	if r.isHolding() {
		toCome /= 4 // a network of large ships alone has few legs, and is quick to route
	}
	if r.Outlook != r.whole {
		toCome /= 3 // later samples are larger, and slower
	}
	// One epoch says little, so the forecast moves only part of the way.
	const latestWeight = 0.3
	r.expected += int(latestWeight * float64(r.evaluations()+toCome-r.expected))
}

// fork copies the lone chain into as many as a budget can feed.
func (r *run) fork(budgetPerPort int) error {
	if budgetPerPort < tuning.Chosen.ForkBudget {
		return nil
	}
	count := min(max(2, budgetPerPort/tuning.Chosen.ChainBudget/2*2), tuning.Chosen.MostChains)
	if r.Evaluations == 0 {
		count = (count + r.Workers - 1) / r.Workers * r.Workers // no core need stand idle
	}
	first := r.chains[0]
	first.batched = false
	for len(r.chains) < count {
		if err := r.addChain(first.current, 1); err != nil {
			return err
		}
	}
	return nil
}

// selectChains restarts the worst quarter of the chains from the best, with a kick.
func (r *run) selectChains(ctx context.Context, settling int) error {
	ranked := slices.Clone(r.chains)
	slices.SortStableFunc(ranked, func(a, b *chain) int { return cmp.Compare(b.subsidisedUSD(), a.subsidisedUSD()) })
	for i := range (len(ranked) + 2) / 4 {
		loser := ranked[len(ranked)-1-i]
		if err := loser.adopt(ranked[i].current); err != nil {
			return err
		}
		loser.kick(ctx, settling)
	}
	return nil
}

// leader is the chain that has found the best network.
func (r *run) leader() *chain {
	return slices.MaxFunc(r.chains, func(a, b *chain) int { return cmp.Compare(a.bestScoreUSD(), b.bestScoreUSD()) })
}

func (r *run) report(epoch int) {
	best := r.best.score
	front := slices.MaxFunc(r.chains, func(a, b *chain) int {
		return cmp.Compare(r.Objective.HeadlineUSD(a.standing), r.Objective.HeadlineUSD(b.standing))
	})
	r.Report(Progress{
		Done:          float64(epoch) / float64(tuning.Chosen.Epochs),
		Evaluations:   r.evaluations(),
		BestUSD:       best.ProfitUSD,
		CurrentUSD:    r.ScoreOf(front.current).ProfitUSD,
		BestShortfall: best.Shortfall,
	})
}
