package save

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// testRun is a run whose files all carry a tag. It has one file that no other run has.
func testRun(dir string, kind Kind, tag string) Batch {
	record := `{"status":"finished","record":{"linerlab_version":"1.0.0"},"tables":{"network":[],"only_` + tag + `":[]}}`
	return Batch{
		Dir:   dir,
		Kind:  kind,
		Maker: Maker(kind),
		Files: []table.File{
			{Name: kind.Record(), Data: []byte(record)},
			{Name: "network.csv", Data: []byte("network " + tag)},
			{Name: "only_" + tag + ".csv", Data: []byte(tag)},
			{Name: filepath.Join(InputsDir, "demand.csv"), Data: []byte("demand " + tag)},
			{Name: filepath.Join(InputsDir, "ports.csv"), Data: []byte("the same in every run")},
		},
	}
}

// contents are files' texts by their names.
type contents map[string]string

func contentsOf(b Batch) contents {
	texts := contents{}
	for _, file := range b.Files {
		texts[filepath.ToSlash(file.Name)] = string(file.Data)
	}
	return texts
}

func (c contents) with(more contents) contents {
	both := maps.Clone(c)
	maps.Copy(both, more)
	return both
}

func (c contents) isPartOf(whole contents) bool { return maps.Equal(whole.with(c), whole) }

func (c contents) writeIn(dir string) {
	for name, text := range c {
		check(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		check(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
}

// visibleIn reads all the files below a folder but the hidden ones.
func visibleIn(dir string) contents {
	texts := contents{}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, _ error) error {
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err == nil && !strings.Contains("/"+name, "/.") {
			texts[name] = string(data)
		}
		return nil
	})
	return texts
}

func wantFiles(t *testing.T, dir string, want contents) {
	t.Helper()
	if got := visibleIn(dir); !maps.Equal(got, want) {
		t.Errorf("%s holds %q, want %q", dir, got, want)
	}
}

// start begins a run in an empty working folder. The function that it returns gives the
// run's notes so far.
func start(t *testing.T) (notes func() string) {
	t.Chdir(t.TempDir())
	file, err := os.Create(filepath.Join(t.TempDir(), "notes"))
	check(err)
	usual := os.Stderr
	os.Stderr = file
	t.Cleanup(func() {
		os.Stderr = usual
		check(file.Close())
	})
	return func() string {
		data, _ := readRegular(file.Name())
		return string(data)
	}
}

func sourcesAt(path string) table.Sources {
	var log table.Log
	if _, ok := table.ReadFile(path, &log); !ok {
		panic("cannot read " + path)
	}
	return log.Sources
}
