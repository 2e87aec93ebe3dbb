package lsnd_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/geo/portlist"
)

// LINERLIB has these ports in the wrong place, so they are held to the World Port Index. It
// has Pointe Noire inland, Lázaro Cárdenas north of Manzanillo, and Corinto near Managua.
var misplacedInLinerlib = []string{"CGPNR", "MXLZC", "NICIO"}

func TestWorldLargesPortsAreFoundByCodeAndByName(t *testing.T) {
	const withinNM = 30
	ports := linerlib(t, "WorldLarge", lsnd.Base).Ports()
	codes, names := ports.Col("unlocode").Records(), ports.Col("other_name").Records()
	lats, lons := ports.Col("latitude").Float(), ports.Col("longitude").Float()
	for _, entry := range portlist.IndexPorts() {
		if !slices.Contains(misplacedInLinerlib, entry.Code) {
			continue
		}
		at := slices.Index(codes, entry.Code)
		if entry.NMFrom(lats[at], lons[at]) <= withinNM {
			t.Errorf("LINERLIB and the Index agree on %s", entry.Name)
		}
		lats[at], lons[at] = entry.LatDeg, entry.LonDeg
	}
	for _, test := range []struct {
		by    string
		texts []string
		least int
	}{
		{by: "code", texts: codes, least: 195},
		{by: "name", texts: names, least: 185},
	} {
		var missed []string
		for i, text := range test.texts {
			port := portlist.Lookup(text).Choice()
			switch {
			case port == nil:
				missed = append(missed, text)
			case port.NMFrom(lats[i], lons[i]) > withinNM:
				t.Errorf("%s is taken to be %s, in another place", text, port.Code)
			}
		}
		found := len(test.texts) - len(missed)
		t.Logf("%d of %d are found by %s, all but %q", found, len(test.texts), test.by, missed)
		if found < test.least {
			t.Errorf("want at least %d", test.least)
		}
	}
}

// The first load in a process also reads the list and the lanes: run this with -benchtime 1x.
func BenchmarkLoad200NamedPorts(b *testing.B) {
	farInland := []string{"ARROS", "CAHAM", "CATOR", "CNWHI", "CNWUH", "PYASU", "USCLE"}
	for b.Loop() {
		var named []string
		for i, port := range portlist.All() {
			name := port.Name + ", " + portlist.CountryName(port.Country)
			isWanted := i%3 == 0 && len(named) < 200 && !slices.Contains(farInland, port.Code)
			if isWanted && portlist.Lookup(name).Choice() == port {
				named = append(named, name)
			}
		}
		var demand strings.Builder
		demand.WriteString(weekly)
		for i, origin := range named {
			for step := 1; step <= 50; step++ {
				fmt.Fprintf(&demand, "%q,%q,10,1000\n", origin, named[(i+step)%len(named)])
			}
		}
		if count := must(lsnd.ParseCase("world", demand.String())).Ports().Nrow(); count != 200 {
			b.Fatalf("the case has %d ports", count)
		}
	}
}
