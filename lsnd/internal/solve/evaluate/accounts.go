package evaluate

import "linerlab/lsnd/internal/model"

// Accounts are the money and the cargo of one period.
type Accounts struct {
	RevenueUSD, HandlingUSD, TransshipmentUSD, RejectionUSD float64
	Offered, Carried, Transshipped                          float64
	// TimeUSD is the value of the cargo's time, and UnitDays that time summed over
	// all units carried.
	TimeUSD, UnitDays float64
	// Sailing sums the services' sailings, with owned ships at their true cost.
	Sailing model.Sailing
	// Shortfall is the must-carry cargo that is not carried.
	Shortfall float64
	// Empties counts each repositioned box once, and EmptyLifts each time that one is loaded or unloaded.
	Empties, EmptyLifts, EmptiesUSD float64
	Leased, LeaseUSD                float64
}

// ProfitUSD is revenue less all costs.
func (a Accounts) ProfitUSD() float64 {
	return a.RevenueUSD - a.HandlingUSD - a.TransshipmentUSD - a.RejectionUSD - a.TimeUSD - a.Sailing.CostUSD() - a.BoxesUSD()
}

// BoxesUSD is the cost of lifting empties and of leases.
func (a Accounts) BoxesUSD() float64 { return a.EmptiesUSD + a.LeaseUSD }

// Score is what networks are ranked by.
func (a Accounts) Score() Score { return Score{Shortfall: a.Shortfall, ProfitUSD: a.ProfitUSD()} }

// CostUSD is the cost of the services and of the cargo that they carry.
func (a Accounts) CostUSD() float64 {
	return a.HandlingUSD + a.TransshipmentUSD + a.TimeUSD + a.Sailing.CostUSD() + a.BoxesUSD()
}

// CostPerUnitUSD is CostUSD for each unit carried, or 0 if none is.
func (a Accounts) CostPerUnitUSD() float64 {
	if a.Carried == 0 {
		return 0
	}
	return a.CostUSD() / a.Carried
}

// Served is the share of the demand that is carried.
func (a Accounts) Served() float64 {
	if a.Offered == 0 {
		return 0
	}
	return min(1, a.Carried/a.Offered)
}

// MeanTransitDays is the mean over the cargo that is carried, or 0 if there is none.
func (a Accounts) MeanTransitDays() float64 {
	if a.Carried == 0 {
		return 0
	}
	return a.UnitDays / a.Carried
}

// Item is a line of the accounts. A cost is negative.
type Item struct {
	Name string
	USD  float64
	// IsUnused is true for an optional line that has nothing to say of this network.
	IsUnused bool
}

// Items are the revenue and then each cost. They sum to the profit. The optional lines come last,
// since programs may read the others by position.
func (a Accounts) Items(c *model.Case) []Item {
	// A minus sign would turn no cost into -0.
	cost := func(name string, usd float64, isUnused bool) Item {
		return Item{Name: name, USD: 0 - usd, IsUnused: isUnused}
	}
	items := []Item{{Name: "revenue", USD: a.RevenueUSD}, cost("handling", a.HandlingUSD, false), cost("transshipment", a.TransshipmentUSD, false)}
	optional := []Item{cost("value of time", a.TimeUSD, c.Params.Clock.ValueUSDPerDay == 0)}
	for i, line := range model.Lines {
		if usd := a.Sailing.USD[i]; line.IsOptional {
			optional = append(optional, cost(line.Name, usd, usd == 0))
		} else {
			items = append(items, cost(line.Name, usd, false))
		}
	}
	items = append(items, cost("rejected cargo", a.RejectionUSD, false))
	operations := &c.Params.Operations
	optional = append(optional, cost("empty boxes", a.EmptiesUSD, !operations.BalancesBoxes), cost("leased boxes", a.LeaseUSD, !operations.CanLease()))
	return append(items, optional...)
}
