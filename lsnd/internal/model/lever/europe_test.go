package lever

import (
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestPortsGetTheirZones(t *testing.T) {
	at := func(name string, lat, lon float64) model.Port {
		return model.Port{Name: name, HasPosition: true, LatDeg: lat, LonDeg: lon}
	}
	for _, test := range []struct {
		port model.Port
		want model.Zone
	}{
		{model.Port{Code: "NLRTM"}, model.InsideEU},
		{model.Port{Code: "NOOSL"}, model.EEAOnly},
		{model.Port{Code: "REREU", Country: "Reunion"}, model.Outermost},
		{model.Port{Country: "Iceland"}, model.EEAOnly},
		{model.Port{Name: "Papeete", Code: "PFPPT", Country: "France"}, model.Overseas},
		{model.Port{Name: "Noumea", Code: "NCNOU", Country: "France"}, model.Overseas},
		{model.Port{Name: "Gustavia", Code: "BLSBH", Country: "France"}, model.Overseas},
		{model.Port{Name: "Willemstad", Code: "CWWIL", Country: "Netherlands"}, model.Overseas},
		{model.Port{Name: "Nuuk", Code: "GLGOH", Country: "Denmark"}, model.Overseas},
		{model.Port{Name: "our quay", Country: "Denmark", HasPosition: true, LatDeg: 62.0, LonDeg: -6.77}, model.Overseas},  // Torshavn
		{model.Port{Name: "our quay", Country: "France", HasPosition: true, LatDeg: 14.6, LonDeg: -61.06}, model.Outermost}, // Fort-de-France
		{model.Port{Name: "Las Palmas", Code: "ESLPA"}, model.Outermost},
		{model.Port{Name: "Ponta Delgada", Code: "PTPDL"}, model.Outermost},
		{model.Port{Name: "Lisbon", Code: "PTLIS"}, model.InsideEU},
		{model.Port{Code: "GBFXT"}, model.OutsideEEA},
		{model.Port{Code: "FELIX", Country: "UK"}, model.OutsideEEA},
		{model.Port{Code: "GIGIB"}, model.OutsideEEA},
		{model.Port{Code: "TRAMR"}, model.OutsideEEA},
		{model.Port{Code: "MAPTM"}, model.NeighbouringHub},
		{model.Port{Code: "EGPSD"}, model.NeighbouringHub},
		{model.Port{Code: "MACAS"}, model.OutsideEEA},
		{model.Port{Name: "Delhi", Code: "DELHI", HasPosition: true, LatDeg: 18.95, LonDeg: 72.95}, model.OutsideEEA}, // no code of Germany's
		{at("Damietta", 31.47, 31.76), model.OutsideEEA},
		{at("our hub", 35.89, -5.50), model.NeighbouringHub},
		{at("our terminal", 53.53, 9.93), model.InsideEU},
	} {
		c := smallCase()
		c.Ports = []model.Port{test.port, {Code: "CNSHA"}}
		if got := apply(t, c, "ets=80").Ports[0].Zone; got != test.want {
			t.Errorf("%+v has zone %d, want %d", test.port, got, test.want)
		}
		if c.HasZones() {
			t.Error("the lever changed the case that it was applied to")
		}
	}
}

func TestAPortOfNoKnownCountryIsRefused(t *testing.T) {
	c := smallCase()
	c.Ports = []model.Port{{Name: "Nowhere"}, {Code: "CNSHA"}}
	if _, err := tryApply(c, "ets=80"); err == nil || !strings.Contains(err.Error(), "the country of Nowhere is not known") {
		t.Errorf("the error is %v", err)
	}
}
