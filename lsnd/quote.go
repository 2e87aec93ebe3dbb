package lsnd

import (
	"errors"
	"fmt"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/solve/explain"
	"linerlab/lsnd/internal/view/answer"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Contract is cargo that a customer offers, on top of the case's demand.
type Contract struct {
	From       string  `json:"from"`
	To         string  `json:"to"`
	TEUPerWeek float64 `json:"teu_per_week"`
	// MaxTransitDays is 0 for no limit. It holds whether or not the case's limits do, and without their margin.
	MaxTransitDays float64 `json:"max_transit_days,omitempty"`
}

// Quote is the least rate at which a contract leaves a network's profit as it is. Its cargo is
// in TEU a week under either set of rules.
type Quote struct {
	Contract
	// USDPerTEU covers the handling, the boxes, and what the displaced cargo earned. It is nil if the
	// network cannot carry the whole contract.
	USDPerTEU *float64 `json:"usd_per_teu"`
	// MostTEUPerWeek is how much of such cargo the network can carry, at any rate.
	MostTEUPerWeek float64 `json:"most_teu_per_week"`

	facts *facts.Quote
}

// Quote prices a contract. The network stays as it sails, all of the contract's cargo is carried, and
// other cargo is routed anew. Calls that were fitted to the cargo are fitted again, on the same ships and speed. Cargo that must be carried is not displaced.
func (r *Result) Quote(contract Contract) (*Quote, error) {
	c := r.c.data
	demand, err := contract.demandIn(c)
	if err != nil {
		return nil, err
	}
	found, err := explain.QuoteFor(c, r.outcome, demand)
	if err != nil {
		return nil, err
	}
	f := &facts.Quote{Quote: found, Without: r.facts(), Contract: demand}
	contract.From, contract.To = c.Ports[demand.Origin].Name, c.Ports[demand.Destination].Name
	q := &Quote{Contract: contract, MostTEUPerWeek: f.TEUPerWeek(found.Most), facts: f}
	if f.Fits() {
		q.USDPerTEU = new(f.USDPerTEU(found.Asked.RateUSD))
	}
	return q, nil
}

func (contract Contract) demandIn(c *model.Case) (model.Demand, error) {
	const leastTEU, mostTEU, mostDays = 1e-3, 1e9, 10_000
	ports := portname.NewPortIndex(c.Ports)
	origin, originErr := ports.Resolve(contract.From)
	destination, destinationErr := ports.Resolve(contract.To)
	d := model.Demand{Origin: origin, Destination: destination, MaxTransitDays: contract.MaxTransitDays}
	d.Quantity = contract.TEUPerWeek * c.Rules.Weeks() / c.Rules.TEUPerUnit()
	switch err := errors.Join(originErr, destinationErr); {
	case err != nil:
		return d, fmt.Errorf("contract: %w", err)
	case origin == destination:
		return d, errors.New("a contract needs two different ports")
	case !(contract.TEUPerWeek >= leastTEU && contract.TEUPerWeek <= mostTEU):
		return d, fmt.Errorf("a contract needs from %g to %s TEU a week", leastTEU, wording.Thousands(mostTEU, 0))
	case !(contract.MaxTransitDays >= 0 && contract.MaxTransitDays <= mostDays):
		return d, fmt.Errorf("a contract's limit must be from 0 to %d days", mostDays)
	}
	return d, nil
}

// String gives the answer in plain sentences.
func (q *Quote) String() string { return answer.OfQuote(q.facts) }

// Paths has a row for each way that the contract's cargo takes, or as much of it as can be carried.
func (q *Quote) Paths() dataframe.DataFrame { return frame.From(q.facts.PathsTable()) }

// Displaced has the demands of which less is then carried, the largest loss first. One that gains
// the room that those leave has a negative row.
func (q *Quote) Displaced() dataframe.DataFrame { return frame.From(q.facts.DisplacedTable()) }

// Curve has the rate for other volumes, up to twice the contract's or to the most that can be
// carried. Its marginal rate is for the cargo that a row adds to the one before.
func (q *Quote) Curve() dataframe.DataFrame { return frame.From(q.facts.CurveTable()) }

// Tables returns the three frames.
func (q *Quote) Tables() []Table {
	return []Table{
		{Name: "quote_paths", Title: "Paths of the contract", Frame: q.Paths()},
		{Name: "quote_displaced", Title: "Displaced cargo", Frame: q.Displaced()},
		{Name: "quote_curve", Title: "Least rate by volume", Note: q.String(), Frame: q.Curve()},
	}
}
