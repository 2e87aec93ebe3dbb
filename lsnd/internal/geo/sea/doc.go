// Package sea knows the coastlines, and finds ways by sea between any ports.
//
// The shortest way round obstacles is straight but for turns at their convex corners. So
// the lanes are a visibility graph (Lozano-Pérez and Wesley, 1979) on the sphere:
//
//   - The obstacles are the coast, the listed shoals and ice limits, and the narrows: gaps
//     between two shores that are too tight for a ship.
//   - An offing line runs round each obstacle, a few miles out. Its convex corners are the capes.
//   - Channels are the listed rivers, straits and canals. They pass through any obstacle.
//   - Lanes are the clear arcs that touch capes at a tangent, less those that save next to nothing.
//
// A port joins the nearest offing line or channel, and from there sails for every cape that
// it can see, or straight for another port. Every distance is thus nearly the shortest over
// one and the same water, which is why no way through a third port is much shorter.
//
// A strait is a gate across the water, and closing it bars each lane that crosses the gate.
//
// The program in gen derives the narrows, the offing lines and the lanes.
package sea

//go:generate go run ./gen ../../../../datasets/geo
