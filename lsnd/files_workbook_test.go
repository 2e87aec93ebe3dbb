package lsnd_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"linerlab/lsnd"
)

const demandSheet = "demand"

// bookEdit changes a workbook.
type bookEdit func(*excelize.File)

// editedBook has two demands, in rows 2 and 3. The first is 900 TEU a week at 1,450 USD within 40 days.
func editedBook(edits ...bookEdit) string {
	book := excelize.NewFile()
	check(book.SetSheetName("Sheet1", demandSheet))
	check(book.SetSheetRow(demandSheet, "A1", &[]string{"origin", "destination", "teu_per_week", "rate per TEU", "transit time", "note"}))
	for i, ends := range [][]string{{"Ningbo", "Hamburg"}, {"Busan", "Hamburg"}} {
		check(book.SetSheetRow(demandSheet, fmt.Sprint("A", i+2), &ends))
		check(book.SetSheetRow(demandSheet, fmt.Sprint("C", i+2), &[]int{900, 1450, 40}))
	}
	for _, edit := range edits {
		edit(book)
	}
	return must(book.WriteToBuffer()).String()
}

func readBookFile(t *testing.T, name, content string) (lsnd.Case, error) {
	return lsnd.ReadCase(filepath.Join(folder(t, textFiles{name: content}), name))
}

func readEditedBook(t *testing.T, edits ...bookEdit) (lsnd.Case, error) {
	return readBookFile(t, "case.xlsx", editedBook(edits...))
}

func cellValue[T string | float64 | bool](cell string, value T) bookEdit {
	return func(book *excelize.File) { check(book.SetCellValue(demandSheet, cell, value)) }
}

func cellStyle(first, last string, style excelize.Style) bookEdit {
	return func(book *excelize.File) {
		check(book.SetCellStyle(demandSheet, first, last, must(book.NewStyle(&style))))
	}
}

func cellFormat(cell string, value float64, code string) bookEdit {
	return func(book *excelize.File) {
		cellValue(cell, value)(book)
		cellStyle(cell, cell, excelize.Style{CustomNumFmt: &code})(book)
	}
}

// cellRuns takes a run that starts with ^ for raised, with _ for lowered, and with ~ for struck out.
func cellRuns(cell string, texts ...string) bookEdit {
	fonts := map[byte]*excelize.Font{'^': {VertAlign: "superscript"}, '_': {VertAlign: "subscript"}, '~': {Strike: true}}
	var runs []excelize.RichTextRun
	for _, text := range texts {
		runs = append(runs, excelize.RichTextRun{Text: strings.TrimLeft(text, "^_~"), Font: fonts[text[0]]})
	}
	return func(book *excelize.File) { check(book.SetCellRichText(demandSheet, cell, runs)) }
}

func cellFormula(cell, formula string) bookEdit {
	return func(book *excelize.File) {
		check(book.SetCellDefault(demandSheet, cell, ""))
		check(book.SetCellFormula(demandSheet, cell, formula))
	}
}

var struckOut = excelize.Style{Font: &excelize.Font{Strike: true}}

// wantFirstDemand checks the cargo, the rate and the limit from Ningbo.
func wantFirstDemand(t *testing.T, c lsnd.Case, teuPerWeek, usdPerTEU, days float64) {
	t.Helper()
	if c.Err() != nil {
		t.Fatal(c.Err())
	}
	row := slices.Index(c.Demand().Col("origin").Records(), "Ningbo")
	for column, want := range map[string]float64{"teu_per_year": 52 * teuPerWeek, "usd_per_teu": usdPerTEU, "max_transit_days": days} {
		wantNear(t, column, c.Demand().Col(column).Float()[row], want, 0)
	}
}

