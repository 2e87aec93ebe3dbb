package xlsx

import (
	"fmt"
	"strings"
	"testing"
)

// sheetOf makes a sheet of rows of cells, in which = starts a formula without a value.
func sheetOf(t testing.TB, name string, rows ...[]string) *storedSheet {
	s := &storedSheet{Sheet: &Sheet{Name: name}}
	for i, row := range rows {
		for j, text := range row {
			x := cellXML{Value: &text}
			if formula, isFormula := strings.CutPrefix(text, "="); isFormula {
				x = cellXML{Formula: &formulaXML{Text: formula}}
			}
			if err := s.add(Place{i + 1, j}, x, &book{}); err != nil {
				t.Fatal(err)
			}
		}
	}
	return s
}

func computed(t testing.TB, sheets ...*storedSheet) *Sheet {
	b := &book{sheets: sheets}
	if err := b.makeRoom(); err != nil {
		t.Fatal(err)
	}
	computeFormulas(b)
	sheets[0].show(b)
	return sheets[0].Sheet
}

// valueOf computes a formula in A1, above the rows 500, 1 and 200, 2 and "text", and beside another sheet.
func valueOf(t testing.TB, formula string) (value, cause string) {
	s := computed(t,
		sheetOf(t, "main", []string{"=" + formula}, []string{"500", "1"}, []string{"200", "=B2*2"}, []string{"text"}),
		sheetOf(t, "Bob's mix", []string{"7", "=main!A3+A1"}))
	return s.Cells[0][0], s.Refused[Place{1, 0}].Cause
}

// LibreOffice 7.4 gives each of these values too.
var knownFormulas = map[string]string{
	"A2*B2+A3*B3": "900", "$A$2/4/5": "25", "A2-A3-100": "200", "(A2 + A3) * 10%": "70", "1.5E3+.5": "1500.5",
	"-2^2": "4", "2^3^2": "64", "2^-1": "0.5", "2*-3": "-6", "1--1": "2", "4^50%": "2",
	"0.1+0.2-0.3": "0", "0.1*3*10": "3", "A2/3": "166.666666666667", "Z9": "0", "Z9+1": "1", "A4": "text",
	"SUM(A2:B4)": "703", "sum(B3:a2,10,A2*2)": "1713", "SUM(B:B)": "3", "SUM(A4)": "0", "SUM(Y:Z)": "0",
	"MIN(A2:A9)": "200", "MAX(A2:A4,-1)": "500", "MAX(-A2,-A3)": "-200", "MIN(Z1:Z9)": "0", "AVERAGE(A2:A9)": "350",
	"ROUND(2.5,0)": "3", "ROUND(-2.5,0)": "-3", "ROUND(1.005,2)": "1.01", "ROUND(1450,-2)": "1500", "ABS(A3-A2)": "300",
	"'Bob''s mix'!B1": "207", "SUM('BOB''S MIX'!A1:B1)": "214",
}

func TestKnownKindsOfFormulaAreComputed(t *testing.T) {
	for formula, want := range knownFormulas {
		if got, cause := valueOf(t, formula); got != want || cause != "" {
			t.Errorf("%s gives %s (%s), want %s", formula, got, cause, want)
		}
	}
}

var refusedFormulas = map[string]string{
	"SUMPRODUCT(A2:A3*B2:B3)": `"SUMPRODUCT"`, "SUM(A2:A3*B2:B3)": "range A2:A3", "A2:A3": "range A2:A3",
	"IF(A2>1,2,3)": `"IF"`, "LOG10(A2)": `"LOG10"`, "A2&B2": `"&"`, "A2=1": `"="`, `"5"`: "it uses", "TRUE": `"TRUE"`,
	"rate*2": `"rate"`, "inf": `"inf"`, "A2 B2": `"B2"`, "SUM(2:3)": `":"`, "[1]main!A2": `"["`, "gone!A2": `"gone!A2"`,
	"SUM(main:main!A2)": "it uses", "Table1[teu]": `"Table1"`, "SUM()": `")"`, "ROUND(A2)": `")"`, "(1": "ends too soon", "": "shares",
	"AVERAGE((Z9),4)": `"(Z9)"`, "MIN(4,+Z9)": `"+Z9"`,
	"A4+1": "A4 holds no number", "1/Z9": "no finite", "1/(1/0)": "no finite", "0^0": "no finite", "AVERAGE(Z:Z)": "no finite",
	"A1": "main!A1 depends on itself", "SUM(A:A)": "main!A1 depends on itself", "SUM(A1:A9)": "main!A1 depends on itself",
	strings.Repeat("(", maxDepth+1): "deep",
}

func TestAllOtherFormulasAreRefused(t *testing.T) {
	for formula, want := range refusedFormulas {
		if got, cause := valueOf(t, formula); !strings.Contains(cause, want) {
			t.Errorf("%.40s gives %s (%s), want %s", formula, got, cause, want)
		}
	}
}

func TestAllCellsOfAnArrayFormulaAreRefused(t *testing.T) {
	s := sheetOf(t, "main", []string{"=B1:B2*2", "5"}, []string{"0", "6"}, []string{"", "=A3+1"})
	s.arrays = []Area{{Place{1, 0}, Place{3, 0}}}
	if refused := computed(t, s).Refused; len(refused) != 3 || !strings.Contains(refused[Place{2, 0}].Cause, "array formula") {
		t.Error(refused)
	}
}

// longSheet has a 1 in column A of each row, and beside it a formula in which # is the row's number.
func longSheet(t *testing.T, rows int, formula string) *Sheet {
	cells := make([][]string, rows)
	for i := range cells {
		cells[i] = []string{"1", strings.ReplaceAll(formula, "#", fmt.Sprint(i+1))}
	}
	return computed(t, sheetOf(t, "main", cells...))
}

func TestTheWorkOnFormulasIsLimited(t *testing.T) {
	shares := longSheet(t, maxFormulas+1, "=A#*SUM(A:A)")
	if shares.Computed != maxFormulas || shares.Cells[maxFormulas-1][1] != fmt.Sprint(maxFormulas+1) {
		t.Errorf("one range that all formulas share: %d are computed", shares.Computed)
	}
	if cause := shares.Refused[Place{maxFormulas + 1, 1}].Cause; !strings.Contains(cause, errTooManyFormulas.Error()) {
		t.Errorf("one formula too many: %q", cause)
	}
	// These ranges span 5,000² cells in all.
	if cause := longSheet(t, 5000, "=SUM(A1:A#)").Refused[Place{5000, 1}].Cause; !strings.Contains(cause, errTooManySteps.Error()) {
		t.Errorf("running sums: %q", cause)
	}
}

// A formula is refused, or keeps its value in brackets.
func FuzzFormula(f *testing.F) {
	for _, formulas := range []map[string]string{knownFormulas, refusedFormulas} {
		for formula := range formulas {
			f.Add(formula[:min(len(formula), 100)])
		}
	}
	f.Fuzz(func(t *testing.T, formula string) {
		value, cause := valueOf(t, formula)
		if cause != "" || value == "text" || len(formula) > maxDepth/2 {
			return
		}
		if again, cause := valueOf(t, "("+strings.TrimPrefix(formula, "=")+")*1"); again != value || strings.ContainsAny(value, "NI") {
			t.Errorf("%s gives %s, and in brackets %s (%s)", formula, value, again, cause)
		}
	})
}
