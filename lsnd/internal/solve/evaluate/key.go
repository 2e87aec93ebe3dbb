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
	// A study takes a key for each row, so the data pass through a small buffer.
	hash, data := sha256.New(), make([]byte, 0, 4096)
	add := func(numbers ...float64) {
		for _, number := range numbers {
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(number))
		}
		if len(data) > 4000 {
			hash.Write(data)
			data = data[:0]
		}
	}
	for i := range c.Demands {
		d := flowDemand(c, &c.Demands[i])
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
	hash.Write(data)
	return RoutingKey(hash.Sum(nil))
}
