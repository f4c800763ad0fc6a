package phrasing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// A tie keeps two words in one phrase.
type tie uint8

const (
	untied   tie = iota
	closeTie     // gives way only to the need to breathe
	wordTie      // inside a dictionary word
)

// A convention is a place where every reader pauses, or none does, whatever the
// spacing. Its test looks at the boundary before node i.
type convention struct {
	applies func(s *Sentence, i int32) bool
	pauses  bool
}

// The first that applies decides.
var conventions = []convention{
	{(*Sentence).partsNumbers, true},        // 081 | 234 | 5678
	{(*Sentence).opensNumberedItem, true},   // 1) ไข่ | 2) นม
	{(*Sentence).isInReduplication, false},  // ต้วมเตี้ยม ต้วมเตี้ยม
	{(*Sentence).isBesideItsNumber, false},  // อายุเกิน 30 ปี
	{(*Sentence).followsSpacedLink, false},  // ณ ห้องประชุม
	{(*Sentence).opensPostverbalDai, false}, // ลงทะเบียนทางเว็บไซต์ ได้
	{(*Sentence).isInPairedModifier, false}, // อาหารที่สะอาด และปลอดภัย
}

func (s *Sentence) applyConventions() {
	for i := int32(1); i < int32(len(s.Nodes)); i++ {
		n := &s.Nodes[i]
		if n.gap.isPause() || n.tie != untied {
			continue
		}
		for _, c := range conventions {
			if !c.applies(s, i) {
				continue
			}
			if c.pauses {
				n.demandPause()
			} else {
				n.tie = closeTie
			}
			break
		}
	}
	s.partListItems()
}

func (n *Node) demandPause() {
	n.gap = comma
	n.loosen(utterance.ID)
}

func (s *Sentence) isNumber(i int32) bool { return s.word(i).Kind == utterance.Number }

// partsNumbers finds the groups of a telephone number, and numbers in a row.
func (s *Sentence) partsNumbers(i int32) bool {
	if !s.isNumber(i-1) || !s.isNumber(i) {
		return false
	}
	left, right := s.word(i-1), s.word(i)
	if left.Span == right.Span {
		return right.SpaceBefore
	}
	last, _ := utf8.DecodeLastRuneInString(left.Written)
	first, _ := utf8.DecodeRuneInString(right.Written)
	return unicode.IsDigit(last) && unicode.IsDigit(first)
}

// opensNumberedItem finds a short number, after a space, that a full stop or a
// lone bracket sets off from more words.
func (s *Sentence) opensNumberedItem(i int32) bool {
	const mostDigits = 2
	w := s.word(i)
	if !s.isNumber(i) || !w.SpaceBefore || s.Nodes[i].isInBrackets || utf8.RuneCountInString(w.Written) > mostDigits {
		return false
	}
	for i++; int(i) < len(s.Nodes); i++ {
		if s.word(i).Span != w.Span {
			sign := &s.words[s.Nodes[i-1].Word+1]
			return !sign.SpaceBefore && (sign.Text == ")" || sign.Text == ".")
		}
	}
	return false
}

// isInReduplication finds the same words on both sides of a space. A noun that
// goes on into a new phrase is no echo: ให้นักเรียน นักเรียนทุกคนดีใจ.
func (s *Sentence) isInReduplication(i int32) bool {
	const mostWords = 4
	count := int32(len(s.Nodes))
	if s.Nodes[i].gap < idleSpace {
		return false
	}
	for length := int32(1); length <= min(mostWords, i, count-i); length++ {
		if end := i + length; s.isEcho(i, length) {
			return end == count || s.Nodes[end].gap >= idleSpace || s.Nodes[i].relation != nsubj && s.Nodes[i].tag != noun
		}
	}
	return false
}

func (s *Sentence) isEcho(i, length int32) bool {
	for j := i; j < i+length; j++ {
		if s.word(j).Text != s.word(j-length).Text || j > i && s.Nodes[j].gap >= idleSpace {
			return false
		}
	}
	return true
}

// isNumeral also finds a number that is written in words.
func (s *Sentence) isNumeral(i int32) bool { return s.isNumber(i) || s.Nodes[i].tag == numeral }

// isBesideItsNumber finds the spaces that writers put around a number. After an
// amount that is complete, the next number may open a phrase: 3 คน | 2 คัน.
func (s *Sentence) isBesideItsNumber(i int32) bool {
	switch n := &s.Nodes[i]; {
	case n.gap < spellingSpace || s.isNumeral(i-1) == s.isNumeral(i):
		return false
	case s.isNumeral(i):
		return i < 2 || !s.isNumeral(i-2) || s.Nodes[i-1].IsFunction
	default:
		return n.tag == noun && (n.relation == clf || n.lean == proclitic) && !s.isLabel(i-1)
	}
}

// isLabel reports whether the number that ends at node i opens its sentence and is
// written in words, as the number of a heading is.
func (s *Sentence) isLabel(i int32) bool {
	const mostWords = 7
	for j := i; j >= 0; j-- {
		if s.isNumber(j) || s.Nodes[j].tag != numeral || i-j == mostWords {
			return false
		}
	}
	return true
}

// followsSpacedLink finds the space that writers put after ณ and after a
// coordinator. Any pause belongs before them.
func (s *Sentence) followsSpacedLink(i int32) bool {
	if s.Nodes[i].gap < spellingSpace || s.Nodes[i-1].IsJoined() {
		return false
	}
	return s.word(i-1).Text == "ณ" || s.Nodes[i-1].tag == coordinator && isPairing(s.word(i-1).Text)
}

