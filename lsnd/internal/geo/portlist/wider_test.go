package portlist

import (
	"testing"

	"linerlab/lsnd/internal/base/embedded"
)

func TestATerminalOrACountryMayStandBesideAPort(t *testing.T) {
	for text, code := range map[string]string{
		"Shanghai (Yangshan)": "CNSHA", "Rotterdam [Maasvlakte II]": "NLRTM", "Antwerp - Deurganck": "BEANR", "Antwerp–Deurganck": "BEANR",
		"China (Ningbo)": "CNNGB", "Germany - Hamburg (CTA)": "DEHAM", "Panama (Balboa)": "PABLB", "Mexico (Manzanillo)": "MXZLO",
		"Singapore (Tuas)": "SGSIN", "Manzanillo (Colon)": "PAMIT", "Portland, OR (Terminal No 6)": "USPDX", "Hamburg (CTA), Germany": "DEHAM",
		"Shekou (China Merchants)": "CNSHK",
	} {
		if match := Lookup(text); match.Choice() == nil || match.Choice().Code != code || match.LeftOut == "" {
			t.Errorf("%q fits %v without %q, want %s", text, codesOf(match.Ports), match.LeftOut, code)
		}
	}
}

func TestWhatIsNoTerminalIsNotPassedOver(t *testing.T) {
	for _, text := range []string{
		"Valencia (Venezuela)", "Valencia (Venezuala)", "Valencia (Terminal 1, Venezuela)", "Venezuela (Valencia)", "Valencia - Terminal 1 (VEVLN)",
		"Rotterdam - Hamburg", "Hamburg (New York)", "Boston, Lincolnshire", "Manzanillo (Terminal 1)", "China (Atlantis)",
		"Rotterdam (via Cape)", "Rotterdam (no kiel)", "Rotterdam (Suez)", "Rotterdam - Total",
	} {
		if choice := Lookup(text).Choice(); choice != nil {
			t.Errorf("%q is taken to be %s", text, choice.Code)
		}
	}
}

func TestANameIsNotCutInTwoToContradictIt(t *testing.T) {
	for _, text := range []string{"New Jersey", "New Zealand", "New Mexico", "New England", "New Caledonia", "West Virginia"} {
		if match := Lookup(text); match.Named != nil {
			t.Errorf("%q names %s", text, match.Named[0].Name)
		}
	}
	if Lookup("Valencia Venezuela").Named == nil {
		t.Error("a container port in the wrong country is no contradiction")
	}
}

func TestTheUNsCodesAreKnown(t *testing.T) {
	for text, name := range map[string]string{
		"SENRR": "Norvik", "se nrr": "Norvik", "Our quay (SENRR)": "Norvik", "DJPOD": "Djibouti", "INKTP": "Kattupalli", "AEAJP": "Al Jeer Port",
	} {
		if choice := Lookup(text).Choice(); choice == nil || choice.Name != name {
			t.Errorf("%q is %v, want %s", text, choice, name)
		}
	}
	for _, row := range embedded.Rows("ports/unlocode.csv") {
		isPlaced, isAName := row[2] != "", WithName(row[0]) != nil
		if choice := Lookup(row[0]).Choice(); !isAName && (choice != nil) != isPlaced {
			t.Errorf("%s is %v", row, choice)
		}
	}
	if Lookup("Senrr").Ports != nil || Lookup("SENRR, Norway").Ports != nil {
		t.Error("a code is taken for a name, or overrules a country")
	}
}
