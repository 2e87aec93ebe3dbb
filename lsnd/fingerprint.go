package lsnd

import (
	"crypto/sha256"
	"embed"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"io/fs"
	"math"
	"runtime"
	"strings"
	"sync"
)

// Version is the library's release.
const Version = "1.0.0"

// source is all the code that a stored result depends on. Hashing it means that no
// one has to remember to raise a version when a solver changes.
//
//go:embed *.go internal/model/*.go internal/flow/*.go internal/flow/*.s internal/evaluate/*.go
//go:embed internal/search/*.go internal/composite/*.go internal/lever/*.go
var source embed.FS

var solverHash = sync.OnceValue(func() string {
	hash := sha256.New()
	hash.Write([]byte(runtime.GOARCH)) // processors round differently
	_ = fs.WalkDir(source, ".", func(path string, _ fs.DirEntry, _ error) error {
		if data, err := source.ReadFile(path); err == nil && !strings.HasSuffix(path, "_test.go") {
			hash.Write(data)
		}
		return nil
	})
	return hex.EncodeToString(hash.Sum(nil))
})

// keyOf hashes the inputs of a stored result. They have been checked, and hold no NaN.
func keyOf[T any](kind, caseFingerprint string, settings T) string {
	encoded, err := json.Marshal(settings)
	if err != nil {
		panic(err)
	}
	sum := sha256.Sum256(append([]byte(kind+solverHash()+caseFingerprint), encoded...))
	return hex.EncodeToString(sum[:])
}

// fingerprint hashes all that a profit depends on.
func (c Case) fingerprint() string {
	rest := *c.data
	rest.Name, rest.Notes, rest.Ways, rest.Demands = "", nil, nil, nil
	data, err := json.Marshal(rest)
	if err != nil {
		panic(err) // readers and levers admit only finite numbers
	}
	hash := sha256.New()
	add := func(numbers ...float64) {
		for _, number := range numbers {
			data = binary.LittleEndian.AppendUint64(data, math.Float64bits(number))
		}
		if len(data) > 1<<16 {
			hash.Write(data)
			data = data[:0]
		}
	}
	for _, ways := range c.data.Ways {
		add(float64(len(ways)))
		for _, way := range ways {
			add(way.NM, way.DraftM, float64(way.Canals))
		}
	}
	for _, d := range c.data.Demands {
		add(float64(d.Origin), float64(d.Destination), d.Quantity, d.RateUSD)
		data = append(data, d.Source...) // the westbound ratio acts on assumed demand only
	}
	hash.Write(data)
	return hex.EncodeToString(hash.Sum(nil))
}
