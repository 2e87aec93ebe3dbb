package chart

import (
	"bytes"
	"compress/zlib"
	"io"
	"testing"
)

// pdfPage is the drawing commands of a figure that has only a title.
func pdfPage(title string) []byte {
	f := newFigure(title, "", "")
	f.Plot.HideAxes()
	_, stream, _ := bytes.Cut(must(f.Encode("pdf")), []byte("stream\n"))
	return must(io.ReadAll(must(zlib.NewReader(bytes.NewReader(stream)))))
}

func TestAPDFDrawsTheLettersThatItCannotWrite(t *testing.T) {
	const curveCommand = " c\n"
	if page := pdfPage("Gdansk"); !bytes.Contains(page, []byte("(Gdansk)")) || bytes.Contains(page, []byte(curveCommand)) {
		t.Errorf("plain letters are not text:\n%s", page)
	}
	// The font's code page would show the two bytes of ń as two other letters.
	if page := pdfPage("Gdańsk"); bytes.Contains(page, []byte("ń")) || !bytes.Contains(page, []byte(curveCommand)) {
		t.Errorf("accented letters are not outlines:\n%s", page)
	}
}
