package xlsx

import "sync"

// font is what a font says about the meaning of a text.
type font struct {
	Strike *struct {
		Value string `xml:"val,attr"`
	} `xml:"strike"`
	Height struct {
		Value string `xml:"val,attr"`
	} `xml:"vertAlign"`
}

func (f font) isStruck() bool {
	return f.Strike != nil && f.Strike.Value != "0" && f.Strike.Value != "false"
}

func (f font) isOffTheLine() bool {
	return f.Height.Value == "superscript" || f.Height.Value == "subscript"
}

// style is how a cell is shown.
type style struct {
	font   font
	format func() numberFormat
}

type styles struct {
	ofCells []style
	// changesMeaning marks the conditional styles that strike out, or have a number format.
	changesMeaning map[int]bool
}

func (s styles) of(c *cell) style {
	if c.style < 0 || int(c.style) >= len(s.ofCells) {
		return style{format: func() numberFormat { return numberFormat{} }}
	}
	return s.ofCells[c.style]
}

type formatXML struct {
	ID   int    `xml:"numFmtId,attr"`
	Code string `xml:"formatCode,attr"`
}

type stylesXML struct {
	Formats []formatXML `xml:"numFmts>numFmt"`
	Fonts   []font      `xml:"fonts>font"`
	Cells   []struct {
		Format int `xml:"numFmtId,attr"`
		Font   int `xml:"fontId,attr"`
	} `xml:"cellXfs>xf"`
	Conditional []struct {
		Font   font       `xml:"font"`
		Format *formatXML `xml:"numFmt"`
	} `xml:"dxfs>dxf"`
}

func (x stylesXML) styles() styles {
	formats := map[int]func() numberFormat{}
	define := func(id int, code string) {
		formats[id] = sync.OnceValue(func() numberFormat { return parseFormat(code) })
	}
	for _, format := range x.Formats {
		define(format.ID, unescaped(format.Code))
	}
	s := styles{changesMeaning: map[int]bool{}}
	for _, c := range x.Cells {
		if formats[c.Format] == nil {
			define(c.Format, builtInFormat(c.Format))
		}
		own := style{format: formats[c.Format]}
		if c.Font >= 0 && c.Font < len(x.Fonts) {
			own.font = x.Fonts[c.Font]
		}
		s.ofCells = append(s.ofCells, own)
	}
	for i, conditional := range x.Conditional {
		s.changesMeaning[i] = conditional.Font.isStruck() || conditional.Format != nil
	}
	return s
}

// builtInFormat gives a code of the same meaning as a format that workbooks know by its number.
func builtInFormat(id int) string {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case within(9, 10), within(67, 68):
		return "0%"
	case id == 46, id == 79:
		return "[h]:mm:ss"
	case within(14, 22), within(27, 36), within(45, 47), within(50, 58), within(71, 81):
		return "yyyy-mm-dd" // Western, East Asian and Thai dates and times
	}
	return "General"
}
