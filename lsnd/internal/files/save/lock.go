package save

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/gofrs/flock"
)

// lockName is the file that a save locks, since a lock on a folder does not reach across NFS.
// It is in the folder, which may be all that the user can write to, and only while a save is
// at work. A stand-in has a hard link to it, so the lock holds whichever has the folder's name.
const lockName = ".linerlab-lock"

// mostLockFailures allows for signals, and for other saves that remove the file as it is opened.
const mostLockFailures = 20

// lock waits until no other save is at work in a folder. It does nothing if the folder is
// missing or cannot be written to, or on a file system without locks.
func lock(dir string) (unlock func()) {
	path := filepath.Join(dir, lockName)
	if info, err := os.Lstat(path); err == nil && (!info.Mode().IsRegular() || info.Size() > 0) {
		return func() {} // it is not ours to follow or to remove
	}
	for failures := 0; failures < mostLockFailures; {
		file, err := lockFile(path, os.O_RDWR) // as NFS needs it
		if errors.Is(err, fs.ErrPermission) {
			file, err = lockFile(path, os.O_RDONLY) // it may be another user's
		}
		switch {
		case errors.Is(err, errors.ErrUnsupported), errors.Is(err, syscall.ENOLCK):
			return func() { release(file) }
		case err != nil:
			failures++
		case wasRemoved(file):
			_ = file.Unlock() // no other save can reach it now
		default:
			return func() { release(file) }
		}
	}
	return func() {}
}

func lockFile(path string, access int) (*flock.Flock, error) {
	file := flock.New(path, flock.SetFlag(os.O_CREATE|access), flock.SetPermissions(0o666))
	return file, file.Lock()
}

// wasRemoved reports whether a locked file has lost its name, as when the save before has ended.
func wasRemoved(file *flock.Flock) bool {
	held, _ := file.Stat() // a file that cannot be described is the same as no other
	named, _ := os.Stat(file.Path())
	return !os.SameFile(held, named)
}

// release removes the file first, or the next save could lock a file that then loses its name.
// Windows refuses that, but it also removes no file that the next save has opened.
func release(file *flock.Flock) {
	err := os.Remove(file.Path())
	_ = file.Unlock() // the lock ends with the process at the latest
	if err != nil {
		_ = os.Remove(file.Path()) // a file that stays is taken over by the next save
	}
}