// opensPostverbalDai finds the ได้ that means "can", which ends a verb phrase.
// The one that marks the past comes before a verb.
func (s *Sentence) opensPostverbalDai(i int32) bool {
	count, dai := int32(len(s.Nodes)), i
	if s.word(i).Text == "ไม่" && i+1 < count {
		dai++
	}
	if text := s.word(dai).Text; text != "ได้" && text != "ไม่ได้" {
		return text == "ได้ที่"
	}
	if dai+1 == count || s.Nodes[dai+1].gap >= space {
		return true
	}
	n, next := &s.Nodes[dai], &s.Nodes[dai+1]
	switch {
	case s.word(dai+1).Text == "ที่": // ติดต่อได้ที่
		return true
	case next.tie == wordTie, next.tag == auxiliary && next.head > dai:
		return false
	case next.tag == verb:
		return n.head < dai && n.relation == aux && next.head <= dai
	}
	return next.IsFunction && next.Class != nominalizerClass || next.tag == adverb || n.head < dai && n.relation == aux
}

// In syllables, the longest second half of a pair, and the longest item of a list.
const longestConjunct, longestItem = 4, 6

// isInPairedModifier finds the boundaries beside a coordinator that adds a short
// second half to the word before it. After an item of a list it may have a pause.
func (s *Sentence) isInPairedModifier(i int32) bool {
	link := i
	if s.Nodes[i].tag != coordinator {
		link--
	}
	if link < 2 || int(link)+1 == len(s.Nodes) || s.Nodes[link].tag != coordinator || !isPairing(s.word(link).Text) {
		return false
	}
	start := link - 1
	for start > 0 && s.Nodes[start].IsJoined() {
		start--
	}
	first, second := &s.Nodes[start], &s.Nodes[link+1]
	switch {
	case second.IsFunction || s.endsItem(link):
		return false
	case first.describes() && start > 0 && opensModifier(s.word(start-1).Text):
		return !second.hasSubject && second.relation != nsubj
	case first.tag.isNoun() && second.tag.isNoun():
		isNear := second.head >= max(0, link-longestConjunct) && second.head < link
		return second.relation == conj && isNear && s.Nodes[second.head].tag.isNoun() && s.isShort(link+1)
	}
	return (first.describes() || s.Nodes[link-1].describes()) && first.relation != root && second.describes() && s.isShort(link+1)
}

func (n *Node) describes() bool { return n.tag == verb || n.tag == adjective || n.tag == adverb }

// isShort reports whether the subtree of a node ends soon after its start, or a
// function word or a space comes as soon.
func (s *Sentence) isShort(head int32) bool {
	for i, length := head, int32(0); ; {
		if length += s.Nodes[i].syllables; length > longestConjunct {
			return false
		}
		if i++; i > s.Nodes[head].last || s.Nodes[i].gap >= space || s.Nodes[i].IsFunction && !s.Nodes[i].IsJoined() {
			return true
		}
	}
}

// endsItem reports whether a space comes shortly before the boundary before node i.
func (s *Sentence) endsItem(i int32) bool {
	for length := int32(0); i > 1; {
		i--
		if length += s.Nodes[i].syllables; length > longestItem {
			break
		}
		if s.Nodes[i].gap >= space {
			return true
		}
	}
	return false
}

// partListItems demands a pause between short stretches of content words that
// spaces or dashes set apart: three of them, or two and a word that frames a list.
func (s *Sentence) partListItems() {
	count := int32(len(s.Nodes))
	var first, items int32
	finish := func(end int32) {
		isFramed := first > 0 && opensList(s.word(first-1).Text) || end < count && closesList(s.word(end).Text)
		for i := first + 1; i < end && (items >= 3 || items == 2 && isFramed); i++ {
			if s.partsItems(i) && !s.Nodes[i].gap.isPause() {
				s.Nodes[i].demandPause()
			}
		}
	}
	for start, end := int32(0), int32(0); start < count; start = end {
		length := s.Nodes[start].syllables
		for end++; end < count && !s.partsItems(end); end++ {
			length += s.Nodes[end].syllables
		}
		n := &s.Nodes[start]
		if length <= longestItem && (!n.IsFunction || n.Class == nominalizerClass) && !opensList(s.word(start).Text) && !s.hasNumeral(start, end) {
			items++
			continue
		}
		finish(start)
		first, items = end, 0
	}
	finish(count)
}

func (s *Sentence) hasNumeral(start, end int32) bool {
	for i := start; i < end; i++ {
		if s.isNumeral(i) {
			return true
		}
	}
	return false
}

func (s *Sentence) partsItems(i int32) bool {
	return s.Nodes[i].gap >= space && s.Nodes[i].tie == untied
}

// isNewQuotation reports whether the silent word words[i] opens a quotation
// straight after one that has closed.
func isNewQuotation(words []utterance.Word, i int) bool {
	const closing, opening = `”’»"'`, `“‘«"'`
	text := words[i].Text
	if first, size := utf8.DecodeRuneInString(text); size < len(text) { // two marks in one token
		second, _ := utf8.DecodeRuneInString(text[size:])
		return strings.ContainsRune(closing, first) && strings.ContainsRune(opening, second)
	}
	return i > 0 && text != "" && strings.Contains(opening, text) && !words[i-1].IsSpoken() && strings.ContainsAny(words[i-1].Text, closing)
}
