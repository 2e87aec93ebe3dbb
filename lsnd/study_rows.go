package lsnd

import (
	"cmp"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/study"
	"linerlab/lsnd/internal/view/frame"
)

// studyRow is one network's response to one scenario. It is part of the saved format.
type studyRow struct {
	Scenario int            `json:"scenario"`
	Network  int            `json:"network"`
	Response Response       `json:"response"`
	Status   study.Status   `json:"status"`
	Reason   string         `json:"reason,omitempty"`
	Figures  *study.Figures `json:"figures,omitempty"`
	// Redesigned is the network that a redesign found.
	Redesigned *Network `json:"redesigned,omitempty"`
	// Retimed is the network of kept routes, unless it just takes the cheapest speeds.
	Retimed *Network `json:"retimed,omitempty"`
}

func (row studyRow) ownNetwork() *Network { return cmp.Or(row.Redesigned, row.Retimed) }

// figure is NaN for a row without figures.
func (row studyRow) figure(pick func(*study.Figures) float64) float64 {
	if row.Figures == nil {
		return math.NaN()
	}
	return pick(row.Figures)
}

func (row studyRow) profit() float64 {
	return row.figure(func(f *study.Figures) float64 { return f.Profit })
}

func (row studyRow) transitDays() float64 {
	return row.figure(func(f *study.Figures) float64 { return table.Optional(f.MeanTransitDays) })
}

func (row studyRow) etsTons() float64 {
	if row.Figures == nil || row.Figures.ETSTons == nil {
		return math.NaN()
	}
	return *row.Figures.ETSTons
}

func (row studyRow) shortfall() float64 {
	if row.Figures == nil || row.Figures.MustCarry == nil {
		return math.NaN()
	}
	return row.Figures.MustCarry.Shortfall
}

func (row studyRow) costPerUnit() float64 {
	if row.Figures == nil || row.Figures.MustCarry == nil {
		return math.NaN()
	}
	return table.Optional(row.Figures.MustCarry.CostPerUnitUSD)
}

func (row studyRow) isOutsideFleet() bool { return row.Figures != nil && !row.Figures.WithinFleet }

// figureColumns are the columns of Rows from the profit to within_fleet.
var figureColumns = []struct {
	name string
	pick func(*study.Figures) float64
}{
	{"profit", func(f *study.Figures) float64 { return f.Profit }},
	{"revenue_{money}", func(f *study.Figures) float64 { return f.Revenue }},
	{"service_cost_{money}", func(f *study.Figures) float64 { return f.ServiceCost }},
	{"carried_{cargo}", func(f *study.Figures) float64 { return f.Carried }},
	{"served", func(f *study.Figures) float64 { return f.Served }},
	{"services", func(f *study.Figures) float64 { return float64(f.Services) }},
	{"ships", func(f *study.Figures) float64 { return float64(f.Ships) }},
	{"mean_knots", func(f *study.Figures) float64 { return f.MeanKnots }},
	{"co2_tons{per}", func(f *study.Figures) float64 { return f.CO2Tons }},
}

// Rows has a row for each scenario, network and response: a column for each lever,
// then the profit in USD per the case's period, and the headline figures. A row whose
// status is not "ok" has no figures, and says why. One whose within_fleet is "no" is
// priced with ships that the fleet does not have.
func (s *Study) Rows() dataframe.DataFrame {
	rows := table.Build("", s.file.Rows)
	if s.file.Kind != kindSweep && s.file.Kind != kindMonteCarlo {
		rows.Text("scenario", s.scenarioName)
	}
	for _, name := range s.LeverNames() {
		s.addLeverColumn(rows, name)
	}
	if len(s.file.Networks) > 1 {
		rows.Text("network", func(row studyRow) string { return s.file.Networks[row.Network].Name })
	}
	rows.Text("response", func(row studyRow) string { return string(row.Response) })
	for _, column := range figureColumns {
		rows.Number(s.c.column(column.name), func(row studyRow) float64 { return row.figure(column.pick) })
	}
	rows.Text("within_fleet", func(row studyRow) string {
		if row.Figures == nil {
			return ""
		}
		return table.YesNo(row.Figures.WithinFleet)
	})
	rows.Text("status", func(row studyRow) string { return string(row.Status) })
	rows.Text("reason", func(row studyRow) string { return row.Reason })
	rows.Number("mean_transit_days", studyRow.transitDays)
	s.addOptionalColumns(rows)
	return frame.From(rows.Grid)
}

// addOptionalColumns adds the figures that only some studies have.
func (s *Study) addOptionalColumns(rows *table.Builder[studyRow]) {
	if s.anyRowHas(func(f *study.Figures) bool { return f.ETSTons != nil }) {
		rows.Number(s.c.column("ets_tons{per}"), studyRow.etsTons)
	}
	if s.hasShortfall() {
		rows.Number(s.c.column("cost_usd_per_{unit}"), studyRow.costPerUnit)
		rows.Number(s.c.column("not_carried_{cargo}"), studyRow.shortfall)
	}
	if s.Objective() == LeastRegret {
		rows.Number(s.c.column("regret_{money}"), s.regret)
	}
	if s.comparesDesigns() {
		totalWeight := 0.0
		for _, scenario := range s.file.Scenarios {
			totalWeight += scenario.weight()
		}
		rows.Number("weight", func(row studyRow) float64 { return s.file.Scenarios[row.Scenario].weight() / totalWeight })
	}
}

func (s *Study) anyRowHas(has func(*study.Figures) bool) bool {
	return slices.ContainsFunc(s.file.Rows, func(row studyRow) bool { return row.Figures != nil && has(row.Figures) })
}

// hasShortfall is true if cargo must be carried in some row, so that some could fall short.
func (s *Study) hasShortfall() bool {
	return s.anyRowHas(func(f *study.Figures) bool { return f.MustCarry != nil })
}

// addLeverColumn leaves a cell empty where a scenario does not set the lever.
func (s *Study) addLeverColumn(rows *table.Builder[studyRow], name string) {
	settings := func(row studyRow) []Lever {
		return slices.DeleteFunc(slices.Clone(s.file.Scenarios[row.Scenario].Levers), func(l Lever) bool { return l.name != name })
	}
	if lever.IsNumeric(name) && !slices.ContainsFunc(s.file.Rows, func(row studyRow) bool { return len(settings(row)) > 1 }) {
		rows.Number(name, func(row studyRow) float64 {
			if own := settings(row); len(own) > 0 {
				return own[0].number()
			}
			return math.NaN()
		})
		return
	}
	rows.Text(name, func(row studyRow) string { return Axis(settings(row)).values() })
}
