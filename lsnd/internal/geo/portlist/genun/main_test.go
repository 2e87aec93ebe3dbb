package main

import (
	"os"
	"path/filepath"
	"testing"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/testkit/reference"
)

// This checks every code of the built-in list against the UN's, and fails on a new one that
// disputed_codes.csv ought to have.
func TestTheEmbeddedFilesAreThoseOfTheUNsList(t *testing.T) {
	dir := t.TempDir()
	if err := run([]string{reference.Path(t, "ports", "unlocode.csv"), dir}); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"unlocode.csv", "disputed_codes.csv"} {
		if made, err := os.ReadFile(filepath.Join(dir, name)); err != nil || string(made) != string(embedded.Bytes("ports/"+name)) {
			t.Errorf("%s is out of date (%v); datasets/README.md says how to make it", name, err)
		}
	}
}
