package save

// Files can be replaced only one by one, but most systems can swap two folders in one
// step. So a stand-in that holds the whole new run takes the folder's place while the
// folder's files change. The folder then swaps back, because shells and editors may have
// it open, and it has the user's permissions.

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"linerlab/lsnd/internal/base/atomicfile"
	"linerlab/lsnd/internal/files/table"
)

// mostLinks bounds the files that a stand-in shares with its folder.
const mostLinks = 500

var errTooBusy = errors.New("the folder holds too much else to be swapped")

// replaceBehindStandIn reports false, having changed nothing, where no swap is possible.
func (p *plan) replaceBehindStandIn() (swapped bool, err error) {
	dir := resolved(p.Dir)
	if holdsWorkingDir(dir) {
		return false, nil
	}
	standIn := atomicfile.TempBeside(dir)
	swapped = p.buildStandIn(dir, standIn) == nil && swap(dir, standIn) == nil
	if !swapped {
		discard(standIn)
		return false, nil
	}
	err = p.replaceIn(standIn)
	if swapErr := swap(dir, standIn); swapErr != nil {
		if err != nil {
			return true, fmt.Errorf("%w\nThe earlier files are in %s", err, standIn)
		}
		// Both folders hold the new run, so the stand-in may as well stay.
	}
	rescueStrays(standIn, dir, p.after)
	discard(standIn)
	return true, err
}

// buildStandIn makes a folder that looks as dir will after the save, and shares its lock.
func (p *plan) buildStandIn(dir, standIn string) error {
	var staying []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, found fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case found.IsDir() && name != "." && !slices.Contains(subfolders, name), len(staying) > mostLinks:
			return errTooBusy // another program may be writing there
		case !found.IsDir() && name != manifestName && !slices.Contains(p.outgoing, name):
			staying = append(staying, name)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if err := writeAll(standIn, append([]table.File{p.after.file()}, p.incoming...)); err != nil {
		return err
	}
	for _, name := range staying {
		if err := link(filepath.Join(dir, name), filepath.Join(standIn, name)); err != nil {
			return err
		}
	}
	return nil
}

// rescueStrays moves over any file that another program made in the spare folder while
// that had the true one's name.
func rescueStrays(spare, dir string, ours manifest) {
	entries, _ := os.ReadDir(spare) // with no entries there is nothing to rescue
	for _, found := range entries {
		name := found.Name()
		_, isOurs := ours[name]
		isOurs = isOurs || slices.Contains([]string{manifestName, workDir}, name) || slices.Contains(subfolders, name)
		if !isOurs && !exists(filepath.Join(dir, name)) {
			_ = move(filepath.Join(spare, name), filepath.Join(dir, name))
		}
	}
}
