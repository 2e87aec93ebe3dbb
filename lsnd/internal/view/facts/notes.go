package facts

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/model"
)

// The notes that a table always has.
const (
	TimetableNote = "Every service repeats weekly. Times are UTC, and day 0 is the day on which a ship reaches the first port."
	FleetNote     = "One more is the hire up to which another ship pays, as it lets the named service sail slower. One fewer is the hire above which that service had better do without one."
	SlotsNote     = "At the break-even price, the network earns the same with the slots as without them."
	StepsNote     = "Every step can be sailed. The changes were chosen together, so one may lose if later ones need it."
	TransitNote   = "The fastest transit from each row's port to each column's, whether or not the ships have room."
)

// PathsNote warns against reading the cargo's days as the best on offer.
func (r *Result) PathsNote() string {
	if r.Case.Params.Clock.ValueUSDPerDay > 0 {
		return ""
	}
	return "Time has no value in this case, so cargo may take any of several equally cheap paths, and its transit days are not minimised."
}

// LegsNote says why a leg may lack a price.
func (r *Result) LegsNote() string {
	if !r.Case.HasMustCarry() {
		return ""
	}
	return "A leg has no shadow price where it is full of cargo that must be carried, and more room is not a matter of money."
}

// Notes are the reason why a design is empty, the case's notes, and warnings on the network.
func (r *Result) Notes() (notes model.Notes) {
	warn := func(text string) { notes = append(notes, model.Warn(text)) }
	if why := r.Emptiness(); why != "" {
		warn(why)
	}
	notes = slices.Concat(notes, r.Case.Notes, r.FleetNotes())
	for _, s := range r.Services {
		if note := casefile.AssumedSizeNote(r.Case, *s.Service); note != "" {
			warn(note + ".")
		}
	}
	for _, text := range append(r.dodgeNotes(), r.freePassageNote(), r.OtherWaysNote(), r.portTimeNote(), casefile.PresetAdvice(r.Case)) {
		if text != "" {
			warn(text)
		}
	}
	if revenueUSD := r.defaultRevenueUSD(); revenueUSD > 0 && r.Case.HasMustCarry() {
		warn(fmt.Sprintf("%s USD of the revenue is assumed: it comes from optional cargo at default rates.", wording.Thousands(revenueUSD, 0)))
	}
	if shortfall := r.Outcome.Shortfall; shortfall > 0 {
		number := wording.Thousands(shortfall, 0)
		if shortfall < 1 {
			number = fmt.Sprintf("%.2g", shortfall) // a fraction of one unit must not read as none
		}
		warn(fmt.Sprintf("%s %s that must be carried are not. The table not_carried says which, and why.", number, r.CargoUnit()))
	}
	if r.IsComposite && r.Case.TimeCounts() {
		warn("The paper's composite method designs without time, and its network was then priced with it. " +
			"It can be retimed: start a design from it, with KeepRoutes (--keep-routes).")
	}
	return notes
}

func (r *Result) portTimeNote() string {
	hasCallHours := func(s model.Service) bool { return len(s.CallHours) > 0 }
	isScaled := r.Case.Params.Main.CallHours != r.Base.Params.Main.CallHours
	if !isScaled || r.Case.Params.Operations.LimitsLifts || !slices.ContainsFunc(r.Outcome.Services, hasCallHours) {
		return ""
	}
	return "The lever port_time does not change the services that have call hours of their own."
}

// Unit is "TEU" or "FFE".
func (r *Result) Unit() string { return strings.ToUpper(r.Case.Rules.Unit()) }

// CargoUnit is as in "TEU a year".
func (r *Result) CargoUnit() string { return r.Unit() + " a " + r.Case.Rules.Period() }

func (r *Result) defaultRevenueUSD() (revenueUSD float64) {
	// A lever may have scaled the rates, so the case before its levers says which are defaults.
	for i, given := range r.Base.Demands {
		if r.Base.HasDefaultRate(given) {
			revenueUSD += r.Outcome.Routing.Carried[i] * r.Case.Demands[i].RateUSD
		}
	}
	return revenueUSD
}

// AssumptionsLine stands for all the assumptions among some notes, so that they bury no warning.
// It takes the place where they can be read, and is "" if there are none.
func AssumptionsLine(notes model.Notes, where string) string {
	switch assumptions := notes.At(model.Assumption); len(assumptions) {
	case 0:
		return ""
	case 1:
		return "1 assumption: " + assumptions[0].Text
	default:
		return fmt.Sprintf("%d assumptions fill in what the input leaves open; %s lists them.", len(assumptions), where)
	}
}
