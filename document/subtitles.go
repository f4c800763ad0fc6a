package document

import "strings"

// subtitles reads SRT and WebVTT, line for line.
type subtitles struct {
	*input
	isVTT bool
	// What the lines since the last empty one have been.
	inCue, inNote bool
}

var (
	cueTimes  = pattern(`^\s*\d+:[\d:.,]+\s*--?>\s*\d+:\d`)
	cueNumber = pattern(`^\s*[0-9๐-๙]+\s*$`)
	noteStart = pattern(`^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)`)
	// A ruby's gloss, a tag or a time in angle brackets, a code of SubStation
	// Alpha, or a sound's description.
	cueMarkup = pattern(`<rt>[^<]*(?:</rt>)?|</?(?:[A-Za-z]+(?:[.\s][^<>]*)?|\d[\d:.]+\.\d{3})>|\{(?:\\|[yYcC]:)[^{}]*\}|\\[Nnh]|\[[^\[\]]*\]`)
	// The dash of a new speaker is no minus.
	speakerDash = pattern(`^\s*(?:[-–—]+|>>)\s*`)
)

func (s *subtitles) next() (*Line, error) {
	source, err := s.take()
	if err != nil {
		return nil, err
	}
	var b builder
	isStructure := s.isStructure(source)
	if !isStructure {
		readCue(&b, source)
	}
	l := b.line(source)
	l.Number, l.IsStructure = s.number, isStructure
	return l, nil
}

func (s *subtitles) isStructure(line string) bool {
	switch {
	case isBlank(line):
		s.inCue, s.inNote = false, false
		return true
	case cueTimes().MatchString(near(line)):
		s.inCue, s.inNote = true, false
		return true
	case s.inNote, !s.inCue && (s.isVTT || s.number == 1) && noteStart().MatchString(near(line)):
		s.inNote = true
		return true
	}
	isNumber := cueNumber().MatchString(near(line))
	if isNumber && !s.inCue {
		return true
	}
	// Otherwise only the times after it show a line to be the name of a cue.
	if isNumber || s.isVTT && !s.inCue {
		next, ok := s.peek()
		return ok && cueTimes().MatchString(near(next))
	}
	return false
}

func readCue(b *builder, source string) {
	say := func(text string) {
		if len(b.text) == 0 {
			dash := speakerDash().FindString(near(text))
			b.drop(dash)
			text = text[len(dash):]
		}
		b.keep(text)
	}
	done := 0
	for _, match := range cueMarkup().FindAllStringIndex(source, -1) {
		say(source[done:match[0]])
		switch markup := source[match[0]:match[1]]; {
		case markup[0] == '[':
			b.skip(markup)
		case markup == `\h`:
			b.replace(markup, " ")
		case markup[0] == '\\', strings.HasPrefix(markup, "<br"):
			b.divide(markup)
		default:
			b.drop(markup)
		}
		done = match[1]
	}
	say(source[done:])
}
