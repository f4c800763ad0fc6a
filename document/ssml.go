package document

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/utterance"
)

// MaxDepth is the most elements of SSML that may be open at once.
const MaxDepth = 100

// speech reads SSML: one document, several in a row, or a fragment with no root.
type speech struct {
	blocks
	decoder *xml.Decoder
	open    []scope
	// ended is the last line. It waits for the next to begin, since a break
	// between the two lengthens its last pause.
	ended *Line
	err   error
}

// A scope is an open element, with what holds for the text inside it.
type scope struct {
	name       string
	voice      voice
	isSentence bool
	isSilent   bool
	// Text is read as a whole, in a way that the element says: what is inside is only text.
	isWhole  bool
	override *utterance.Override // of the element that made it whole
	alias    *string
}

func newSpeech(in *input, unwrap bool) *speech {
	in.lines.HeedDeclaration()
	s := &speech{blocks: blocks{input: in, unwrap: unwrap}, open: []scope{{}}}
	s.decoder = xml.NewDecoder(&s.blocks)
	s.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return s
}

func (s *speech) inner() *scope { return &s.open[len(s.open)-1] }

func (s *speech) isBetweenDocuments() bool { return len(s.open) == 1 }

func (s *speech) next() (*Line, error) {
	for s.err == nil && (s.ended == nil || !s.isOpen && !s.isBetweenDocuments()) {
		s.err = s.readToken()
	}
	if s.ended == nil && s.err == io.EOF {
		s.endLine()
	}
	l := s.ended
	if s.ended = nil; l == nil {
		return nil, s.err
	}
	return l, nil
}

func (s *speech) readToken() error {
	token, err := s.decoder.Token()
	if _, placed := errors.AsType[*textio.Error](err); placed || err == io.EOF {
		return err
	} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		if syntax.Msg == "unexpected EOF" && len(s.open) > 1 {
			syntax.Msg = fmt.Sprintf("the text ends before </%s>", s.inner().name)
		}
		return s.errorAt(min(syntax.Line, s.number), fmt.Errorf("the SSML is not well-formed XML: %s", syntax.Msg))
	} else if err != nil {
		return s.errorAt(s.lineAt(), err)
	}
	source := s.upTo(int(s.decoder.InputOffset()))
	switch t := token.(type) {
	case xml.CharData:
		s.readText(source)
	case xml.StartElement:
		if err := s.openElement(t, source); err != nil {
			return s.errorAt(s.lineAt(), fmt.Errorf("<%s>: %w", t.Name.Local, err))
		}
	case xml.EndElement:
		s.closeElement(source)
	default:
		s.drop(source)
	}
	return nil
}

func (s *speech) readText(source string) {
	if data, ok := strings.CutPrefix(source, "<![CDATA["); ok {
		s.drop("<![CDATA[")
		s.readData(strings.TrimSuffix(data, "]]>"), false)
		s.drop("]]>")
	} else {
		s.readData(source, true)
	}
}

func (s *speech) readData(source string, hasEntities bool) {
	switch inner := s.inner(); {
	case inner.alias != nil && !isBlank(source):
		s.replace(source, *inner.alias)
		*inner.alias = ""
	case inner.alias != nil, inner.isSilent && isBlank(source):
		s.drop(source)
	case inner.isSilent:
		s.add(source, s.b.skip)
	default:
		s.say(source, hasEntities)
	}
}

func (s *speech) endLine() {
	if l := s.finish(); l != nil {
		l.IsSentence, s.ended = s.inner().isSentence, l
	}
}

// changeVoice makes the inner element's voice hold from here on.
func (s *speech) changeVoice() {
	change := voiceChange{voice: s.inner().voice}
	if s.isOpen {
		change.at = s.b.read
	} else {
		s.b.voices = nil
	}
	if len(s.b.voices) > 0 || change.voice != (voice{}) {
		s.b.voices = append(s.b.voices, change)
	}
}

func isBlockOfSpeech(name string) bool { return name == "speak" || name == "p" || name == "s" }

func (s *speech) openElement(t xml.StartElement, source string) (err error) {
	if len(s.open) > MaxDepth {
		return fmt.Errorf("elements are nested deeper than the limit of %d", MaxDepth)
	}
	attribute := func(name string) (value string) {
		if i := slices.IndexFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); i >= 0 {
			value = strings.TrimSpace(t.Attr[i].Value)
		}
		return value
	}
	e := *s.inner()
	e.name, e.override = t.Name.Local, nil
	switch {
	case e.name == "prosody":
		e.voice, err = e.voice.changed(attribute)
	case e.name == "break" && !e.isSilent:
		err = s.readBreak(attribute, source)
		source = ""
	case e.isWhole, e.isSilent:
	case isBlockOfSpeech(e.name):
		s.endLine()
		e.isSentence = e.name == "s"
	case e.name == "sub":
		if !slices.ContainsFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Local == "alias" }) {
			err = errors.New("there is no alias")
		}
		e.isWhole, e.alias = true, new(attribute("alias"))
	case e.name == "say-as":
		if e.override = interpretation(attribute); e.override != nil {
			e.isWhole, e.override.Start = true, s.b.written
		}
	case e.name == "phoneme":
		e.isWhole, e.override = true, &utterance.Override{Span: utterance.Span{Start: s.b.written}}
		e.override.Sounds, err = lexitron.ParseReading(azureTones.Replace(attribute("ph")))
	case e.name == "desc", e.name == "metadata":
		e.isSilent = true
	}
	if err != nil {
		return err
	}
	s.open = append(s.open, e)
	s.drop(source)
	s.changeVoice()
	return nil
}

func (s *speech) closeElement(source string) {
	e := *s.inner()
	outer := &s.open[len(s.open)-2]
	switch {
	case e.override != nil:
		// A reading needs some text to stand on.
		if e.override.Sounds != nil && isBlank(string(s.b.text[len(s.b.text)-s.bytesSince(e.override.Start):])) {
			s.replace("", "…")
		}
		e.override.End = s.b.written
		s.b.overrides = append(s.b.overrides, *e.override)
	case e.alias != nil && outer.alias == nil && *e.alias != "":
		s.replace("", *e.alias)
	case isBlockOfSpeech(e.name) && !e.isWhole && !e.isSilent:
		s.endLine()
	}
	s.open = s.open[:len(s.open)-1]
	s.drop(source)
	s.changeVoice()
}

// bytesSince returns the size of the text that was written from a code point on.
func (s *speech) bytesSince(start int) (size int) {
	for range s.b.written - start {
		_, n := utf8.DecodeLastRune(s.b.text[:len(s.b.text)-size])
		size += n
	}
	return size
}

func (s *speech) readBreak(attribute func(string) string, source string) error {
	p, err := parseBreak(attribute("time"), attribute("strength"))
	switch {
	case err != nil:
		return err
	case len(s.b.text) == 0 && s.ended != nil:
		p.at = utf8.RuneCountInString(s.ended.Source)
		s.ended.breaks = append(s.ended.breaks, p)
		s.drop(source)
	default:
		s.add(source, func(source string) {
			p.at = s.b.read
			s.b.breaks = append(s.b.breaks, p)
			if p.demand == utterance.Pause && len(s.b.text) > 0 {
				s.b.replace(source, "  ") // one space would let 1 and 000 be read as a thousand
			} else {
				s.b.drop(source)
			}
		})
	}
	return nil
}
