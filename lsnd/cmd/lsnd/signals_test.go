//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"
)

// startDesign runs a design that outlasts the test, after some shell code. It returns once the
// search has shown progress, with the pipe that it shows it on.
func startDesign(t *testing.T, shellCode string) (*exec.Cmd, io.ReadCloser) {
	enterWorkspace(t)
	design := exec.CommandContext(t.Context(), "sh", "-c", shellCode+`exec "$0" design --case mine --time 1h --workers 1 --out x`, must(os.Executable()))
	design.Env = append(os.Environ(), "LSND_TEST_AS_COMMAND=1")
	progress := must(design.StderrPipe())
	noError(t, design.Start())
	awaitProgress(t, progress)
	return design, progress
}

func awaitProgress(t *testing.T, progress io.Reader) {
	t.Helper()
	for lines := bufio.NewScanner(progress); lines.Scan(); {
		if strings.HasPrefix(lines.Text(), "search:") {
			return
		}
	}
	t.Fatal("the design has ended")
}

func TestAClosedTerminalSavesTheBestNetworkSoFar(t *testing.T) {
	// If the tests run under nohup, the design would ignore the signal too, unless we catch it.
	hangups := make(chan os.Signal, 1)
	signal.Notify(hangups, syscall.SIGHUP)
	defer signal.Stop(hangups)
	design, progress := startDesign(t, "")
	noError(t, progress.Close()) // as when tee ends with the terminal
	ended := make(chan error, 1)
	go func() { ended <- design.Wait() }()
	for len(ended) == 0 {
		_ = design.Process.Signal(syscall.SIGHUP) // it fails once the design has ended
		time.Sleep(10 * time.Millisecond)
	}
	noError(t, <-ended)
	if !strings.Contains(filesIn("x")["result.json"], `"status":"cancelled"`) {
		t.Error("the design was not saved")
	}
	succeedLine(t, "evaluate --case x/inputs --network x/network.csv")
}

func TestADesignUnderNohupOutlivesItsTerminal(t *testing.T) {
	design, progress := startDesign(t, `trap "" HUP; `)
	noError(t, design.Process.Signal(syscall.SIGHUP))
	awaitProgress(t, progress)
	noError(t, design.Process.Signal(syscall.SIGTERM))
	noError(t, design.Wait())
}
