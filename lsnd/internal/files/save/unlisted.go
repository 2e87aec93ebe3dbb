package save

// This file recognises Linerlab's output where no manifest says enough: release 1.0.0 wrote
// none, that of 1.1.0 names no makers, and a copy of a folder may lack it.

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// editedAfter is longer than any save takes. A file that is younger than its run's
// record by more than this has been edited.
const editedAfter = time.Minute

var (
	caseFiles = []string{"ports.csv", "distances.csv", "detours.csv", "demand.csv", "ships.csv", "fuel.csv", "parameters.csv"}
	// StudyFiles are those that every study has, besides its inputs.
	StudyFiles = []string{"study.json", "results.csv", "summary.csv", "results.xlsx", "report.html"}
	// A study of the kind robust also has these.
	robustFiles = []string{"network.csv", "base_network.csv", "test.csv"}
	// A result also has a CSV file for each table in its record.
	resultFiles = []string{"result.json", "summary.csv", "results.xlsx", "report.html", "rots.json"}
)

// runRecord is as much of result.json and study.json as saving needs.
type runRecord struct {
	Kind   string `json:"kind"`
	Status string `json:"status"`
	Unit   string `json:"unit"`
	Record struct {
		Version string    `json:"linerlab_version"`
		Design  *struct{} `json:"design"`
	} `json:"record"`
	Tables map[string]json.RawMessage `json:"tables"`
}

func readRunRecord(dir string, kind Kind) (record runRecord, found bool) {
	data, ok := readRegular(filepath.Join(dir, kind.Record()))
	found = ok && json.Unmarshal(data, &record) == nil && record.Record.Version != ""
	return record, found
}

// recordedMaker is for a run whose manifest names none.
func recordedMaker(dir string, kind Kind) Maker {
	record, found := readRunRecord(dir, kind)
	switch {
	case kind == Tables:
		return PaperTables
	case !found || kind == Study:
		return Maker(record.Kind)
	case record.Record.Design != nil:
		return Design
	}
	return Evaluate
}

// presume adds the files in a batch's folder that seem to be Linerlab's.
func (m manifest) presume(b Batch) {
	m.presumeRuns(b.Dir)
	switch {
	case b.Kind.Record() != "":
	case isInputsOfARun(b.Dir): // its files belong to the folder above
	case b.writesCaseIn("."):
		m.presumeCase(b.Dir)
	default:
		m.presumeEarlierSaves(b)
	}
}

func isInputsOfARun(dir string) bool {
	parent, name := filepath.Split(resolved(dir))
	return name == InputsDir && (recordedMaker(parent, Result) != "" || recordedMaker(parent, Study) != "")
}

// presumeRuns adds the files of any result or study that the manifest does not list.
func (m manifest) presumeRuns(dir string) {
	for _, kind := range []Kind{Result, Study} {
		if _, listed := m[kind.Record()]; listed {
			continue
		}
		record, found := readRunRecord(dir, kind)
		if found {
			m.presumeSavedWith(dir, kind, kind.Record(), record.fileNames(kind))
		}
	}
}

func (r runRecord) fileNames(kind Kind) []string {
	names := slices.Clone(StudyFiles)
	if kind == Result {
		names = slices.DeleteFunc(slices.Clone(resultFiles), func(name string) bool { return name == "rots.json" && r.Unit != "ffe" })
	}
	if r.Kind == "robust" {
		names = append(names, robustFiles...)
	}
	for name := range r.Tables {
		names = append(names, filepath.Base(name)+".csv")
	}
	for _, name := range caseFiles {
		names = append(names, InputsDir+"/"+name)
	}
	return names
}

// presumeCase adds the files of an exported case.
func (m manifest) presumeCase(dir string) {
	const record = "parameters.csv"
	_, listed := m[record]
	parameters, _ := readRegular(filepath.Join(dir, record))
	isExport := bytes.HasPrefix(parameters, []byte("parameter,value,source,meaning\nformat_version,"))
	isWhole := !slices.ContainsFunc(caseFiles, func(name string) bool { return !exists(filepath.Join(dir, name)) })
	if !listed && isExport && isWhole {
		m.presumeSavedWith(dir, Loose, record, caseFiles)
	}
}

