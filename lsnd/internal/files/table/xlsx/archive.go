package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

// The first bytes of a zip file, and of the compound file that older workbooks are.
const (
	zipMark      = "PK\x03\x04"
	compoundMark = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
)

// IsWorkbook reports whether a file starts as a workbook does, of any spreadsheet.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte(zipMark)) || bytes.HasPrefix(data, []byte(compoundMark))
}

// otherKinds are the zipped workbooks that are not xlsx, by a part that each has.
var otherKinds = []struct{ part, kind string }{
	{"content.xml", "an OpenDocument file (.ods)"},
	{"xl/workbook.bin", "a binary Excel workbook (.xlsb)"},
	{"index/document.iwa", "an Apple Numbers file (.numbers)"},
	{"index.zip", "an Apple Numbers file (.numbers)"},
}

// archive is a workbook's parts, by their names in lower case.
type archive struct {
	parts               map[string]*zip.File
	maxBytes, readBytes uint64
}

func openArchive(data []byte, maxBytes uint64) (*archive, error) {
	if bytes.HasPrefix(data, []byte(compoundMark)) {
		if bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k")) {
			return nil, errors.New("it is a workbook with a password")
		}
		return nil, errors.New("it is an Excel 97-2003 workbook (.xls)")
	}
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged (%w)", err)
	}
	a := &archive{parts: map[string]*zip.File{}, maxBytes: maxBytes}
	for _, file := range zipped.File {
		a.parts[partName("", file.Name)] = file
	}
	for _, other := range otherKinds {
		if a.parts[other.part] != nil {
			return nil, errors.New("it is " + other.kind)
		}
	}
	return a, nil
}

// partName resolves a link from a folder of the archive.
func partName(folder, target string) string {
	target = strings.ToLower(strings.ReplaceAll(target, `\`, "/"))
	if strings.HasPrefix(target, "/") {
		folder = ""
	}
	return path.Join("/", folder, target)[1:]
}

// decode hands a part's XML to a reader.
func (a *archive) decode(name string, read func(*xml.Decoder) error) error {
	part := a.parts[name]
	if part == nil {
		return fmt.Errorf("it is a zip file, but lacks a workbook's part %q", name)
	}
	// Package zip refuses a part that is longer than it says.
	if part.UncompressedSize64 > a.maxBytes-a.readBytes {
		return fmt.Errorf("unpacked, it is over the limit of %d MB", a.maxBytes>>20)
	}
	a.readBytes += part.UncompressedSize64
	content, err := part.Open()
	if err == nil {
		decoder := xml.NewDecoder(content)
		decoder.CharsetReader = inUTF8
		err = errors.Join(read(decoder), content.Close())
	}
	if err != nil {
		return fmt.Errorf("the workbook is damaged (%s: %w)", name, err)
	}
	return nil
}

func inUTF8(charset string, content io.Reader) (io.Reader, error) {
	encoding, err := htmlindex.Get(charset)
	if err != nil {
		return nil, err
	}
	return encoding.NewDecoder().Reader(content), nil
}

// decodePart reads a whole part. One without a name is one that the workbook does not have.
func decodePart[T any](a *archive, name string) (content T, err error) {
	if name != "" {
		err = a.decode(name, func(decoder *xml.Decoder) error { return decoder.Decode(&content) })
	}
	return content, err
}

// linksOf gives the parts that a part links to, by each link's id and by its type, such as "styles".
func (a *archive) linksOf(name string) (byID, byType map[string]string, err error) {
	folder, file := path.Split(name)
	links, err := decodePart[struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		}
	}](a, folder+"_rels/"+file+".rels")
	byID, byType = map[string]string{}, map[string]string{}
	for _, link := range links.Relationship {
		// Some writers link to shared strings that they leave out.
		if target := partName(folder, link.Target); a.parts[target] != nil {
			byID[link.ID] = target
			byType[path.Base(link.Type)] = target
		}
	}
	return byID, byType, err
}
