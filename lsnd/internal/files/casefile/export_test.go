package casefile

import (
	"slices"
	"testing"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/model"
	"linerlab/lsnd/internal/model/lever"
	"linerlab/lsnd/internal/testkit/fields"
)

func exported(c *model.Case) (text string) {
	for _, grid := range Grids(c) {
		text += string(grid.CSV())
	}
	return text
}

func TestAnExportHasEveryFieldOfACase(t *testing.T) {
	// A reader works these out again, from a port's country and a note's text.
	derived := []string{"Ports.Zone", "Notes.Kind", "Notes.Level", "Stated"}
	isWritten := map[string]bool{}
	for _, rules := range []model.Rules{model.PaperRules, model.LinerlibRules} {
		c := fields.FilledCase(t, rules)
		c.Classes[0].Kind = model.Main
		unchanged := exported(c)
		fields.ChangeEach(t, c, func(path string) {
			isWritten[path] = isWritten[path] || exported(c) != unchanged
		})
	}
	for path, written := range isWritten {
		if written == slices.Contains(derived, path) {
			t.Errorf("%s: written is %v", path, written)
		}
	}
}

func reopened(t *testing.T, c *model.Case) *model.Case {
	t.Helper()
	var log table.Log
	sheets := Sheets{}
	for _, grid := range Grids(c) {
		sheets[grid.Name] = grid.Sheet()
	}
	again := BuildCase("export", c.Name, sheets, &log)
	if log.Errors() > 0 {
		t.Fatal(log.Problems)
	}
	return again
}

func pacificCase(t *testing.T) *model.Case {
	t.Helper()
	var log table.Log
	c := ParseCase("pacific", "origin,destination,teu_per_week\nShanghai,Los Angeles,900\nOakland,Rotterdam,10\n", &log)
	if log.Errors() > 0 {
		t.Fatal(log.Problems)
	}
	return c
}

func TestEachParameterComesBackFromAnExport(t *testing.T) {
	c, _ := lever.Apply(pacificCase(t), []lever.Setting{{Name: "ets", Value: "0"}})
	for i, p := range model.Parameters {
		p.Set(&c.Params, float64(100+i))
	}
	c.Params.Year = 2030
	if again := reopened(t, c); again.Params != c.Params {
		t.Errorf("%+v came back as %+v", c.Params, again.Params)
	}
}

func TestNotesKeepTheirKindsAndLevelsInAnExport(t *testing.T) {
	c, _ := WithFleet(pacificCase(t), PresentDayFleet)
	c, _ = lever.Apply(c, []lever.Setting{{Name: "ets", Value: "80"}})
	again := reopened(t, c)
	for _, note := range c.Notes {
		if !slices.Contains(again.Notes, note) {
			t.Errorf("%+v is not among %+v", note, again.Notes)
		}
	}
	for _, kind := range []model.NoteKind{model.FleetNote, model.FeederLimitNote, model.PaperCostsNote, model.RatesNote, model.DraftsNote, model.ZonesNote} {
		if c.Notes.Index(kind) < 0 {
			t.Errorf("the case has no note of kind %d to try", kind)
		}
	}
}
