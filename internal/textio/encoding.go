package textio

import (
	"errors"
	"slices"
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
	unicode int // in UTF-8 that cannot be Windows-874
	legacy  int // in words of Windows-874 that cannot be UTF-8
	// The rest could be either: รถ and ö are the same two bytes.
	likelyUnicode, likelyLegacy int
}

func (e evidence) isClear() bool {
	return e.unicode >= 3 && e.unicode > e.legacy || e.legacy >= 6 && e.legacy > 2*(e.unicode+e.likelyUnicode)
}

func (e evidence) favoursLegacy() bool {
	if e.isClear() {
		return e.legacy > e.unicode
	}
	return e.legacy+e.likelyLegacy > e.unicode+e.likelyUnicode
}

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
	var valid, telling int // bytes in characters of UTF-8; in those that Thai text would not make
	for i := 0; i < len(run); {
		r, size := utf8.DecodeRune(run[i:])
		if size > 1 {
			valid += size
			if isThai(r) || slices.Min(run[i:i+size]) < 0xA1 {
				telling += size
			}
		}
		i += size
	}
	var letters, signs int // of Windows-874
	for _, b := range run {
		if r := charmap.Windows874.DecodeByte(b); isThai(r) {
			letters++
		} else if r != utf8.RuneError && r != '€' { // 80 is more often a broken character
			signs++
		}
	}
	switch {
	case valid == len(run) && telling > 0, 2*telling > len(run):
		e.unicode += valid
	case signs == len(run), valid == len(run) && !inLatinWord && readsAsThaiWord(run):
		e.likelyLegacy += len(run)
	case valid < len(run) && letters+signs == len(run) && (len(run) > 1 || !inLatinWord && standsAlone(run[0])):
		e.legacy += len(run)
	default:
		e.likelyUnicode += len(run)
	}
}

// readsAsThaiWord reports whether run, which is valid in both encodings, is
// sooner รถ, เขต or สนุก than é, ©, Cyrillic or Chinese.
func readsAsThaiWord(run []byte) bool {
	first, last := charmap.Windows874.DecodeByte(run[0]), charmap.Windows874.DecodeByte(run[len(run)-1])
	if len(run) == 2 {
		return strings.ContainsRune("รลวศสหอ", first) && strings.ContainsRune("กงดถนบพ", last) || first == 'ย' && last == 'ก'
	}
	return strings.ContainsRune("รลวศสหอเแโใ", first)
}

// standsAlone reports whether one byte can be a word, a sign or a number.
func standsAlone(b byte) bool {
	r := charmap.Windows874.DecodeByte(b)
	return r >= 'ก' && r <= 'ฯ' || r == '฿' || r == 'ๆ' || r >= '๐' && r <= '๙'
}

func isThai(r rune) bool { return r >= 'ก' && r <= '๛' }

func isASCIILetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
