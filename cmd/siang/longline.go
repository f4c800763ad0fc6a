package main

import (
	"bytes"
	"cmp"
	"context"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/textio"
	streaming "github.com/siang-tts/siang/stream"
	"github.com/siang-tts/siang/utterance"
)

// A line of more than longLine bytes is worked through in windows, and handed
// on in chunks of chunkSize.
const longLine, chunkSize = 64 << 10, 16 << 10

// A joint returns what stands between the output of a window and that of the next.
type joint func(next *siang.Utterance) string

// jointOf returns that of a format with one line for each line.
func jointOf(format string) joint {
	text := " "
	switch strings.ToLower(format) {
	case "nectec", "espeak":
		text = ""
	case "kokoro", "piper-ids": // each piece is an input of its own
		text = "\t"
	}
	return func(*siang.Utterance) string { return text }
}

// asWritten joins spoken words, which have a space only where the writer left one.
func asWritten(next *siang.Utterance) string {
	if len(next.Words) > 0 && next.Words[0].IsSpoken() && !next.Words[0].SpaceBefore {
		return ""
	}
	return " "
}

// A joiner writes the windows of a line as that line.
type joiner interface {
	add(window *streaming.Phrase) error
	end() error
}

// convertLongLine converts the next line of input, and writes its output as it is ready.
func (s *stream) convertLongLine(input *textio.Scanner, from source) error {
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	in := line{file: input.Name(), number: input.Line() + 1, index: s.count, unspoken: &s.unspoken}
	var output joiner
	switch {
	case s.piecewise.append == nil:
		output = &blockJoiner{stream: s, in: in}
	case s.piecewise.isJSON:
		output = &jsonJoiner{stream: s}
	default:
		output = &textJoiner{stream: s}
	}
	windows := streaming.NewWindows(s.piecewise.frontend, s.piecewise.layer)
	for chunk := range chunksOfLine(ctx, input, from) {
		ready, err := windows.Feed(ctx, chunk)
		if err != nil {
			return err
		}
		for i := range ready {
			if in.noteUnspoken(&ready[i].Utterance); s.strict && s.unspoken.characters > 0 {
				return s.unspoken.refusal()
			}
			if err := output.add(&ready[i]); err != nil {
				return err
			}
		}
	}
	if s.count++; ctx.Err() != nil || input.Err() != nil {
		return cmp.Or(ctx.Err(), input.Err())
	}
	return output.end()
}

// chunksOfLine reads the next line, with its end. From a pipe it reads up to 64 MiB
// ahead, since a program may send all of a line before it takes any of the answer.
func chunksOfLine(ctx context.Context, input *textio.Scanner, from source) <-chan string {
	ahead := textio.MaxLine / chunkSize
	if info := from.stat(); info != nil && info.Mode().IsRegular() {
		ahead = 1
	}
	chunks := make(chan string, ahead)
	go func() {
		defer close(chunks)
		var pending []byte
		for ended := false; !ended && input.ScanPiece(); {
			pending = append(pending, input.Bytes()...)
			if ended = input.EndsLine(); ended {
				pending = append(pending, '\n')
			}
			// Chunks of one size make the windows the same however the input arrives.
			for len(pending) >= chunkSize || ended && len(pending) > 0 {
				size := min(len(pending), chunkSize)
				select {
				case chunks <- string(pending[:size]):
					pending = pending[:copy(pending, pending[size:])]
				case <-ctx.Done():
					return
				}
			}
		}
	}()
	return chunks
}

type textJoiner struct {
	*stream
	output []byte
	begun  bool
}

func (j *textJoiner) add(window *streaming.Phrase) (err error) {
	if j.output = j.output[:0]; j.begun {
		j.output = append(j.output, j.piecewise.joint(&window.Utterance)...)
	}
	start := len(j.output)
	if j.output, err = j.piecewise.append(j.output, &window.Utterance); err != nil || len(j.output) == start+len("\n") {
		return err
	}
	j.begun = true
	return j.write(bytes.TrimSuffix(j.output, []byte("\n")))
}

func (j *textJoiner) end() error { return j.write([]byte("\n")) }

// A blockJoiner gives the converter each window as if it were a line.
type blockJoiner struct {
	*stream
	in     line
	output []byte
}

func (j *blockJoiner) add(window *streaming.Phrase) (err error) {
	if len(window.Words) == 0 {
		return nil
	}
	window.Shift(-window.Offset)
	j.in.window, j.in.windowNumber = &window.Utterance, j.in.windowNumber+1
	if j.output, err = j.converter(0)(j.output[:0], &j.in); err != nil {
		return err
	}
	return j.write(j.output)
}

func (*blockJoiner) end() error { return nil }

// A jsonJoiner writes the words first, and keeps only the text for the end.
type jsonJoiner struct {
	*stream
	output []byte
	words  int
	texts  []string
	markup utterance.Markup
}

// The parts of an utterance's JSON around its text and its words.
const textStart, wordsStart, wordsEnd = `{"text":"`, `","words":[`, "]}\n"

func (j *jsonJoiner) add(window *streaming.Phrase) (err error) {
	j.texts, j.markup.Skipped = append(j.texts, window.Text), append(j.markup.Skipped, window.Markup.Skipped...)
	if len(window.Words) == 0 {
		return nil
	}
	for i := range window.Words {
		if head := &window.Words[i].Head; *head > 0 {
			*head += j.words
		}
	}
	lead := ","
	if j.words == 0 {
		lead = `{"words":[`
	}
	j.words += len(window.Words)
	return j.writePart(lead, &siang.Utterance{Words: window.Words}, textStart+wordsStart, wordsEnd)
}

func (j *jsonJoiner) end() error {
	lead := `],"text":"`
	if j.words == 0 {
		lead = `{"words":[` + lead
	}
	for _, text := range j.texts {
		if err := j.writePart(lead, &siang.Utterance{Text: text}, textStart, wordsStart+wordsEnd); err != nil {
			return err
		}
		lead = ""
	}
	return cmp.Or(j.writePart("", &siang.Utterance{Markup: j.markup}, textStart, wordsStart[1:]+wordsEnd), j.write([]byte("}\n")))
}

// writePart writes lead, and the JSON of u without a prefix and a suffix.
func (j *jsonJoiner) writePart(lead string, u *siang.Utterance, prefix, suffix string) (err error) {
	if j.output, err = j.piecewise.append(j.output[:0], u); err != nil {
		return err
	}
	return cmp.Or(j.write([]byte(lead)), j.write(j.output[len(prefix):len(j.output)-len(suffix)]))
}
