package lsnd

import (
	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// Contributions has, for each service, the profit that the network would lose without it:
// this result's profit less that of Evaluate on the other services, as they were given. A
// negative contribution is a service that costs more than it brings. Its lost cargo is how
// much less the whole network would carry. Where cargo must be carried, a last column has
// how much of that would be lost, which the profit does not show.
//
// Contributions do not add up to the profit: two services that need each other both count
// what they earn together, and two that can stand in for each other both count little.
//
// Each call routes the cargo once for each service, from a warm start and on all cores. An
// error is in the frame's Err.
func (r *Result) Contributions() dataframe.DataFrame {
	return frame.OrError(r.facts().ContributionsTable())
}

// Rejections has a row for each demand that is rejected in whole or in part, the largest
// first. Its cause is the first of these that applies:
//
//   - "port closed" or "port not called at": port names the one or two ports.
//   - "no path": no chain of services links the two ports.
//   - "too slow": fastest_days are over limit_days.
//   - "rate below handling": even on empty ships, no path would pay for its handling and
//     its time in transit.
//   - "no room": a path would pay, but is full. Its service and leg, as in Legs, are those
//     of the full leg with the highest shadow price.
//
// The detail says the same in words. The needed rate is the one above which more of the
// demand is carried, if the network and all other rates stay as they are. It is empty where
// no rate would do, and for cargo that must be carried, which a last column marks.
//
// Each call routes the cargo once for each demand that meets a full leg, from a warm start
// and on all cores. An error is in the frame's Err.
func (r *Result) Rejections() dataframe.DataFrame { return frame.OrError(r.facts().RejectionsTable()) }

// NotCarried has a row for each demand that must be carried and is not, in whole or in part,
// the largest first. Its cause and detail are those of Rejections.
func (r *Result) NotCarried() dataframe.DataFrame { return frame.OrError(r.facts().NotCarriedTable()) }

// OtherWays has a row for each service that would earn more by other ways, such as round the Cape
// in place of through Suez, the largest gain first. Its calls say which canals to avoid. Each row
// changes one service alone, with its own ships and those that the fleet has to spare. A design has
// chosen its ways, and has no rows.
func (r *Result) OtherWays() dataframe.DataFrame { return frame.From(r.facts().OtherWaysTable()) }

// Summaries has a row of headline figures for each result. They must share a period.
// Where a case has must-carry cargo, the cost of a unit and what is not carried follow.
// Where it has the ets lever, so do the tons of CO2 that are charged and their cost.
func Summaries(results ...*Result) dataframe.DataFrame {
	return frame.OrError(facts.SummaryTable(lists.Map(results, (*Result).facts)))
}

// Compare sets results side by side, and splits each one's profit gap to the first
// into its causes, which sum to the gap in the last row. Revenue is split in two:
// carrying more at the first result's mean rate, and carrying better-paying cargo.
// The results may come from different cases with the same period. If any is outside
// its fleet, a last column, outside_fleet, names it in the last row.
func Compare(results ...*Result) dataframe.DataFrame {
	return frame.OrError(facts.ComparisonTable(lists.Map(results, (*Result).facts)))
}

// Changes says how one network became another. It has a row for each service of the first,
// and then for each new one. The column change is "same", "changed", "withdrawn" or "new".
//
// Services are matched by their calls, and not by their names or by where their cycles
// begin. Likeness, from 0 to 1, is the mean of the shares of their calls and of their legs
// that two services have in common, and the matching has the largest sum of it. Services
// that share fewer than two ports, or under a third of the longer one's calls, are never matched.
//
// A moved call is kept, at another place in the cycle. The detail has the changes that no
// other column shows: of direction, kind, canals and timetable.
//
// The results may come from different cases with the same unit of cargo, whose ports are
// then matched by name. An error is in the frame's Err. Compare has the change in money.
func Changes(before, after *Result) dataframe.DataFrame {
	return frame.OrError(facts.ChangesTable(before.facts(), after.facts()))
}
