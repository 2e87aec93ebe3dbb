package save

// Running again is meant to replace the same maker's output, and to lose nothing else. This
// file keeps copies of all else that a save replaces.

import (
	"path"
	"slices"
	"strings"
)

// keepEarlierWork returns where it has put the copies, or "".
func (p *plan) keepEarlierWork() (keptIn string, err error) {
	earlier := Batch{Dir: p.Dir, Kind: Loose}
	recorded := recordedMaker(p.Dir, p.Kind)
	var names []string
	for _, name := range p.outgoing {
		if old, isOurs := p.before[name]; isOurs && !p.mayDrop(name, recorded) {
			names = append(names, p.wholeOf(name)...)
			if old.Kind != Loose {
				earlier.Kind = old.Kind
			}
		}
	}
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		if data, ok := readRegular(p.pathOf(name)); ok {
			earlier.Add(name, data)
		}
	}
	if len(earlier.Files) == 0 {
		return "", nil
	}
	return earlier.writeBeside("earlier")
}

// mayDrop reports whether a file of Linerlab's may go without a copy.
func (p *plan) mayDrop(name string, recorded Maker) bool {
	old := p.before[name]
	if old.Maker == "" && old.Kind == p.Kind && !old.presumed {
		old.Maker = recorded
	}
	mayBeSource := p.Maker == Frames && slices.Contains([]string{".csv", ".xlsx"}, strings.ToLower(path.Ext(name)))
	return old.Maker == p.Maker && !mayBeSource
}

// wholeOf names the files that are kept with one: all of its exported case, or all of its
// run. A run needs its inputs, even if they are the user's.
func (p *plan) wholeOf(name string) (names []string) {
	kind := p.before[name].Kind
	switch {
	case kind == Loose && slices.Contains(caseFiles, name):
		return caseFiles
	case kind == Loose:
		return []string{name}
	case kind.Record() != "":
		names = inputFiles()
	}
	for other, e := range p.before {
		if e.Kind == kind {
			names = append(names, other)
		}
	}
	return names
}
