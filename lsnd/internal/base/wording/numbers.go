package wording

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// MaxMagnitude is the largest number that input may hold.
const MaxMagnitude = 1e12

var english = message.NewPrinter(language.English)

// Counted writes a number of things, as in "1 class", "2 classes" and "1,200 ships".
func Counted(count int, noun string) string {
	switch {
	case count == 1:
	case strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return Thousands(float64(count), 0) + " " + noun
}

// Thousands writes a number with separators and so many decimals. NaN, which stands for no
// value, is empty.
func Thousands(value float64, decimals int) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return FormatNumber(value)
	}
	text := english.Sprintf("%.*f", decimals, value)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-") // a loss that rounds to nothing has no sign
	}
	return text
}

// FormatNumber writes a number in full, and so that no reader could doubt it: 1.215
// becomes 1.2150, which cannot be 1215. NaN, which stands for no value, is empty.
func FormatNumber(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	text := strconv.FormatFloat(value+0, 'f', -1, 64)
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if len(fraction) == 3 && len(whole) <= 3 && whole != "0" {
		text += "0"
	}
	return text
}
