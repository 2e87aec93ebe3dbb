package lsnd

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layer is some packages, and the layers that they may import. A package is in the layer whose
// name is the longest start of its path. It may also import its own layer, and all that the
// layers it imports may.
type layer struct{ name, imports string }

// layers are the allowed imports, in the order in which data flows. Tests are not bound by them.
var layers = []layer{
	{"datasets", ""},
	{"base", "datasets"},
	{"geo", "base"},
	{"model", "geo"},
	{"files/units", "base"},
	{"files/table", "files/units"},
	{"files", "files/table model"},
	{"solve/flow", ""},
	{"solve", "solve/flow model"},
	{"study", "solve"},
	{"view", "files study"},
	{"lsnd", "view"},
	{"chart", "lsnd"},
	{"output", "chart"},
	{"report", "output"},
	{"show", "output"},
	{"cmd", "report"},
	{"testkit", "solve"},
}

func layerOf(importPath string) (own layer) {
	if importPath == "linerlab/lsnd/internal" {
		importPath += "/base" // it holds only the source files
	}
	path := importPath + "/"
	for _, prefix := range []string{"linerlab/lsnd/internal/", "linerlab/lsnd/", "linerlab/"} {
		if rest, found := strings.CutPrefix(path, prefix); found && rest != "" {
			path = rest
			break
		}
	}
	for _, l := range layers {
		if strings.HasPrefix(path, l.name+"/") && len(l.name) > len(own.name) {
			own = l
		}
	}
	return own
}

func (l layer) mayImport(other layer) bool {
	reaches := func(name string) bool { return layerOf("linerlab/" + name).mayImport(other) }
	return l == other || slices.ContainsFunc(strings.Fields(l.imports), reaches)
}

func TestImportsFollowTheLayers(t *testing.T) {
	const imports = `{{if and .Module .Module.Main}}{{$from := .ImportPath}}{{range .Imports}}{{$from}}>{{.}} {{end}}{{end}}`
	listed, err := exec.Command("go", "list", "-f", imports, "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for _, pair := range strings.Fields(string(listed)) {
		from, to, _ := strings.Cut(pair, ">")
		switch {
		case layerOf(from).name == "":
			t.Errorf("%s is in no layer", from)
		case !strings.HasPrefix(to, "linerlab/"):
		case !layerOf(from).mayImport(layerOf(to)):
			t.Errorf("%s may not import %s", from, to)
		default:
			checked++
		}
	}
	if checked < 100 {
		t.Errorf("only %d imports were checked", checked)
	}
}

func TestTheManualHasTheLayers(t *testing.T) {
	page, err := os.ReadFile("../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range layers {
		row := "| `" + l.name + "` | " + strings.ReplaceAll(l.imports, " ", ", ")
		if !strings.Contains(string(page), strings.TrimSpace(row)+" |") {
			t.Errorf("architecture.md lacks the row %q", row)
		}
	}
}
