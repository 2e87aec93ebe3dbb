package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func writeTexts(t *testing.T, texts map[string]string) {
	for name, text := range texts {
		noError(t, os.MkdirAll(filepath.Dir(name), 0o777))
		noError(t, os.WriteFile(name, []byte(text), 0o666))
	}
}

func TestAnAwkwardNameIsSavedAndOpensAgain(t *testing.T) {
	for _, port := range []string{"NaN", "_x0041_ Bay", "Total Bay", "Bell\aBay"} {
		t.Chdir(t.TempDir())
		writeTexts(t, map[string]string{
			"case/ports.csv":  "port,latitude,longitude\nHamburg,53.55,9.95\n" + port + ",59.9,10.73\n",
			"case/demand.csv": "origin,destination,teu_per_week,usd_per_teu\nHamburg," + port + ",900,1500\n",
			"network.csv":     "service,kind,capacity,calls\nNaN,main,4000,Hamburg > " + port + "\n",
		})
		want := succeedLine(t, "evaluate --case case --network network.csv --out x").stdout
		succeedLine(t, "export --case case --out book.xlsx")
		for _, saved := range []string{"--case x/inputs --network x/network.csv", "--case book.xlsx --network x/results.xlsx"} {
			_, want, _ := strings.Cut(want, "\n") // the first line names the network's file
			if got := succeedLine(t, "evaluate "+saved).stdout; !strings.HasSuffix(got, want) {
				t.Errorf("%s gives\n%s\nwant\n%s", saved, got, want)
			}
		}
	}
}

func TestFiguresThatCouldNotBeOpenedAgainAreRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	const header = "origin,destination,teu_per_week,usd_per_teu\n"
	writeTexts(t, map[string]string{
		"huge.csv":        header + "Shanghai,Rotterdam,1e12,1e12\n",
		"large.csv":       header + "Shanghai,Rotterdam,1e10,1e12\n",
		"sums/demand.csv": header + "Shanghai,Rotterdam,1,1\n",
		"sums/ports.csv":  "port,handling_usd_per_teu,handling_usd_per_ffe\nShanghai,1e12,1e12\nRotterdam,0,0\n",
	})
	for line, want := range map[string]string{
		"design --case huge.csv --out x":                  `huge.csv, row 2, column teu_per_week: "1e12" is over the limit`,
		"design --case sums --out x":                      `handling_usd_per_teu of "Shanghai" comes to 1.5e+12`,
		"export --case large.csv --set demand=10 --out x": "would not open again",
	} {
		if printed := runLine(t.Context(), line); printed.exitCode == 0 || !strings.Contains(printed.stderr, want) {
			t.Errorf("%s gives %+v", line, printed)
		}
	}
	succeedLine(t, "design --case large.csv --evaluations 50 --out x")
	succeedLine(t, "evaluate --case x/inputs --network x/network.csv")
}
