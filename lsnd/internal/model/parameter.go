package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/passage"
)

// Parameter is a row of the table Parameters.
type Parameter struct {
	// Name is its name in files. They may also use one of Aliases.
	Name    string
	Aliases []string
	Unit    Unit
	// Words, if set, are written for the values 0 and 1. There is then no Unit.
	Words   []string
	Meaning string
	// Lever has no name where the lever has only the parameter's, and no meaning where that is the parameter's.
	Lever LeverText
	// Since is the version of the files that brought it, or 0 if they always had it.
	Since int
	// A value is 0 or more, unless one of these says otherwise.
	IsPositive, IsSigned bool
	// MayBeNone lets the word None stand for the default, which is no number.
	MayBeNone bool
	// IsPapersOnly is true if LINERLIB's rules have no use for it.
	IsPapersOnly bool
	// IsAssumed is true if the default is ours, and is not printed in the paper or the benchmark.
	IsAssumed bool
	// MarkedPorts is set if the lever also marks the ports that the parameter applies to, and
	// reports whether it has done so in a case. A file's value is then applied as that lever.
	MarkedPorts func(*Case) bool

	// One of these points to the value.
	number func(*Params) *float64
	count  func(*Params) *int
	flag   func(*Params) *bool
}

// None is written for a parameter that has no value.
const None = "none"

// LeverText is a lever's name, its title on screen, and its line of help.
type LeverText struct{ Name, Title, Meaning string }

// Unit is the unit of a parameter, as help and headers write it.
type Unit string

// The units.
const (
	USD              Unit = "USD"
	USDPerTon        Unit = "USD per ton"
	USDPerTonOfCO2   Unit = "USD per ton of CO2"
	USDPerUnit       Unit = "USD per TEU or FFE"
	USDPerUnitAndDay Unit = "USD per TEU or FFE and day"
	USDPerEUR        Unit = "USD per EUR"
	Year             Unit = "year"
	Knots            Unit = "knots"
	NauticalMiles    Unit = "nm"
	Hours            Unit = "hours"
	Days             Unit = "days"
	Ships            Unit = "ships"
	Calls            Unit = "calls"
	Factor           Unit = "factor"
	Ratio            Unit = "ratio"
	Switch           Unit = "0 or 1"
)

// Value is the parameter's value among some Params.
func (p *Parameter) Value(params *Params) float64 {
	switch {
	case p.number != nil:
		return *p.number(params)
	case p.count != nil:
		return float64(*p.count(params))
	case *p.flag(params):
		return 1
	}
	return 0
}

// Set gives the parameter a value, which must be whole if its unit is Ships, Calls or Year.
func (p *Parameter) Set(params *Params, value float64) {
	switch {
	case p.number != nil:
		*p.number(params) = value
	case p.count != nil:
		*p.count(params) = int(value)
	default:
		*p.flag(params) = value != 0
	}
}

// CheckCount says what is wrong with a value of a parameter that counts ships or calls. The error does not name it.
func (p *Parameter) CheckCount(value float64) error {
	switch {
	case (p.Unit == Ships || p.Unit == Calls) && value != math.Trunc(value):
		return errors.New("is not a count")
	case p.Unit == Calls && (value == 1 || value > MaxServiceCalls):
		return fmt.Errorf("is not from 2 to %d", MaxServiceCalls)
	}
	return nil
}

// IsWhole reports whether the parameter takes only whole numbers.
func (p *Parameter) IsWhole() bool { return p.number == nil }

// Text writes a value as files and levers have it.
func (p *Parameter) Text(value float64) string {
	switch {
	case p.Words != nil:
		return p.Words[int(value)]
	case p.MayBeNone && value < 0:
		return None
	}
	return wording.FormatNumber(value)
}

// UnitText is the unit, or the words to choose from.
func (p *Parameter) UnitText() string {
	if p.Words != nil {
		return strings.Join(p.Words, " or ")
	}
	return string(p.Unit)
}

// Default is the parameter's value under a set of rules, unless a case says otherwise.
func (p *Parameter) Default(rules Rules) float64 { return p.Value(new(DefaultParams(rules))) }

// IsSetIn reports whether a case departs from the parameter's default.
func (p *Parameter) IsSetIn(c *Case) bool {
	if p.MarkedPorts != nil {
		return p.MarkedPorts(c)
	}
	return p.Value(&c.Params) != p.Default(c.Rules)
}

// FormatVersion is the earliest version of the files that can hold the case. It is written in
// that one, so that an older release opens all that it can read whole, and refuses the rest.
func (c *Case) FormatVersion() int {
	version := 1
	if c.HasLimits() || c.Params.Clock.Transit != TransitOff || c.HasMustCarry() {
		version = 2
	}
	if c.NeedsCargoLabels() || c.hasNewWaysOrFuel() || c.hasOwnership() || c.hasOperatingFigures() {
		version = 3
	}
	for _, p := range Parameters {
		if p.IsSetIn(c) {
			version = max(version, p.Since)
		}
	}
	return version
}

// hasNewWaysOrFuel reports whether the case has a figure on ways or fuel that came with version 3.
func (c *Case) hasNewWaysOrFuel() bool {
	passages := c.Params.Closed | c.CanalsPassed()
	for i := range c.Classes {
		class := &c.Classes[i]
		if class.AuxiliaryTonsPerDay > 0 || class.DeadweightTons > 0 || class.Tolls.For(passage.Kiel) > 0 {
			return true
		}
		passages |= class.Barred
	}
	saysSulphur := func(port Port) bool { return port.Sulphur != SulphurUnset }
	return passages&^(passage.Suez|passage.Panama) != 0 || slices.ContainsFunc(c.Ports, saysSulphur) || c.HasSulphurMiles()
}

// LatestFormatVersion is the latest version of cases, results and studies that this release reads.
const LatestFormatVersion = 3
