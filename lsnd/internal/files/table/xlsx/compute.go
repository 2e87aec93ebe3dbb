package xlsx

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// The limits on computing a workbook. A step is a character of a formula, or a cell of a range.
const (
	maxFormulas = 100_000
	maxSteps    = 20_000_000
	// maxDepth counts brackets, and formulas that wait for others.
	maxDepth = 10_000
)

var (
	errTooManyFormulas = fmt.Errorf("the workbook has more than %d such formulas", maxFormulas)
	errTooManySteps    = fmt.Errorf("the workbook's formulas take more than %d steps", maxSteps)
)

// obstacle is a failure that names its cell. Each formula that needs that cell fails with it.
type obstacle string

func (o obstacle) Error() string { return string(o) }

// calculator gives formulas the values that a workbook lacks, as when a script wrote it and no
// spreadsheet has opened it since. It computes each formula and each range once.
type calculator struct {
	sheets                 map[string]*storedSheet
	summaries              map[reference]summary
	formulas, steps, depth int
}

// reference is a cell or a range.
type reference struct {
	sheet *storedSheet
	area  Area
}

// summary is what the functions need to know of some numbers.
type summary struct{ count, sum, least, most float64 }

func summaryOf(number float64) summary {
	return summary{count: 1, sum: number, least: number, most: number}
}

func (s summary) and(other summary) summary {
	switch {
	case s.count == 0:
		return other
	case other.count == 0:
		return s
	}
	return summary{count: s.count + other.count, sum: plus(s.sum, other.sum), least: min(s.least, other.least), most: max(s.most, other.most)}
}

// plus makes 0 of a sum that is only the noise of binary arithmetic, as a spreadsheet does.
func plus(a, b float64) float64 {
	if math.Abs(a+b) < 1e-15*math.Abs(a) {
		return 0
	}
	return a + b
}

func computeFormulas(b *book) {
	calc := &calculator{sheets: map[string]*storedSheet{}, summaries: map[reference]summary{}}
	for _, sheet := range b.sheets {
		calc.sheets[strings.ToLower(sheet.Name)] = sheet
		calc.refuseArrays(sheet)
	}
	for _, sheet := range b.sheets {
		for i := range sheet.cells {
			_ = calc.settle(sheet, &sheet.cells[i]) // the cell keeps its failure
		}
	}
}

func arrayObstacle(sheet *storedSheet, area Area) obstacle {
	return obstacle(fmt.Sprintf("%s!%s is an array formula", sheet.Name, area))
}

// refuseArrays fails all the cells that an array formula fills, since writers leave a 0 in them.
func (calc *calculator) refuseArrays(sheet *storedSheet) {
	for _, area := range sheet.arrays {
		cause := &richText{Plain: arrayObstacle(sheet, area).Error()}
		_ = calc.eachCell(reference{sheet, area}, func(c *cell) error { // without steps left, every formula fails
			c.kind, c.text = failedCell, cause
			return nil
		})
	}
}

// settle gives a cell its value, if it is a formula without one.
func (calc *calculator) settle(sheet *storedSheet, c *cell) error {
	switch c.kind {
	case failedCell:
		return obstacle(c.text.Plain)
	case busyCell:
		return obstacle(fmt.Sprintf("%s!%s depends on itself", sheet.Name, c.Place))
	case formulaCell:
	default:
		return nil
	}
	c.kind = busyCell
	result, err := calc.compute(sheet, c.text.Plain)
	if err == nil {
		c.kind, c.number, c.text = result.kind, result.number, result.text
		sheet.Computed++
		return nil
	}
	if _, isNamed := errors.AsType[obstacle](err); !isNamed {
		err = obstacle(fmt.Sprintf("%s!%s cannot be computed here, since %v", sheet.Name, c.Place, err))
	}
	c.kind, c.text = failedCell, &richText{Plain: err.Error()}
	return err
}

func (calc *calculator) spend(steps int) error {
	calc.steps += steps
	if calc.steps > maxSteps {
		return errTooManySteps
	}
	return nil
}

func (calc *calculator) eachCell(r reference, visit func(*cell) error) error {
	cells := r.sheet.span(r.area)
	for i := range cells {
		err := calc.spend(1)
		if column := cells[i].Column; err == nil && r.area.First.Column <= column && column <= r.area.Last.Column {
			err = visit(&cells[i])
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// eachValue visits the cells of a reference once they have their values.
func (calc *calculator) eachValue(r reference, visit func(*cell) error) error {
	if err := calc.spend(len(r.sheet.arrays)); err != nil {
		return err
	}
	// The cells that an array formula would fill may be missing, and are not to pass for empty.
	if at := slices.IndexFunc(r.sheet.arrays, r.area.overlaps); at >= 0 {
		return arrayObstacle(r.sheet, r.sheet.arrays[at])
	}
	return calc.eachCell(r, func(c *cell) error {
		if err := calc.settle(r.sheet, c); err != nil {
			return err
		}
		return visit(c)
	})
}

// cellAt returns the one cell of a reference. An empty one is 0.
func (calc *calculator) cellAt(r reference) (found cell, err error) {
	if r.area.First != r.area.Last {
		return cell{}, fmt.Errorf("it takes the range %s for one number", r.area)
	}
	err = calc.eachValue(r, func(c *cell) error {
		found = *c
		return nil
	})
	return found, err
}

// summarize takes in the numbers of a range. As in a spreadsheet, texts do not count.
func (calc *calculator) summarize(r reference) (summary, error) {
	s, isKnown := calc.summaries[r]
	if isKnown {
		return s, nil
	}
	err := calc.eachValue(r, func(c *cell) error {
		switch c.kind {
		case numberCell:
			s = s.and(summaryOf(c.number))
		case truthCell, errorCell: // spreadsheets differ on whether TRUE counts
			return fmt.Errorf("cell %s holds no number", c.Place)
		}
		return nil
	})
	if err == nil {
		calc.summaries[r] = s
	}
	return s, err
}
