// Package search designs a network port by port, by simulated annealing with a memory.
// It finds a first network that obeys the rules, has that improved, and names
// the services. The work is done in its packages, each of which uses those before it:
//
//   - tuning has the settings that were found by trial.
//   - world has a case as the search sees it, and prices routes and their share of the fleet.
//   - timing gives a proposed route its ships, canals and timetable, where time counts.
//   - moves proposes changes to a few routes.
//   - outlook groups the scenarios that a network must sail in, and scores it in them.
//   - anneal runs the chains that try the moves.
//
// # Terms
//
//   - A route is a priced service. A service's ID is its index, and stays while others come and go.
//   - A future is a scenario that the network must sail in. Most searches have one.
//   - A group is the futures that share a routing of the cargo, and the outlook all groups.
//   - A deployment is a network's routes in one future.
//   - A state is a group's deployments, with their cargo routed.
//   - A move makes a proposal. A trial, or evaluation, prices one.
//   - A chain is one run of annealing, and its guide is what the chain's present routing
//     says about where to move.
//   - A wave is one run of all chains, from a network to the last stage. A large budget has several.
//   - A lender is another network, whose legs a chain may borrow.
//   - To stretch a route is to give its calls the hours that their lifts need.
//   - A stage is a part of the search, with one model of the case. All but the last are rough.
package search
