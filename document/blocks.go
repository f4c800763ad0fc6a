package document

import (
	"bytes"
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
)

// blocks makes lines of a document whose own line ends mean nothing. A
// tokenizer reads the document through it, and it holds on to what was read
// until a line has been made of that.
type blocks struct {
	*input
	unwrap bool

	held         []byte
	base         int // the offset of held in the document
	line, column int // and its place, from 0
	served, done int // what the tokenizer has read of held, and what has been dealt with

	b      builder
	isOpen bool // a line has begun, at the start of held
	end    int  // of its last text, in held
}

// margin is how much of its first and last line of the file a Source takes in.
// Offsets then count from the start of a line, unless the file is all one line.
const margin = 1000

func (k *blocks) Read(p []byte) (int, error) {
	if k.served == len(k.held) {
		line, err := k.take()
		if err != nil {
			return 0, err
		}
		if len(k.held) > textio.MaxLine {
			return 0, k.errorAt(k.line+1, errLongBlock)
		}
		k.held = append(append(k.held, line...), '\n')
	}
	n := copy(p, k.held[k.served:])
	k.served += n
	return n, nil
}

// upTo returns the source from what has been dealt with to an offset in the document.
func (k *blocks) upTo(offset int) string { return string(k.held[k.done : offset-k.base]) }

// lineAt returns the line of the file, from 1, that is being dealt with.
func (k *blocks) lineAt() int { return k.line + 1 + bytes.Count(k.held[:k.done], []byte("\n")) }

func (k *blocks) forget(size int) {
	gone := k.held[:size]
	if last := bytes.LastIndexByte(gone, '\n'); last >= 0 {
		k.line, k.column, gone = k.line+bytes.Count(gone, []byte("\n")), 0, gone[last+1:]
	}
	k.column += utf8.RuneCount(gone)
	k.held, k.base, k.served, k.done = k.held[size:], k.base+size, k.served-size, k.done-size
}

// lineStart returns where in held a Source would begin that begins now.
func (k *blocks) lineStart() int {
	from := max(0, k.done-margin)
	if last := bytes.LastIndexByte(k.held[from:k.done], '\n'); last >= 0 {
		return from + last + 1
	}
	if from == 0 && k.column == 0 {
		return 0
	}
	return k.done
}

// drop passes over markup.
func (k *blocks) drop(source string) {
	k.b.drop(source)
	if k.done += len(source); !k.isOpen {
		k.forget(k.lineStart())
	}
}

// add gives source to one of the builder's methods, in a line that it begins if need be.
func (k *blocks) add(source string, read func(source string)) {
	if !k.isOpen {
		k.forget(k.lineStart())
		k.isOpen, k.b.read = true, utf8.RuneCount(k.held[:k.done])
	}
	read(source)
	k.done += len(source)
	k.end = k.done
}

func (k *blocks) replace(source, text string) {
	k.add(source, func(source string) { k.b.replace(source, text) })
}

const whiteSpace = " \t\r\n\f"

// say reads character data, with one space for each run of white space.
func (k *blocks) say(source string, hasEntities bool) {
	for source != "" {
		size := strings.IndexAny(source, whiteSpace+"&")
		switch {
		case size < 0:
			size = len(source)
			k.add(source, k.b.keep)
		case size > 0:
			k.add(source[:size], k.b.keep)
		case source[0] != '&':
			size = len(source) - len(strings.TrimLeft(source, whiteSpace))
			k.space(source[:size], source[size:])
		case hasEntities:
			size = len(entity().FindString(near(source)))
			k.replace(source[:size], html.UnescapeString(source[:size]))
		default:
			size = 1
			k.add("&", k.b.keep)
		}
		source = source[size:]
	}
}

var entity = pattern(`^&(?:#[xX][0-9A-Fa-f]+|#\d+|[A-Za-z]+\d*;|[A-Za-z]*);?`)

func (k *blocks) space(source, next string) {
	last, _ := utf8.DecodeLastRune(k.b.text)
	if len(k.b.text) == 0 || last == ' ' || k.unwrap && source[0] == '\n' && isThai(last) && isThai(firstRune(next)) {
		k.drop(source)
		return
	}
	k.b.replace(source, " ")
	k.done += len(source)
}

// finish returns the line that has begun, or nil if there is none with anything in it.
func (k *blocks) finish() (l *Line) {
	if k.isOpen && (len(bytes.TrimSpace(k.b.text)) > 0 || len(k.b.skipped) > 0 || slices.ContainsFunc(k.b.breaks, func(p pause) bool { return p.ms > 0 })) {
		k.b.text = bytes.TrimRight(k.b.text, " ")
		written := utf8.RuneCount(k.b.text)
		for i := len(k.b.overrides) - 1; i >= 0 && k.b.overrides[i].End > written; i-- {
			o := &k.b.overrides[i]
			o.Start, o.End = min(o.Start, written), written
		}
		end := k.end + max(0, bytes.IndexByte(k.held[k.end:min(k.end+margin, len(k.held))], '\n'))
		l = k.b.line(string(k.held[:end])).placedAt(k.line+1, k.column+1)
	}
	k.b, k.isOpen = builder{}, false
	return l
}
