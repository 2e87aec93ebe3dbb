package latex

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"linerlab/lsnd/internal/base/wording"
)

// This file turns text into what pdflatex can set without a package, and measures it.

// commands has the characters that are not typed as they are. The braces round [ and * keep them
// from belonging to the \\ before them.
var commands = map[rune]string{
	'{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`, '[': "{[}", ']': "{]}", '*': "{*}",
	'\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`, '`': "{`}",
	'<': `$<$`, '>': `$>$`, '|': `\textbar{}`,
	'×': `$\times$`, '−': `$-$`, '±': `$\pm$`, '→': `$\to$`, '≤': `$\le$`, '≥': `$\ge$`, '°': `$^\circ$`, '€': `\texteuro{}`, '£': `\pounds{}`,
	'–': "--{}", '—': "---{}", '‘': "{`}", '’': "'", '“': "{``}", '”': "''", '…': `\ldots{}`, '†': `\dag{}`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ł': `\l{}`, 'Ł': `\L{}`, 'ı': `\i{}`,
	// TeX's own fonts lack these.
	'đ': "d", 'Đ': "D", 'ð': "d", 'Ð': "D", 'þ': "th", 'Þ': "Th",
}

// accents has the commands for Unicode's combining marks.
var accents = map[rune]string{
	0x300: "\\`", 0x301: `\'`, 0x302: `\^`, 0x303: `\~`, 0x304: `\=`, 0x306: `\u`, 0x307: `\.`, 0x308: `\"`,
	0x30A: `\r`, 0x30B: `\H`, 0x30C: `\v`, 0x323: `\d`, 0x326: `\c`, 0x327: `\c`,
}

// printable is a text on one line, with only the characters that can be set. A letter that the fonts
// lack is spelt as its code point, so that two names stay apart. An accent that they lack is left out.
func printable(text string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(wording.OneLine(text)) {
		base, _ := split(r)
		switch {
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case unicode.Is(unicode.Mn, r):
		case commands[r] != "" || (' ' < base && base < unicode.MaxASCII):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "[%U]", r)
		}
	}
	return out.String()
}

// split takes a letter's first accent off.
func split(r rune) (base rune, accent string) {
	if r <= unicode.MaxASCII {
		return r, ""
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) == 1 {
		return parts[0], ""
	}
	return parts[0], accents[parts[1]]
}

// escape takes a printable text.
func escape(text string) string {
	var out strings.Builder
	var previous rune
	for _, r := range text {
		base, accent := split(r)
		switch {
		case commands[base] != "":
			out.WriteString(commands[base])
		case accent != "":
			fmt.Fprintf(&out, "%s{%c}", accent, base)
		case r == '-' && previous == '-':
			out.WriteString("{}-") // or the two would join into a dash
		default:
			out.WriteRune(base)
		}
		previous = r
	}
	return out.String()
}

// emsOf is a printable text's width in Computer Modern of 10 points, rounded up letter by letter.
func emsOf(text string) (ems float64) {
	for _, r := range text {
		base, _ := split(r)
		switch {
		case strings.ContainsRune(`.,:;!'|il[]`, base):
			ems += 0.28
		case strings.ContainsRune(" -fjI", base):
			ems += 0.37
		case strings.ContainsRune("()rst", base):
			ems += 0.40
		case strings.ContainsRune("cez", base):
			ems += 0.45
		case strings.ContainsRune("0123456789ago/*", base):
			ems += 0.50
		case strings.ContainsRune("bdhknpquvxyJS", base):
			ems += 0.56
		case strings.ContainsRune("m%", base):
			ems += 0.84
		case base < unicode.MaxASCII && !strings.ContainsRune("MW", base), base == '−':
			ems += 0.79
		default:
			ems += 1.2
		}
	}
	return ems
}

// wrap breaks a printable text into lines of at most some ems. It breaks a word only if that is too long by itself.
func wrap(text string, mostEms float64) (lines []string) {
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && emsOf(line+" "+word) <= mostEms {
			line += " " + word
			continue
		}
		if line != "" {
			lines, line = append(lines, line), ""
		}
		for _, r := range word {
			if line != "" && emsOf(line+string(r)) > mostEms {
				lines, line = append(lines, line), ""
			}
			line += string(r)
		}
	}
	return append(lines, line)
}
