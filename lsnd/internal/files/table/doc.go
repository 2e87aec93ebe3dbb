// Package table reads tables as people save and type them, and writes tables
// without loss. It knows CSV, TSV and xlsx, and nothing of cases or networks.
//
// A file gives Sheets. A Sheet gives a Table, once its header is found from a
// list of Fields, or a Matrix. Whatever is wrong goes to a Log, so that one run
// reports it all. Output starts from a Grid.
package table
