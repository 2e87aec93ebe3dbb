// Command genun checks the built-in list against the UN/LOCODE list. It writes unlocode.csv, with
// the UN's ports whose codes the list lacks, and disputed_codes.csv, with the list's codes that the
// UN does not bear out. From the top folder:
//
//	go run ./lsnd/internal/geo/portlist/genun UNLOCODE.csv datasets/ports
//
// The input has the columns unlocode, name, subdivision, port (yes or no), latitude and longitude.
package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/geo/portlist"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "genun:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 2 {
		return errors.New("name the UN's list, and the folder to write to")
	}
	entries, err := readEntries(args[0])
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	return errors.Join(
		write(filepath.Join(args[1], "unlocode.csv"), furtherPorts(entries), "unlocode", "name", "latitude", "longitude"),
		write(filepath.Join(args[1], "disputed_codes.csv"), disputes(entries), "unlocode", "port", "place_in_the_uns_list"))
}

func write(path string, rows [][]string, header ...string) error {
	slices.SortFunc(rows, slices.Compare)
	var text bytes.Buffer
	if err := csv.NewWriter(&text).WriteAll(slices.Insert(rows, 0, header)); err != nil {
		return err
	}
	return os.WriteFile(path, text.Bytes(), 0o666)
}

// entry is a row of the UN's list.
type entry struct {
	portlist.Port
	subdivision         string
	isPort, hasPosition bool
}

// readEntries maps codes to their entries.
func readEntries(path string) (map[string]entry, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return nil, err
	}
	if len(records) == 0 || strings.Join(records[0], ",") != "unlocode,name,subdivision,port,latitude,longitude" {
		return nil, errors.New("it does not have the columns that go doc lists")
	}
	entries := map[string]entry{}
	for _, row := range records[1:] {
		e := entry{Port: portlist.Port{Code: row[0], Name: row[1], Country: portlist.CountryOfCode(row[0])}, subdivision: row[2], isPort: row[3] == "yes"}
		var latErr, lonErr error
		e.LatDeg, latErr = strconv.ParseFloat(row[4], 64)
		e.LonDeg, lonErr = strconv.ParseFloat(row[5], 64)
		e.hasPosition = latErr == nil && lonErr == nil
		// Some copies split "Fukuyama, Hiroshima" over two columns, and the later ones are then shifted.
		if town, isSplit := strings.CutPrefix(e.subdivision, `"`); isSplit {
			e.Name, e.subdivision, e.hasPosition = town, strings.Trim(e.Name, ` "`), false
		}
		if e.Country != "" {
			entries[e.Code] = e
		}
	}
	return entries, nil
}
