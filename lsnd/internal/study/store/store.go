// Package store keeps results in a folder, under a hash of what made them.
//
// An entry is one file: a line with the format, a checksum and a label, then the
// data. It is written under another name and renamed, so any number of processes
// can share the folder without locks, and a kill leaves nothing half written.
package store

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/base/wording"
)

const (
	format    = "linerlab-store-1"
	extension = ".entry"
)

// Dir is a store's folder. It is made when first written to.
type Dir string

// Entry describes a stored result.
type Entry struct {
	Key, Label string
	Bytes      int64
	Used       time.Time
}

func (d Dir) file(name string) string { return filepath.Join(string(d), name) }

func (d Dir) path(key string) string { return d.file(key + extension) }

// The key is in the checksum, so that a file under the wrong name counts as damaged.
func header(key string, data []byte) string {
	return fmt.Sprintf("%s %x ", format, sha256.Sum256(append([]byte(key), data...)))
}

// Get returns an entry's data, unless it is absent or damaged.
func (d Dir) Get(key string) ([]byte, bool) {
	content, err := os.ReadFile(d.path(key))
	first, data, _ := bytes.Cut(content, []byte{'\n'})
	if err != nil || !bytes.HasPrefix(first, []byte(header(key, data))) {
		return nil, false
	}
	now := time.Now()
	_ = os.Chtimes(d.path(key), now, now) // only the order of eviction depends on it
	return data, true
}

// Put stores an entry. Its cost does not grow with the store, except when the store
// is full: then it evicts the entries unused for longest, enough for many writes.
func (d Dir) Put(key, label string, data []byte) error {
	content := append([]byte(header(key, data)+wording.OneLine(label)+"\n"), data...)
	if err := d.replace(key+extension, content); err != nil {
		return err
	}
	return d.keepWithinLimit(int64(len(content)))
}

// replace does not wait for the disk: the checksum shows what a power cut has damaged.
func (d Dir) replace(name string, content []byte) error {
	if err := os.MkdirAll(string(d), 0o777); err != nil {
		return err
	}
	return atomicfile.Write(d.file(name), content, atomicfile.Unsynced)
}

// Entries lists the entries, the last used first.
func (d Dir) Entries() ([]Entry, error) {
	entries, err := d.scan()
	for i := range entries {
		entries[i].Label = d.label(entries[i].Key)
	}
	return entries, err
}

// label is empty for a damaged entry.
func (d Dir) label(key string) string {
	file, err := os.Open(d.path(key))
	if err != nil {
		return ""
	}
	start, _ := io.ReadAll(io.LimitReader(file, 1024))
	_ = file.Close() // it was only read
	first, _, _ := bytes.Cut(start, []byte{'\n'})
	return string(first[min(len(first), len(header("", nil))):])
}

// scan also removes the temporary files that killed processes left behind.
func (d Dir) scan() (entries []Entry, err error) {
	files, err := os.ReadDir(string(d))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, file := range files {
		key, isEntry := strings.CutSuffix(file.Name(), extension)
		info, statErr := file.Info()
		switch {
		case statErr != nil: // another process has just removed it
		case isEntry && len(key) == 2*sha256.Size:
			entries = append(entries, Entry{Key: key, Bytes: info.Size(), Used: info.ModTime()})
		case strings.HasPrefix(key, atomicfile.TempPrefix) && time.Since(info.ModTime()) > time.Hour:
			_ = os.Remove(d.file(key))
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(b.Used.Compare(a.Used), cmp.Compare(a.Key, b.Key)) })
	return entries, err
}
