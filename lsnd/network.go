package lsnd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
	"linerlab/lsnd/internal/view/frame"
)

// Network is a set of weekly services. It is plain data: build or edit it freely.
type Network struct {
	Name     string    `json:"name"`
	Services []Service `json:"services"`
}

// Kind tells main services from feeders, which have their own ships and costs.
type Kind string

// The kinds. The empty Kind is Main, which is all that LINERLIB has.
const (
	Main   Kind = "main"
	Feeder Kind = "feeder"
)

// Service is a cycle of calls, sailed once a week by ships of one size.
type Service struct {
	Name     string  `json:"name"`
	Kind     Kind    `json:"kind,omitempty"`
	Capacity float64 `json:"capacity"` // of one ship, in the case's unit
	// Calls close by themselves: the last leg returns to the first call.
	Calls []Call `json:"calls"`
	// Ships and Knots are the cheapest allowed ones where they are 0.
	Ships int     `json:"ships,omitempty"`
	Knots float64 `json:"knots,omitempty"`
	// LegHours has, for each call, the time from its departure to the start of the next
	// call, waiting included. It needs Ships: legs and calls add up to a week for each
	// ship. Without it, the service sails at one speed.
	LegHours []float64 `json:"leg_hours,omitempty"`
	// StartHour, from 0 to 168, is when the first call begins after Monday 00:00 UTC.
	StartHour float64 `json:"start_hour,omitempty"`
}

// Call is a stop at a port, named by name, UN/LOCODE or common spelling.
type Call struct {
	Port string `json:"port"`
	// AvoidSuez and AvoidPanama apply to the leg that leaves the port.
	AvoidSuez   bool `json:"avoid_suez,omitempty"`
	AvoidPanama bool `json:"avoid_panama,omitempty"`
}

// Calls makes plain calls at ports.
func Calls(ports ...string) []Call {
	calls := make([]Call, len(ports))
	for i, port := range ports {
		calls[i].Port = port
	}
	return calls
}

func (call Call) avoids() (canals passage.Set) {
	if call.AvoidSuez {
		canals |= passage.Suez
	}
	if call.AvoidPanama {
		canals |= passage.Panama
	}
	return canals
}

// ReadNetwork reads a network table (CSV, TSV or xlsx) or a LINERLIB rots.json,
// and checks that it can sail in a case. An error is of type Problems.
func ReadNetwork(c Case, path string) (Network, error) {
	if err := c.Err(); err != nil {
		return Network{}, err
	}
	var log table.Log
	return checkedNetwork(readNetwork(c, path, &log), &log)
}

func readNetwork(c Case, path string, log *table.Log) Network {
	var attempt table.Log
	services := casefile.ReadNetwork(c.data, path, &attempt)
	// A study or a design may start from a network that the levers have broken.
	if attempt.Errors() > 0 && c.data != c.base {
		var unlevered table.Log
		if before := casefile.ReadNetwork(c.base, path, &unlevered); unlevered.Errors() == 0 {
			services, attempt = before, unlevered
		}
	}
	for _, problem := range attempt.Problems {
		log.Add(problem)
	}
	if attempt.Errors() > 0 {
		return Network{}
	}
	return networkOf(c.data, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), services)
}

// NewNetwork builds a network from a frame with the columns of a network file.
func NewNetwork(c Case, services dataframe.DataFrame) (Network, error) {
	if err := c.Err(); err != nil {
		return Network{}, err
	}
	var log table.Log
	var n Network
	if sheet := sheetOf("network", services, &log); log.Errors() == 0 {
		if built := casefile.BuildNetwork(c.data, sheet, &log); log.Errors() == 0 {
			n = networkOf(c.data, "network", built)
		}
	}
	return checkedNetwork(n, &log)
}

func checkedNetwork(n Network, log *table.Log) (Network, error) {
	if log.Errors() > 0 {
		return Network{}, problemsOf(log)
	}
	return n, nil
}

func networkOf(c *model.Case, name string, services []model.Service) Network {
	n := Network{Name: name}
	for _, s := range services {
		service := Service{Name: s.Name, Capacity: s.Capacity, Ships: s.Ships, Knots: s.Knots, LegHours: slices.Clone(s.LegHours), StartHour: s.StartHour}
		if c.Rules == model.PaperRules {
			service.Kind = Kind(s.Kind.String())
		}
		for _, call := range s.Calls {
			service.Calls = append(service.Calls, Call{c.Ports[call.Port].Name, call.Avoid&passage.Suez != 0, call.Avoid&passage.Panama != 0})
		}
		n.Services = append(n.Services, service)
	}
	return n
}

