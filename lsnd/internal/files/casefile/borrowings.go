package casefile

import (
	"fmt"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model/portname"
)

// borrowing is a text that was taken to be a built-in port.
type borrowing struct {
	typed string
	match portlist.Match
	port  *portlist.Port
}

// noteBorrowings tells that positions come from the built-in list, and names each choice
// that the user should check.
func (r *caseReader) noteBorrowings() {
	if r.borrowed == nil {
		return
	}
	r.assume("Ports without coordinates are taken to be the built-in ports of their names or codes.")
	var preferred, minor []string
	for _, b := range r.borrowed {
		choice := portname.ChoiceAmongNamesakes(b.typed, b.match)
		switch {
		case choice != "":
			preferred = append(preferred, choice)
		case !b.port.IsContainerPort:
			minor = append(minor, fmt.Sprintf("%s is %s", wording.Quote(b.typed), portname.Describe(b.port)))
		}
	}
	r.noteList("Where a name fits several ports, the container port is taken: ", preferred)
	r.noteList("Check these ports, which the built-in list does not have as container ports: ", minor)
}

func (r *caseReader) noteList(start string, items []string) {
	if items != nil {
		slices.Sort(items)
		r.assume(start + strings.Join(slices.Compact(items), "; ") + ".")
	}
}
