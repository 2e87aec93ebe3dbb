package main

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd/internal/testkit/reference"
)

func TestCheckEndsWithWhatItUnderstood(t *testing.T) {
	var stdout bytes.Buffer
	command := checkCommand(&output{stdout: &stdout})
	command.SetArgs([]string{"--case", filepath.Join(reference.Checkout(), "datasets", "examples", "americas"), "--set", "max_transit_days=30"})
	if err := command.Execute(); err != nil {
		t.Fatal(err)
	}
	// The example's matrix has 126 cells that add up to 19,860, and its fleet is 5 + 6 + 8 + 4 ships.
	for _, want := range []string{
		"The input can be used.\nPorts    14\nPairs    126 with demand, 126 with a limit on transit time (transit=limits)\n",
		"Demand   1,032,720 TEU a year (19,860 a week)",
	} {
		if !strings.Contains(stdout.String(), want) {
			t.Errorf("the output lacks %q:\n%s", want, &stdout)
		}
	}
	if !strings.HasSuffix(stdout.String(), "Fleet    23 ships in 4 classes\n") {
		t.Errorf("the output does not end with the fleet:\n%s", &stdout)
	}
}
