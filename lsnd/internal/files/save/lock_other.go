//go:build !linux && !darwin

package save

import "sync"

var locks sync.Map // of *sync.Mutex, by folder

// lock waits until no other save of this process is at work in a folder.
func lock(dir string) (unlock func()) {
	stored, _ := locks.LoadOrStore(resolved(dir), new(sync.Mutex))
	mutex := stored.(*sync.Mutex)
	mutex.Lock()
	return mutex.Unlock
}
