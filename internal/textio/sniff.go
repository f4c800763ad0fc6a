package textio

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var errCutShort = errors.New("the compressed file is cut short")

// sniffSize is how much of the input, at most, is searched for its type.
const sniffSize = 4096

// unwrap looks at the start of the input, and puts a decompressor and a
// decoder of wide characters in front of it as needed.
func (s *Scanner) unwrap() error {
	head := s.head()
	if hasPrefix(head, "\x1f\x8b") {
		unzipped, err := gzip.NewReader(s.rewind())
		if err != nil {
			return fmt.Errorf("the gzip file is damaged: %w", err)
		}
		s.source = unzipped
		head = s.head()
	}
	if kind := binaryKind(head); kind != "" {
		return fmt.Errorf("this is %s, not text", kind)
	}
	if wide := wideEncoding(head, s.encoding); wide != nil {
		s.source, s.encoding = wide.NewDecoder().Reader(s.rewind()), UTF8
	} else if s.encoding == Auto && hasPrefix(head, "\uFEFF") {
		s.guesser.settled = true
	} else if s.encoding == Auto && isMostlyControls(head) {
		return errors.New("this is binary data, not text")
	}
	return nil
}

// head returns the first bytes, without waiting for more than a line.
func (s *Scanner) head() []byte {
	for len(s.buffer) < 16 && !bytes.ContainsAny(s.buffer, "\r\n") && s.drained == nil {
		s.fill()
	}
	return s.buffer[:min(len(s.buffer), sniffSize)]
}

// rewind empties the buffer and returns the input from its start.
func (s *Scanner) rewind() io.Reader {
	rest := s.source
	if s.drained != nil {
		rest = drainedReader{s.drained}
	}
	whole := io.MultiReader(bytes.NewReader(s.buffer), rest)
	s.buffer, s.drained = nil, nil
	return whole
}

type drainedReader struct{ err error }

func (r drainedReader) Read([]byte) (int, error) { return 0, r.err }

// wideEncoding returns the form of UTF-16 or UTF-32 that head is in, or nil.
func wideEncoding(head []byte, given Encoding) encoding.Encoding {
	little := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch given {
	case UTF8, Windows874:
		return nil
	case UTF16LE:
		return little
	case UTF16BE:
		return big
	}
	// The high byte of a unit is 00 in ASCII, 0E in Thai and 20 in punctuation.
	// The last is a space in other encodings, so it only supports the others.
	var high, spaces [2]int
	for i, b := range head {
		switch b {
		case 0x00, 0x0E:
			high[i%2]++
		case 0x20:
			spaces[i%2]++
		}
	}
	shows := func(side int) bool {
		units := (len(head) + 1) / 2
		return high[side] > 2*high[1-side] && 4*high[side] >= units && 3*(high[side]+spaces[side]) >= 2*units
	}
	switch {
	case hasPrefix(head, "\xff\xfe\x00\x00"), hasPrefix(head, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case given == Auto && len(head) > 4 && high == [2]int{} && weigh(head).unicode > len(head)/2:
		return nil // UTF-8, though it may start with stray bytes that look like a mark
	case hasPrefix(head, "\xff\xfe"):
		return little
	case hasPrefix(head, "\xfe\xff"), shows(0):
		return big
	case shows(1), given == UTF16:
		return little
	}
	return nil
}

// signatures lists the files that people mistake for text. The first match
// wins; inside, if not empty, must also occur near the start.
var signatures = []struct {
	offset        int
	magic, inside string
	kind          string
}{
	{0, "%PDF-", "", "a PDF file"},
	{0, "PK\x03\x04", "word/", "a Word file (.docx)"},
	{0, "PK\x03\x04", "xl/", "an Excel file (.xlsx)"},
	{0, "PK\x03\x04", "ppt/", "a PowerPoint file (.pptx)"},
	{0, "PK\x03\x04", "opendocument", "an OpenDocument file"},
	{0, "PK\x03\x04", "epub", "an EPUB book"},
	{0, "PK\x03\x04", "", "a zip archive or a Word or Excel file"},
	{0, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "", "a Word or Excel file (.doc, .xls)"},
	{0, `{\rtf`, "", "a Rich Text file (.rtf)"},
	{0, "\x89PNG", "", "a PNG image"},
	{0, "\xff\xd8\xff", "\x00", "a JPEG image"},
	{0, "GIF8", "\x00", "a GIF image"},
	{8, "WEBP", "\x00", "a WebP image"},
	{8, "WAVE", "\x00", "a WAV sound file"},
	{0, "ID3", "\x00", "an MP3 sound file"},
	{0, "fLaC", "\x00", "a FLAC sound file"},
	{0, "OggS\x00", "", "an Ogg sound file"},
	{4, "ftyp", "\x00", "an MP4 sound or video file"},
	{0, "\x1f\x8b", "", "a file compressed twice"},
	{4, "1AY&SY", "BZh", "a bzip2 archive"},
	{0, "\xfd7zXZ\x00", "", "an xz archive"},
	{0, "\x28\xb5\x2f\xfd", "", "a Zstandard archive"},
	{0, "7z\xbc\xaf\x27\x1c", "", "a 7-Zip archive"},
	{0, "Rar!\x1a", "", "a RAR archive"},
	{257, "ustar", "\x00", "a tar archive"},
	{0, "SQLite format 3\x00", "", "an SQLite database"},
	{0, "PAR1\x15", "", "a Parquet file"},
	{0, "\x7fELF", "", "a program"},
	{0, "MZ", "\x00\x00\x00", "a program"},
}

func binaryKind(head []byte) string {
	for _, s := range signatures {
		if s.offset < len(head) && hasPrefix(head[s.offset:], s.magic) && bytes.Contains(head, []byte(s.inside)) {
			return s.kind
		}
	}
	return ""
}

// isMostlyControls reports whether head has more control characters than a
// damaged text would. Random bytes have one in ten.
func isMostlyControls(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < ' ' && (b < '\t' || b > '\r') && b != '\x1b' {
			controls++
		}
	}
	return controls >= 8 && 20*controls > len(head) && 3*weigh(head).unicode < len(head)
}

func hasPrefix(b []byte, prefix string) bool { return bytes.HasPrefix(b, []byte(prefix)) }
