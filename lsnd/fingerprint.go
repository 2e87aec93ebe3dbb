package lsnd

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"encoding/json"
	"io/fs"
	"runtime"
	"strings"
	"sync"

	"linerlab/lsnd/internal/store"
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

// fingerprint hashes all of the case that a profit depends on.
func (c Case) fingerprint() string { return store.CaseHash(c.data) }
