package table

import (
	"io/fs"
	"os"
	"slices"
	"sync"
)

// opened holds the files that ReadFile has read, so that no output replaces one. It is kept
// for the whole program, because a frame or a network that is saved has no room for its source.
var opened = struct {
	sync.Mutex
	byStamp map[fileStamp][]fs.FileInfo
}{byStamp: map[fileStamp][]fs.FileInfo{}}

// fileStamp tells a file from a later one that reuses its place on the disk.
type fileStamp struct {
	bytes, modifiedNanos int64
}

func stampOf(info fs.FileInfo) fileStamp {
	return fileStamp{
		bytes:         info.Size(),
		modifiedNanos: info.ModTime().UnixNano(),
	}
}

func noteRead(info fs.FileInfo) {
	if wasRead(info) {
		return
	}
	opened.Lock()
	defer opened.Unlock()
	opened.byStamp[stampOf(info)] = append(opened.byStamp[stampOf(info)], info)
}

// WasRead reports whether ReadFile has read the file at a path, under any name or link.
func WasRead(path string) bool {
	info, err := os.Stat(path)
	return err == nil && wasRead(info)
}

func wasRead(info fs.FileInfo) bool {
	opened.Lock()
	defer opened.Unlock()
	return slices.ContainsFunc(opened.byStamp[stampOf(info)], func(read fs.FileInfo) bool {
		return os.SameFile(read, info)
	})
}

// ForgetReads starts a new run, which has read nothing yet.
func ForgetReads() {
	opened.Lock()
	defer opened.Unlock()
	clear(opened.byStamp)
}
