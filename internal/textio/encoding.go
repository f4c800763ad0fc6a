package textio

import (
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// An Encoding says how characters are stored. A pointer to one is a flag value.
type Encoding uint8

// The encodings. Windows874 includes TIS-620 and ISO 8859-11.
const (
	Auto Encoding = iota
	UTF8
	UTF16 // in whichever order the text shows
	UTF16LE
	UTF16BE
	Windows874
)

func (e Encoding) String() string {
	return [...]string{"auto", "utf-8", "utf-16", "utf-16le", "utf-16be", "windows-874"}[e]
}

// Set makes e the encoding with the given name.
func (e *Encoding) Set(name string) error {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "auto":
		*e = Auto
	case "utf8", "utf8sig":
		*e = UTF8
	case "utf16":
		*e = UTF16
	case "utf16le":
		*e = UTF16LE
	case "utf16be":
		*e = UTF16BE
	case "tis620", "windows874", "cp874", "iso885911":
		*e = Windows874
	default:
		return errors.New("choose auto, utf-8, utf-16, utf-16le, utf-16be, tis-620 or windows-874")
	}
	return nil
}

// Type names the flag's value in help.
func (*Encoding) Type() string { return "name" }

func appendWindows874(dst, raw []byte) []byte {
	for _, b := range raw {
		dst = utf8.AppendRune(dst, charmap.Windows874.DecodeByte(b))
	}
	return dst
}

// A guesser tells Windows-874 from UTF-8 a line at a time, since a pipe may
// hold no more. A line that leaves doubt follows the last line that left
// none, or failing that, the text that has arrived after it.
type guesser struct {
	settled, legacy bool
	foreseen        int // bytes ahead that have been weighed to no avail
}

func (g *guesser) isLegacy(line, ahead []byte) bool {
	if g.settled && !g.legacy && utf8.Valid(line) {
		return false
	}
	g.foreseen -= len(line) + 1
	e := weigh(line)
	if e == (evidence{}) {
		return false
	}
	if !e.isClear() && !g.settled && g.foreseen <= 0 {
		g.foreseen = len(ahead)
		if later := weigh(ahead); later.isClear() {
			e = later
		}
	}
	if e.isClear() {
		g.settled, g.legacy = true, e.favoursLegacy()
	}
	if g.settled {
		return g.legacy
	}
	return e.favoursLegacy()
}

// Evidence counts the bytes above ASCII by what they point to.
type evidence struct {
	unicode   int // in characters of UTF-8
	legacy    int // in words of Windows-874 that are not UTF-8
	ambiguous int // in words of either, as รถ and ö are the same two bytes
	marks     int // dashes and quotation marks of Windows-874
	stray     int
}

func (e evidence) isClear() bool {
	return e.unicode >= 3 && e.unicode > e.legacy || e.legacy >= 6 && e.legacy > 2*(e.unicode+e.stray)
}

func (e evidence) favoursLegacy() bool { return e.legacy+e.ambiguous+e.marks > e.unicode+e.stray }

// weigh sorts each run of bytes above ASCII.
func weigh(text []byte) (e evidence) {
	for start := 0; start < len(text); start++ {
		end := start
		for end < len(text) && text[end] >= utf8.RuneSelf {
			end++
		}
		if end > start {
			inWord := start > 0 && isASCIILetter(text[start-1]) || end < len(text) && isASCIILetter(text[end])
			e.add(text[start:end], inWord)
			start = end
		}
	}
	return e
}

func (e *evidence) add(run []byte, inLatinWord bool) {
	var valid, thai, letters, marks int
	for i := 0; i < len(run); {
		r, size := utf8.DecodeRune(run[i:])
		if size > 1 {
			valid += size
		}
		if r >= 'ก' && r <= '๛' {
			thai += size
		}
		i += size
	}
	for _, b := range run {
		switch r := charmap.Windows874.DecodeByte(b); {
		case r >= 'ก' && r <= '๛':
			letters++
		case r != utf8.RuneError && r != '€':
			marks++
		}
	}
	switch {
	case valid == len(run) && !inLatinWord && isShortThaiWord(run):
		e.ambiguous += valid
	case valid == len(run) || 2*thai > len(run) || valid >= 9 && valid >= len(run)-2:
		e.unicode += valid
	case marks == len(run):
		e.marks += marks
	case 10*(letters+marks) >= 9*len(run) && (len(run) > 1 || !inLatinWord && canStartWord(run[0])):
		e.legacy += len(run)
	default:
		e.stray += len(run)
	}
}

// isShortThaiWord reports whether run, which is valid UTF-8, reads in
// Windows-874 as closed syllables such as รถ, ลง and เลข. The signs of Latin-1
// (© ° ½) and other alphabets do not.
func isShortThaiWord(run []byte) bool {
	for len(run) > 0 {
		r, size := utf8.DecodeRune(run)
		first, last := charmap.Windows874.DecodeByte(run[0]), charmap.Windows874.DecodeByte(run[size-1])
		begins := size == 2 && strings.ContainsRune("ยรลวศสหอ", first) && !strings.ContainsRune("¢´·¹º", r) ||
			size == 3 && first <= 'แ' && run[1] >= 0xA1 && run[1] != 0xB8 && run[1] != 0xB9
		if !begins || !strings.ContainsRune("กขคงดถทนบพ", last) {
			return false
		}
		run = run[size:]
	}
	return true
}

func canStartWord(b byte) bool {
	r := charmap.Windows874.DecodeByte(b)
	return r >= 'ก' && r <= 'ฯ' || r == '฿' || r == 'ๆ' || r >= '๐' && r <= '๙'
}

func isASCIILetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
