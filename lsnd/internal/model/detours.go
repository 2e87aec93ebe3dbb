package model

import (
	"cmp"
	"math"
	"slices"

	"linerlab/lsnd/internal/geo/passage"
)

// This file chooses the legs' ways by cost. A longer way can pay only by saving a toll, or miles
// in a sulphur zone. Whether it does depends on the whole service, whose ships come in whole weeks.

// Detour is a leg's longer way, with the detours of earlier legs. Nil is no detour at all.
type Detour struct {
	leg    int
	avoid  passage.Set
	before *Detour
}

// Apply has some calls avoid what the detours do.
func (d *Detour) Apply(calls []Call) {
	for ; d != nil; d = d.before {
		calls[d.leg].Avoid = d.avoid
	}
}

// Variant is a trip with some detours.
type Variant struct {
	Trip
	Detours *Detour
}

// LongerWays lists what a leg that avoids some canals could avoid instead, for each longer way that might pay.
func (k *Costing) LongerWays(ports []int, leg int, avoid passage.Set) (avoids []passage.Set) {
	direct := k.LegWay(ports, leg, avoid)
	if direct == nil || direct.Canals == 0 {
		return nil
	}
	found := make([]*Way, 0, passage.Canals)
	// A set comes after its parts, so each way is found by avoiding no more than it must.
	for more := passage.Set(1); more <= passage.Canals; more++ {
		way := k.LegWay(ports, leg, avoid|more)
		if way == nil || slices.Contains(found, way) {
			continue
		}
		savesToll := k.Class.Tolls.For(way.Canals) < k.Class.Tolls.For(direct.Canals)
		if savesToll || (k.tonUSD[SulphurScope] > 0 && way.SulphurNM < direct.SulphurNM) {
			found, avoids = append(found, way), append(avoids, avoid|more)
		}
	}
	return avoids
}

// mostVariants bounds the work on a service with dozens of canal legs. Any usual one has far fewer.
const mostVariants = 512

// Variants appends to an empty list each way to sail a course that no other beats on all of miles,
// tolls and regional charges. The course itself comes first, and then the shorter ones. Its
// avoids are by leg, or nil. If mayChange is not nil, it says which legs may take a detour.
func (k *Costing) Variants(list []Variant, ports []int, avoids []passage.Set, course *Course, mayChange []bool) []Variant {
	list = append(list, Variant{Trip: course.Trip})
	if course.TollsUSD == 0 && k.tonUSD[SulphurScope] == 0 {
		return list
	}
	for leg := range ports {
		if mayChange != nil && !mayChange[leg] {
			continue
		}
		before, avoid := len(list), avoidAt(avoids, leg)
		for _, other := range k.LongerWays(ports, leg, avoid) {
			direct, longer := k.LegWay(ports, leg, avoid), k.LegWay(ports, leg, other)
			for _, v := range list[:before] {
				k.addWay(&v.Trip, course, leg, direct, -1)
				k.addWay(&v.Trip, course, leg, longer, 1)
				v.Detours = &Detour{leg: leg, avoid: other, before: v.Detours}
				list = append(list, v)
			}
		}
		if len(list) > before {
			list = k.unbeaten(list)
		}
	}
	return list
}

// unbeaten sorts some variants by length, and drops those that a shorter one is as cheap as.
func (k *Costing) unbeaten(variants []Variant) []Variant {
	const roundingUSD = 1e-6
	slices.SortStableFunc(variants, func(a, b Variant) int { return cmp.Compare(a.NM, b.NM) })
	kept := variants[:0]
	for _, v := range variants {
		isBeaten := false
		for i := len(kept) - 1; i >= 0 && !isBeaten; i-- {
			isBeaten = kept[i].TollsUSD <= v.TollsUSD+roundingUSD && k.regionalUSD(&kept[i].scopeNM) <= k.regionalUSD(&v.scopeNM)+roundingUSD
		}
		if !isBeaten {
			kept = append(kept, v)
		}
	}
	if len(kept) <= mostVariants {
		return kept
	}
	for i := range mostVariants {
		kept[i] = kept[i*(len(kept)-1)/(mostVariants-1)]
	}
	return kept[:mostVariants]
}

