// Package lsnd designs container shipping networks, and asks "what if?" of them.
//
// A [Case] is ports, distances, demand, ships and costs. A [Network] is a set of
// weekly services. [Evaluate] prices a network exactly, and [Design] finds a good
// one. Both return a [Result], whose tables are gota frames with the units in
// their column names.
//
//	c := lsnd.AsiaEurope()
//	best, err := lsnd.Design(ctx, c.With(lsnd.OilPrice(650)), lsnd.DesignSettings{Seed: 1})
//	fmt.Println(best.Profit(), best.Services())
//
// Cases come from [AsiaEurope], [ReadCase], [ParseCase], [ReadLinerlib] and [NewCase].
// A [Lever] changes one. [Sweep], [WhatIf], [Tornado], [BreakEven], [MonteCarlo] and [Regret]
// study a network under many changes, and [Compare] says why one result beats
// another. [DesignRobust] designs one network for many scenarios. Where cargo must be
// carried, a design seeks the least cost.
//
// Cargo can be held to limits on its transit time ([TransitLimits], [TransitTimetable],
// [Case.WithLimitsFrom]), and its time can have a price ([TimeValue]). A design then
// chooses each service's timetable too: see [Result.Timetable].
//
// Any settings take several [Seeds], for means with intervals. To try an idea of your own, give a case a cost
// with [Case.WithServiceCost], or write a search on an [Evaluator].
//
// The method of Mulder and Dekker (2014) is there whole, as [Composite], and step
// by step: [Cluster], [DesignMainRoutes], [Disaggregate] and the methods of [Plan].
//
// Money is USD and cargo is TEU, both per year, under the paper's cost rules; under
// LINERLIB's they are USD and FFE per week. Cases and results never change, and are
// safe to share between goroutines. The zero value of every settings struct works.
//
// Package chart draws results, package show puts them in a notebook, and package
// report saves them.
package lsnd
