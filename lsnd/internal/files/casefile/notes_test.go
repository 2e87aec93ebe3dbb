package casefile

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
)

func TestWhatAUserShouldCheckIsAWarningInAnExportToo(t *testing.T) {
	var log table.Log
	sheets := Sheets{}
	for name, text := range map[string]string{
		"ports":  "port,handling_usd_per_teu\nShanghai (Yangshan),100\nCNYKG,100\nAEAJP,100\n",
		"demand": "origin,destination,teu_per_week,usd_per_teu\nCNYKG,AEAJP,1,900\n",
	} {
		sheets[name] = table.Parse(name, []byte(text), &log)[0]
	}
	c := BuildCase("case", "case", sheets, &log)
	for _, notes := range []model.Notes{c.Notes, reopened(t, c).Notes} {
		for _, opening := range []model.Note{terminalsNote, disputedCodesNote, minorPortsNote, addedCostsNote} {
			if !slices.ContainsFunc(notes, func(n model.Note) bool { return n.Level == model.Warning && strings.HasPrefix(n.Text, opening.Text) }) {
				t.Errorf("no warning starts with %q: %v", opening.Text, notes)
			}
		}
	}
}
