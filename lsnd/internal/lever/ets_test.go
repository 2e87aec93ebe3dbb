package lever

import (
	"strings"
	"testing"

	"linerlab/lsnd/internal/model"
)

func TestPortsGetTheirZones(t *testing.T) {
	for _, test := range []struct {
		port model.Port
		want model.Zone
	}{
		{model.Port{Code: "NLRTM"}, model.InsideEEA},
		{model.Port{Code: "NOOSL"}, model.InsideEEA},
		{model.Port{Code: "REREU", Country: "Reunion"}, model.InsideEEA},
		{model.Port{Code: "GBFXT"}, model.OutsideEEA},
		{model.Port{Code: "GIGIB"}, model.OutsideEEA},
		{model.Port{Code: "TRAMR"}, model.OutsideEEA},
		{model.Port{Code: "MAPTM"}, model.NeighbouringHub},
		{model.Port{Code: "EGPSD"}, model.NeighbouringHub},
		{model.Port{Code: "MACAS"}, model.OutsideEEA},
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
