package textio

import (
	"bytes"
	"unicode/utf8"
)

// ScanPiece is Scan without the wait for the end of the line: it moves to as
// much of a line as has arrived, in whole characters. A line may then have any
// length. The last piece of each has EndsLine, and may be empty.
func (s *Scanner) ScanPiece() bool {
	if !s.start() {
		return false
	}
	for !s.findEnd() && s.drained == nil {
		if piece := s.decodable(s.buffer[s.next:]); len(piece) > 0 {
			s.next += len(piece)
			s.setLine(piece, false)
			return true
		}
		s.fill()
	}
	return s.Scan()
}

// EndsLine reports whether the current piece is the last of its line.
func (s *Scanner) EndsLine() bool { return !s.midLine }

// decodable returns the start of raw that more bytes would not decode otherwise.
func (s *Scanner) decodable(raw []byte) []byte {
	for end := len(raw) - 1; end >= max(0, len(raw)-utf8.UTFMax) && s.encoding != Windows874; end-- {
		if utf8.RuneStart(raw[end]) {
			if !utf8.FullRune(raw[end:]) {
				raw = raw[:end]
			}
			break
		}
	}
	if s.encoding == Auto && !s.guesser.settled && len(raw) < sniffSize {
		if e := weigh(raw); e != (evidence{}) && !e.isClear() {
			return nil
		}
	}
	return raw
}

// setLine makes raw the current line, or the current piece of one.
func (s *Scanner) setLine(raw []byte, ends bool) {
	if !s.midLine {
		s.number++
		// Files that were joined have a byte order mark at the start of each part.
		raw = bytes.TrimPrefix(raw, []byte("\uFEFF"))
	}
	s.line, s.midLine = s.decode(raw), !ends
}

func (s *Scanner) decode(raw []byte) []byte {
	if s.encoding == Auto && s.declared != (declaration{}) {
		if line, ok := s.decodeDeclared(raw); ok {
			return line
		}
	}
	// A piece is too little to overturn the guess that its line began with.
	legacy := s.encoding == Windows874 || s.encoding == Auto && s.guesser.legacy
	if s.encoding == Auto && !(s.midLine && s.guesser.settled) {
		legacy = s.guesser.isLegacy(raw, s.buffer[s.next:])
	}
	if !legacy {
		return raw
	}
	s.decoded = appendWindows874(s.decoded[:0], raw)
	return s.decoded
}

// IsLongerAhead reports whether the next line has more bytes than size. It waits
// no longer than Scan would.
func (s *Scanner) IsLongerAhead(size int) bool {
	if !s.start() {
		return false
	}
	for !s.findEnd() && s.drained == nil && s.searched-s.next <= size {
		s.fill()
	}
	return s.searched-s.next > size
}
