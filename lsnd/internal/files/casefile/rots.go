package casefile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

// rotation is a service in LINERLIB's rots.json. The format has no place for a name,
// canals avoided, a fixed speed or a timetable, so we add the fields after Calls.
type rotation struct {
	ID         number      `json:"rot_id"`
	Knots      number      `json:"rot_speed"`
	Ships      number      `json:"rot_num_v"`
	Class      string      `json:"rot_class"`
	Calls      []string    `json:"rot_calls"`
	Name       string      `json:"rot_name,omitempty"`
	Avoid      []string    `json:"rot_avoid,omitempty"`
	FixedSpeed fixedSpeed  `json:"rot_fixed_speed,omitzero"`
	LegHours   []number    `json:"leg_hours,omitempty"`
	CallHours  []number    `json:"call_hours,omitempty"`
	StartHour  number      `json:"start_hour,omitempty"`
	Cargo      []cargoRide `json:"cargo"`
}

// number is a JSON number that may have been written as text.
type number float64

// UnmarshalJSON takes both forms.
func (n *number) UnmarshalJSON(data []byte) error {
	if json.Unmarshal(bytes.Trim(data, `"`), (*float64)(n)) != nil {
		return fmt.Errorf("%s stands where a number should", wording.Quote(string(data)))
	}
	return nil
}

func retyped[To, From ~float64](values []From) (converted []To) {
	for _, value := range values {
		converted = append(converted, To(value))
	}
	return converted
}

// fixedSpeed is a number. In a rotation with a timetable it is text, "free" or the knots, and with call
// hours it is a list of one number. Earlier releases then refuse a file whose hours they would drop.
type fixedSpeed struct {
	knots float64 // 0 leaves the speed free
	// version is the rotation's, or 0 for the first.
	version int
}

const freeSpeed = `"free"`

func fixedSpeedOf(s model.Service) fixedSpeed {
	if !s.HasTimetable() {
		return fixedSpeed{knots: s.Knots}
	}
	return fixedSpeed{knots: s.Knots, version: model.NetworkVersion([]model.Service{s})}
}

// MarshalJSON writes the version's form.
func (f fixedSpeed) MarshalJSON() ([]byte, error) {
	switch {
	case f.version == 0:
		return json.Marshal(f.knots)
	case f.version > 2:
		return json.Marshal([]float64{f.knots})
	case f.knots == 0:
		return []byte(freeSpeed), nil
	}
	return json.Marshal(wording.FormatNumber(f.knots))
}

// UnmarshalJSON takes all forms.
func (f *fixedSpeed) UnmarshalJSON(data []byte) error {
	if string(data) == freeSpeed {
		return nil
	}
	return (*number)(&f.knots).UnmarshalJSON(bytes.Trim(data, "[] \t\r\n"))
}

type cargoRide struct {
	Origin      string  `json:"orig"`
	Destination string  `json:"dest"`
	Entry       string  `json:"entry"`
	Exit        string  `json:"exit"`
	Quantity    float64 `json:"quantity"`
	Cargo       string  `json:"cargo,omitempty"`
}

func jsonProblem(file, text, what string, err error) table.Problem {
	problem := table.Problem{File: file, Cause: "not " + what + ": " + err.Error(), Fix: "mend the JSON"}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		problem.Row = 1 + strings.Count(text[:min(int(syntax.Offset), len(text))], "\n")
	}
	return problem
}

// readRots passes over rot_speed and the cargo: the rules set the speed, and
// cargo is routed anew. A problem's row is the rotation's place in the list.
func (r *NetworkReader) readRots(file, text string) []model.Service {
	c, log := r.Case, r.Log
	var rotations []rotation
	if err := json.Unmarshal([]byte(text), &rotations); err != nil {
		log.Add(jsonProblem(file, text, "a rots.json", err))
		return nil
	}
	rows := [][]string{{"service", "kind", "capacity", "ships", "speed", "calls", "leg_hours", "call_hours", "start_hour"}}
	for i, one := range rotations {
		class := slices.IndexFunc(c.Classes, func(s model.Class) bool { return spelling.Fold(s.Name) == spelling.Fold(one.Class) })
		if class < 0 || (one.Avoid != nil && len(one.Avoid) != len(one.Calls)) {
			problem := table.Problem{File: file, Row: i + 1, Column: "rot_class", Cause: "unknown class " + wording.Quote(one.Class), Fix: "use a class of the case's fleet"}
			if class >= 0 {
				problem.Column, problem.Cause, problem.Fix = "rot_avoid", "it is not as long as rot_calls", "give an entry for each call"
			}
			log.Add(problem)
			rows = append(rows, nil)
			continue
		}
		for j, canals := range one.Avoid {
			if canals != "" {
				one.Calls[j] += " (no " + canals + ")"
			}
		}
		rows = append(rows, []string{
			cmp.Or(one.Name, fmt.Sprint("S", one.ID)),
			c.Classes[class].Kind.String(),
			wording.FormatNumber(c.Classes[class].Capacity),
			wording.FormatNumber(table.Optional(float64(one.Ships))),
			wording.FormatNumber(table.Optional(one.FixedSpeed.knots)),
			strings.Join(one.Calls, " > "),
			hoursText(retyped[float64](one.LegHours)),
			hoursText(retyped[float64](one.CallHours)),
			wording.FormatNumber(float64(one.StartHour)),
		})
	}
	return r.Build(table.FromRecords(file, rows))
}

// Ride is some of a demand's cargo on one service, between two of the case's ports.
type Ride struct {
	Demand, Service, From, To int
	Quantity                  float64
}

// Rots writes priced services, with their cargo, as a rots.json.
func Rots(c *model.Case, services []model.Service, sailings []model.Sailing, rides []Ride) ([]byte, error) {
	rotations := make([]rotation, len(services))
	for i, s := range services {
		if s.IsPartners() {
			return nil, fmt.Errorf("rots.json has no place for the slots of service %s", s.Name)
		}
		class := c.ClassIndex(s.Kind, s.Capacity)
		if class < 0 {
			return nil, fmt.Errorf("rots.json names ships by class, and service %s has a size between two", s.Name)
		}
		r := rotation{
			ID:         number(i),
			Knots:      number(sailings[i].Knots),
			Ships:      number(sailings[i].Ships),
			Class:      c.Classes[class].Name,
			Name:       s.Name,
			FixedSpeed: fixedSpeedOf(s),
			CallHours:  retyped[number](s.CallHours),
			LegHours:   retyped[number](s.LegHours),
			StartHour:  number(s.StartHour),
			Cargo:      []cargoRide{},
		}
		for _, call := range s.Calls {
			r.Calls, r.Avoid = append(r.Calls, c.Ports[call.Port].Name), append(r.Avoid, call.Avoid.String())
		}
		if strings.Join(r.Avoid, "") == "" {
			r.Avoid = nil
		}
		rotations[i] = r
	}
	for _, ride := range rides {
		d, r := c.Demands[ride.Demand], &rotations[ride.Service]
		r.Cargo = append(r.Cargo, cargoRide{c.Ports[d.Origin].Name, c.Ports[d.Destination].Name, c.Ports[ride.From].Name, c.Ports[ride.To].Name, ride.Quantity, d.Cargo})
	}
	return json.MarshalIndent(rotations, "", " ")
}
