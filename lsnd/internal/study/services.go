package study

import (
	"fmt"
	"slices"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// Subject is a studied network, and how it sailed before any scenario.
type Subject struct {
	// before has only the parameters of the case without a scenario, as a study keeps many subjects.
	before *model.Case
	given  []model.Service
	// sailed fixes every ship count and speed, unless sailErr says why there are none.
	sailed  []model.Service
	sailErr error
	// outsideFleet is true if the network was outside the fleet all along.
	outsideFleet bool
}

// NewSubject sails a network in the case before any scenario.
func NewSubject(before *model.Case, given []model.Service) *Subject {
	s := &Subject{before: &model.Case{Params: before.Params}, given: given}
	outcome, err := evaluate.Sail(before, given)
	if err != nil {
		s.sailErr = fmt.Errorf("before the scenario, %w", err)
		return s
	}
	s.sailed, s.outsideFleet = outcome.Services, !outcome.WithinFleet
	for i, sailing := range outcome.Sailings {
		if sailing.IsPartners {
			continue // what its row leaves open is the partner's to choose
		}
		s.sailed[i].Ships = sailing.Ships
		// With leg hours, the sailing's speed is only a mean.
		if len(s.sailed[i].LegHours) == 0 {
			s.sailed[i].Knots = sailing.Knots
		}
	}
	return s
}

// AsBefore is the network with the ships, speeds and timetable that it had.
func (s *Subject) AsBefore(scenario *model.Case) ([]model.Service, error) {
	return s.onSameArrivals(scenario, s.sailed), s.sailErr
}

// Free is the network with every way, ship count and speed left to the cost rules, and its call
// hours too where they follow the cargo.
func (s *Subject) Free(scenario *model.Case) []model.Service {
	return s.onSameArrivals(scenario, lists.Map(s.given, func(one model.Service) model.Service { return scenario.WithCallsToFit(one.Freed()) }))
}

// OnGivenWays is Free, but each leg avoids what it was given to avoid, and no more.
func (s *Subject) OnGivenWays(scenario *model.Case) []model.Service {
	free := s.Free(scenario)
	for i := range free {
		free[i].Calls, free[i].ChoosesWays = s.given[i].Calls, false
	}
	return free
}

// onSameArrivals fits leg hours to a scenario in which calls take another time. Each
// call begins when it did, so the leg after it gains or loses the difference.
func (s *Subject) onSameArrivals(scenario *model.Case, services []model.Service) []model.Service {
	fitted := slices.Clone(services)
	for i := range fitted {
		service := &fitted[i]
		if len(service.CallHours) > 0 {
			continue
		}
		gainedHours := s.before.Terms(service.Kind).CallHours - scenario.Terms(service.Kind).CallHours
		service.LegHours = slices.Clone(service.LegHours)
		for leg := range service.LegHours {
			service.LegHours[leg] += gainedHours
		}
	}
	return fitted
}

// WithFrozen puts the frozen services back as they were given, since a design fixes their ships.
func (s *Subject) WithFrozen(scenario *model.Case, services []model.Service, frozen []string) []model.Service {
	return s.withGiven(scenario, services, func(given model.Service) bool { return slices.Contains(frozen, given.Name) })
}

// withPartners is WithFrozen for the partners' services, of which it leaves out those that cannot sail.
func (s *Subject) withPartners(scenario *model.Case, services []model.Service) []model.Service {
	return slices.DeleteFunc(slices.Clone(s.withGiven(scenario, services, model.Service.IsPartners)), func(one model.Service) bool {
		return one.IsPartners() && scenario.WhyCannotSail(one) != nil
	})
}

func (s *Subject) withGiven(scenario *model.Case, services []model.Service, isKept func(model.Service) bool) []model.Service {
	if !slices.ContainsFunc(s.given, isKept) {
		return services
	}
	services = slices.Clone(services)
	for _, given := range s.onSameArrivals(scenario, s.given) {
		switch at := indexOf(services, given.Name); {
		case !isKept(given):
		case at < 0:
			services = append(services, given) // a closure had withdrawn it
		default:
			services[at] = given
		}
	}
	return services
}

func indexOf(services []model.Service, name string) int {
	return slices.IndexFunc(services, func(s model.Service) bool { return s.Name == name })
}
