package lsnd

import (
	"context"
	"errors"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/composite"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Plan is a network on its way through the paper's Appendix E.3, with the way that
// each shipment is to travel. Its steps can be run in any order. Each returns a new
// plan whose Result earns no less, and stops early if its context ends.
type Plan struct {
	c    Case
	plan *composite.Plan
}

// Disaggregate runs E.2: the cargo between two clusters goes to their best-paying
// pairs of ports. The main routes are DesignMainRoutes's, or any main services
// evaluated in clusters.Case(). The plan has no feeders yet.
func Disaggregate(clusters *Clusters, mainRoutes *Result) (*Plan, error) {
	switch {
	case clusters == nil || mainRoutes == nil || mainRoutes.c.fingerprint() != clusters.clustered.fingerprint():
		return nil, errors.New("the main routes must have been priced in the clusters' own case")
	case mainRoutes.c.data.Rules != model.PaperRules:
		return nil, errCompositeRules
	case slices.ContainsFunc(mainRoutes.outcome.Services, func(s model.Service) bool { return s.Kind != model.Main }):
		return nil, errors.New("the main routes cannot include feeders")
	}
	return (&Plan{c: clusters.ports}).next(composite.Disaggregate(clusters.ports.data, clusters.facts.Clusters, mainRoutes.c.data, mainRoutes.outcome))
}

func (p *Plan) next(plan *composite.Plan, err error) (*Plan, error) {
	if err != nil {
		return nil, err
	}
	return &Plan{p.c, plan}, nil
}

// InitialFeeders runs E.3.1: each port with cargo gets a direct feeder from its
// central port, of the smallest size that holds the cargo.
func (p *Plan) InitialFeeders() (*Plan, error) { return p.next(p.plan.InitialFeeders()) }

// ReduceFeeders runs E.3.2: a feeder goes down a size where its cargo can be traded
// for unserved demand of other ports in the cluster, at a smaller loss.
func (p *Plan) ReduceFeeders(ctx context.Context) (*Plan, error) {
	return p.next(p.plan.ReduceFeeders(ctx))
}

// ExchangePorts runs E.3.3: ports move between the feeders of a cluster while that
// saves money.
func (p *Plan) ExchangePorts(ctx context.Context) (*Plan, error) {
	return p.next(p.plan.ExchangePorts(ctx))
}

// AddMainCalls runs E.3.4: main routes call at further ports of their clusters while
// the feeder costs saved pay for it.
func (p *Plan) AddMainCalls(ctx context.Context) (*Plan, error) {
	return p.next(p.plan.AddMainCalls(ctx))
}

// Result is the plan's network under exact cargo routing.
func (p *Plan) Result() *Result {
	return &Result{c: p.c, name: string(Composite), outcome: p.plan.Outcome}
}

// AllottedProfit is what the network earns with the cargo as the plan allots it,
// which is how the paper's steps reckon. It is never above the Result's profit.
func (p *Plan) AllottedProfit() float64 { return p.plan.ProfitUSD() }

// Cargo has what each pair of ports is allotted on the main routes, and how much of
// that is stranded for want of a feeder.
func (p *Plan) Cargo() dataframe.DataFrame {
	return frame.From(facts.AllotmentsTable(p.c.data, p.plan))
}
