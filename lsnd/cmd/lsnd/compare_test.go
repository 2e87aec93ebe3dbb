package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

func TestCompareAgreesWithEvaluate(t *testing.T) {
	var got struct {
		Before, After headline
		Changes       []struct{ Change, Detail string }
	}
	printed := succeed(t, "compare", "--before", "maersk", "--set", "oil=650", "--set-after", "suez=closed", "--json")
	if err := json.Unmarshal(printed, &got); err != nil {
		t.Fatal(err)
	}
	before := headlineOf(t, "evaluate", "--network", "maersk", "--set", "oil=650")
	after := headlineOf(t, "evaluate", "--network", "maersk", "--set", "oil=650", "--set", "suez=closed")
	if got.Before.Profit != before.Profit || got.After.Profit != after.Profit {
		t.Errorf("the profits are %v and %v, want %v and %v", got.Before.Profit, got.After.Profit, before.Profit, after.Profit)
	}
	if len(got.Changes) == 0 || got.Changes[0].Detail != "no longer passes Suez" {
		t.Errorf("the changes are %+v", got.Changes)
	}
}

func TestComparePrintsMoneyAndCalls(t *testing.T) {
	printed := string(succeed(t, "compare", "--before", "maersk", "--after", "paper-best"))
	for _, part := range []string{"After gap (M USD a year)", "Ships added", "calls dropped:", ", new\n"} {
		if !strings.Contains(printed, part) {
			t.Errorf("%q is missing from\n%s", part, printed)
		}
	}
}

func TestCompareRefusesBadInput(t *testing.T) {
	for args, want := range map[string]string{
		"--after maersk":                     "needs --before",
		"--before maersk":                    "needs --after",
		"--before maersk --after absent.csv": "absent.csv",
		"--before maersk --set-after oyl=1":  "did you mean oil",
	} {
		var stdout, stderr bytes.Buffer
		exitCode := run(t.Context(), strings.Fields("compare "+args), &stdout, &stderr)
		if exitCode == 0 || !strings.Contains(stderr.String(), want) {
			t.Errorf("compare %s exits with %d and says %q, want %q", args, exitCode, &stderr, want)
		}
	}
}
