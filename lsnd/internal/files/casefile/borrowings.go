package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/portname"
)

// borrowing is a text that was taken to be a built-in port.
type borrowing struct {
	// code is that of a row of the ports table, if any.
	typed, code string
	match       portlist.Match
	port        *portlist.Port
}

// noteBorrowings tells that positions come from the built-in list, and names each choice
// that the user should check.
func (r *caseReader) noteBorrowings() {
	if r.borrowed != nil {
		r.assume("Ports without coordinates are taken to be the built-in ports of their names or codes.")
	}
	var preferred, minor, disputed, shortened []string
	for _, b := range r.borrowed {
		choice := portname.ChoiceAmongNamesakes(b.typed, b.match)
		switch {
		case choice != "":
			preferred = append(preferred, choice)
		case !b.port.IsContainerPort:
			minor = append(minor, fmt.Sprintf("%s is %s", wording.Quote(b.typed), portname.Describe(b.port)))
		}
		if dispute := portname.DisputedCode(b.typed+" "+b.code, b.match); dispute != "" {
			disputed = append(disputed, dispute)
		}
		if b.match.LeftOut != "" {
			r.shortened[b.typed] = b.port.Name
		}
	}
	for text, name := range r.shortened {
		shortened = append(shortened, wording.Quote(text)+" is "+name)
	}
	r.noteList(namesakesNote, preferred)
	r.noteList(minorPortsNote, minor)
	r.noteList(disputedCodesNote, disputed)
	r.noteList(terminalsNote, shortened)
}

func (r *caseReader) noteList(start model.Note, items []string) {
	if items != nil {
		slices.Sort(items)
		r.c.Notes.Add(start.Continued(strings.Join(slices.Compact(items), "; ") + "."))
	}
}
