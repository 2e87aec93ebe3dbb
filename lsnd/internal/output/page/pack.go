package page

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"sync"

	"linerlab/lsnd/internal/base/lists"
	"linerlab/lsnd/internal/files/table"
	"linerlab/lsnd/internal/view/facts"
	"linerlab/lsnd/internal/view/frame"
)

// packKey is the start of a pack's hash.
type packKey string

// packs are pieces of gzipped JSON, which the scripts open only when they need them. Equal
// pieces are held once, as when the rows of a study share a routing. It is safe for
// concurrent use.
type packs struct {
	mutex sync.Mutex
	// The first to add a piece puts it here, and then fills it without holding the lock.
	byKey map[packKey]*[]byte
	// err is the first error in making a piece.
	err error
}

func (p *packs) MarshalJSON() ([]byte, error) { return json.Marshal(p.byKey) }

func addPack[T any](p *packs, value T) packKey {
	data, err := json.Marshal(value)
	hash := sha256.Sum256(data)
	key, piece := packKey(hex.EncodeToString(hash[:10])), new([]byte)

	p.mutex.Lock()
	p.err = cmp.Or(p.err, err)
	isNew := p.byKey[key] == nil
	if isNew {
		p.byKey[key] = piece
	}
	p.mutex.Unlock()

	if isNew {
		*piece = zipped(data)
	}
	return key
}

// zipped cannot fail, since its level is valid and it writes to memory.
func zipped(data []byte) []byte {
	var out bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&out, 4) // the default level takes three times as long, to save a tenth
	_, _ = writer.Write(data)
	_ = writer.Close()
	return out.Bytes()
}

// packedColumn is Column in script/types.d.ts.
type packedColumn struct {
	Name      string   `json:"name"`
	Title     string   `json:"title"`
	Unit      string   `json:"unit"`
	IsNumeric bool     `json:"isNumeric"`
	IsFigure  bool     `json:"isFigure"`
	IsRowName bool     `json:"isRowName"`
	Band      int      `json:"band"`
	Texts     []string `json:"texts"`
	// Values are what the column sorts by, unless that is its text.
	Values values `json:"values,omitempty"`
}

func (p *packs) addTable(t Table) viewTable {
	key := addPack(p, lists.Map(t.onScreen(), func(c column) packedColumn {
		return packedColumn{
			Name:      c.Name,
			Title:     c.Title,
			Unit:      c.Unit,
			IsNumeric: c.Numeric,
			IsFigure:  c.isFigure(),
			IsRowName: c.isRowName,
			Band:      c.band,
			Texts:     c.Cells,
			Values:    sortValues(t.Grid, c.Column.Column),
		}
	}))
	return viewTable{Name: t.Grid.Name, Title: t.Title, Note: t.Note, Rows: t.Grid.Rows(), Pack: key}
}

// sortValues are a column's numbers. A timetable's "Tue 14:30" sorts by the hour of the week, which
// its row has in another column.
func sortValues(grid table.Grid, column table.Column) values {
	event, isTime := strings.CutSuffix(column.Name, "_utc")
	if column.Numeric || !isTime {
		return column.Numbers
	}
	hours := (&frame.Reader{Grid: grid}).Numbers(event + "_hour")
	return lists.Map(hours, func(hour float64) float64 { return facts.TimeOfWeek(hour).Hours() })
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
