// Package paper holds the case of Mulder and Dekker (2014): the tables that are
// legible in their supplement, and the steps that complete them. Each step
// returns a new case, in which every figure says where it comes from.
package paper

import (
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/model"
)

const (
	// DefaultWestboundRatio is the European Liner Affairs Association's count for
	// May 2010: 1,127,000 TEU westbound to 465,600 eastbound.
	DefaultWestboundRatio = 2.4
	// FeederKnots is the speed of every feeder, and of Table A.7's fuel costs.
	FeederKnots = 22
)

// Printed returns the legible tables. Distances and demand have gaps, and there
// are no freight rates before the distances are filled.
func Printed() *model.Case {
	c := &model.Case{Name: "asia-europe", Params: model.DefaultParams(model.PaperRules), Ports: Ports(), Classes: Classes()}
	at := portIndex(c)
	count := len(c.Ports)
	c.Ways = make([][]model.Way, count*count)
	for _, row := range embedded.Rows("paper/distances_legible.csv") {
		ways := []model.Way{{NM: embedded.Number(row[2]), Source: model.Printed}}
		c.Ways[at[row[0]]*count+at[row[1]]], c.Ways[at[row[1]]*count+at[row[0]]] = ways, ways
	}
	for _, row := range embedded.Rows("paper/demand_legible.csv") {
		c.Demands = append(c.Demands, model.Demand{Origin: at[row[0]], Destination: at[row[1]], Quantity: embedded.Number(row[2]), Source: model.Printed})
	}
	c.SortDemands()
	return c
}

func portIndex(c *model.Case) map[string]int {
	at := map[string]int{}
	for i, port := range c.Ports {
		at[port.Name] = i
	}
	return at
}

// Ports returns Table A.1, with our codes and coordinates.
func Ports() (ports []model.Port) {
	places := embedded.Rows("geo/ports.csv")
	for i, row := range embedded.Rows("paper/ports.csv") {
		ports = append(ports, model.Port{
			Name: row[0], Country: row[1], Region: row[2], Code: places[i][1],
			HasPosition: true, PositionSource: model.Assumed, LatDeg: embedded.Number(places[i][2]), LonDeg: embedded.Number(places[i][3]),
		})
	}
	return ports
}

// Spellings lists, for each port of Table A.1, its name, its code and the other
// names that it goes by.
func Spellings() (spellings [][]string) {
	for _, row := range embedded.Rows("geo/ports.csv") {
		spellings = append(spellings, append(row[:2:2], strings.FieldsFunc(row[4], func(r rune) bool { return r == '|' })...))
	}
	return spellings
}

// Classes returns Tables A.6 to A.8.
func Classes() []model.Class { return slices.Clone(printedClasses()) }

var printedClasses = sync.OnceValue(readClasses)

func readClasses() (classes []model.Class) {
	fuel := embedded.Rows("paper/fuel.csv")
	for _, row := range embedded.Rows("paper/ships.csv") {
		class := model.Class{Name: row[0], Capacity: embedded.Number(row[2]), Source: model.Printed,
			CapitalUSD: embedded.Number(row[3]), OperatingUSD: embedded.Number(row[4])}
		if row[1] == "feeder" {
			class.Kind, class.Available = model.Feeder, model.Unlimited
			class.Fuel = []model.FuelPoint{{Knots: FeederKnots, USDPerNM: embedded.Number(row[6])}}
		} else {
			class.Available = int(embedded.Number(row[5]))
		}
		for _, point := range fuel {
			if point[0] == class.Name {
				class.Fuel = append(class.Fuel, model.FuelPoint{Knots: embedded.Number(point[1]), USDPerNM: embedded.Number(point[2])})
			}
		}
		classes = append(classes, class)
	}
	return classes
}

// TypicalClass gives a ship of any size the costs that the paper's tables imply:
// interpolated between its classes, and in proportion beyond them. A main ship's
// fuel cost varies with speed as in Table A.8.
func TypicalClass(kind model.Kind, capacity float64) model.Class {
	classes := Classes()
	shape := classes[0].Fuel
	for i := range classes {
		classes[i].Kind, classes[i].Fuel = model.Main, []model.FuelPoint{{Knots: FeederKnots, USDPerNM: USDPerNM(classes[i].Fuel, FeederKnots)}}
	}
	listed := min(max(capacity, 200), 14000)
	class, _ := (&model.Case{Classes: classes}).ClassOf(model.Main, listed) // listed is within the classes
	scale := capacity / listed
	typical := model.Class{Kind: kind, Capacity: capacity, Source: model.Assumed, Available: model.Unlimited,
		CapitalUSD: scale * class.CapitalUSD, OperatingUSD: scale * class.OperatingUSD}
	if kind == model.Feeder {
		shape = class.Fuel
	}
	typical.Fuel = ScaledFuel(shape, scale*class.Fuel[0].USDPerNM)
	return typical
}

// USDPerNM looks up a speed in a fuel table, which must have it.
func USDPerNM(fuel []model.FuelPoint, knots float64) float64 {
	return fuel[slices.IndexFunc(fuel, func(p model.FuelPoint) bool { return p.Knots == knots })].USDPerNM
}

// ScaledFuel scales a fuel table to a cost at 22 kn.
func ScaledFuel(fuel []model.FuelPoint, usdPerNM float64) []model.FuelPoint {
	scaled, reference := slices.Clone(fuel), USDPerNM(fuel, FeederKnots)
	for i := range scaled {
		scaled[i].USDPerNM = usdPerNM * (scaled[i].USDPerNM / reference)
	}
	return scaled
}
