package portlist

import (
	"slices"

	"linerlab/lsnd/internal/fold"
)

// WithCode returns the ports that have a UN/LOCODE. The Index gives a few codes to two ports.
func WithCode(code string) []*Port { return slices.Clone(world().byCode[fold.Name(code)]) }

// WithName returns the ports that go by a name, the container ports first. "Port of" before
// a name and "Port" after it may be added.
func WithName(name string) []*Port {
	words := fold.Words(name)
	keys := []string{nameKey(name)}
	if len(words) > 2 && words[0] == "port" && words[1] == "of" {
		keys = append(keys, nameKey(joinWords(words[2:])))
	}
	if len(words) > 1 && words[len(words)-1] == "port" {
		keys = append(keys, nameKey(joinWords(words[:len(words)-1])))
	}
	for _, byName := range []map[string][]*Port{world().byName, world().byRareName} {
		for _, key := range keys {
			if key != "" && byName[key] != nil {
				return slices.Clone(byName[key])
			}
		}
	}
	return nil
}

// Match is what a typed text may stand for.
type Match struct {
	// Name is the part of the text that names the port. It is "" for a code alone.
	Name string
	// Named are the ports of that name or code, and Ports are those of them that fit the
	// rest of the text.
	Named, Ports []*Port
}

// Lookup finds the ports that a text may stand for: a name or a code, perhaps with a
// country, a state or a code beside it.
func Lookup(text string) Match {
	named := WithName(text)
	if coded := WithCode(text); coded != nil && !slices.ContainsFunc(named, isContainerPort) {
		// Five letters may spell both a code and the name of a small port.
		both := slices.Concat(coded, slices.DeleteFunc(named, func(p *Port) bool { return slices.Contains(coded, p) }))
		return Match{Named: both, Ports: both}
	}
	if named != nil {
		return Match{Name: text, Named: named, Ports: named}
	}
	var contradicted Match
	for _, reading := range Readings(text) {
		match := reading.Match()
		if match.Ports != nil {
			return match
		}
		if contradicted.Named == nil {
			contradicted = match
		}
	}
	return contradicted
}

// Choice is the port that a planner means: the only one that fits, or else the paper's, or
// else the only container port. It is nil if none fits, or if several are in doubt.
func (m Match) Choice() *Port {
	likely := m.Likely()
	if len(likely) != 1 {
		return nil
	}
	return likely[0]
}

// Likely narrows the ports to the paper's, or else to the container ports, if there are any.
func (m Match) Likely() []*Port {
	isInPaper := func(p *Port) bool { return p.InPaper }
	for _, isPreferred := range []func(*Port) bool{isInPaper, isContainerPort} {
		if preferred := filter(m.Ports, isPreferred); preferred != nil {
			return preferred
		}
	}
	return m.Ports
}

func isContainerPort(p *Port) bool { return p.IsContainerPort }

func filter(ports []*Port, keep func(*Port) bool) (kept []*Port) {
	for _, port := range ports {
		if keep(port) {
			kept = append(kept, port)
		}
	}
	return kept
}
