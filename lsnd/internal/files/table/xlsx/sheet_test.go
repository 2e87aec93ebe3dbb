package xlsx

import (
	"archive/zip"
	"bytes"
	"io"
	"reflect"
	"strings"
	"testing"
)

const (
	someStyles = `<numFmts><numFmt numFmtId="164" formatCode="0 \h"/></numFmts>` +
		`<fonts><font><strike val="0"/></font><font><strike/></font></fonts>` +
		`<cellXfs><xf/><xf numFmtId="164"/><xf fontId="1"/><xf numFmtId="14"/></cellXfs>`
	someTexts = `<si><t>_x005F_x0041_ _xD83D__xDEA2_</t><rPh><t>sound</t></rPh></si>` +
		`<si><r><t>950</t></r><r><rPr/><t>875</t></r></si>`
	// someRows leave out places and go backwards, as some writers do.
	someRows = `<cols><col min="2" max="3" width="0"/></cols><sheetData>` +
		`<row r="3" hidden="1"><c r="B3" t="str"><f>IF(1,"")</f><v/></c><c><f>NOW()</f><v>7</v></c></row>` +
		`<row r="1"><c t="s"><v>0</v></c><c t="s" s="2"><v>1</v></c></row>` +
		`<row><c s="1"><f>C3*2</f><v/></c><c s="3"><v>1</v></c><c t="inlineStr"><is><t>x</t></is></c></row></sheetData>`
)

func bookOf(t testing.TB, styles, texts, rows string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"xl/workbook.xml": `<workbookPr date1904="true"/><sheets><sheet name="main" r:id="a"/></sheets>`,
		"xl/_rels/workbook.xml.rels": `<Relationship Id="a" Target="/xl/Sheet.xml"/>` +
			`<Relationship Type="any/styles" Target="styles.xml"/><Relationship Type="any/sharedStrings" Target="../texts.xml"/>`,
		"xl/styles.xml": styles, "texts.xml": texts, `xl\sheet.xml`: rows,
	} {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = io.WriteString(part, "<root>"+content+"</root>")
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestWhatOtherWritersStoreIsRead(t *testing.T) {
	sheets, err := Read(bookOf(t, someStyles, someTexts, someRows), 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	s := sheets[0]
	want := [][]string{{"_x0041_ 🚢", "875"}, {"14 h", "1904-01-02", "x"}, {"", "", "7"}}
	if !reflect.DeepEqual(s.Cells, want) || len(s.Refused) > 0 || len(s.HiddenRows) != 1 || s.HidesColumn(0) || !s.HidesColumn(2) {
		t.Errorf("%q %+v", s.Cells, s)
	}
}

func TestADamagedOrHugeWorkbookIsRefused(t *testing.T) {
	for rows, want := range map[string]string{
		`<row><c t="s"><v>2</v></c></row>`:                                "text of cell A1 is missing",
		`<row><c><v>1</v></c><c r="A1"><v>2</v></c></row>`:                "A1 is there twice",
		`<row r="2000000"><c><v>1</v></c></row>`:                          "beyond XFD1048576",
		`<row>`:                                                           "damaged",
		strings.Repeat(" ", 1<<20):                                        "over the limit of 1 MB",
		strings.Repeat(`<row>`+strings.Repeat("<c/>", 16385)+`</row>`, 2): "beyond",
	} {
		if _, err := Read(bookOf(t, someStyles, someTexts, rows), 1<<20); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s gives %v", rows, err)
		}
	}
}

// A fuzzer of whole files seldom gets past the zip's checksums, so this one changes the parts.
func FuzzWorkbookParts(f *testing.F) {
	f.Add(someStyles, someTexts, someRows)
	f.Add("", "", `<row><c><f t="array" ref="A1:B2">1</f></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c></row><mergeCell ref="A1:B1"/>`)
	f.Fuzz(func(t *testing.T, styles, texts, rows string) {
		sheets, _ := Read(bookOf(t, styles, texts, rows), 1<<20)
		for _, s := range sheets {
			for at := range s.Refused {
				if s.Cells[at.Row-1][at.Column] == "" {
					t.Errorf("%s is refused, but would pass for empty", at)
				}
			}
		}
	})
}
