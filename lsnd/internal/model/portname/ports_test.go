package portname

import (
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestPortsAreFoundByAnyOfTheirNames(t *testing.T) {
	ports := NewPortIndex([]model.Port{
		{Name: "Gothenburg", Code: "SEGOT"},
		{Name: "MXZLO", Alias: "Manzanillo"},
		{Name: "PAMIT", Alias: "Manzanillo"},
	})
	for _, name := range []string{"Gothenburg", " GOTHENBURG", "se got", "Göteborg"} {
		at, found := ports.Find(name)
		if !found || at != 0 {
			t.Errorf("%q gives %d, %v", name, at, found)
		}
	}
	cause, _ := ports.Unknown("Manzanillo")
	if ports.Has("Manzanillo") || cause != `"Manzanillo" fits several ports` {
		t.Errorf("a shared name gives %q", cause)
	}
}
