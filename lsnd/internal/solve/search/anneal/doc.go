// Package anneal spends a search's budget on trying moves.
//
// A trial first draws how much profit it may lose and still be taken. The cost of the
// changed routes is known at once, so the routing only has to show whether the cargo gains
// enough. It starts from the old leg prices, and stops as soon as its bound says no.
//
// A search starts as many chains as its budget can feed. They borrow legs from each other, and the
// worse ones retire until one is left (population.go). A larger budget than that can use is spent on
// several such runs (waves.go).
//
// The chains go through stages, from a rough model of the case to the exact one (roughness.go).
// Only a network that has been priced exactly counts as the best (stage.go).
//
// With several futures, a move is proposed in one, the lead (lead.go). The others follow with
// the same calls and sizes, and with ships, canals and timetables of their own (follow.go).
// The groups are then routed in turn, until the move falls behind.
//
// With a budget of evaluations, a lone chain tries a batch of moves at a time, and nothing depends
// on the number of cores. With a budget of time, a chain's workers do not wait for each other (stream.go).
package anneal
