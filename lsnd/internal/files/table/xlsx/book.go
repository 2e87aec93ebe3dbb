package xlsx

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
)

// book is a workbook as it is stored.
type book struct {
	sheets []*storedSheet
	texts  []richText
	styles styles
	// countsFrom1904 is set where day 0 is in 1904, and not in 1900.
	countsFrom1904 bool
	// isStale is set by writers that store 0 for every formula, and ask for all to be computed.
	isStale bool
}

type workbookXML struct {
	Properties struct {
		Date1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Calculation struct {
		FullOnLoad bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
}

type sharedStringsXML struct {
	Items []richText `xml:"si"`
}

func readBook(a *archive) (*book, error) {
	_, roots, _ := a.linksOf("") // without them, the usual name is tried
	main := cmp.Or(roots["officeDocument"], "xl/workbook.xml")
	workbook, err := decodePart[workbookXML](a, main)
	if err != nil {
		return nil, err
	}
	if len(workbook.Sheets) == 0 {
		return nil, errors.New("it has no sheets")
	}
	byID, byType, linksErr := a.linksOf(main)
	shared, sharedErr := decodePart[sharedStringsXML](a, byType["sharedStrings"])
	stylesheet, stylesErr := decodePart[stylesXML](a, byType["styles"])
	if err := cmp.Or(linksErr, sharedErr, stylesErr); err != nil {
		return nil, err
	}
	b := &book{
		texts:          shared.Items,
		styles:         stylesheet.styles(),
		countsFrom1904: workbook.Properties.Date1904,
		isStale:        workbook.Calculation.FullOnLoad,
	}
	for _, listed := range workbook.Sheets {
		sheet := &storedSheet{Sheet: &Sheet{Name: unescaped(listed.Name), Hidden: listed.State != "" && listed.State != "visible"}}
		if byID[listed.Link] == "" {
			return nil, fmt.Errorf("the workbook is damaged (sheet %s is missing)", sheet.Name)
		}
		if err := a.decode(byID[listed.Link], func(decoder *xml.Decoder) error { return sheet.read(decoder, b) }); err != nil {
			return nil, err
		}
		b.sheets = append(b.sheets, sheet)
	}
	return b, nil
}
