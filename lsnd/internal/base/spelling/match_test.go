package spelling

import "testing"

func TestOnlyCloseNamesAreSuggested(t *testing.T) {
	candidates := []string{"Rotterdam", "West", "Los Angeles", "oil", "Kobe", "A"}
	for typed, want := range map[string]string{
		"Roterdam": "Rotterdam", "Wets": "West", "Port of Los Angeles": "Los Angeles", "oli": "oil", "Rott": "Rotterdam",
		"Amsterdam": "", "Oakland": "", "petrol": "", "Lome": "", "B": "", "": "",
	} {
		got, found := Nearest(typed, candidates)
		if got != want || found != (want != "") {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}
