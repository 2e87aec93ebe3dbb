package lsnd

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/view/frame"
)

// Lever is one change to a case: a name and a value, written name=value on the
// command line. Levers that set a figure replace earlier ones of the same name, and
// levers that scale one multiply up. The order of different levers does not matter,
// except that Fleet scales an earlier Available and not a later one.
type Lever struct{ name, value string }

func numberLever(name string, value float64) Lever {
	return Lever{name, strconv.FormatFloat(value, 'f', -1, 64)}
}

// ParseLever reads a lever such as "oil=650" or "suez=closed". LeverTable lists them.
func ParseLever(text string) (Lever, error) {
	name, value, found := strings.Cut(text, "=")
	if !found {
		return Lever{}, fmt.Errorf("lever %s has no value; write name=value, as in oil=650", wording.Quote(text))
	}
	name, value, err := lever.Canonical(strings.TrimSpace(name), strings.TrimSpace(value))
	return Lever{name, value}, err
}

// LeverNamed is any lever that takes a number, for Vary, Range and the like. The name is one of LeverTable's,
// or any of a case's Parameters: Range(LeverNamed("main_call_usd"), 10_000, 50_000, 10_000). As with
// every lever, a wrong name or value shows where it is applied.
func LeverNamed(name string) func(float64) Lever {
	if kind := lever.Named(name); kind != nil && !strings.Contains(name, ".") {
		name = kind.Name
	}
	return func(value float64) Lever { return numberLever(name, value) }
}

// Name is the lever's name, which is also its column in a study.
func (l Lever) Name() string { return l.name }

// String writes the lever as ParseLever reads it.
func (l Lever) String() string { return l.name + "=" + l.value }

// MarshalText is String, for JSON.
func (l Lever) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText undoes MarshalText. The lever is checked when it is applied.
func (l *Lever) UnmarshalText(text []byte) error {
	l.name, l.value, _ = strings.Cut(string(text), "=")
	return nil
}

// number is NaN for a lever whose value is a word.
func (l Lever) number() float64 {
	if value, err := strconv.ParseFloat(l.value, 64); err == nil && lever.IsNumeric(l.name) {
		return value
	}
	return math.NaN()
}

// LeverTable lists every lever's name, unit and meaning.
func LeverTable() dataframe.DataFrame {
	return frame.From(table.Build("", lever.All).
		Text("lever", func(k lever.Kind) string { return k.Name + k.Suffix }).
		Text("value", func(k lever.Kind) string { return k.Unit }).
		Text("meaning", func(k lever.Kind) string { return k.Meaning }).Grid)
}

// With returns the case with levers applied. A lever that does not apply to it, or
// has an impossible value, shows in the new case's Err.
func (c Case) With(levers ...Lever) Case {
	if c.base == nil || (c.err != nil && c.data != nil) || len(levers) == 0 {
		return c
	}
	// Applying all anew lets a later lever replace an earlier one, or make it possible.
	c.levers = slices.Concat(c.levers, levers)
	var errs []error
	c.data, errs = lever.Apply(c.base, settingsOf(c.levers))
	if errs != nil {
		c.data = nil
	}
	c.err = errors.Join(errs...)
	return c
}

func settingsOf(levers []Lever) []lever.Setting {
	return lists.Map(levers, func(l Lever) lever.Setting { return lever.Setting{Name: l.name, Value: l.value} })
}

func leversText(levers []Lever) string { return strings.Join(lists.Map(levers, Lever.String), ", ") }

func (c Case) describe() string {
	if len(c.levers) == 0 {
		return c.Name()
	}
	return c.Name() + " with " + leversText(c.levers)
}

// OilPrice sets the price of fuel, in USD a ton.
func OilPrice(usdPerTon float64) Lever { return numberLever("oil", usdPerTon) }

// Speed fixes the speed of main services. Under the paper's rules it must be in the
// fuel table. Under LINERLIB's, each class comes as close as its range allows.
func Speed(knots float64) Lever { return numberLever("speed", knots) }