// resolve turns names into the case's indices.
func (n Network) resolve(c *model.Case) ([]model.Service, error) {
	ports, taken, calls := portname.NewPortIndex(c.Ports), map[string]bool{}, 0
	services := make([]model.Service, len(n.Services))
	for i, s := range n.Services {
		s.Name = cmp.Or(s.Name, fmt.Sprint("S", i+1))
		var err error
		switch calls += len(s.Calls); {
		case taken[s.Name]:
			err = errors.New("another service has the same name")
		case len(s.Calls) > model.MaxServiceCalls || calls > model.MaxNetworkCalls:
			err = fmt.Errorf("the calls are over the limit of %d a service or %d a network", model.MaxServiceCalls, model.MaxNetworkCalls)
		default:
			services[i], err = s.resolve(ports)
		}
		if taken[s.Name] = true; err != nil {
			return nil, fmt.Errorf("service %s: %w", s.Name, err)
		}
	}
	return services, nil
}

func (s Service) resolve(ports *portname.PortIndex) (model.Service, error) {
	service := model.Service{Name: s.Name, Capacity: s.Capacity, Ships: s.Ships, Knots: s.Knots, LegHours: slices.Clone(s.LegHours), StartHour: s.StartHour}
	switch {
	case s.Kind != "" && s.Kind != Main && s.Kind != Feeder:
		return service, fmt.Errorf("unknown kind %q; use Main or Feeder", s.Kind)
	case s.Ships < 0 || !(s.Knots >= 0) || !(s.Capacity > 0) || math.IsInf(s.Capacity+s.Knots, 0):
		return service, errors.New("capacity must be above 0, and ships and knots 0 or more")
	case !(s.StartHour >= 0 && s.StartHour <= model.HoursPerWeek):
		return service, errors.New("the start hour must be from 0 to 168")
	case slices.ContainsFunc(s.LegHours, func(hours float64) bool { return !(hours > 0) || math.IsInf(hours, 1) }):
		return service, errors.New("each of its leg hours must be a number above 0")
	case s.Kind == Feeder:
		service.Kind = model.Feeder
	}
	for _, call := range s.Calls {
		port, known := ports.Find(call.Port)
		if !known {
			cause, fix := ports.Unknown(call.Port)
			return service, errors.New(cause + "; " + fix)
		}
		service.Calls = append(service.Calls, model.Call{Port: port, Avoid: call.avoids()})
	}
	service.Calls = casefile.Cycle(service.Calls)
	return service, nil
}

func (n Network) grid() table.Grid {
	grid := table.Build("network", n.Services).
		Text("service", func(s Service) string { return s.Name }).
		Text("kind", func(s Service) string { return string(cmp.Or(s.Kind, Main)) }).
		Number("capacity", func(s Service) float64 { return s.Capacity }).
		Number("ships", func(s Service) float64 { return table.Optional(float64(s.Ships)) }).
		Number("speed", func(s Service) float64 { return table.Optional(s.Knots) }).
		Text("calls", Service.callsText).
		Text("leg_hours", func(s Service) string { return casefile.HoursText(s.LegHours) }).
		Number("start_hour", func(s Service) float64 { return s.StartHour }).
		Count(casefile.CallCountColumn, func(s Service) int { return len(s.Calls) }).
		WithoutBlank("ships", "speed", "leg_hours", "start_hour")
	if !slices.ContainsFunc(n.Services, Service.hasTimetable) {
		grid.Columns = grid.Columns[:len(grid.Columns)-1] // so earlier releases still read it
	}
	if len(n.Services) > 0 && !slices.ContainsFunc(n.Services, func(s Service) bool { return s.Kind != "" || s.Ships == 0 }) {
		grid.Columns = slices.Delete(grid.Columns, 1, 2) // LINERLIB's networks have no kind
	}
	return grid
}

func (s Service) hasTimetable() bool { return len(s.LegHours) > 0 || s.StartHour != 0 }

func (s Service) callsText() string {
	texts := make([]string, len(s.Calls))
	for i, call := range s.Calls {
		if texts[i] = call.Port; call.avoids() != 0 {
			texts[i] += " (no " + strings.ReplaceAll(call.avoids().String(), ", ", ", no ") + ")"
		}
	}
	return strings.Join(texts, " > ")
}

// Frame has a row for each service, with the columns of a network file.
func (n Network) Frame() dataframe.DataFrame { return frame.From(n.grid()) }

// Write saves the network as a CSV file.
func (n Network) Write(path string) error { return table.WriteFile(path, n.grid().CSV()) }
