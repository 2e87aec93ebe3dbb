package casefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// NamedService is a service that belongs to no case yet, so its kind and its ports are words.
type NamedService struct {
	model.Service
	// KindName may be empty, for a main service. PortNames has a name for each call.
	KindName  string
	PortNames []string
}

var errTooManyCalls = fmt.Errorf("the calls are over the limit of %d a service or %d a network", model.MaxServiceCalls, model.MaxNetworkCalls)

// Resolve checks a program's services, and turns their names into a case's indices.
func Resolve(c *model.Case, named []NamedService) ([]model.Service, error) {
	ports, taken, calls := portname.NewPortIndex(c.Ports), map[string]bool{}, 0
	services := make([]model.Service, len(named))
	for i, s := range named {
		s.Name = cmp.Or(s.Name, fmt.Sprint("S", i+1))
		var err error
		switch calls += len(s.Calls); {
		case taken[s.Name]:
			err = errors.New("another service has the same name")
		case len(s.Calls) > model.MaxServiceCalls || calls > model.MaxNetworkCalls:
			err = errTooManyCalls
		default:
			services[i], err = s.resolve(c, ports)
		}
		if err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
		taken[s.Name] = true
	}
	return services, nil
}

func (s NamedService) resolve(c *model.Case, ports *portname.PortIndex) (model.Service, error) {
	switch {
	case !slices.Contains([]string{"", model.Main.String(), model.Feeder.String()}, s.KindName):
		return s.Service, fmt.Errorf("unknown kind %q; use Main or Feeder", s.KindName)
	case s.Ships < 0 || !(s.Knots >= 0) || !(s.Capacity > 0) || math.IsInf(s.Capacity+s.Knots, 0):
		return s.Service, errors.New("capacity must be above 0, and ships and knots 0 or more")
	case !(s.StartHour >= 0 && s.StartHour <= model.HoursPerWeek):
		return s.Service, errors.New("the start hour must be from 0 to 168")
	case slices.ContainsFunc(s.LegHours, func(hours float64) bool { return !(hours > 0) || math.IsInf(hours, 1) }):
		return s.Service, errors.New("each of its leg hours must be a number above 0")
	case s.KindName == model.Feeder.String():
		s.Kind = model.Feeder
	}
	if err := c.CheckSlots(&s.Service); err != nil {
		return s.Service, err
	}
	stops := s.Calls
	s.Calls, s.LegHours, s.CallHours = nil, slices.Clone(s.LegHours), slices.Clone(s.CallHours)
	places, landmarks := takeLandmarks(s.PortNames, ports)
	for _, place := range places {
		port, err := ports.Resolve(s.PortNames[place])
		if err != nil {
			return s.Service, err
		}
		s.Calls = append(s.Calls, model.Call{Port: port, Avoid: stops[place].Avoid})
	}
	s.Calls = cycle(s.Calls)
	err := followLandmarks(c, &s.Service, landmarks)
	return s.Service, err
}

// Network has a row for each service, from which a NetworkReader makes the same services.
func Network(services []NamedService) table.Grid {
	grid := table.Build("network", services).Text("service", func(s NamedService) string { return s.Name })
	// LINERLIB's networks have no kind.
	if len(services) == 0 || slices.ContainsFunc(services, func(s NamedService) bool { return s.KindName != "" || s.Ships == 0 }) {
		grid.Text("kind", func(s NamedService) string { return cmp.Or(s.KindName, model.Main.String()) })
	}
	grid.Number("capacity", func(s NamedService) float64 { return s.Capacity }).
		Number("ships", func(s NamedService) float64 { return table.Optional(float64(s.Ships)) }).
		Number("speed", func(s NamedService) float64 { return table.Optional(s.Knots) }).
		Text("calls", NamedService.CallsText).
		Text("leg_hours", func(s NamedService) string { return hoursText(s.LegHours) }).
		Number("start_hour", func(s NamedService) float64 { return s.StartHour })
	version := VersionOf(services)
	if version > 1 {
		grid.Count(callCountColumn, func(s NamedService) int { return len(s.Calls) })
	}
	if version > 2 {
		grid.Text("call_hours", func(s NamedService) string { return hoursText(s.CallHours) })
		AddSlots(grid, func(s NamedService) *model.Service { return &s.Service })
		grid.Count("format_version", func(NamedService) int { return version })
	}
	return grid.WithoutBlank("ships", "speed", "leg_hours", "start_hour", "call_hours")
}

// VersionOf is model.NetworkVersion.
func VersionOf(services []NamedService) int {
	return model.NetworkVersion(lists.Map(services, func(s NamedService) model.Service { return s.Service }))
}

// AddSlots adds the columns of the partners' services, if there are any.
func AddSlots[Row any](grid *table.Builder[Row], serviceOf func(Row) *model.Service) {
	if !slices.ContainsFunc(grid.Items(), func(row Row) bool { return serviceOf(row).IsPartners() }) {
		return
	}
	grid.Number("slots_teu", func(row Row) float64 { return table.Optional(serviceOf(row).Slots) })
	grid.Number("usd_per_slot", func(row Row) float64 {
		if s := serviceOf(row); s.IsPartners() {
			return s.SlotUSD
		}
		return math.NaN()
	})
}

// CallsText writes the calls as a network's table has them.
func (s NamedService) CallsText() string {
	texts := slices.Clone(s.PortNames)
	for i, call := range s.Calls {
		if call.Avoid != 0 {
			texts[i] += " " + avoidText(call.Avoid)
		}
	}
	return strings.Join(texts, " > ")
}
