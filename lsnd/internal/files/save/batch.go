package save

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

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

// Maker says what made a batch, more closely than its Kind. Output is replaced only by that
// of the same maker; any other moves it aside. A study's maker is the kind of study.
type Maker string

// The makers, besides those of studies.
const (
	Evaluate    Maker = "evaluate"
	Design      Maker = "design"
	Improve     Maker = "improve"
	Compare     Maker = "compare"
	PaperTables Maker = "tables"
	Export      Maker = "export"
	MPS         Maker = "mps"
	// Frames carry no Sources, and may have been made from the very tables that they replace.
	Frames Maker = "frames"
)

// InputsDir is the subfolder in which a result or a study keeps its case.
const InputsDir = "inputs"

// StepsDir is the subfolder with an improvement's network after each change.
const StepsDir = "steps"

// LaTeXDir is the subfolder with a study's tables for print.
const LaTeXDir = "latex"

var subfolders = []string{InputsDir, StepsDir, LaTeXDir}

// Record names the file that describes a run of this kind, or is "".
func (k Kind) Record() string {
	if k == Result || k == Study {
		return string(k) + ".json"
	}
	return ""
}

// Batch is files that are saved together or not at all.
type Batch struct {
	Dir   string
	Kind  Kind
	Maker Maker
	// Files are named from Dir. For Check, nil Data stands for content not yet known.
	Files []table.File
	// Sources are the files that the batch was made from. It changes none of them.
	Sources table.Sources
	// Interrupted marks a run that was cut short.
	Interrupted bool
	// EarlierStart is how release 1.0.0 began a batch's one file, where that has changed since.
	EarlierStart []byte
}

// OneFile is the batch for a single loose file.
func OneFile(path string, maker Maker, data []byte) Batch {
	return Batch{Dir: filepath.Dir(path), Kind: Loose, Maker: maker, Files: []table.File{{Name: filepath.Base(path), Data: data}}}
}

// Add puts a file into the batch.
func (b *Batch) Add(name string, data []byte) {
	b.Files = append(b.Files, table.File{Name: name, Data: data})
}

// Check reports all that can be known to stand in the way of Write, also for files of which
// only the names are known yet. It changes nothing but to undo a save that was killed half way.
func (b Batch) Check(namesToCome ...string) error {
	b.Files = slices.Clone(b.Files)
	for _, name := range namesToCome {
		b.Add(name, nil)
	}
	b.Dir = filepath.Clean(b.Dir) // as in WriteOrRefuse
	defer lock(b.Dir)()
	p, err := b.plan()
	if err != nil {
		return err
	}
	err = checkWritable(b.Dir)
	if err == nil && slices.ContainsFunc(p.incoming, func(file table.File) bool { return filepath.Dir(file.Name) == InputsDir }) {
		return checkWritable(b.pathOf(InputsDir))
	}
	return err
}

// checkWritable tries the folder, or else the nearest one above it that exists.
func checkWritable(dir string) error {
	nearest := dir
	for !exists(nearest) && nearest != filepath.Dir(nearest) {
		nearest = filepath.Dir(nearest)
	}
	probe, err := os.CreateTemp(nearest, atomicfile.TempPrefix)
	if err != nil {
		return fmt.Errorf("cannot write in %s: %w", dir, table.CauseOf(err))
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name()))
}

// Write saves the batch in its folder. If that would break a rule, or fails, the folder
// stays as it was, the batch is saved beside it, and the error is a *Diverted.
func (b Batch) Write() error {
	cause := b.WriteOrRefuse()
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
	return &Diverted{Path: path, Cause: cause}
}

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
