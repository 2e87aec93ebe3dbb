package flow

import (
	"bufio"
	"fmt"
	"io"
)

// WriteMPS writes the routing as an arc-flow program with a commodity for each
// origin. It minimises fixedCost less the gain, and takes no account of time.
//
// Rows P and C conserve an origin's cargo at a port and at a call, and L limits a
// leg. Columns ON, OFF and SAIL are flows, and D is the demand carried.
func WriteMPS(w io.Writer, ports int, demands []Demand, services []Service, fixedCost float64) error {
	called, sends := make([]bool, ports), make([]bool, ports)
	eachCall := func(visit func(name, next string, call Call, capacity float64)) {
		for k, s := range services {
			for i, call := range s.Calls {
				visit(fmt.Sprintf("%d_%d", k, i), fmt.Sprintf("%d_%d", k, (i+1)%len(s.Calls)), call, s.Capacity)
			}
		}
	}
	eachCall(func(_, _ string, call Call, _ float64) { called[call.Port] = true })
	var carriable, origins []int
	for i, d := range demands {
		if called[d.Origin] && called[d.Destination] && d.Gain > 0 {
			carriable = append(carriable, i)
			if !sends[d.Origin] {
				origins, sends[d.Origin] = append(origins, d.Origin), true
			}
		}
	}

	out := bufio.NewWriter(w)
	fmt.Fprint(out, "NAME cargo_routing\nROWS\n N LOSS\n")
	eachCall(func(name, _ string, _ Call, _ float64) { fmt.Fprintf(out, " L L%s\n", name) })
	for _, origin := range origins {
		for port := range called {
			if called[port] {
				fmt.Fprintf(out, " E P%d_%d\n", origin, port)
			}
		}
		eachCall(func(name, _ string, _ Call, _ float64) { fmt.Fprintf(out, " E C%d_%s\n", origin, name) })
	}
	// Solvers disagree on the sign of an objective's constant, so a column carries it.
	fmt.Fprintf(out, "COLUMNS\n FIXED LOSS %v\n", fixedCost)
	for _, origin := range origins {
		eachCall(func(name, next string, call Call, _ float64) {
			fmt.Fprintf(out, " ON%[1]d_%[2]s LOSS %[5]v P%[1]d_%[4]d 1\n ON%[1]d_%[2]s C%[1]d_%[2]s -1\n"+
				" OFF%[1]d_%[2]s LOSS %[5]v P%[1]d_%[4]d -1\n OFF%[1]d_%[2]s C%[1]d_%[2]s 1\n"+
				" SAIL%[1]d_%[2]s L%[2]s 1 C%[1]d_%[2]s 1\n SAIL%[1]d_%[2]s C%[1]d_%[3]s -1\n", origin, name, next, call.Port, call.MoveCost)
		})
	}
	for _, i := range carriable {
		d := demands[i]
		fmt.Fprintf(out, " D%[1]d LOSS %[2]v P%[3]d_%[3]d -1\n D%[1]d P%[3]d_%[4]d 1\n", i, -d.Gain, d.Origin, d.Destination)
	}
	fmt.Fprint(out, "RHS\n")
	eachCall(func(name, _ string, _ Call, capacity float64) { fmt.Fprintf(out, " RHS L%s %v\n", name, capacity) })
	fmt.Fprint(out, "BOUNDS\n FX BOUND FIXED 1\n")
	for _, i := range carriable {
		fmt.Fprintf(out, " UP BOUND D%d %v\n", i, demands[i].Quantity)
	}
	fmt.Fprint(out, "ENDATA\n")
	return out.Flush()
}
