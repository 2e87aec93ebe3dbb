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
		{model.Port{Code: "NLRTM"}, model.InsideEEA},
		{model.Port{Code: "NOOSL"}, model.InsideEEA},
		{model.Port{Code: "REREU", Country: "Reunion"}, model.InsideEEA},
		{model.Port{Country: "Iceland"}, model.InsideEEA},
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
		{at("our terminal", 53.53, 9.93), model.InsideEEA},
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
