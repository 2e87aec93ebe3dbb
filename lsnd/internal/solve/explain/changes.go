package explain

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/edit"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Service is a priced service in terms that hold across cases: its ports are names.
type Service struct {
	Name     string
	Kind     model.Kind
	Capacity float64
	// Slots is above 0 for a partner's service.
	Slots float64
	Ships int
	Knots float64
	Ports []string
	// Canals are all that it passes.
	Canals passage.Set
	legs   []timedLeg
}

// timedLeg has whole minutes, so that rounding errors do not tell two legs apart.
type timedLeg struct {
	from, to string
	minutes  int
	// departureMinute is of the week. It is 0 unless cargo waits for departures.
	departureMinute int
}

// Change is what became of a service. Before is nil for a new one, and After for one
// that is withdrawn.
type Change struct {
	Before, After *Service
	// Likeness is from 0 to 1: the mean of the shares of their calls and of their legs
	// that the two have in common.
	Likeness float64
	// Added, Dropped and Moved are calls. A moved call is kept, at another place in the cycle.
	Added, Dropped, Moved []string
	// IsReversed is set, in place of Moved, if the same calls are sailed the other way round.
	IsReversed bool
	// IsRetimed is set if the same calls and ships keep another timetable.
	IsRetimed bool
}

// Network is a network with the case that it was priced in.
type Network struct {
	Case    *model.Case
	Outcome *evaluate.Outcome
}

// Changes matches the services of two networks such that the likenesses of the pairs have
// the largest sum. It lists the first network's services in their order, and then the new ones.
func Changes(before, after Network) []Change {
	waits := before.Case.Params.Clock.Transit == model.TransitTimetable || after.Case.Params.Clock.Transit == model.TransitTimetable
	earlier, later := before.services(waits), after.services(waits)
	var changes []Change
	isMatched := make([]bool, len(later))
	for i, j := range match(earlier, later) {
		if j == unmatched {
			changes = append(changes, Change{Before: earlier[i], Dropped: earlier[i].Ports})
			continue
		}
		isMatched[j] = true
		changes = append(changes, changeBetween(earlier[i], later[j]))
	}
	for j, service := range later {
		if !isMatched[j] {
			changes = append(changes, Change{After: service, Added: service.Ports})
		}
	}
	return changes
}

// Heirs matches services as Changes does, by their calls and sizes alone. It has, for each earlier
// one, the index of the later one that it became, or -1.
func Heirs(c *model.Case, earlier, later []model.Service) []int {
	outline := func(s model.Service) *Service { return outlineOf(c, s) }
	return match(lists.Map(earlier, outline), lists.Map(later, outline))
}

func match(earlier, later []*Service) (heirs []int) {
	// Rows and columns beyond the services, and pairs that score 0, stand for no match.
	size := max(len(earlier), len(later))
	score := make([][]float64, size)
	for i := range score {
		score[i] = make([]float64, size)
	}
	for i, a := range earlier {
		for j, b := range later {
			score[i][j] = matchScore(a, b)
		}
	}
	heirs = bestAssignment(score)[:len(earlier)]
	for i, j := range heirs {
		if score[i][j] == 0 {
			heirs[i] = unmatched
		}
	}
	return heirs
}

func outlineOf(c *model.Case, s model.Service) *Service {
	ports := lists.Map(s.Calls, func(call model.Call) string { return c.Ports[call.Port].Name })
	return &Service{Name: s.Name, Kind: s.Kind, Capacity: s.Capacity, Slots: s.Slots, Ports: ports}
}

func (n Network) services(departuresCount bool) (services []*Service) {
	for i, s := range n.Outcome.Services {
		service := outlineOf(n.Case, s)
		service.Ships, service.Knots = n.Outcome.Sailings[i].Ships, n.Outcome.Sailings[i].Knots
		for j, hop := range hops(service.Ports) {
			leg := n.Outcome.Legs[i][j]
			timed := timedLeg{from: hop[0], to: hop[1], minutes: minutes(leg.Hours)}
			if departuresCount {
				timed.departureMinute = minutes(leg.DepartureHour) % minutes(model.HoursPerWeek)
			}
			service.legs = append(service.legs, timed)
			service.Canals |= leg.Way.Canals
		}
		services = append(services, service)
	}
	return services
}

