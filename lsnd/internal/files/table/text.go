package table

import (
	"bytes"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	textunicode "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")

// Decode turns a text file into UTF-8 with plain line ends.
func Decode(data []byte) (string, error) {
	if from := encodingOf(data); from != nil {
		var err error
		if data, err = from.NewDecoder().Bytes(data); err != nil {
			return "", err
		}
	} else if !utf8.Valid(data) {
		data = withStrayBytesDecoded(data)
	}
	data = bytes.TrimRight(data, "\x00")
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("it is not a text file")
	}
	return lineEnds.Replace(string(data)), nil
}

// encodingOf returns nil for text of single bytes, or UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/4:
		return textunicode.UTF16(textunicode.LittleEndian, textunicode.UseBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/4:
		return textunicode.UTF16(textunicode.BigEndian, textunicode.UseBOM)
	}
	return nil
}

// withStrayBytesDecoded keeps all that is valid UTF-8, and reads each other byte as
// Windows-1252. So it serves a file in that code page, and one with a line pasted from it.
func withStrayBytesDecoded(data []byte) []byte {
	decoded := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		decoded = utf8.AppendRune(decoded, r)
		data = data[size:]
	}
	return decoded
}

// clean makes a cell the same from any kind of file, and undoes the guard that is put before
// formulas. What it returns is written and read again unchanged.
func clean(cell string) string {
	cell = tidy(cell)
	if strings.HasPrefix(cell, "'") && looksLikeFormula(cell) {
		return tidy(cell[1:])
	}
	if inner, ok := strings.CutPrefix(cell, `="`); ok && strings.Index(inner, `"`) == len(inner)-1 && inner != "" {
		return tidy(inner[:len(inner)-1])
	}
	return cell
}

func tidy(cell string) string {
	if strings.ContainsAny(cell, "\r\ufeff\x1a") {
		cell = lineEnds.Replace(cell)
	}
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' })
}

func looksLikeFormula(text string) bool {
	text = strings.TrimLeft(text, "' \t\r\n")
	return text != "" && strings.ContainsRune("=+-@", rune(text[0]))
}
