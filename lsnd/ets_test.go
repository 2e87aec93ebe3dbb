package lsnd_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"linerlab/lsnd"
)

func TestAnExportKeepsTheEmissionsCharge(t *testing.T) {
	c := lsnd.AsiaEurope().With(lsnd.ETSPrice(80))
	dir := exported(t, c)
	again := must(lsnd.ReadCase(dir))
	wantNear(t, "the profit", profit(again, lsnd.PaperBest()), profit(c, lsnd.PaperBest()), 1e-3)
	wantNear(t, "the profit at a price of 0", profit(again.With(lsnd.ETSPrice(0)), lsnd.PaperBest()), profit(c.Base(), lsnd.PaperBest()), 1e-3)
	if notes := strings.Join(again.With(lsnd.ETSPrice(9)).Notes(), " "); strings.Count(notes, "ports are in the EEA") != 1 {
		t.Errorf("the notes are %s", notes)
	}
	// The first release would price the case without the charge.
	if parameters := must(os.ReadFile(filepath.Join(dir, "parameters.csv"))); !strings.Contains(string(parameters), "format_version,2") {
		t.Errorf("the parameters are %s", parameters)
	}
}

func TestAnEmissionsPriceNeedsThePortsCountries(t *testing.T) {
	files := map[string]string{"parameters.csv": "parameter,value\nets_usd_per_ton,80\n"}
	for name, text := range tinyFiles {
		files[name] = text
	}
	_, err := lsnd.ReadCase(folder(t, files))
	wantError(t, err, "parameters.csv", "row 2", "the country of East, West, Isle is not known")
}
