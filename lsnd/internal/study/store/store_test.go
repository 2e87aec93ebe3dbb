package store

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func key(i int) string { return fmt.Sprintf("%064d", i) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Error(err)
	}
}

func TestDamagedEntriesAreMisses(t *testing.T) {
	d := Dir(t.TempDir())
	check(t, d.Put(key(1), "a\nlabel", []byte("12345")))
	if data, found := d.Get(key(1)); !found || string(data) != "12345" {
		t.Fatalf("got %q, %v", data, found)
	}
	whole, _ := os.ReadFile(d.path(key(1)))
	check(t, os.WriteFile(d.path(key(2)), whole, 0o666))
	if _, found := d.Get(key(2)); found {
		t.Error("an entry under another's name was returned")
	}
	for _, damaged := range [][]byte{nil, whole[:len(whole)-1], bytes.Replace(whole, []byte("\n123"), []byte("\n129"), 1)} {
		check(t, os.WriteFile(d.path(key(1)), damaged, 0o666))
		if _, found := d.Get(key(1)); found {
			t.Errorf("%q was returned", damaged)
		}
	}
}

func TestLimitEvictsTheLeastUsedAndClearSparesOtherFiles(t *testing.T) {
	d := Dir(t.TempDir())
	mine := filepath.Join(string(d), "notes.entry")
	check(t, os.WriteFile(mine, nil, 0o666))
	for i := range 3 {
		check(t, d.Put(key(i), fmt.Sprint("entry ", i), make([]byte, 1000)))
		check(t, os.Chtimes(d.path(key(i)), time.Time{}, time.Now().Add(time.Duration(i-5)*time.Hour)))
	}
	d.Get(key(0))
	check(t, d.SetLimit(2500))
	if entries, _ := d.Entries(); len(entries) != 2 || entries[0].Label != "entry 0" || entries[1].Label != "entry 2" {
		t.Errorf("kept %v", entries)
	}
	check(t, d.Clear())
	if entries, _ := d.Entries(); len(entries) != 0 {
		t.Errorf("kept %v", entries)
	}
	_, err := os.Stat(mine)
	check(t, err)
}

func TestWritersAndReadersShareAStore(t *testing.T) {
	d := Dir(t.TempDir())
	var users sync.WaitGroup
	for user := range byte(4) {
		users.Go(func() {
			for range 20 {
				check(t, d.Put(key(0), "", bytes.Repeat([]byte{user}, 50_000)))
				if data, found := d.Get(key(0)); !found || bytes.Count(data, data[:1]) != 50_000 {
					t.Error("an entry was seen half written")
				}
			}
		})
	}
	users.Wait()
}
