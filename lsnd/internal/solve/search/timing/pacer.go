package timing

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// pacer shares a round trip's hours out among its legs. It weighs fuel against the
// cargo that would be late, on an estimate: the routing has the last word.
//
// Fuel is convex in a leg's hours, so the cheapest timetable has one speed, and the
// cheapest that meets some deadlines speeds up only the stretches that they cover.
// The pacer starts from one speed, and adopts deadlines, the most valuable first,
// while they pay for their fuel.
type pacer struct {
	ship   *world.Ship
	course *model.Course
	// leastHours is each leg's time at top speed, and leastSums its sums.
	leastHours []float64
	leastSums  sums
	deadlines  []deadline
	// hourUSD is what an hour on each leg costs its cargo. It is empty if one speed
	// is best. If not, dearness has each leg's price of fuel over the usual one.
	hourUSD, dearness []float64

	// stretch is how much of any spare time each leg takes, relative to the others.
	stretch []float64
	adopted []int // into deadlines
	// The rest is working memory.
	current, trial, best []float64
	free                 []float64
	hourSums, freeSums   sums
}

// deadline is cargo that is late unless some legs in a row take at most maxHours.
type deadline struct {
	first, legs int32
	// met and tried describe the timetable that the pacer is working on.
	met, tried bool
	maxHours   float64
	valueUSD   float64
}

// begin starts on a route, with no cargo.
func (p *pacer) begin(ship *world.Ship, course *model.Course) {
	p.ship, p.course = ship, course
	p.leastHours = world.Resized(p.leastHours, len(course.LegNM))
	for leg := range p.leastHours {
		p.leastHours[leg] = ship.FewestTickedHours(course, leg)
	}
	p.leastSums.set(p.leastHours)
	p.deadlines, p.hourUSD = p.deadlines[:0], p.hourUSD[:0]
}

// fewestShips is the number that sails the route at top speed.
func (p *pacer) fewestShips() int {
	return int(math.Ceil(p.ship.ShipsFor(p.course, p.leastSums.lap()) - 1e-9))
}

// addDeadline notes a deadline, unless even top speed would miss it.
func (p *pacer) addDeadline(first, legs int32, maxHours, valueUSD float64) {
	maxHours = world.FloorToTick(maxHours)
	if maxHours >= p.leastSums.over(first, legs) && maxHours < math.MaxFloat64 && valueUSD > 0 {
		p.deadlines = append(p.deadlines, deadline{first: first, legs: legs, maxHours: maxHours, valueUSD: valueUSD})
	}
}

// plan returns the legs' hours for a number of ships, which must be enough. It also
// returns the cost of the service, the cargo's time and the deadlines missed. The hours
// are valid until the next call.
func (p *pacer) plan(ships int) (hours []float64, totalUSD float64) {
	totalHours := p.ship.LegHoursTotal(&p.course.Trip, ships)
	p.setStretch(totalHours)
	for i := range p.deadlines {
		p.deadlines[i].tried = false
	}
	p.adopted = p.adopted[:0]
	p.spread(&p.current, totalHours)
	sailingUSD := p.sailingUSD(p.current, ships)
	lostUSD := p.markDeadlines(p.current)
	totalUSD = sailingUSD + lostUSD
	p.best = append(p.best[:0], p.current...)

	for tries, misses := 0, 0; tries < tuning.Chosen.MostDeadlines && misses < tuning.Chosen.MostMisses; tries++ {
		next := p.mostValuableMissed()
		if next < 0 {
			break
		}
		p.deadlines[next].tried = true
		p.adopted = append(p.adopted, next)
		trialUSD := math.Inf(1)
		if p.spread(&p.trial, totalHours) {
			trialUSD = p.sailingUSD(p.trial, ships)
		}
		// The other legs slow down, and may miss deadlines; those get their own turn.
		if trialUSD-sailingUSD >= lostUSD || trialUSD-sailingUSD >= p.savedUSD(p.trial) {
			p.adopted = p.adopted[:len(p.adopted)-1]
			misses++
			continue
		}
		p.current, p.trial = p.trial, p.current
		sailingUSD, lostUSD, misses = trialUSD, p.markDeadlines(p.current), 0
		if sailingUSD+lostUSD < totalUSD {
			totalUSD = sailingUSD + lostUSD
			p.best = append(p.best[:0], p.current...)
		}
	}
	roundToTicks(p.best, totalHours)
	return p.best, totalUSD
}

func (p *pacer) sailingUSD(hours []float64, ships int) float64 {
	usd := world.CostOrInf(p.ship.SailByLeg(p.course, hours, ships))
	for leg, perHour := range p.hourUSD {
		usd += perHour * hours[leg]
	}
	return usd
}

// deadlineSlackHours absorbs rounding in sums that meet a deadline exactly.
const deadlineSlackHours = 1e-8

