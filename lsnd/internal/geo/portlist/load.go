package portlist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"linerlab/lsnd/internal/base/embedded"
	"linerlab/lsnd/internal/base/spelling"
)

// samePlaceNM is how far apart two entries of one code or name may be, and still be one
// port. The Index often marks a town, and the container terminal lies down the river.
const samePlaceNM = 30

// list is the ports, and maps from folded names and codes to those that have them.
type list struct {
	ports                      []*Port
	byCode, byName, byRareName map[string][]*Port
}

var world = sync.OnceValue(func() *list {
	l := &list{
		byCode:     map[string][]*Port{},
		byName:     map[string][]*Port{},
		byRareName: map[string][]*Port{},
	}
	index := IndexPorts()
	for _, port := range containerPorts(index) {
		l.add(port)
	}
	for _, entry := range index {
		l.addIndexEntry(entry)
	}
	return l
})

// IndexPorts returns the entries of the World Port Index as they stand, with its own names,
// codes and positions. The result is the caller's.
func IndexPorts() (ports []*Port) {
	for _, row := range embedded.Rows("ports/world_port_index.csv") {
		ports = append(ports, &Port{
			Name:        row[0],
			Code:        row[1],
			Country:     row[2],
			LatDeg:      embedded.Number(row[3]),
			LonDeg:      embedded.Number(row[4]),
			Source:      Index,
			OtherNames:  shortNames(row[0]),
			rareNames:   splitCell(row[5]),
			harbourSize: row[6],
		})
	}
	return ports
}

// containerPorts reads the compiled table. A row without a position takes that of the
// paper's port of its code, or else that of the Index's.
func containerPorts(index []*Port) (ports []*Port) {
	paperRows := map[string][]string{}
	for _, row := range embedded.Rows("geo/ports.csv") {
		paperRows[row[1]] = row
	}
	indexByCode := map[string]*Port{}
	for _, entry := range slices.Backward(index) {
		indexByCode[entry.Code] = entry
	}
	for _, row := range embedded.Rows("ports/container_ports.csv") {
		port := &Port{
			Code:            row[0],
			Name:            row[1],
			Country:         row[0][:2],
			Source:          Compiled,
			IsContainerPort: true,
			OtherNames:      splitCell(row[4]),
			OtherCodes:      splitCell(row[5]),
		}
		switch {
		case paperRows[port.Code] != nil:
			port.takeFromPaper(paperRows[port.Code])
		case row[2] != "":
			port.LatDeg, port.LonDeg = embedded.Number(row[2]), embedded.Number(row[3])
		default:
			port.takeIndexPosition(indexByCode)
		}
		ports = append(ports, port)
	}
	return ports
}

// takeFromPaper takes the position and the spellings in a row of geo/ports.csv.
func (p *Port) takeFromPaper(row []string) {
	p.InPaper = true
	p.LatDeg, p.LonDeg = embedded.Number(row[2]), embedded.Number(row[3])
	for _, spelling := range append(splitCell(row[4]), row[0]) {
		if spelling == strings.ToUpper(spelling) {
			p.OtherCodes = append(p.OtherCodes, spelling)
		} else {
			p.addName(spelling)
		}
	}
}

func (p *Port) takeIndexPosition(indexByCode map[string]*Port) {
	for _, code := range p.Codes() {
		if entry := indexByCode[code]; entry != nil {
			p.LatDeg, p.LonDeg, p.Source = entry.LatDeg, entry.LonDeg, Index
			return
		}
	}
	panic("embedded data: " + p.Code + " has no position")
}

func (p *Port) addName(name string) {
	key := nameKey(name)
	isSame := func(other string) bool { return nameKey(other) == key }
	if !isSame(p.Name) && !slices.ContainsFunc(p.OtherNames, isSame) {
		p.OtherNames = append(p.OtherNames, name)
	}
}

func (l *list) add(port *Port) {
	l.ports = append(l.ports, port)
	l.file(port)
}

