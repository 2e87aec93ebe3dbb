package main

// These tests hold the code to what each release accepted and wrote, as
// scripts/record-release recorded it.

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/testkit/reference"
)

// forEachRelease runs a test in a copy of each release's record.
func forEachRelease(t *testing.T, test func(t *testing.T, record string)) {
	apis := must(filepath.Glob(filepath.Join(reference.Checkout(), "lsnd", "testdata", "releases", "*", "api.export")))
	if len(apis) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, api := range apis {
		record := filepath.Dir(api)
		t.Run(filepath.Base(record), func(t *testing.T) {
			enterCopyOf(t, record)
			test(t, record)
		})
	}
}

func enterCopyOf(t *testing.T, dir string) {
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", os.DirFS(dir)); err != nil {
		t.Fatal(err)
	}
}

var (
	// flagInHelp matches a flag's short name, its name, its type and its help.
	flagInHelp    = regexp.MustCompile(`(?m)^ +(-\w, )?(--[\w-]+)( \w+)?  +(.*)$`)
	defaultInHelp = regexp.MustCompile(` \(default ("[^"]*"|[\d.]+\w*|true)\)$`)
)

// flagsIn lists a help text's flags, as in `--seed uint (default 1)`.
func flagsIn(help []byte) (flags []string) {
	for _, match := range flagInHelp.FindAllStringSubmatch(string(help), -1) {
		flags = append(flags, match[1]+match[2]+match[3]+defaultInHelp.FindString(match[4]))
	}
	return flags
}

func TestReleaseFlagsRemain(t *testing.T) {
	forEachRelease(t, func(t *testing.T, _ string) {
		checked := 0
		for _, path := range must(filepath.Glob("help/*.txt")) {
			command := strings.TrimSuffix(filepath.Base(path), ".txt")
			now := flagsIn(succeed(t, command, "--help"))
			for _, flag := range flagsIn(must(os.ReadFile(path))) {
				checked++
				if !slices.Contains(now, flag) {
					t.Errorf("lsnd %s has lost or changed %s", command, flag)
				}
			}
		}
		if checked == 0 {
			t.Error("the record has no flags")
		}
	})
}

func TestReleaseLeversRemain(t *testing.T) {
	firstWords := func(text []byte) []string { return regexp.MustCompile(`(?m)^\S+`).FindAllString(string(text), -1) }
	forEachRelease(t, func(t *testing.T, _ string) {
		now := firstWords(succeed(t, "levers"))
		for _, lever := range firstWords(must(os.ReadFile("levers.txt"))) {
			if !slices.Contains(now, lever) {
				t.Errorf("the lever %s is lost", lever)
			}
		}
	})
}

// Each command line reads what the release wrote, and saves over what it saved.
func TestReleaseCommandLinesGiveTheSameAnswers(t *testing.T) {
	forEachRelease(t, func(t *testing.T, record string) {
		for line := range strings.Lines(string(must(os.ReadFile("commands.txt")))) {
			if strings.HasPrefix(line, "#") {
				continue
			}
			words := strings.Fields(line)
			name, args := words[0], words[1:]
			t.Run(name, func(t *testing.T) {
				enterCopyOf(t, record)
				comparison := comparison{
					t:         t,
					shapeOnly: args[0] == "design" || args[0] == "export" || name == "study",
					isRobust:  args[0] == "design" && slices.Contains(args, "--vary"),
				}
				printed := succeed(t, append(args, "--json")...)
				comparison.json("the output", must(os.ReadFile(filepath.Join("printed", name+".json"))), printed)
				if at := slices.Index(args, "--out"); at >= 0 {
					comparison.folder(filepath.Join(record, args[at+1]), args[at+1])
				}
			})
		}
	})
}

// The releases kept a leg round a canal where the network said so, although keep-routes is to take the
// cheapest way. The recorded study has such a leg, so those of its rows earn more where the canal is open.
func TestReleaseSweepChangesOnlyByTakingCheaperWays(t *testing.T) {
	forEachRelease(t, func(t *testing.T, _ string) {
		old := must(lsnd.ReadStudy("study"))
		settings := lsnd.StudySettings{Responses: []lsnd.Response{lsnd.SailAsBefore, lsnd.KeepRoutes}}
		axes := []lsnd.Axis{lsnd.Vary(lsnd.OilPrice, 400, 800), {lsnd.Panama.Open(), lsnd.Panama.Closed()}}
		now := must(lsnd.Sweep(t.Context(), old.Case(), old.Networks()[0], settings, axes...)).Rows()
		for row, was := range old.Rows().Col("profit").Float() {
			is := now.Col("profit").Float()[row]
			takesTheCanal := now.Col("response").Records()[row] == "keep-routes" && now.Col("panama").Records()[row] == "open"
			isSame := isNear(was, is) || (math.IsNaN(was) && math.IsNaN(is))
			if isSame == takesTheCanal || is < was-1 {
				t.Errorf("row %d earned %v, and earns %v", row, was, is)
			}
		}
	})
}

