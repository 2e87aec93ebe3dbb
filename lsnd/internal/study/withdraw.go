package study

import (
	"slices"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/solve/evaluate"
)

// This file withdraws the services that cannot sail in a scenario.

// withoutUnsailable is the cell for the services that can sail by some way, with some number of
// ships. Frozen ones stay whatever. It reports false if all stay.
func (x *cell) withoutUnsailable(frozen []string) (rest *cell, withdraws bool) {
	var names []string
	for _, s := range x.subject.Free(x.c) {
		if x.c.WhyCannotSail(s) != nil && !slices.Contains(frozen, s.Name) {
			names = append(names, s.Name)
		}
	}
	without := func(services []model.Service) []model.Service {
		return slices.DeleteFunc(slices.Clone(services), func(s model.Service) bool { return slices.Contains(names, s.Name) })
	}
	other, subject := *x, *x.subject
	subject.given, subject.sailed = without(subject.given), without(subject.sailed)
	other.subject, other.start = &subject, without(x.start)
	return &other, names != nil
}

// missingFrom names the subject's services that an outcome does without.
func (s *Subject) missingFrom(o *evaluate.Outcome) (names []string) {
	if len(o.Services) == len(s.given) {
		return nil
	}
	for _, given := range s.given {
		if indexOf(o.Services, given.Name) < 0 {
			names = append(names, given.Name)
		}
	}
	return names
}
