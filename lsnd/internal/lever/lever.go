// Package lever changes a case by named settings, such as oil=650.
package lever

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/table"
)

// Setting is a lever's name and value.
type Setting struct{ Name, Value string }

// Effect is what a lever can change.
type Effect int

// The effects.
const (
	OnSailing    Effect = iota // costs and speeds, but not the cargo's routing
	OnCargo                    // the routing too
	OnFleet                    // only which networks are allowed
	OnClustering               // only the composite method
	OnClock                    // how the cargo's time counts
)

// Kind is a lever. Its name may go on, after a dot, as Suffix shows.
type Kind struct {
	Name, Suffix, Unit, Meaning string
	Effect                      Effect
	// words are the values of a lever that takes no number; one empty word allows any.
	words []string
	// most is the largest number. A positive lever refuses 0, and a scaling one
	// does not replace an earlier setting.
	most float64
	// signed levers go down to -most, and others to 0.
	signed            bool
	positive, scaling bool
	apply             func(c *model.Case, s setting) error
}

func (k *Kind) least() float64 {
	if k.signed {
		return -k.most
	}
	return 0
}

type setting struct {
	kind       *Kind
	part, word string
	number     float64
}

func find(name string) (kind *Kind, part string, err error) {
	head, part, dotted := strings.Cut(name, ".")
	var names []string
	for i := range All {
		kind = &All[i]
		if names = append(names, kind.Name); table.Fold(head) != table.Fold(kind.Name) {
			continue
		}
		if optional := strings.HasPrefix(kind.Suffix, "["); (dotted && (kind.Suffix == "" || part == "")) || (!dotted && kind.Suffix != "" && !optional) {
			return nil, "", fmt.Errorf("unknown lever %s; write %s%s", table.Quote(name), kind.Name, kind.Suffix)
		}
		return kind, part, nil
	}
	return nil, "", fmt.Errorf("unknown lever %s; did you mean %s? \"lsnd levers\" lists them all", table.Quote(name), table.Nearest(head, names))
}

func parse(name, value string) (s setting, err error) {
	if s.kind, s.part, err = find(name); err != nil {
		return s, err
	}
	k := s.kind
	if k.words != nil {
		if s.word = value; k.words[0] != "" {
			if s.word = strings.ToLower(value); !slices.Contains(k.words, s.word) {
				err = fmt.Errorf("%s is not one of %s", table.Quote(value), strings.Join(k.words, " and "))
			}
		}
	} else if s.number, err = strconv.ParseFloat(value, 64); err != nil {
		err = fmt.Errorf("%s is not a number; give %s in plain digits", table.Quote(value), k.Unit)
	} else if !(s.number >= k.least() && s.number <= k.most) {
		err = fmt.Errorf("%s is not between %s and %s", table.Quote(value), table.FormatNumber(k.least()), table.FormatNumber(k.most))
	} else if s.number < 1e-6 && k.positive {
		err = errors.New("it must be above 0")
	}
	if err != nil {
		err = fmt.Errorf("lever %s: %w", table.OneLine(name), err)
	}
	return s, err
}

// Canonical checks a setting as far as can be done without a case, and returns its
// standard spelling.
func Canonical(name, value string) (string, string, error) {
	s, err := parse(name, value)
	if err != nil {
		return "", "", err
	}
	if name, value = s.kind.Name, s.word; s.kind.words == nil {
		value = strconv.FormatFloat(s.number, 'f', -1, 64)
	}
	if s.part != "" {
		name += "." + s.part
	}
	return name, value, nil
}

// Named returns a lever by its name, or nil.
func Named(name string) *Kind {
	kind, _, _ := find(name) // nil tells of the error
	return kind
}

// IsNumeric reports whether a lever takes a number.
func IsNumeric(name string) bool {
	kind := Named(name)
	return kind != nil && kind.words == nil
}

// Apply returns a changed copy of a case, or every reason why not.
func Apply(base *model.Case, settings []Setting) (*model.Case, []error) {
	var parsed []setting
	var errs []error
	for _, given := range settings {
		s, err := parse(given.Name, given.Value)
		if err != nil {
			errs = append(errs, err)
			continue
		}
		parsed = append(slices.DeleteFunc(parsed, func(earlier setting) bool {
			return !s.kind.scaling && earlier.kind == s.kind && earlier.part == s.part
		}), s)
	}
	// The fuel curve goes first, since it says which speeds there are.
	if at := slices.IndexFunc(parsed, func(s setting) bool { return s.kind.Name == "fuel" }); at > 0 {
		fuel := parsed[at]
		parsed = slices.Insert(slices.Delete(parsed, at, at+1), 0, fuel)
	}
	c := base.Clone()
	for _, s := range parsed {
		if err := s.kind.apply(c, s); err != nil {
			errs = append(errs, fmt.Errorf("lever %s does not apply to %s: %w", s.kind.Name, base.Name, err))
		}
	}
	if errs == nil {
		errs = append(consistent(c), settleClock(c, parsed)...)
	}
	return c, errs
}

func consistent(c *model.Case) (errs []error) {
	p := c.Params
	if p.MaxKnots > 0 && p.FixedKnots > p.MaxKnots {
		errs = append(errs, fmt.Errorf("lever speed is %g kn, above max_speed of %g kn", p.FixedKnots, p.MaxKnots))
	}
	if p.Clustering.MinFactor > p.Clustering.MaxFactor {
		errs = append(errs, errors.New("lever cluster_min is above cluster_max"))
	}
	largest := max(p.Main.MoveUSD, p.Feeder.MoveUSD, 1e9*max(p.Main.CallHours, p.Feeder.CallHours))
	for _, d := range c.Demands {
		largest = max(largest, d.Quantity, d.RateUSD)
	}
	for _, class := range c.Classes {
		largest = max(largest, class.CapitalUSD, class.OperatingUSD, float64(class.Available))
	}
	for _, port := range c.Ports {
		largest = max(largest, port.HandlingUSD, port.TransshipmentUSD)
	}
	if largest > 100*table.MaxMagnitude {
		errs = append(errs, errors.New("the levers scale the case's figures beyond any limit"))
	}
	return errs
}
