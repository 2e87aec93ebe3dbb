package evaluate

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// RoutingKey is a hash of all that the router is told. Scenarios with one key share a routing.
type RoutingKey [sha256.Size]byte

// KeyOf is the key of a case's cargo on some services. With none, it is the same for the cases
// in which any services with the same calls and timetable would carry the same cargo.
func KeyOf(c *model.Case, services []flow.Service) RoutingKey {
	data := make([]byte, 0, 8*(5*len(c.Demands)+3*len(c.Ports)))
	add := func(numbers ...float64) {
		for _, number := range numbers {
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(number))
		}
	}
	for _, d := range FlowDemands(c) {
		add(float64(d.Origin), float64(d.Destination), d.Quantity, d.Gain, d.LimitHours)
	}
	for port := range c.Ports {
		if c.Ports[port].Closed {
			add(-1)
		}
		add(c.MoveUSD(model.Main, port), c.MoveUSD(model.Feeder, port))
	}
	timeCounts := c.TimeCounts()
	if timeCounts {
		data = fmt.Append(data, FlowClock(c))
	}
	for _, s := range services {
		add(s.Capacity, float64(len(s.Calls)))
		for _, call := range s.Calls {
			add(float64(call.Port), call.MoveCost)
			if timeCounts {
				add(s.CallHours, call.DepartureHour, call.Hours)
			}
		}
	}
	return sha256.Sum256(data)
}
