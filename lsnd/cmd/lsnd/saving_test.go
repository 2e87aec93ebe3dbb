package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

// Command lines on the small case that enterWorkspace provides.
const (
	evaluateMine = "evaluate --case mine --network mine.csv "
	sweepMine    = "sweep --case mine --network mine.csv --vary oil=400,800 "
)

// enterWorkspace makes a working folder with a case, mine, and a network, mine.csv.
func enterWorkspace(t *testing.T) {
	typed := filepath.Join(reference.Checkout(), "lsnd", "testdata", "releases", "seed", "typed")
	t.Chdir(t.TempDir())
	noError(t, os.CopyFS("mine", os.DirFS(filepath.Join(typed, "yearly"))))
	noError(t, os.WriteFile("mine.csv", must(os.ReadFile(filepath.Join(typed, "yearly-network.csv"))), 0o666))
}

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type printout struct {
	stdout, stderr string
	exitCode       int
}

func runLine(ctx context.Context, line string) printout {
	var stdout, stderr bytes.Buffer
	exitCode := run(ctx, strings.Fields(line), &stdout, &stderr)
	return printout{
		stdout:   stdout.String(),
		stderr:   stderr.String(),
		exitCode: exitCode,
	}
}

func interrupted(t *testing.T) context.Context {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	return ctx
}

func succeedLine(t *testing.T, line string) printout {
	t.Helper()
	printed := runLine(t.Context(), line)
	if printed.exitCode != 0 {
		t.Fatalf("%s: %s", line, printed.stderr)
	}
	return printed
}

// filesIn reads everything below a folder. A subfolder reads as empty.
func filesIn(dir string) map[string]string {
	texts := map[string]string{}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, _ error) error {
		data, _ := os.ReadFile(filepath.Join(dir, name))
		texts[name] = string(data)
		return nil
	})
	return texts
}

func TestCommandsRefuseToHarmFiles(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, evaluateMine+"--out x")
	succeedLine(t, "export --case mine --out book.xlsx")
	noError(t, os.CopyFS("inputs", os.DirFS("mine")))
	noError(t, os.CopyFS("edited", os.DirFS("x")))
	noError(t, os.Symlink("x/network.csv", "link.csv"))
	noError(t, os.Symlink("x", "alias"))
	noError(t, os.Link("x/network.csv", "twin.csv"))
	noError(t, os.Mkdir("theirs", 0o777))
	for _, name := range []string{"theirs/legs.csv", "theirs/a1.csv", "theirs/book.xlsx", "edited/services.csv"} {
		noError(t, os.WriteFile(name, []byte("my own"), 0o666))
	}

	for line, want := range map[string]string{
		"design --case inputs --out .":                                                  "inputs/ports.csv is an input",
		"design --case mine --start x/network.csv --out x":                              "x/network.csv is an input",
		"design --case mine --start link.csv --out x":                                   "x/network.csv is an input",
		"design --case mine --start twin.csv --out alias":                               "alias/network.csv is an input",
		"design --case mine --limits-from x/network.csv --out x":                        "x/network.csv is an input",
		"design --case mine --out theirs":                                               "theirs/legs.csv was not written by Linerlab",
		"design --case mine --out edited":                                               "edited/services.csv has been edited",
		"design --case mine --out mine.csv":                                             "not a folder",
		"design --case mine --out mine.csv/below":                                       "not a directory",
		"evaluate --case mine --network x/network.csv --set closed_port=Callao --out x": "x/network.csv is an input",
		"evaluate --case mine --network x/results.xlsx --set oil=650 --out x":           "x/results.xlsx is an input",
		"evaluate --case x/inputs --network mine.csv --limits-from mine.csv --out x":    "x/inputs/demand.csv is an input",
		evaluateMine + "--out fresh --mps mine.csv":                                     "mine.csv is an input",
		evaluateMine + "--mps theirs/legs.csv":                                          "not written by Linerlab",
		evaluateMine + "--mps x/paths.csv":                                              "part of a saved result",
		evaluateMine + "--limits-from mine.csv --mps timed.mps":                         "cannot hold transit times",
		"sweep --case inputs --network mine.csv --vary oil=400 --redesign --out .":      "inputs/ports.csv is an input",
		"sweep --case mine --network x/network.csv --vary oil=400 --redesign --out x":   "x/network.csv is an input",
		"tables --out theirs":                                                           "theirs/a1.csv was not written by Linerlab",
		"export --out mine":                                                             "fleet.csv would be read as the ships",
		"export --case mine --out mine":                                                 "ports.csv is an input",
		"export --case book.xlsx --set oil=650 --out book.xlsx":                         "book.xlsx is an input",
		"export --out theirs/book.xlsx":                                                 "not written by Linerlab",
		"export --out x/inputs":                                                         "not written by Linerlab",
		"export --out x/results.xlsx":                                                   "part of a saved result",
	} {
		t.Run(line, func(t *testing.T) {
			before := filesIn(".")

			// A command that began its work would stop at once, and save beside the folder or
			// not at all. So only a check before the work passes.
			printed := runLine(interrupted(t), line)
			if printed.exitCode == 0 || !strings.Contains(printed.stderr, want) {
				t.Errorf("exit code %d, and no %q in:\n%s", printed.exitCode, want, printed.stderr)
			}
			if !maps.Equal(before, filesIn(".")) {
				t.Error("files have changed")
			}
		})
	}
}

