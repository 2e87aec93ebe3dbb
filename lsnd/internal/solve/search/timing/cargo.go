package timing

import (
	"math"
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/flow"
	"linerlab/lsnd/internal/solve/search/tuning"
	"linerlab/lsnd/internal/solve/search/world"
)

// This file guesses what cargo a proposed route would carry, for its timetable to be
// fitted to: what rides the routes that it replaces, and what it could take directly.

// prospect is a ride that a proposed route could give.
type prospect struct {
	first, legs int32
	quantity    float64
	valueUSD    float64
	// allowedHours is the most that the ride and its two connections may take.
	allowedHours    float64
	inbound, onward flow.Connection
}

// callIndex finds the rides of one route.
type callIndex struct {
	ports []int
	// firstAt has each port's first call plus one, or 0; nextAt the same for the next
	// call at the port of each call.
	firstAt, nextAt []int32
	nmSums          sums
}

func (x *callIndex) set(portCount int, ports []int, nm []float64) {
	if x.firstAt == nil {
		x.firstAt = make([]int32, portCount)
	}
	for _, port := range x.ports {
		x.firstAt[port] = 0
	}
	x.ports, x.nextAt = ports, world.Resized(x.nextAt, len(ports))
	for call, port := range slices.Backward(ports) {
		x.nextAt[call] = x.firstAt[port]
		x.firstAt[port] = int32(call + 1)
	}
	x.nmSums.set(nm)
}

// shortestRide has no legs if the route does not call at both ports.
func (x *callIndex) shortestRide(from, to int) (first, legs int32) {
	leastNM := math.Inf(1)
	for a := x.firstAt[from]; a > 0; a = x.nextAt[a-1] {
		for b := x.firstAt[to]; b > 0; b = x.nextAt[b-1] {
			count := b - a
			if count <= 0 {
				count += int32(len(x.ports))
			}
			if nm := x.nmSums.over(a-1, count); nm < leastNM && int(count) < len(x.ports) {
				first, legs, leastNM = a-1, count, nm
			}
		}
	}
	return first, legs
}

// gatherCargo tells the pacer, and the choice of a start hour, what cargo the route of
// one of the proposed changes could carry.
func (m *Proposal) gatherCargo(target *world.Change, blank *world.Timetable) {
	m.calls.set(len(m.Ports), target.Now.Ports, blank.LegNM)
	m.connecting = m.connecting[:0]
	if m.FlowClock.CostPerHour > 0 || m.pacer.ship.RegionalTonUSD() > 0 {
		m.priceLegsApart(blank)
	}
	// Prices make the cargo's worth a guess, so each proposal guesses differently.
	worth := math.Exp(tuning.Chosen.WorthSpread * m.Rng.NormFloat64())
	priceShare := tuning.Chosen.PriceShare * m.Rng.Float64()
	for i := range m.Changes {
		if source := &m.Changes[i]; source.Was != nil {
			m.inheritRides(source, target, worth, priceShare)
		}
	}
	m.addDirectCargo(target, blank, worth)
	_, capacity := m.KindAndCapacity(target.Now)
	for leg, usd := range m.pacer.hourUSD {
		m.pacer.hourUSD[leg] = min(usd, m.FlowClock.CostPerHour*capacity*m.Rules.Weeks())
	}
}

// priceLegsApart has the pacer choose a speed for each leg, from no cargo yet.
func (m *Proposal) priceLegsApart(blank *world.Timetable) {
	p := &m.pacer
	p.hourUSD, p.dearness = world.Resized(p.hourUSD, len(blank.LegNM)), world.Resized(p.dearness, len(blank.LegNM))
	for leg := range blank.LegNM {
		p.hourUSD[leg], p.dearness[leg] = 0, p.ship.Dearness(blank.SharesAtSea(leg))
	}
}

// inheritRides offers the target the rides of a route as it was, unless they can stay
// with that route's own successor.
func (m *Proposal) inheritRides(source, target *world.Change, worth, priceShare float64) {
	old := source.Was
	if source != target && source.Now != nil && source.Now.KeepsCallsOf(old) {
		return
	}
	sameCalls := source == target && target.Now.KeepsCallsOf(old)
	for i := range m.Rides[source.ID] {
		ride := &m.Rides[source.ID][i]
		if ride.Legs >= len(old.Ports) {
			continue // where legs are free, a whole lap too many can tie with the short way
		}
		first, legs := int32(ride.First), int32(ride.Legs)
		if !sameCalls {
			from, to := old.Ports[ride.First], old.Ports[(ride.First+ride.Legs)%len(old.Ports)]
			first, legs = m.calls.shortestRide(from, to)
			if legs == 0 || (source != target && source.Now.Links(from, to)) {
				continue
			}
		}
		valueUSD := ride.Quantity * ride.Margin
		if ride.SpareHours >= 0 {
			// If it goes, other cargo takes its room only at a lower price.
			valueUSD += ride.Quantity * priceShare * ride.Price
		}
		m.addProspect(prospect{
			first:        first,
			legs:         legs,
			quantity:     ride.Quantity,
			valueUSD:     worth * valueUSD,
			allowedHours: ride.Inbound.Hours + old.Timetable.RideHours(ride.First, ride.Legs) + ride.Onward.Hours + ride.SpareHours,
			inbound:      ride.Inbound,
			onward:       ride.Onward,
		}, ride.SpareHours)
	}
}

