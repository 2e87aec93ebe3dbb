//go:build unix

// Package scripts_test tests the scripts against stand-ins for the tools that they run.
package scripts_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// standInGo prints its arguments, and "installs" a gonb that installs the kernel.
const standInGo = `#!/bin/sh
[ "$1" = version ] && exit
echo "go $*"
mkdir -p "$GOBIN" "$JUPYTER_DATA_DIR/kernels/gonb"
printf '#!/bin/sh\n' >"$GOBIN/gonb"
chmod +x "$GOBIN/gonb"
: >"$JUPYTER_DATA_DIR/kernels/gonb/kernel.json"
`

// newLab returns a function that runs a copy of the script in a checkout of its own.
func newLab(t *testing.T) func(args ...string) string {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("the script needs python3")
	}
	script, err := os.ReadFile("lab")
	root := t.TempDir()
	for name, content := range map[string]string{
		"scripts/lab":             string(script),
		"go.mod":                  "",
		"notebooks/a.ipynb":       "",
		"tools/go":                standInGo,
		"tools/jupyter":           "#!/bin/sh\necho \"jupyter $*\"\n",
		".lab/done/other-jupyter": filepath.Join(root, "tools", "jupyter"),
	} {
		path := filepath.Join(root, name)
		err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o777))
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", filepath.Join(root, "tools")+string(os.PathListSeparator)+os.Getenv("PATH"))
	return func(args ...string) string {
		out, err := exec.Command("python3", append([]string{filepath.Join(root, "scripts", "lab"), "--no-gopls"}, args...)...).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		return string(out)
	}
}

func TestLabRefreshesItsCommandOnEveryStartAndItsKernelOnce(t *testing.T) {
	lab := newLab(t)
	for start := range 2 {
		out := lab()
		if !strings.Contains(out, "go install ./lsnd/cmd/lsnd") || strings.Contains(out, "go install tool") != (start == 0) {
			t.Errorf("start %d ran:\n%s", start+1, out)
		}
	}
}

func TestLabGivesJupyterOneAddress(t *testing.T) {
	lab := newLab(t)
	for given, want := range map[string]string{
		"--no-browser":             "--ip=127.0.0.1",
		"--ip=127.0.0.2":           "--ip=127.0.0.2",
		"--ip localhost":           "--ip=localhost",
		"--ServerApp.ip=localhost": "--ServerApp.ip=localhost",
	} {
		out := lab(strings.Fields(given)...)
		if !strings.Contains(out, want) || strings.Count(out, "ip=") != 1 {
			t.Errorf("%s ran:\n%s", given, out)
		}
	}
}
