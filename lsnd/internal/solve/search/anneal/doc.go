// Package anneal spends a search's budget on trying moves.
//
// A trial first draws how much profit it may lose and still be taken. The cost of the
// changed routes is known at once, so the routing only has to show whether the cargo gains
// enough. It starts from the old leg prices, and stops as soon as its bound says no.
//
// With several futures, a move is proposed in one, the lead (lead.go). The others follow with
// the same calls and sizes, and with ships, canals and timetables of their own (follow.go).
// The groups are then routed in turn, until the move falls behind.
//
// A search from nothing deploys the largest ships first (holdback.go). With thousands of demands,
// most of it works on ever larger samples of them (stage.go). It ends on the whole demand, and
// only a network that has been priced on that counts as its best.
//
// A budget that is large for its case runs several chains, and now and then replaces the
// worse by copies of the better, with a forced change to a whole service (kick.go). Early
// on, their services are subsidised (subsidy.go). A small budget runs one chain that tries a
// batch of moves at a time. With a budget of evaluations, neither depends on the number of
// cores. With a budget of time, the workers of a lone chain do not wait for each other (stream.go).
package anneal
