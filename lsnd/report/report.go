// Package report saves results, studies and tables: as CSV and JSON with every digit,
// as one workbook, and as one HTML page that needs no other file. Names and other text
// stay text in every format.
//
// Saving harms nothing. It replaces only files that Linerlab wrote, that nobody has
// edited, and that the result or study was not made from. An interrupted run
// never replaces a finished one. Work that cannot go where it was sent is saved beside
// that place, and the error is a *Diverted that says where. See docs/results.md.
package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"linerlab/lsnd"
	"linerlab/lsnd/internal/files/save"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/output/bundle"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/latex"
	"linerlab/lsnd/internal/view/readable"
)

// Diverted is the error of a save that kept the work, but not where it was asked to. Its
// field Path is the folder or file that holds the work, and Cause is the reason.
type Diverted = save.Diverted

// SaveResult writes a result into a folder: network.csv and a CSV file for each of its
// Tables, contributions.csv, rejections.csv, result.json, results.xlsx, report.html, the case
// under inputs, and for LINERLIB's rules rots.json. It replaces an earlier result of its kind,
// designed or evaluated, and moves any other run to dir-earlier.
func SaveResult(dir string, result *lsnd.Result) error {
	return write(bundle.Result(dir, result))
}

// CheckResultFolder reports what would keep SaveResult out of a folder, for a result in
// the given case. Call it before a long design. It knows nothing of the design's start.
func CheckResultFolder(dir string, c lsnd.Case) error {
	return bundle.CheckResult(dir, c, lsnd.Network{})
}

// SaveStudy writes a study into a folder: results.csv with every row, summary.csv,
// study.json, results.xlsx, report.html, and the case under inputs. It replaces an earlier
// study of its Kind, and moves any other run to dir-earlier. lsnd.ReadStudy opens it again.
// The study of lsnd.DesignRobust
// also gets network.csv, which is its answer, base_network.csv and any test.csv.
func SaveStudy(dir string, study *lsnd.Study) error {
	return write(bundle.Study(dir, study))
}

// CheckStudyFolder reports what would keep SaveStudy out of a folder, for a study of the
// given case. Call it before a long study. It knows nothing of the networks.
func CheckStudyFolder(dir string, c lsnd.Case) error {
	return bundle.CheckStudy(dir, c, lsnd.Network{})
}

// CheckRobustFolder is CheckStudyFolder for the study of lsnd.DesignRobust, which has more files.
func CheckRobustFolder(dir string, c lsnd.Case) error {
	return bundle.CheckRobustStudy(dir, c, lsnd.Network{})
}

// SaveTables adds each table to a folder as CSV, Markdown and LaTeX. The last two have
// its title and note, and are rounded for the eye. If a CSV file changes, the earlier
// tables are kept in dir-earlier, since these may have been made from them.
func SaveTables(dir string, tables ...lsnd.Table) error {
	return write(bundle.Tables(dir, tables))
}

// SaveFrame writes any frame in the format of the path's extension: csv, json or xlsx
// with every digit, or md or tex rounded for the eye. A CSV file or workbook that it changes
// is kept as NAME-earlier, since the frame may have been made from it.
//
// A tex file is as lsnd.Table's LaTeX, with the file's name for its caption and label. Put inside
// a float or a box, it gives only the rows.
func SaveFrame(path string, df dataframe.DataFrame) error {
	grid, err := frame.Grid("table", df)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	var out bytes.Buffer
	var earlierStart []byte
	switch strings.ToLower(filepath.Ext(path)) {
	case ".csv":
		out.Write(grid.CSV())
	case ".md":
		out.WriteString(readable.Markdown(grid))
	case ".tex":
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		out.WriteString(latex.Table{Name: name, Caption: latex.Worded(name), Body: latex.BodyOf(grid)}.FloatsOrRows())
		earlierStart = latex.EarlierStart(grid)
	case ".json":
		err = json.NewEncoder(&out).Encode(grid)
	case ".xlsx":
		err = table.WriteWorkbook(&out, []table.Grid{grid})
	default:
		err = fmt.Errorf("%s: unknown format; end the name in csv, json, xlsx, md or tex", path)
	}
	batch := save.OneFile(path, save.Frames, out.Bytes())
	batch.EarlierStart = earlierStart
	return write(batch, err)
}

func write(batch save.Batch, err error) error {
	if err != nil {
		return err
	}
	return batch.Write()
}
