// Package flow routes cargo optimally over a set of cyclic services.
//
// The problem is a path-based multi-commodity flow. The solver minimises its
// Lagrangian over the leg prices,
//
//	Σ capacity × price + Σ quantity × max(0, best path's gain net of prices),
//
// with a dual simplex. Each demand sends its cargo down one key path (at first
// "rejected"), so the working basis has a row only for each priced leg. One
// iteration is a line search on which many demands may change their key path.
// Shortest paths add to the pool of paths until none is better.
//
// The Lagrangian bounds the gain from above at any prices. That certifies the
// optimum, lets a search abandon a poor network early, and makes any earlier
// solution a valid warm start.
package flow
