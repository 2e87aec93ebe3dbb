package table

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// File is a file's name and content.
type File struct {
	Name string
	Data []byte
}

// CSVFiles names a CSV file after each grid, in a subfolder if that is not "".
func CSVFiles(subfolder string, grids []Grid) []File {
	return each(grids, func(g Grid) File { return File{filepath.Join(subfolder, g.Name+".csv"), g.CSV()} })
}

// WriteFile writes one file as WriteFiles does.
func WriteFile(path string, data []byte) error {
	return WriteFiles(filepath.Dir(path), []File{{filepath.Base(path), data}})
}

// WriteFiles writes files into a folder, which it makes if need be. No file
// there is replaced before all the new ones are safely on disk, and none is
// ever seen half written.
func WriteFiles(dir string, files []File) (err error) {
	var drafts []string
	defer func() {
		if err != nil {
			for _, draft := range drafts {
				_ = os.Remove(draft) // the first error is the one to tell
			}
		}
	}()
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
			return fmt.Errorf("cannot write %s: something other than a file has that name", path)
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		draft := filepath.Join(filepath.Dir(path), DraftPrefix+rand.Text())
		drafts = append(drafts, draft)
		if err := writeSynced(draft, file.Data); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
	}
	for i, file := range files {
		if err := os.Rename(drafts[i], filepath.Join(dir, file.Name)); err != nil {
			return err
		}
	}
	return nil
}

// DraftPrefix starts the name of a file that is still being written.
const DraftPrefix = ".draft-"

func writeSynced(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Sync(), file.Close())
}
