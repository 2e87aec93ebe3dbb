package casefile

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"linerlab/lsnd/internal/base/spelling"
	"linerlab/lsnd/internal/files/units"
)

// tableNames maps the folded names that a table may have to its standard one.
var tableNames = map[string]string{
	"ports": "ports", "port": "ports", "portlist": "ports",
	"demand": "demand", "demands": "demand", "demandmatrix": "demand", "cargo": "demand", "odmatrix": "demand",
	"distances": "distances", "distance": "distances", "distancematrix": "distances",
	"detours": "detours", "rates": "rates", "freightrates": "rates",
	"limits": "limits", "transitlimits": "limits", "transittimelimits": "limits", "transit": "limits",
	"transittime": "limits", "transittimes": "limits", "maxtransit": "limits", "maxtransittime": "limits", "maxtransittimes": "limits",
	"ships": "ships", "fleet": "ships", "vessels": "ships",
	"fuel": "fuel", "parameters": "parameters", "params": "parameters", "settings": "parameters",
}

// nameFit says how closely a file or sheet is named after a table.
type nameFit int

const (
	noFit nameFit = iota
	// looseFit is a name such as "Transpacific demand".
	looseFit
	// qualifiedFit adds only a date, a unit or a version, as "Demand 2027" does.
	qualifiedFit
	exactFit
)

var qualifier = regexp.MustCompile(`^(\d+|(fy|cy|v|rev|q|h|wk?)\d*|\d{4}[qh]\d|final|draft|new|latest|forecast|plan|budget|our|my|of|the|` +
	`list|table|matrix|data|input|sheet|od|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$`)

// tableNamed returns the table that a file's or sheet's name stands for, or "".
func tableNamed(name string) (standard string, fit nameFit) {
	if standard := tableNames[spelling.Fold(name)]; standard != "" {
		return standard, exactFit
	}
	words := units.Words(name)
	core := slices.DeleteFunc(slices.Clone(words), func(word string) bool {
		return qualifier.MatchString(word) || units.IsUnit(word) || units.IsFiller(word)
	})
	// Digits may be typed on, as in "Demand2027".
	if standard := tableNames[strings.Trim(strings.Join(core, ""), "0123456789")]; standard != "" {
		return standard, qualifiedFit
	}
	for _, needed := range []string{"demand", "ports"} {
		if slices.Contains(words, needed) {
			return needed, looseFit
		}
	}
	return "", noFit
}

func isTableFile(fileName string) bool {
	extension := strings.ToLower(filepath.Ext(fileName))
	isHidden := strings.HasPrefix(fileName, ".") || strings.HasPrefix(fileName, "~$")
	return !isHidden && slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".numbers"}, extension)
}

func withoutExtension(fileName string) string {
	return strings.TrimSuffix(fileName, filepath.Ext(fileName))
}

// TableInFile is the standard name of the table that ReadCase would look for in a file
// beside a whole case, such as "ships" for Fleet.xlsx, or "" if it would look for none.
func TableInFile(fileName string) string {
	standard, fit := tableNamed(withoutExtension(fileName))
	if !isTableFile(fileName) || fit < qualifiedFit {
		return ""
	}
	return standard
}