func minutes(hours float64) int { return int(math.Round(60 * hours)) }

func likeness(a, b *Service) float64 {
	return (overlap(a.Ports, b.Ports) + overlap(hops(a.Ports), hops(b.Ports))) / 2
}

// matchScore is the likeness, or 0 for two services that are too unlike to be one. They
// must share two ports, since all the feeders of a hub share one, and a third of the calls
// of the longer, since an ocean loop calls at all the ports of many a feeder.
func matchScore(a, b *Service) float64 {
	shared, _ := split(a.Ports, b.Ports)
	sharedPorts := slices.Compact(slices.Sorted(slices.Values(shared)))
	if len(sharedPorts) < 2 || 3*len(shared) < max(len(a.Ports), len(b.Ports)) || (a.Slots > 0) != (b.Slots > 0) {
		return 0
	}
	// Ties go to the nearest size, then to the same ships and timetable, then to the same name.
	score := likeness(a, b) + 1e-5*min(a.Capacity, b.Capacity)/max(a.Capacity, b.Capacity)
	score += 1e-8 * overlap(a.legs, b.legs)
	if a.Name == b.Name {
		score += 1e-11
	}
	return score
}

func changeBetween(before, after *Service) Change {
	change := Change{Before: before, After: after, Likeness: likeness(before, after)}
	inOrder := keptInOrder(before.Ports, after.Ports)
	_, leftBefore := split(before.Ports, inOrder)
	_, leftAfter := split(after.Ports, inOrder)
	change.Moved, change.Added = split(leftAfter, leftBefore)
	_, change.Dropped = split(leftBefore, leftAfter)
	if len(change.Moved) > 0 && isReversal(before.Ports, after.Ports) {
		change.Moved, change.IsReversed = nil, true
	}
	hasSameCalls := len(leftBefore)+len(leftAfter) == 0
	change.IsRetimed = hasSameCalls && before.Ships == after.Ships && overlap(before.legs, after.legs) < 1
	return change
}

// IsSame reports whether a service sails as it did, under whatever name.
func (c Change) IsSame() bool {
	before, after := c.Before, c.After
	if before == nil || after == nil || c.IsReversed || c.IsRetimed || len(c.Added)+len(c.Dropped)+len(c.Moved) > 0 {
		return false
	}
	// A mean of equal speeds can differ from them in its last digits.
	hasSameSpeed := math.Abs(before.Knots-after.Knots) < 1e-6
	hasSameShips := before.Kind == after.Kind && before.Capacity == after.Capacity && before.Ships == after.Ships
	return before.Slots == after.Slots && hasSameSpeed && hasSameShips && before.Canals == after.Canals
}

// CountChanges is how many of package edit's changes lead from some services to their Heirs and the new ones.
func CountChanges(c *model.Case, earlier, later []model.Service) (changes int) {
	var sizes []model.Class
	loopOf := func(s model.Service) edit.Loop {
		sizes = append(sizes, model.Class{Kind: s.Kind, Capacity: s.Capacity})
		size := slices.IndexFunc(sizes, func(known model.Class) bool { return known.Kind == s.Kind && known.Capacity == s.Capacity })
		return edit.Loop{Size: size, Ports: model.PortsOf(s.Calls)}
	}
	forerunners := make([]edit.Loop, len(later))
	for i, heir := range Heirs(c, earlier, later) {
		if heir == unmatched {
			changes++
		} else {
			forerunners[heir] = loopOf(earlier[i])
		}
	}
	for i, s := range later {
		loop := loopOf(s)
		closingAndOpening := edit.Distance(forerunners[i], edit.Loop{}) + edit.Distance(edit.Loop{}, loop)
		changes += min(edit.Distance(forerunners[i], loop), closingAndOpening)
	}
	return changes
}
