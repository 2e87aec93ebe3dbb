// Package spelling matches names as people type them: without regard to case, accents and
// spacing, and with slips of the keys.
package spelling

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var plainLetters = strings.NewReplacer("ø", "o", "ł", "l", "ı", "i", "đ", "d", "ß", "ss", "æ", "ae")

// Fold reduces a name to its lower-case letters and digits, without accents.
func Fold(name string) string {
	name = strings.ToLower(name)
	if strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII }) {
		name = plainLetters.Replace(strings.ToLower(norm.NFKD.String(name)))
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, name)
}

// Words splits a text at all that is not a letter or a digit, and folds each word.
func Words(text string) []string {
	words := strings.FieldsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	for i, word := range words {
		words[i] = Fold(word)
	}
	return words
}

// Find returns the first of the candidates that folds as a name does, or "".
func Find(name string, candidates ...string) string {
	name = Fold(name)
	for _, candidate := range candidates {
		if Fold(candidate) == name {
			return candidate
		}
	}
	return ""
}
