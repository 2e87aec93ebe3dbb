package table

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/base/lists"
)

// File is a file's name and content.
type File struct {
	Name string
	Data []byte
}

// Sources are the files that something was read from, as they were then.
type Sources []fs.FileInfo

// Has reports whether the file at a path is one of them, under any name or link.
func (sources Sources) Has(path string) bool {
	now, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(sources, func(then fs.FileInfo) bool {
		// A later file may reuse the place of one that has been deleted.
		return os.SameFile(then, now) && then.Size() == now.Size() && then.ModTime().Equal(now.ModTime())
	})
}

// CSVFiles names a CSV file after each grid, in a subfolder if that is not "".
func CSVFiles(subfolder string, grids []Grid) []File {
	return lists.Map(grids, func(g Grid) File { return File{filepath.Join(subfolder, g.Name+".csv"), g.CSV()} })
}

// WriteFile makes or replaces a file, and any folder that it needs. The file is never seen
// half written.
func WriteFile(path string, data []byte) error {
	path = filepath.Clean(path)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: something other than a file has that name", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if err := atomicfile.Write(path, data, atomicfile.Synced); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// CauseOf drops from an error the name of its file, which may be a temporary one.
func CauseOf(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}
