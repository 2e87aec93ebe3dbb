// Command lsnd designs and studies container shipping networks. Run "lsnd help" for
// its commands, and "lsnd levers" for what --set and --vary can change.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"linerlab/lsnd"
)

// errInterrupted is returned once the partial result has been saved and shown.
var errInterrupted = errors.New("interrupted")

func main() {
	os.Exit(run(untilInterrupted(), os.Args[1:], os.Stdout, os.Stderr))
}

// untilInterrupted ends when the work should stop and be saved.
func untilInterrupted() context.Context {
	// A reader of the output that has gone, as tee does with its terminal, must not end the work.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second interrupt ends the program at once
	if signal.Ignored(syscall.SIGHUP) {
		return ctx // under nohup
	}
	// A terminal that closes may hang up twice, so this signal stays caught.
	ctx, _ = signal.NotifyContext(ctx, syscall.SIGHUP) //nolint:govet // it lasts as long as the program
	return ctx
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) (exitCode int) {
	out := &output{stdout: stdout, stderr: stderr, interrupt: ctx.Done()}
	root := &cobra.Command{
		Use: "lsnd", Short: "Design container shipping networks, and ask \"what if?\" of them",
		Version: lsnd.Version, SilenceUsage: true, SilenceErrors: true,
	}
	root.PersistentFlags().BoolVar(&out.json, "json", false, "print one JSON object")
	root.AddCommand(evaluateCommand(out), designCommand(out), improveCommand(out), quoteCommand(out), sweepCommand(out), checkCommand(out), exportCommand(out),
		compareCommand(out), tablesCommand(out), boundCommand(out), leversCommand(out), storeCommand(out), portsCommand(out), distanceCommand(out))
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "lsnd:", err)
	if errors.Is(err, errInterrupted) {
		return 130
	}
	return 1
}
