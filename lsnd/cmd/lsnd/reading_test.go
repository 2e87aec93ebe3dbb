//go:build unix

package main

import (
	"context"
	"os"
	"syscall"
	"testing"
)

// A pipe that is open and silent stands for a file that takes long to read.
func TestOneInterruptStopsARead(t *testing.T) {
	for _, line := range []string{"check", "export --out out", "design --out out", "compare --before a.csv --after b.csv"} {
		t.Chdir(t.TempDir())
		noError(t, syscall.Mkfifo("slow.xlsx", 0o666))
		ctx, interrupt := context.WithCancel(t.Context())
		ended := make(chan printout)
		go func() { ended <- runLine(ctx, line+" --case slow.xlsx") }()
		pipe := must(os.OpenFile("slow.xlsx", os.O_WRONLY, 0)) // this waits for the command to open it
		interrupt()
		if printed := <-ended; printed.exitCode != 130 {
			t.Errorf("%s: %+v", line, printed)
		}
		noError(t, pipe.Close())
	}
}
