package store

import (
	"errors"
	"io/fs"
	"os"
	"testing"
	"time"

	"linerlab/lsnd/internal/base/atomicfile"
)

// putScans reports whether a write scans the store. Only a scan removes an old temporary file.
func putScans(t *testing.T, d Dir, i int) bool {
	t.Helper()
	temp := d.file(atomicfile.TempPrefix + "old")
	check(t, os.WriteFile(temp, nil, 0o666))
	check(t, os.Chtimes(temp, time.Time{}, time.Now().Add(-2*time.Hour)))
	check(t, d.Put(key(i), "", make([]byte, 400)))
	_, err := os.Stat(temp)
	return errors.Is(err, fs.ErrNotExist)
}

func storedBytes(t *testing.T, d Dir) (total int64) {
	t.Helper()
	entries, err := d.scan()
	check(t, err)
	for _, entry := range entries {
		total += entry.Bytes
	}
	return total
}

func TestOnlyTheFirstWriteScansAStoreWithRoom(t *testing.T) {
	d := Dir(t.TempDir())
	for i := range 50 {
		if scanned := putScans(t, d, i); scanned != (i == 0) {
			t.Errorf("write %d scanned: %v", i, scanned)
		}
	}
}

func TestAFullStoreStaysWithinItsLimitAndIsSeldomScanned(t *testing.T) {
	const limitBytes, writes = 50_000, 300 // some 100 entries fit, and a scan frees 10
	d := Dir(t.TempDir())
	check(t, d.SetLimit(limitBytes))
	scans := 0
	for i := range writes {
		if putScans(t, d, i) {
			scans++
		}
		if total := storedBytes(t, d); total > limitBytes {
			t.Fatalf("after %d writes the store holds %d bytes", i+1, total)
		}
	}
	if total := storedBytes(t, d); scans > writes/10 || total < 0.85*limitBytes {
		t.Errorf("%d scans left %d bytes", scans, total)
	}
}

func TestAStoreWithoutATallyIsCountedAnew(t *testing.T) {
	d := Dir(t.TempDir())
	check(t, d.SetLimit(2500))
	for i := range 5 {
		check(t, d.Put(key(i), "", make([]byte, 1000)))
		check(t, os.Remove(d.file(tallyFile)))
	}
	if total := storedBytes(t, d); total > 2500 {
		t.Errorf("the store holds %d bytes", total)
	}
}

func TestANewEntryThatNearlyFillsTheStoreStays(t *testing.T) {
	d := Dir(t.TempDir())
	check(t, d.SetLimit(10_000))
	check(t, d.Put(key(0), "", make([]byte, 1000)))
	check(t, os.Chtimes(d.path(key(0)), time.Time{}, time.Now().Add(-time.Hour)))
	check(t, d.Put(key(1), "", make([]byte, 9500)))
	if entries, _ := d.Entries(); len(entries) != 1 || entries[0].Key != key(1) {
		t.Errorf("kept %v", entries)
	}
}