func TestACellIsReadAsItLooks(t *testing.T) {
	for name, test := range map[string]struct {
		edit bookEdit
		note string
	}{
		"hours in the format":        {edit: cellFormat("E2", 40*24, `0" h"`)},
		"elapsed hours":              {edit: cellFormat("E2", 40, `[h]`)},
		"days as a duration":         {edit: cellFormat("E2", 40, `d "days"`)},
		"a box in the format":        {edit: cellFormat("D2", 2*1450, `[$$-409]#,##0"/FFE"`)},
		"a period in the format":     {edit: cellFormat("C2", 52*900, `#,##0 "TEU a year"`)},
		"accounting":                 {edit: cellFormat("D2", 1450, `_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)`)},
		"an old rate struck out":     {cellRuns("D2", "~950", " 1450"), "row 2: what is struck out is not read"},
		"a footnote on a name":       {cellRuns("A2", "Ningbo", "^1"), "footnote mark and is not read, in A2"},
		"a footnote on a header":     {cellRuns("E1", "transit time", "^h"), "footnote mark and is not read, in E1"},
		"a footnote on a unit":       {cellRuns("D2", "1450 USD", "^2"), "in D2"},
		"the footnote itself":        {cellRuns("A5", "^1", " includes the fuel surcharge"), "in A5"},
		"a typed footnote":           {edit: cellValue("A5", "¹ includes the fuel surcharge")},
		"a typed mark on a header":   {edit: cellValue("D1", "rate per TEU²")},
		"a lookup that is not read":  {edit: cellFormula("F2", "VLOOKUP(A2,A:C,3,FALSE)")},
		"a formula in its own units": {func(b *excelize.File) { cellFormat("E2", 0, `0 "h"`)(b); cellFormula("E2", "E3*24")(b) }, "computed here: 1"},
	} {
		t.Run(name, func(t *testing.T) {
			c, _ := readEditedBook(t, test.edit)
			wantFirstDemand(t, c, 900, 1450, 40)
			wantCaseNote(t, c, test.note)
		})
	}
}

func TestACellThatCannotBeReadAsItLooksIsNamed(t *testing.T) {
	const save = "open the workbook in a spreadsheet and save it"
	for name, test := range map[string]struct {
		edit bookEdit
		want []string
	}{
		"a raised footnote":   {cellRuns("D2", "1450", "^1"), []string{"cell D2 has a raised or lowered mark"}},
		"a lowered mark":      {cellRuns("D2", "1450", "_2"), []string{"cell D2 has a raised or lowered mark"}},
		"a power in a header": {cellRuns("C1", "TEU per week (10", "^3", ")"), []string{"cell C1 has a raised"}},
		"euros":               {cellFormat("D2", 1500, `#,##0 [$€-407]`), []string{"row 2, column rate per TEU: the unit of the rates"}},
		"baht":                {cellFormat("D2", 1500, `[$฿-41E]#,##0 "/TEU"`), []string{"row 2, column rate per TEU: the unit of the rates"}},
		"Canadian dollars":    {cellFormat("D2", 1500, `[$$-1009]#,##0`), []string{"cell D2", "another country"}},
		"thousands":           {cellFormat("C2", 9000, `#,##0,"k"`), []string{"cell C2", "in thousands"}},
		"percent":             {cellFormat("C2", 9, `0%`), []string{`"900%"`, "cell C2"}},
		"hours of cargo":      {cellFormat("C2", 9, `[h]:mm`), []string{`"216 h"`, "cell C2"}},
		"a hidden value":      {cellFormat("C2", 9, `;;;`), []string{"cell C2", "hides"}},
		"a truth value":       {cellValue("C3", true), []string{`"TRUE"`, "cell C3"}},
		"a struck-out cell":   {cellStyle("C2", "C2", struckOut), []string{"row 2, column teu_per_week: the number is missing"}},
		"a product of ranges": {cellFormula("C2", "SUMPRODUCT(D2:D3*E2:E3)"), []string{"cell C2", "SUMPRODUCT", save}},
		"a lookup":            {cellFormula("C2", `VLOOKUP("Busan",A3:C3,3,FALSE)`), []string{"cell C2", "VLOOKUP", save}},
		"its own column":      {cellFormula("C2", "SUM(C:C)"), []string{"demand!C2 depends on itself", save}},
		"a row of lookups": {func(book *excelize.File) {
			for _, column := range "ABCDE" {
				cellFormula(string(column)+"3", "INDEX(G:G,1)")(book)
			}
		}, []string{"cell A3", "cell E3"}},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := readEditedBook(t, test.edit)
			wantError(t, err, test.want...)
		})
	}
}

func TestAStruckOutRowIsNotCargo(t *testing.T) {
	for _, remark := range []string{"", "cancelled"} {
		c := must(readEditedBook(t, cellStyle("A3", "E3", struckOut), cellValue("F3", remark)))
		wantNear(t, "the cargo", c.Demand().Col("teu_per_year").Sum(), 52*900, 0)
		wantCaseNote(t, c, "row 3: what is struck out is not read")
	}
}

func TestAConditionalFormatThatStrikesOutGetsAWarning(t *testing.T) {
	c := must(readEditedBook(t, func(book *excelize.File) {
		rule := excelize.ConditionalFormatOptions{Type: "formula", Criteria: `$F2="lost"`, Format: new(must(book.NewConditionalStyle(&struckOut)))}
		check(book.SetConditionalFormat(demandSheet, "A2:E3", []excelize.ConditionalFormatOptions{rule}))
	}))
	wantCaseNote(t, c, "a conditional format may strike cells out")
}

