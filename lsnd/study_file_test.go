package lsnd_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/report"
)

func savedSweep(t *testing.T, c lsnd.Case, n lsnd.Network) (dir string) {
	dir = t.TempDir()
	check(report.SaveStudy(dir, must(lsnd.Sweep(t.Context(), c, n, asBeforeOnly, lsnd.Vary(lsnd.OilPrice, 400, 500)))))
	return dir
}

func editFile(t *testing.T, path, pattern, replacement string) {
	t.Helper()
	before := string(must(os.ReadFile(path)))
	after := regexp.MustCompile(pattern).ReplaceAllString(before, replacement)
	if after == before {
		t.Fatalf("%s has no %s", path, pattern)
	}
	check(os.WriteFile(path, []byte(after), 0o666))
}

func TestAStudyRefusesAnotherCase(t *testing.T) {
	current, released := savedSweep(t, tinyCase(t), tinyNetwork()), t.TempDir()
	check(os.CopyFS(released, os.DirFS(filepath.Join("testdata", "v1"))))
	for _, dir := range []string{current, released} {
		must(lsnd.ReadStudy(dir))
		editFile(t, filepath.Join(dir, "inputs", "demand.csv"), "250000", "250001")
		_, err := lsnd.ReadStudy(dir)
		wantError(t, err, "inputs", "not the case that the study was made with")
	}
}

// Neither case reads back with the same hash. One has fractions of an FFE, which change
// in their last bit, and the other a way round the Cape in one direction only.
func TestAStudyOpensThoughItsCaseChangesInSaving(t *testing.T) {
	for _, instance := range []string{"WorldSmall", "EuropeAsia"} {
		dir := savedSweep(t, linerlib(t, instance, lsnd.Base), lsnd.Network{})
		must(lsnd.ReadStudy(dir))
		// Release 0bbe309 wrote no hash of the inputs.
		editFile(t, filepath.Join(dir, "study.json"), `"inputs_hash":"\w+",`, "")
		must(lsnd.ReadStudy(dir))
	}
}

func TestARowThatNowPricesDifferentlySaysSo(t *testing.T) {
	dir := savedSweep(t, tinyCase(t), tinyNetwork())
	hasNote := func() bool {
		notes := must(must(lsnd.ReadStudy(dir)).Result(0)).Summary().Notes
		return strings.Contains(strings.Join(notes, " "), "prices it differently")
	}
	before := hasNote()
	editFile(t, filepath.Join(dir, "study.json"), `"profit":[^,]+`, `"profit":1`)
	if before || !hasNote() {
		t.Error("the note must come with the difference")
	}
}

func TestOnlyAStudyThatVersion1WouldMisreadIsVersion2(t *testing.T) {
	timed := tinyNetwork()
	timed.Services[0].StartHour = 5
	redesign := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.Redesign}, Design: lsnd.DesignSettings{Evaluations: 5}}
	ruled := redesign
	ruled.Design.MaxCalls = 3
	tiny, oil := tinyCase(t), lsnd.OilPrice(400)
	for name, test := range map[string]struct {
		c        lsnd.Case
		n        lsnd.Network
		settings lsnd.StudySettings
		lever    lsnd.Lever
		want     int
	}{
		"nothing new":     {tiny, tinyNetwork(), redesign, oil, 1},
		"a timetable":     {tiny, timed, asBeforeOnly, oil, 2},
		"a lever on time": {tiny, tinyNetwork(), asBeforeOnly, lsnd.TimeValue(1), 2},
		"limits":          {tiny.WithLimitsFrom(tinyNetwork()), tinyNetwork(), asBeforeOnly, oil, 2},
		"a rule on shape": {tiny, tinyNetwork(), ruled, oil, 2},
		"one Suez toll":   {lsnd.AsiaEurope(), lsnd.Network{}, asBeforeOnly, lsnd.SuezToll(1), 1},
		"both Suez tolls": {lsnd.AsiaEurope().With(lsnd.SuezTollPerTEU(1)), lsnd.Network{}, asBeforeOnly, lsnd.SuezToll(1), 2},
	} {
		var file struct {
			Version int `json:"format_version"`
		}
		study := must(lsnd.Sweep(t.Context(), test.c, test.n, test.settings, lsnd.Axis{test.lever}))
		check(json.Unmarshal(must(json.Marshal(study)), &file))
		if file.Version != test.want {
			t.Errorf("%s gives version %d, want %d", name, file.Version, test.want)
		}
	}
}
