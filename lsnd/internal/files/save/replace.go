package save

// This file changes a folder's files in steps that can be undone.

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/files/table"
)

// A save in progress keeps these in its folder.
const (
	workDir = ".linerlab-saving"
	newDir  = workDir + "/new" // the incoming files
	oldDir  = workDir + "/old" // the outgoing files
	// journalName lists the incoming files. The save is complete once it is removed.
	journalName = workDir + "/journal.json"
)

// WriteOrRefuse is Write for output that is quick to make again, and so not worth a copy elsewhere.
func (b Batch) WriteOrRefuse() error {
	// Where ".." follows a link, Dir would not mean the same alone as joined to a file's name.
	b.Dir = filepath.Clean(b.Dir)
	if err := makeDir(b.Dir); err != nil {
		return fmt.Errorf("cannot save in %s: %w", b.Dir, table.CauseOf(err))
	}
	defer lock(b.Dir)()
	p, err := b.plan()
	if err != nil {
		return err
	}
	keptIn, err := p.keepEarlierWork()
	if err != nil {
		return fmt.Errorf("cannot keep a copy of the earlier work in %s: %w", b.Dir, err)
	}
	if err := p.carryOut(); err != nil {
		discard(keptIn)
		return err
	}
	if keptIn != "" {
		fmt.Fprintf(os.Stderr, "note: what this replaces in %s is kept in %s\n", b.Dir, keptIn)
	}
	return nil
}

// carryOut makes the changes so that, whenever it is killed, one whole run is on the disk.
func (p *plan) carryOut() error {
	switch {
	case len(p.incoming) == 0 && len(p.outgoing) == 0:
		p.noteInManifest()
		return nil
	case len(p.Files) == 1 && p.Kind == Loose:
		file := p.incoming[0]
		if err := writeAtomically(p.pathOf(file.Name), file.Data); err != nil {
			return p.cannotReplace(file.Name, err)
		}
		p.noteInManifest()
		return nil
	}
	swapped, err := p.replaceBehindStandIn()
	if swapped {
		return err
	}
	// The folder will be incomplete for a moment, so a whole copy waits beside it.
	spare, err := p.writeBeside("unsaved")
	if err != nil {
		return fmt.Errorf("cannot save in %s: %w", p.Dir, table.CauseOf(err))
	}
	defer discard(spare)
	return p.replaceIn(p.Dir)
}

// noteInManifest may fail unseen, as in a folder shared with other users. The files are
// then only presumed to be Linerlab's, which is safe.
func (p *plan) noteInManifest() {
	_ = writeAtomically(p.pathOf(manifestName), p.after.file().Data)
}

// replaceIn changes the files of the plan's folder, which is at dir for now. All the old
// files leave before any new one enters, so two runs are never mixed.
func (p *plan) replaceIn(dir string) error {
	outgoing := slices.Clone(p.outgoing)
	if exists(filepath.Join(dir, manifestName)) {
		outgoing = append(outgoing, manifestName)
	}
	incoming := append([]table.File{p.after.file()}, p.incoming...)
	slices.SortStableFunc(outgoing, recordsFirst)
	slices.SortStableFunc(incoming, func(a, b table.File) int { return recordsFirst(b.Name, a.Name) })

	if err := p.moveFiles(dir, outgoing, incoming); err != nil {
		return errors.Join(err, undo(dir))
	}
	discard(filepath.Join(dir, workDir))
	for _, name := range p.outgoing {
		if subfolder := filepath.Dir(name); subfolder != "." {
			_ = remove(filepath.Join(dir, subfolder)) // it goes only if it is empty
		}
	}
	return nil
}

func recordsFirst(a, b string) int {
	return slices.Index(recordNames, filepath.ToSlash(b)) - slices.Index(recordNames, filepath.ToSlash(a))
}

func (p *plan) moveFiles(dir string, outgoing []string, incoming []table.File) error {
	err := writeAll(filepath.Join(dir, newDir), incoming)
	if err == nil {
		err = writeAtomically(filepath.Join(dir, journalName), p.manifestOf(incoming...).file().Data)
	}
	if err != nil {
		return fmt.Errorf("cannot save in %s: %w", p.Dir, table.CauseOf(err))
	}
	for _, name := range outgoing {
		if err := move(filepath.Join(dir, name), filepath.Join(dir, oldDir, name)); err != nil {
			return p.cannotReplace(name, err)
		}
	}
	for _, file := range incoming {
		if err := move(filepath.Join(dir, newDir, file.Name), filepath.Join(dir, file.Name)); err != nil {
			return p.cannotReplace(file.Name, err)
		}
	}
	if err := remove(filepath.Join(dir, journalName)); err != nil {
		return p.cannotReplace(journalName, err)
	}
	return nil
}

func (p *plan) cannotReplace(name string, err error) error {
	return fmt.Errorf("cannot replace %s: %w; is it open in another program?", p.pathOf(name), table.CauseOf(err))
}

// undo puts a folder back as it was before a save that failed or was killed, if there
// was one. It can itself be killed and run again.
func undo(dir string) error {
	if !exists(filepath.Join(dir, workDir)) {
		return nil
	}
	incoming, err := readManifest(filepath.Join(dir, journalName))
	if err != nil {
		return err
	}
	for name, written := range incoming {
		temp := filepath.Join(dir, newDir, name)
		data, ok := readRegular(filepath.Join(dir, name))
		hasEntered := ok && !exists(temp) && hashOf(data) == written.SHA256
		if !hasEntered {
			continue
		}
		if err := move(filepath.Join(dir, name), temp); err != nil {
			return err
		}
	}
	if len(incoming) > 0 {
		if err := restoreOutgoing(dir); err != nil {
			return err
		}
		if err := remove(filepath.Join(dir, journalName)); err != nil {
			return err
		}
	}
	return os.RemoveAll(filepath.Join(dir, workDir))
}

func restoreOutgoing(dir string) error {
	old := filepath.Join(dir, oldDir)
	if !exists(old) {
		return nil
	}
	return fs.WalkDir(os.DirFS(old), ".", func(name string, found fs.DirEntry, err error) error {
		// A file that the user has put there since is theirs.
		if err != nil || found.IsDir() || exists(filepath.Join(dir, name)) {
			return err
		}
		return move(filepath.Join(old, name), filepath.Join(dir, name))
	})
}
