package lever

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
)

var operationsExamples = []string{
	"empties=balanced", "port_stay=cargo", "empty_lift_usd=40", "lease_usd=300", "berthing_hours=4",
	"port_limits=built-in", "max_ship_teu.West=2000", "teu_per_hour.East=50",
}

func TestTheOrderOfTheLeversOnOperationsDoesNotMatter(t *testing.T) {
	levers := append(slices.Clone(operationsExamples), "port_time=2", "handling=2")
	forwards := apply(t, smallCase(), levers...)
	slices.Reverse(levers)
	if backwards := apply(t, smallCase(), levers...); !reflect.DeepEqual(forwards, backwards) {
		t.Errorf("forwards they give %+v, and backwards %+v", forwards, backwards)
	}
	want := model.Operations{BalancesBoxes: true, EmptyLiftUSD: 2 * 40, LeaseUSD: 300, LimitsLifts: true, BerthingHours: 2 * 4, HasBuiltInLimits: true}
	if forwards.Params.Operations != want {
		t.Errorf("the operations are %+v", forwards.Params.Operations)
	}
	if rate := forwards.CallTEUPerHour(&forwards.Classes[1], 0); rate != 50.0/2 {
		t.Errorf("calls that take twice as long lift %v TEU an hour", rate)
	}
}

func TestALeverThatWouldDoNothingNamesItsRule(t *testing.T) {
	for lever, rule := range map[string]string{
		"empty_lift_usd=40": "empties", "lease_usd=300": "empties", "berthing_hours=4": "port_stay", "teu_per_hour.East=50": "port_stay",
	} {
		if _, err := tryApply(smallCase(), lever); err == nil || !strings.Contains(err.Error(), "only with "+rule) {
			t.Errorf("%s: %v", lever, err)
		}
	}
	// A grid over both has such rows.
	apply(t, smallCase(), "empties=off", "lease_usd=300")
}

func TestALeaseCanBeTakenAway(t *testing.T) {
	leasing := apply(t, smallCase(), "empties=balanced", "lease_usd=0")
	if !leasing.Params.Operations.CanLease() || apply(t, leasing, "lease_usd=None").Params.Operations.CanLease() {
		t.Error("a free lease is none, or none is one")
	}
}

func TestBuiltInLimitsGiveWayToTheUsersAndCanBeDropped(t *testing.T) {
	c := apply(t, smallCase(), "port_limits=built-in", "max_ship_teu.West=2000")
	own := model.PortLimit{Value: 2000, Source: model.Given}
	if west := c.Ports[1]; west.MaxShipTEU != own || west.TEUPerHour.Source != model.Assumed || c.Admits(1, &c.Classes[1]) || !c.Admits(0, &c.Classes[1]) {
		t.Errorf("the ports are %+v", c.Ports)
	}
	dropped := apply(t, c, "port_limits=given")
	if dropped.Ports[0].HasLimits() || dropped.Ports[1].MaxShipTEU != own || dropped.Notes.Index(model.PortLimitsNote) >= 0 {
		t.Errorf("without them, the ports are %+v and the notes %v", dropped.Ports, dropped.Notes)
	}
}
