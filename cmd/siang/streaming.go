package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/textio"
	streaming "github.com/siang-tts/siang/stream"
)

// A streamMode is a value of --stream.
type streamMode uint8

const (
	streamOff      streamMode = iota
	streamLines               // a line for each phrase, and an empty one at the end of a line
	streamRecords             // a phraseRecord for each phrase
	streamLockstep            // a JSON string in, the array of the records that it settles out
)

var streamModes = []string{"off", "lines", "records", "lockstep"}

func (m *streamMode) addTo(cmd *cobra.Command) {
	cmd.Flags().VarPF(m, "stream", "", "answer before the line ends, a phrase at a time: as lines, records or lockstep").NoOptDefVal = "lines"
}

func (m *streamMode) Set(name string) error {
	i := slices.Index(streamModes, name)
	if i < 0 {
		return errors.New("choose lines, records or lockstep")
	}
	*m = streamMode(i)
	return nil
}

func (m *streamMode) String() string { return map[bool]string{true: streamModes[*m]}[*m != streamOff] }
func (*streamMode) Type() string     { return "mode" }

var errCannotStream = usageErrorf("--stream takes text or Markdown, and a format that has one line for each line")

// A piecewise conversion can take a line a part at a time.
type piecewise struct {
	frontend *siang.Frontend
	layer    siang.Layer // that the format needs
	// append appends the one line of output for a part, with its end. It is nil
	// in a format of blocks, whose converter takes each window as a line.
	append appender
	isJSON bool
	joint  joint
}

// A phraseRecord is a phrase for a program to read.
type phraseRecord struct {
	Line     int    `json:"line"`
	Offset   int    `json:"offset"`
	Text     string `json:"text"`
	Result   string `json:"result"`
	PauseMs  int    `json:"pause_ms"`
	EndsLine bool   `json:"ends_line"`
	// Annotation is what annotate --format json gives, in lockstep.
	Annotation json.RawMessage `json:"annotation,omitempty"`
}

// streamSource converts one input as it arrives.
func (s *stream) streamSource(input source, bar *progress) error {
	newStream := streaming.New
	switch k := input.kind; {
	case k.Format == document.Markdown && !k.Unwrap:
		newStream = streaming.NewMarkdown
	case k.isDocument() || k.isTrees:
		return errCannotStream
	}
	return input.scan(bar, func(pieces *textio.Scanner) error { return s.streamAll(newStream(s.piecewise.frontend), pieces) })
}

func (s *stream) streamAll(phrases *streaming.Stream, input *textio.Scanner) error {
	in := line{file: input.Name(), number: 1, unspoken: &s.unspoken}
	scan := input.ScanPiece
	if s.mode == streamLockstep {
		scan = input.Scan
	}
	for scan() {
		settled, err := s.feedPiece(phrases, input)
		if err != nil {
			return err
		}
		if err := s.writePhrases(settled, &in); err != nil {
			return err
		}
	}
	if err := input.Err(); err != nil {
		return err
	}
	rest, err := phrases.Flush(s.ctx)
	if len(rest) == 0 {
		return err
	}
	return s.writePhrases(rest, &in)
}

func (s *stream) feedPiece(phrases *streaming.Stream, input *textio.Scanner) ([]streaming.Phrase, error) {
	var piece *string
	switch {
	case s.mode != streamLockstep && input.EndsLine():
		piece = new(input.Text() + "\n")
	case s.mode != streamLockstep:
		piece = new(input.Text())
	case json.Unmarshal(input.Bytes(), &piece) != nil:
		return nil, input.Errorf("--stream=lockstep takes a JSON string on each line, or null to flush")
	case piece == nil:
		return phrases.Flush(s.ctx)
	}
	return phrases.Feed(s.ctx, *piece)
}

// writePhrases writes those before one that fails, and moves in past each line that ends.
func (s *stream) writePhrases(phrases []streaming.Phrase, in *line) error {
	var output []byte
	records := []phraseRecord{}
	for i := range phrases {
		p := &phrases[i]
		record, err := s.recordOf(p, in)
		if err != nil {
			return cmp.Or(s.write(output), err)
		}
		switch s.mode {
		case streamLines:
			output = record.appendLines(output)
		case streamRecords:
			output = appendJSONLine(output, record)
		case streamLockstep:
			record.Annotation = p.AppendJSON(nil, true)
			records = append(records, record)
		}
		if p.EndsLine {
			in.number++
		}
	}
	if s.mode == streamLockstep {
		output = appendJSONLine(nil, records)
	}
	return s.write(output)
}

func (s *stream) recordOf(p *streaming.Phrase, in *line) (phraseRecord, error) {
	record := phraseRecord{Line: in.number, Offset: p.Offset, Text: p.Text, PauseMs: p.PauseMs(), EndsLine: p.EndsLine}
	if in.noteUnspoken(&p.Utterance); s.strict && s.unspoken.characters > 0 {
		return record, s.unspoken.refusal()
	}
	if len(p.Words) == 0 {
		return record, nil
	}
	result, err := s.piecewise.append(nil, &p.Utterance)
	if err != nil {
		return record, &textio.Error{Name: in.file, Line: in.number, Err: err}
	}
	if record.Result = string(bytes.TrimSuffix(result, []byte("\n"))); s.piecewise.isJSON {
		record.Result = fmt.Sprintf(`{"offset":%d,%s`, p.Offset, record.Result[len("{"):])
	}
	return record, nil
}

// appendLines leaves out a silent phrase, whose empty line would pass for the end.
func (r *phraseRecord) appendLines(dst []byte) []byte {
	if r.Result != "" {
		dst = append(append(dst, r.Result...), '\n')
	}
	if r.EndsLine {
		dst = append(dst, '\n')
	}
	return dst
}

// appendJSONLine is for our own values, which always have a JSON form.
func appendJSONLine(dst []byte, value any) []byte {
	encoded, _ := json.Marshal(value)
	return append(append(dst, encoded...), '\n')
}
