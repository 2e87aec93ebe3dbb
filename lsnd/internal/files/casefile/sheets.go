package casefile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"linerlab/lsnd/internal/files/table"
)

// Sheets are a case's tables by their standard names.
type Sheets map[string]*table.Sheet

// candidate is a file or a sheet that may hold one of a case's tables.
type candidate struct {
	file, name string
	// sheet is nil for a file, which is opened only once it is chosen.
	sheet *table.Sheet
}

// rank puts visible sheets before hidden ones, and then closer names first.
func (c candidate) rank() int {
	_, fit := tableNamed(c.name)
	if c.sheet != nil && c.sheet.Hidden {
		return int(fit)
	}
	return int(exactFit + fit)
}

// findSheets finds the tables of a folder, a workbook or a single file.
func findSheets(path string, log *table.Log) Sheets {
	if isStandardInput(path) {
		return chooseTables(sheetCandidates(readStandardInput(log)), log)
	}
	info, err := os.Stat(path)
	if err != nil || !info.IsDir() {
		sheets := table.Open(path, log)
		if len(sheets) == 1 {
			warnOfTablesBeside(path, log)
		}
		return chooseTables(sheetCandidates(sheets), log)
	}
	if instances := LinerlibInstances(path); instances != nil {
		log.Add(table.Problem{File: path, Cause: "this is LINERLIB's data folder", Fix: "name an instance: " + strings.Join(instances, ", ")})
		return nil
	}
	return chooseTables(folderCandidates(path, log), log)
}

// warnOfTablesBeside tells that a demand table is read alone, though its folder holds more of a case.
func warnOfTablesBeside(path string, log *table.Log) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // the file itself has been read
	var others []string
	for _, entry := range entries {
		standard := TableInFile(entry.Name())
		if standard != "" && standard != "demand" && entry.Name() != filepath.Base(path) {
			others = append(others, entry.Name())
		}
	}
	if others != nil {
		log.Warn(path, "this table is read alone, without "+some(others), "give the folder as the case to read them all")
	}
}

func sheetCandidates(sheets []*table.Sheet) (candidates []candidate) {
	for _, sheet := range sheets {
		standard, _ := tableNamed(sheet.Name)
		if standard != "" || (sheet.HasText() && !sheet.Hidden) {
			candidates = append(candidates, candidate{file: sheet.File, name: sheet.Name, sheet: sheet})
		}
	}
	return candidates
}

func folderCandidates(dir string, log *table.Log) (candidates []candidate) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		log.Add(table.Problem{File: dir, Cause: err.Error()})
	}
	for _, entry := range entries {
		name := withoutExtension(entry.Name())
		if !entry.IsDir() && isTableFile(entry.Name()) && !table.HeadingOf(name).Mentions("network", "readme") {
			candidates = append(candidates, candidate{file: filepath.Join(dir, entry.Name()), name: name})
		}
	}
	return candidates
}

// chooseTables takes the best candidate for each table, and tells of the others.
func chooseTables(candidates []candidate, log *table.Log) Sheets {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return b.rank() - a.rank() })
	sheets, chosen := Sheets{}, map[string]candidate{}
	for _, c := range candidates {
		standard, fit := tableNamed(c.name)
		if len(candidates) == 1 && fit <= looseFit {
			standard, fit = "demand", looseFit // a table on its own, whatever it is called
		}
		best, isTaken := chosen[standard]
		_, hasDistances := chosen["distances"]
		switch {
		case fit == noFit, fit == looseFit && standard == "ports" && hasDistances:
			log.Warn(c.file, "not read", "a case's tables are named ports, demand, rates, limits, distances, detours, ships, fuel and parameters")
		case isTaken && best.rank() == c.rank():
			log.Add(table.Problem{File: c.file, Cause: "it holds the " + standard + ", and so does " + best.file, Fix: "keep one of them"})
		case isTaken:
			log.Warn(c.file, "not read, since "+best.file+" holds the "+standard, "")
		default:
			chosen[standard] = c
			if c.sheet == nil {
				c.sheet = openTable(c, standard, log)
			} else if c.sheet.Hidden {
				log.Warn(c.file, "the sheet is hidden, and is read as the "+standard, "delete it if it should not count")
			}
			if c.sheet != nil {
				sheets[standard] = c.sheet
			}
		}
	}
	return sheets
}

// openTable opens a file that holds one table, on whichever of its sheets.
func openTable(file candidate, standard string, log *table.Log) *table.Sheet {
	isNamed := func(s *table.Sheet) bool {
		named, _ := tableNamed(s.Name)
		return named == standard
	}
	sheet := chooseSheet(table.Open(file.file, log), isNamed, fieldsOf(standard), log)
	if sheet != nil {
		sheet.Name = file.name
	}
	return sheet
}

// fieldsOf gives the columns by which a table's list is known.
func fieldsOf(standard string) []table.Field {
	switch standard {
	case "ports":
		return portFields(1)
	case "ships":
		return []table.Field{capacityField(1)}
	case "fuel":
		return fuelFields
	case "parameters":
		return parameterFields
	}
	return []table.Field{originField, destinationField}
}

// chooseSheet finds one table among a workbook's visible sheets: by its name, or else
// by its header, or else as the largest, since a matrix has no fixed header.
func chooseSheet(sheets []*table.Sheet, isNamed func(*table.Sheet) bool, fields []table.Field, log *table.Log) *table.Sheet {
	shown := slices.DeleteFunc(slices.Clone(sheets), func(s *table.Sheet) bool { return s.Hidden || !s.HasText() })
	switch {
	case len(sheets) == 0:
		return nil
	case len(shown) == 0:
		return sheets[max(0, slices.IndexFunc(sheets, func(s *table.Sheet) bool { return !s.Hidden }))]
	case len(shown) == 1:
		return shown[0]
	}
	named := slices.DeleteFunc(slices.Clone(shown), func(s *table.Sheet) bool { return !isNamed(s) })
	if len(named) == 1 {
		return named[0]
	}
	if len(named) > 1 {
		shown = named
	}
	sheet := slices.MaxFunc(shown, func(a, b *table.Sheet) int { return a.CellCount() - b.CellCount() })
	if at := slices.IndexFunc(shown, func(s *table.Sheet) bool { return s.Has(fields) }); at >= 0 {
		sheet = shown[at]
	}
	log.Warn(sheet.File, "this sheet is read, and the workbook's others are not", "hide the others to choose a sheet")
	return sheet
}
