package induce

import (
	"context"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

// An Inducer counts the patterns in streams of text, on every core. Its memory
// grows with the number of distinct patterns, not with the text.
type Inducer struct {
	batches chan []string
	batch   []string
	size    int // of batch, in bytes
	workers sync.WaitGroup
	shards  []Inventory // one for each worker
	merged  Inventory   // from pattern files
}

const batchSize = 256 << 10

// NewInducer starts an Inducer. The caller must call Finish.
func NewInducer() *Inducer {
	in := &Inducer{batches: make(chan []string), shards: make([]Inventory, runtime.GOMAXPROCS(0))}
	for i := range in.shards {
		in.workers.Go(func() {
			var cleaner thai.Cleaner
			var letters []thai.Letter
			for batch := range in.batches {
				for _, line := range batch {
					letters = thai.AppendLetters(letters[:0], cleaner.Clean(line))
					in.shards[i].Add(letters)
				}
			}
		})
	}
	return in
}

// AddReader reads one file, which errors will call name: plain text, HTML, or a
// pattern file, whose counts it merges. Its encoding and gzip are recognised.
func (in *Inducer) AddReader(ctx context.Context, r io.Reader, name string) error {
	return in.Add(ctx, textio.NewScanner(r, name, textio.Auto))
}

// Add is AddReader for this module's own scanner.
func (in *Inducer) Add(ctx context.Context, lines *textio.Scanner) error {
	if !lines.Scan() {
		return lines.Err()
	}
	switch first := lines.Text(); {
	case isFileHeader(first):
		return in.merged.readRows(lines)
	case isHTML(lines.Name(), first):
		return in.addHTML(ctx, &lineReader{lines: lines, rest: first + "\n"})
	}
	for more := true; more && ctx.Err() == nil; more = lines.Scan() {
		in.addLine(lines.Text())
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return lines.Err()
}

func (in *Inducer) addLine(line string) {
	in.batch = append(in.batch, line)
	if in.size += len(line) + 1; in.size >= batchSize {
		in.batches <- in.batch
		in.batch, in.size = nil, 0
	}
}

// Finish returns the inventory of all that was added.
func (in *Inducer) Finish() *Inventory {
	in.batches <- in.batch
	close(in.batches)
	in.workers.Wait()
	for i := range in.shards {
		in.merged.Merge(&in.shards[i])
	}
	in.shards = nil
	return &in.merged
}

func isHTML(name, firstLine string) bool {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	start := strings.ToLower(strings.TrimSpace(firstLine[:min(len(firstLine), 100)]))
	return slices.Contains([]string{".html", ".htm", ".xhtml"}, extension) ||
		strings.HasPrefix(start, "<!doctype html") || strings.HasPrefix(start, "<html")
}

// addHTML adds the text that a reader of the page would see.
func (in *Inducer) addHTML(ctx context.Context, page io.Reader) error {
	tokens := html.NewTokenizer(page)
	tokens.SetMaxBuf(textio.MaxLine)
	for inCode := false; ctx.Err() == nil; {
		switch tokens.Next() {
		case html.ErrorToken:
			if err := tokens.Err(); err != io.EOF {
				return err
			}
			return nil
		case html.StartTagToken:
			tag, _ := tokens.TagName()
			inCode = string(tag) == "script" || string(tag) == "style"
		case html.EndTagToken:
			inCode = false
		case html.TextToken:
			if !inCode {
				in.addLine(string(tokens.Text()))
			}
		}
	}
	return ctx.Err()
}

// A lineReader turns decoded lines back into a stream.
type lineReader struct {
	lines *textio.Scanner
	rest  string
}

func (r *lineReader) Read(p []byte) (int, error) {
	if r.rest == "" {
		if !r.lines.Scan() {
			if err := r.lines.Err(); err != nil {
				return 0, err
			}
			return 0, io.EOF
		}
		r.rest = r.lines.Text() + "\n"
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}
