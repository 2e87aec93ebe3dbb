// Package lever changes a case by named settings, such as oil=650.
package lever

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// Setting is a lever's name and value.
type Setting struct{ Name, Value string }

// Effect tells the levers apart that change no network's profit.
type Effect int

// The effects.
const (
	OnProfit     Effect = iota
	OnFleet             // only which networks are allowed
	OnClustering        // only the composite method
	OnShape             // only which services a search may make
)

// Kind is a lever. Its name may go on, after a dot, as Suffix shows.
type Kind struct {
	Name, Suffix, Unit, Meaning string
	// Title heads its column on screen. Without one, that is its name.
	Title  string
	Effect Effect
	// Since is the version of the files that brought it, or 0 if they always had it.
	Since int
	// parameter is set if the lever sets one.
	parameter *model.Parameter
	// words are the values of a lever that takes no number; one empty word allows any.
	words []string
	// most is the largest number. The least is 0, or -most for a signed lever.
	most   float64
	signed bool
	// A positive lever refuses 0.
	positive bool
	// isCeiling is true for a limit that has no effect if it is high enough.
	isCeiling bool
	// A scaling lever does not replace an earlier setting of itself.
	scaling bool
	// sameAs is set for a lever under its parameter's name, and has its usual one.
	sameAs string
	turn   turn
	apply  func(c *levered, s setting) error
}

// turn says when a lever is applied.
type turn int

const (
	// A first lever sets a figure that another may scale.
	first turn = iota - 1
	usual
	// For a last one, the others decide what values it may take, or their notes come first.
	last
)

// UsualName is the same for a lever and for its parameter's name.
func (k *Kind) UsualName() string { return cmp.Or(k.sameAs, k.Name) }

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

// find splits a name such as demand.westbound into its kind and the part after the dot.
func find(name string) (kind *Kind, part string, err error) {
	head, part, dotted := strings.Cut(name, ".")
	namesakes := byFoldedName[spelling.Fold(head)]
	if namesakes == nil {
		known := lists.Map(All, func(k Kind) string { return k.Name })
		known = append(known, lists.Map(model.Parameters, func(p model.Parameter) string { return p.Name })...)
		advice := `"lsnd levers" lists them all`
		if nearest, found := spelling.Nearest(head, known); found {
			advice = "did you mean " + nearest + "? " + advice
		}
		return nil, "", fmt.Errorf("unknown lever %s; %s", wording.Quote(name), advice)
	}
	kind = namesakes[0]
	if dotted {
		kind = namesakes[len(namesakes)-1]
	}
	takesPart := kind.Suffix != ""
	needsPart := takesPart && !strings.HasPrefix(kind.Suffix, "[")
	if (dotted && (!takesPart || part == "")) || (!dotted && needsPart) {
		return nil, "", fmt.Errorf("unknown lever %s; write %s%s", wording.Quote(name), kind.Name, kind.Suffix)
	}
	return kind, part, nil
}

// byFoldedName has a lever, and after it any that adds a part to the same name.
var byFoldedName = func() map[string][]*Kind {
	kinds := map[string][]*Kind{}
	for i := range All {
		name := spelling.Fold(All[i].Name)
		kinds[name] = append(kinds[name], &All[i])
		if synonym := synonymOf(&All[i]); synonym != nil {
			kinds[spelling.Fold(synonym.Name)] = []*Kind{synonym}
		}
	}
	return kinds
}()

func parse(name, value string) (s setting, err error) {
	s.kind, s.part, err = find(name)
	if err != nil {
		return s, err
	}
	switch {
	case s.kind.words != nil:
		s.word, err = s.kind.parseWord(value)
	case s.kind.parameter != nil && s.kind.parameter.MayBeNone && strings.EqualFold(value, model.None):
		s.word = model.None
	default:
		s.number, err = s.kind.parseNumber(value)
	}
	if err != nil {
		return s, fmt.Errorf("lever %s: %w", wording.OneLine(name), err)
	}
	return s, nil
}

