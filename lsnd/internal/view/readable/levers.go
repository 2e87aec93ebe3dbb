package readable

import (
	"cmp"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model/lever"
)

// This file words levers for titles and sentences.

// Lever is how a lever's values are shown.
type Lever struct {
	Format
	name string
}

// LeverOf takes a lever's name.
func LeverOf(name string) Lever {
	l, _ := leverLabel(name, context{isStudy: true})
	format := Format{Title: cmp.Or(l.title, name), Unit: l.unit.text, factor: 1, isYear: l.unit.style == calendar}
	return Lever{Format: format, name: name}
}

// Value rounds a value as a lever has it. A word stays as it is.
func (l Lever) Value(text string) string {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || !lever.IsNumeric(l.name) {
		return text
	}
	const mostDigits = 6 // a typed figure has fewer, and a drawn one many more
	l.decimals = figures{number}.decimalsFor(mostDigits, 0)
	return l.Cell(number)
}

// Setting is as in "Oil price 500 USD per ton" or "Demand × 0.6".
func (f Format) Setting(value string) string {
	if f.Unit == "factor" {
		return f.Title + " × " + value
	}
	return strings.TrimSpace(f.Title + " " + value + " " + f.Unit)
}

// Setting words one lever with its value.
func Setting(s lever.Setting) string {
	l := LeverOf(s.Name)
	return l.Setting(l.Value(s.Value))
}

// With goes on from a title, as in ", with Suez closed, demand × 0.6". It is "" for no levers.
func With(settings []lever.Setting) string {
	if len(settings) == 0 {
		return ""
	}
	return ", with " + strings.Join(lists.Map(settings, settingInList), ", ")
}

// settingInList puts a lever's part in brackets, as its comma would read as the start of the next lever.
func settingInList(s lever.Setting) string {
	l := LeverOf(s.Name)
	if title, part, hasPart := strings.Cut(l.Title, ", "); hasPart {
		l.Title = title + " (" + part + ")"
	}
	return InSentence(l.Setting(l.Value(s.Value)))
}

// InSentence undoes a capital, unless it belongs to a name or an abbreviation.
func InSentence(words string) string {
	firstWord, _, _ := strings.Cut(words, " ")
	isName := firstWord == strings.ToUpper(firstWord) || strings.Contains(passage.All.Titles(), firstWord)
	if isName || words[0] > 127 {
		return words
	}
	return strings.ToLower(words[:1]) + words[1:]
}
