package save

import (
	"path"
	"slices"
	"strings"
)

// Running again is meant to replace a run of the same kind. It is not meant to lose a run
// of another kind, or a file that may have been edited or been an input. This file keeps copies.

// keepEarlierWork copies aside what is worth keeping, and returns where, or "".
func (p *plan) keepEarlierWork() (keptIn string, err error) {
	earlier := Batch{
		Dir:  p.Dir,
		Kind: Loose,
	}
	for _, name := range p.worthKeeping() {
		data, ok := readRegular(p.pathOf(name))
		if !ok {
			continue
		}
		earlier.Add(name, data)
		if earlier.Kind == Loose {
			earlier.Kind = p.before[name].Kind
		}
	}
	if len(earlier.Files) == 0 {
		return "", nil
	}
	return earlier.writeBeside("earlier")
}

// worthKeeping names the files to copy. A run or an exported case is kept whole.
func (p *plan) worthKeeping() (names []string) {
	isKept, isKeptWhole := map[string]bool{}, map[Kind]bool{}
	for _, name := range p.outgoing {
		earlier, isOurs := p.before[name]
		isOfOtherKind := p.Kind != Loose && earlier.Kind != p.Kind
		mayBeInput := p.SourcesUnknown && slices.Contains([]string{".csv", ".xlsx"}, strings.ToLower(path.Ext(name)))
		if isOurs && (earlier.presumed || isOfOtherKind || mayBeInput) {
			isKept[name] = true
			isKeptWhole[earlier.Kind] = earlier.Kind != Loose || p.writesCaseIn(".")
		}
	}
	for name, earlier := range p.before {
		isPartOfWhole := isKeptWhole[earlier.Kind] && (earlier.Kind != Loose || p.writes(name))
		if isKept[name] || isPartOfWhole {
			names = append(names, name)
		}
	}
	return names
}