// file enters a port under all its names and codes.
func (l *list) file(port *Port) {
	enter := func(ports map[string][]*Port, key string) {
		if !slices.Contains(ports[key], port) {
			ports[key] = append(ports[key], port)
		}
	}
	enter(l.byName, nameKey(port.Name))
	for _, name := range port.OtherNames {
		enter(l.byName, nameKey(name))
	}
	for _, name := range port.rareNames {
		enter(l.byRareName, nameKey(name))
	}
	for _, code := range port.Codes() {
		enter(l.byCode, spelling.Fold(code))
	}
}

// addIndexEntry adds an entry of the Index, or lends its names and code to the port that
// the list already has for it.
func (l *list) addIndexEntry(entry *Port) {
	same := l.samePort(entry)
	isCodeTaken := slices.ContainsFunc(l.byCode[spelling.Fold(entry.Code)], func(p *Port) bool { return p.IsContainerPort })
	if isCodeTaken {
		entry.Code = ""
	}
	if same == nil {
		l.add(entry)
		return
	}
	same.addName(entry.Name)
	for _, name := range entry.OtherNames {
		same.addName(name)
	}
	same.rareNames = append(same.rareNames, entry.rareNames...)
	same.harbourSize = cmp.Or(same.harbourSize, entry.harbourSize)
	switch {
	case same.Code == "":
		same.Code = entry.Code
	case entry.Code != "" && !slices.Contains(same.Codes(), entry.Code):
		same.OtherCodes = append(same.OtherCodes, entry.Code)
	}
	l.file(same)
}

// samePort finds the listed port that agrees with an entry in two of code, name and place.
func (l *list) samePort(entry *Port) *Port {
	isNear := func(p *Port) bool {
		return p.Country == entry.Country && p.NMFrom(entry.LatDeg, entry.LonDeg) <= samePlaceNM
	}
	var namesakes []*Port
	for _, name := range append([]string{entry.Name}, entry.OtherNames...) {
		namesakes = append(namesakes, l.byName[nameKey(name)]...)
	}
	for _, port := range l.byCode[spelling.Fold(entry.Code)] {
		if isNear(port) || (port.IsContainerPort && slices.Contains(namesakes, port)) {
			return port
		}
	}
	if at := slices.IndexFunc(namesakes, isNear); at >= 0 {
		return namesakes[at]
	}
	return nil
}

func splitCell(cell string) []string {
	return strings.FieldsFunc(cell, func(r rune) bool { return r == '|' })
}

// The Index names a harbour as its chart does: Tokyo Ko, Rade De Brest, Chennai (Madras).
var (
	harbourPrefixes = []string{"Port Of ", "Port De ", "Puerto De ", "Puerto Del ", "Porto De ", "Porto Di ", "Bahia De ", "Rade De ", "Rada Di "}
	harbourSuffixes = []string{" Ko", " Gang", " Hang", " Kang", " Harbor", " Harbour", " Havn", " Port"}
	secondName      = regexp.MustCompile(`^(.*?)[ -]*\((.*)\)$`)
)

// shortNames are the names of the town within the Index's name for a harbour.
func shortNames(name string) []string {
	if strings.HasSuffix(name, ")") {
		return secondName.FindStringSubmatch(name)[1:2]
	}
	short := name
	for _, prefix := range harbourPrefixes {
		short = strings.TrimPrefix(short, prefix)
	}
	for _, suffix := range harbourSuffixes {
		short = strings.TrimSuffix(short, suffix)
	}
	if short == name {
		return nil
	}
	return []string{short}
}

// nameKey folds a name, and also evens out "Saint" and "St", "and" and "&", and a first "The".
func nameKey(name string) string {
	words := spelling.Words(name)
	for i, word := range words {
		switch {
		case word == "saint":
			words[i] = "st"
		case word == "and", word == "the" && i == 0:
			words[i] = ""
		}
	}
	return strings.Join(words, "")
}
