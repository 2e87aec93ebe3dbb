package lanes

import (
	"slices"
	"sync"

	"linerlab/lsnd/internal/geo/passage"
	"linerlab/lsnd/internal/model"
)

// recent remembers what was worked out for the latest few cases. Each row of a study applies its
// levers anew, and the lanes take far longer than a row does.
type recent[T any] struct {
	lock    sync.Mutex
	entries []recentEntry[T]
}

type recentEntry[T any] struct {
	// Ways are never changed in place, and only copies of one case share them. So the address of
	// the first stands for them all, and for the ports' positions.
	ways   *[]model.Way
	closed passage.Set
	value  func() (T, error)
}

// mostRecent has room for a grid of two canals and two straits.
const mostRecent = 16

func (r *recent[T]) get(c *model.Case, closed passage.Set, work func() (T, error)) (T, error) {
	return r.find(recentEntry[T]{ways: &c.Ways[0], closed: closed, value: sync.OnceValues(work)})()
}

func (r *recent[T]) find(wanted recentEntry[T]) func() (T, error) {
	r.lock.Lock()
	defer r.lock.Unlock()
	for _, known := range r.entries {
		if known.ways == wanted.ways && known.closed == wanted.closed {
			return known.value
		}
	}
	if len(r.entries) == mostRecent {
		r.entries = slices.Delete(r.entries, 0, 1)
	}
	r.entries = append(r.entries, wanted)
	return wanted.value
}
