package lsnd_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd"
)

const worldDemand = weekly + "Shanghai,Rotterdam,1,100\nShanghai,Mersin,1,100\nShanghai,Jeddah,1,100\nShanghai,Vladivostok,1,100\nShanghai,Santos,1,100\n"

func doubledTo(t *testing.T, c lsnd.Case, place string) (ports []string) {
	t.Helper()
	c = c.With(lsnd.To(place).Rates(2))
	check(c.Err())
	for i, rate := range c.Demand().Col("usd_per_teu").Float() {
		if rate == 200 {
			ports = append(ports, c.Demand().Col("destination").Records()[i])
		}
	}
	return slices.Sorted(slices.Values(ports))
}

func TestBuiltInPortsHaveRegions(t *testing.T) {
	c := must(lsnd.ParseCase("world", worldDemand))
	for region, want := range map[string][]string{
		"Europe": {"Mersin", "Rotterdam"}, "middle_east": {"Jeddah"}, "Asia": {"Vladivostok"}, "South America": {"Santos"},
	} {
		for _, c := range []lsnd.Case{c, must(lsnd.ReadCase(exported(t, c)))} {
			if got := doubledTo(t, c, region); !slices.Equal(got, want) {
				t.Errorf("%s has %q, want %q", region, got, want)
			}
		}
	}
	wantNoteWith(t, c.With(lsnd.To("Europe").Rates(2)), "Europe is taken to have Mersin, Rotterdam")
	wantError(t, c.With(lsnd.To("Africa").Rates(2)).Err(), "no port in Africa")
	wantError(t, c.With(lsnd.To("Mediterranean").Rates(2)).Err(), "Europe, Middle East", "a region column")
	// The ports are part of a case's hash.
	wantPortColumn(t, c, "region", "", "", "", "", "", "")

	ports := lsnd.FindPorts("")
	if at := slices.Index(ports.Col("region").Records(), ""); at >= 0 && ports.Col("country").Records()[at] != "Antarctica" {
		t.Errorf("%s has no region", ports.Elem(at, 0))
	}
}

func TestThePapersPortsHaveThePapersRegions(t *testing.T) {
	ports := lsnd.AsiaEurope().Ports()
	for i, code := range ports.Col("unlocode").Records() {
		const tangier = "MAPTM" // the paper counts it to Europe, and the rest of Morocco is in Africa
		if got, want := lsnd.FindPorts(code).Col("region").Records()[0], ports.Col("region").Records()[i]; got != want && code != tangier {
			t.Errorf("%s is in %s, want %s", code, got, want)
		}
	}
}

func TestACasesOwnRegionsWin(t *testing.T) {
	const rows = "Shanghai,Rotterdam,1,100\nShanghai,Mersin,1,100\n"
	c := must(caseWithPorts(t, "port,region\nShanghai,Far East\nMersin,Levant\nRotterdam,Europe\n", rows))
	if got := doubledTo(t, c, "Europe"); !slices.Equal(got, []string{"Rotterdam"}) {
		t.Errorf("Europe has %q", got)
	}
	wantError(t, c.With(lsnd.From("Asia").Rates(2)).Err(), `no region "Asia"`, "Far East, Levant, Europe")
}

func TestAStudyOfABuiltInRegionNeedsVersion3(t *testing.T) {
	for want, c := range map[string]lsnd.Case{`"format_version":3`: must(lsnd.ParseCase("world", worldDemand)), `"format_version":1`: tinyCase(t)} {
		study := must(lsnd.Sweep(t.Context(), c, lsnd.Network{}, lsnd.StudySettings{}, lsnd.Vary(lsnd.To("Europe").Rates, 1, 2)))
		if text := string(must(json.Marshal(study))); !strings.Contains(text, want) {
			t.Errorf("the study of %s starts %.30s", c.Name(), text)
		}
	}
}

func TestARegionGoesByWhereAPortLies(t *testing.T) {
	c := must(caseWithPorts(t, "port,country,latitude,longitude\nOur quay,,51.95,4.1\nLe Port,France,-20.93,55.3\nShanghai,,,\n", "Shanghai,Our quay,1,100\nShanghai,Le Port,1,100\n"))
	if got := doubledTo(t, c, "Europe"); !slices.Equal(got, []string{"Our quay"}) {
		t.Errorf("Europe has %q", got)
	}
	nowhere := must(readTiny(t, "ports.csv", "port\nEast\nWest\nIsle\n"))
	wantError(t, nowhere.With(lsnd.To("Europe").Rates(2)).Err(), "the region of East, West, Isle is not known", "a region column")
}
