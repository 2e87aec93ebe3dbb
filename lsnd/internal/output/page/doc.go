// Package page writes a result or a study as one HTML page that needs no other file.
//
// The page is whole without JavaScript: it opens with the sentences of package answer, and has
// its figures as images and its tables as HTML. The scripts in the folder script then add the
// explorer, which is a map with a panel beside it, and replace each table with one that sorts
// and filters. On paper, a wide table is split into bands of columns (layout.go).
//
// The scripts read the tables from packs (pack.go). They neither price nor round anything:
// each number comes with its text. A view is the set of tables that describe one priced
// network. A result has one view, and a study has one for each of a sample of its rows.
//
// Users' text reaches the page only escaped, or packed. The scripts set it as text and never
// as markup, and the page's Content-Security-Policy lets nothing else run or load.
package page
