// Package embedded reads the files of package datasets. They are part of the
// program and tested with it, so a fault in one is a bug, and panics.
package embedded

import (
	"bytes"
	"encoding/csv"
	"strconv"

	"linerlab/datasets"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic("embedded data: " + err.Error())
	}
	return value
}

// Bytes returns a file.
func Bytes(name string) []byte { return must(datasets.Files.ReadFile(name)) }

// Rows returns the rows of a CSV file, without its header.
func Rows(name string) [][]string {
	return must(csv.NewReader(bytes.NewReader(Bytes(name))).ReadAll())[1:]
}

// Number parses a cell.
func Number(cell string) float64 { return must(strconv.ParseFloat(cell, 64)) }
