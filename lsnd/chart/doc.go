// Package chart draws results and studies, in one style whose colours are safe for
// colour-blind readers.
//
// Each function returns a [Figure]: show it in a notebook with show.Figure, or save
// it as PNG, SVG or PDF. If a figure cannot be drawn, the error is in its Err, and
// comes out when it is shown or saved.
//
// Where nothing earns revenue, as in a least-cost case, a chart of the profit shows
// the cost instead.
package chart
