package table

import (
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

func withStyledNumber(t *testing.T, value float64, style excelize.Style) []byte {
	return bookWith(t, func(book *excelize.File) []error {
		id, err := book.NewStyle(&style)
		return []error{
			err,
			book.SetSheetCol(firstSheet, "B3", &[]float64{value, 7}),
			book.SetCellStyle(firstSheet, "B3", "B3", id),
		}
	})
}

func TestADateOrATimeIsNotReadAsItsSerialNumber(t *testing.T) {
	for name, style := range map[string]excelize.Style{
		"a short date":  {NumFmt: 14},
		"day and month": {NumFmt: 16},
		"hours":         {NumFmt: 46},
		"a custom date": {CustomNumFmt: new(`[$-409]d\.m\.yyyy`)},
		"custom hours":  {CustomNumFmt: new("[h]:mm")},
	} {
		_, teu, log := read(withStyledNumber(t, 46143.5, style))
		if log.Errors() != 1 || log.Problems[0].Row != 3 {
			t.Errorf("%s is read as %v: %v", name, teu, log.Problems)
		}
	}
}

func TestOtherFormatsKeepAllDigits(t *testing.T) {
	for _, code := range []string{`#,##0`, `[Red]0_)`, `[$USD] #,##0`, "General", "0.0E+00"} {
		_, teu, log := read(withStyledNumber(t, 1234.56, excelize.Style{CustomNumFmt: &code}))
		if !slices.Equal(teu, []float64{100, 1234.56, 7}) {
			t.Errorf("%s is read as %v: %v", code, teu, log.Problems)
		}
	}
}
