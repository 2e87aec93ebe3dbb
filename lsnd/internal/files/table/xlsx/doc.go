// Package xlsx reads a workbook's cells as a person sees them. Each becomes the text that
// one would type for it, such as "288 h" for 288 in the format 0 "h", or is refused with a cause.
//
// It decodes the XML itself. excelize, which writes our workbooks, gives a cell's style, runs
// and formula only through a look-up for each, and refuses sheet names that spreadsheets open.
package xlsx
