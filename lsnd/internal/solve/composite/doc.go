// Package composite is the method of Mulder and Dekker (2014), after Appendix E
// of their supplement: cluster the ports, design main routes between clusters,
// share the cargo out to ports, then build and improve the feeders.
//
// The steps of E.3 work as the paper's do, on a Plan that says how each
// shipment travels. On top of that, a change is kept only if the network earns
// no less under exact routing. docs/design.md lists where we had to read between
// the lines.
package composite
