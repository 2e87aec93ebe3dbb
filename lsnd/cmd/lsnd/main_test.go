package main

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"linerlab/lsnd/internal/testkit/reference"
)

// The test binary doubles as the command, for tests that need a process.
func TestMain(m *testing.M) {
	if os.Getenv("LSND_TEST_AS_COMMAND") != "" {
		main()
	}
	if err := os.Setenv("LINERLAB_STORE", "off"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var example = filepath.Join(reference.Checkout(), "datasets", "examples", "americas")

func succeed(t *testing.T, args ...string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if run(t.Context(), args, &stdout, &stderr) != 0 {
		t.Fatalf("%q: %s", args, &stderr)
	}
	return stdout.Bytes()
}

type headline struct {
	Profit, Served float64
	Period         string
	RoutingSeconds float64 `json:"routing_seconds"`
}

func headlineOf(t *testing.T, args ...string) (h headline) {
	t.Helper()
	if err := json.Unmarshal(succeed(t, append(args, "--json")...), &h); err != nil || h.Period == "" || h.Served <= 0 || h.RoutingSeconds <= 0 {
		t.Fatalf("%q gives %+v, %v", args, h, err)
	}
	return h
}

func TestExportDesignEvaluateAndSweepAgree(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "--case", example, "--out", "my case.xlsx")
	designed := headlineOf(t, "design", "--case", "my case.xlsx", "--set", "oil=650", "--evaluations", "500", "--out", "my design")
	if evaluated := headlineOf(t, "evaluate", "--case", example, "--set", "oil=650", "--network", "my design/network.csv", "--mps", "x.mps"); evaluated.Profit != designed.Profit {
		t.Errorf("designed %v, evaluated %v", designed, evaluated)
	}
	var sweep struct {
		Rows []struct{ Oil, Profit float64 }
	}
	out := succeed(t, "sweep", "--case", example, "--network", "my design/network.csv", "--vary", "oil=550:650:100", "--out", "sweep", "--json")
	if err := json.Unmarshal(out, &sweep); err != nil || math.Abs(sweep.Rows[1].Profit-designed.Profit) > 0 {
		t.Errorf("the sweep gives %s, %v", out, err)
	}
	if !bytes.HasPrefix(must(os.ReadFile("sweep/results.csv")), []byte("oil,response,profit,")) {
		t.Error("results.csv lacks its columns")
	}
}

func TestEveryCommandPrintsOneJSONObject(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{"tables --evaluations 20 --out t", "check", "bound", "levers", "store --store s --limit-mb 5 --clear", "export --out e"} {
		var object map[string]json.RawMessage
		if out := succeed(t, strings.Fields(line+" --json")...); json.Unmarshal(out, &object) != nil {
			t.Errorf("%s prints %s", line, out)
		}
	}
	if !bytes.HasPrefix(must(os.ReadFile("t/c11.csv")), []byte("port,central_port\nYokohama,Shanghai\n")) || len(must(filepath.Glob("t/[a-z]*"))) != 12*3 {
		t.Error("the tables are not all there")
	}
}

func TestBadInputFailsWithAMessage(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"evaluate":                                                          "needs --network",
		"evaluate --network nowhere.csv":                                    "nowhere.csv: no such file",
		"evaluate --network maersk --set oil=x":                             "not a number",
		"evaluate --network maersk --level low":                             "needs a LINERLIB instance",
		"design --time 1s --evaluations 5 --out d":                          "not both",
		"sweep --network maersk --vary oil=9:1:1 --out s":                   "no range",
		"sweep --network maersk --vary oil=1:1e9:1 --out s":                 "limit",
		"sweep --network maersk --vary oil=1 --time 1s --out s":             "needs --redesign",
		"check --set petrol=1":                                              "problems to mend: 1",
		"tables --out t --case " + strings.ReplaceAll(example, " ", "\x00"): "the paper's case",
	} {
		args := strings.Fields(line)
		args[len(args)-1] = strings.ReplaceAll(args[len(args)-1], "\x00", " ")
		var stdout, stderr bytes.Buffer
		if run(t.Context(), args, &stdout, &stderr) == 0 || !strings.Contains(stderr.String(), want) {
			t.Errorf("%s: %s", line, &stderr)
		}
	}
}

func TestAKilledSweepResumesToTheSameTable(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "design", "--case", example, "--evaluations", "200", "--out", "start")
	args := func(name string) []string {
		return []string{"sweep", "--case", example, "--network", "start/network.csv", "--vary", "oil=300:900:50", "--redesign",
			"--evaluations", "3000", "--workers", "1", "--out", name, "--store", name + "-store"}
	}
	process := exec.Command(must(os.Executable()), args("killed")...)
	process.Env = append(os.Environ(), "LSND_TEST_AS_COMMAND=1")
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	for tries := 0; tries < 30_000 && len(must(filepath.Glob("killed-store/*.entry"))) < 2; tries++ {
		time.Sleep(2 * time.Millisecond)
	}
	if err := process.Process.Kill(); err != nil || process.Wait() == nil {
		t.Fatal("the sweep was not killed in time", err)
	}
	succeed(t, args("killed")...)
	succeed(t, args("unbroken")...)
	if !bytes.Equal(must(os.ReadFile("killed/results.csv")), must(os.ReadFile("unbroken/results.csv"))) {
		t.Error("the tables differ")
	}
}

// Every Go block of the README runs, and so does every line of it that calls lsnd.
func TestReadmeSnippets(t *testing.T) {
	readme, dir := string(must(os.ReadFile(filepath.Join(reference.Checkout(), "README.md")))), t.TempDir()
	programs := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(readme, -1)
	lines := regexp.MustCompile(`(?m)^lsnd (.*)$`).FindAllStringSubmatch(readme, -1)
	if len(programs) == 0 || len(lines) == 0 {
		t.Fatal("the README has no snippets")
	}
	if err := os.CopyFS(filepath.Join(dir, "datasets", "examples"), os.DirFS(filepath.Dir(example))); err != nil {
		t.Fatal(err)
	}
	for _, program := range programs {
		source, binary := filepath.Join(dir, "main.go"), filepath.Join(dir, "snippet")
		if err := os.WriteFile(source, []byte(program[1]), 0o666); err != nil {
			t.Fatal(err)
		}
		snippet := exec.Command(binary)
		snippet.Dir = dir
		for _, command := range []*exec.Cmd{exec.Command("go", "build", "-o", binary, source), snippet} {
			if out, err := command.CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
		}
	}
	t.Chdir(dir)
	for _, line := range lines {
		succeed(t, strings.Fields(line[1])...)
	}
}
