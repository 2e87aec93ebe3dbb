package table

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/base/wording"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

var testFields = []Field{{Name: "port", Required: true}, {Name: "teu", Numeric: true, Required: true}, {Name: "rate", Numeric: true, Signed: true}}

func read(data []byte) (ports []string, teu []float64, log *Log) {
	log = &Log{}
	for _, sheet := range Parse("f.csv", data, log) {
		if t := sheet.Table(testFields, log); t != nil {
			for _, row := range t.Rows {
				t.Number(row, "rate")
				ports, teu = append(ports, t.Text(row, "port")), append(teu, t.NumberOr(row, "teu", -1))
			}
		}
	}
	return ports, teu, log
}

func utf16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

const cleanText = "port,teu\nGöteborg,1860\nNA,12.5\n"

var ordinary = map[string]string{
	"clean":              cleanText,
	"byte-order mark":    "\ufeff" + cleanText,
	"UTF-16":             utf16(cleanText, unicode.LittleEndian, unicode.UseBOM),
	"UTF-16, no mark":    utf16(cleanText, unicode.BigEndian, unicode.IgnoreBOM),
	"Windows-1252":       "port,teu\r\nG\xf6teborg,1860\r\nNA,12.5\r\n",
	"old Mac":            "port,teu\rGöteborg,1860\rNA,12.5",
	"semicolons":         "sep=;\nport;teu\nGöteborg;1.860\nNA;12,5\n",
	"tabs":               "port\tteu\nGöteborg\t1,860\nNA\t12.5\n",
	"quoted thousands":   "port,teu\nGöteborg,\"1,860\"\nNA,12.5\n",
	"spaced thousands":   "port;teu\nGöteborg;1\u00a0860,00\nNA;12,50\n",
	"Swiss":              "port;teu\nGöteborg;1'860\nNA;12.5\n",
	"untidy":             "Ports, 2026\n\n TEU , note,PORT\n,,\n 1860 ,x, Göteborg \n\n12.5,,NA\n",
	"full-width digits":  "port,teu\nGöteborg,１８６０\nNA,１２．５\n",
	"footnotes":          cleanText + "* estimated\nSource: our own count,\n",
	"rows of dashes":     "port,teu\n,-\nGöteborg,1860\n---,===\nNA,12.5\n",
	"pasted in twice":    "port,teu\nGöteborg,1860\nport,teu\nNA,1.25e1\n",
	"note on many lines": "port,teu,note\nGöteborg,1860,\"one\ntwo\"\nNA,12.5,\n",
}

func TestOrdinaryFilesReadAlike(t *testing.T) {
	for name, text := range ordinary {
		if ports, teu, log := read([]byte(text)); !slices.Equal(ports, []string{"Göteborg", "NA"}) || !slices.Equal(teu, []float64{1860, 12.5}) || log.Problems != nil {
			t.Errorf("%s: %q %v %v", name, ports, teu, log.Problems)
		}
	}
}

var faulty = map[string]string{
	"port,teu\nA,575\nB,1.860\n":               `f.csv, row 3, column teu: "1.860" is ambiguous`,
	"port,teu,rate\nA,575,1.5\nB,1.860,2.25\n": `row 3, column teu: "1.860" is ambiguous`,
	"port;teu\nA;1,860\n":                      "is ambiguous",
	"port,teu\nA,NaN\n":                        "not a finite number",
	"port,teu\nA,-Inf\n":                       "not a finite number",
	"port,teu\nA,\"1,2,3\"\n":                  "not a finite number",
	"port,teu\nA,-5\n":                         "is negative",
	"port,teu\nA,1e300\n":                      "over the limit",
	"port,teu\nA,\n":                           "is missing",
	"port,teu\nA,1,860\n":                      "row 2: the row has 3 cells",
	"port,teu\n\"A,1\nB,2\n":                   "row 2: a quote opens here",
	"port,tue\nA,1\n":                          "no header has the column teu",
	"port,teu,TEU\nA,1,2\n":                    "mean the same",
	"\x00\x01\x02binary data here":             "cannot be read",
	"PK\x03\x04 cut short":                     "cannot be read",
}

