package casefile

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/sea"
	"linerlab/lsnd/internal/table"
)

const (
	// maxInlandNM is how far from the sea a port's coordinates may lie.
	maxInlandNM = 100
	// maxWayNM is twice round the world.
	maxWayNM = 43200
)

var wayLayout = pairLayout{
	value: table.Field{
		Name:    "nm",
		Aliases: []string{"nmi", "miles", "km", "kilometres", "kilometers", "sea distance"},
		Match:   func(h table.Heading) bool { return strings.HasPrefix(h.Folded, "dist") },
		Numeric: true,
		Measure: distanceMeasure,
	},
	further: []table.Field{sourceField, {Name: "canals", Aliases: []string{"canal"}}, draftField},
}

// readWays adds a table's ways to the case. A row serves both directions, unless
// the other has rows of its own. It reports whether the table names canals.
func (r *caseReader) readWays(sheet *table.Sheet, detours bool) (namesCanals bool) {
	p := r.readPairs(sheet, wayLayout)
	if p == nil || !withinLimit(len(r.c.Ports), model.MaxPorts, "ports", p.File, r.log) {
		return false
	}
	count := len(r.c.Ports)
	if r.c.Ways == nil {
		r.c.Ways = make([][]model.Way, count*count)
	}
	cells := r.distinct(p, detours)
	listed := make([]bool, count*count)
	for _, cell := range cells {
		listed[cell.from*count+cell.to] = true
	}
	for _, cell := range cells {
		way := model.Way{NM: cell.value, Source: sourceOf(p.Text(cell.row, "source")),
			DraftM: p.NumberOr(cell.row, "draft_m", 0), Canals: readCanals(p.Table, cell.row, "canals")}
		if way.NM == 0 || way.NM > maxWayNM {
			p.Problem(cell.row, p.valueHeader, fmt.Sprintf("%s is %g nm", r.pairName(cell.from, cell.to), way.NM),
				fmt.Sprintf("give a distance above 0 and up to %d", maxWayNM))
		}
		there, back := cell.from*count+cell.to, cell.to*count+cell.from
		// A detour that repeats its direction's only way says that there is no other.
		if !slices.Equal(r.c.Ways[there], []model.Way{way}) {
			r.c.Ways[there] = model.WithWay(r.c.Ways[there], way)
		}
		if !listed[back] {
			r.c.Ways[back] = model.WithWay(r.c.Ways[back], way)
		}
	}
	return p.Header("canals") != ""
}

// ParseCanals reads a list such as "suez, panama" or "no suez, no panama".
func ParseCanals(text string) (canals model.Canals, ok bool) {
	for _, word := range names.Words(text) {
		canal := sea.CanalNamed(word)
		if canal == 0 && word != "no" && word != "none" && word != "and" {
			return 0, false
		}
		canals |= canal
	}
	return canals, true
}

func readCanals(t *table.Table, row table.Row, field string) model.Canals {
	canals, ok := ParseCanals(t.Text(row, field))
	if !ok {
		t.Problem(row, field, "unknown canal in "+table.Quote(t.Text(row, field)), "write suez, panama, both or nothing")
	}
	return canals
}

// completeWays takes from the sea lanes the distances that are missing, and, if
// the user's table does not name them, the canals and the ways round.
func (r *caseReader) completeWays(file string, namesCanals bool) {
	count := len(r.c.Ports)
	if r.c.Ways == nil {
		r.c.Ways = make([][]model.Way, count*count)
	}
	var router *sea.Router
	var lanes [][]model.Way
	var filled []string
	gaps := map[int][]int{}
	for i, ways := range r.c.Ways {
		from, to := i/count, i%count
		located := r.c.Ports[from].HasPosition && r.c.Ports[to].HasPosition
		if from == to || (ways != nil && (namesCanals || !located)) {
			continue
		}
		if located && router == nil {
			router = sea.NewRouter(r.c.Ports)
			lanes = router.Ways(0)
		}
		switch ashore := located && max(router.InlandNM(from), router.InlandNM(to)) > maxInlandNM; {
		case ways != nil && !ashore:
			r.c.Ways[i] = withLaneCanals(ways[0], lanes[i])
		case ways != nil:
		case !located || ashore || lanes[i] == nil:
			if !r.c.Ports[from].HasPosition || (located && router.InlandNM(from) > maxInlandNM) {
				gaps[from] = append(gaps[from], to)
			}
		default:
			if r.c.Ways[i] = lanes[i]; from < to {
				filled = append(filled, r.pairName(from, to))
			}
		}
	}
	r.logGaps(file, gaps, router)
	if filled != nil {
		r.note("Missing distances are assumed: they come from the ports' coordinates and the sea lanes.")
	}
	if filled != nil && file != "" {
		r.log.Add(table.Problem{File: file, Column: "nm", Warning: true, Cause: "the distance is missing for " + some(filled),
			Fix: "the sea lanes give it until you add the row"})
	}
}

// withLaneCanals takes a user's distance to be the way by sea of the nearest
// length, and adds the longer ones.
func withLaneCanals(given model.Way, lanes []model.Way) []model.Way {
	if len(lanes) == 0 {
		return []model.Way{given}
	}
	nearest := 0
	for i, way := range lanes {
		if math.Abs(way.NM-given.NM) < math.Abs(lanes[nearest].NM-given.NM) {
			nearest = i
		}
	}
	given.Canals = lanes[nearest].Canals
	ways := []model.Way{given}
	for _, way := range lanes[nearest+1:] {
		way.NM += given.NM - lanes[nearest].NM
		ways = append(ways, way)
	}
	return ways
}

func (r *caseReader) logGaps(file string, gaps map[int][]int, router *sea.Router) {
	for from, port := range r.c.Ports {
		var pairs []string
		for _, to := range gaps[from] {
			if to > from || !slices.Contains(gaps[to], from) {
				pairs = append(pairs, r.pairName(from, to))
			}
		}
		switch {
		case pairs == nil:
		case port.HasPosition:
			r.portProblem(from, fmt.Sprintf("%s lies %.0f nm from the sea", port.Name, router.InlandNM(from)),
				"check the signs, and that latitude and longitude are not swapped, or give its distances")
		case file == "" && r.portTable != nil:
			r.portProblem(from, port.Name+" has no coordinates, so its distances are missing", "give coordinates, or a table of distances")
		default:
			r.log.Add(table.Problem{File: file, Column: "nm", Cause: "the distance is missing for " + some(pairs), Fix: "add the row, or give both ports coordinates"})
		}
	}
}

// some lists the first few items.
func some(items []string) string {
	if len(items) > 5 {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:5], ", "), len(items)-5)
	}
	return strings.Join(items, ", ")
}
