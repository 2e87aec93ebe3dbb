package casefile

import (
	"path/filepath"
	"slices"
	"strings"
)

// TableInFile is the standard name of the table that ReadCase would look for in a
// folder's file, such as "ships" for Fleet.xlsx, or "" if it would look for none.
func TableInFile(fileName string) string {
	extension := filepath.Ext(fileName)
	isTable := slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"}, strings.ToLower(extension))
	isHidden := strings.HasPrefix(fileName, ".") || strings.HasPrefix(fileName, "~$")
	if !isTable || isHidden {
		return ""
	}
	return standardName(strings.TrimSuffix(fileName, extension))
}