func TestFaultsAreNamed(t *testing.T) {
	for text, want := range faulty {
		if _, _, log := read([]byte(text)); log.Errors() == 0 || !strings.Contains(log.Problems[0].String(), want) {
			t.Errorf("%q gives %v, want %s", text, log.Problems, want)
		}
	}
}

func workbookOf(t rapid.TB, grid Grid) []byte {
	var book bytes.Buffer
	if err := WriteWorkbook(&book, []Grid{grid}); err != nil {
		t.Fatal(err)
	}
	return book.Bytes()
}

func gridOf(names []string, teu []float64) Grid {
	return Grid{"sheet", []Column{{Name: "port", Texts: names}, {Name: "teu", Numeric: true, Numbers: teu}}}
}

func TestWhatIsWrittenReadsBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.SliceOfN(rapid.StringMatching(`['=+@a-z-][a-z,;"'=é]{0,5}x`), 2, 2).Draw(t, "names")
		teu := []float64{rapid.Float64Range(1e-9, 1e12).Draw(t, "any"), float64(rapid.IntRange(0, 1e6).Draw(t, "thousandths")) / 1000}
		for _, data := range [][]byte{gridOf(names, teu).CSV(), workbookOf(t, gridOf(names, teu))} {
			if gotNames, gotTEU, log := read(data); !slices.Equal(gotNames, names) || !slices.Equal(gotTEU, teu) {
				t.Fatalf("read %q %v %v", gotNames, gotTEU, log.Problems)
			}
		}
	})
}

func TestTextStaysText(t *testing.T) {
	const name = `=1+1 <b>&_%|\input`
	grid := gridOf([]string{name}, []float64{math.NaN()})
	encoded, _ := json.Marshal(grid)
	for format, pair := range map[string][2]string{
		"CSV":  {string(grid.CSV()), "\n'=1+1"},
		"JSON": {string(encoded), `"teu":null`},
	} {
		if !strings.Contains(pair[0], pair[1]) {
			t.Errorf("%s lacks %s:\n%s", format, pair[1], pair[0])
		}
	}
	book, err := excelize.OpenReader(bytes.NewReader(workbookOf(t, grid)))
	if err != nil {
		t.Fatal(err)
	}
	formula, _ := book.GetCellFormula("sheet", "A2")
	if value, _ := book.GetCellValue("sheet", "A2"); formula != "" || value != name {
		t.Errorf("the workbook has formula %q and value %q", formula, value)
	}
}

func TestThousands(t *testing.T) {
	for want, got := range map[string]string{"-1,234,568": wording.Thousands(-1234567.8, 0), "999.50": wording.Thousands(999.5, 2), "0": wording.Thousands(-0.2, 0), "": wording.Thousands(math.NaN(), 0)} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAFileIsNotWrittenOverAFolder(t *testing.T) {
	dir := t.TempDir()
	if err := WriteFile(filepath.Join(dir, "b.csv", "inside"), []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := WriteFile(filepath.Join(dir, "b.csv"), nil)
	kept, _ := os.ReadFile(filepath.Join(dir, "b.csv", "inside"))
	if entries, _ := os.ReadDir(dir); err == nil || string(kept) != "old" || len(entries) != 1 {
		t.Errorf("%v left %q and %v", err, kept, entries)
	}
}

func TestAHugeFileIsRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.csv")
	if err := os.WriteFile(path, nil, 0o666); err != nil || os.Truncate(path, MaxFileBytes+1) != nil {
		t.Fatal("cannot make the file", err)
	}
	var log Log
	if Open(path, &log) != nil || !strings.Contains(log.Problems[0].Cause, "over the limit") {
		t.Error(log.Problems)
	}
}

func FuzzTable(f *testing.F) {
	for _, text := range ordinary {
		f.Add([]byte(text))
	}
	for text := range faulty {
		f.Add([]byte(text))
	}
	f.Add(workbookOf(f, gridOf([]string{"A"}, []float64{1.234})))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, teu, log := read(data)
		if log.Errors() == 0 && slices.ContainsFunc(teu, func(v float64) bool { return !(v >= 0 && v <= wording.MaxMagnitude) }) {
			t.Errorf("accepted %v", teu)
		}
	})
}
