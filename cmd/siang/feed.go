package main

import (
	"bytes"
	"io"

	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/textio"
)

// A feed is one input of a pipeline.
type feed interface {
	// read fills b with at least one line, and then with those that have already
	// arrived. It reports whether b holds any line or an error.
	read(b *batch) bool
	// Ready reports whether more has arrived.
	Ready() bool
}

func (s *stream) convertSource(input source, bar *progress) error {
	if s.mode != streamOff {
		return s.streamSource(input, bar)
	}
	if input.kind.column != nil {
		return input.scan(bar, func(lines *textio.Scanner) error { return s.convertTable(input, lines) })
	}
	if input.kind.isDocument() {
		return input.open(bar, func(r io.Reader) error { return s.convertDocument(input, r) })
	}
	return input.scan(bar, func(lines *textio.Scanner) error { return s.convertLines(input, lines) })
}

// A documentFeed gives the lines of a document.
type documentFeed struct {
	*document.Reader
	stream *stream
	source source
}

func (s *stream) convertDocument(input source, r io.Reader) error {
	return s.convertAll(documentFeed{document.NewReader(r, input.name, input.kind.Options), s, input})
}

func (f documentFeed) read(b *batch) bool {
	b.lines, b.size, b.err = b.lines[:0], 0, nil
	for wanted := int(f.stream.wanted.Load()); len(b.lines) == 0 || b.size < wanted && f.Ready(); {
		l, err := f.Read()
		if err != nil {
			if err != io.EOF {
				b.err = err
			}
			break
		}
		b.lines = append(b.lines, line{text: l.Source, file: f.source.name, number: l.Number, index: f.stream.count,
			document: l, isCue: f.source.kind.isSubtitles(), unspoken: &b.unspoken})
		b.size += len(l.Source) + 1
		f.stream.count++
	}
	return len(b.lines) > 0 || b.err != nil
}

// A lineFeed gives lines as they are, or blocks of them.
type lineFeed struct {
	*textio.Scanner
	stream *stream
	kind   kind
	wraps  document.WrapDetector
	// atLongLine tells that the feed has stopped before a line that is not for a batch.
	atLongLine bool
}

func (s *stream) convertLines(input source, lines *textio.Scanner) error {
	feed := &lineFeed{Scanner: lines, stream: s, kind: input.kind}
	err := s.convertAll(feed)
	for err == nil && feed.atLongLine {
		if err = s.convertLongLine(lines, input); err == nil {
			err = s.convertAll(feed)
		}
	}
	if err == nil && s.wrapped == "" && feed.wraps.Wrapped() {
		s.wrapped = input.name
	}
	return err
}

func (lines *lineFeed) read(b *batch) bool {
	s, blocks := lines.stream, lines.stream.blocks || lines.kind.isTrees
	b.lines, b.err, s.text, s.ends = b.lines[:0], nil, s.text[:0], s.ends[:0]
	wanted, inBlock := int(s.wanted.Load()), false
	for inBlock || len(b.lines) == 0 || len(s.text)+len(b.lines) < wanted && lines.Ready() {
		if lines.atLongLine = lines.kind.isProse && s.piecewise != nil && lines.IsLongerAhead(longLine); lines.atLongLine {
			break
		}
		if !lines.Scan() {
			b.err = lines.Err()
			break
		}
		switch {
		case blocks && len(bytes.TrimSpace(lines.Bytes())) == 0:
			inBlock = false
			continue
		case inBlock:
			s.text, s.ends = append(s.text, '\n'), s.ends[:len(s.ends)-1]
		default:
			b.lines = append(b.lines, line{file: lines.Name(), number: lines.Line(), index: s.count, isTree: lines.kind.isTrees, unspoken: &b.unspoken})
			s.count++
		}
		s.text = append(s.text, lines.Bytes()...)
		s.ends = append(s.ends, len(s.text))
		if inBlock = blocks; inBlock && len(s.text) > textio.MaxLine+batchInput {
			b.err = lines.Errorf("no empty line has ended the sentence within the limit of 64 MiB")
			break
		}
	}
	if inBlock && b.err != nil {
		b.lines = b.lines[:len(b.lines)-1]
	}
	b.size = len(s.text) + len(b.lines)
	text, start := string(s.text), 0
	for i := range b.lines {
		b.lines[i].text, start = text[start:s.ends[i]], s.ends[i]
		if lines.kind.isProse {
			lines.wraps.Add(b.lines[i].text)
		}
	}
	return len(b.lines) > 0 || b.err != nil
}