// addDirectCargo offers the target the demands between its own ports that would earn more
// on it than they do now.
func (m *Proposal) addDirectCargo(target *world.Change, blank *world.Timetable, worth float64) {
	ports := target.Now.Ports
	kind, capacity := m.KindAndCapacity(target.Now)
	m.guessPrices(target, blank)
	for call, origin := range ports {
		if int(m.calls.firstAt[origin]) != call+1 {
			continue
		}
		for _, d := range m.Exports[origin] {
			demand := &m.FlowDemands[d]
			first, legs := m.calls.shortestRide(origin, demand.Destination)
			if legs == 0 {
				continue
			}
			paid := m.MoveUSD(kind, origin) + m.MoveUSD(kind, demand.Destination) + m.priceSums.over(first, legs)
			paid += m.FlowClock.CostPerHour * m.pacer.leastSums.over(first, legs)
			leastMargin := 1e-3 * demand.Gain
			if m.Demands[d].MustCarry {
				leastMargin = 1 // USD; a share of the penalty would hide every real saving
			}
			if margin := demand.Gain - paid - m.Value[d]; margin > leastMargin {
				quantity := min(demand.Quantity, capacity*m.Rules.Weeks())
				direct := prospect{
					first:        first,
					legs:         legs,
					quantity:     quantity,
					valueUSD:     worth * quantity * margin,
					allowedHours: demand.LimitHours,
				}
				if m.FlowClock.CostPerHour > 0 && m.Carried[d] > 0 {
					direct.quantity = 0 // it is probably among the inherited rides
				}
				m.addProspect(direct, 0)
			}
		}
	}
}

// guessPrices gives each leg of the target the price of an old leg from or to the same
// port. Other legs get a share of the network's mean price.
func (m *Proposal) guessPrices(target *world.Change, blank *world.Timetable) {
	ports, old := target.Now.Ports, target.Was
	m.prices = world.Resized(m.prices, len(ports))
	pricePerNM := m.MeanPricePerNM * m.Rng.Float64()
	for leg, nm := range blank.LegNM {
		m.prices[leg] = pricePerNM * nm
		if like := old.LegLike(ports[leg], ports[(leg+1)%len(ports)]); like >= 0 {
			m.prices[leg] = m.Guide.Price[target.ID][like] * min(1, (nm+1)/(old.Timetable.LegNM[like]+1))
		}
	}
	m.priceSums.set(m.prices)
}

func (m *Proposal) addProspect(p prospect, spareHours float64) {
	if spareHours >= 0 && m.FlowClock.CostPerHour > 0 {
		for i := range p.legs {
			m.pacer.hourUSD[int(p.first+i)%len(m.pacer.hourUSD)] += m.FlowClock.CostPerHour * p.quantity
		}
	}
	rideHours := p.allowedHours - p.inbound.Hours - p.onward.Hours
	if m.FlowClock.Timetable && (p.inbound.Exists || p.onward.Exists) {
		if spareHours < 0 {
			p.quantity = 0
		}
		m.connecting = append(m.connecting, p)
		rideHours += m.usableWaitHours(p, spareHours)
	}
	portHours := m.pacer.course.HoursOfCalls(int(p.first)+1, int(p.legs)-1)
	m.pacer.addDeadline(p.first, p.legs, rideHours-portHours, p.valueUSD)
}

// usableWaitHours corrects the time that a ride may take for its connections' timetable.
func (m *Proposal) usableWaitHours(p prospect, spareHours float64) float64 {
	waitHours := p.inbound.Hours + p.onward.Hours - m.FlowClock.TransshipmentHours
	if !p.inbound.Exists || !p.onward.Exists {
		return waitHours / 2 // a new start hour may or may not shorten the wait
	}
	if math.IsInf(spareHours, 1) {
		return 0
	}
	// Between two other ships, the ride can use all its waiting, but only whole weeks more.
	return waitHours - m.FlowClock.TransshipmentHours - (spareHours - model.HoursPerWeek*math.Floor(spareHours/model.HoursPerWeek))
}
