package evaluate

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
)

// RoutingKey is a hash of all that the router is told. Scenarios with one key share a routing.
type RoutingKey [sha256.Size]byte

// KeyOf is the key of a case's cargo on some services. With none, it is the same for the cases
// in which any services with the same calls and timetable would carry the same cargo.
func KeyOf(c *model.Case, services []flow.Service) RoutingKey {
	data := make([]byte, 0, 4096)
	add := func(numbers ...float64) {
		for _, number := range numbers {
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(number))
		}
	}
	sum := sha256.New()
	hashDemands(sum, c)
	for port := range c.Ports {
		if c.Ports[port].Closed {
			add(-1)
		}
		add(c.MoveUSD(model.Main, port), c.MoveUSD(model.Feeder, port))
	}
	boxes := FlowBoxes(c)
	if boxes.Balance {
		data = fmt.Append(data, boxes, emptyMoveUSD(c))
	}
	if c.Params.Operations.LimitsLifts {
		add(craneFigures(c)...)
	}
	timeCounts := c.TimeCounts()
	if timeCounts {
		data = fmt.Append(data, FlowClock(c))
	}
	for _, s := range services {
		add(s.Capacity, float64(len(s.Calls)), float64(s.Lifts))
		for _, call := range s.Calls {
			add(float64(call.Port), call.MoveCost)
			if boxes.Balance || s.Lifts != flow.AnyLifts {
				add(call.EmptyMoveCost, call.MostLifts, call.LiftWeight)
			}
			if timeCounts {
				add(call.StayHours, call.DepartureHour, call.Hours)
			}
		}
	}
	sum.Write(data)
	return RoutingKey(sum.Sum(nil))
}

// craneFigures are all that the lifts of a call depend on, beside its hours.
func craneFigures(c *model.Case) []float64 {
	figures := []float64{c.Params.Operations.BerthingHours}
	for _, port := range c.Ports {
		figures = append(figures, port.TEUPerHour.Value)
	}
	for _, class := range c.Classes {
		figures = append(figures, class.TEUPerHour)
	}
	return figures
}

// hashDemands fills a small buffer in place, as a study takes a key for each row.
func hashDemands(sum hash.Hash, c *model.Case) {
	const demandBytes, batch = 32, 128
	buffer := make([]byte, demandBytes*batch)
	for demands := range slices.Chunk(c.Demands, batch) {
		for i := range demands {
			d, into := flowDemand(c, &demands[i]), (*[demandBytes]byte)(buffer[i*demandBytes:])
			binary.LittleEndian.PutUint32(into[0:], uint32(d.Origin))
			binary.LittleEndian.PutUint32(into[4:], uint32(d.Destination))
			binary.LittleEndian.PutUint64(into[8:], math.Float64bits(d.Quantity))
			binary.LittleEndian.PutUint64(into[16:], math.Float64bits(d.Gain))
			binary.LittleEndian.PutUint64(into[24:], math.Float64bits(d.LimitHours))
		}
		sum.Write(buffer[:len(demands)*demandBytes])
	}
}
