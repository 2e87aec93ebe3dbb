package casefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

const (
	// A cubic fuel curve starts at slowestCubicKnots unless a row says otherwise.
	slowestCubicKnots = 10
	cubicStepKnots    = 0.5
	fastestKnots      = 100
)

var fuelFields = []table.Field{
	required(classField),
	required(small(measured(speedMeasure, "knots", "speed", "kn", "kts"))),
	required(small(measured(mileageMeasure, "usd_per_nm", "fuel usd per nm", "fuel cost nm", "usd nm", "fuel cost", "cost"))),
}

// readEngine reads what a row of the ships table says of speeds and fuel.
func (r *caseReader) readEngine(class *model.Class, t *table.Table, row table.Row) {
	number := func(field string) float64 { return t.NumberOr(row, field, 0) }
	minKnots, maxKnots, designKnots := number("min_knots"), number("max_knots"), number("design_knots")
	designTons, idleTons := number("design_tons_per_day"), number("idle_tons_per_day")
	if r.c.Rules == model.LinerlibRules {
		class.MinKnots, class.MaxKnots, class.DesignKnots = minKnots, maxKnots, designKnots
		class.DesignTonsPerDay, class.IdleTonsPerDay = designTons, idleTons
		return
	}
	usdPerNM, hasUSDPerNM := t.Number(row, "fuel_usd_per_nm")
	isCubic := minKnots+maxKnots+designKnots+designTons > 0
	maxKnots = cmp.Or(maxKnots, designKnots)
	minKnots = cmp.Or(minKnots, min(slowestCubicKnots, maxKnots))
	switch {
	case idleTons > 0:
		t.Problem(row, "idle_tons_per_day", "only LINERLIB's rules burn fuel in port", "leave it out, or set rules to linerlib in the parameters")
	case isCubic && hasUSDPerNM:
		t.Problem(row, "fuel_usd_per_nm", "the ship has a fuel cost per mile and a cubic fuel curve", "give one or the other")
	case isCubic && (designKnots < 1 || designTons == 0):
		t.Problem(row, "design_knots", "a cubic fuel curve needs a speed and the daily burn at it", "give design_knots and design_tons_per_day")
	case isCubic && (minKnots < 1 || maxKnots < minKnots || maxKnots > fastestKnots):
		t.Problem(row, "min_knots", fmt.Sprintf("%g to %g kn is no range of speeds", minKnots, maxKnots), "give min_knots and max_knots from 1 to 100 kn")
	case isCubic:
		designUSDPerNM := designTons * r.c.Params.TableOilUSDPerTon / (designKnots * model.HoursPerDay)
		class.Fuel = cubicFuel(model.FuelPoint{Knots: designKnots, USDPerNM: designUSDPerNM}, minKnots, maxKnots)
	case hasUSDPerNM && class.Capacity > 0:
		class.Fuel = r.fuelCosting(class, usdPerNM)
	}
}

// cubicFuel has both ends of a range of speeds, and each half knot between them.
func cubicFuel(design model.FuelPoint, minKnots, maxKnots float64) (fuel []model.FuelPoint) {
	for knots := minKnots; knots < maxKnots; knots = cubicStepKnots * (math.Floor(knots/cubicStepKnots) + 1) {
		fuel = append(fuel, onCubic(design, knots))
	}
	return append(fuel, onCubic(design, maxKnots))
}

// onCubic moves a point along the cubic law: a day's fuel goes with the cube of the speed, so
// a mile's goes with the square.
func onCubic(known model.FuelPoint, knots float64) model.FuelPoint {
	ratio := knots / known.Knots
	return model.FuelPoint{Knots: knots, USDPerNM: known.USDPerNM * ratio * ratio}
}

// fuelCosting scales a class's typical fuel curve to a cost at 22 kn.
func (r *caseReader) fuelCosting(class *model.Class, usdPerNM float64) []model.FuelPoint {
	fuel := r.typicalClass(class).Fuel
	if r.namedFleet == PresentDayFleet {
		return model.ScaleFuel(fuel, usdPerNM/onCubic(fuel[0], paper.FeederKnots).USDPerNM)
	}
	return paper.ScaledFuel(fuel, usdPerNM)
}

func (r *caseReader) readFuel(sheet *table.Sheet) {
	t := tableOf(sheet, fuelFields, r.log)
	if t == nil || !withinLimit(len(t.Rows), 100*model.MaxClasses, "speeds", t.File, r.log) {
		return
	}
	var classNames []string
	classAt := map[string]int{}
	for i, class := range r.c.Classes {
		classNames = append(classNames, class.Name)
		classAt[spelling.Fold(class.Name)] = i
	}
	curves, seen := map[int][]model.FuelPoint{}, map[string]int{}
	for _, row := range t.Rows {
		name := t.Text(row, "class")
		class, known := classAt[spelling.Fold(name)]
		knots, hasKnots := t.Number(row, "knots")
		point, what := model.FuelPoint{Knots: knots, USDPerNM: t.NumberOr(row, "usd_per_nm", 0)}, fmt.Sprintf("%s at %g kn", strings.ToUpper(name), knots)
		switch {
		case r.c.Rules == model.LinerlibRules:
			t.Problem(row, "", "LINERLIB's rules have no fuel table", "remove it, and give each ship its design speed and burn")
			return
		case !known:
			t.Problem(row, "class", "unknown class "+wording.Quote(name), spelling.Suggest(name, classNames, "use a class of the fleet: "+some(classNames)))
		case hasKnots && (knots < 1 || knots > fastestKnots):
			t.Problem(row, "knots", fmt.Sprintf("%g kn is no speed for a ship", knots), "give 1 to 100 kn")
		case hasKnots && !repeats(seen, what, t, row, "knots", what):
			curves[class] = append(curves[class], point)
		}
		if r.log.Full() {
			return
		}
	}
	for class, curve := range curves {
		slices.SortFunc(curve, func(a, b model.FuelPoint) int { return cmp.Compare(a.Knots, b.Knots) })
		r.c.Classes[class].Fuel = curve
	}
}

func (r *caseReader) assumeFuel() {
	for i := range r.c.Classes {
		if class := &r.c.Classes[i]; class.Fuel == nil && r.c.Rules == model.PaperRules {
			class.Fuel = r.assumeFrom(class, fuelNote).Fuel
		}
	}
}
