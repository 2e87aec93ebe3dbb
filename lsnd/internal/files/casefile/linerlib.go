package casefile

import (
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

type level struct{ rates, hulls float64 }

var levels = map[string]level{"base": {1, 1}, "high": {0.8, 1.2}, "low": {1.4, 0.8}}

// LinerlibInstances lists the instances in a folder, if it is LINERLIB's data.
func LinerlibInstances(dir string) (instances []string) {
	entries, _ := os.ReadDir(dir) // an unreadable folder has none
	if _, err := os.Stat(filepath.Join(dir, "fleet_data.csv")); err != nil {
		return nil
	}
	for _, entry := range entries {
		if name, ok := strings.CutPrefix(entry.Name(), "Demand_"); ok && strings.HasSuffix(name, ".csv") {
			instances = append(instances, strings.TrimSuffix(name, ".csv"))
		}
	}
	return instances
}

type linerlibReader struct {
	dir    string
	log    *table.Log
	c      *model.Case
	portAt map[string]int
}

// ReadLinerlib reads an instance from LINERLIB's data folder, or from the folder
// above it. The case is of no use if the log has errors.
func ReadLinerlib(dir, instance, levelName string, log *table.Log) *model.Case {
	if nested := filepath.Join(dir, "data"); LinerlibInstances(dir) == nil && LinerlibInstances(nested) != nil {
		dir = nested
	}
	instances := LinerlibInstances(dir)
	nearest, _ := spelling.Nearest(instance, instances)
	scale, known := levels[strings.ToLower(levelName)]
	switch {
	case instances == nil:
		log.Add(table.Problem{File: dir, Cause: "this is not LINERLIB's data folder", Fix: "give the folder that holds fleet_data.csv"})
		return nil
	case nearest == "" || spelling.Fold(nearest) != spelling.Fold(instance):
		log.Add(table.Problem{File: dir, Cause: "there is no instance " + wording.Quote(instance), Fix: "choose from " + strings.Join(instances, ", ")})
		return nil
	case !known:
		log.Add(table.Problem{Cause: "there is no level " + wording.Quote(levelName), Fix: "choose base, high or low"})
		return nil
	}
	r := linerlibReader{dir: dir, log: log, portAt: map[string]int{}}
	r.c = &model.Case{Name: nearest, Rules: model.LinerlibRules, Params: model.DefaultParams(model.LinerlibRules)}
	if scale != levels["base"] {
		r.c.Name += " (" + strings.ToLower(levelName) + ")"
	}
	if nearest == "WorldSmall" {
		r.c.Notes.Add(model.Note{Level: model.Warning, Text: "Demand_WorldSmall.csv writes some demands with a thousands point (1.86 for 1,860). " +
			"They are read as written; WorldSmall_Fixed_Sep is the corrected instance."})
	}
	// WorldSmall_Fixed_Sep shares the fleet and the revised times of WorldSmall.
	family, _, _ := strings.Cut(nearest, "_")
	r.readFleet("fleet_"+family+".csv", scale)
	if r.readDemand("Demand_"+nearest+".csv", family) {
		r.readWays()
		r.c.SortDemands()
	}
	return r.c
}

// open reads a file whose columns are all required: text, then numbers.
func (r *linerlibReader) open(name string, texts []string, numbers ...table.Field) *table.Table {
	sheets := table.Open(filepath.Join(r.dir, name), r.log)
	if sheets == nil {
		return nil
	}
	for _, text := range texts {
		numbers = append(numbers, table.Field{Name: text, Required: true})
	}
	sheets[0].PointDecimal = true
	t := sheets[0].Table(numbers, r.log)
	// WorldSmall's points have a note of their own, which names the corrected instance.
	if t != nil && name != "Demand_WorldSmall.csv" {
		warnOfThousandsPoints(t, numbers)
	}
	return t
}

var likeThousands = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)