// markDeadlines notes which deadlines a timetable meets, and returns the value of the rest.
func (p *pacer) markDeadlines(hours []float64) (lostUSD float64) {
	p.hourSums.set(hours)
	for i := range p.deadlines {
		d := &p.deadlines[i]
		d.met = p.hourSums.over(d.first, d.legs) <= d.maxHours+deadlineSlackHours
		if !d.met {
			lostUSD += d.valueUSD
		}
	}
	return lostUSD
}

// savedUSD is the value of the missed deadlines that another timetable would meet.
func (p *pacer) savedUSD(hours []float64) (usd float64) {
	p.hourSums.set(hours)
	for i := range p.deadlines {
		d := &p.deadlines[i]
		if !d.met && p.hourSums.over(d.first, d.legs) <= d.maxHours+deadlineSlackHours {
			usd += d.valueUSD
		}
	}
	return usd
}

func (p *pacer) mostValuableMissed() (index int) {
	index, mostUSD := -1, 0.0
	for i := range p.deadlines {
		if d := &p.deadlines[i]; !d.met && !d.tried && d.valueUSD > mostUSD {
			index, mostUSD = i, d.valueUSD
		}
	}
	return index
}

// spread fills in the slowest timetable that meets the adopted deadlines. All legs slow
// down together from top speed, and those of a deadline stop when they reach it. It
// returns false if all stop before the hours are used up.
func (p *pacer) spread(into *[]float64, totalHours float64) bool {
	*into = append((*into)[:0], p.leastHours...)
	hours := *into
	p.free = append(p.free[:0], p.stretch...)
	count := int32(len(hours))
	for {
		p.hourSums.set(hours)
		p.freeSums.set(p.free)
		if p.freeSums.lap() == 0 {
			return false
		}
		level := (totalHours - p.hourSums.lap()) / p.freeSums.lap()
		stopping := deadline{legs: count}
		for _, i := range p.adopted {
			d := &p.deadlines[i]
			free, room := p.freeSums.over(d.first, d.legs), d.maxHours-p.hourSums.over(d.first, d.legs)
			if free > leastStretch/2 && room < level*free {
				level, stopping = max(0, room/free), *d
			}
		}
		for i := range stopping.legs {
			leg := (stopping.first + i) % count
			hours[leg] += level * p.free[leg]
			p.free[leg] = 0
		}
		if stopping.legs == count {
			return true
		}
	}
}

// leastStretch lets every leg take some spare time, if all the others are held.
const leastStretch = 1e-3

// setStretch aims at one speed for all legs or, where they differ, at higher speeds
// for fuller legs and for those with cheaper fuel.
func (p *pacer) setStretch(totalHours float64) {
	p.stretch = append(p.stretch[:0], p.course.LegNM...)
	if len(p.hourUSD) > 0 {
		p.stretchByLoad(totalHours)
	}
	for leg := range p.stretch {
		p.stretch[leg] += leastStretch
	}
}

// stretchByLoad bisects on the price of an hour at which the legs, each at its own
// cheapest speed, use up the round trip. Hours that are left are waited on the emptiest leg.
func (p *pacer) stretchByLoad(totalHours float64) {
	paces := p.ship.Paces
	slowest, fastest := paces[0], paces[len(paces)-1]
	spareHours := totalHours - p.leastSums.lap()
	stretchAt := func(hourPriceUSD float64) (used float64) {
		for leg, nm := range p.course.LegNM {
			cheapest := p.ship.CheapestPace((p.hourUSD[leg] + hourPriceUSD) / p.dearness[leg])
			p.stretch[leg] = nm * (cheapest.HoursPerNM - fastest.HoursPerNM)
			used += p.stretch[leg]
		}
		return used
	}
	emptiest := slices.Index(p.hourUSD, slices.Min(p.hourUSD))
	low := -p.hourUSD[emptiest]
	if used := stretchAt(low); used <= spareHours {
		p.stretch[emptiest] += spareHours - used
		return
	}
	// The curve is at most a few times as steep at its end as it is on average.
	high := 8 * slices.Max(p.dearness) * (fastest.USDPerNM - slowest.USDPerNM) / (slowest.HoursPerNM - fastest.HoursPerNM)
	for range 10 {
		middle := (low + high) / 2
		if stretchAt(middle) > spareHours {
			low = middle
		} else {
			high = middle
		}
	}
	stretchAt(low)
}

// roundToTicks rounds the arrivals, not the legs. No stretch then gains or loses a whole
// tick, so all deadlines and top speeds, which are in whole ticks, still hold.
func roundToTicks(hours []float64, totalHours float64) {
	exact, rounded := 0.0, 0.0
	last := len(hours) - 1
	for leg := range last {
		exact += hours[leg]
		hours[leg] = world.FloorToTick(exact) - rounded
		rounded += hours[leg]
	}
	hours[last] = totalHours - rounded
}
