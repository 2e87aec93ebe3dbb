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
	"strconv"
	"strings"
	"time"

	"linerlab/lsnd/internal/table"
)

const (
	format    = "linerlab-store-1"
	extension = ".entry"
	limitFile = "limit-bytes"
	// DefaultLimitBytes holds until SetLimit is called.
	DefaultLimitBytes = 256 << 20
)

// Dir is a store's folder. It is made when first written to.
type Dir string

// Entry describes a stored result.
type Entry struct {
	Key, Label string
	Bytes      int64
	Used       time.Time
}

func (d Dir) path(key string) string { return filepath.Join(string(d), key+extension) }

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

// Put stores an entry, and evicts those unused for longest if over the limit.
func (d Dir) Put(key, label string, data []byte) error {
	if err := table.WriteFile(d.path(key), append([]byte(header(key, data)+table.OneLine(label)+"\n"), data...)); err != nil {
		return err
	}
	return d.shrinkTo(d.LimitBytes())
}

// LimitBytes is the most that the entries may take.
func (d Dir) LimitBytes() int64 {
	text, _ := os.ReadFile(filepath.Join(string(d), limitFile)) // no file, no number
	if limit, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && limit >= 0 {
		return limit
	}
	return DefaultLimitBytes
}

// SetLimit bounds the store for all who use it.
func (d Dir) SetLimit(limitBytes int64) error {
	if err := table.WriteFile(filepath.Join(string(d), limitFile), fmt.Appendln(nil, limitBytes)); err != nil {
		return err
	}
	return d.shrinkTo(limitBytes)
}

// Clear removes every entry, and no other file.
func (d Dir) Clear() error { return d.shrinkTo(-1) }

// Entries lists the entries, the last used first.
func (d Dir) Entries() ([]Entry, error) {
	entries, err := d.scan()
	for i := range entries {
		if file, err := os.Open(d.path(entries[i].Key)); err == nil {
			start, _ := io.ReadAll(io.LimitReader(file, 1024)) // a damaged entry has no label
			first, _, _ := bytes.Cut(start, []byte{'\n'})
			entries[i].Label = string(first[min(len(first), len(header("", nil))):])
			_ = file.Close()
		}
	}
	return entries, err
}

// scan also removes the drafts that killed processes left behind.
func (d Dir) scan() (entries []Entry, err error) {
	files, err := os.ReadDir(string(d))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, file := range files {
		key, isEntry := strings.CutSuffix(file.Name(), extension)
		switch info, err := file.Info(); {
		case err != nil: // another process has just removed it
		case isEntry && len(key) == 2*sha256.Size:
			entries = append(entries, Entry{Key: key, Bytes: info.Size(), Used: info.ModTime()})
		case strings.HasPrefix(key, table.DraftPrefix) && time.Since(info.ModTime()) > time.Hour:
			_ = os.Remove(filepath.Join(string(d), key))
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(b.Used.Compare(a.Used), cmp.Compare(a.Key, b.Key)) })
	return entries, err
}

func (d Dir) shrinkTo(limitBytes int64) error {
	entries, err := d.scan()
	for _, entry := range entries {
		if limitBytes -= entry.Bytes; limitBytes < 0 {
			if removeErr := os.Remove(d.path(entry.Key)); !errors.Is(removeErr, fs.ErrNotExist) {
				err = errors.Join(err, removeErr)
			}
		}
	}
	return err
}
