package save

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
)

// plan is what a batch will do to its folder.
type plan struct {
	Batch
	// before and after list Linerlab's files in the folder.
	before, after manifest
	// outgoing files leave the folder, and then incoming ones enter it.
	outgoing []string
	incoming []table.File
	// conflicts are the files in the way, each with its reason.
	conflicts []string
}

// plan works out the changes, or says why they may not be made. It needs the folder's lock.
func (b Batch) plan() (*plan, error) {
	if info, err := os.Stat(b.Dir); err == nil && !info.IsDir() {
		return nil, fmt.Errorf("cannot save in %s: it is a file, not a folder", b.Dir)
	}
	if err := undo(b.Dir); err != nil {
		return nil, fmt.Errorf("cannot undo a broken save in %s: %w", b.Dir, err)
	}
	before, err := readManifest(b.pathOf(manifestName))
	if err != nil {
		return nil, err
	}
	before.presume(b)
	if b.Interrupted && holdsFinishedRun(b.Dir, before) {
		return nil, fmt.Errorf("%s: %w", b.Dir, ErrHoldsFinishedRun)
	}
	p := &plan{Batch: b, before: before, after: maps.Clone(before)}
	maps.DeleteFunc(p.after, func(name string, e entry) bool { return e.presumed || !exists(p.pathOf(name)) })
	for _, file := range b.Files {
		p.add(file)
	}
	if b.Kind != Loose {
		p.removeRestOfEarlierRun()
	}
	p.findRivalTables()
	if len(p.conflicts) > 0 {
		slices.Sort(p.conflicts)
		return nil, fmt.Errorf("saving would harm other files:\n  %s\nSave somewhere else, or move them away first", strings.Join(slices.Compact(p.conflicts), "\n  "))
	}
	p.renewRecords()
	return p, nil
}

// recordNames are the files without which a folder does not open as a run, or as a case.
// They leave first and enter last, so that a part is never opened as the whole. They enter in this order.
var recordNames = []string{"demand.csv", InputsDir + "/demand.csv", Study.Record(), Result.Record()}

// renewRecords makes even an unchanged record leave while other files change.
func (p *plan) renewRecords() {
	if len(p.outgoing) == 0 || (p.Kind == Loose && !p.writesCaseIn(".")) {
		return
	}
	for _, file := range p.Files {
		name := filepath.ToSlash(file.Name)
		_, isOurs := p.after[name]
		isStaying := exists(p.pathOf(name)) && !slices.Contains(p.outgoing, name)
		if isOurs && isStaying && slices.Contains(recordNames, name) && !p.Sources.Has(p.pathOf(name)) {
			p.outgoing = append(p.outgoing, name)
			p.incoming = append(p.incoming, file)
		}
	}
}

func holdsFinishedRun(dir string, ours manifest) bool {
	for _, kind := range []Kind{Result, Study} {
		record, found := readRunRecord(dir, kind)
		if found && record.Status != "cancelled" {
			return true
		}
	}
	for name, e := range ours {
		if e.Kind == Tables && exists(filepath.Join(dir, name)) {
			return true
		}
	}
	return false
}

func (b Batch) pathOf(name string) string { return filepath.Join(b.Dir, name) }

func (b Batch) writes(name string) bool {
	return slices.ContainsFunc(b.Files, func(file table.File) bool { return filepath.ToSlash(file.Name) == name })
}

// writesCaseIn reports whether the batch puts a whole case in a subfolder, or in ".".
func (b Batch) writesCaseIn(subfolder string) bool {
	return !slices.ContainsFunc(caseFiles, func(name string) bool { return !b.writes(path.Join(subfolder, name)) })
}

// add plans one file of the batch.
func (p *plan) add(file table.File) {
	name := filepath.ToSlash(file.Name)
	old, isRegular := readRegular(p.pathOf(name))
	earlier, isOurs := p.before[name]
	if subfolder := p.foreignSubfolder(name); subfolder != "" {
		p.conflict(subfolder, "is a link or a file, where a folder is needed")
		return
	}
	if isRegular && file.Data != nil && bytes.Equal(old, file.Data) {
		// The file can stay. If it is the user's, or loose, a run does not come to own it.
		if isOurs && (earlier.Kind == Loose) == (p.Kind == Loose) {
			maps.Copy(p.after, p.manifestOf(file))
		}
		return
	}
	if exists(p.pathOf(name)) {
		p.remove(name)
	}
	p.incoming = append(p.incoming, file)
	maps.Copy(p.after, p.manifestOf(file))
}

// foreignSubfolder is the subfolder that a name leads through, if that is not a true
// folder. A link could lead into anyone's files.
func (p *plan) foreignSubfolder(name string) string {
	for subfolder := path.Dir(name); subfolder != "."; subfolder = path.Dir(subfolder) {
		if info, err := os.Lstat(p.pathOf(subfolder)); err == nil && !info.IsDir() {
			return subfolder
		}
	}
	return ""
}

func (p *plan) removeRestOfEarlierRun() {
	for _, name := range slices.Sorted(maps.Keys(p.before)) {
		isStale := p.before[name].Kind != Loose && !p.writes(name)
		if isStale && exists(p.pathOf(name)) && p.foreignSubfolder(name) == "" {
			p.remove(name)
			delete(p.after, name)
		}
	}
}

// remove plans for a file to go, if it may.
func (p *plan) remove(name string) {
	old, isRegular := readRegular(p.pathOf(name))
	earlier, isOurs := p.before[name]
	switch {
	case p.Sources.Has(p.pathOf(name)):
		p.conflict(name, "is an input of this run")
	case !isRegular:
		p.conflict(name, "is a link, a folder or a file that cannot be read")
	case !isOurs && len(old) > 0: // an empty file, as from os.CreateTemp, has nothing to lose
		p.conflict(name, "was not written by Linerlab as part of this output")
	case isOurs && earlier.SHA256 != hashOf(old):
		p.conflict(name, "has been edited since Linerlab wrote it")
	case p.Kind == Loose && earlier.Kind.Record() != "":
		p.conflict(name, "is part of a saved "+string(earlier.Kind))
	default:
		p.outgoing = append(p.outgoing, name)
	}
}

func (p *plan) conflict(name, reason string) {
	p.conflicts = append(p.conflicts, p.pathOf(name)+" "+reason)
}

// findRivalTables finds files that ReadCase would take together with the batch's, as it
// would fleet.csv with ships.csv. A whole case may have no such neighbour. A single
// table may not join the user's own table of that kind.
func (p *plan) findRivalTables() {
	tablesIn := map[string][]string{}
	for _, file := range p.Files {
		name := filepath.ToSlash(file.Name)
		if held := casefile.TableInFile(path.Base(name)); held != "" {
			tablesIn[path.Dir(name)] = append(tablesIn[path.Dir(name)], held)
		}
	}
	for subfolder, tables := range tablesIn {
		neighbours, _ := os.ReadDir(p.pathOf(subfolder)) // a missing folder has none
		for _, neighbour := range neighbours {
			name := path.Join(subfolder, neighbour.Name())
			held := casefile.TableInFile(neighbour.Name())
			if held == "" || neighbour.IsDir() || p.writes(name) || slices.Contains(p.outgoing, name) {
				continue
			}
			_, isOurs := p.before[name]
			isDoubled := p.Kind == Loose && !isOurs && slices.Contains(tables, held)
			if isDoubled || p.writesCaseIn(subfolder) {
				p.conflict(name, "would be read as the "+held+" of a case, together with the new files")
			}
		}
	}
}
