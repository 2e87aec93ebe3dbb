package lever

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"linerlab/lsnd/internal/model"
)

// This file makes a lever of each of a case's parameters.

// parameterLeversSince is the version of the files from which every parameter's name is a lever.
const parameterLeversSince = 3

// mostOf is the largest value that a lever gives a parameter of each unit.
var mostOf = map[model.Unit]float64{
	model.USD: mostUSD, model.USDPerTon: mostUSD, model.USDPerTonOfCO2: mostUSD, model.USDPerUnit: 1e6, model.USDPerUnitAndDay: 1e6,
	model.Knots: 100, model.NauticalMiles: 1e5, model.Hours: model.MaxHours, model.Days: mostDays,
	model.Factor: mostFactor, model.Ratio: mostFactor, model.USDPerEUR: mostFactor, model.Year: lastYear,
	model.Ships: mostAvailable, model.Calls: model.MaxServiceCalls, model.Switch: 1,
}

// withParameters completes the levers of the parameters, and adds those that are not listed.
func withParameters(kinds []Kind) []Kind {
	for _, p := range model.Parameters {
		name := cmp.Or(p.Lever.Name, p.Name)
		at := slices.IndexFunc(kinds, func(k Kind) bool { return k.Name == name })
		if at < 0 {
			at = len(kinds)
			kinds = append(kinds, Kind{Name: name})
		}
		k := &kinds[at]
		k.Title, k.Meaning, k.Unit, k.Since = p.Lever.Title, cmp.Or(p.Lever.Meaning, p.Meaning), p.UnitText(), p.Since
		k.most, k.signed, k.positive = mostOf[p.Unit], p.IsSigned, k.positive || p.IsPositive
		k.parameter, k.words = &p, p.Words
		if k.apply == nil {
			k.apply = setParameter
		}
		if p.Lever.Name == "" {
			k.Since, k.turn = parameterLeversSince, first
		}
	}
	return kinds
}

// synonymOf is a lever under the name of its parameter, or nil if the two are the same. Like a
// case's file, it takes 0 for a speed or a year that is not set.
func synonymOf(k *Kind) *Kind {
	if k.parameter == nil || k.parameter.Name == k.Name {
		return nil
	}
	synonym := *k
	synonym.Name, synonym.Since, synonym.sameAs = k.parameter.Name, parameterLeversSince, k.Name
	if k.positive && !k.parameter.IsPositive {
		synonym.positive = false
		synonym.apply = func(c *levered, s setting) error {
			if s.number == 0 {
				return setParameter(c, s)
			}
			return k.apply(c, s)
		}
	}
	return &synonym
}

// isUnsetIn is true where a case has 0 for the parameter of a lever that refuses 0.
func (k *Kind) isUnsetIn(c *model.Case) bool {
	return k.parameter != nil && k.positive && k.parameter.Value(&c.Params) == 0
}

func setParameter(c *levered, s setting) error {
	p, value := s.kind.parameter, s.number
	switch {
	case p.IsPapersOnly && c.Rules != model.PaperRules:
		return errors.New("LINERLIB's rules have no use for it")
	case p.Words != nil:
		value = float64(slices.Index(p.Words, s.word))
	case s.word == model.None:
		value = p.Default(c.Rules)
	}
	p.Set(&c.Params, value)
	return nil
}

// checkForParameter refuses a number that the lever's parameter could not hold.
func (k *Kind) checkForParameter(number float64) error {
	if k.parameter == nil || k.parameter.Unit == model.Year {
		return nil
	}
	if err := k.parameter.CheckCount(number); err != nil {
		return fmt.Errorf("%g %w", number, err)
	}
	if k.parameter.IsWhole() {
		return checkWhole(number)
	}
	return nil
}
