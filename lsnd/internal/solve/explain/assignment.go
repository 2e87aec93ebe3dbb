package explain

import (
	"math"
	"slices"
)

// unmatched stands for no row or column.
const unmatched = -1

// bestAssignment gives each row of a square matrix a column of its own, such that the
// sum of their scores is largest. It is the Hungarian method with shortest augmenting
// paths, and takes the cube of the size.
func bestAssignment(score [][]float64) (columnOf []int) {
	size := len(score)
	a := assignment{
		score:       score,
		rowBound:    make([]float64, size),
		columnBound: make([]float64, size),
		rowOf:       slices.Repeat([]int{unmatched}, size),
	}
	for row := range size {
		a.add(row)
	}
	columnOf = make([]int, size)
	for column, row := range a.rowOf {
		columnOf[row] = column
	}
	return columnOf
}

// assignment is the best one for the rows added so far. The bounds prove it: a row's and
// a column's add up to at least their score, and to exactly that where they are matched.
type assignment struct {
	score                 [][]float64
	rowBound, columnBound []float64
	rowOf                 []int // by column
}

// add makes room for a row by the chain of reassignments that loses least.
func (a *assignment) add(newRow int) {
	size := len(a.score)
	slack := slices.Repeat([]float64{math.Inf(1)}, size)
	reached := make([]bool, size)
	// previous has, for each column, the column whose row would move to it.
	previous := make([]int, size)
	row, column := newRow, unmatched
	for row != unmatched {
		nearest := unmatched
		for j := range size {
			if reached[j] {
				continue
			}
			loss := a.rowBound[row] + a.columnBound[j] - a.score[row][j]
			if loss < slack[j] {
				slack[j], previous[j] = loss, column
			}
			if nearest == unmatched || slack[j] < slack[nearest] {
				nearest = j
			}
		}
		step := slack[nearest]
		a.rowBound[newRow] -= step
		for j := range size {
			if reached[j] {
				a.rowBound[a.rowOf[j]] -= step
				a.columnBound[j] += step
			} else {
				slack[j] -= step
			}
		}
		reached[nearest] = true
		row, column = a.rowOf[nearest], nearest
	}
	for previous[column] != unmatched {
		a.rowOf[column] = a.rowOf[previous[column]]
		column = previous[column]
	}
	a.rowOf[column] = newRow
}
