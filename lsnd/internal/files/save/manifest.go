package save

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	"linerlab/lsnd/internal/files/table"
)

const (
	manifestName          = ".linerlab.json"
	manifestFormatVersion = 1
)

// manifest lists the files that Linerlab wrote in a folder, by their names with slashes.
type manifest map[string]entry

type entry struct {
	Kind Kind `json:"kind"`
	// Maker is empty where it is not known.
	Maker  Maker  `json:"maker,omitempty"`
	SHA256 string `json:"sha256"`
	// presumed marks a file that looks like Linerlab's but is in no manifest. It may have
	// been edited, so it counts as having no maker.
	presumed bool
}

type manifestFile struct {
	FormatVersion int      `json:"format_version"`
	Files         manifest `json:"files"`
}

func hashOf(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// readManifest gives an empty manifest if the file is missing or damaged, since that
// claims no file as ours.
func readManifest(path string) (manifest, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var file manifestFile
	damaged := json.Unmarshal(data, &file) != nil
	if file.FormatVersion > manifestFormatVersion {
		return nil, fmt.Errorf("%s has format version %d, and this release reads up to %d; save somewhere else", path, file.FormatVersion, manifestFormatVersion)
	}
	if damaged || file.Files == nil {
		file.Files = manifest{}
	}
	maps.DeleteFunc(file.Files, func(name string, _ entry) bool { return !filepath.IsLocal(name) })
	return file.Files, nil
}

// file is the manifest as it is saved.
func (m manifest) file() table.File {
	data, _ := json.MarshalIndent(manifestFile{FormatVersion: manifestFormatVersion, Files: m}, "", " ") // strings and numbers cannot fail
	return table.File{Name: manifestName, Data: append(data, '\n')}
}

// manifestOf lists files as being the batch's.
func (b Batch) manifestOf(files ...table.File) manifest {
	listed := manifest{}
	for _, file := range files {
		listed[filepath.ToSlash(file.Name)] = entry{Kind: b.Kind, Maker: b.Maker, SHA256: hashOf(file.Data)}
	}
	return listed
}
