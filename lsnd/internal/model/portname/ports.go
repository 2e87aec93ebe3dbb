package portname

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/geo/portlist"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/paper"
)

// familiar maps each folded spelling of the paper's ports to that port.
var familiar = sync.OnceValue(func() map[string]*model.Port {
	ports, byName := paper.Ports(), map[string]*model.Port{}
	for i, names := range paper.Spellings() {
		for _, name := range names {
			byName[spelling.Fold(name)] = &ports[i]
		}
	}
	return byName
})

// FamiliarPort returns the port of the paper's case that goes by a name, or nil.
// The caller must not change it.
func FamiliarPort(name string) *model.Port { return familiar()[spelling.Fold(name)] }

// PortIndex finds a case's ports by name, UN/LOCODE or other name, and by what the built-in
// list knows of them. It loads that list only for a name that the case itself lacks. It is
// not safe for concurrent use.
type PortIndex struct {
	ports         []model.Port
	exact, folded map[string]int
	// others holds codes and other names, which several ports may share.
	others map[string][]int
	// builtIn has the built-in ports that each port may be, as far as they have been needed.
	builtIn [][]*portlist.Port
	// described remembers the answers of byDescription, and leftOut what it passed over.
	described map[string][]int
	leftOut   map[string]string
}

// NewPortIndex indexes ports.
func NewPortIndex(ports []model.Port) *PortIndex {
	x := &PortIndex{
		exact:     map[string]int{},
		folded:    map[string]int{},
		others:    map[string][]int{},
		described: map[string][]int{},
		leftOut:   map[string]string{},
	}
	for _, port := range ports {
		x.Add(port)
	}
	return x
}

// Add gives a port the next index.
func (x *PortIndex) Add(port model.Port) {
	at := len(x.ports)
	x.ports = append(x.ports, port)
	x.exact[port.Name] = at
	x.folded[spelling.Fold(port.Name)] = at
	for _, name := range []string{port.Name, port.Code, port.Alias} {
		key := spelling.Fold(name)
		if key != "" && !slices.Contains(x.others[key], at) {
			x.others[key] = append(x.others[key], at)
		}
	}
	clear(x.described)
	clear(x.leftOut)
}

// Exact is Find for a name that is spelt just as the port's own, which needs no folding.
func (x *PortIndex) Exact(name string) (int, bool) {
	at, found := x.exact[name]
	return at, found
}

// Find returns the index of the one port that a name stands for.
func (x *PortIndex) Find(name string) (int, bool) {
	if at, found := x.Exact(name); found {
		return at, true
	}
	candidates := x.candidates(name)
	if len(candidates) != 1 {
		return 0, false
	}
	return candidates[0], true
}

// LeftOut is what Find passes over in a name, such as a terminal, or "".
func (x *PortIndex) LeftOut(name string) string { return x.leftOut[name] }

// Has reports whether Find knows a name.
func (x *PortIndex) Has(name string) bool {
	_, found := x.Find(name)
	return found
}

// IsAmbiguous reports whether a name fits several of the ports.
func (x *PortIndex) IsAmbiguous(name string) bool { return len(x.candidates(name)) > 1 }

// HasOwn is Has for the ports' own names and codes, and the spellings of the paper's ports.
// The built-in list's other names join places that a table of distances may keep apart, such
// as Saigon and Cat Lai.
func (x *PortIndex) HasOwn(name string) bool {
	return x.others[spelling.Fold(name)] != nil || (FamiliarPort(name) != nil && x.Has(name))
}

func (x *PortIndex) candidates(name string) []int {
	key := spelling.Fold(name)
	if at, found := x.folded[key]; found {
		return []int{at}
	}
	if x.others[key] != nil || key == "" || len(x.ports) == 0 {
		return x.others[key]
	}
	found, isKnown := x.described[name]
	if !isKnown {
		found = x.byDescription(name)
		x.described[name] = found
	}
	return found
}

// byDescription finds the ports that have a name with a country or a code beside it, or
// else those that are a built-in port of that name.
func (x *PortIndex) byDescription(text string) (found []int) {
	for _, reading := range portlist.Readings(text) {
		for _, at := range x.others[spelling.Fold(reading.Name)] {
			if fitsReading(x.ports[at], reading) {
				found = append(found, at)
			}
		}
		if found != nil {
			return found
		}
	}
	match := portlist.Lookup(text)
	meant := match.Ports
	if meant == nil {
		return nil
	}
	x.leftOut[text] = match.LeftOut
	for len(x.builtIn) < len(x.ports) {
		x.builtIn = append(x.builtIn, builtInPortsOf(x.ports[len(x.builtIn)]))
	}
	for at, ports := range x.builtIn {
		if slices.ContainsFunc(ports, func(p *portlist.Port) bool { return slices.Contains(meant, p) }) {
			found = append(found, at)
		}
	}
	return found
}

// fitsReading reports whether a port's own code and country bear out a reading.
func fitsReading(port model.Port, reading portlist.Reading) bool {
	place := portlist.Port{Country: StatedCountry(port), LatDeg: port.LatDeg, LonDeg: port.LonDeg}
	for _, area := range reading.Areas {
		if place.Country == "" || !place.IsIn(area) {
			return false
		}
	}
	return reading.Code == "" || spelling.Fold(reading.Code) == spelling.Fold(port.Code)
}

// Resolve is Find, with the cause and the fix as an error.
func (x *PortIndex) Resolve(name string) (int, error) {
	port, known := x.Find(name)
	if !known {
		cause, fix := x.Unknown(name)
		return 0, errors.New(cause + "; " + fix)
	}
	return port, nil
}

// Unknown gives the cause and the fix for a name that Find does not know.
func (x *PortIndex) Unknown(name string) (cause, fix string) {
	if name == "" {
		return "the port is missing", "fill it in, or delete the row"
	}
	var fitting []string
	for _, at := range x.candidates(name) {
		fitting = append(fitting, WithCode(x.ports[at]))
	}
	if fitting != nil {
		return wording.Quote(name) + " fits several ports", "use the name or the code of one: " + strings.Join(fitting, ", ")
	}
	return "unknown port " + wording.Quote(name), spelling.Suggest(name, x.names(), "use a name or code from the case's ports, or add the port there")
}

// IsCloseTo reports whether a name may be a misspelling of one of the ports'.
func (x *PortIndex) IsCloseTo(name string) bool {
	_, found := spelling.Nearest(name, x.names())
	return found
}

func (x *PortIndex) names() []string {
	all := make([]string, len(x.ports))
	for i, port := range x.ports {
		all[i] = port.Name
	}
	return all
}

// WithCode is a port's name, followed by its code unless the name has it already.
func WithCode(port model.Port) string {
	if strings.Contains(spelling.Fold(port.Name), spelling.Fold(port.Code)) {
		return port.Name
	}
	return port.Name + " (" + port.Code + ")"
}
