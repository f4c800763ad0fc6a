package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
)

// longestPiperField is the limit of Python's csv module, in characters.
const longestPiperField = 128 << 10

// piperRows writes the rows of a corpus for Piper's trainer, which reads them
// with Python's csv module, takes the last column for the phonemes, and raises
// on a row that has none. It is safe for concurrent use.
type piperRows struct {
	keepText, strict bool

	mutex      sync.Mutex
	silent     int // rows that were left out
	firstPlace string
	firstIndex int
}

// The names of the columns that the trainer wants first and second.
var (
	recordingHeadings = []string{"audio_filepath", "audio_file", "audio_path", "wav_filename", "file_name", "filename", "path", "file", "wav", "audio", "id"}
	speakerHeadings   = []string{"speaker", "speaker_name", "speaker_id", "client_id"}
)

// leadingFields returns the columns before the phonemes: the recording and the
// speaker if the table names them, and else all that it has.
func (p *piperRows) leadingFields(row *metadata.Row) []string {
	fields, textAt := row.Fields()
	fields = slices.Delete(fields, textAt, textAt+1)
	if recording, found := row.Named(recordingHeadings...); found {
		fields = []string{recording}
		if speaker, found := row.Named(speakerHeadings...); found {
			fields = append(fields, speaker)
		}
	}
	if p.keepText {
		fields = append(fields, row.Text)
	}
	return fields
}

// append appends the row whose text gave phonemes.
func (p *piperRows) append(dst []byte, in *line, phonemes []byte) ([]byte, error) {
	if len(phonemes) == 0 {
		return dst, p.leaveOut(in)
	}
	for i, field := range append(p.leadingFields(in.row), string(phonemes)) {
		if utf8.RuneCountInString(field) > longestPiperField {
			return dst, fmt.Errorf("a column passes the %d characters that Piper's trainer reads: split the recording or leave it out", longestPiperField)
		}
		if i > 0 {
			dst = append(dst, '|')
		}
		if strings.HasPrefix(field, `"`) || strings.ContainsAny(field, "|\r\n") {
			field = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
		}
		dst = append(dst, field...)
	}
	return append(dst, '\n'), nil
}

func (p *piperRows) leaveOut(in *line) error {
	if p.strict {
		return errors.New("the row has nothing to speak (--strict)")
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.silent++; p.silent == 1 || in.index < p.firstIndex {
		p.firstPlace, p.firstIndex = fmt.Sprintf("%s:%d", in.file, in.number), in.index
	}
	return nil
}

func (p *piperRows) summarize(cmd *cobra.Command) {
	if p.silent == 1 {
		warnf(cmd, "1 row has nothing to speak and was left out: %s", p.firstPlace)
	} else if p.silent > 1 {
		warnf(cmd, "%d rows have nothing to speak and were left out, among them %s", p.silent, p.firstPlace)
	}
}