func TestSignsThatChangeANumberAreNotDropped(t *testing.T) {
	for _, row := range []string{"10³ TEU,1450,40", "10^3 TEU,1450,40", "900,1450¹,40", "900,₺1450/TEU,40", "900,1450,14½ days", "900,1450,288ʰ", "900,≈1450 USD,40"} {
		_, err := lsnd.ParseCase("typed", "from,to,TEU/week,USD/TEU,max days\nNingbo,Hamburg,"+row)
		if err == nil || !strings.Contains(err.Error(), "row 2, column ") {
			t.Errorf("%s gives %v", row, err)
		}
	}
	for _, scale := range []string{"10³", "10^3", "x1000", "1e3"} {
		_, err := lsnd.ParseCase("typed", "Demand in "+scale+" TEU per week\n,Ningbo,Hamburg\nNingbo,,9\nHamburg,4,\n")
		wantError(t, err, "is not clear")
	}
}

func TestAFactorMayBeAPercentage(t *testing.T) {
	c := must(lsnd.ReadCase(pacificFolder(t, textFiles{"parameters.csv": "parameter,value\ncluster_min_factor,50%\n"})))
	row := slices.Index(c.Parameters().Col("parameter").Records(), "cluster_min_factor")
	wantNear(t, "the factor", c.Parameters().Col("value").Float()[row], 0.5, 0)
}

func zipOf(parts textFiles) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, text := range parts {
		must(io.WriteString(must(archive.Create(name)), text))
	}
	check(archive.Close())
	return out.String()
}

// withReplaced changes a workbook's XML, where excelize would not write it so.
func withReplaced(book string, oldNew ...string) string {
	parts := textFiles{}
	for _, file := range must(zip.NewReader(strings.NewReader(book), int64(len(book)))).File {
		parts[file.Name] = strings.NewReplacer(oldNew...).Replace(string(must(io.ReadAll(must(file.Open())))))
	}
	return zipOf(parts)
}

func TestASheetMayHaveALongName(t *testing.T) {
	book := editedBook(func(book *excelize.File) { must(book.NewSheet("Notes")) })
	c, _ := readBookFile(t, "case.xlsx", withReplaced(book, `"Notes"`, `"Notes on the forecast of the second quarter"`))
	wantFirstDemand(t, c, 900, 1450, 40)
}

func TestAnErrorValueIsNoName(t *testing.T) {
	book := withReplaced(editedBook(cellValue("A3", true)), `t="b"><v>1<`, `t="e"><v>#REF!<`)
	_, err := readBookFile(t, "case.xlsx", book)
	wantError(t, err, `cell A3 shows the error "#REF!"`)
}

func TestARefusedCellOfANetworkGivesOneError(t *testing.T) {
	book := excelize.NewFile()
	check(book.SetSheetCol("Sheet1", "A1", &[]string{"calls", "Ningbo > Hamburg"}))
	check(book.SetCellStr("Sheet1", "B1", "capacity"))
	check(book.SetCellFormula("Sheet1", "B2", "NOW()"))
	dir := folder(t, textFiles{"network.xlsx": must(book.WriteToBuffer()).String()})
	_, err := lsnd.ReadNetwork(must(readEditedBook(t)), filepath.Join(dir, "network.xlsx"))
	wantError(t, err, "the formula in cell B2")
	if strings.Contains(err.Error(), "\n") {
		t.Error(err)
	}
}

func TestOtherKindsOfWorkbookAreNamed(t *testing.T) {
	var locked bytes.Buffer
	check(excelize.NewFile().Write(&locked, excelize.Options{Password: "word"}))
	for name, test := range map[string]struct{ content, want string }{
		"rates.ods":     {zipOf(textFiles{"mimetype": "", "content.xml": ""}), "an OpenDocument file"},
		"rates.xlsb":    {zipOf(textFiles{"xl/workbook.bin": ""}), "a binary Excel workbook"},
		"rates.numbers": {zipOf(textFiles{"Index/Document.iwa": ""}), "an Apple Numbers file"},
		"rates.xls":     {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00\x00", "an Excel 97-2003 workbook"},
		"rates.xlsx":    {locked.String(), "a workbook with a password"},
	} {
		_, err := readBookFile(t, name, test.content)
		wantError(t, err, test.want, "save it as CSV or as an xlsx workbook")
		_, err = lsnd.ReadCase(pacificFolder(t, textFiles{name: test.content}))
		wantError(t, err, test.want)
	}
}
