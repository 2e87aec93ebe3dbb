package table

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"linerlab/lsnd/internal/base/wording"
	"linerlab/lsnd/internal/files/units"
)

var (
	ornaments = strings.NewReplacer("US$", "", "USD", "", "usd", "", "$", "", "\u2212", "-", "\u00a0", " ", "\u202f", " ",
		"\u2009", " ", "\u2019", "'", "°", "")
	spacedGroups = regexp.MustCompile(`^[-+]?\d{1,3}([ ']\d{3})+([.,]\d*)?$`)
	// grouped matches thousands, and lakhs, for each decimal mark.
	grouped = map[byte]*regexp.Regexp{
		'.': regexp.MustCompile(`^[-+]?([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$`),
		',': regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`),
	}
)

var dollar = regexp.MustCompile(`[$＄]|USD|usd`)

// withUnit matches a number with words or symbols before or after it.
var withUnit = regexp.MustCompile(`^([^\d.,+\-−(]*)([-+−]?\d+(?:[.,'’ \x{a0}\x{202f}]\d+)*)([^\d.,].*)?$`)

// unitText matches what units are written with. Any other sign may change the number, as in
// 10³ TEU, 14½ m or <500 USD.
var unitText = regexp.MustCompile(`^[\p{Lu}\p{Ll}\p{Lo}\pM\p{Sc}\pZ\s\d/()\[\].,:_*'’′°˚%]*$`)

// isPlainNumber is a quick test for a cell of nothing but digits and their marks.
func isPlainNumber(cell string) bool {
	return !strings.ContainsFunc(cell, func(r rune) bool { return r < ',' || r > '9' })
}

// isNumber reports whether a cell is a number by either decimal mark.
func isNumber(cell string) bool {
	number := bare(cell)
	_, ok := parseNumber(number, decimalMarkOf(number))
	return ok || isAmbiguous(number)
}

// splitUnit parts "14.5 m" into its number and the words of its unit. Any other cell
// comes back whole.
func splitUnit(cell string) (number string, unit []string) {
	if isPlainNumber(cell) || isNumber(cell) {
		return cell, nil
	}
	parts := withUnit.FindStringSubmatch(cell)
	if parts == nil || !unitText.MatchString(parts[1]+parts[3]) {
		return cell, nil
	}
	unit = units.Words(parts[1] + " " + parts[3])
	if len(unit) == 0 {
		return cell, nil
	}
	return parts[2], unit
}

// bare strips what people put around and between the digits, but for points and commas.
func bare(cell string) string {
	if isPlainNumber(cell) && !strings.HasSuffix(cell, "-") {
		return cell
	}
	cell = strings.TrimPrefix(strings.TrimSpace(ornaments.Replace(width.Fold.String(cell))), "'")
	if n := len(cell); n > 2 && cell[0] == '(' && cell[n-1] == ')' {
		cell = "-" + strings.TrimSpace(cell[1:n-1])
	} else if n > 1 && cell[n-1] == '-' {
		cell = "-" + cell[:n-1]
	}
	if spacedGroups.MatchString(cell) {
		cell = strings.NewReplacer(" ", "", "'", "").Replace(cell)
	}
	return cell
}

// isAmbiguous matches the likes of 1.860 and 12,500.
func isAmbiguous(number string) bool {
	number = strings.TrimLeft(number, "+-")
	mark := len(number) - 4
	if mark < 1 || mark > 3 || number[0] == '0' || (number[mark] != '.' && number[mark] != ',') {
		return false
	}
	return strings.Trim(number[:mark], "0123456789") == "" && strings.Trim(number[mark+1:], "0123456789") == ""
}

// decimalMarkOf returns the decimal mark that a number shows beyond doubt, or 0.
func decimalMarkOf(number string) byte {
	last := strings.LastIndexAny(number, ".,")
	switch {
	case last < 0 || isAmbiguous(number):
		return 0
	case strings.IndexByte(number, number[last]) < last:
		return otherMark(number[last])
	}
	return number[last]
}

func otherMark(mark byte) byte { return '.' + ',' - mark }

func parseNumber(number string, mark byte) (float64, bool) {
	if mark != 0 && strings.IndexByte(number, otherMark(mark)) >= 0 {
		if !grouped[mark].MatchString(number) {
			return 0, false
		}
		number = strings.ReplaceAll(number, string(otherMark(mark)), "")
	}
	if mark == ',' {
		number = strings.Replace(number, ",", ".", 1)
	}
	value, err := strconv.ParseFloat(number, 64)
	return value, err == nil && !math.IsNaN(value) && !math.IsInf(value, 0) && !strings.ContainsAny(number, "xX_")
}

// habits records which decimal marks some cells show.
type habits struct{ point, comma, whole bool }

func (h *habits) observe(cell string) {
	number, _ := splitUnit(cell)
	number = bare(number)
	mark := decimalMarkOf(number)
	if _, ok := parseNumber(number, mark); ok {
		h.point = h.point || mark == '.'
		h.comma = h.comma || mark == ','
		h.whole = h.whole || mark == 0
	}
}

func (h habits) and(other habits) habits {
	return habits{point: h.point || other.point, comma: h.comma || other.comma}
}

func (h habits) mark() byte {
	switch {
	case h.point && !h.comma:
		return '.'
	case h.comma && !h.point:
		return ','
	}
	return 0
}

// numberStyle is what is known of how one column writes its numbers.
type numberStyle struct {
	column, file, folder habits
	delimiter            rune
	// small and large are the field's; pointDecimal is the format's own rule.
	small, large, pointDecimal bool
}

// settle chooses the decimal mark of an ambiguous number, or returns 0.
func (s numberStyle) settle(number string) byte {
	shown := number[len(number)-4]
	switch file := s.file.mark(); {
	case s.small:
		return shown
	case s.column.mark() != 0:
		return s.column.mark()
	case s.pointDecimal:
		return '.'
	case s.large:
		return otherMark(shown)
	case file == shown && s.column.whole:
		return 0 // among whole numbers, it may well have been typed with thousands
	case file != 0:
		return file
	case s.folder.mark() == otherMark(shown):
		return otherMark(shown)
	case s.delimiter == ',' && shown == ',' && !s.file.comma:
		return '.'
	}
	return 0
}

// read returns a cell's number, or a cause and a fix.
func (s numberStyle) read(cell string) (value float64, cause, fix string) {
	number := bare(cell)
	mark := decimalMarkOf(number)
	if isAmbiguous(number) {
		if mark = s.settle(number); mark == 0 {
			whole := number[:len(number)-4] + number[len(number)-3:]
			return 0, fmt.Sprintf("%s is ambiguous: %q could be a thousands separator or a decimal mark", wording.Quote(cell), number[len(number)-4]),
				fmt.Sprintf("write %s or %s0", whole, number)
		}
	}
	value, ok := parseNumber(number, mark)
	if !ok {
		return 0, wording.Quote(cell) + " is not a finite number", "write a plain number, such as 1250.5"
	}
	return value, "", ""
}
