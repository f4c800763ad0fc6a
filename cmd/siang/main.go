// Command siang turns Thai text into phones, tones and prosody, and back.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// The exit statuses.
const (
	exitSuccess = 0
	exitFailure = 1
	exitUsage   = 2
)

// gracePeriod is how long an interrupted command has to clean up. One that is
// waiting for input never sees the interrupt.
const gracePeriod = 300 * time.Millisecond

// endsItself is set by a command that sees every interrupt, and needs longer.
var endsItself atomic.Bool

func main() {
	interrupts := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		interrupts = append(interrupts, syscall.SIGHUP)
	}
	ctx, stopCatching := signal.NotifyContext(context.Background(), interrupts...)
	status := make(chan int)
	context.AfterFunc(ctx, func() {
		if endsItself.Load() {
			stopCatching() // so a second interrupt ends it at once
			return
		}
		time.Sleep(gracePeriod)
		status <- report(os.Stderr, nil, context.Canceled)
	})
	go func() { status <- run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr) }()
	os.Exit(<-status)
}

// run is the whole program, and returns its exit status.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	return execute(ctx, newRootCommand(), args, stdin, stdout, stderr)
}

func execute(ctx context.Context, root *cobra.Command, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	started := false
	noteStart(root, &started)
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !started {
		err = usageError{err}
	}
	return report(stderr, cmd, err)
}

// noteStart sets *started when a command's own code begins, and checks its
// outputs first. Any error before that is cobra's complaint about flags or arguments.
func noteStart(cmd *cobra.Command, started *bool) {
	if work := cmd.RunE; work != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			*started = true
			if err := checkOutputs(cmd, args); err != nil {
				return err
			}
			return work(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		noteStart(sub, started)
	}
}

// report prints the outcome of cmd, if there is anything to say, and returns
// the exit status.
func report(stderr io.Writer, cmd *cobra.Command, err error) int {
	if _, ok := errors.AsType[usageError](err); ok {
		fmt.Fprintf(stderr, "siang: %s (see '%s --help')\n", oneLine(err.Error()), cmd.CommandPath())
		return exitUsage
	}
	switch {
	case err == nil, errors.Is(err, textio.ErrClosedPipe):
		return exitSuccess
	case errors.Is(err, context.Canceled):
		err = errors.New("interrupted")
	}
	// Indented lines are advice, which keeps its layout.
	cause, _, _ := strings.Cut(err.Error(), "\n  ")
	fmt.Fprintf(stderr, "siang: %s%s\n", oneLine(cause), err.Error()[len(cause):])
	return exitFailure
}

// A usageError is a fault in the command line.
type usageError struct{ error }

// usageErrorf returns an error that ends the program with exitUsage.
func usageErrorf(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// warnf prints one line on standard error.
func warnf(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintf(cmd.ErrOrStderr(), "siang: %s\n", oneLine(fmt.Sprintf(format, args...)))
}

func oneLine(message string) string {
	return strings.ReplaceAll(strings.TrimSpace(message), "\n", "; ")
}
