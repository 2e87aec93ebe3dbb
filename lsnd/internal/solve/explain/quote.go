package explain

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/base/parallel"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Quote is what a contract costs a network that stays as it is. Cargo is in the case's units.
type Quote struct {
	// Most is how much of such cargo the network could carry, if it gave up all that it may.
	Most float64
	// Asked is for the contract, or for Most if that is less.
	Asked Booking
	// Curve goes in even steps up to twice the contract, or to Most.
	Curve []Booking
}

// Booking is a network with some of a contract's cargo on board.
type Booking struct {
	Quantity float64
	// RateUSD leaves the profit as it was.
	RateUSD float64
	// Case has the contract as its last demand, and Outcome is priced in it.
	Case    *model.Case
	Outcome *evaluate.Outcome
}

// QuoteFor takes the contract as a demand, whose limit holds whether or not the case's do, and without their margin.
func QuoteFor(c *model.Case, o *evaluate.Outcome, contract model.Demand) (*Quote, error) {
	const curveSteps = 10 // up to the contract's volume
	o, err := onItsShipsAndSpeeds(c, o)
	if err != nil {
		return nil, err
	}
	allRoom := 0.0
	for _, s := range o.Services {
		allRoom += s.Room() * c.Rules.Weeks() * float64(len(s.Calls))
	}
	fullest, err := book(c, o, contract, allRoom)
	if err != nil {
		return nil, err
	}
	q := &Quote{Most: fullest.Quantity, Asked: fullest}
	if q.Most == 0 {
		return q, nil
	}
	asked := min(contract.Quantity, q.Most)
	var quantities []float64
	for step := 1; step <= 2*curveSteps; step++ {
		quantities = append(quantities, min(asked*(float64(step)/curveSteps), q.Most))
	}
	quantities = slices.Compact(quantities)
	q.Curve = make([]Booking, len(quantities))
	err = parallel.Try(len(quantities), func(i int) (err error) {
		q.Curve[i], err = book(c, o, contract, quantities[i])
		return err
	})
	q.Asked = q.Curve[curveSteps-1]
	return q, err
}

// onItsShipsAndSpeeds holds the services whose calls were fitted to the way in which they now sail. Such calls have no
// time to spare, so a contract has them fitted again. Were the ships free too, the luck of that fit would show in the rate.
func onItsShipsAndSpeeds(c *model.Case, o *evaluate.Outcome) (*evaluate.Outcome, error) {
	if o.Unfitted == nil {
		return o, nil
	}
	held := o.AsSailed(c)
	for i := range held {
		if c.FitsCallsOf(&o.Unfitted[i]) {
			held[i].CallHours, held[i].Ships, held[i].Knots = nil, o.Sailings[i].Ships, o.Sailings[i].Knots
		}
	}
	return evaluate.Network(c, held)
}

// book carries as much as it can of a quantity, before all other cargo but that which must be carried.
func book(c *model.Case, o *evaluate.Outcome, contract model.Demand, quantity float64) (Booking, error) {
	contract.Quantity, contract.RateUSD = quantity, forcingRateUSD(c)
	with, booked := withDemand(c, contract), new(*o)
	if o.Unfitted != nil {
		var err error
		if booked, err = evaluate.Sail(with, o.Unfitted); err != nil {
			return Booking{}, err
		}
	}
	routing, err := booked.Route(with)
	if err != nil {
		return Booking{}, err
	}
	// Booked at no rate, and with nothing rejected, the contract only costs.
	last := len(with.Demands) - 1
	carried := routing.Carried[last]
	with.Demands[last].Quantity, with.Demands[last].RateUSD = carried, 0
	booked.Book(with, routing)
	b := Booking{Quantity: carried, RateUSD: math.NaN(), Case: with, Outcome: booked}
	if carried > 0 {
		b.RateUSD = (o.ProfitUSD() - booked.ProfitUSD()) / carried
	}
	return b, nil
}

// forcingRateUSD outbids any cargo that a unit could displace on all its legs.
func forcingRateUSD(c *model.Case) float64 {
	const mostDisplaced = 20
	rateUSD := model.MostRealUSDPerUnit
	if c.HasMustCarry() {
		return rateUSD
	}
	for _, d := range c.Demands {
		rateUSD = max(rateUSD, mostDisplaced*d.RateUSD)
	}
	return rateUSD
}

func withDemand(c *model.Case, contract model.Demand) *model.Case {
	with := c.Clone()
	clock := &with.Params.Clock
	if contract.MaxTransitDays > 0 {
		// The limits that are in force get their margin, so that the contract's has none.
		for i := range with.Demands {
			with.Demands[i].MaxTransitDays = 0
			if hours := c.LimitHours(&c.Demands[i]); !math.IsInf(hours, 1) {
				with.Demands[i].MaxTransitDays = max(hours, model.SlackHours) / model.HoursPerDay
			}
		}
		clock.MarginDays, clock.Transit = 0, max(clock.Transit, model.TransitLimits)
	}
	with.Demands = append(with.Demands, contract)
	return with
}
