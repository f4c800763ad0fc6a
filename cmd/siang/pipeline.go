package main

import (
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// A goroutine takes batchInput bytes at a time, if they have arrived: enough to
// make the hand-over free, and few enough to share. It takes fewer at first,
// and wherever their output would pass batchOutput, as with --nbest 1000.
const (
	firstBatchInput = 1 << 10
	batchInput      = 32 << 10
	batchOutput     = 1 << 20
)

// A pipeline converts lines on several goroutines, and writes them in order.
type pipeline struct {
	conversion
	jobs   int
	strict bool
	mode   streamMode
	warn   func(*unspokenTally) // if not nil, it takes the tally of each batch

	converters []converter   // one for each job that has been needed
	unspoken   unspokenTally // of all runs that succeeded
	wrapped    string        // the first input that looked hard-wrapped
}

// summarize gives the warnings of all runs.
func (p *pipeline) summarize(cmd *cobra.Command) {
	if p.wrapped != "" {
		warnf(cmd, "%s looks hard-wrapped, and a word that a line end breaks is misread: --unwrap joins the lines of each paragraph", p.wrapped)
	}
	p.unspoken.summarize(cmd)
}

// A batch is consecutive lines of one input, and then their output.
type batch struct {
	lines    []line
	size     int // of the input, in bytes
	output   []byte
	unspoken unspokenTally
	err      error         // what ends the run once output is written
	done     chan struct{} // receives when output is complete
}

// A stream is the state of a pipeline while it writes one output.
type stream struct {
	*pipeline
	ctx      context.Context
	w        io.Writer
	count    int          // lines read
	wanted   atomic.Int64 // size of the next batch
	unspoken unspokenTally
	text     []byte // scratch for read
	ends     []int
}

// run writes one output from the sources.
func (p *pipeline) run(ctx context.Context, w io.Writer, sources []source, bar *progress) error {
	s := stream{pipeline: p, ctx: ctx, w: w}
	s.wanted.Store(firstBatchInput)
	if err := s.write([]byte(p.header)); err != nil {
		return err
	}
	for _, input := range sources {
		if err := s.convertSource(input, bar); err != nil {
			return err
		}
	}
	if err := s.write([]byte(p.footer)); err != nil {
		return err
	}
	p.unspoken.merge(s.unspoken)
	return nil
}

// convertAll works alone while lines come one at a time, which answers a
// waiting program soonest, and calls in the other jobs for a backlog.
func (s *stream) convertAll(lines feed) error {
	var b batch
	for lines.read(&b) {
		if s.jobs > 1 && b.err == nil && (lines.Ready() && s.count > len(b.lines) || b.size >= batchInput) {
			if err := s.convertInParallel(&b, lines); err != nil {
				return err
			}
			continue
		}
		s.convert(&b, s.converter(0))
		if err := s.emit(&b); err != nil {
			return err
		}
	}
	return s.ctx.Err()
}

// convertInParallel converts first and what follows, until lines come one at
// a time again. Batches go round from the reader, through a job, to the writer
// and back, so their number bounds the memory.
func (s *stream) convertInParallel(first *batch, lines feed) error {
	ctx, stop := context.WithCancel(s.ctx)
	var jobs sync.WaitGroup
	defer jobs.Wait()
	defer stop()

	count := 4 * s.jobs
	free, todo, ordered := make(chan *batch, count), make(chan *batch, count), make(chan *batch, count)
	for range count - 1 {
		free <- &batch{done: make(chan struct{}, 1)}
	}
	first.done = make(chan struct{}, 1)
	// Nothing waits for the reader, which a silent pipe can hold for ever.
	go func() {
		defer close(ordered)
		for b := first; ; {
			last := b.err != nil || len(b.lines) == 1 && b.size < firstBatchInput && !lines.Ready()
			todo <- b
			ordered <- b
			if last {
				return
			}
			if b = receive(ctx, free); b == nil || !lines.read(b) {
				return
			}
		}
	}()
	for i := range s.jobs {
		convert := s.converter(i)
		jobs.Go(func() {
			for b := receive(ctx, todo); b != nil; b = receive(ctx, todo) {
				s.convert(b, convert)
				b.done <- struct{}{}
			}
		})
	}
	for b := receive(ctx, ordered); b != nil; b = receive(ctx, ordered) {
		select {
		case <-b.done:
		case <-ctx.Done():
			return ctx.Err()
		}
		if err := s.emit(b); err != nil {
			return err
		}
		free <- b
	}
	return ctx.Err()
}

// receive returns the next batch, or nil if there will be none.
func receive(ctx context.Context, batches <-chan *batch) *batch {
	select {
	case b := <-batches:
		return b
	case <-ctx.Done():
		return nil
	}
}

func (p *pipeline) converter(job int) converter {
	if job == len(p.converters) {
		p.converters = append(p.converters, p.newConverter())
	}
	return p.converters[job]
}

// convert makes the output of b, up to the first line that fails.
func (s *stream) convert(b *batch, convert converter) {
	b.output, b.unspoken = b.output[:0], unspokenTally{}
	for i := range b.lines {
		in := &b.lines[i]
		output, err := s.cues.convert(b.output, in, convert)
		if err == nil && s.strict && b.unspoken.characters > 0 {
			err = b.unspoken.refusal()
		}
		if err != nil {
			if _, placed := errors.AsType[*textio.Error](err); !placed {
				err = &textio.Error{Name: in.file, Line: in.number, Err: err}
			}
			b.err = err
			return
		}
		b.output = output
	}
}

func (s *stream) emit(b *batch) error {
	if s.warn != nil && b.err == nil {
		s.warn(&b.unspoken)
		b.unspoken = unspokenTally{}
	}
	if err := s.write(b.output); err != nil {
		return err
	}
	s.unspoken.merge(b.unspoken)
	s.wanted.Store(min(batchInput, int64(b.size)*batchOutput/int64(len(b.output)+1)))
	return b.err
}

func (s *stream) write(output []byte) error {
	if err := s.ctx.Err(); err != nil || len(output) == 0 {
		return err
	}
	_, err := s.w.Write(output)
	return err
}
