package main

import (
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// progressDelay keeps the bar away from work that is over at once.
const progressDelay = 500 * time.Millisecond

// A progress shows how far long work has come, on standard error and only if
// that is a terminal. It is safe for concurrent use. A nil one shows nothing.
type progress struct {
	mutex sync.Mutex
	start time.Time
	done  int64
	total int64
	shown bool
	bar   *progressbar.ProgressBar
}

// newProgress returns a bar of total steps, or a spinner if total is not
// positive. The caller must finish it.
func newProgress(cmd *cobra.Command, label string, total int64, options ...progressbar.Option) *progress {
	if !isTerminal(cmd.ErrOrStderr()) {
		return nil
	}
	if total <= 0 {
		total = -1
	}
	bar := progressbar.NewOptions64(total, append(options,
		progressbar.OptionSetWriter(cmd.ErrOrStderr()),
		progressbar.OptionSetDescription(label),
		progressbar.OptionSetWidth(24),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionSetSpinnerChangeInterval(0),
		progressbar.OptionClearOnFinish(),
	)...)
	bar.StartWithoutRender()
	return &progress{start: time.Now(), total: total, bar: bar}
}

// add records that more steps are done.
func (p *progress) add(steps int) {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.done += int64(steps); p.total > 0 {
		p.done = min(p.done, p.total)
	}
	if p.shown = time.Since(p.start) >= progressDelay; p.shown {
		_ = p.bar.Set64(p.done) // a bar that cannot be drawn must not stop the work
	}
}

// finish clears the bar, so that a message can take its line. It comes back
// if the work goes on.
func (p *progress) finish() {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown {
		_ = p.bar.Clear()
	}
	p.shown, p.start = false, time.Now()
}

// Write counts bytes as steps, for io.TeeReader.
func (p *progress) Write(b []byte) (int, error) {
	p.add(len(b))
	return len(b), nil
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
