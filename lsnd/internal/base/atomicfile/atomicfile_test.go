package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestAWriteReplacesTheFileAndNotItsContent(t *testing.T) {
	t.Chdir(t.TempDir())
	err := errors.Join(Write("a", []byte("old"), Synced), os.Link("a", "twin"), Write("a", []byte("new"), Unsynced))
	if err != nil {
		t.Fatal(err)
	}
	// Whoever has the old file open sees all of it, as the twin does.
	for name, want := range map[string]string{"a": "new", "twin": "old"} {
		if got, _ := os.ReadFile(name); string(got) != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
	if err := WriteTemp("a", nil, Synced); !errors.Is(err, fs.ErrExist) {
		t.Errorf("a temp over a file gives %v", err)
	}
}

func TestAFailedWriteLeavesNoDraft(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.MkdirAll("taken/inside", 0o777); err != nil {
		t.Fatal(err)
	}
	err := Write("taken", []byte("new"), Synced)
	if temps, _ := filepath.Glob(TempPrefix + "*"); err == nil || temps != nil {
		t.Errorf("the write gives %v, and leaves %q", err, temps)
	}
}
