// Package study works out how networks respond to scenarios.
//
// A Plan has a row for each scenario, network and response. The rows of one network in
// one scenario form a cell. Cells run side by side. Redesigns go through stages, all
// scenarios in step, because they share the networks that they find (redesign.go, seat.go).
//
// Two things save work. Rows whose cargo must take the same paths share one routing
// (routing.go), and rows that took long are kept in a store (key.go). The package does
// not design: it asks the plan's Designer.
package study
