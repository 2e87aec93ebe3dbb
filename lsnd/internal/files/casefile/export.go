package casefile

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// Grids are all of a case's tables, from which BuildCase makes the same case. The demand is in
// TEU a year under any rules.
func Grids(c *model.Case) []table.Grid {
	return []table.Grid{Ports(c), Distances(c), Detours(c), demandIn(c, model.PaperRules), Ships(c), Fuel(c), Parameters(c)}
}

// Ports lists the ports, without the columns that none of them uses.
func Ports(c *model.Case) table.Grid {
	degrees := func(p model.Port, value float64) float64 {
		if !p.HasPosition {
			return math.NaN()
		}
		return value
	}
	per := "_usd_per_" + c.Rules.Unit()
	grid := table.Build("ports", c.Ports).
		Text("port", func(p model.Port) string { return p.Name }).
		Text("unlocode", func(p model.Port) string { return p.Code }).
		Text("other_name", func(p model.Port) string { return p.Alias }).
		Text("country", func(p model.Port) string { return p.Country }).
		Text("region", func(p model.Port) string { return p.Region }).
		Number("latitude", func(p model.Port) float64 { return degrees(p, p.LatDeg) }).
		Number("longitude", func(p model.Port) float64 { return degrees(p, p.LonDeg) }).
		Text("position_source", func(p model.Port) string { return string(p.PositionSource) }).
		Number("draft_m", func(p model.Port) float64 { return table.Optional(p.DraftM) }).
		Number("call_usd", func(p model.Port) float64 { return p.CallUSD }).
		Number("call"+per, func(p model.Port) float64 { return p.CallUSDPerCapacity }).
		Number("handling"+per, func(p model.Port) float64 { return p.HandlingUSD }).
		Number("transshipment"+per, func(p model.Port) float64 { return p.TransshipmentUSD })
	if slices.ContainsFunc(c.Ports, func(p model.Port) bool { return p.Closed }) {
		grid.Flag("closed", func(p model.Port) bool { return p.Closed })
	}
	grid.Text("sulphur_zone", func(p model.Port) string {
		if p.Sulphur == model.SulphurUnset {
			return ""
		}
		return table.YesNo(p.Sulphur == model.InSulphurZone)
	})
	ifUsed := append(addPortLimits(grid), "sulphur_zone", "other_name", "draft_m", "call_usd", "call"+per, "handling"+per, "transshipment"+per)
	return grid.WithoutBlank(ifUsed...)
}

type wayRow struct {
	from, to int
	model.Way
}

// waysLeft leaves out the ways that closed straits have taken away.
func waysLeft(c *model.Case, from, to int) []model.Way {
	ways := c.WaysBetween(from, to)
	if c.ClosedStraits() == 0 {
		return ways
	}
	return slices.DeleteFunc(slices.Clone(ways), func(way model.Way) bool { return way.Canals&passage.Straits != 0 })
}

// wayRows splits the ways into the shortest open one of each pair, and the rest. A way by Kiel is
// for small ships alone, so it is among the rest. It lists the way back only where that differs.
func wayRows(c *model.Case) (shortest, others []wayRow) {
	for from := range c.Ports {
		for to := range c.Ports {
			ways, back := waysLeft(c, from, to), waysLeft(c, to, from)
			if len(ways) == 0 || (from > to && slices.Equal(ways, back)) {
				continue
			}
			open := max(0, slices.IndexFunc(ways, func(w model.Way) bool { return w.Canals&(c.Params.Closed|passage.Kiel) == 0 }))
			for i, way := range ways {
				if i == open {
					shortest = append(shortest, wayRow{from, to, way})
				} else {
					others = append(others, wayRow{from, to, way})
				}
			}
			if len(ways) == 1 && len(back) > 1 {
				// Without a row of its own, this direction would get the other's detours.
				others = append(others, wayRow{from, to, ways[0]})
			}
		}
	}
	return shortest, others
}

func wayGrid(c *model.Case, name string, rows []wayRow) table.Grid {
	grid := table.Build(name, rows).
		Text("origin", func(w wayRow) string { return c.Ports[w.from].Name }).
		Text("destination", func(w wayRow) string { return c.Ports[w.to].Name }).
		Number("nm", func(w wayRow) float64 { return w.NM }).
		Text("source", func(w wayRow) string { return string(w.Source) }).
		Text("canals", func(w wayRow) string { return w.Canals.String() }).
		Number("draft_m", func(w wayRow) float64 { return table.Optional(w.DraftM) })
	if slices.ContainsFunc(rows, func(w wayRow) bool { return w.HasSulphurNM }) {
		grid.Number(sulphurMilesField.Name, func(w wayRow) float64 {
			if !w.HasSulphurNM {
				return math.NaN()
			}
			return w.SulphurNM
		})
	}
	return grid.WithoutBlank("draft_m")
}

// Distances lists the shortest open way between each two ports.
func Distances(c *model.Case) table.Grid {
	shortest, _ := wayRows(c)
	return wayGrid(c, "distances", shortest)
}

