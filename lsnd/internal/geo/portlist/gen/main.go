// Command gen writes datasets/ports/world_port_index.csv from the World Port Index, as the
// US National Geospatial-Intelligence Agency publishes it in CSV. From the top folder:
//
//	go run ./lsnd/internal/geo/portlist/gen UpdatedPub150.csv > index.csv
//	mv index.csv datasets/ports/world_port_index.csv
package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"linerlab/lsnd/internal/geo/portlist"
)

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}

var neededColumns = []string{"Main Port Name", "Alternate Port Name", "UN/LOCODE", "Country Code", "Latitude", "Longitude", "Harbor Size"}

func run(args []string, out io.Writer) error {
	if len(args) != 1 {
		return errors.New("name the CSV file of the World Port Index")
	}
	data, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	records, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\uFEFF")))).ReadAll()
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	for _, column := range neededColumns {
		if len(records) == 0 || !slices.Contains(records[0], column) {
			return fmt.Errorf("%s has no column %q", args[0], column)
		}
	}
	var rows [][]string
	for i, record := range records[1:] {
		row, err := convert(records[0], record)
		if err != nil {
			return fmt.Errorf("%s, row %d: %w", args[0], i+2, err)
		}
		rows = append(rows, row)
	}
	slices.SortFunc(rows, func(a, b []string) int { return cmp.Or(cmp.Compare(a[2], b[2]), slices.Compare(a, b)) })
	header := []string{"port", "unlocode", "country", "latitude", "longitude", "other_names", "harbour_size"}
	return csv.NewWriter(out).WriteAll(slices.Insert(rows, 0, header))
}

// convert keeps what the list needs of a record. It drops a code that is malformed, or
// that starts with another country's letters.
func convert(header, record []string) ([]string, error) {
	cell := func(column string) string {
		return strings.Join(strings.Fields(record[slices.Index(header, column)]), " ")
	}
	code := strings.ReplaceAll(cell("UN/LOCODE"), " ", "")
	country, known := portlist.CountryCode(cmp.Or(cell("Country Code"), portlist.CountryOfCode(code)))
	if !known {
		return nil, fmt.Errorf("unknown country %q; add it to datasets/ports/countries.csv", cell("Country Code"))
	}
	if portlist.CountryOfCode(code) != country {
		code = ""
	}
	lat, latErr := roundedDegrees(cell("Latitude"))
	lon, lonErr := roundedDegrees(cell("Longitude"))
	otherNames := strings.ReplaceAll(cell("Alternate Port Name"), "; ", "|")
	size := cell("Harbor Size")
	initial := size[:min(1, len(size))]
	return []string{cell("Main Port Name"), code, country, lat, lon, otherNames, initial}, errors.Join(latErr, lonErr)
}

// roundedDegrees keeps three decimals. Most of the Index is in whole minutes.
func roundedDegrees(text string) (string, error) {
	degrees, err := strconv.ParseFloat(text, 64)
	return strconv.FormatFloat(math.Round(degrees*1000)/1000, 'f', -1, 64), err
}
