package casefile

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

func TestATypedDemandWithoutRowsIsRefused(t *testing.T) {
	var log table.Log
	ParseCase("pasted", "from,to,teu_per_week\n", &log)
	if log.Errors() != 1 || log.Problems[0].Cause != "the demand has no rows" {
		t.Errorf("the problems are %v", log.Problems)
	}
}

func isSameCargo(a, b model.Demand) bool { return keyOf(a) == keyOf(b) }

// Whatever ports a pasted table names, its export must give the same ports back.
func FuzzPastedDemand(f *testing.F) {
	f.Add("from,to,teu_per_week\n\"Portland, OR\",Portland ME,5\nCNSHA Shanghai,Saigon (VNSGN),2\n")
	f.Add("TEU a year\tMXZLO\tPAMIT\nTianjin/Xingang\t1\t2\n")
	f.Add("TEU a year,MXZLO,PAMIT\nCNSHA,0,0\n")
	f.Add("from,to,cargo,teu_per_week\nShanghai (Yangshan),SENRR,dry,5\nChina (Shanghai),Norvik - Quay 2,reefer,2\nCNYKG,AEABU,,1\n")
	f.Fuzz(func(t *testing.T, text string) {
		var log table.Log
		c := ParseCase("pasted", text, &log)
		if log.Errors() > 0 {
			return
		}
		sheets := Sheets{}
		for _, grid := range Grids(c) {
			sheets[grid.Name] = grid.Sheet()
		}
		reread := BuildCase("export", "pasted", sheets, &log)
		if log.Errors() > 0 || !slices.Equal(reread.Ports, c.Ports) || !slices.EqualFunc(reread.Demands, c.Demands, isSameCargo) {
			t.Errorf("the export of %v is not read back: %v", c.Ports, log.Problems)
		}
	})
}