// Detours lists all other ways.
func Detours(c *model.Case) table.Grid {
	_, others := wayRows(c)
	return wayGrid(c, "detours", others)
}

// NativeDemand lists the demand in the case's own units.
func NativeDemand(c *model.Case) table.Grid { return demandIn(c, c.Rules) }

func demandIn(c *model.Case, units model.Rules) table.Grid {
	size, periods := c.Rules.TEUPerUnit()/units.TEUPerUnit(), units.Weeks()/c.Rules.Weeks()
	grid := table.Build("demand", c.Demands).
		Text("origin", func(d model.Demand) string { return c.Ports[d.Origin].Name }).
		Text("destination", func(d model.Demand) string { return c.Ports[d.Destination].Name }).
		Number(units.Unit()+"_per_"+units.Period(), func(d model.Demand) float64 { return d.Quantity * (size * periods) }).
		Number("usd_per_"+units.Unit(), func(d model.Demand) float64 { return d.RateUSD / size }).
		Text("source", func(d model.Demand) string { return string(d.Source) }).
		Number(limitField.Name, func(d model.Demand) float64 { return table.Optional(d.MaxTransitDays) })
	if c.HasMustCarry() {
		grid.Flag(mustCarryField.Name, func(d model.Demand) bool { return d.MustCarry })
	}
	return grid.Text("cargo", func(d model.Demand) string { return d.Cargo }).WithoutBlank(limitField.Name, "cargo")
}

// Ships lists the classes.
func Ships(c *model.Case) table.Grid {
	per, limit := "_usd_per_"+c.Rules.Period(), LimitColumn(c)
	grid := table.Build("ships", c.Classes).
		Text("class", func(s model.Class) string { return s.Name }).
		Text("kind", func(s model.Class) string { return s.Kind.String() }).
		Number("capacity_"+c.Rules.Unit(), func(s model.Class) float64 { return s.Capacity }).
		Number("capital"+per, func(s model.Class) float64 { return s.CapitalUSD }).
		Number("operating"+per, func(s model.Class) float64 { return s.OperatingUSD }).
		Number(limit, Available).
		Number("draft_m", func(s model.Class) float64 { return table.Optional(s.DraftM) })
	ifUsed := []string{"draft_m", "barred_canals", "auxiliary_tons_per_day", "deadweight_tons"}
	addTolls := func(canals passage.Set) {
		for one, p := range canals.Each() {
			grid.Number(tollColumn(p), func(s model.Class) float64 {
				if p.NeedsToll {
					return table.Optional(s.Tolls.For(one)) // a 0 would read as a free passage
				}
				return s.Tolls.For(one)
			})
			ifUsed = append(ifUsed, tollColumn(p))
		}
	}
	// Programs may read the columns of earlier releases by position, so later ones come last.
	const firstCanals = passage.Suez | passage.Panama
	addTolls(firstCanals)
	grid.Text("barred_canals", func(s model.Class) string { return c.TooSmallFor(&s).String() })
	if c.Rules == model.LinerlibRules {
		grid.Number("min_knots", func(s model.Class) float64 { return s.MinKnots }).
			Number("max_knots", func(s model.Class) float64 { return s.MaxKnots }).
			Number("design_knots", func(s model.Class) float64 { return s.DesignKnots }).
			Number("design_tons_per_day", func(s model.Class) float64 { return s.DesignTonsPerDay }).
			Number("idle_tons_per_day", func(s model.Class) float64 { return s.IdleTonsPerDay })
	}
	grid.Text("source", func(s model.Class) string { return string(s.Source) })
	addTolls(passage.Canals &^ firstCanals)
	grid.Number("auxiliary_tons_per_day", func(s model.Class) float64 { return table.Optional(s.AuxiliaryTonsPerDay) })
	grid.Number("deadweight_tons", func(s model.Class) float64 { return table.Optional(s.DeadweightTons) })
	addOwnership(grid)
	grid.Number(craneRateField.Name, func(s model.Class) float64 { return table.Optional(s.TEUPerHour) })
	return grid.WithoutBlank(append(ifUsed, "owned_usd_per_day", "charter_out_usd_per_day", craneRateField.Name)...)
}

// LimitColumn names the fleet limit by what it counts.
func LimitColumn(c *model.Case) string {
	if c.Params.CountsHulls {
		return "available_ships"
	}
	return "available_services"
}

// Available is a class's fleet limit, or no value where it has none.
func Available(class model.Class) float64 {
	if class.Available == model.Unlimited {
		return math.NaN()
	}
	return float64(class.Available)
}

// Fuel lists each class's speeds and fuel costs.
func Fuel(c *model.Case) table.Grid {
	type fuelRow struct {
		class string
		model.FuelPoint
	}
	var rows []fuelRow
	for _, class := range c.Classes {
		for _, point := range class.Fuel {
			rows = append(rows, fuelRow{class.Name, point})
		}
	}
	return table.Build("fuel", rows).
		Text("class", func(r fuelRow) string { return r.class }).
		Number("knots", func(r fuelRow) float64 { return r.Knots }).
		Number("usd_per_nm", func(r fuelRow) float64 { return r.USDPerNM }).Grid
}
