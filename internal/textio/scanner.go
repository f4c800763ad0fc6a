// Package textio reads text files as people save them, and writes files that
// are either complete or untouched.
package textio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// MaxLine is the length of the longest line, in bytes of UTF-8.
const MaxLine = 64 << 20

// ErrLongLine is the cause of the error for a line longer than MaxLine.
var ErrLongLine = errors.New("the line is longer than the limit of 64 MiB")

// An Error is a fault at a place in a file. Line counts from 1; zero means
// the file as a whole.
type Error struct {
	Name string
	Line int
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.Name, e.Err)
	}
	return fmt.Sprintf("%s:%d: %v", e.Name, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// fileError blames the user's name for a file, and not the system call or the
// temporary file that err may mention.
func fileError(name string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return &Error{Name: name, Err: err}
}

// A Scanner reads lines as UTF-8, whatever their encoding, line ends and
// compression. Bytes that are invalid in UTF-8 text are passed on as they are.
// It never waits for input beyond the end of the line that it returns.
type Scanner struct {
	name     string
	source   io.Reader
	file     *os.File // set if Open opened it
	encoding Encoding
	started  bool
	guesser  guesser
	declared declaration

	buffer   []byte
	next     int  // buffer[next:] is unread
	searched int  // buffer[next:searched] holds no line end
	afterCR  bool // a line feed that comes next belongs to the last line
	drained  error

	line    []byte
	decoded []byte
	number  int
	midLine bool // ScanPiece has given the start of a line
	err     error
}

const readSize = 128 << 10

// NewScanner returns a Scanner of r, which errors will call name.
func NewScanner(r io.Reader, name string, encoding Encoding) *Scanner {
	s := &Scanner{name: name, source: r, encoding: encoding}
	if inMemory, ok := r.(interface{ Len() int }); ok { // a sentence needs no large buffer
		s.buffer = make([]byte, 0, min(inMemory.Len()+1, readSize))
	}
	return s
}

// Open returns a Scanner of the file at path. The caller must close it.
func Open(path string, encoding Encoding) (*Scanner, error) {
	file, err := OpenFile(path)
	if err != nil {
		return nil, err
	}
	s := NewScanner(file, path, encoding)
	s.file = file
	return s, nil
}

// OpenFile is os.Open with errors worded for users.
func OpenFile(path string) (*os.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		file.Close()
		return nil, &Error{Name: path, Err: errors.New("this is a directory, not a file")}
	}
	return file, nil
}

// Close closes the file that Open opened.
func (s *Scanner) Close() error {
	if s.file == nil {
		return nil
	}
	return s.file.Close()
}

// Name returns the name of the input.
func (s *Scanner) Name() string { return s.name }

// Line returns the number of the current line, from 1.
func (s *Scanner) Line() int { return s.number }

// Bytes returns the current line without its end. Scan overwrites it.
func (s *Scanner) Bytes() []byte { return s.line }

// Text returns a copy of the current line without its end.
func (s *Scanner) Text() string { return string(s.line) }

// Err returns the *Error that stopped Scan, or nil at the end of the input.
func (s *Scanner) Err() error { return s.err }

// Errorf returns an *Error at the current line.
func (s *Scanner) Errorf(format string, args ...any) error {
	return &Error{Name: s.name, Line: s.number, Err: fmt.Errorf(format, args...)}
}

// Ready reports whether the next Scan will return without waiting for input.
func (s *Scanner) Ready() bool { return s.drained != nil || s.findEnd() }

// Scan moves to the next line, and reports whether there is one.
func (s *Scanner) Scan() bool {
	if !s.start() {
		return false
	}
	for !s.findEnd() && s.drained == nil && s.searched-s.next <= MaxLine {
		s.fill()
	}
	raw, ended := s.buffer[s.next:s.searched], s.searched < len(s.buffer)
	switch {
	case ended:
		s.afterCR = s.buffer[s.searched] == '\r'
		s.searched++
	case s.drained != nil && s.drained != io.EOF:
		s.err = fileError(s.name, s.drained)
		return false
	case len(raw) == 0 && !s.midLine:
		return false
	}
	s.next = s.searched
	if len(raw) <= MaxLine {
		s.setLine(raw, true)
	} else {
		s.line, s.number = raw, s.number+1
	}
	if len(s.line) > MaxLine {
		s.err = s.Errorf("%w", ErrLongLine)
	}
	return s.err == nil
}

// start looks at the start of the input, once, and reports whether it can be read.
func (s *Scanner) start() bool {
	if !s.started {
		s.started = true
		if err := s.unwrap(); err != nil {
			s.err = fileError(s.name, err)
		}
	}
	return s.err == nil
}

// findEnd moves searched to the next line end, if the buffer holds one.
func (s *Scanner) findEnd() bool {
	if s.afterCR && s.next < len(s.buffer) {
		s.afterCR = false
		if s.buffer[s.next] == '\n' {
			s.next++
			s.searched++
		}
	}
	// A window keeps the search for LF short in a file that has only CR.
	for s.searched < len(s.buffer) {
		window := s.buffer[s.searched:min(s.searched+1024, len(s.buffer))]
		end := bytes.IndexByte(window, '\n')
		if end < 0 {
			end = len(window)
		}
		if cr := bytes.IndexByte(window[:end], '\r'); cr >= 0 {
			end = cr
		}
		s.searched += end
		if end < len(window) {
			return true
		}
	}
	return false
}

// fill reads once, after making room.
func (s *Scanner) fill() {
	if s.next > 0 {
		s.buffer = s.buffer[:copy(s.buffer, s.buffer[s.next:])]
		s.next, s.searched = 0, s.searched-s.next
	}
	held := len(s.buffer)
	if held == cap(s.buffer) {
		s.buffer = append(make([]byte, 0, min(max(2*held, readSize), MaxLine+readSize)), s.buffer...)
	}
	n, err := s.source.Read(s.buffer[held:min(held+readSize, cap(s.buffer))])
	if err == io.ErrUnexpectedEOF {
		err = errCutShort
	}
	s.buffer, s.drained = s.buffer[:held+n], err
}
