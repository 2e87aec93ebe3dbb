package page

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"math"
	"strconv"
	"strings"
	"sync"

	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
	"linerlab/lsnd/internal/view/readable"
)

// packKey is the start of a pack's hash.
type packKey string

// packs are pieces of gzipped JSON, which the scripts open only when they need them. Equal
// pieces are held once, as when the rows of a study share a routing. It is safe for
// concurrent use.
type packs struct {
	mutex sync.Mutex
	byKey map[packKey][]byte
}

func (p *packs) MarshalJSON() ([]byte, error) { return json.Marshal(p.byKey) }

func addPack[T any](p *packs, value T) (packKey, error) {
	data, err := json.Marshal(value)
	if err != nil {
		return "", err
	}
	hash := sha256.Sum256(data)
	key := packKey(hex.EncodeToString(hash[:10]))
	if !p.claim(key) {
		return key, nil
	}
	var zipped bytes.Buffer
	// The default level takes three times as long, to save a tenth.
	writer, _ := gzip.NewWriterLevel(&zipped, 4) // the level is valid
	_, err = writer.Write(data)
	err = errors.Join(err, writer.Close())

	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.byKey[key] = zipped.Bytes()
	return key, err
}

// claim reports whether the caller is the first to add a pack.
func (p *packs) claim(key packKey) bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	_, isTaken := p.byKey[key]
	if !isTaken {
		p.byKey[key] = nil
	}
	return !isTaken
}

// packedColumn is Column in script/types.d.ts.
type packedColumn struct {
	Name      string   `json:"name"`
	Title     string   `json:"title"`
	Unit      string   `json:"unit"`
	IsNumeric bool     `json:"isNumeric"`
	Texts     []string `json:"texts"`
	// Values are what the column sorts by, unless that is its text.
	Values values `json:"values,omitempty"`
}

func (p *packs) addTable(t Table) (viewTable, error) {
	key, err := addPack(p, facts.Each(t.onScreen(), func(c readable.Column) packedColumn {
		return packedColumn{Name: c.Name, Title: c.Title, Unit: c.Unit, IsNumeric: c.Numeric, Texts: c.Cells, Values: sortValues(t.Grid, c.Column)}
	}))
	return viewTable{Name: t.Grid.Name, Title: t.Title, Note: t.Note, Rows: t.Grid.Rows(), Pack: key}, err
}

// sortValues are a column's numbers. A timetable's "Tue 14:30" sorts by the hour of the week, which
// its row has in another column.
func sortValues(grid table.Grid, column table.Column) values {
	event, isTime := strings.CutSuffix(column.Name, "_utc")
	if column.Numeric || !isTime {
		return column.Numbers
	}
	hours := (&frame.Reader{Grid: grid}).Numbers(event + "_hour")
	return facts.Each(hours, func(hour float64) float64 { return facts.TimeOfWeek(hour).Hours() })
}

// values are written with twelve digits, since the rest is the solvers' noise. NaN is null.
type values []float64

func (v values) MarshalJSON() ([]byte, error) {
	const digits, largest = 12, 1e300 // JSON has no infinity
	out := []byte{'['}
	for i, value := range v {
		if i > 0 {
			out = append(out, ',')
		}
		if math.IsNaN(value) {
			out = append(out, "null"...)
		} else {
			out = strconv.AppendFloat(out, min(max(value, -largest), largest), 'g', digits, 64)
		}
	}
	return append(out, ']'), nil
}
