package textio

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var encodings = map[string]encoding.Encoding{
	"utf-8":         unicode.UTF8,
	"utf-8, bom":    unicode.UTF8BOM,
	"utf-16le":      unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"utf-16be":      unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	"utf-16le, bom": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"utf-16be, bom": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"utf-32le, bom": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"windows-874":   charmap.Windows874,
}

func encode(t *testing.T, name, text string) string {
	t.Helper()
	encoded, err := encodings[name].NewEncoder().String(text)
	require.NoError(t, err)
	return encoded
}

func compress(text string) string {
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	io.WriteString(w, text)
	w.Close()
	return zipped.String()
}

func readAll(r io.Reader, e Encoding) (lines []string, err error) {
	s := NewScanner(r, "f", e)
	for s.Scan() {
		lines = append(lines, s.Text())
	}
	return lines, s.Err()
}

func linesOf(t *testing.T, file string) []string {
	t.Helper()
	lines, err := readAll(strings.NewReader(file), Auto)
	require.NoError(t, err)
	return lines
}

func TestEveryWayOfSavingReadsAlike(t *testing.T) {
	want := []string{"A title", "", "รถ", "“ชมเธอ” ๑๒…", "สนับสนุน", "แบบ", "ก", "จบ 100%"}
	for name := range encodings {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for _, last := range []string{"", lineEnd} {
				file := encode(t, name, strings.Join(want, lineEnd)+last)
				assert.Equal(t, want, linesOf(t, file), "%s %q", name, lineEnd)
				assert.Equal(t, want, linesOf(t, compress(file)), "%s %q gzip", name, lineEnd)
				trickled, err := readAll(iotest.OneByteReader(strings.NewReader(file)), Auto)
				assert.NoError(t, err)
				assert.Equal(t, want, trickled, "%s %q by bytes", name, lineEnd)
			}
		}
	}
}

func TestOneShortLineIsEnough(t *testing.T) {
	for name := range encodings {
		for _, text := range []string{"ก", "ชา", "รถ", "ลง", "เขต", "สนุก", "เธอ", "๕", "ok", "“ok”"} {
			assert.Equal(t, []string{text}, linesOf(t, encode(t, name, text+"\n")), name)
			assert.Equal(t, []string{text}, linesOf(t, encode(t, name, text)), name)
		}
	}
}

func TestUTF8StaysUTF8(t *testing.T) {
	for _, file := range []string{
		"café", "é", "© 2020", "25°", "да", "中", "Tiếng Việt", "😀", "a\x00b",
		"caf\xe9\nไทย", "ไทย\xff\xfe ดี", "\xff\xfeไทยดี", "ไทย\n\xe0\xb8\nดี", "\xa1\xa2\nไทย", "ไทย\xa1\xd2\xc3ดี", "\x80",
	} {
		assert.Equal(t, strings.Split(file, "\n"), linesOf(t, file))
	}
}

func TestJoinedFilesMayDiffer(t *testing.T) {
	file := "ภาษาไทย\n" + encode(t, "windows-874", "ภาษาไทย\nรถ\n") + "\uFEFFภาษาไทย\né\n"
	assert.Equal(t, []string{"ภาษาไทย", "ภาษาไทย", "รถ", "ภาษาไทย", "é"}, linesOf(t, file))
}

func TestAGivenEncodingOverrides(t *testing.T) {
	for name, c := range map[string][2]string{
		"UTF8":     {"\xc3\xb6", "ö"},
		"tis-620":  {"é", "รฉ"},
		"utf-16be": {"\x4e\x2d", "中"},
		"utf_16":   {"\x2d\x4e", "中"},
	} {
		var e Encoding
		require.NoError(t, e.Set(name))
		lines, err := readAll(strings.NewReader(c[0]), e)
		assert.NoError(t, err)
		assert.Equal(t, c[1:], lines, name)
	}
	assert.ErrorContains(t, new(Encoding).Set("latin-1"), "choose")
}

// A heldPipe has one write waiting, and fails the test if more is asked for.
type heldPipe struct {
	t       *testing.T
	waiting string
}

func (p *heldPipe) Read(b []byte) (int, error) {
	require.NotEmpty(p.t, p.waiting, "the scanner would block")
	n := copy(b, p.waiting)
	p.waiting = p.waiting[n:]
	return n, nil
}

func TestALineIsReturnedBeforeTheNextArrives(t *testing.T) {
	for name := range encodings {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			pipe := &heldPipe{t: t}
			s := NewScanner(pipe, "f", Auto)
			for _, text := range []string{"", "a", "กา", "สวัสดี"} {
				pipe.waiting = encode(t, name, text+lineEnd)
				require.True(t, s.Scan(), name)
				assert.Equal(t, text, s.Text(), name)
				assert.False(t, s.Ready(), name)
			}
		}
	}
}

func TestBinaryFilesAreNamed(t *testing.T) {
	noise := make([]byte, 1000)
	rand.NewChaCha8([32]byte{}).Read(noise)
	for file, want := range map[string]string{
		"%PDF-1.7\n":                          "f: this is a PDF file, not text",
		"PK\x03\x04\x14\x00word/document.xml": "a Word file",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1":    "a Word or Excel file",
		"RIFF\x24\x00\x00\x00WAVEfmt ":        "a WAV sound file",
		compress("%PDF-1.4"):                  "a PDF file",
		string(noise):                         "binary data",
		string(make([]byte, 100)):             "binary data",
		compress("กา\nมา\n")[:20]:             "cut short",
		"\x1f\x8bnot gzip at all":             "damaged",
	} {
		_, err := readAll(strings.NewReader(file), Auto)
		assert.ErrorContains(t, err, want)
	}
	assert.Equal(t, []string{"MZ ID3 GIF89a"}, linesOf(t, "MZ ID3 GIF89a"))
}

type endless byte

func (e endless) Read(b []byte) (int, error) {
	for i := range b {
		b[i] = byte(e)
	}
	return len(b), nil
}

func TestLineLimit(t *testing.T) {
	s := NewScanner(io.MultiReader(io.LimitReader(endless('a'), MaxLine), strings.NewReader("\r\n"), endless('b')), "f", Auto)
	require.True(t, s.Scan())
	assert.Equal(t, MaxLine, len(s.Bytes()))
	assert.False(t, s.Scan())
	assert.EqualError(t, s.Err(), "f:2: the line is longer than the limit of 64 MiB")
}

func TestOpenSaysWhatIsWrong(t *testing.T) {
	dir := t.TempDir()
	_, err := Open(dir, Auto)
	assert.EqualError(t, err, dir+": this is a directory, not a file")
}

func FuzzScanner(f *testing.F) {
	for _, seed := range []string{"กา\r\nb\r", "\xff\xfe\x01\x0e\n\x00", "\xa1\xd2\n\xc3\xb6", compress("a\n")} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		lines, _ := readAll(strings.NewReader(file), Auto)
		for _, line := range lines {
			require.False(t, strings.ContainsAny(line, "\r\n"))
		}
	})
}
