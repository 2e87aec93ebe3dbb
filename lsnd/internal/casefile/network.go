package casefile

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/names"
	"linerlab/lsnd/internal/table"
)

var (
	callSeparator = regexp.MustCompile(`-?>|→`)
	avoidNote     = regexp.MustCompile(`(?i)\(\s*no\s[^)]*\)\s*$`)
	networkFields = []table.Field{
		{Name: "service", Aliases: []string{"service name", "name", "route", "loop"}}, kindField, capacityField,
		{Name: "calls", Aliases: []string{"rotation", "port calls", "ports"}, Required: true},
		optional("ships", "vessels"), small(optional("speed", "knots", "speed knots", "speed kn")),
		small(optional("leg_hours")), small(optional("start_hour")), {Name: "number of calls"},
	}
)

// ReadNetwork reads a network table or a rots.json. The services are of no use
// if the log has errors.
func ReadNetwork(c *model.Case, path string, log *table.Log) []model.Service {
	data, ok := table.ReadFile(path, log)
	if !ok {
		return nil
	}
	return ParseNetwork(c, path, data, log)
}

// ParseNetwork is ReadNetwork for a file that is already in memory.
func ParseNetwork(c *model.Case, file string, data []byte, log *table.Log) []model.Service {
	if text, err := table.Decode(data); err == nil && strings.HasPrefix(strings.TrimSpace(text), "[") {
		return parseRots(c, file, text, log)
	}
	sheet := chooseSheet(table.Parse(file, data, log), func(s *table.Sheet) bool { return table.Fold(s.Name) == "network" },
		func(s *table.Sheet) bool { return s.Has(networkFields) })
	if sheet == nil {
		return nil
	}
	return BuildNetwork(c, sheet, log)
}

// BuildNetwork reads a row for each service, and checks that each can sail.
func BuildNetwork(c *model.Case, sheet *table.Sheet, log *table.Log) (services []model.Service) {
	t := tableOf(sheet, networkFields, log)
	if t == nil {
		return nil
	}
	ports, seen, calls := names.NewPortIndex(c.Ports), map[string]int{}, 0
	for i, row := range t.Rows {
		before := log.Errors()
		s := model.Service{Name: cmp.Or(t.Text(row, "service"), fmt.Sprint("S", i+1)), Knots: t.NumberOr(row, "speed", 0)}
		repeats(seen, s.Name, t, row, "service", "service "+table.Quote(s.Name))
		var given bool
		if s.Ships, given = t.Count(row, "ships"); given && s.Ships == 0 {
			t.Problem(row, "ships", "the service has 0 ships", "give their number, or leave it empty for the cheapest")
		}
		s.Capacity, _ = readCapacity(c.Rules, t, row)
		if s.Kind, given = readKind(t, row); !given {
			s.Kind = inferKind(c, s.Capacity, t, row)
		}
		stops := callSeparator.Split(t.Text(row, "calls"), model.MaxServiceCalls+2)
		if calls += len(stops); len(stops) > model.MaxServiceCalls || calls > model.MaxNetworkCalls {
			t.Problem(row, "calls", fmt.Sprintf("the calls are over the limit of %d a service or %d a network", model.MaxServiceCalls, model.MaxNetworkCalls), "use a smaller network")
			return nil
		}
		s.Calls = readCalls(stops, ports, t, row)
		readTimetable(&s, t, row)
		if open := c.SkipClosedPorts([]model.Service{s}); log.Errors() == before && len(open) > 0 {
			if _, err := c.Price(&open[0]); err != nil {
				column, fix := "calls", "change its calls, its size, or its ships and speed"
				if _, sizeErr := c.ClassOf(s.Kind, s.Capacity); sizeErr != nil {
					column, fix = "capacity", "use a size of the case's fleet"
				} else if canSailUntimed(c, open[0]) {
					column, fix = "leg_hours", "change its leg hours, or leave them empty for one speed"
				}
				t.Problem(row, column, fmt.Sprintf("service %s: %v", s.Name, err), fix)
			}
		}
		if services = append(services, s); log.Full() {
			break
		}
	}
	return services
}

func inferKind(c *model.Case, capacity float64, t *table.Table, row table.Row) model.Kind {
	if _, err := c.ClassOf(model.Feeder, capacity); err != nil {
		return model.Main
	}
	if _, err := c.ClassOf(model.Main, capacity); err == nil {
		t.Problem(row, "kind", fmt.Sprintf("a ship of %g could be main or feeder", capacity), "give the kind")
	}
	return model.Feeder
}

func readCalls(stops []string, ports *names.PortIndex, t *table.Table, row table.Row) (calls []model.Call) {
	allKnown := true
	for _, name := range stops {
		note := avoidNote.FindString(name)
		avoid, ok := ParseCanals(note)
		if !ok {
			t.Problem(row, "calls", "unknown canal in "+table.Quote(note), "write (no suez), (no panama) or (no suez, no panama)")
		}
		port, known := findPort(ports, t, row, "calls", strings.TrimSpace(strings.TrimSuffix(name, note)))
		calls, allKnown = append(calls, model.Call{Port: port, Avoid: avoid}), allKnown && known
	}
	if !allKnown {
		return nil
	}
	return Cycle(calls)
}

// Cycle drops a last call that only repeats the first.
func Cycle(calls []model.Call) []model.Call {
	if n := len(calls); n > 2 && calls[0].Port == calls[n-1].Port {
		return calls[:n-1]
	}
	return calls
}

// SplitCalls splits a list of calls that is known to be clean.
func SplitCalls(text string) []string { return strings.Split(text, " > ") }
