package model

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync/atomic"

	"linerlab/lsnd/internal/base/lists"
)

// OwnCost is a user's function that adds to the cost of each service, or forbids it. No file or
// hash can hold a function, so nothing that depends on one goes into a store.
type OwnCost struct {
	Name string
	// USD is for a period, and +Inf forbids the service.
	USD func(Rotation) float64
	// fault is the first answer that was no cost. A search would only pass over that service.
	fault atomic.Pointer[error]
}

// Rotation is lsnd.Rotation, with the kind as it is written.
type Rotation struct {
	Kind, Class string
	Capacity    float64
	Ports       []string
	NM          float64
}

// Err is nil for no OwnCost, and for one that has only given costs.
func (o *OwnCost) Err() error {
	if o == nil || o.fault.Load() == nil {
		return nil
	}
	return *o.fault.Load()
}

// ownUSD is what the case's OwnCost asks for a cycle of ports.
func (k *Costing) ownUSD(ports []int) (usd float64, isAllowed bool) {
	if k.own == nil {
		return 0, true
	}
	rotation := Rotation{Kind: k.Class.Kind.String(), Class: k.Class.Name, Capacity: k.Class.Capacity}
	ports = leastTurn(ports)
	rotation.Ports = lists.Map(ports, func(port int) string { return k.c.Ports[port].Name })
	for i, port := range ports {
		rotation.NM += k.c.DistanceNM(port, ports[(i+1)%len(ports)])
	}
	usd = k.own.USD(rotation)
	if math.IsNaN(usd) || math.IsInf(usd, -1) {
		fault := fmt.Errorf("%s gives %v for %s on %s; give a number, or Forbidden", k.own.Name, usd, k.Class.Name, strings.Join(rotation.Ports, " > "))
		k.own.fault.CompareAndSwap(nil, &fault)
		return 0, false
	}
	return usd, !math.IsInf(usd, 1)
}

// leastTurn starts a cycle where it sorts first, so that no cost depends on where it was written from.
func leastTurn(ports []int) []int {
	twice, least := slices.Concat(ports, ports), 0
	for start := range ports {
		if slices.Compare(twice[start:][:len(ports)], twice[least:][:len(ports)]) < 0 {
			least = start
		}
	}
	return twice[least:][:len(ports)]
}