// presumeSavedWith adds files that were saved with a record. One that is younger is added
// with no hash, which makes it count as edited.
func (m manifest) presumeSavedWith(dir string, kind Kind, record string, names []string) {
	recordInfo, recordErr := os.Stat(filepath.Join(dir, record))
	for _, name := range names {
		info, err := os.Stat(filepath.Join(dir, name))
		if _, listed := m[name]; listed || err != nil || recordErr != nil {
			continue
		}
		m[name] = entry{Kind: kind, presumed: true}
		if data, ok := readRegular(filepath.Join(dir, name)); ok && info.ModTime().Sub(recordInfo.ModTime()) <= editedAfter {
			m[name] = entry{Kind: kind, SHA256: hashOf(data), presumed: true}
		}
	}
}

// presumeEarlierSaves adds each file that looks like an earlier save of one in the batch.
func (m manifest) presumeEarlierSaves(b Batch) {
	for _, file := range b.Files {
		name := filepath.ToSlash(file.Name)
		if _, listed := m[name]; listed {
			continue
		}
		old, ok := readRegular(b.pathOf(name))
		start := file.Data
		if b.EarlierStart != nil {
			start = b.EarlierStart
		}
		if ok && (isOfSavedTable(b.pathOf(name)) || startsAlike(old, start) || areAlikeWorkbooks(old, file.Data)) {
			m[name] = entry{Kind: Loose, SHA256: hashOf(old), presumed: true}
		}
	}
}

// isOfSavedTable reports whether a file is one of a table's three: CSV, Markdown, LaTeX.
func isOfSavedTable(path string) bool {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	markdown, _ := readRegular(stem + ".md")
	latex, _ := readRegular(stem + ".tex")
	return slices.Contains([]string{".csv", ".md", ".tex"}, filepath.Ext(path)) &&
		bytes.HasPrefix(markdown, []byte("## ")) &&
		bytes.HasPrefix(latex, []byte("\\begin{table}")) && bytes.Contains(latex, []byte("\n\\caption{"))
}

// startsAlike reports whether a new text has an old one's header, perhaps with further
// columns at its end.
func startsAlike(old, fresh []byte) bool {
	const latexHeaderStart = "\\hline\n"
	header := func(text []byte) []byte {
		end := "\n"
		switch {
		case bytes.HasPrefix(text, []byte(`[{"`)):
			end = `":` // JSON has no header, but its first key will do
		case bytes.HasPrefix(text, []byte(`\begin{tabular}`)):
			_, text, _ = bytes.Cut(text, []byte(latexHeaderStart))
			end = ` \\`
		}
		line, _, _ := bytes.Cut(text, []byte(end))
		return line
	}
	rest, hasHeader := bytes.CutPrefix(header(fresh), header(old))
	endsAtColumn := len(rest) == 0 || rest[0] == ',' || rest[0] == ' '
	return len(header(old)) > 0 && hasHeader && endsAtColumn
}

// areAlikeWorkbooks reports whether Linerlab's library was the last to save both, and
// they have the same sheets.
func areAlikeWorkbooks(old, fresh []byte) bool {
	sheets := sheetsIfOurs(old)
	return sheets != nil && slices.Equal(sheets, sheetsIfOurs(fresh))
}

var sheetName = regexp.MustCompile(`<sheet name="[^"]*"`)

func sheetsIfOurs(workbook []byte) []string {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil
	}
	// A missing part reads as empty, and so as not ours.
	properties, _ := fs.ReadFile(archive, "docProps/app.xml")
	index, _ := fs.ReadFile(archive, "xl/workbook.xml")
	if !bytes.Contains(properties, []byte("<Application>Go Excelize</Application>")) {
		return nil
	}
	return sheetName.FindAllString(string(index), -1)
}
