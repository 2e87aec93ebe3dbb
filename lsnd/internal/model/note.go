package model

import (
	"slices"

	"linerlab/lsnd/internal/base/lists"
)

// Note tells the user what was assumed, or what to beware of. Code goes by its kind and
// its level; the text is for people.
type Note struct {
	Kind  NoteKind
	Level NoteLevel
	Text  string
}

// Warn makes a warning that holds whatever is changed later.
func Warn(text string) Note { return Note{Level: Warning, Text: text} }

// Continued returns the note with more text.
func (n Note) Continued(text string) Note {
	n.Text += text
	return n
}

// NoteKind says what a note is about, so that it can go when that changes.
type NoteKind uint8

// The kinds of note.
const (
	GeneralNote NoteKind = iota // it holds whatever is changed later
	FleetNote
	FeederLimitNote
	PaperCostsNote
	RatesNote // on the default freight rates
	DirectionsNote
	DraftsNote
	ZonesNote
	PortCostsNote
	PortLimitsNote
	PresetNote
)

// NoteLevel says how much attention a note deserves.
type NoteLevel uint8

// The levels of note.
const (
	Assumption NoteLevel = iota
	Warning
)

// Notes are a case's notes, in the order in which they came up.
type Notes []Note

// Add adds a note, unless it is there already.
func (n *Notes) Add(note Note) {
	if !slices.Contains(*n, note) {
		*n = append(*n, note)
	}
}

// Drop removes the notes of a kind.
func (n *Notes) Drop(kind NoteKind) {
	*n = slices.DeleteFunc(*n, func(note Note) bool { return note.Kind == kind })
}

// Index is the place of the first note of a kind, or -1.
func (n Notes) Index(kind NoteKind) int {
	return slices.IndexFunc(n, func(note Note) bool { return note.Kind == kind })
}

// At picks the notes of a level.
func (n Notes) At(level NoteLevel) Notes {
	return slices.DeleteFunc(slices.Clone(n), func(note Note) bool { return note.Level != level })
}

// Texts is never nil.
func (n Notes) Texts() []string { return lists.Map(n, func(note Note) string { return note.Text }) }