// MaxSpeed limits the speed of main services.
func MaxSpeed(knots float64) Lever { return numberLever("max_speed", knots) }

// CubicFuel replaces the fuel table of main ships by a cubic law, from 10 kn up, that
// meets the table at its middle speed. Slow steaming then pays, as it does at sea.
func CubicFuel() Lever { return Lever{"fuel", "cubic"} }

// TableFuel is the case's own fuel table, whose cost per mile in the paper is lowest
// at 20 kn. LINERLIB has none.
func TableFuel() Lever { return Lever{"fuel", "table"} }

// Demand scales all demand.
func Demand(factor float64) Lever { return numberLever("demand", factor) }

// Rates scales all freight rates.
func Rates(factor float64) Lever { return numberLever("rates", factor) }

// Trade is a part of the demand. Its methods are levers.
type Trade string

// The two directions. Under the paper's rules, westbound is from an earlier to a
// later port of the case, whatever the compass says; under LINERLIB's it goes by
// longitude. The case's Notes warn where the order and the compass disagree. From and
// To name a trade beyond doubt.
const (
	Westbound Trade = "westbound"
	Eastbound Trade = "eastbound"
)

// From is the cargo that leaves a region, a country or a port.
func From(place string) Trade { return Trade("from." + place) }

// To is the cargo bound for a region, a country or a port.
func To(place string) Trade { return Trade("to." + place) }

// Demand scales the trade's demand.
func (t Trade) Demand(factor float64) Lever { return numberLever("demand."+string(t), factor) }

// Rates scales the trade's freight rates.
func (t Trade) Rates(factor float64) Lever { return numberLever("rates."+string(t), factor) }

// WestboundRatio sets the paper case's assumed ratio of westbound to eastbound demand.
func WestboundRatio(ratio float64) Lever { return numberLever("westbound_ratio", ratio) }

// Fleet scales what is available of each limited class, to the nearest whole number.
func Fleet(factor float64) Lever { return numberLever("fleet", factor) }

// Available sets what is available of one class: services in the paper's case, and
// ships where the fleet counts those, as LINERLIB's does.
func Available(class string, count int) Lever { return numberLever("available."+class, float64(count)) }

// ShipCosts scales capital and operating costs, or charter rates.
func ShipCosts(factor float64) Lever { return numberLever("ship_cost", factor) }

// ShipCostsOf is ShipCosts for one class. A stated cost of its owned ships stays as it is.
func ShipCostsOf(class string, factor float64) Lever { return numberLever("ship_cost."+class, factor) }

// Owned sets how many ships of one class are paid for whether or not they sail.
func Owned(class string, ships int) Lever { return numberLever("owned."+class, float64(ships)) }

// PortTime scales the time of a port call.
func PortTime(factor float64) Lever { return numberLever("port_time", factor) }

// HandlingCosts scales the costs of loading, unloading and transshipping.
func HandlingCosts(factor float64) Lever { return numberLever("handling", factor) }

// PortClosed makes every service skip a port. Its cargo is rejected.
func PortClosed(port string) Lever { return Lever{"closed_port", port} }

// ClusterMinFactor sets the paper's m: ports with up to this times the mean
// throughput never become central.
func ClusterMinFactor(factor float64) Lever { return numberLever("cluster_min", factor) }

// ClusterMaxFactor sets the paper's M: ports with at least this times the mean
// throughput are always central.
func ClusterMaxFactor(factor float64) Lever { return numberLever("cluster_max", factor) }

// ClusterMaxNM sets how far a port should be, at most, from its central port.
func ClusterMaxNM(nm float64) Lever { return numberLever("cluster_nm", nm) }

// MustCarryAll asks for the least-cost network: all cargo is carried wherever it can be,
// whatever it earns. Cargo that was given no rate earns nothing. See Result.NotCarried.
func MustCarryAll() Lever { return Lever{"must_carry", "all"} }

// MustCarryNone makes all cargo optional, so that it is carried only where it pays.
func MustCarryNone() Lever { return Lever{"must_carry", "none"} }
