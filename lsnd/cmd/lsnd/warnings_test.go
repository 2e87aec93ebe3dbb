package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func printedBy(t *testing.T, args ...string) (stdout string, stderrLines []string) {
	t.Helper()
	var out, errs bytes.Buffer
	if run(t.Context(), args, &out, &errs) != 0 {
		t.Fatalf("%q: %s", args, &errs)
	}
	isProgress := func(line string) bool { return strings.HasPrefix(line, "search:") }
	return out.String(), slices.DeleteFunc(strings.Split(strings.TrimSpace(errs.String()), "\n"), isProgress)
}

func TestEveryCommandPrintsItsWarningsAndCountsTheAssumptionsThatCheckLists(t *testing.T) {
	inNewCase(t, map[string]string{
		"demand.csv":  demandHeader + "Busan,Seattle,500,900\n",
		"network.csv": "service,capacity,calls\nM1,1800,Busan > Seattle\n",
	})
	ofCase := []string{"--case", "demand.csv", "--ships", "present-day"}
	checked, _ := printedBy(t, append([]string{"check"}, ofCase...)...)
	assumptions := strings.Count("\n"+checked, "\nnote: ")
	if assumptions < 5 || !strings.HasPrefix(checked, "warning: Beware of drafts") {
		t.Fatal(checked)
	}
	for _, command := range [][]string{
		{"evaluate", "--network", "network.csv"},
		{"design", "--evaluations", "20", "--out", "design"},
		{"compare", "--before", "network.csv", "--set-after", "oil=600"},
		{"sweep", "--network", "network.csv", "--vary", "oil=400,600", "--out", "sweep"},
		{"bound"},
		{"export", "--out", "export"},
	} {
		_, lines := printedBy(t, append(command, ofCase...)...)
		counts := strings.HasPrefix(lines[0], fmt.Sprintf("note: %d assumptions", assumptions)) && strings.Contains(lines[0], "lsnd check")
		if len(lines) != 3 || !counts || !strings.HasPrefix(lines[1], "warning: Beware of drafts") || !strings.Contains(lines[2], "--preset present-day") {
			t.Errorf("%s prints %q", command[0], lines)
		}
	}
}

func TestAnEmptyDesignSaysWhyFirst(t *testing.T) {
	const why = "The design has no services: after handling"
	inNewCase(t, map[string]string{"demand.csv": demandHeader + "Busan,Seattle,5,900\n"})
	args := []string{"design", "--case", "demand.csv", "--evaluations", "20", "--out", "out"}
	if text, lines := printedBy(t, args...); !strings.HasPrefix(text, why) || len(lines) != 2 { // the assumptions, and the preset
		t.Errorf("it prints %q, and then:\n%s", lines, text)
	}
	if notes := decoded[lsnd.Summary](t, args...).Notes; !strings.HasPrefix(notes[0], why) {
		t.Errorf("the notes are %q", notes)
	}
}
