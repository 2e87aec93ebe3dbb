package store

import (
	"io/fs"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"linerlab/datasets"
	"linerlab/lsnd/internal"
)

func TestTheSourceHashCoversEveryFileOfTheLibrary(t *testing.T) {
	const ownFiles = `{{if and .Module .Module.Main}}{{$dir := .ImportPath}}` +
		`{{range .GoFiles}}{{$dir}}/{{.}} {{end}}{{range .SFiles}}{{$dir}}/{{.}} {{end}}{{range .EmbedFiles}}{{$dir}}/{{.}} {{end}}{{end}}`
	files := listDependencies(t, ownFiles, "../robust")
	if !slices.Contains(files, "linerlab/lsnd/internal/study/run.go") {
		t.Fatalf("the list of files is not whole: %v", files)
	}
	for _, file := range files {
		_, errCode := fs.Stat(internal.Source, strings.TrimPrefix(file, "linerlab/lsnd/internal/"))
		_, errData := fs.Stat(datasets.Files, strings.TrimPrefix(file, "linerlab/datasets/"))
		// datasets.go only names the data's files.
		if errCode != nil && errData != nil && file != "linerlab/datasets/datasets.go" {
			t.Errorf("%s is not hashed", file)
		}
	}
	build, _ := debug.ReadBuildInfo()
	if solverHash() != hashOfProgram(build, internal.Source, datasets.Files) {
		t.Error("the hash is not that of the code and the data")
	}
}

func TestTheSourceHashCoversTheEnginesModules(t *testing.T) {
	const modules = `{{if and .Module (not .Module.Main)}}{{.Module.Path}}{{end}}`
	for _, module := range listDependencies(t, modules, "../robust") {
		if !slices.Contains(solverModules, module) {
			t.Errorf("the version of %s is not hashed", module)
		}
	}
}

func TestCodeAndModulesChangeTheSourceHashButTestsDoNot(t *testing.T) {
	hash := func(code, test, gonum string) string {
		build := &debug.BuildInfo{Deps: []*debug.Module{{Path: "gonum.org/v1/gonum", Version: gonum}}}
		return hashOfProgram(build, fstest.MapFS{"a/b.go": {Data: []byte(code)}, "a/b_test.go": {Data: []byte(test)}})
	}
	first := hash("1", "1", "v1")
	if hash("2", "1", "v1") == first || hash("1", "1", "v2") == first || hash("1", "2", "v1") != first {
		t.Error("the hash follows the wrong things")
	}
}

// listDependencies prints a template for some packages, and for all that they import.
func listDependencies(t *testing.T, template string, packages ...string) []string {
	t.Helper()
	out, err := exec.Command("go", append([]string{"list", "-deps", "-f", template}, packages...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Fields(string(out))
}
