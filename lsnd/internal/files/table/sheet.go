package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table/xlsx"
)

// MaxFileBytes limits a file, and the unpacked size of a workbook.
const MaxFileBytes = 256 << 20

// Row is a row that is not empty.
type Row struct {
	Number int
	Cells  []string
}

// Cell returns the cell in a column, or "" where the row has none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Sheet is a text file or one sheet of a workbook, before its header is known.
type Sheet struct {
	// File names the sheet in messages. Name is the sheet's or the file's own,
	// without folder or extension.
	File, Name string
	// PointDecimal settles that 1.860 is 1.86, for formats that say so.
	PointDecimal bool
	// Hidden is set for a sheet that its workbook does not show.
	Hidden bool

	text string
	rows []Row
	// book is nil unless the sheet is a workbook's.
	book *xlsx.Sheet
	// mergedNumbers gives the merged cells from which a cell has its number.
	mergedNumbers map[xlsx.Place]xlsx.Area
}

// FromText makes a sheet of delimited UTF-8 text.
func FromText(file, text string) *Sheet {
	name := filepath.Base(file)
	return &Sheet{File: file, Name: strings.TrimSuffix(name, filepath.Ext(name)), text: text}
}

// FromRecords makes a sheet of rows that are already split, as a frame's are. Such a source has
// no header row of its own, so the first record after the header is row 1.
func FromRecords(file string, records [][]string) *Sheet {
	s := &Sheet{File: file, Name: file}
	for i, record := range records {
		s.rows = appendRow(s.rows, i, record)
	}
	return s
}

func appendRow(rows []Row, number int, cells []string) []Row {
	for i, cell := range cells {
		cells[i] = clean(cell)
	}
	if !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
		return rows
	}
	return append(rows, Row{number, cells})
}

// ReadFile returns a file's bytes, or logs why not.
func ReadFile(path string, log *Log) ([]byte, bool) {
	info, err := os.Stat(path)
	var data []byte
	if err == nil && info.Size() <= MaxFileBytes {
		var file *os.File
		if file, err = os.Open(path); err == nil {
			data, err = io.ReadAll(io.LimitReader(file, MaxFileBytes+1))
			err = errors.Join(err, file.Close())
		}
	}
	switch {
	case err != nil:
		log.Add(Problem{File: path, Cause: CauseOf(err).Error(), Fix: "check the path"})
	case info.Size() > MaxFileBytes || len(data) > MaxFileBytes:
		log.Add(Problem{File: path, Cause: fmt.Sprintf("the file is over the limit of %d MB", MaxFileBytes>>20), Fix: "use a smaller case"})
	default:
		log.Sources = append(log.Sources, info)
		return data, true
	}
	return nil, false
}

// Open reads a text file as one sheet, or a workbook as several.
func Open(path string, log *Log) []*Sheet {
	data, ok := ReadFile(path, log)
	if !ok {
		return nil
	}
	return Parse(path, data, log)
}

// Parse is Open for a file that is already in memory.
func Parse(file string, data []byte, log *Log) []*Sheet {
	var sheets []*Sheet
	var err error
	if xlsx.IsWorkbook(data) {
		sheets, err = parseWorkbook(file, data)
	} else {
		var text string
		text, err = Decode(data)
		sheets = []*Sheet{FromText(file, text)}
	}
	if err != nil {
		log.Add(Problem{File: file, Cause: "cannot be read: " + err.Error(), Fix: "save it as CSV or as an xlsx workbook"})
		return nil
	}
	return sheets
}

// split parses up to limit rows of the text, or all of them if limit is 0.
func (s *Sheet) split(delimiter rune, limit int) []Row {
	reader := csv.NewReader(strings.NewReader(s.text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	var rows []Row
	for limit == 0 || len(rows) < limit {
		cells, err := reader.Read()
		if err != nil {
			break // with lazy quotes, only the end of the text is an error
		}
		line, _ := reader.FieldPos(0)
		rows = appendRow(rows, line, cells)
	}
	return rows
}

// HasText reports whether the sheet holds anything.
func (s *Sheet) HasText() bool { return len(s.rows) > 0 || strings.TrimSpace(s.text) != "" }

// CellCount is a workbook sheet's size, which tells a table from a cover page.
func (s *Sheet) CellCount() (count int) {
	for _, row := range s.rows {
		count += len(row.Cells)
	}
	return count
}
