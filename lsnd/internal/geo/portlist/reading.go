package portlist

import "strings"

// mostWords bounds the work on a cell that holds a whole paragraph.
const mostWords = 12

// Reading is one way to take a text as a name and what is said of it.
type Reading struct {
	Name string
	// Code is a UN/LOCODE, or "".
	Code string
	// Areas are countries and states.
	Areas []string
}

// Readings lists the ways to split a text such as "Portland, OR, USA", "Manzanillo (PAMIT)"
// or "CNSHA Shanghai", the longest name first. Punctuation does not count.
func Readings(text string) (readings []Reading) {
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \n,;/()[]-–", r) })
	if len(words) > mostWords {
		return nil
	}
	readings = readNameFirst(words)
	if len(words) > 1 && isCode(words[0]) {
		// A code that stands first is read as if it stood last.
		readings = append(readings, readNameFirst(append(words[1:], words[0]))...)
	}
	return readings
}

func readNameFirst(words []string) (readings []Reading) {
	for cut := len(words) - 1; cut > 0; cut-- {
		reading, ok := readDetails(words[cut:])
		if ok {
			reading.Name = joinWords(words[:cut])
			readings = append(readings, reading)
		}
	}
	return readings
}

// readDetails takes all of some words as countries, states and at most one code.
func readDetails(words []string) (reading Reading, ok bool) {
	if len(words) == 0 {
		return Reading{}, true
	}
	for end := len(words); end > 0; end-- {
		detail := joinWords(words[:end])
		isArea := IsArea(detail)
		if !isArea && !isCode(detail) {
			continue
		}
		rest, ok := readDetails(words[end:])
		switch {
		case ok && isArea:
			rest.Areas = append(rest.Areas, detail)
			return rest, true
		case ok && rest.Code == "":
			rest.Code = detail
			return rest, true
		}
	}
	return Reading{}, false
}

// isCode takes a code that the list lacks only in five capitals, since many words have the
// form of one, and so has "CA, USA".
func isCode(text string) bool {
	isFiveCapitals := len(text) == 5 && text == strings.ToUpper(text)
	return CountryOfCode(text) != "" && (isFiveCapitals || WithCode(text) != nil)
}

func joinWords(words []string) string { return strings.Join(words, " ") }
