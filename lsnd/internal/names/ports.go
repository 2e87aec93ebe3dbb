package names

import (
	"sync"

	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/paper"
)

// familiar maps each folded spelling of the paper's ports to that port.
var familiar = sync.OnceValue(func() map[string]*model.Port {
	ports, byName := paper.Ports(), map[string]*model.Port{}
	for i, spellings := range paper.Spellings() {
		for _, spelling := range spellings {
			byName[Fold(spelling)] = &ports[i]
		}
	}
	return byName
})

// FamiliarPort returns the port of the paper's case that goes by a name, or nil.
// The caller must not change it.
func FamiliarPort(name string) *model.Port { return familiar()[Fold(name)] }

// severalPorts stands for a code or spelling that more than one port has.
const severalPorts = -1

// PortIndex finds ports by name, UN/LOCODE or common spelling.
type PortIndex struct {
	names         []string
	exact, folded map[string]int
	// others holds codes and spellings.
	others map[string]int
}

// NewPortIndex indexes ports.
func NewPortIndex(ports []model.Port) *PortIndex {
	x := &PortIndex{exact: map[string]int{}, folded: map[string]int{}, others: map[string]int{}}
	for _, port := range ports {
		x.Add(port)
	}
	return x
}

// Add gives a port the next index.
func (x *PortIndex) Add(port model.Port) {
	at := len(x.names)
	x.names = append(x.names, port.Name)
	x.exact[port.Name] = at
	x.folded[Fold(port.Name)] = at
	for _, name := range []string{port.Name, port.Code, port.Alias} {
		x.addOther(Fold(name), at)
		if known := FamiliarPort(name); known != nil {
			x.addOther(Fold(known.Name), at)
		}
	}
}

func (x *PortIndex) addOther(key string, at int) {
	first, taken := x.others[key]
	if taken && first != at {
		x.others[key] = severalPorts
	} else if key != "" {
		x.others[key] = at
	}
}

// Find returns a port's index.
func (x *PortIndex) Find(name string) (int, bool) {
	if at, found := x.exact[name]; found {
		return at, true
	}
	key := Fold(name)
	if at, found := x.folded[key]; found {
		return at, true
	}
	at, found := x.others[key]
	if known := familiar()[key]; !found && known != nil {
		at, found = x.others[Fold(known.Name)]
	}
	return at, found && at != severalPorts
}

// Has reports whether Find knows a name.
func (x *PortIndex) Has(name string) bool {
	_, found := x.Find(name)
	return found
}

// Unknown gives the cause and the fix for a name that Find does not know.
func (x *PortIndex) Unknown(name string) (cause, fix string) {
	switch {
	case name == "":
		return "the port is missing", "fill it in, or delete the row"
	case x.others[Fold(name)] == severalPorts:
		return Quote(name) + " fits several ports", "use the port's name"
	}
	return "unknown port " + Quote(name), Suggest(name, x.names, "use a name or code from the case's ports, or add the port there")
}