func TestReleaseCasesOpenWhole(t *testing.T) {
	forEachRelease(t, func(t *testing.T, _ string) {
		for stored, sameAs := range map[string]string{
			"case":                 "case",
			"case.xlsx":            "case",
			"result/inputs":        "case",
			"study/inputs":         "case",
			"weekly-result/inputs": "weekly-case",
		} {
			again := t.TempDir()
			succeed(t, "export", "--case", stored, "--out", again)
			comparison{t: t}.folder(sameAs, again)
		}
	})
}

func TestReleaseStudyOpensWhole(t *testing.T) {
	forEachRelease(t, func(t *testing.T, _ string) {
		study, err := lsnd.ReadStudy("study")
		if err != nil {
			t.Fatal(err)
		}
		rows := study.Rows()
		comparison{t: t}.csv("results.csv", must(os.ReadFile("study/results.csv")), gridOf(rows).CSV())
		for row, stored := range rows.Col("profit").Float() {
			if math.IsNaN(stored) {
				continue // the network could not sail
			}
			if priced := must(study.Result(row)).Profit(); !isNear(stored, priced) {
				t.Errorf("row %d was stored with a profit of %v, and opens with %v", row, stored, priced)
			}
		}
	})
}

// comparison checks that new output has all that old output had. It may have more: further
// keys, or further columns after the old ones.
type comparison struct {
	t *testing.T
	// shapeOnly is for output whose figures a later release may improve.
	shapeOnly bool
	// isRobust is for a design for many scenarios.
	isRobust bool
}

// unpromised are keys and columns whose values may change.
var unpromised = []string{"routing_seconds", "dual_gap", "linerlab_version", "notes", "reason", "meaning", "transit_days"}

// mayLack is true for what a robust design has written, in every release, only if its search lost
// to another network. A better search need not lose.
func (c comparison) mayLack(name string) bool {
	return c.shapeOnly && c.isRobust && (name == "kept_rival" || name == "note")
}

func (c comparison) folder(old, now string) {
	for _, pattern := range []string{"*.*", "inputs/*.*"} {
		for _, oldPath := range must(filepath.Glob(filepath.Join(old, pattern))) {
			name := must(filepath.Rel(old, oldPath))
			data, err := os.ReadFile(filepath.Join(now, name))
			switch {
			case err != nil:
				c.t.Error(err)
			case strings.HasPrefix(name, "."): // a manifest
			case filepath.Ext(name) == ".csv":
				c.csv(name, must(os.ReadFile(oldPath)), data)
			case filepath.Ext(name) == ".json":
				c.json(name, must(os.ReadFile(oldPath)), data)
			}
		}
	}
}

func (c comparison) csv(name string, old, now []byte) {
	oldRows := must(csv.NewReader(bytes.NewReader(old)).ReadAll())
	nowRows := must(csv.NewReader(bytes.NewReader(now)).ReadAll())
	header := slices.DeleteFunc(oldRows[0], func(column string) bool {
		return c.mayLack(column) && !slices.Contains(nowRows[0], column)
	})
	switch {
	case !slices.Equal(header, nowRows[0][:min(len(header), len(nowRows[0]))]):
		c.t.Errorf("%s had the columns %q, and has %q", name, header, nowRows[0])
	case c.shapeOnly:
	case len(nowRows) < len(oldRows):
		c.t.Errorf("%s had %d rows, and has %d", name, len(oldRows), len(nowRows))
	default:
		for i, row := range oldRows {
			for j, cell := range row {
				if !slices.Contains(unpromised, header[j]) {
					c.value(fmt.Sprintf("%s, row %d, %s", name, i+1, header[j]), cell, nowRows[i][j])
				}
			}
		}
	}
}

func (c comparison) json(where string, old, now json.RawMessage) {
	var oldObject, nowObject map[string]json.RawMessage
	var oldList, nowList []json.RawMessage
	switch {
	case json.Unmarshal(old, &oldObject) == nil && json.Unmarshal(now, &nowObject) == nil:
		for key, value := range oldObject {
			switch isLost := nowObject[key] == nil; {
			case isLost && c.mayLack(key):
			case isLost:
				c.t.Errorf("%s has lost %s", where, key)
			case !slices.Contains(unpromised, key):
				c.json(where+", "+key, value, nowObject[key])
			}
		}
	case json.Unmarshal(old, &oldList) == nil && json.Unmarshal(now, &nowList) == nil:
		if len(nowList) < len(oldList) && !c.shapeOnly {
			c.t.Errorf("%s had %d items, and has %d", where, len(oldList), len(nowList))
		}
		for i := range min(len(oldList), len(nowList)) {
			c.json(fmt.Sprintf("%s, item %d", where, i+1), oldList[i], nowList[i])
		}
	case !c.shapeOnly:
		c.value(where, string(old), string(now))
	}
}

func (c comparison) value(where, old, now string) {
	oldNumber, oldErr := strconv.ParseFloat(old, 64)
	nowNumber, nowErr := strconv.ParseFloat(now, 64)
	isSameNumber := oldErr == nil && nowErr == nil && isNear(oldNumber, nowNumber)
	if old != now && !isSameNumber {
		c.t.Errorf("%s was %s, and is %s", where, old, now)
	}
}

// isNear allows for the rounding of other processors.
func isNear(a, b float64) bool { return math.Abs(a-b) <= 1e-6+1e-9*math.Abs(a) }
