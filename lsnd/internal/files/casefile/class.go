package casefile

import (
	"cmp"
	"fmt"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

// The sizes of the paper's smallest and largest ships.
const (
	smallestPaperTEU = 200
	largestPaperTEU  = 14_000
)

// readClass reads a row of the ships table, but for its limit.
func (r *caseReader) readClass(t *table.Table, row table.Row) model.Class {
	number := func(field string) float64 { return t.NumberOr(row, field, 0) }
	class := model.Class{
		Source:    sourceOf(t.Text(row, "source")),
		Capacity:  number("capacity"),
		Available: model.Unlimited,
		DraftM:    number("draft_m"),
		Barred:    readCanals(t, row, "barred_canals"),
		Owned:     readOwnership(t, row),

		AuxiliaryTonsPerDay: number("auxiliary_tons_per_day"),
		DeadweightTons:      number("deadweight_tons"),
		TEUPerHour:          readAboveZero(t, row, craneRateField),
	}
	if class.AuxiliaryTonsPerDay > 0 && r.c.Rules == model.LinerlibRules {
		t.Problem(row, "auxiliary_tons_per_day", "LINERLIB's rules have their idle burn instead", "give idle_tons_per_day")
	}
	for one, p := range passage.Canals.Each() {
		*class.Tolls.At(one) = number(tollColumn(p))
	}
	kind, hasKind := readKind(t, row)
	if !hasKind && r.c.Rules == model.PaperRules {
		r.c.Notes.Add(kindNote)
	} else if kind == model.Feeder && r.c.Rules == model.LinerlibRules {
		t.Problem(row, "kind", "LINERLIB's rules have no feeders", "leave the kind empty")
	}
	class.Kind = kind
	class.Name = cmp.Or(t.Text(row, "class"), fmt.Sprintf("%s %g", class.Kind, class.Capacity))
	r.readCosts(&class, t, row)
	r.readEngine(&class, t, row)
	if r.namedFleet == PresentDayFleet {
		r.assumeLimits(&class, t, row)
	}
	return class
}

func (r *caseReader) readCosts(class *model.Class, t *table.Table, row table.Row) {
	capitalUSD, hasCapital := t.Number(row, "capital_usd_per_year")
	operatingUSD, hasOperating := t.Number(row, "operating_usd_per_year")
	charterUSD, isChartered := t.Number(row, "charter_usd_per_year")
	class.CapitalUSD, class.OperatingUSD = capitalUSD, operatingUSD
	switch {
	case isChartered && capitalUSD+operatingUSD > 0:
		t.Problem(row, "charter_usd_per_year", "the ship has a charter rate and its own costs", "give one or the other")
	case isChartered:
		class.CapitalUSD = charterUSD
	case !hasCapital || !hasOperating:
		typical := r.assumeFrom(class, costsNote)
		class.Source = model.Assumed
		if r.namedFleet == PresentDayFleet {
			// Its charter rate covers both costs, so the missing one is what the given one leaves.
			charterUSD = typical.CapitalUSD
			typical.CapitalUSD = max(0, charterUSD-operatingUSD)
			if hasCapital {
				typical.OperatingUSD = max(0, charterUSD-capitalUSD)
			}
		}
		if !hasCapital {
			class.CapitalUSD = typical.CapitalUSD / periodsPerYear(r.c.Rules)
		}
		if !hasOperating {
			class.OperatingUSD = typical.OperatingUSD / periodsPerYear(r.c.Rules)
		}
	}
}

// assumeLimits takes the draft, tolls and barred canals that a row leaves empty from the named fleet.
func (r *caseReader) assumeLimits(class *model.Class, t *table.Table, row table.Row) {
	typical := r.assumeFrom(class, gapsNote)
	isEmpty := func(field string) bool { return table.IsBlank(t.Text(row, field)) }
	if isEmpty("draft_m") {
		class.DraftM = typical.DraftM
	}
	// A ship that is given a toll for a canal is barred from it only by its size.
	barred := typical.Barred
	for one, p := range passage.Canals.Each() {
		if isEmpty(tollColumn(p)) {
			*class.Tolls.At(one) = typical.Tolls.For(one)
		} else {
			barred &^= one
		}
	}
	if isEmpty("barred_canals") {
		class.Barred = barred
	}
}

func tollColumn(p passage.Passage) string { return p.Name + "_usd" }

func tollFields() (fields []table.Field) {
	for _, p := range passage.Canals.Each() {
		fields = append(fields, measured(feeMeasure, tollColumn(p), p.Name, p.Name+" toll", p.Name+" fee"))
	}
	return fields
}

// typicalClass is the ship of a class's kind and size that the named fleet implies.
func (r *caseReader) typicalClass(class *model.Class) model.Class {
	if r.namedFleet != PresentDayFleet {
		return paper.TypicalClass(class.Kind, class.Capacity*r.teuPerUnit())
	}
	if r.presentDay == nil {
		r.presentDay = &model.Case{Classes: presentDayClasses(r.c.Params)}
	}
	return *r.presentDay.Resized(class.Kind, class.Capacity)
}

// assumeFrom is typicalClass for a figure that the user left out. The note is for the paper's fleet.
func (r *caseReader) assumeFrom(class *model.Class, note model.Note) model.Class {
	if r.namedFleet == PresentDayFleet {
		r.c.Notes.Add(gapsNote)
		return r.typicalClass(class)
	}
	r.c.Notes.Add(note)
	if teu := class.Capacity * r.teuPerUnit(); teu < smallestPaperTEU || teu > largestPaperTEU {
		r.c.Notes.Add(beyondPaperNote)
	}
	return r.typicalClass(class)
}
