package names

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// MaxMagnitude is the largest number that input may hold.
const MaxMagnitude = 1e12

// Quote shows a user's text in a message, shortened if need be.
func Quote(text string) string {
	runes := []rune(text)
	if len(runes) > longestName {
		text = string(runes[:longestName]) + "…"
	}
	return fmt.Sprintf("%q", text)
}

// List names the first few items, and counts the rest: "A, B and 3 more".
func List(items []string, mostListed int) string {
	return ListOf(items[:min(len(items), mostListed)], len(items))
}

// ListOf is List where only the first of count items are at hand.
func ListOf(first []string, count int) string {
	list := strings.Join(first, ", ")
	if count > len(first) {
		list += fmt.Sprintf(" and %d more", count-len(first))
	}
	return list
}

// OneLine replaces control characters, which would break a layout, by spaces.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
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
