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

// fixedSpeed is a number, but in a rotation with a timetable it is text: "free" or
// the knots. Releases without timetables then refuse a file whose hours they would drop.
type fixedSpeed struct {
	knots  float64 // 0 leaves the speed free
	asText bool
}

const freeSpeed = `"free"`

// MarshalJSON writes a number or text.
func (f fixedSpeed) MarshalJSON() ([]byte, error) {
	switch {
	case !f.asText:
		return json.Marshal(f.knots)
	case f.knots == 0:
		return []byte(freeSpeed), nil
	}
	return json.Marshal(wording.FormatNumber(f.knots))
}

// UnmarshalJSON takes both forms.
func (f *fixedSpeed) UnmarshalJSON(data []byte) error {
	if string(data) == freeSpeed {
		return nil
	}
	return (*number)(&f.knots).UnmarshalJSON(data)
}

type cargoRide struct {
	Origin      string  `json:"orig"`
	Destination string  `json:"dest"`
	Entry       string  `json:"entry"`
	Exit        string  `json:"exit"`
	Quantity    float64 `json:"quantity"`
	Cargo       string  `json:"cargo,omitempty"`
}

// parseRots passes over rot_speed and the cargo: the rules set the speed, and
// cargo is routed anew. A problem's row is the rotation's place in the list.
func parseRots(c *model.Case, file, text string, log *table.Log) []model.Service {
	var rotations []rotation
	if err := json.Unmarshal([]byte(text), &rotations); err != nil {
		problem := table.Problem{File: file, Cause: "not a rots.json: " + err.Error(), Fix: "mend the JSON"}
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			problem.Row = 1 + strings.Count(text[:min(int(syntax.Offset), len(text))], "\n")
		}
		log.Add(problem)
		return nil
	}
	rows := [][]string{{"service", "kind", "capacity", "ships", "speed", "calls", "leg_hours", "start_hour"}}
	for i, r := range rotations {
		class := slices.IndexFunc(c.Classes, func(s model.Class) bool { return spelling.Fold(s.Name) == spelling.Fold(r.Class) })
		if class < 0 || (r.Avoid != nil && len(r.Avoid) != len(r.Calls)) {
			problem := table.Problem{File: file, Row: i + 1, Column: "rot_class", Cause: "unknown class " + wording.Quote(r.Class), Fix: "use a class of the case's fleet"}
			if class >= 0 {
				problem.Column, problem.Cause, problem.Fix = "rot_avoid", "it is not as long as rot_calls", "give an entry for each call"
			}
			log.Add(problem)
			rows = append(rows, nil)
			continue
		}
		for j, canals := range r.Avoid {
			if canals != "" {
				r.Calls[j] += " (no " + canals + ")"
			}
		}
		rows = append(rows, []string{
			cmp.Or(r.Name, fmt.Sprint("S", r.ID)),
			c.Classes[class].Kind.String(),
			wording.FormatNumber(c.Classes[class].Capacity),
			wording.FormatNumber(table.Optional(float64(r.Ships))),
			wording.FormatNumber(table.Optional(r.FixedSpeed.knots)),
			strings.Join(r.Calls, " > "),
			hoursText(retyped[float64](r.LegHours)),
			wording.FormatNumber(float64(r.StartHour)),
		})
	}
	return BuildNetwork(c, table.FromRecords(file, rows), log)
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
			FixedSpeed: fixedSpeed{knots: s.Knots, asText: s.HasTimetable()},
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
