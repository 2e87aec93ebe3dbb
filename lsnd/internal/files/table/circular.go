package table

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

var (
	quotedText = regexp.MustCompile(`"[^"]*"`)
	// reference matches B2, B2:C9 and Sheet!B2, once dollar signs are gone.
	reference = regexp.MustCompile(`(?:'([^']+)'!|([\pL\d_.]+)!)?\b([A-Z]{1,3}\d+)(?::([A-Z]{1,3}\d+))?\b`)
)

// firstCircular returns a formula that depends on itself, or nil. excelize would give
// it a number without a word.
func firstCircular(formulas []formulaCell) *formulaCell {
	bySheet := map[string]map[place]*formulaCell{}
	for i := range formulas {
		sheet := strings.ToLower(formulas[i].sheet.Name)
		if bySheet[sheet] == nil {
			bySheet[sheet] = map[place]*formulaCell{}
		}
		bySheet[sheet][formulas[i].place] = &formulas[i]
	}
	entered, cleared := map[*formulaCell]bool{}, map[*formulaCell]bool{}
	var visit func(f *formulaCell) *formulaCell
	visit = func(f *formulaCell) *formulaCell {
		if cleared[f] {
			return nil
		}
		if entered[f] {
			return f
		}
		entered[f] = true
		for _, input := range f.inputs(bySheet) {
			if circular := visit(input); circular != nil {
				return circular
			}
		}
		cleared[f] = true
		return nil
	}
	for i := range formulas {
		if circular := visit(&formulas[i]); circular != nil {
			return circular
		}
	}
	return nil
}

// inputs lists the formulas in the cells that a formula names.
func (f *formulaCell) inputs(bySheet map[string]map[place]*formulaCell) (inputs []*formulaCell) {
	text := strings.ReplaceAll(quotedText.ReplaceAllString(f.formula, ""), "$", "")
	for _, match := range reference.FindAllStringSubmatch(text, -1) {
		sheet := match[1] + match[2]
		if sheet == "" {
			sheet = f.sheet.Name
		}
		candidates := bySheet[strings.ToLower(sheet)]
		left, top, _ := excelize.CellNameToCoordinates(match[3]) // what is no cell finds nothing
		if match[4] == "" {
			if input := candidates[place{top, left - 1}]; input != nil {
				inputs = append(inputs, input)
			}
			continue
		}
		right, bottom, _ := excelize.CellNameToCoordinates(match[4])
		for at, input := range candidates {
			if top <= at.row && at.row <= bottom && left <= at.column+1 && at.column+1 <= right {
				inputs = append(inputs, input)
			}
		}
	}
	return inputs
}
