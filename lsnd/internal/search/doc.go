// Package search designs a network port by port, by simulated annealing with
// exact cargo routing.
//
// A move changes one or two services. Their costs are known at once, so the
// routing only has to show whether the cargo gains enough, and stops as soon as
// its bound says no. Canals and ship counts do not affect cargo, so they are
// not searched but chosen anew for each move.
//
// A budget that is large for its case runs several chains, and now and then
// replaces the worse by copies of the better, kicked out of their rut. A small one
// runs one chain that tries a batch of moves at a time. With a budget of
// evaluations, neither depends on the number of cores.
package search
