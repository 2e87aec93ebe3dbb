package save

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/files/table"
)

// Kind says what a batch of files is.
type Kind string

// A folder holds one run: a result, a study or the paper's tables. Loose files, such as
// an exported case or one frame, are added to whatever is there.
const (
	Result Kind = "result"
	Study  Kind = "study"
	Tables Kind = "tables"
	Loose  Kind = "loose"
)

// InputsDir is the subfolder in which a result or a study keeps its case.
const InputsDir = "inputs"

// record names the file that describes a run of this kind, or is "".
func (k Kind) record() string {
	if k == Result || k == Study {
		return string(k) + ".json"
	}
	return ""
}

// Batch is files that are saved together or not at all.
type Batch struct {
	Dir  string
	Kind Kind
	// Files are named from Dir. For Check, nil Data stands for content not yet known.
	Files []table.File
	// Interrupted marks a run that was cut short.
	Interrupted bool
}

// OneFile is the batch for a single loose file.
func OneFile(path string, data []byte) Batch {
	return Batch{
		Dir:   filepath.Dir(path),
		Kind:  Loose,
		Files: []table.File{{Name: filepath.Base(path), Data: data}},
	}
}

// Planned names files whose content is not yet known, for Check.
func Planned(names ...string) []table.File {
	files := make([]table.File, len(names))
	for i, name := range names {
		files[i].Name = name
	}
	return files
}

// CheckStudy is Check for a study that has yet to run. The inputs are the tables of its
// case before any levers.
func CheckStudy(dir string, inputs []table.Grid) error {
	batch := Batch{
		Dir:   dir,
		Kind:  Study,
		Files: slices.Concat(table.CSVFiles(InputsDir, inputs), Planned(studyFiles...)),
	}
	return batch.Check()
}

// Check reports all that can be known to stand in the way of Write. It adds nothing to
// the disk, and changes nothing but to undo a save that was killed half way.
func (b Batch) Check() error {
	b = b.cleaned()
	defer lock(b.Dir)()
	p, err := b.plan()
	if err != nil {
		return err
	}
	dirs := map[string]bool{b.Dir: true}
	for _, file := range p.incoming {
		dirs[filepath.Dir(b.pathOf(file.Name))] = true
	}
	for _, dir := range slices.Sorted(maps.Keys(dirs)) {
		if err := checkWritable(dir); err != nil {
			return err
		}
	}
	return nil
}

// cleaned makes Dir mean the same alone as joined to a file's name. It may not, where ".."
// follows a link.
func (b Batch) cleaned() Batch {
	b.Dir = filepath.Clean(b.Dir)
	return b
}

// checkWritable tries the folder, or else the nearest one above it that exists.
func checkWritable(dir string) error {
	nearest := dir
	for !exists(nearest) && nearest != filepath.Dir(nearest) {
		nearest = filepath.Dir(nearest)
	}
	probe, err := os.CreateTemp(nearest, atomicfile.DraftPrefix)
	if err != nil {
		return fmt.Errorf("cannot write in %s: %w", dir, causeOf(err))
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name()))
}

// Write saves the batch in its folder. If that would break a rule, or fails, the folder
// stays as it was, the batch is saved beside it, and the error is a *Diverted.
func (b Batch) Write() error {
	b = b.cleaned()
	cause := b.writeInPlace()
	if cause == nil {
		return nil
	}
	label := "unsaved"
	if errors.Is(cause, ErrHoldsFinishedRun) {
		label = "interrupted"
	}
	path, err := b.writeBeside(label)
	if err != nil {
		return fmt.Errorf("%w\nnor could the work be saved elsewhere: %w", cause, err)
	}
	return &Diverted{
		Path:  path,
		Cause: cause,
	}
}

// WriteOrRefuse is Write for output that is quick to make again, and so not worth a copy
// elsewhere.
func (b Batch) WriteOrRefuse() error { return b.cleaned().writeInPlace() }

// ErrHoldsFinishedRun is why an interrupted run is diverted.
var ErrHoldsFinishedRun = errors.New("a finished run is not replaced by an interrupted one")

// Diverted is the error of a save that kept the work, but not where it was asked to.
type Diverted struct {
	// Path is the folder or file that holds the work.
	Path  string
	Cause error
}

// Error gives the cause, and says where the work is.
func (d *Diverted) Error() string {
	return fmt.Sprintf("%v\nThe new work is saved in %s instead.", d.Cause, d.Path)
}

// Unwrap returns the cause.
func (d *Diverted) Unwrap() error { return d.Cause }

// conflictError lists the files that stand in a batch's way, each with its reason.
func conflictError(conflicts []string) error {
	return fmt.Errorf("saving would harm other files:\n  %s\nSave somewhere else, or move them away first", strings.Join(conflicts, "\n  "))
}

// notes is told when a save that succeeds has moved earlier work aside.
var notes io.Writer = os.Stderr

// StartRun is for a command, before it reads anything. Notes then go to its writer.
func StartRun(noteWriter io.Writer) {
	notes = noteWriter
	table.ForgetReads()
}
