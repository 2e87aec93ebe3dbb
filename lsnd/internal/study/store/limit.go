package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"strings"
)

const (
	// DefaultLimitBytes holds until SetLimit is called.
	DefaultLimitBytes = 256 << 20
	limitFile         = "limit-bytes"

	// The length of tallyFile says how full the store is, so that a write need not scan
	// it. Each byte stands for bytesPerMark of entries, rounded up. Processes append to
	// it without a lock, and each scan sets it right.
	tallyFile    = "linerlab-tally"
	bytesPerMark = 256
	// A full store frees one part in spareParts, so that the next scan is far off.
	spareParts = 10
)

// LimitBytes is the most that the entries may take.
func (d Dir) LimitBytes() int64 {
	text, _ := os.ReadFile(d.file(limitFile)) // no file, no number
	limit, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64)
	if err != nil || limit < 0 {
		return DefaultLimitBytes
	}
	return limit
}

// SetLimit bounds the store for all who use it.
func (d Dir) SetLimit(limitBytes int64) error {
	if err := d.replace(limitFile, fmt.Appendln(nil, limitBytes)); err != nil {
		return err
	}
	return d.shrinkTo(limitBytes)
}

// Clear removes every entry, and no other file.
func (d Dir) Clear() error { return d.shrinkTo(-1) }

// keepWithinLimit counts a new entry, and makes room if the store may be over its limit.
func (d Dir) keepWithinLimit(newBytes int64) error {
	limit := d.LimitBytes()
	usedBytes, err := d.addToTally(newBytes)
	switch {
	case err != nil:
		return d.shrinkTo(limit) // this also starts the tally
	case usedBytes > limit:
		// The new entry stays if it fits at all.
		return d.shrinkTo(max(limit-limit/spareParts, min(newBytes, limit)))
	}
	return nil
}

func marks(bytes int64) int64 { return (bytes + bytesPerMark - 1) / bytesPerMark }

// addToTally fails if there is no tally yet.
func (d Dir) addToTally(newBytes int64) (usedBytes int64, err error) {
	tally, err := os.OpenFile(d.file(tallyFile), os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return 0, err
	}
	_, writeErr := tally.Write(make([]byte, marks(newBytes)))
	info, statErr := tally.Stat()
	if err := errors.Join(writeErr, statErr, tally.Close()); err != nil {
		return 0, err
	}
	return info.Size() * bytesPerMark, nil
}

// shrinkTo keeps the last used entries that fit, and sets the tally.
func (d Dir) shrinkTo(limitBytes int64) error {
	entries, err := d.scan()
	if len(entries) == 0 {
		return err
	}
	var seenBytes, keptBytes int64
	for _, entry := range entries {
		seenBytes += entry.Bytes
		if seenBytes <= limitBytes {
			keptBytes = seenBytes
			continue
		}
		removeErr := os.Remove(d.path(entry.Key))
		if !errors.Is(removeErr, fs.ErrNotExist) {
			err = errors.Join(err, removeErr)
		}
	}
	return errors.Join(err, d.replace(tallyFile, make([]byte, marks(keptBytes))))
}
