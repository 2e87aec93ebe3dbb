package readable

import (
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
)

// label is what a column holds, in words, and in what unit.
type label struct {
	title string
	unit  unit
}

// unit is written in brackets after a title, unless its text is empty.
type unit struct {
	text  string
	style style
}

// context is what a table's other columns tell of a name that says too little by itself.
type context struct {
	// isStudy gives plain words such as demand and profit the meaning that they have in a study.
	isStudy bool
	// isNetwork is set for a list of services.
	isNetwork bool
	// isGlossary is set for a list of names to type, such as the levers, which is shown as it is.
	isGlossary bool
	// period is " a year", " a week" or, if no column names one, empty.
	period string
}

func contextOf(columns []table.Column) (c context) {
	has := func(name string) bool {
		return slices.ContainsFunc(columns, func(column table.Column) bool { return column.Name == name })
	}
	c.isNetwork = has("service") && has("calls")
	c.isGlossary = has("meaning")
	for _, column := range columns {
		name := column.Name
		_, isLever := leverLabel(name, context{})
		hasPrefix := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
		namesARow := isLever || lever.Usual(name) != name || slices.Contains([]string{"oil", "scenario", "network", "step"}, name)
		if slices.ContainsFunc(studyPrefixes, hasPrefix) || (has("profit") && namesARow) {
			c.isStudy = true
		}
		for _, period := range []string{"year", "week"} {
			if strings.HasSuffix(name, "_per_"+period) && name != "calls_per_week" {
				c.period = " a " + period
			}
		}
	}
	return c
}

func (c context) labelOf(column table.Column) label {
	l, isKnown := c.knownLabel(column.Name)
	x := figuresOf(column)
	isNoShare := l.unit.style == share && len(x) > 0 && (x[0] < -leastNoise || x.largest() > 1+leastNoise)
	if !isKnown || isNoShare || c.isGlossary {
		return label{title: column.Name}
	}
	return l
}

func (c context) knownLabel(name string) (l label, isKnown bool) {
	switch {
	case slices.Contains(plainMoney, name) && c.isStudy:
		title, _ := titleOf(name)
		return label{title, unit{"USD" + c.period, money}}, true
	case name == "weight" && c.isStudy:
		return label{"Weight", unit{style: share}}, true
	case name == "seed":
		return label{"Seed", unit{style: calendar}}, true
	case name == "speed" && c.isNetwork:
		return label{"Speed", knots}, true
	}
	if l, isKnown = leverLabel(name, c); isKnown {
		return l, true
	}
	if l, isKnown = wholeNames[name]; isKnown {
		return l, true
	}
	for _, ending := range endings {
		if l, isKnown = ending.label(name); isKnown {
			return l, true
		}
	}
	l.title, isKnown = titleOf(name)
	return l, isKnown
}

// leverLabel knows a lever with or without a part after its name, as in demand.westbound.
func leverLabel(name string, c context) (l label, isLever bool) {
	head, part, hasPart := strings.Cut(name, ".")
	kind := lever.Named(name)
	if kind == nil || kind.Name != head || kind.Title == "" {
		return label{}, false
	}
	// Some parameters share their names with columns of other tables, such as max_knots.
	if isEveryday := slices.Contains(everydayLevers, head) || kind.UsualName() != head; isEveryday && !c.isStudy && !hasPart {
		return label{}, false
	}
	l.title = kind.Title
	if short, isShortened := shortUnits[kind.Unit]; isShortened {
		l.unit.text = short
	} else if lever.IsNumeric(name) {
		l.unit.text = kind.Unit
	}
	if hasPart {
		l.title += ", " + strings.Replace(part, ".", " ", 1)
	}
	l.unit.style = setting
	if kind.Unit == string(model.Year) {
		l.unit.style = calendar
	}
	return l, true
}

// ending is the last words of a name, which give its unit.
type ending struct {
	words string
	unit  unit
	// alone is the title of a column that has these words for its whole name.
	alone string
	// followsUsersName is set if the project also puts it after a name of the user's.
	followsUsersName bool
}

func (e ending) label(name string) (l label, isKnown bool) {
	if name == e.words {
		return label{e.alone, e.unit}, e.alone != ""
	}
	if scenario, found := strings.CutSuffix(name, " ("+e.words+")"); found && e.followsUsersName {
		return label{scenario, e.unit}, true
	}
	stem, found := strings.CutSuffix(name, "_"+e.words)
	if !found {
		return label{}, false
	}
	if title, isKnown := titleOf(stem); isKnown {
		return label{title, e.unit}, true
	}
	if network, isGap := strings.CutSuffix(stem, "_gap"); isGap {
		stem = network + " gap"
	}
	return label{stem, e.unit}, e.followsUsersName
}

// IntervalTitle heads half the width of an interval. Its column follows that of the mean.
const IntervalTitle = "95% interval ±"

// titleOf words a name, if it is made of the project's words alone.
func titleOf(name string) (title string, isKnown bool) {
	if title, isKnown = titles[name]; isKnown {
		return title, true
	}
	if strings.HasSuffix("_"+name, "_interval") {
		return IntervalTitle, true
	}
	words := strings.Split(name, "_")
	for i, word := range words {
		if spelled, isSpecial := spellings[word]; isSpecial {
			words[i] = spelled
		} else if !slices.Contains(vocabulary, word) {
			return "", false
		}
	}
	return wording.Capitalised(strings.Join(words, " ")), true
}
