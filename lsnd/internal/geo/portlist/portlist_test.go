package portlist

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/base/embedded"
)

func codesOf(ports []*Port) (codes []string) {
	for _, port := range ports {
		codes = append(codes, port.Code)
	}
	return codes
}

func TestTextsStandForTheirPorts(t *testing.T) {
	for code, texts := range map[string][]string{
		"CNSHA": {"Shanghai", "CNSHA", "cn sha", "CN SGH", "Shanghai, China", "CNSHA - Shanghai", "Shanghai (CN SHA)", "CNSHA, CN", "Our quay (CNSHA)"},
		"USLAX": {"Port of Los Angeles", "LOS ANGELES, CA, USA", "Los Angeles (U.S.A.)", "Los Angeles Port"},
		"SGSIN": {"Singapore", "Singapore, Singapore", "Keppel - (East Singapore)"},
		"HKHKG": {"Hong Kong", "Hong Kong, China", "Hong Kong, Hong Kong SAR"},
		"CNTXG": {"Tianjin", "Xingang", "Tianjin/Xingang", "CNTSN"},
		"INNSA": {"Nhava Sheva (JNPT)", "Jawaharlal Nehru"},
		"RULED": {"St. Petersburg", "Saint Petersburg, Russian Federation"},
		"USPIE": {"St Petersburg, FL", "St Petersburg, USA"},
		"MXZLO": {"Manzanillo, Mexico", "Manzanillo MX", "Manzanillo, MEX", "Manzanillo (MXZLO)"},
		"USPDX": {"Portland, OR", "Portland Oregon"},
		"USPWM": {"PORTLAND MAINE"},
		"CAVAN": {"Vancouver", "Vancouver, BC", "Vancouver, CA"},
		"USVAN": {"Vancouver, WA"},
		"AUSYD": {"Sydney"},
		"CASYD": {"Sydney, Canada", "Sydney, Nova Scotia"},
		"TRMER": {"Mersin, Türkiye", "Mersin, Turkey"},
		"THLCH": {"Bangkok (THLCH)"},
	} {
		for _, text := range texts {
			match := Lookup(text)
			if choice := match.Choice(); choice == nil || choice.Code != code {
				t.Errorf("%q fits %v, want %s", text, codesOf(match.Ports), code)
			}
		}
	}
}

func TestNamesOfSeveralContainerPortsAreInDoubt(t *testing.T) {
	for _, text := range []string{"Manzanillo", "Portland", "Portland, USA", "Cartagena", "Tripoli", "Newcastle", "Freeport", "Wilmington", "Georgetown"} {
		if match := Lookup(text); match.Choice() != nil || len(match.Ports) < 2 {
			t.Errorf("%q gives %v of %v", text, match.Choice(), codesOf(match.Ports))
		}
	}
}

func TestACodeOrCountryIsNeverOverruled(t *testing.T) {
	for _, text := range []string{"Valencia, Venezuela", "Valencia (VEVLN)", "Hamburg (NLRTM)", "NLRTM Hamburg", "CNSHA, Japan", "CNSHA Hamburg, Germany", "Our quay (CNSHA), Japan", "Portland, TX", "Busan, North Korea"} {
		if match := Lookup(text); match.Ports != nil || match.Named == nil {
			t.Errorf("%q fits %v, and names %v", text, codesOf(match.Ports), codesOf(match.Named))
		}
	}
	for _, text := range []string{"", "Port", "Port of", "Atlantis", "China", "Los Angeles/Long Beach"} {
		if match := Lookup(text); match.Ports != nil {
			t.Errorf("%q fits %v", text, codesOf(match.Ports))
		}
	}
}

func TestEachContainerPortIsFoundByEachOfItsCodesAndNames(t *testing.T) {
	inPaper := 0
	for _, port := range filter(All(), isContainerPort) {
		for _, code := range port.Codes() {
			if Lookup(code).Choice() != port {
				t.Errorf("%s of %s fits %v", code, port.Name, codesOf(Lookup(code).Ports))
			}
		}
		for _, name := range append([]string{port.Name}, port.OtherNames...) {
			if !slices.Contains(Lookup(name+", "+CountryName(port.Country)).Ports, port) {
				t.Errorf("%s is not found as %q with its country", port.Code, name)
			}
		}
		if port.InPaper {
			inPaper++
		}
	}
	if want := len(embedded.Rows("paper/ports.csv")); inPaper != want {
		t.Errorf("%d of the paper's %d ports are listed", inPaper, want)
	}
}

func TestCountriesAreKnownByTheirUsualNames(t *testing.T) {
	for name, want := range map[string]string{
		"USA": "US", "U.S.": "US", "UK": "GB", "GBR": "GB", "South Korea": "KR", "Korea, Republic of": "KR", "Türkiye": "TR", "turkey": "TR",
		"NA": "NA", "The Netherlands": "NL", "Viet Nam": "VN", "Trinidad & Tobago": "TT", "St. Lucia": "LC", "U.A.E.": "AE",
		"": "", "Atlantis": "", "840": "", "ZZZ": "", "EU": "",
	} {
		if got, known := CountryCode(name); got != want || known != (want != "") {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
	for _, row := range embedded.Rows("ports/countries.csv") {
		for _, name := range append(splitCell(row[2]), row[0], row[1]) {
			if got, _ := CountryCode(name); got != row[0] {
				t.Errorf("%q of %s gives %q", name, row[0], got)
			}
		}
	}
	for _, row := range embedded.Rows("paper/ports.csv") {
		if country, _ := CountryCode(row[1]); !CountryFits(Lookup(row[0]).Choice().Country, country) {
			t.Errorf("%s is not in %s", row[0], row[1])
		}
	}
}

func TestTheNearestPortIsFoundAcrossTheDateLine(t *testing.T) {
	for _, at := range [][2]float64{{51.9, 4.1}, {-16.8, -179.9}, {0, 0}, {89, 0}} {
		nearest, nm := Nearest(at[0], at[1])
		for _, port := range All() {
			if port.NMFrom(at[0], at[1]) < nm {
				t.Fatalf("%s is nearer to %v than %s", port.Name, at, nearest.Name)
			}
		}
	}
	if nearest, _ := Nearest(-16.8, -179.9); nearest.Country != "FJ" {
		t.Errorf("%s is nearest to Taveuni", nearest.Name)
	}
}

func TestSearchPutsTheNamedPortFirst(t *testing.T) {
	for query, want := range map[string]string{"santos": "BRSSZ", "US LAX": "USLAX", "rotter": "NLRTM", "Togo": "TGLFW", "manz panama": "PAMIT"} {
		if found := Search(query); len(found) == 0 || found[0].Code != want {
			t.Errorf("%q finds %v, want %s first", query, codesOf(found), want)
		}
	}
	if len(Search(" ")) != len(All()) || Search("?") != nil {
		t.Error("only an empty query should list all ports")
	}
}
