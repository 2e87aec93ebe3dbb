package lsnd

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"linerlab/datasets"
	"linerlab/lsnd/internal/study/store"
)

// Version is the library's release.
const Version = "1.1.0"

// source is all of the library's code that a stored result can depend on. Hashing it
// means that no one has to remember to raise a version when a solver changes.
//
//go:embed *.go internal/base internal/geo internal/model internal/files internal/solve internal/study internal/view
var source embed.FS

// solverModules are the other modules that the engines use. Not all of a program's modules
// can be hashed: each notebook cell is a program, and has only those that it imports.
var solverModules = []string{"github.com/paulmach/orb", "golang.org/x/sync", "golang.org/x/sys", "golang.org/x/text", "gonum.org/v1/gonum"}

var solverHash = sync.OnceValue(func() string {
	build, _ := debug.ReadBuildInfo() // nil if there is none
	return hashOfProgram(build, source, datasets.Files)
})

// hashOfProgram hashes files other than tests, and how they were compiled.
func hashOfProgram(build *debug.BuildInfo, trees ...fs.FS) string {
	hash := sha256.New()
	fmt.Fprintln(hash, runtime.GOARCH, runtime.Version()) // processors and compilers round differently
	if build != nil {
		for _, module := range build.Deps {
			if slices.Contains(solverModules, module.Path) {
				fmt.Fprintln(hash, module.Path, module.Version)
			}
		}
		for _, setting := range build.Settings {
			if setting.Key == "GO"+strings.ToUpper(runtime.GOARCH) {
				fmt.Fprintln(hash, setting.Value) // the processor's level, as in GOAMD64=v3
			}
		}
	}
	for _, tree := range trees {
		// Embedded files cannot fail to be read.
		_ = fs.WalkDir(tree, ".", func(path string, entry fs.DirEntry, _ error) error {
			if !entry.IsDir() && !strings.HasSuffix(path, "_test.go") {
				data, _ := fs.ReadFile(tree, path)
				fmt.Fprintln(hash, path, len(data))
				hash.Write(data)
			}
			return nil
		})
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// keyOf hashes the inputs of a stored result, and the code that makes it.
func keyOf[T any](kind, caseFingerprint string, settings T) string {
	type inputs struct {
		Kind, Code, Case string
		Settings         T
	}
	return store.Key(inputs{Kind: kind, Code: solverHash(), Case: caseFingerprint, Settings: settings})
}

// fingerprint hashes all of the case that a profit depends on.
func (c Case) fingerprint() string { return store.CaseHash(c.data) }
