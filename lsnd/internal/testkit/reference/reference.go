// Package reference finds the outside material that tests compare against:
// LINERLIB, published networks for it, and an independent checker. None of it
// is part of the project, so a test that needs it skips where it is absent.
package reference

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Path returns a file of the reference folder, which LINERLAB_REFERENCE names
// and which is otherwise looked for beside the checkout.
func Path(t testing.TB, elements ...string) string {
	t.Helper()
	root := os.Getenv("LINERLAB_REFERENCE")
	if root == "" {
		root = filepath.Join(Checkout(), "..", "shared")
	}
	path := filepath.Join(append([]string{root}, elements...)...)
	if _, err := os.Stat(path); err != nil {
		t.Skipf("%s is absent; set LINERLAB_REFERENCE to run this test", filepath.Join(elements...))
	}
	return path
}

// Checkout is the project's top folder.
func Checkout() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..", "..")
}

// Verdict is what the checker says of a network.
type Verdict struct {
	Profit      float64 `json:"profit"`
	ServiceCost float64 `json:"service_cost"`
	WithinFleet bool    `json:"within_fleet"`
}

// Check runs the checker, on the Python that LINERLAB_PYTHON names if it is set.
func Check(t testing.TB, args ...string) (verdict Verdict) {
	t.Helper()
	checker, python := Path(t, "tools", "check_network"), os.Getenv("LINERLAB_PYTHON")
	if python == "" {
		python = "python3"
		if exec.Command(python, "-c", "import scipy").Run() != nil {
			t.Skip("the checker needs SciPy; scripts/test installs it")
		}
	}
	out, err := exec.Command(python, append([]string{checker}, args...)...).CombinedOutput()
	if err == nil {
		err = json.Unmarshal(out, &verdict)
	}
	if err != nil {
		t.Fatalf("checker %v: %v\n%s", args, err, out)
	}
	return verdict
}
