// Package search designs a network port by port, by simulated annealing with exact
// cargo routing.
//
// # Terms
//
//   - A route is a priced service, and an ID its place in a network.
//   - A future is a scenario that the network must sail in. Most searches have one.
//   - A group is the futures that share a routing of the cargo, and the outlook all groups.
//   - A deployment is a network's routes in one future.
//   - A state is a group's deployments, with their cargo routed.
//   - A move proposes changes to one or two routes. A trial, or evaluation, prices one proposal.
//   - A chain is one run of annealing, and its guide is what the chain's present routing
//     says about where to move.
//   - The world is what the moves need to know of one future's case.
//
// # A trial
//
// A trial first draws how much profit it may lose and still be taken. The cost of the
// changed routes is known at once, so the routing only has to show whether the cargo gains
// enough. It starts from the old leg prices, and stops as soon as its bound says no.
//
// Where time does not count, canals and ship counts cannot affect cargo. They are not
// searched, but chosen anew for each move (route.go, fleet.go).
//
// Where time counts, a move proposes only calls, and schedule.go completes it. It guesses
// what cargo each new route would carry (cargo.go), fits the leg hours (pacer.go) and the
// start hour (start_hour.go) to that cargo, and trades ships with other routes. Further
// moves change only a timetable (move_timing.go); they are all that retiming uses.
//
// # Several futures
//
// A move is proposed in one future, the lead (lead.go). The others follow with the same
// calls and sizes, and with ships, canals and timetables of their own (follow.go). The
// groups are then routed in turn, until the move falls behind (objective.go).
//
// # Large cases
//
// A search from nothing deploys the largest ships first (holdback.go). Some moves go where cargo
// is rejected or legs are dear (move_needs.go).
//
// With thousands of demands, most of the search works on samples of them (sample.go), each
// larger than the last (stage.go). It ends on the whole demand, and only a network that has
// been priced on that counts as its best.
//
// # Chains
//
// A budget that is large for its case runs several chains, and now and then replaces the
// worse by copies of the better, with a forced change to a whole service (kick.go). Early
// on, their services are subsidised (subsidy.go). A small budget runs
// one chain that tries a batch of moves at a time. With a budget of evaluations, neither
// depends on the number of cores. With a budget of time, the workers of a lone chain do not
// wait for each other (stream.go).
package search
