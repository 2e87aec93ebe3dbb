package flow

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
)

// WriteMPS writes the routing as an arc-flow program with a commodity for each origin, and the
// commodity E for empties. It minimises fixedCost less the gain, and takes no account of time.
//
// Rows P and C conserve a commodity at a port and at a call. L limits a leg, and M the lifts of
// a call. Columns ON, OFF and SAIL are flows, D is the demand carried, and LEASE and LEAVE are boxes.
func WriteMPS(w io.Writer, ports int, demands []Demand, boxes Boxes, services []Service, fixedCost float64) error {
	p := newProgram(ports, demands, boxes, services)
	p.out = bufio.NewWriter(w)
	p.writeRows()
	// Solvers disagree on the sign of an objective's constant, so a column carries it.
	fmt.Fprintf(p.out, "COLUMNS\n FIXED LOSS %v\n", fixedCost)
	p.writeFlows()
	p.writeDemands()
	p.writeLimits()
	return p.out.Flush()
}

const emptiesCommodity = "E"

type program struct {
	out         *bufio.Writer
	demands     []Demand
	boxes       Boxes
	calls       []namedCall
	calledPorts []int
	carriable   []int // demands
	commodities []string
}

type namedCall struct {
	Call
	name, next string
	service    *Service
}

func newProgram(ports int, demands []Demand, boxes Boxes, services []Service) *program {
	p := &program{demands: demands, boxes: boxes}
	called, sends := make([]bool, ports), make([]bool, ports)
	for k := range services {
		s := &services[k]
		for i, call := range s.Calls {
			p.calls = append(p.calls, namedCall{call, fmt.Sprintf("%d_%d", k, i), fmt.Sprintf("%d_%d", k, (i+1)%len(s.Calls)), s})
			called[call.Port] = true
		}
	}
	for port := range called {
		if called[port] {
			p.calledPorts = append(p.calledPorts, port)
		}
	}
	for i, d := range demands {
		if called[d.Origin] && called[d.Destination] && (d.Gain > 0 || boxes.Balance) {
			p.carriable = append(p.carriable, i)
			if !sends[d.Origin] {
				p.commodities, sends[d.Origin] = append(p.commodities, strconv.Itoa(d.Origin)), true
			}
		}
	}
	if boxes.Balance {
		p.commodities = append(p.commodities, emptiesCommodity)
	}
	return p
}

func (p *program) writeRows() {
	fmt.Fprint(p.out, "NAME cargo_routing\nROWS\n N LOSS\n")
	for _, call := range p.calls {
		fmt.Fprintf(p.out, " L L%s\n", call.name)
		if call.service.Lifts == LiftsByCall {
			fmt.Fprintf(p.out, " L M%s\n", call.name)
		}
	}
	for _, commodity := range p.commodities {
		for _, port := range p.calledPorts {
			fmt.Fprintf(p.out, " E P%s_%d\n", commodity, port)
		}
		for _, call := range p.calls {
			fmt.Fprintf(p.out, " E C%s_%s\n", commodity, call.name)
		}
	}
}

func (p *program) writeFlows() {
	for _, commodity := range p.commodities {
		for _, call := range p.calls {
			p.writeMove("ON", commodity, &call, 1)
			p.writeMove("OFF", commodity, &call, -1)
			fmt.Fprintf(p.out, " SAIL%[1]s_%[2]s L%[2]s 1 C%[1]s_%[2]s 1\n SAIL%[1]s_%[2]s C%[1]s_%[3]s -1\n", commodity, call.name, call.next)
		}
	}
}

// writeMove takes 1 for a move out of the port, and -1 for one into it.
func (p *program) writeMove(kind, commodity string, call *namedCall, sign int) {
	column, cost := kind+commodity+"_"+call.name, call.MoveCost
	if commodity == emptiesCommodity {
		cost = call.EmptyMoveCost
	}
	fmt.Fprintf(p.out, " %s LOSS %v P%s_%d %d\n", column, cost, commodity, call.Port, sign)
	fmt.Fprintf(p.out, " %s C%s_%s %d\n", column, commodity, call.name, -sign)
	if call.service.Lifts == LiftsByCall {
		fmt.Fprintf(p.out, " %s M%s 1\n", column, call.name)
	}
}

func (p *program) writeDemands() {
	for _, i := range p.carriable {
		d := p.demands[i]
		fmt.Fprintf(p.out, " D%[1]d LOSS %[2]v P%[3]d_%[3]d -1\n D%[1]d P%[3]d_%[4]d 1\n", i, -d.Gain, d.Origin, d.Destination)
		if p.boxes.Balance {
			fmt.Fprintf(p.out, " D%[1]d P%[2]s_%[3]d 1 P%[2]s_%[4]d -1\n", i, emptiesCommodity, d.Origin, d.Destination)
		}
	}
	for i := 0; p.boxes.CanLease && i < len(p.calledPorts); i++ {
		fmt.Fprintf(p.out, " LEASE%[1]d LOSS %[3]v P%[2]s_%[1]d -1\n LEAVE%[1]d P%[2]s_%[1]d 1\n", p.calledPorts[i], emptiesCommodity, p.boxes.LeaseCost)
	}
}

func (p *program) writeLimits() {
	fmt.Fprint(p.out, "RHS\n")
	for _, call := range p.calls {
		fmt.Fprintf(p.out, " RHS L%s %v\n", call.name, call.service.Capacity)
		if call.service.Lifts == LiftsByCall {
			fmt.Fprintf(p.out, " RHS M%s %v\n", call.name, call.MostLifts)
		}
	}
	fmt.Fprint(p.out, "BOUNDS\n FX BOUND FIXED 1\n")
	for _, i := range p.carriable {
		fmt.Fprintf(p.out, " UP BOUND D%d %v\n", i, p.demands[i].Quantity)
	}
	fmt.Fprint(p.out, "ENDATA\n")
}
