package lsnd

import (
	"slices"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
	"linerlab/lsnd/internal/view/frame"
)

// Network is a set of weekly services. It is plain data: build or edit it freely.
type Network struct {
	Name     string    `json:"name"`
	Services []Service `json:"services"`
	// sources are the files that it, or a network that it was made from, was read from.
	sources table.Sources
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
	// CallHours has the time of each call. Without it, all take the time of the case's rules.
	CallHours []float64 `json:"call_hours,omitempty"`

	// Slots, in TEU, make it a partner's service on which we have that much room. We pay SlotUSD for
	// each slot once a week, used or not, and nothing for its ships. A design keeps it as it is.
	Slots   float64 `json:"slots_teu,omitempty"`
	SlotUSD float64 `json:"usd_per_slot,omitempty"`
}

// Call is a stop at a port, named by name, UN/LOCODE or common spelling.
type Call struct {
	Port string `json:"port"`
	// AvoidSuez, AvoidPanama and AvoidKiel apply to the leg that leaves the port.
	AvoidSuez   bool `json:"avoid_suez,omitempty"`
	AvoidPanama bool `json:"avoid_panama,omitempty"`
	AvoidKiel   bool `json:"avoid_kiel,omitempty"`
}

// Calls makes plain calls at ports. A canal or a cape among them, such as "Suez Canal" or "Cape of
// Good Hope", chooses the way between the ports on either side.
func Calls(ports ...string) []Call {
	return lists.Map(ports, func(port string) Call { return Call{Port: port} })
}

func (call Call) avoids() (canals passage.Set) {
	if call.AvoidSuez {
		canals |= passage.Suez
	}
	if call.AvoidPanama {
		canals |= passage.Panama
	}
	if call.AvoidKiel {
		canals |= passage.Kiel
	}
	return canals
}

func callOf(c *model.Case, call model.Call) Call {
	return Call{
		Port:        c.Ports[call.Port].Name,
		AvoidSuez:   call.Avoid&passage.Suez != 0,
		AvoidPanama: call.Avoid&passage.Panama != 0,
		AvoidKiel:   call.Avoid&passage.Kiel != 0,
	}
}

func networkOf(c *model.Case, name string, services []model.Service) Network {
	n := Network{Name: name}
	for _, s := range services {
		service := Service{
			Name: s.Name, Capacity: s.Capacity, Ships: s.Ships, Knots: s.Knots, Slots: s.Slots, SlotUSD: s.SlotUSD,
			LegHours: slices.Clone(s.LegHours), CallHours: slices.Clone(s.CallHours), StartHour: s.StartHour,
		}
		if c.Rules == model.PaperRules {
			service.Kind = Kind(s.Kind.String())
		}
		for _, call := range s.Calls {
			service.Calls = append(service.Calls, callOf(c, call))
		}
		n.Services = append(n.Services, service)
	}
	return n
}

// resolve turns names into the case's indices.
func (n Network) resolve(c *model.Case) ([]model.Service, error) {
	return casefile.Resolve(c, n.named())
}

func (n Network) named() []casefile.NamedService { return lists.Map(n.Services, Service.named) }

func (s Service) named() casefile.NamedService {
	named := casefile.NamedService{
		Service: model.Service{
			Name: s.Name, Capacity: s.Capacity, Ships: s.Ships, Knots: s.Knots, Slots: s.Slots, SlotUSD: s.SlotUSD,
			LegHours: s.LegHours, CallHours: s.CallHours, StartHour: s.StartHour,
		},
		KindName: string(s.Kind),
	}
	for _, call := range s.Calls {
		named.PortNames = append(named.PortNames, call.Port)
		named.Calls = append(named.Calls, model.Call{Avoid: call.avoids()})
	}
	return named
}

func (n Network) formatVersion() int { return casefile.VersionOf(n.named()) }

func (s Service) callsText() string { return s.named().CallsText() }

// Frame has a row for each service, with the columns of a network file.
func (n Network) Frame() dataframe.DataFrame { return frame.From(casefile.Network(n.named())) }

// Write saves the network as a CSV file.
func (n Network) Write(path string) error {
	return table.WriteFile(path, casefile.Network(n.named()).CSV())
}

func rotsOf(c *model.Case, o *evaluate.Outcome) ([]byte, error) {
	var rides []casefile.Ride
	for _, path := range o.Routing.Paths {
		for _, r := range o.AppendRides(nil, path) {
			rides = append(rides, casefile.Ride{Demand: path.Demand, Service: r.Service, From: r.From, To: r.To, Quantity: path.Quantity})
		}
	}
	return casefile.Rots(c, o.Services, o.Sailings, rides)
}
