package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

// inSuezTrade has 9,000 TEU a week from Shanghai to Rotterdam, on one service.
func inSuezTrade(t *testing.T, ships string) (flags []string) {
	t.Helper()
	inNewCase(t, map[string]string{
		"demand.csv":  demandHeader + "Shanghai,Rotterdam,9000,1500\n",
		"network.csv": "service,capacity,ships,calls\nFE1,15000," + ships + ",Shanghai > Rotterdam\n",
	})
	return []string{"--case", "demand.csv", "--ships", "present-day", "--network", "network.csv"}
}

func TestAWarningGivesTheCargoThatLeversMakeLateForANetworksOwnLimits(t *testing.T) {
	const warning = "misses its own limits for 468,000 TEU a year" // 52 weeks of 9,000
	evaluate := slices.Concat([]string{"evaluate", "--limits-from", "network.csv"}, inSuezTrade(t, ""))
	for flags, want := range map[string]struct{ warns, carries bool }{
		"--set handling=1.1":                        {carries: true},
		"--set suez=closed":                         {warns: true},
		"--set suez=closed --limits-after-set":      {carries: true},
		"--set suez=closed --set transit_margin=20": {carries: true},
		"--set suez=closed --set transit=off":       {carries: true},
		"--set transit_margin=-3":                   {},
	} {
		text := allPrinted(t, slices.Concat(evaluate, strings.Fields(flags))...)
		if strings.Contains(text, warning) != want.warns || strings.Contains(text, "Served   100.0%") != want.carries {
			t.Errorf("%s:\n%s", flags, text)
		}
	}
}

func TestARowThatCannotSailAsBeforeNamesBothSpeeds(t *testing.T) {
	flags := append(inSuezTrade(t, "9"), "--set", "panama=closed")
	knots := func(levers ...string) float64 {
		return decoded[lsnd.Summary](t, slices.Concat([]string{"evaluate"}, flags, levers)...).MeanKnots
	}
	text := allPrinted(t, slices.Concat([]string{"sweep", "--vary", "suez=open,closed", "--response", "as-before", "--out", "out"}, flags)...)
	for _, want := range []string{fmt.Sprintf("at %.3g kn it cannot", knots()), fmt.Sprintf("those would do at %.3g kn", knots("--set", "suez=closed"))} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}
