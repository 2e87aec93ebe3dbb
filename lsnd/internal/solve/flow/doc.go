// Package flow routes cargo optimally over a set of cyclic services.
//
// # The problem
//
// Each demand d offers a quantity q(d) between two ports. A path p is a sequence of
// legs between those ports, and a unit on it gains g(p): the demand's gain, less the
// moves between ship and shore and the cost of its time. With x(p) units on each path,
//
//	maximise    Σ g(p) x(p)
//	subject to  Σ x(p) over the paths of d      ≤ q(d)         for each demand d
//	            Σ x(p) over the paths on leg l  ≤ capacity(l)  for each leg l
//
// This is a multi-commodity flow in path form. Limits on transit time leave it as it
// is: they only say which paths exist. Rejection counts as a path without legs that
// gains nothing, so each demand's paths carry exactly q(d).
//
// Two more kinds of limit have the same form as a leg's capacity: the lifts of a call, and
// the boxes at a port (boxes.go).
//
// Give each limit a price of 0 or more, and call a path's gain less the prices of its
// limits its value. The Lagrangian
//
//	Σ capacity(l) price(l) + Σ q(d) (the value of d's best path)
//
// bounds the optimum from above at any prices, and equals it at the best ones. That
// certifies a result, lets a search abandon a poor network early, and makes any
// earlier prices a valid warm start.
//
// # Terms
//
//   - The pool is the paths found so far.
//   - A demand's key path is one of its best paths in the pool. It carries whatever the
//     demand's other paths do not, so the demand needs no row in the basis.
//   - A path's gap is how far its value is below that of the key path.
//   - A tie is a further path with no gap that is in the basis, and may carry cargo.
//   - A pin is the slack of a priced limit, in the basis while that price is held still.
//   - A ride is the part of a path that stays on one ship.
//
// # The method
//
// The solver minimises the Lagrangian, and alternates two steps until neither changes
// anything.
//
// A dual simplex (simplex.go, basis.go) finds the best prices for the pool. Its working
// basis has one row for each priced limit, and a tie or a pin for each row. This is the
// generalised upper bounding of Dantzig and Van Slyke. An iteration picks an overloaded
// limit or a negative flow, and moves the prices along the edge that relieves it. It goes
// on past each point where a demand changes its key path for as long as the Lagrangian
// falls (linesearch.go), which is known as the long-step or bound-flipping ratio test.
//
// Column generation, as Ford and Fulkerson proposed for this problem, then adds each
// demand's best path at those prices. Bellman-Ford sweeps label the cheapest cost from
// every origin to every port (labels.go). Without time, the best paths follow from the
// labels (pricing.go). With time, the labels are lower bounds. They settle most
// demands, and guide an exact search for the rest (pricing_timed.go, pathfinder.go).
//
// A trial of a search adds only the paths that save most in its first rounds (pricing.go).
//
// Without time, a cold solve starts from prices that a cheaper method has estimated
// (estimate.go).
//
// A search may have legs overloaded for a fine, and small errors left as they are (leniency.go).
//
// When a service changes (network.go), the prices and the unaffected paths stay, and
// the broken or late paths are rerouted or dropped (repair.go).
package flow
