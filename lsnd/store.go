package lsnd

import (
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/study/store"
	"linerlab/lsnd/internal/view/frame"
)

// Store keeps finished designs and studies in a folder, so that asking again
// returns at once and a killed study resumes. The key is a hash of all inputs and of
// the library's source, so an entry is never stale. A damaged entry is computed
// again, and any number of processes can share a store.
//
// Where settings have a nil Store, DefaultStore is used in a notebook, or if the
// environment variable LINERLAB_STORE is set. Other programs then store nothing.
// The zero Store stores nothing anywhere.
type Store struct{ dir store.Dir }

// OpenStore returns the store in a folder, which is made when first needed.
func OpenStore(dir string) *Store { return &Store{store.Dir(dir)} }

// DefaultStore is the folder that LINERLAB_STORE names, or else linerlab in the
// user's cache folder. It stores nothing if that variable is "off".
func DefaultStore() *Store {
	dir := os.Getenv("LINERLAB_STORE")
	if cache, err := os.UserCacheDir(); dir == "" && err == nil {
		dir = filepath.Join(cache, "linerlab")
	} else if dir == "off" {
		dir = ""
	}
	return OpenStore(dir)
}

func (s *Store) orDefault() *Store {
	switch {
	case s != nil:
		return s
	case os.Getenv("LINERLAB_STORE") != "" || os.Getenv("GONB_PIPE") != "":
		return DefaultStore()
	}
	return &Store{}
}

// Dir is the store's folder.
func (s *Store) Dir() string { return string(s.dir) }

// Entries has a row for each stored result, the last used first.
func (s *Store) Entries() dataframe.DataFrame {
	entries, err := s.dir.Entries()
	if err != nil {
		return dataframe.DataFrame{Err: err}
	}
	return frame.From(table.Build("", entries).
		Text("result", func(e store.Entry) string { return e.Label }).
		Count("bytes", func(e store.Entry) int { return int(e.Bytes) }).
		Text("last_used", func(e store.Entry) string { return e.Used.Format(time.DateTime) }).
		Text("key", func(e store.Entry) string { return e.Key[:12] }).Grid)
}

// LimitBytes is the most that the store holds: 256 MB until SetLimit is called.
func (s *Store) LimitBytes() int64 { return s.dir.LimitBytes() }

// SetLimit bounds the store for all its users. What was unused for longest goes first.
func (s *Store) SetLimit(bytes int64) error {
	if bytes < 0 || s.dir == "" {
		return errors.New("a limit needs a store that is on, and 0 bytes or more")
	}
	return s.dir.SetLimit(bytes)
}

// Clear removes every entry. Other files in the folder stay.
func (s *Store) Clear() error { return s.dir.Clear() }
