package save

// This file has the steps on the disk from which a save is made.

import (
	"os"
	"path/filepath"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/files/table"
)

// beforeStep is called before each change to the disk. Tests make it fail, or kill the
// process.
var beforeStep = func(_, _ string) error { return nil }

func step(action, path string, change func() error) error {
	if err := beforeStep(action, path); err != nil {
		return err
	}
	return change()
}

// stepInto is a step that makes a file, and first any folder that it needs.
func stepInto(action, path, target string, change func() error) error {
	if err := makeDir(filepath.Dir(target)); err != nil {
		return err
	}
	return step(action, path, change)
}

func makeDir(dir string) error {
	if exists(dir) {
		return nil
	}
	return step("make", dir, func() error { return os.MkdirAll(dir, 0o777) })
}

// writeAll writes files that must not exist yet, and waits until they are on the disk.
func writeAll(dir string, files []table.File) error {
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		err := stepInto("write", path, path, func() error { return atomicfile.WriteTemp(path, file.Data, atomicfile.Synced) })
		if err != nil {
			return err
		}
	}
	return nil
}

func writeAtomically(path string, data []byte) error {
	return stepInto("write", path, path, func() error { return atomicfile.Write(path, data, atomicfile.Synced) })
}

func move(from, to string) error {
	return stepInto("move", from, to, func() error { return os.Rename(from, to) })
}

func link(from, to string) error {
	return stepInto("link", from, to, func() error { return os.Link(from, to) })
}

func swap(dirA, dirB string) error {
	return step("swap", dirA, func() error { return swapDirs(dirA, dirB) })
}

func remove(path string) error {
	return step("remove", path, func() error { return os.Remove(path) })
}

// discard removes a temporary file or a spare copy that this save made. Failing only leaves litter.
func discard(path string) {
	if exists(path) {
		_ = step("discard", path, func() error { return os.RemoveAll(path) })
	}
}

// exists is also true of a link that leads nowhere.
func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// readRegular reads a plain file. It follows no link.
func readRegular(path string) (data []byte, ok bool) {
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil, false
	}
	data, err = os.ReadFile(path)
	return data, err == nil
}

// resolved is a path in full and without links, as far as that can be found.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if filepath.IsAbs(path) {
		return path
	}
	working, err := os.Getwd()
	if err != nil {
		return path
	}
	return filepath.Join(resolved(working), path)
}

// holdsWorkingDir reports whether a folder is the working one, or above it.
func holdsWorkingDir(dir string) bool {
	below, err := filepath.Rel(resolved(dir), resolved("."))
	return err == nil && filepath.IsLocal(below)
}