// warnOfThousandsPoints tells of the first number in each column that a spreadsheet may have
// written with a point between its thousands. In LINERLIB, only coordinates have three decimals.
func warnOfThousandsPoints(t *table.Table, fields []table.Field) {
	for _, field := range fields {
		if !field.Numeric || field.Name == "Longitude" || field.Name == "Latitude" {
			continue
		}
		for _, row := range t.Rows {
			if cell := t.Text(row, field.Name); likeThousands.MatchString(cell) {
				t.Warn(row, field.Name, wording.Quote(cell)+" is read as a decimal number", "remove the column's points if they mark thousands")
				break
			}
		}
	}
}

func (r *linerlibReader) readFleet(name string, scale level) {
	const charter, burn = "TC rate daily (fixed Cost)", "Bunker ton per day at designSpeed"
	data := r.open("fleet_data.csv", []string{"Vessel class"}, needed("Capacity FFE"), needed(charter), needed("draft"),
		needed("minSpeed"), needed("maxSpeed"), needed("designSpeed"), needed(burn), needed("Idle Consumption ton/day"),
		optional("panamaFee"), optional("suezFee"))
	fleet := r.open(name, []string{"Vessel class"}, needed("Quantity"))
	if data == nil || fleet == nil {
		return
	}
	classAt := map[string]int{}
	for _, row := range data.Rows {
		number := func(field string) float64 { return data.NumberOr(row, field, 0) }
		before := r.log.Errors()
		class := model.Class{
			Name: data.Text(row, "Vessel class"), Capacity: number("Capacity FFE"), DraftM: number("draft"), Source: model.Printed,
			CapitalUSD: 7 * 1000 * math.Floor(number(charter)*scale.rates/1000+0.5),
			MinKnots:   number("minSpeed"), MaxKnots: number("maxSpeed"), DesignKnots: number("designSpeed"),
			DesignTonsPerDay: number(burn), IdleTonsPerDay: number("Idle Consumption ton/day"),
		}
		panamaUSD, fits := data.Number(row, "panamaFee")
		*class.Tolls.At(passage.Suez), *class.Tolls.At(passage.Panama) = number("suezFee"), panamaUSD
		if !fits {
			class.Barred = passage.Panama
		}
		if r.log.Errors() == before {
			checkClass(r.c, &class, data, row)
		}
		classAt[spelling.Fold(class.Name)] = len(r.c.Classes)
		r.c.Classes = append(r.c.Classes, class)
	}
	seen := map[int]int{}
	for _, row := range fleet.Rows {
		name := fleet.Text(row, "Vessel class")
		class, known := classAt[spelling.Fold(name)]
		hulls, _ := fleet.Count(row, "Quantity")
		if !known {
			fleet.Problem(row, "Vessel class", "unknown class "+wording.Quote(name), "use a class of fleet_data.csv")
		} else if !repeats(seen, class, fleet, row, "Vessel class", name) {
			r.c.Classes[class].Available = int(math.Floor(float64(hulls)*scale.hulls + 0.5))
		}
	}
}

