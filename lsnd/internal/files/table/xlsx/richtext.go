package xlsx

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// richText is a text whose runs may each have a font of their own.
type richText struct {
	Plain string `xml:"t"`
	Runs  []run  `xml:"r"`
}

type run struct {
	Text string `xml:"t"`
	// Font is nil where the run has the cell's.
	Font *font `xml:"rPr"`
}

// escapes matches characters that are stored by their UTF-16 code, as _x000D_ is.
var escapes = regexp.MustCompile(`(_x[0-9a-fA-F]{4}_)+`)

func unescaped(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(match string) string {
		var codes []uint16
		for digits := range strings.FieldsFuncSeq(match, func(r rune) bool { return r == '_' || r == 'x' }) {
			code, _ := strconv.ParseUint(digits, 16, 16) // the pattern has checked them
			codes = append(codes, uint16(code))
		}
		return string(utf16.Decode(codes))
	})
}

// reading is what is left of a text without what is struck out, and without footnote marks.
type reading struct {
	text               string
	hasStruck, hasMark bool
	// mayBePower is set if a mark follows a digit. It then stays in the text, as in 10^3.
	mayBePower bool
}

func (t richText) read(cellFont font) (r reading) {
	if t.Runs == nil && !cellFont.isStruck() && !cellFont.isOffTheLine() {
		return reading{text: unescaped(t.Plain)}
	}
	var kept strings.Builder
	startsWithMark := false
	for _, part := range append([]run{{Text: t.Plain}}, t.Runs...) {
		text, own := unescaped(part.Text), cellFont
		if part.Font != nil {
			own = *part.Font
		}
		last, _ := utf8.DecodeLastRuneInString(kept.String())
		switch {
		case strings.TrimSpace(text) == "":
			kept.WriteString(text)
		case own.isStruck():
			r.hasStruck = true
		case !own.isOffTheLine():
			kept.WriteString(text)
		case unicode.IsDigit(last):
			r.mayBePower = true
			kept.WriteString("^" + text)
		default:
			r.hasMark = true
			startsWithMark = startsWithMark || kept.Len() == 0
		}
	}
	r.text = kept.String()
	if startsWithMark && strings.TrimSpace(r.text) != "" {
		r.text = "*" + r.text // this is the footnote itself, as one would type it
	}
	return r
}
