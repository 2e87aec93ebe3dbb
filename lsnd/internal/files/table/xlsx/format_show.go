package xlsx

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"

	"linerlab/lsnd/internal/base/wording"
)

// lastDate is 31 December 9999, after which a spreadsheet shows no date.
const lastDate = 2_958_465

// sectionFor picks a value's section as a spreadsheet does, or returns -1.
func (f numberFormat) sectionFor(value float64) int {
	last := len(f.forNumbers) - 1
	for i, s := range f.forNumbers {
		applies := i == last || (i == 0 && (value > 0 || (value == 0 && last == 1))) || (i == 1 && value < 0)
		if s.condition != nil {
			applies = s.condition(value)
		}
		if applies {
			return i
		}
	}
	return -1
}

// showNumber writes a number with the words of its format. It keeps all its digits, however
// few are shown. With a fault, the text is the plain number.
func (f numberFormat) showNumber(value float64, countsFrom1904 bool) (string, formatFault) {
	plain := wording.FormatNumber(value)
	if f.forNumbers == nil {
		return plain, noFault
	}
	at := f.sectionFor(value)
	if at < 0 {
		return plain, notKnown
	}
	s := f.forNumbers[at]
	words := s.before + s.after
	switch {
	case s.fault != noFault:
		return plain, s.fault
	case s.kind == date:
		return showDate(value, countsFrom1904)
	case s.kind == duration:
		return wording.FormatNumber(toFifteenDigits(24*value)) + " h", noFault
	case value == 0 && (lettersOf(words) == "" || strings.ContainsAny(words, "-–—")):
		return plain, noFault // accounts show a dash for it
	case s.kind == wordsOnly && lettersOf(words) == "":
		return plain, hidesValue
	case s.kind == wordsOnly:
		return words, noFault
	}
	sign := ""
	if value < 0 {
		// The words may stand for the sign, as in 0.0"N";0.0"S".
		first := f.forNumbers[0]
		wordsGiveSign := at == 1 && first.condition == nil && s.condition == nil &&
			!strings.ContainsAny(words, signs) && lettersOf(words) != lettersOf(first.before+first.after)
		if !wordsGiveSign {
			sign = "-"
		}
		s.before, s.after = withoutSigns(s.before), withoutSigns(s.after)
	}
	return strings.TrimSpace(s.before + sign + s.digits(math.Abs(value)) + s.after), noFault
}

// signs are the ways in which formats show that a number is negative.
const signs = "−–()-"

func withoutSigns(words string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(signs, r) {
			return -1
		}
		return r
	}, words)
}

func lettersOf(words string) string {
	return strings.Join(strings.FieldsFunc(words, func(r rune) bool { return !unicode.IsLetter(r) }), "")
}

func (s section) digits(size float64) string {
	if s.isPercent {
		size = toFifteenDigits(100 * size)
	}
	digits := wording.FormatNumber(size)
	whole, _, _ := strings.Cut(digits, ".")
	return strings.Repeat("0", max(0, s.leastDigits-len(whole))) + digits
}

// toFifteenDigits drops the noise of binary arithmetic, as a spreadsheet does.
func toFifteenDigits(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64) // at worst it is infinite
	return rounded
}

// showDate writes a date or a time of day in a form that is never taken for a number.
func showDate(days float64, countsFrom1904 bool) (string, formatFault) {
	if days < 0 || days > lastDate {
		return wording.FormatNumber(days), hidesValue
	}
	moment, _ := excelize.ExcelDateToTime(days, countsFrom1904) // only a negative number fails
	switch {
	case days < 1:
		return moment.Format("15:04:05"), noFault
	case days == math.Trunc(days):
		return moment.Format("2006-01-02"), noFault
	}
	return moment.Format("2006-01-02 15:04:05"), noFault
}

// showText writes a text with the words of its format, such as @ "h".
func (f numberFormat) showText(text string) (string, formatFault) {
	switch s := f.forText; {
	case s == nil:
		return text, noFault
	case s.kind != figure:
		return text, hidesValue
	case s.fault != noFault:
		return text, s.fault
	default:
		return strings.TrimLeft(s.before, " ") + text + strings.TrimRight(s.after, " "), noFault
	}
}
