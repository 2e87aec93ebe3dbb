package casefile

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

func networkFields(rules model.Rules) []table.Field {
	return []table.Field{
		{Name: "service", Aliases: []string{"service name", "name", "route", "loop"}},
		kindField,
		capacityField(rules.TEUPerUnit()),
		{Name: "calls", Aliases: []string{"rotation", "port rotation", "port calls", "ports"}, Required: true, NoTotal: callSeparator},
		hullsField(),
		small(measured(speedMeasure, "speed", "knots", "kn", "kts", "service speed")),
		small(measured(hoursMeasure, "leg_hours", "leg", "leg time", "leg times")),
		small(measured(hoursMeasure, "start_hour", "start hours")),
		{Name: "number of calls"}, // callCountColumn
		optional("format_version"),
	}
}

// networkLookalikes would change a service's cost, if they were read.
var networkLookalikes = []lookalike{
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

// networkVersion is the latest that a network's optional format_version column may name.
// Version 2 adds timetables.
const networkVersion = 2

// ReadNetwork reads a network table or a rots.json. It must sail in a case, or else in that
// case before its levers: a study or a design may start from a network that they have broken.
func ReadNetwork(c, unlevered *model.Case, path string, log *table.Log) (services []model.Service, ok bool) {
	data, ok := table.ReadFile(path, log)
	if !ok {
		return nil, false
	}
	var attempt, second table.Log
	services = parseNetwork(c, path, data, &attempt)
	if attempt.Errors() > 0 && c != unlevered {
		if before := parseNetwork(unlevered, path, data, &second); second.Errors() == 0 {
			services, attempt = before, second
		}
	}
	for _, problem := range attempt.Problems {
		log.Add(problem)
	}
	return services, attempt.Errors() == 0
}

func parseNetwork(c *model.Case, file string, data []byte, log *table.Log) []model.Service {
	text, err := table.Decode(data)
	isJSON := strings.HasPrefix(strings.TrimSpace(text), "[") || strings.EqualFold(filepath.Ext(file), ".json")
	if err == nil && isJSON {
		return parseRots(c, file, text, log)
	}
	isNamed := func(s *table.Sheet) bool { return spelling.Fold(s.Name) == "network" }
	sheet := chooseSheet(table.Parse(file, data, log), isNamed, networkFields(c.Rules), log)
	if sheet == nil {
		return nil
	}
	return BuildNetwork(c, sheet, log)
}

// BuildNetwork reads a row for each service, and checks that each can sail.
func BuildNetwork(c *model.Case, sheet *table.Sheet, log *table.Log) (services []model.Service) {
	t := tableOf(sheet, networkFields(c.Rules), log, networkLookalikes...)
	if t == nil {
		return nil
	}
	ports, seen, calls := portname.NewPortIndex(c.Ports), map[string]int{}, 0
	for i, row := range t.Rows {
		if version := t.NumberOr(row, "format_version", 1); version > networkVersion {
			cause := fmt.Sprintf("the network has format version %g, and this release reads up to %d", version, networkVersion)
			t.Problem(row, "format_version", cause, "use a later Linerlab")
			return nil
		}
		if t.HasRefused(row) {
			continue
		}
		before := log.Errors()
		s := readService(t, row)
		s.Name = cmp.Or(norm.NFC.String(t.Text(row, "service")), fmt.Sprint("S", i+1))
		repeats(seen, s.Name, t, row, "service", "service "+wording.Quote(s.Name))
		stops := splitRotation(t.Text(row, "calls"), ports)
		calls += len(stops)
		if len(stops) > model.MaxServiceCalls || calls > model.MaxNetworkCalls {
			t.Problem(row, "calls", errTooManyCalls.Error(), "use a smaller network")
			return nil
		}
		places, landmarks := takeLandmarks(stops, ports)
		s.Calls = readCalls(lists.Map(places, func(place int) string { return stops[place] }), ports, t, row)
		var hasKind bool
		s.Kind, hasKind = readKind(t, row)
		if !hasKind && log.Errors() == before {
			s.Kind = inferKind(c, s, t, row)
		}
		if log.Errors() == before {
			if err := followLandmarks(c, &s, landmarks); err != nil {
				t.Problem(row, "calls", fmt.Sprintf("service %s: %v", s.Name, err), "leave the canal or cape out, or list it between the calls that it parts")
			}
		}
		if log.Errors() == before {
			checkSails(c, s, t, row)
		}
		services = append(services, s)
		if log.Full() {
			break
		}
	}
	return services
}

// readService reads all of a service but its name, its kind and its calls.
func readService(t *table.Table, row table.Row) model.Service {
	s := model.Service{Capacity: t.NumberOr(row, "capacity", 0), Knots: t.NumberOr(row, "speed", 0)}
	var given bool
	s.Ships, given = t.Count(row, "ships")
	if given && s.Ships == 0 {
		t.Problem(row, "ships", "the service has 0 ships", "give their number, or leave it empty for the cheapest")
	}
	readTimetable(&s, t, row)
	return s
}

// checkSails logs why a service cannot sail, under the column that is to blame.
func checkSails(c *model.Case, s model.Service, t *table.Table, row table.Row) {
	open := c.SkipClosedPorts([]model.Service{s})
	if len(open) == 0 {
		return
	}
	_, err := c.Price(&open[0])
	if err == nil {
		if note := AssumedSizeNote(c, s); note != "" {
			t.Warn(row, "capacity", note, "list it in a ships table to give its own")
		}
		return
	}
	asMain, untimed := s, open[0]
	asMain.Kind, untimed.LegHours = model.Main, nil
	column, fix := "calls", "change its calls, its size, or its ships and speed"
	if _, sizeErr := c.ClassOf(s.Kind, s.Capacity); sizeErr != nil {
		column, fix = "capacity", "use a size of the case's fleet, or list this one in a ships table"
	} else if whyCannotSail(c, untimed) == nil {
		column, fix = "leg_hours", "change its leg hours, or leave them empty for one speed"
	} else if whyCannotSail(c, asMain) == nil {
		fix = "make it a main service, or " + fix
	}
	t.Problem(row, column, fmt.Sprintf("service %s: %v", s.Name, err), fix)
}
