package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func decoded[T any](t *testing.T, args ...string) (value T) {
	t.Helper()
	if err := json.Unmarshal(succeed(t, append(args, "--json")...), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestPortsSearchesTheList(t *testing.T) {
	type found struct {
		Ports []struct{ Port, Unlocode string }
	}
	if got := decoded[found](t, "ports", "long", "beach").Ports; len(got) == 0 || got[0].Unlocode != "USLGB" {
		t.Errorf("Long Beach finds %v", got)
	}
	if text := succeed(t, "ports", "xyzzy"); !bytes.HasPrefix(text, []byte("No built-in port fits")) {
		t.Errorf("no port's name prints %s", text)
	}
}

func TestDistanceGivesEachWay(t *testing.T) {
	type miles struct {
		NM          float64
		WithoutSuez float64 `json:"without_suez_nm"`
	}
	picture := filepath.Join(t.TempDir(), "ways.svg")
	lanes := decoded[miles](t, "distance", "Tokyo", "NL RTM", "--out", picture)
	if lanes.NM <= 0 || lanes.WithoutSuez <= lanes.NM || !bytes.Contains(must(os.ReadFile(picture)), []byte("Tokyo")) {
		t.Errorf("the lanes give %+v, or are not drawn", lanes)
	}
	open := decoded[miles](t, "distance", "Shanghai", "Rotterdam", "--case", "asia-europe")
	closed := decoded[miles](t, "distance", "Shanghai", "Rotterdam", "--case", "asia-europe", "--set", "suez=closed")
	if closed.NM != open.WithoutSuez || closed.NM <= open.NM {
		t.Errorf("the case gives %+v, and %+v with Suez closed", open, closed)
	}
	for line, want := range map[string]string{
		"distance Tokyo Manzanillo":                 "PAMIT",
		"distance Tokyo Los Angeles":                "in quotes",
		"distance Tokyo Oslo --set oil=600":         "changes no way",
		"distance Tokyo Oslo --level high":          "need --case",
		"distance Tokyo Kuwait --set hormuz=closed": "with Hormuz closed, there is no open way",
		"distance Tokyo Hamburg --case asia-europe": `unknown port "Tokyo"`,
	} {
		var stdout, stderr bytes.Buffer
		if run(t.Context(), strings.Fields(line), &stdout, &stderr) == 0 || !strings.Contains(stderr.String(), want) {
			t.Errorf("%s prints %q, want an error with %q", line, &stderr, want)
		}
	}
}

func TestADemandTableCanBePipedIn(t *testing.T) {
	command := exec.Command(os.Args[0], "check", "--case", "-")
	command.Env = append(os.Environ(), "LSND_TEST_AS_COMMAND=1")
	command.Stdin = strings.NewReader("from\tto\tTEU per week\nShanghai\tOakland\t100\n")
	out, err := command.CombinedOutput()
	if err != nil || !bytes.Contains(out, []byte("5,200 TEU a year")) {
		t.Errorf("%v: %s", err, out)
	}
}
