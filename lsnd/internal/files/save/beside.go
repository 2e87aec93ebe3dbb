package save

// This file saves copies under new names, which can harm nothing.

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/files/casefile"
	"linerlab/lsnd/internal/files/table"
)

// writeBeside saves the batch next to where it was meant to go, under a new name with the
// label in it: out-unsaved for the folder out, or a-unsaved.csv for the single file a.csv.
// Where it cannot write, it tries the working folder and then the temporary one.
func (b Batch) writeBeside(label string) (path string, err error) {
	if len(b.Files) == 1 && b.Kind == Loose {
		return writeFileBeside(b.Dir, b.Files[0], label)
	}
	dir := filepath.Clean(b.Dir)
	name := filepath.Base(resolved(dir)) + "-" + label
	var stems []string
	if !holdsWorkingDir(dir) { // or else the copy would be outside the user's own area
		stems = append(stems, dir+"-"+label)
	}
	stems = append(stems, filepath.Join(dir, label), name, filepath.Join(os.TempDir(), name))
	for _, stem := range stems {
		path, err = b.writeNewFolder(stem)
		if err == nil {
			break
		}
	}
	return path, err
}

// writeNewFolder gives the folder its name only once it is whole.
func (b Batch) writeNewFolder(stem string) (path string, err error) {
	temp := atomicfile.TempBeside(stem)
	defer discard(temp)
	files := append([]table.File{b.manifestOf(b.Files...).file()}, b.Files...)
	if err := writeAll(temp, files); err != nil {
		return "", err
	}
	path = unusedPath(stem, "")
	return path, move(temp, path)
}

func writeFileBeside(dir string, file table.File, label string) (path string, err error) {
	extension := filepath.Ext(file.Name)
	stem := strings.TrimSuffix(filepath.Base(file.Name), extension) + "-" + label
	for _, place := range []string{dir, ".", os.TempDir()} {
		if casefile.TableInFile(file.Name) != "" {
			place = filepath.Join(place, label) // or it might be read as part of a case
		}
		path = unusedPath(filepath.Join(place, stem), extension)
		err = writeAtomically(path, file.Data)
		if err == nil {
			break
		}
	}
	return path, err
}

// unusedPath numbers the stem from 2, if its name is taken.
func unusedPath(stem, extension string) string {
	path := stem + extension
	for number := 2; exists(path); number++ {
		path = fmt.Sprintf("%s-%d%s", stem, number, extension)
	}
	return path
}
