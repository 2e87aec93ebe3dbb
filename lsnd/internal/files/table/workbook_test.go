package table

import (
	"slices"
	"strings"
	"testing"

	"linerlab/lsnd/internal/files/table/xlsx"

	"github.com/xuri/excelize/v2"
)

const firstSheet = "Sheet1"

// bookWith has a table of ports and TEU: A has 100, and B and C have none yet.
func bookWith(t *testing.T, edit func(book *excelize.File) []error) []byte {
	t.Helper()
	book := excelize.NewFile()
	errs := []error{
		book.SetSheetCol(firstSheet, "A1", &[]string{"port", "A", "B", "C"}),
		book.SetCellStr(firstSheet, "B1", "teu"),
		book.SetCellInt(firstSheet, "B2", 100),
	}
	errs = append(errs, edit(book)...)
	data, err := book.WriteToBuffer()
	for _, err := range append(errs, err) {
		if err != nil {
			t.Fatal(err)
		}
	}
	return data.Bytes()
}

func withFormulas(t *testing.T, forB, forC string) []byte {
	return bookWith(t, func(book *excelize.File) []error {
		return []error{book.SetCellFormula(firstSheet, "B3", forB), book.SetCellFormula(firstSheet, "B4", forC)}
	})
}

func TestFormulasWithoutAValueAreComputed(t *testing.T) {
	_, teu, log := read(withFormulas(t, "B2*6", "SUM(B2:B3)+$B$2"))
	if !slices.Equal(teu, []float64{100, 600, 800}) || log.Errors() > 0 {
		t.Errorf("%v %v", teu, log.Problems)
	}
}

func TestAPlaceholderZeroIsComputed(t *testing.T) {
	data := bookWith(t, func(book *excelize.File) []error {
		return []error{
			book.SetSheetCol(firstSheet, "B3", &[]int{0, 0}),
			book.SetCellFormula(firstSheet, "B3", "B2*6"),
			book.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}),
		}
	})
	if _, teu, log := read(data); !slices.Equal(teu, []float64{100, 600, 0}) {
		t.Errorf("%v %v", teu, log.Problems)
	}
}

func TestFormulasThatCannotBeComputedAreNamed(t *testing.T) {
	for formula, want := range map[string]string{
		"OWNMACRO(B2)": "Sheet1!B3 cannot be computed",
		"B2/0":         "Sheet1!B3 cannot be computed",
		"B4+1":         "depends on itself",
		"SUM(B2:B4)":   "depends on itself",
	} {
		_, _, log := read(withFormulas(t, formula, "B3+1"))
		if log.Errors() != 2 {
			t.Fatalf("%s gives %v", formula, log.Problems)
		}
		for i, cell := range []string{"cell B3", "cell B4"} {
			if cause := log.Problems[i].Cause; !strings.Contains(cause, cell) || !strings.Contains(cause, want) {
				t.Errorf("%s gives %q", formula, cause)
			}
		}
	}
}

func TestAFailedFormulaInAnUnreadColumnDoesNoHarm(t *testing.T) {
	data := bookWith(t, func(book *excelize.File) []error {
		return []error{
			book.SetSheetCol(firstSheet, "B3", &[]int{200, 300}),
			book.SetCellStr(firstSheet, "C1", "remark"),
			book.SetCellFormula(firstSheet, "C2", "OWNMACRO(B2)"),
		}
	})
	if _, teu, log := read(data); !slices.Equal(teu, []float64{100, 200, 300}) || log.Problems != nil {
		t.Errorf("%v %v", teu, log.Problems)
	}
}

func TestMergedCellsReachEveryRow(t *testing.T) {
	data := bookWith(t, func(book *excelize.File) []error {
		return []error{book.MergeCell(firstSheet, "B2", "B4"), book.MergeCell(firstSheet, "B1", "C1")}
	})
	if _, teu, log := read(data); !slices.Equal(teu, []float64{100, 100, 100}) || log.Problems != nil {
		t.Errorf("%v %v", teu, log.Problems)
	}
}

// LibreOffice can keep what a merged cell covers.
func TestWhatAMergedCellCoversIsNotRead(t *testing.T) {
	s := &Sheet{book: &xlsx.Sheet{Cells: [][]string{{"A", "100", "7"}}}}
	s.fillMerged(xlsx.Area{First: xlsx.Place{Row: 1}, Last: xlsx.Place{Row: 1, Column: 1}})
	if got := s.book.Cells[0]; !slices.Equal(got, []string{"A", "", "7"}) {
		t.Errorf("%q", got)
	}
}

func TestHiddenRowsAndColumnsAreReadWithAWarning(t *testing.T) {
	data := bookWith(t, func(book *excelize.File) []error {
		return []error{
			book.SetSheetCol(firstSheet, "B3", &[]int{200, 300}),
			book.SetRowVisible(firstSheet, 3, false),
			book.SetColVisible(firstSheet, "B", false),
		}
	})
	_, teu, log := read(data)
	if !slices.Equal(teu, []float64{100, 200, 300}) || log.Errors() > 0 || len(log.Problems) != 2 || log.Problems[0].Row != 3 {
		t.Errorf("%v %v", teu, log.Problems)
	}
}

// A spreadsheet shows fifteen digits, and excelize would keep no more.
func TestAWorkbookKeepsTheSixteenthDigit(t *testing.T) {
	ports, teu := []string{"'x", "'x"}, []float64{1.000030517578125, 0}
	gotPorts, gotTEU, log := read(workbookOf(t, gridOf(ports, teu)))
	if !slices.Equal(gotPorts, ports) || !slices.Equal(gotTEU, teu) {
		t.Errorf("%q %v %v", gotPorts, gotTEU, log.Problems)
	}
}
