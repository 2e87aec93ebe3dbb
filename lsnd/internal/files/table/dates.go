package table

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// literalsInFormat matches what a number format does not interpret: quoted and escaped
// text, padding, colours, conditions and currencies. [h], [mm] and [ss] are times.
var literalsInFormat = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^hHmMsS\]][^\]]*\]|(?i)\[magenta\]`)

// showsDate reports whether a style shows a number as a date or a time.
func showsDate(style *excelize.Style) bool {
	if style.CustomNumFmt != nil {
		code := literalsInFormat.ReplaceAllString(*style.CustomNumFmt, "")
		return strings.ContainsAny(code, "dmyhsDMYHS") && !strings.Contains(code, "#") && !strings.HasPrefix(code, "0")
	}
	// These are the built-in formats for dates and times, Western and East Asian.
	id := style.NumFmt
	return (14 <= id && id <= 22) || (27 <= id && id <= 36) || (45 <= id && id <= 47) || (50 <= id && id <= 58)
}

// dateStyles finds a workbook's styles that show dates or times, by their numbers.
func dateStyles(book *excelize.File) map[int]bool {
	found := map[int]bool{}
	for id := 0; ; id++ {
		style, err := book.GetStyle(id)
		if err != nil {
			return found // past the last style
		}
		if showsDate(style) {
			found[id] = true
		}
	}
}

// showDates puts what a date or a time looks like in place of the days that are stored for
// it. Where a number is needed, 36:00 is then refused, and not read as 1.5.
func (s *bookSheet) showDates(styles map[int]bool) error {
	if len(styles) == 0 {
		return nil
	}
	for i, row := range s.cells {
		for j, cell := range row {
			if _, err := strconv.ParseFloat(cell, 64); err != nil {
				continue
			}
			name := place{i + 1, j}.String()
			style, err := s.book.GetCellStyle(s.Name, name)
			if err != nil {
				return err
			}
			if !styles[style] {
				continue
			}
			row[j], err = s.book.GetCellValue(s.Name, name, excelize.Options{RawCellValue: false})
			if err != nil {
				return err
			}
		}
	}
	return nil
}