// SailCheapest is Sail for the cheapest of some Variants, which it returns. That is nil if none sails.
func (k *Costing) SailCheapest(variants []Variant, ships int) (best Sailing, chosen *Variant) {
	for i := range variants {
		sailing, sails := k.Sail(&variants[i].Trip, ships)
		if !sails {
			break // nor do the longer ones
		}
		if chosen == nil || sailing.CostUSD() < best.CostUSD() {
			best, chosen = sailing, &variants[i]
		}
	}
	return best, chosen
}

// PriceByCheapestWays is Price with a choice of ways: on every leg if the service ChoosesWays, and
// otherwise on those whose way is closed. It returns the service with the ways that it takes.
func (c *Case) PriceByCheapestWays(s Service) (Service, Sailing, error) {
	mayChange := c.legsToChoose(&s)
	s.ChoosesWays = false
	sailing, err := c.priceForOperator(&s)
	if err != nil {
		return s, sailing, err
	}
	if !slices.Contains(mayChange, true) || (sailing.USD[TollsLine] == 0 && sailing.USD[SulphurLine] == 0) {
		return s, c.ourPart(&s, sailing), nil
	}
	v, _ := c.VoyageOf(&s) // the service has been priced
	ports, avoids := PortsOf(s.Calls), AvoidsOf(s.Calls)
	s.Calls = slices.Clone(s.Calls)
	if len(s.LegHours) > 0 {
		v.detourInOwnHours(ports, avoids, mayChange).Apply(s.Calls)
	} else {
		_, cheapest := v.SailCheapest(v.Variants(nil, ports, avoids, &v.Course, mayChange), s.Ships)
		cheapest.Detours.Apply(s.Calls)
	}
	sailing, err = c.Price(&s)
	return s, sailing, err
}

// legsToChoose is nil if no leg can have a choice.
func (c *Case) legsToChoose(s *Service) []bool {
	if s.ChoosesWays {
		return slices.Repeat([]bool{true}, len(s.Calls))
	}
	if c.Params.Closed == 0 {
		return nil
	}
	class, err := c.ClassOf(s.Kind, s.Capacity)
	if err != nil {
		return nil
	}
	isClosed := make([]bool, len(s.Calls))
	for leg, call := range s.Calls {
		way := c.WayIfOpen(call.Port, s.Calls[(leg+1)%len(s.Calls)].Port, class, call.Avoid)
		isClosed[leg] = way != nil && way.Canals&c.Params.Closed != 0
	}
	return isClosed
}

// HasClosedWay reports whether a closure has taken away the way of one of a service's legs.
func (c *Case) HasClosedWay(s *Service) bool { return slices.Contains(c.legsToChoose(s), true) }

// detourInOwnHours is for a service with leg hours, in which each leg can choose for itself.
func (v *Voyage) detourInOwnHours(ports []int, avoids []passage.Set, mayChange []bool) (taken *Detour) {
	costUSD := func() float64 {
		course, _ := v.Measure(ports, avoids, v.service.CallHours) // LongerWays are open
		if sailing, sails := v.SailByLeg(&course, v.service.LegHours, v.service.Ships); sails {
			return sailing.CostUSD()
		}
		return math.Inf(1)
	}
	leastUSD := costUSD()
	for leg, best := range avoids {
		if !mayChange[leg] {
			continue
		}
		for _, avoid := range v.LongerWays(ports, leg, best) {
			avoids[leg] = avoid
			if usd := costUSD(); usd < leastUSD {
				leastUSD, best = usd, avoid
			}
		}
		avoids[leg] = best
		taken = &Detour{leg: leg, avoid: best, before: taken}
	}
	return taken
}
