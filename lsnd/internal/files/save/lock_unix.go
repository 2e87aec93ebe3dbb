//go:build linux || darwin

package save

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// lock waits until no other save is at work in a folder. It does nothing if the folder
// is missing, or on a file system without locks.
func lock(dir string) (unlock func()) {
	for {
		folder, err := os.OpenFile(dir, os.O_RDONLY|unix.O_DIRECTORY, 0)
		if err != nil {
			return func() {}
		}
		unlock = func() { _ = folder.Close() } // nothing was written to it
		err = unix.Flock(int(folder.Fd()), unix.LOCK_EX)
		if !errors.Is(err, unix.EINTR) && !wasSwapped(folder) {
			return unlock
		}
		unlock()
	}
}

// wasSwapped reports whether an open folder's name has gone to another one, as a
// stand-in's does.
func wasSwapped(folder *os.File) bool {
	held, heldErr := folder.Stat()
	named, namedErr := os.Stat(folder.Name())
	return heldErr == nil && namedErr == nil && !os.SameFile(held, named)
}
