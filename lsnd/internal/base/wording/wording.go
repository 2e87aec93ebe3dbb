// Package wording writes names, lists and numbers for people to read.
package wording

import (
	"fmt"
	"strings"
	"unicode"
)

// longestQuote keeps a cell that holds a whole paragraph out of a message.
const longestQuote = 60

// Quote shows a user's text in a message, shortened if need be.
func Quote(text string) string {
	runes := []rune(text)
	if len(runes) > longestQuote {
		text = string(runes[:longestQuote]) + "…"
	}
	return fmt.Sprintf("%q", text)
}

// List names the first few items, and counts the rest: "A, B and 3 more".
func List(items []string, mostListed int) string {
	return ListOf(items[:min(len(items), mostListed)], len(items))
}

// ListWithAnd is as in "A, B and C", or "A, B, C, D and 9 more".
func ListWithAnd(items []string, mostListed int) string {
	if len(items) < 2 || len(items) > mostListed {
		return List(items, mostListed)
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " and " + items[last]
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

// Capitalised begins words with a capital, if their first letter is one of ASCII's.
func Capitalised(words string) string {
	if words == "" || words[0] > unicode.MaxASCII {
		return words
	}
	return strings.ToUpper(words[:1]) + words[1:]
}