func TestHarmlessOutputNearTheInputIsAllowed(t *testing.T) {
	enterWorkspace(t)
	for _, line := range []string{
		evaluateMine + "--out x --mps x/routing.mps",
		evaluateMine + "--set oil=650 --out x --mps x/routing.mps",
		"evaluate --case x/inputs --network x/network.csv --set oil=660 --out x",
		"design --case x/inputs --evaluations 50 --out x",
		evaluateMine + "--out mine",
		evaluateMine + "--set oil=650 --out mine",
		"export --case mine --out inputs",
		"export --case mine --set oil=650 --out inputs",
		"design --case inputs --evaluations 50 --out .",
	} {
		succeedLine(t, line)
	}
}

func TestARunSavedInItsCasesFolderDoesNotJoinTheCase(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, "export --case mine --out before")
	for _, line := range []string{evaluateMine, evaluateMine + "--set oil=650 ", sweepMine} {
		succeedLine(t, line+"--out mine")
		succeedLine(t, "export --case mine --out after")
		if !maps.Equal(filesIn("before"), filesIn("after")) {
			t.Errorf("%s has changed the case", line)
		}
	}
}

func TestAnExportWithANotesColumnStaysAsTheInputsOfAResult(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, "export --case mine --out inputs")
	annotated := strings.ReplaceAll(string(must(os.ReadFile("inputs/ports.csv"))), "\n", ",notes\n")
	noError(t, os.WriteFile("inputs/ports.csv", []byte(annotated), 0o666))
	before := filesIn("inputs")

	succeedLine(t, "design --case inputs --evaluations 50 --out .")
	if printed := runLine(t.Context(), "evaluate --network maersk --out ."); printed.exitCode == 0 {
		t.Error("another case took the place of the user's")
	}
	if !maps.Equal(before, filesIn("inputs")) {
		t.Error("the user's case has changed")
	}
}

func TestAnInterruptedDesignIsSavedBesideAFinishedOne(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, "design --case mine --evaluations 100 --out best")
	finished := filesIn("best")

	printed := runLine(interrupted(t), "design --case mine --json --out best")
	var value struct{ Status, Out string }
	noError(t, json.Unmarshal([]byte(printed.stdout), &value))
	if value.Status != "cancelled" || value.Out != "best-interrupted" || !strings.Contains(printed.stderr, "beside it, in best-interrupted") {
		t.Errorf("%+v", printed)
	}
	if !maps.Equal(finished, filesIn("best")) {
		t.Error("the finished design has changed")
	}
	if !strings.Contains(filesIn("best-interrupted")["result.json"], `"status":"cancelled"`) {
		t.Error("the interrupted design was not saved")
	}
}

func TestAFolderHoldsOneRun(t *testing.T) {
	enterWorkspace(t)
	succeedLine(t, sweepMine+"--out x")
	succeedLine(t, "evaluate --network maersk --out x")
	succeedLine(t, "evaluate --network maersk --out alone")
	sameNames := func(_, _ string) bool { return true }
	if !maps.EqualFunc(filesIn("x"), filesIn("alone"), sameNames) {
		t.Error("files of the study are left among the result's")
	}
	study, err := lsnd.ReadStudy("x-earlier")
	if err != nil || study.Case().Name() != "mine" {
		t.Errorf("the study was not kept whole: %v", err)
	}
}

func TestTablesCanBeWrittenAgainWithoutAManifest(t *testing.T) {
	t.Chdir(t.TempDir())
	succeedLine(t, "tables --network paper-best --evaluations 1 --out t")
	noError(t, os.Remove("t/.linerlab.json"))
	succeedLine(t, "tables --network maersk --evaluations 1 --out t")
	if len(must(filepath.Glob("t-earlier/d12.*"))) != 3 {
		t.Error("the tables that changed were not kept")
	}
}
