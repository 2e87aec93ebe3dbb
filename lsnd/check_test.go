package lsnd_test

import (
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func TestANetworkIsNotJudgedByAFleetThatWasNotAskedFor(t *testing.T) {
	const (
		sound   = weekly + "Shanghai,Rotterdam,900,1400\n"
		network = "service,kind,capacity,calls\nA,main,1800,Shanghai > Rotterdam\nB,main,1800,Shanghai > Roterdam\n"
	)
	for name, test := range map[string]struct {
		files       map[string]string
		ships, want string
	}{
		"a bad demand":     {map[string]string{"demand.csv": weekly + "Shanghai,Rotterdam,x,1400\n"}, "present-day", `row 3, column calls: unknown port "Roterdam"`},
		"a misspelt fleet": {map[string]string{"demand.csv": sound}, "presnt-day", "not checked"},
		"a bad parameter":  {map[string]string{"demand.csv": sound, "parameters.csv": "parameter,value\nships,presnt-day\n"}, "", "not checked"},
		"a bad ship":       {map[string]string{"demand.csv": sound, "ships.csv": "kind,capacity_teu\nmain,18OO\nmain,9000\n"}, "", "not checked"},
	} {
		path := filepath.Join(folder(t, map[string]string{"network.csv": network}), "network.csv")
		problems := lsnd.Check(lsnd.Input{Case: folder(t, test.files), Ships: test.ships, Network: path})
		if strings.Contains(problems.Error(), "network.csv, row 2") {
			t.Errorf("beside %s, a sound service is faulted:\n%v", name, problems)
		}
		wantError(t, problems, test.want)
	}
}
