package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

const designMine = "design --case mine --evaluations 300 --out best "

func summaryOf(t *testing.T, line string) (summary lsnd.Summary) {
	t.Helper()
	noError(t, json.Unmarshal([]byte(succeedLine(t, line+" --json").stdout), &summary))
	return summary
}

func servicesIn(path string) []lsnd.Service {
	_, n, err := lsnd.Input{Case: "mine", Network: path}.Load()
	return must(n, err).Services
}

func portsOf(s lsnd.Service) (ports []string) {
	for _, call := range s.Calls {
		ports = append(ports, call.Port)
	}
	return ports
}

func TestEvaluateAndDesignPrintMeanTransitDays(t *testing.T) {
	enterWorkspace(t)
	for _, line := range []string{evaluateMine, designMine} {
		days := summaryOf(t, line).MeanTransitDays
		want := fmt.Sprintf("Transit  %.1f days", days)
		if printed := succeedLine(t, line).stdout; days <= 0 || !strings.Contains(printed, want) {
			t.Errorf("%s does not print %q:\n%s", line, want, printed)
		}
	}
}

func TestLimitsFromANetworkBindOnlyWithANegativeMargin(t *testing.T) {
	enterWorkspace(t)
	free := summaryOf(t, evaluateMine)
	ownTimes := summaryOf(t, evaluateMine+"--limits-from mine.csv --out x")
	tighter := summaryOf(t, evaluateMine+"--limits-from mine.csv --set transit_margin=-1")
	// Limits are the fastest times rounded up, so a day less rules out every path.
	if ownTimes.Carried == 0 || ownTimes.Profit > free.Profit || tighter.Carried != 0 {
		t.Errorf("carried %v, then %v, then %v", free.Carried, ownTimes.Carried, tighter.Carried)
	}
	if again := summaryOf(t, "evaluate --case x/inputs --network x/network.csv"); !isNear(again.Profit, ownTimes.Profit) {
		t.Errorf("the saved limits give %v, not %v", again.Profit, ownTimes.Profit)
	}
}

func TestKeepRoutesRetimesAndKeepsTheCalls(t *testing.T) {
	enterWorkspace(t)
	const timed = "--limits-from mine.csv --set transit=timetable --set transit_margin=-1 "
	before := summaryOf(t, evaluateMine+timed)
	retimed := summaryOf(t, designMine+timed+"--start mine.csv --keep-routes")
	if retimed.Profit <= before.Profit || !retimed.WithinFleet {
		t.Errorf("the profit goes from %v to %v", before.Profit, retimed.Profit)
	}
	isSameRoute := func(a, b lsnd.Service) bool { return a.Capacity == b.Capacity && slices.Equal(portsOf(a), portsOf(b)) }
	if saved := servicesIn("best/network.csv"); !slices.EqualFunc(servicesIn("mine.csv"), saved, isSameRoute) {
		t.Errorf("the routes have changed: %+v", saved)
	}
	if again := summaryOf(t, "evaluate --case mine --network best/network.csv "+timed); !isNear(again.Profit, retimed.Profit) {
		t.Errorf("the saved timetable earns %v, not %v", again.Profit, retimed.Profit)
	}
}

func TestRulesOnServicesReachTheDesign(t *testing.T) {
	repeats := func(s lsnd.Service) int {
		return len(s.Calls) - len(slices.Compact(slices.Sorted(slices.Values(portsOf(s)))))
	}
	for flag, breaksRule := range map[string]func(lsnd.Service) bool{
		"--max-calls 4":     func(s lsnd.Service) bool { return len(s.Calls) > 4 },
		"--max-ships 7":     func(s lsnd.Service) bool { return s.Ships > 7 },
		"--shape simple":    func(s lsnd.Service) bool { return repeats(s) > 0 },
		"--shape butterfly": func(s lsnd.Service) bool { return repeats(s) > 1 },
	} {
		t.Run(flag, func(t *testing.T) {
			t.Chdir(t.TempDir())
			// The start breaks each of the rules.
			const start = "service,capacity,calls\nLong,9000,Shanghai > Singapore > Jebel Ali > Rotterdam > Jebel Ali > Singapore\n"
			noError(t, os.WriteFile("start.csv", []byte(start), 0o666))
			for line, want := range map[string]bool{
				"evaluate --network start.csv --out x":     true,
				"design --evaluations 300 --out x " + flag: false,
			} {
				succeedLine(t, line)
				c := lsnd.AsiaEurope()
				n := must(lsnd.ReadNetwork(c, "x/network.csv"))
				for i, ships := range must(lsnd.Evaluate(c, n)).Services().Col("ships").Float() {
					n.Services[i].Ships = int(ships)
				}
				if len(n.Services) == 0 || slices.ContainsFunc(n.Services, breaksRule) != want {
					t.Errorf("%s gives %+v", line, n.Services)
				}
			}
		})
	}
}

func TestMustCallBringsInAPortWithoutCargo(t *testing.T) {
	enterWorkspace(t)
	const withoutKingston = "--set demand.from.Kingston=0 --set demand.to.Kingston=0 "
	callsAtKingston := func(s lsnd.Service) bool { return slices.Contains(portsOf(s), "Kingston") }
	for flags, want := range map[string]bool{"": false, "--must-call JMKIN --must-call Houston": true} {
		succeedLine(t, designMine+withoutKingston+flags)
		if slices.ContainsFunc(servicesIn("best/network.csv"), callsAtKingston) != want {
			t.Errorf("with %q, the network is %+v", flags, servicesIn("best/network.csv"))
		}
	}
}

func TestCompositeSaysThatItDesignsWithoutTime(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, want := range map[string]bool{"": false, "--limits-from maersk": true} {
		printed := succeedLine(t, "design --method composite --evaluations 20 --out x "+flags)
		if strings.Contains(printed.stderr, "designs without time") != want {
			t.Errorf("with %q, the notes are:\n%s", flags, printed.stderr)
		}
	}
}

func TestBadRulesAndLimitsFailWithAMessage(t *testing.T) {
	enterWorkspace(t)
	for flags, want := range map[string]string{
		"--keep-routes":        "needs --start",
		"--max-calls 1":        "calls",
		"--max-ships -1":       "ships",
		"--shape round":        "butterfly",
		"--must-call Atlantis": "Atlantis",
		"--must-call Callao --set closed_port=Callao": "closed",
		"--method composite --max-calls 5":            "use the search",
		"--limits-from nowhere.csv":                   "nowhere.csv",
	} {
		printed := runLine(t.Context(), designMine+flags)
		if printed.exitCode == 0 || !strings.Contains(printed.stderr, want) {
			t.Errorf("%s: %s", flags, printed.stderr)
		}
	}
	if _, err := os.Stat("best"); err == nil {
		t.Error("a refused design left a folder")
	}
}

func TestDesignsHelpExamplesRun(t *testing.T) {
	t.Chdir(t.TempDir())
	for line := range strings.Lines(strings.ReplaceAll(designExamples, "--time 60s", "")) {
		if args, isCommand := strings.CutPrefix(strings.TrimSpace(line), "lsnd "); isCommand {
			succeedLine(t, args+" --evaluations 50")
		}
	}
}
