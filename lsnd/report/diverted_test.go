package report_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"linerlab/lsnd/report"
)

// apidiff does not look behind an alias of an internal type.
func TestDivertedIsAsItWasReleased(t *testing.T) {
	var err error = &report.Diverted{Path: "out-2", Cause: io.ErrShortWrite}
	if !errors.Is(err, io.ErrShortWrite) || !strings.Contains(err.Error(), "out-2") {
		t.Errorf("it has lost its cause or its path: %v", err)
	}
}
