package casefile

import (
	"io"
	"os"
	"sync"

	"linerlab/lsnd/internal/files/table"
)

// isStandardInput reports whether a path is "-", and no file or folder has that name.
func isStandardInput(path string) bool {
	if path != "-" {
		return false
	}
	_, err := os.Stat(path)
	return err != nil
}

// standardInput is kept, since a command may load its case more than once.
var standardInput = sync.OnceValues(func() ([]byte, error) {
	return io.ReadAll(io.LimitReader(os.Stdin, table.MaxFileBytes+1))
})

func readStandardInput(log *table.Log) []*table.Sheet {
	const file = "standard input"
	data, err := standardInput()
	switch {
	case err != nil:
		log.Add(table.Problem{File: file, Cause: err.Error()})
	case len(data) > table.MaxFileBytes:
		log.Add(table.Problem{File: file, Cause: "it is over the limit on a file's size", Fix: "use a smaller case"})
	default:
		return table.Parse(file, data, log)
	}
	return nil
}
