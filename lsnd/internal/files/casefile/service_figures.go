package casefile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/files/units"
	"linerlab/lsnd/internal/model"
)

// This file reads the columns that all layouts of a network have: a service's ships, speed and slots.

func serviceFields(rules model.Rules) []table.Field {
	capacity := capacityField(rules.TEUPerUnit())
	capacity.Required = false // NetworkReader.Capacities may have it
	slots := measure("the slots", "give them in TEU", units.Cargo.As(rules.TEUPerUnit()), units.Scale)
	slotPrice := measure("the price of a slot", "give it in plain USD for each TEU and week", units.Money, units.Scale, units.Cargo.As(rules.TEUPerUnit()).Per())
	return []table.Field{
		{Name: "service", Aliases: []string{"service name", "name", "route", "loop", "service code"}},
		kindField,
		capacity,
		hullsField(),
		small(measured(speedMeasure, "speed", "knots", "kn", "kts", "service speed")),
		small(measured(hoursMeasure, "leg_hours", "leg", "leg time", "leg times")),
		small(measured(hoursMeasure, "call_hours", "port hours", "port stay", "port stays", "stay", "port time")),
		measured(slots, "slots_teu", "slots", "slot allocation", "allocation"),
		measured(slotPrice, "usd_per_slot", "slot price", "slot cost", "slot rate", "slot fee"),
		{Name: "frequency", Aliases: []string{"freq", "interval", "sailings per week"}, Match: func(h table.Heading) bool { return h.Mentions("frequency") }},
	}
}

// networkLookalikes would change a service's profit, if they were read.
func networkLookalikes(sheet *table.Sheet) []lookalike {
	lookalikes := []lookalike{
		{
			what:      "a number of ships",
			field:     "ships",
			resembles: func(h table.Heading) bool { return h.HasWord("ships", "vessels", "hulls") && !isMoney(h) },
		},
		{
			what:      "a speed",
			field:     "speed",
			resembles: func(h table.Heading) bool { return h.HasWord("speed", "knots") },
		},
	}
	isResult := sheet.Has([]table.Field{needed("peak_utilisation")}) // the costs in a services.csv are ours
	if isResult {
		return lookalikes
	}
	return append(lookalikes,
		lookalike{
			what:      "a cost or a rate",
			resembles: isMoney,
			home:      "usd_per_slot for a partner's service, or to the case's ships table",
		},
		lookalike{
			what: "a quantity of cargo",
			resembles: func(h table.Heading) bool {
				return namesCargo(h) || h.Mentions("slot", "allocation", "allotment", "volume", "capacity")
			},
			home: "capacity for the ship, or slots_teu for our room on a partner's",
		})
}

// readFigures reads all of a service but its calls and its times. rowWith finds the row that has a field.
func (r *NetworkReader) readFigures(name string, home portCell, rowWith func(field string) table.Row) listing {
	t, l := home.table, listing{home: home}
	l.Name = name
	l.Capacity = r.readCapacity(name, t, rowWith("capacity"))
	l.Knots = t.NumberOr(rowWith("speed"), "speed", 0)
	l.Kind, l.hasKind = readKind(t, rowWith("kind"))
	var hasShips bool
	l.Ships, hasShips = t.Count(rowWith("ships"), "ships")
	if hasShips && l.Ships == 0 {
		t.Problem(rowWith("ships"), "ships", "the service has 0 ships", "give their number, or leave it empty for the cheapest")
	}
	r.readSlots(&l.Service, t, rowWith)
	checkWeekly(t, rowWith("frequency"))
	return l
}

func (r *NetworkReader) readCapacity(service string, t *table.Table, row table.Row) float64 {
	own, isNamed := r.Capacities[service]
	if !table.IsBlank(t.Text(row, "capacity")) {
		if isNamed {
			t.Problem(row, "capacity", "service "+service+" has a capacity here, and is given another", "leave one out")
		}
		return t.NumberOr(row, "capacity", 0)
	}
	if isNamed {
		return own
	}
	forAll, isGiven := r.Capacities[""]
	if !isGiven {
		fix := fmt.Sprintf("give the size of its ships in a column named capacity, or with --capacity %s=SIZE", service)
		t.Problem(row, "capacity", "the capacity of service "+service+" is missing", fix)
	}
	return forAll
}

func (r *NetworkReader) checkCapacitiesAreUsed(file string, services []model.Service) {
	for _, name := range slices.Sorted(maps.Keys(r.Capacities)) {
		if name != "" && !slices.ContainsFunc(services, func(s model.Service) bool { return s.Name == name }) {
			r.Log.Add(table.Problem{File: file, Cause: "a capacity is given for " + wording.Quote(name) + ", which is none of its services", Fix: "use a service's name"})
		}
	}
}

func (r *NetworkReader) readSlots(s *model.Service, t *table.Table, rowWith func(field string) table.Row) {
	errorsBefore := r.Log.Errors()
	slotsRow := rowWith("slots_teu")
	slots, hasSlots := t.Number(slotsRow, "slots_teu")
	priceUSD, hasPrice := t.Number(rowWith("usd_per_slot"), "usd_per_slot")
	s.Slots, s.SlotUSD = slots, priceUSD
	switch err := r.Case.CheckSlots(s); {
	case r.Log.Errors() > errorsBefore || s.Capacity == 0:
	case err != nil:
		t.Problem(slotsRow, "slots_teu", fmt.Sprintf("service %s: %v", s.Name, err), "give our room on a partner's ship, or leave slots and price empty for a service of ours")
	case hasSlots && slots > 0 && !hasPrice:
		t.Problem(slotsRow, "usd_per_slot", "the slots have no price", "give what each costs a week in usd_per_slot, or 0 for a swap")
	}
}

var weeklyWords = strings.Fields("weekly week wkly w 1week 1perweek 1xweek 1xperweek onceaweek onceperweek everyweek " +
	"fixeddayweekly weeklyfixedday 7d 7days every7days")

// checkWeekly refuses any other frequency. A bare 1 counts weeks or sailings a week, and a bare 7 counts days.
func checkWeekly(t *table.Table, row table.Row) {
	cell := t.Text(row, "frequency")
	heading, word := table.HeadingOf(t.Header("frequency")), spelling.Fold(cell)
	isOne := cell == "1" && !heading.Mentions("day", "month", "year")
	isSeven := cell == "7" && !heading.Mentions("week", "month", "year")
	if !table.IsBlank(cell) && !isOne && !isSeven && !slices.Contains(weeklyWords, word) {
		t.Problem(row, "frequency", "all services are weekly, and this one says "+wording.Quote(cell),
			"write weekly; for two sailings a week list it twice, and for one a fortnight halve its capacity, which comes nearest")
	}
}
