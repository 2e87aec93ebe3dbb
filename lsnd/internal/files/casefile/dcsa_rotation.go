package casefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
)

// This file finds a weekly rotation in the dated calls of a service's ships.

// driftHours is how far a dated round trip may be from whole weeks.
const driftHours = 48

type datedCall struct {
	port string
	visit
}

// reporter logs a problem with one service.
type reporter func(cause, fix string, isWarning bool)

// inOrderOfTime also makes one call of those that follow each other at one port: its terminals, or
// a call that two pages have.
func inOrderOfTime(calls []datedCall) (joined []datedCall) {
	slices.SortStableFunc(calls, func(a, b datedCall) int { return cmp.Compare(a.arrivalHour, b.arrivalHour) })
	for _, call := range calls {
		if last := len(joined) - 1; last >= 0 && joined[last].port == call.port {
			joined[last].departureHour = max(joined[last].departureHour, call.departureHour)
		} else {
			joined = append(joined, call)
		}
	}
	return joined
}

// rotationOf takes the round trip that most later calls bear out. The service has only its ships and its timetable.
func rotationOf(ships [][]datedCall, report reporter) (ports []string, s model.Service) {
	var round []datedCall // with the first call of the next
	mostRepeated := 0
	for _, calls := range ships {
		for start := range calls {
			if length, repeated := periodOf(calls[start:]); repeated > mostRepeated {
				round, mostRepeated = calls[start:start+length+1], repeated
			}
		}
	}
	if round == nil {
		report("no ship comes back to a port after whole weeks, so the schedule holds no whole rotation", "get a schedule of a longer time, or put all its pages in a folder", false)
		return nil, s
	}
	calls, hours := round[:len(round)-1], round[len(round)-1].arrivalHour-round[0].arrivalHour
	s.Ships = int(math.Round(hours / model.HoursPerWeek))
	weeksHours := model.HoursPerWeek * float64(s.Ships)
	if math.Abs(hours-weeksHours) > model.SlackHours {
		report(fmt.Sprintf("its round trip takes %.4g hours, and its last leg is fitted to %d weeks", hours, s.Ships), "", true)
	}
	setTimetable(&s, lists.Map(calls, func(call datedCall) visit { return call.visit }), round[0].arrivalHour+weeksHours)
	for i, call := range calls {
		if s.CallHours[i] <= 0 || s.LegHours[i] <= 0 {
			report("the call at "+call.port+" has no departure between its arrival and the next", "correct its times", false)
		}
	}
	checkHeadway(ships, calls[0].port, report)
	return lists.Map(calls, func(call datedCall) string { return call.port }), s
}

// periodOf finds a round trip that begins with the first call, and counts the calls that repeat it.
// A port that it visits twice does not end it, unless that is all that the schedule shows.
func periodOf(calls []datedCall) (length, repeated int) {
	for end := 2; end < min(len(calls), model.MaxServiceCalls+1); end++ {
		hours := calls[end].arrivalHour - calls[0].arrivalHour
		if hours < model.HoursPerWeek-driftHours || math.Abs(math.Remainder(hours, model.HoursPerWeek)) > driftHours {
			continue
		}
		same := 0
		for end+same < len(calls) && calls[end+same].port == calls[same].port {
			same++
		}
		isBorneOut := same >= end || end+same == len(calls)
		if isBorneOut && same > repeated {
			length, repeated = end, same
		}
	}
	return length, repeated
}

// checkHeadway warns where the ships do not follow each other by a week. The schedule may only have left some out.
func checkHeadway(ships [][]datedCall, port string, report reporter) {
	var firstHours []float64
	for _, calls := range ships {
		if at := slices.IndexFunc(calls, func(call datedCall) bool { return call.port == port }); at >= 0 {
			firstHours = append(firstHours, calls[at].arrivalHour)
		}
	}
	slices.Sort(firstHours)
	leastHours := math.Inf(1)
	for i := 1; i < len(firstHours); i++ {
		leastHours = min(leastHours, firstHours[i]-firstHours[i-1])
	}
	if len(firstHours) > 1 && leastHours > model.HoursPerWeek+driftHours {
		report(fmt.Sprintf("its ships reach %s at least %.0f days apart, but it is priced as weekly, as all services are", port, leastHours/model.HoursPerDay), "", true)
	}
}
