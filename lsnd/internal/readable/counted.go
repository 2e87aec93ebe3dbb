package readable

import "strings"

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
