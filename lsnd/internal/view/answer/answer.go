// Package answer says in plain sentences what a result or a study found. Every report opens
// with them. They are made from typed rows, and claim nothing that the rows do not show.
package answer

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
)

// Answer is what a reader should know first. No text in it is markup.
type Answer struct {
	// Headline is the answer itself, and Paragraphs give its grounds.
	Headline   string
	Paragraphs []string
	// Warnings say what makes the figures less than they seem.
	Warnings []string
	// Terms explain the words that the sentences use.
	Terms  []Term
	Tables []Table
}

// Term is a word with its meaning.
type Term struct{ Word, Meaning string }

// Table backs an answer up.
type Table struct {
	Title, Note string
	Grid        table.Grid
	// IsAside is set for a table that is only there to be looked up.
	IsAside bool
}

// say adds a paragraph of those sentences that are not empty.
func (a *Answer) say(sentences ...string) {
	if text := paragraph(sentences...); text != "" {
		a.Paragraphs = append(a.Paragraphs, text)
	}
}

func (a *Answer) warn(format string, texts ...any) {
	a.Warnings = append(a.Warnings, fmt.Sprintf(format, texts...))
}

func (a *Answer) explain(word, meaning string) {
	a.Terms = append(a.Terms, Term{Word: word, Meaning: meaning})
}

func paragraph(sentences ...string) string {
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
}

// listServices adds a table of a network's services, if it has any.
func (a *Answer) listServices(w words, t Table, routes []facts.Route) {
	t.Grid = table.Build("routes", routes).
		Text("service", func(r facts.Route) string { return r.Service }).
		Number(facts.Column(w.c, "capacity_{unit}"), func(r facts.Route) float64 { return r.Capacity }).
		Text("calls", func(r facts.Route) string { return strings.Join(r.Ports, " > ") }).Grid
	if len(routes) > 0 {
		a.Tables = append(a.Tables, t)
	}
}

const recommendedTitle = "Recommended services"
