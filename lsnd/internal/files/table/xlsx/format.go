package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// formatFault says what a format does to a value, such that neither can be trusted.
type formatFault string

const (
	noFault      formatFault = ""
	hidesValue   formatFault = "hides that"
	scalesValue  formatFault = "shows that in thousands or millions"
	altersDigits formatFault = "shows other digits"
	otherDollars formatFault = "has the dollar or peso of another country than the US"
	notKnown     formatFault = "is not understood"
)

// longestFormat is twice what Excel allows.
const longestFormat = 512

// numberFormat is a format code, such as #,##0 "h";[Red]-0. The zero one is General.
type numberFormat struct {
	code string
	// forNumbers are at most three sections: without conditions, for positive numbers, negative ones and 0.
	forNumbers []section
	forText    *section
}

type sectionKind int

const (
	wordsOnly sectionKind = iota
	figure
	date
	duration
)

// section is the part of a format that applies to a value.
type section struct {
	kind sectionKind
	// before and after stand around the value. A section of words only has them all in before.
	before, after string
	// leastDigits is how many digits stand before the point, with zeros to fill them.
	leastDigits int
	isPercent   bool
	// condition is nil unless the section has one, such as [>=1000].
	condition func(float64) bool
	fault     formatFault
}

var (
	// formatToken matches quoted text, a bracket, an escape, padding, a fill, the digits with
	// their exponent or fraction, or one character.
	formatToken = regexp.MustCompile(`(?is)"[^"]*"|\[[^\]]*\]|[\\_*].|general|\.?[0#?][0#?,.]*(e[-+][0#]+|( [0#?]+)?/[\d#?]+)?|.`)
	placeholder = regexp.MustCompile(`(?i)^(general|@|\.?[0#?])`)
	elapsed     = regexp.MustCompile(`(?i)^\[(h+|m+|s+)\]$`)
	comparison  = regexp.MustCompile(`^\[(<=|>=|<>|<|>|=)(.*)\]$`)
	// scaling matches a comma that no digit follows, which divides by a thousand.
	scaling = regexp.MustCompile(`,(\.|$|[eE])`)
	// usLocale matches the locales whose $ is the US dollar, and a tag that names none.
	usLocale = regexp.MustCompile(`(?i)^(|([\da-f]*0)?(409|540a|500a|300a|440a)|[a-z]+-(us|pr|ec|sv))$`)
	// countsDays matches the words of a format such as d "days" h:mm.
	countsDays = regexp.MustCompile(`(?i)\b(d|days?)\b`)
	// digitBefore and digitAfter match words that would run into the value's digits.
	digitBefore = regexp.MustCompile(`\d[\s\pZ.,'’$` + signs + `]*$|[.,]$`)
	digitAfter  = regexp.MustCompile(`^[\s\pZ.,'’$` + signs + `]*\d`)
)

func parseFormat(code string) numberFormat {
	f := numberFormat{code: code}
	if len(code) > longestFormat {
		f.forNumbers = []section{{fault: notKnown}}
		return f
	}
	parts := [][]string{nil}
	for _, token := range formatToken.FindAllString(code, -1) {
		if token == ";" {
			parts = append(parts, nil)
		} else {
			parts[len(parts)-1] = append(parts[len(parts)-1], token)
		}
	}
	for i, tokens := range parts {
		s := parseSection(tokens)
		switch {
		case code == "":
		case i >= 3, slices.Contains(tokens, "@"):
			f.forText = &s
		default:
			f.forNumbers = append(f.forNumbers, s)
		}
	}
	return f
}

func parseSection(tokens []string) (s section) {
	s.kind = kindOf(tokens)
	// words are those since the last digits.
	words, hasDigits := "", false
	for _, token := range tokens {
		switch {
		case token[0] == '[' && len(token) > 1:
			words += s.readBracket(token)
		case s.kind != figure || !placeholder.MatchString(token):
			words += literal(token)
			s.isPercent = s.isPercent || token == "%"
		default:
			if !hasDigits {
				s.before = words
			} else if !separatesThousands(words, token) {
				s.fault = altersDigits
			}
			if scaling.MatchString(token) {
				s.fault = scalesValue
			}
			s.leastDigits += strings.Count(token[:strings.IndexAny(token+".", ".eE /")], "0")
			words, hasDigits = "", true
		}
	}
	if hasDigits {
		s.after = words
	} else {
		s.before = words
	}
	if hasDigits && (digitBefore.MatchString(s.before) || digitAfter.MatchString(s.after)) {
		s.fault = altersDigits
	}
	return s
}

// kindOf takes letters for the parts of a date only where there are no digits, so 0 h is a figure.
func kindOf(tokens []string) sectionKind {
	var letters, words string
	for i, token := range tokens {
		isOfSeconds := i > 0 && token[0] == '.' && strings.ContainsAny(tokens[i-1], "sS") && tokens[i-1][0] != '"'
		switch {
		case elapsed.MatchString(token):
			return duration
		case placeholder.MatchString(token) && !isOfSeconds:
			return figure
		case len(token) == 1:
			letters += strings.ToLower(token)
		default:
			words += literal(token) + " "
		}
	}
	hasMonth := strings.Contains(letters, "m") && !strings.Contains(letters, "h")
	switch {
	case strings.Contains(letters, "d") && countsDays.MatchString(words) && !hasMonth && !strings.Contains(letters, "y"):
		return duration
	case strings.ContainsAny(letters, "ymdhs"):
		return date
	}
	return wordsOnly
}

// literal is the text that a token shows as it stands.
func literal(token string) string {
	switch token[0] {
	case '"':
		return strings.Trim(token, `"`)
	case '\\':
		return token[1:]
	case '_', '*':
		return " "
	}
	return token
}

// separatesThousands reports whether the words between digits only group them, as in #\ ##0.
func separatesThousands(words, next string) bool {
	whole, _, _ := strings.Cut(next, ".")
	return (len(whole) == 3 || whole == "##") && strings.Trim(words, " \u00a0\u202f,'’") == ""
}

// readBracket takes in a condition, and returns a currency. Colours and the like mean nothing.
func (s *section) readBracket(token string) (words string) {
	if tag, isCurrency := strings.CutPrefix(strings.TrimSuffix(token, "]"), "[$"); isCurrency {
		sign, locale, _ := strings.Cut(tag, "-")
		if sign == "$" && !usLocale.MatchString(locale) {
			s.fault = otherDollars
		}
		return sign
	}
	if match := comparison.FindStringSubmatch(token); match != nil {
		limit, err := strconv.ParseFloat(strings.TrimSpace(match[2]), 64)
		if err != nil {
			s.fault = notKnown
		}
		has := func(sign string) bool { return strings.Contains(match[1], sign) }
		s.condition = func(value float64) bool {
			return (value < limit && has("<")) || (value > limit && has(">")) || (value == limit && has("="))
		}
	}
	return ""
}
