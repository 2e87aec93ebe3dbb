package chart

import (
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"linerlab/lsnd/internal/base/wording"
)

// This file makes words fit the room that they have.

func shortened(name string, most int) string {
	if runes := []rune(wording.OneLine(name)); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return wording.OneLine(name)
}

// fitted shortens a name until it is no wider than the width.
func fitted(name string, style text.Style, width vg.Length) string {
	most := 80
	for most > 2 && style.Width(shortened(name, most)) > width {
		most--
	}
	return shortened(name, most)
}

// wrapped joins items into lines no wider than the width.
func wrapped(items []string, style text.Style, width vg.Length) (lines []string) {
	for _, item := range items {
		last := len(lines) - 1
		if last >= 0 && style.Width(lines[last]+" "+item) <= width {
			lines[last] += " " + item
		} else {
			lines = append(lines, item)
		}
	}
	return lines
}
