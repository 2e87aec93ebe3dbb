package store

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"linerlab/datasets"
	"linerlab/lsnd/internal"
)

// solverModules are the other modules that the engines use. Not all of a program's modules
// can be hashed: each notebook cell is a program, and has only those that it imports.
var solverModules = []string{
	"github.com/hbollon/go-edlib", "github.com/paulmach/orb", "golang.org/x/sync", "golang.org/x/sys", "golang.org/x/text", "gonum.org/v1/gonum",
}

var solverHash = sync.OnceValue(func() string {
	build, _ := debug.ReadBuildInfo() // nil if there is none
	return hashOfProgram(build, internal.Source, datasets.Files)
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