func (r *linerlibReader) readDemand(name, family string) bool {
	ports := r.open("ports.csv", []string{"UNLocode", "name", "Country", "D_Region"},
		signed(optional("Longitude")), signed(optional("Latitude")), needed("Draft"), needed("CostPerFULL"),
		needed("CostPerFULLTrnsf"), signed(needed("PortCallCostFixed")), needed("PortCallCostPerFFE"))
	demand := r.open(name, []string{"Origin", "Destination"}, needed("FFEPerWeek"), needed("Revenue_1"), optional(linerlibTime))
	if ports == nil || demand == nil {
		return false
	}
	if len(demand.Rows) == 0 {
		demand.Problem(demand.HeaderRow(), "", "the demand has no rows", "add some")
		return false
	}
	rowOf := map[string]table.Row{}
	var codes []string
	for _, row := range ports.Rows {
		codes = append(codes, strings.ToUpper(ports.Text(row, "UNLocode")))
		rowOf[codes[len(codes)-1]] = row
	}
	port := func(row table.Row, field string) int {
		code := strings.ToUpper(demand.Text(row, field))
		if _, used := r.portAt[code]; !used {
			portRow, known := rowOf[code]
			if !known {
				demand.Problem(row, field, "unknown port "+wording.Quote(code), spelling.Suggest(code, codes, "use a code of ports.csv"))
				return -1
			}
			r.portAt[code] = len(r.c.Ports)
			r.c.Ports = append(r.c.Ports, linerlibPort(code, ports, portRow))
		}
		return r.portAt[code]
	}
	for _, row := range demand.Rows {
		d := model.Demand{Origin: port(row, "Origin"), Destination: port(row, "Destination"), Source: model.Printed,
			Quantity: demand.NumberOr(row, "FFEPerWeek", 0), RateUSD: demand.NumberOr(row, "Revenue_1", 0)}
		if d.Origin == d.Destination && d.Origin >= 0 {
			demand.Problem(row, "Destination", "the destination is the origin", "delete the row")
		}
		if r.c.Demands = append(r.c.Demands, d); r.log.Full() {
			return false
		}
	}
	r.readTransitTimes(family, demand)
	return withinLimit(len(r.c.Ports), model.MaxPorts, "ports", demand.File, r.log) &&
		withinLimit(len(r.c.Demands), model.MaxDemands, "demands", demand.File, r.log)
}

func linerlibPort(code string, t *table.Table, row table.Row) model.Port {
	number := func(field string) float64 { return t.NumberOr(row, field, 0) }
	p := model.Port{
		Name: code, Code: code, Alias: t.Text(row, "name"), Country: t.Text(row, "Country"), Region: t.Text(row, "D_Region"),
		DraftM: number("Draft"), HandlingUSD: number("CostPerFULL"), TransshipmentUSD: number("CostPerFULLTrnsf"),
		CallUSD: number("PortCallCostFixed"), CallUSDPerCapacity: number("PortCallCostPerFFE"),
	}
	lat, hasLat := t.Number(row, "Latitude")
	lon, hasLon := t.Number(row, "Longitude")
	if hasLat && hasLon && math.Abs(lat) <= 90 && math.Abs(lon) <= 180 {
		p.HasPosition, p.PositionSource, p.LatDeg, p.LonDeg = true, model.Printed, lat, lon
	}
	return p
}

func (r *linerlibReader) readWays() {
	t := r.open("dist_dense.csv", []string{"fromUNLOCODe", "ToUNLOCODE", "IsPanama", "IsSuez"}, needed("Distance"), optional("Draft"))
	if t == nil {
		return
	}
	count := len(r.c.Ports)
	r.c.Ways = make([][]model.Way, count*count)
	for _, row := range t.Rows {
		from, usesFrom := r.portAt[strings.ToUpper(t.Text(row, "fromUNLOCODe"))]
		to, usesTo := r.portAt[strings.ToUpper(t.Text(row, "ToUNLOCODE"))]
		if !usesFrom || !usesTo || from == to {
			continue
		}
		way := model.Way{NM: t.NumberOr(row, "Distance", 0), DraftM: t.NumberOr(row, "Draft", 0), Source: model.Printed}
		if t.Flag(row, "IsSuez") {
			way.Canals |= passage.Suez
		}
		if t.Flag(row, "IsPanama") {
			way.Canals |= passage.Panama
		}
		r.c.Ways[from*count+to] = model.WithWay(r.c.Ways[from*count+to], way)
	}
	r.warnOfMissingWays(t.File)
}

// warnOfMissingWays notices a file that was cut short, since LINERLIB lists every leg in both directions.
func (r *linerlibReader) warnOfMissingWays(file string) {
	var gaps gapList
	for from := range r.c.Ports {
		for to := range r.c.Ports {
			if from != to && r.c.WaysBetween(from, to) == nil {
				gaps.add(r.c, from, to)
			}
		}
	}
	if gaps.count > 0 {
		r.log.Warn(file, gaps.cause(), "no ship sails such a leg until you add it")
	}
}
