package corpus

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func hasColumns(lines []line) bool {
	return slices.ContainsFunc(lines, func(l line) bool {
		key, _ := comment(l.text)
		return key == "text" || strings.HasPrefix(l.text, "1\t") && strings.Count(l.text, "\t") >= 3
	})
}

// comment splits "# key: value" or "# key = value".
func comment(s string) (key, value string) {
	at := strings.IndexAny(s, ":=")
	if at < 0 || s[0] != '#' {
		return "", ""
	}
	return strings.TrimSpace(s[1:at]), strings.TrimPrefix(s[at+1:], " ")
}

// addColumns reads blocks such as
//
//	# text: ปลุกตีห้า
//	# intent: alarm/set_alarm
//	# slots: 4:9:datetime
//	1	ปลุก	alarm/set_alarm	NoLabel
//	2	ตี	alarm/set_alarm	B-datetime
//	3	ห้า	alarm/set_alarm	I-datetime
//
// The slots line, which counts code points, is exact where the rows are not.
// A block without one is read from its rows.
func (c *Corpus) addColumns(lines []line) error {
	var b block
	for _, l := range append(lines, line{}) {
		key, _ := comment(l.text)
		blank := strings.TrimSpace(l.text) == ""
		if blank || key == "text" && (b.text.number > 0 || len(b.rows) > 0) {
			if err := c.addBlock(&b); err != nil {
				return err
			}
			b = block{}
		}
		if !blank {
			if err := b.read(l); err != nil {
				return err
			}
		}
	}
	return nil
}

// A block is the lines of one utterance. Its comments hold only their values.
type block struct {
	text, intent, slots line
	rows                []row
}

type row struct {
	line
	word, label string
}

func (b *block) read(l line) error {
	if l.text[0] == '#' {
		switch key, value := comment(l.text); key {
		case "text":
			b.text = line{l.number, value}
		case "intent":
			b.intent = line{l.number, strings.TrimSpace(value)}
		case "slots":
			b.slots = line{l.number, value}
		}
		return nil
	}
	fields := strings.Split(strings.TrimSpace(l.text), "\t")
	if len(fields) != 4 {
		return l.errorf("want 4 columns between tabs (number, word, intent, slot), found %d", len(fields))
	}
	for i := range fields {
		fields[i] = strings.TrimSpace(fields[i])
	}
	if want := strconv.Itoa(len(b.rows) + 1); fields[0] != want {
		return l.errorf("want word number %s, found %.20q", want, fields[0])
	}
	if b.intent.number == 0 {
		b.intent = line{l.number, fields[2]}
	}
	if fields[2] != b.intent.text {
		return l.errorf("the intent %.40q is not the %.40q of line %d", fields[2], b.intent.text, b.intent.number)
	}
	label := fields[3]
	if label == "NoLabel" || label == "O" {
		label = ""
	} else if !strings.HasPrefix(label, "B-") && !strings.HasPrefix(label, "I-") || !isName(label[2:]) {
		return l.errorf("the slot %.40q is not NoLabel, O, B-name or I-name", label)
	}
	b.rows = append(b.rows, row{l, fields[1], label})
	return nil
}

func (c *Corpus) addBlock(b *block) error {
	first := cmp.Or(b.text, b.intent, b.slots)
	var e Example
	var err error
	switch {
	case first.number == 0:
		return nil
	case b.intent.number == 0:
		return first.errorf(`the utterance has no "# intent:" line`)
	case !isName(b.intent.text):
		return b.intent.errorf("%.40q is not an intent's name: want one word", b.intent.text)
	case b.text.number > 0 && b.slots.number > 0:
		e, err = b.fromSlots()
	case len(b.rows) == 0:
		return first.errorf(`the utterance has no rows of words, nor both "# text:" and "# slots:"`)
	default:
		e = b.fromRows()
	}
	if err != nil {
		return err
	}
	if err := c.add(e); err != nil {
		return first.errorf("%w", err)
	}
	return nil
}

func (b *block) fromSlots() (Example, error) {
	e := Example{Text: b.text.text, Goal: b.intent.text}
	length := utf8.RuneCountInString(e.Text)
	for slot := range strings.SplitSeq(b.slots.text, ",") {
		if slot = strings.TrimSpace(slot); slot == "" {
			continue
		}
		from, rest, _ := strings.Cut(slot, ":")
		to, name, _ := strings.Cut(rest, ":")
		start, startErr := strconv.Atoi(from)
		end, endErr := strconv.Atoi(to)
		if startErr != nil || endErr != nil || !isName(name) {
			return e, b.slots.errorf("the slot %.40q is not start:end:name", slot)
		}
		if start < 0 || start >= end || end > length {
			return e, b.slots.errorf("the slot %.40q is no range of the text's %d characters", slot, length)
		}
		e.Concepts = append(e.Concepts, Concept{Name: name, Parts: []utterance.Span{{Start: start, End: end}}})
	}
	return e, nil
}

// fromRows joins the words as Thai is written: with no space between two Thai
// words, nor inside a time.
func (b *block) fromRows() Example {
	e := Example{Goal: b.intent.text}
	var text []rune
	previous := ""
	for _, r := range b.rows {
		word := []rune(r.word)
		if len(text) > 0 && len(word) > 0 && !joins(text[len(text)-1], word[0]) {
			text = append(text, ' ')
		}
		span := utterance.Span{Start: len(text), End: len(text) + len(word)}
		text = append(text, word...)
		name := r.label[min(2, len(r.label)):]
		if name != "" && name == previous && r.label[0] == 'I' {
			e.Concepts[len(e.Concepts)-1].Parts[0].End = span.End
		} else if name != "" {
			e.Concepts = append(e.Concepts, Concept{Name: name, Parts: []utterance.Span{span}})
		}
		previous = name
	}
	e.Text = string(text)
	return e
}

func joins(a, b rune) bool {
	return thai.LetterOf(a) != 0 && thai.LetterOf(b) != 0 || a == ':' || b == ':' || a == '.' || b == '.'
}