func (k *Kind) parseWord(value string) (string, error) {
	if k.words[0] == "" {
		return value, nil
	}
	word := strings.ToLower(value)
	if !slices.Contains(k.words, word) {
		return "", fmt.Errorf("%s is not one of its values; write %s", wording.Quote(value), k.Unit)
	}
	return word, nil
}

func (k *Kind) parseNumber(value string) (float64, error) {
	number, err := strconv.ParseFloat(value, 64)
	switch {
	case err != nil:
		return 0, fmt.Errorf("%s is not a number; give %s in plain digits", wording.Quote(value), k.Unit)
	case !(number >= k.least() && number <= k.most):
		return 0, fmt.Errorf("%s is not between %s and %s", wording.Quote(value), wording.FormatNumber(k.least()), wording.FormatNumber(k.most))
	case k.positive && number < 1e-6:
		return 0, errors.New("it must be above 0")
	}
	return number, k.checkForParameter(number)
}

// Canonical checks a setting as far as can be done without a case, and returns its
// standard spelling.
func Canonical(name, value string) (string, string, error) {
	s, err := parse(name, value)
	if err != nil {
		return "", "", err
	}
	name, value = s.kind.Name, s.word
	if s.kind.words == nil && s.word == "" {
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

// Usual is a lever's name, with the usual one in place of its parameter's.
func Usual(name string) string {
	if kind := Named(name); kind != nil && kind.sameAs != "" {
		return kind.sameAs
	}
	return name
}

// IsNumeric reports whether a lever takes a number.
func IsNumeric(name string) bool {
	kind := Named(name)
	return kind != nil && kind.words == nil
}

// IsContinuous reports whether a lever that takes two numbers also takes any between them.
func IsContinuous(name string) bool {
	kind := Named(name)
	if !IsNumeric(name) || (kind.parameter != nil && kind.parameter.IsWhole()) {
		return false
	}
	return !slices.Contains([]string{"speed", "available", "owned"}, kind.UsualName())
}

// NumberWithout is the value at which a lever would leave a case as it is, or NaN if
// there is none.
func NumberWithout(c *model.Case, name string) float64 {
	kind := Named(name)
	switch {
	case !IsNumeric(name):
	case kind.scaling:
		return 1
	case kind.sameAs != "":
		return NumberWithout(c, kind.sameAs)
	case kind.parameter != nil && !kind.positive && kind.parameter.Value(&c.Params) >= kind.least():
		return kind.parameter.Value(&c.Params)
	}
	return math.NaN()
}

// ValueIn is a lever's value as a case has it, or "" where the case does not tell. A ceiling that
// is not set has the largest value.
func ValueIn(c *model.Case, name string) string {
	kind := Named(name)
	switch {
	case kind == nil:
		return ""
	case kind.sameAs != "":
		return ValueIn(c, kind.sameAs)
	case kind.isUnsetIn(c) && kind.isCeiling:
		return kind.parameter.Text(kind.most)
	case kind.isUnsetIn(c):
		return ""
	case kind.parameter != nil:
		return kind.parameter.Text(kind.parameter.Value(&c.Params))
	case kind.scaling:
		return "1"
	case kind.Name == "transit":
		return c.Params.Clock.Transit.String()
	case passage.Named(kind.Name) != 0:
		return map[bool]string{true: "open", false: "closed"}[c.Params.Closed&passage.Named(kind.Name) == 0]
	}
	return ""
}

// FormatVersion is the earliest version of the files that knows all of some settings.
func FormatVersion(settings []Setting) int {
	version := 1
	for _, s := range settings {
		if kind := Named(s.Name); kind != nil {
			version = max(version, kind.Since)
		}
	}
	return version
}

// WithEffect picks the settings that have an effect.
func WithEffect(settings []Setting, effect Effect) (picked []Setting) {
	for _, s := range settings {
		kind := Named(s.Name)
		if kind != nil && kind.Effect == effect {
			picked = append(picked, s)
		}
	}
	return picked
}
