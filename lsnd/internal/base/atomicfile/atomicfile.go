// Package atomicfile writes a file under a temporary name and then renames it, so that neither
// another process nor a kill ever finds it half written.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
)

// TempPrefix starts the name of a file or a folder that is still being written.
const TempPrefix = ".draft-"

// Durability says whether a write waits until its data is on the disk.
type Durability bool

// Synced data outlasts a power cut. Unsynced data is quicker to write.
const (
	Synced   Durability = true
	Unsynced Durability = false
)

// TempBeside is an unused name in the folder of a path.
func TempBeside(path string) string {
	return filepath.Join(filepath.Dir(path), TempPrefix+rand.Text())
}

// Write makes or replaces a file, in a folder that must exist.
func Write(path string, data []byte, durability Durability) error {
	temp := TempBeside(path)
	err := WriteTemp(temp, data, durability)
	if err == nil {
		err = os.Rename(temp, path)
	}
	if err != nil {
		_ = os.Remove(temp) // the first error is the one to tell
	}
	return err
}

// WriteTemp writes a file that must not exist yet, and leaves the renaming to the caller.
func WriteTemp(path string, data []byte, durability Durability) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err == nil && durability == Synced {
		err = file.Sync()
	}
	return errors.Join(err, file.Close())
}
