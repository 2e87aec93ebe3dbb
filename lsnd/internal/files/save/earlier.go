package save

// Running again is meant to replace the same maker's output, and to lose nothing else. This
// file keeps copies of all else that a save replaces.

import (
	"path"
	"slices"
	"strings"
)

// keepEarlierWork returns where it has put the copies, or "". An exported case is kept whole,
// and so is a run.
func (p *plan) keepEarlierWork() (keptIn string, err error) {
	earlier := Batch{Dir: p.Dir, Kind: Loose}
	recorded := recordedMaker(p.Dir, p.Kind)
	var names []string
	for _, name := range p.outgoing {
		switch old, isOurs := p.before[name]; {
		case !isOurs || p.mayDrop(name, recorded):
		case old.Kind == Loose && slices.Contains(caseFiles, name):
			names = append(names, caseFiles...)
		case old.Kind == Loose:
			names = append(names, name)
		case old.Kind != earlier.Kind:
			earlier.Kind, names = old.Kind, append(names, p.filesOfRun(old.Kind)...)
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

// filesOfRun include those that the run found already there, such as the user's own inputs.
func (p *plan) filesOfRun(kind Kind) (names []string) {
	if record, found := readRunRecord(p.Dir, kind); found {
		names = record.fileNames(kind)
	}
	for name, old := range p.before {
		if old.Kind == kind {
			names = append(names, name)
		}
	}
	return names
}
