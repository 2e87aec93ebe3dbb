package lsnd

import (
	"fmt"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/model"
)

// Overview is a case in a few totals, by which to see that its files were understood.
type Overview struct {
	Ports int `json:"ports"`
	// Pairs counts the origins and destinations with demand, and LimitedPairs those of
	// them that have a limit on transit time. Transit is the value of that lever.
	Pairs        int    `json:"pairs"`
	LimitedPairs int    `json:"limited_pairs"`
	Transit      string `json:"transit"`
	// Demand is in Unit per Period. RateUSD is its mean freight rate for one Unit.
	Demand  float64 `json:"demand"`
	RateUSD float64 `json:"rate_usd"`
	Unit    string  `json:"unit"`
	Period  string  `json:"period"`
	// Classes counts the classes of ships, and UnlimitedClasses those without a limit.
	// Available sums the limits of the others, and Counts is "ships" or "services".
	Classes          int    `json:"classes"`
	UnlimitedClasses int    `json:"unlimited_classes"`
	Available        int    `json:"available"`
	Counts           string `json:"counts"`
	// MustCarry is the part of Demand that must be carried.
	MustCarry float64 `json:"must_carry"`
	// Demands counts the rows with cargo. It exceeds Pairs where a pair has several.
	Demands int `json:"demands"`
}

// Overview sums up the case. It is empty if the case has an error.
func (c Case) Overview() Overview {
	if c.Err() != nil {
		return Overview{}
	}
	o := Overview{
		Ports:   len(c.data.Ports),
		Transit: c.data.Params.Clock.Transit.String(),
		Demand:  c.data.TotalDemand(),
		Unit:    c.Unit(),
		Period:  c.Period(),
		Classes: len(c.data.Classes),
		Counts:  "services",
	}
	o.MustCarry = c.data.MustCarryTotal()
	pairs, limited := map[[2]int]bool{}, map[[2]int]bool{}
	for _, d := range c.data.Demands {
		if d.Quantity == 0 {
			continue
		}
		o.RateUSD += d.RateUSD * d.Quantity / o.Demand
		o.Demands++
		pairs[d.Pair()] = true
		if d.MaxTransitDays > 0 {
			limited[d.Pair()] = true
		}
	}
	o.Pairs, o.LimitedPairs = len(pairs), len(limited)
	if c.data.Params.CountsHulls {
		o.Counts = "ships"
	}
	for _, class := range c.data.Classes {
		if class.Available == model.Unlimited {
			o.UnlimitedClasses++
		} else {
			o.Available += class.Available
		}
	}
	return o
}

// String has a line each for the ports, the pairs, the demand and the fleet.
func (o Overview) String() string {
	whole := func(value float64) string { return wording.Thousands(value, 0) }
	unit := strings.ToUpper(o.Unit)
	pairs := whole(float64(o.Pairs)) + " with demand"
	if o.Demands > o.Pairs {
		pairs += " (" + whole(float64(o.Demands)) + " demands)"
	}
	if o.LimitedPairs > 0 {
		pairs += fmt.Sprintf(", %s with a limit on transit time (transit=%s)", whole(float64(o.LimitedPairs)), o.Transit)
	}
	demand := fmt.Sprintf("%s %s a %s", whole(o.Demand), unit, o.Period)
	if o.Period == "year" {
		demand += " (" + whole(o.Demand/model.PaperRules.Weeks()) + " a week)"
	}
	if o.RateUSD == 0 {
		demand += ", without rates"
	} else {
		demand += fmt.Sprintf(", at a mean rate of %s USD per %s", whole(o.RateUSD), unit)
	}
	if o.MustCarry > 0 && o.MustCarry == o.Demand {
		demand += "; all must be carried"
	} else if o.MustCarry > 0 {
		demand += fmt.Sprintf("; %s %s a %s must be carried", whole(o.MustCarry), unit, o.Period)
	}
	return fmt.Sprintf("Ports    %s\nPairs    %s\nDemand   %s\nFleet    %s\n", whole(float64(o.Ports)), pairs, demand, o.fleetText())
}

func (o Overview) fleetText() string {
	available := wording.Counted(o.Available, strings.TrimSuffix(o.Counts, "s"))
	limited := available + " in " + wording.Counted(o.Classes-o.UnlimitedClasses, "class")
	unlimited := wording.Counted(o.UnlimitedClasses, "class") + " without a limit"
	switch o.UnlimitedClasses {
	case 0:
		return limited
	case o.Classes:
		return unlimited
	}
	return limited + ", and " + unlimited
}
