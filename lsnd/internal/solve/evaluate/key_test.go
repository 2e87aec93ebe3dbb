package evaluate

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/testkit/fields"
)

func TestTheRoutingKeyFollowsWhatCargoDependsOnAndNoMore(t *testing.T) {
	onCargo := []string{
		"Ports.HandlingUSD", "Ports.TransshipmentUSD", "Ports.Closed",
		"Demands.Origin", "Demands.Destination", "Demands.Quantity", "Demands.RateUSD", "Demands.MaxTransitDays", "Demands.MustCarry",
		"Params.Main.MoveUSD", "Params.Feeder.MoveUSD", "Params.RejectionUSD", "Params.PortCostsReplace",
		"Params.Clock.Transit", "Params.Clock.TransshipmentHours", "Params.Clock.MarginDays", "Params.Clock.ValueUSDPerDay",
		"Params.Operations.BalancesBoxes", "Params.Operations.EmptyLiftUSD", "Params.Operations.LeaseUSD",
		"Params.Operations.LimitsLifts", "Params.Operations.BerthingHours", "Ports.TEUPerHour.Value", "Classes.TEUPerHour",
	}
	c := fields.FilledCase(t, model.PaperRules)
	c.Params.PortCostsReplace = false // or the defaults would count at no port
	unchanged := KeyOf(c, nil)
	fields.ChangeEach(t, c, func(path string) {
		if changes := KeyOf(c, nil) != unchanged; changes != slices.Contains(onCargo, path) {
			t.Errorf("%s: changes the key is %v", path, changes)
		}
	})
}

func TestATimetableIsInTheRoutingKeyOnlyWhereTimeCounts(t *testing.T) {
	timed := fields.FilledCase(t, model.PaperRules)
	untimed := timed.Clone()
	untimed.Params.Clock = model.DefaultClock()
	for c, ignored := range map[*model.Case][]string{
		timed:   {"LiftFine", "Calls.NM", "Calls.Fine"},
		untimed: {"LiftFine", "Calls.NM", "Calls.Fine", "Calls.StayHours", "Calls.DepartureHour", "Calls.Hours"},
	} {
		service := fields.Filled[flow.Service](t)
		unchanged := KeyOf(c, []flow.Service{*service})
		fields.ChangeEach(t, service, func(path string) {
			if isIgnored := KeyOf(c, []flow.Service{*service}) == unchanged; isIgnored != slices.Contains(ignored, path) {
				t.Errorf("%s: ignored is %v where time counts is %v", path, isIgnored, c.TimeCounts())
			}
		})
	}
}
