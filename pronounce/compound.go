package pronounce

import (
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/pronounce/internal/homograph"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// The vocabulary cannot hold every compound and name, so the cutter gives each
// boundary the odds that it lies inside one. The reader adds what it hears.

// Evidence that neighbours are one word, in nats.
const (
	linkEvidence  = 5 // for a link across the boundary
	shiftEvidence = 2 // for a syllable across it, which the cutter has weighed too
	nameEvidence  = 4 // for standing where a title has announced a name
)

// The costs, in nats, up to which a word is an everyday one and a common one.
const everydayCost, commonCost = 9, 11

// Bounds on a compound, which keep reading quick.
const mostPieces, mostLetters = 5, 32

// nextWord counts the pieces, from the first, that make one word, and reads it.
// The first starts at letter start.
func (p *Pronouncer) nextWord(pieces []cutting.Word, start int) (size int, reading reader.Reading) {
	fits := func(n int) bool { return n <= min(len(pieces), mostPieces) && pieces[n-1].End-start <= mostLetters }
	size = 1
	cost := cutting.Embedded().Cost(pieces[0].ID)
	for n := 2; fits(n); n++ {
		cost = max(cost, cutting.Embedded().Cost(pieces[n-1].ID))
		// Were a long row of everyday words a word, running text would have shown it.
		if (n == 2 || cost > everydayCost || pieces[n-2].Slip.Typed > 0) && p.isKnownWord(start, pieces[:n]) {
			size = n
		}
	}
	if size == 1 {
		reading = p.readPiece(start, pieces[0])
	} else {
		reading = p.cache.Read(p.reader, p.letters[start:pieces[size-1].End])
	}
	for ; fits(size + 1); size++ {
		longer, joins := p.readAcross(start, pieces[size-1], pieces[size])
		if !joins {
			break
		}
		reading = longer
	}
	return size, reading
}

// readPiece reads a piece alone. The syllables last until the next call.
func (p *Pronouncer) readPiece(start int, piece cutting.Word) reader.Reading {
	if p.stored != nil && piece.ID != vocabulary.Unknown {
		return p.stored.Read(piece.ID, p.unpacked[:])
	}
	p.spelling = piece.Slip.AppendMended(p.spelling[:0], p.letters[start:piece.End])
	return p.cache.Read(p.reader, p.spelling)
}

// isKnownWord reports whether pieces make a word that only the reader knows. A
// lexicon also holds phrases, which are common words said as they are alone.
func (p *Pronouncer) isKnownWord(start int, pieces []cutting.Word) bool {
	word, model := p.letters[start:pieces[len(pieces)-1].End], cutting.Embedded()
	if p.stored != nil && (!p.stored.MayKnow(word) || p.stored.IsPhrase(word, pieces)) || !p.reader.Knows(word) || model.Bars(word) {
		return false
	}
	if slices.ContainsFunc(pieces, func(piece cutting.Word) bool { return piece.Slip.Typed > 0 || model.Cost(piece.ID) > commonCost }) {
		return true
	}
	if model.Vocabulary.Find(word) != vocabulary.Unknown {
		return false // the cutter has weighed it against these common words
	}
	whole := p.cache.Read(p.reader, word).Syllables
	for _, piece := range pieces {
		alone := p.readPiece(start, piece).Syllables
		if homograph.Is(p.run[letterSize*start:letterSize*piece.End]) ||
			len(alone) > len(whole) ||
			!slices.EqualFunc(alone, whole[:len(alone)], func(a, b reader.Syllable) bool { return a.Sound == b.Sound }) {
			return true
		}
		start, whole = piece.End, whole[len(alone):]
	}
	return len(whole) > 0
}

// readAcross reports whether a word from start to the end of last goes on over
// next, and how it is then read.
func (p *Pronouncer) readAcross(start int, last, next cutting.Word) (_ reader.Reading, joins bool) {
	logOdds := float64(last.Doubt)
	if logOdds+linkEvidence+nameEvidence > 0 && len(p.letters)-start <= longestName && announcesName(p.u.Words, start == 0) {
		logOdds += nameEvidence
	}
	word, cut := p.letters[start:next.End], last.End-start
	if logOdds+linkEvidence <= 0 {
		return reader.Reading{}, false
	}
	// Between two unknown pieces, what looks like a link may be any weak syllable.
	mayLink := last.ID == vocabulary.Unknown && next.ID == vocabulary.Unknown ||
		cutting.MayLink(word[:cut]) && !cutting.LooksBorrowed(word) && (next.ID == vocabulary.Unknown || cutting.MayBeIndic(word[cut:]))
	if logOdds+p.mostEvidence(word, cut, last, next, mayLink) <= 0 || isTitle(p.run[letterSize*start:letterSize*last.End]) || cutting.Embedded().Bars(word) {
		return reader.Reading{}, false
	}
	evidence := func(chance, most float64) float64 { return min(most, math.Log(chance/(1.0001-chance))) }

	best := p.cache.Read(p.reader, word)
	switch chance, isLink := reader.Crossing(best.Syllables, cut); {
	case isLink:
		return best, mayLink && logOdds+evidence(chance, linkEvidence) > 0
	case chance > 0:
		return best, logOdds+evidence(chance, shiftEvidence) > 0
	case logOdds > 0 && mayLink && cutting.Embedded().IsBound(last.ID):
		// A stem that cannot stand free outweighs the reader's first choice.
		for _, other := range p.reader.Readings(word, 2) {
			if _, isLink := reader.Crossing(other.Syllables, cut); isLink {
				other.Cost = 0
				return other, logOdds+evidence(float64(other.Probability), linkEvidence) > 0
			}
		}
	}
	return best, logOdds > 0 && cutting.Embedded().Cost(next.ID) > commonCost
}

// mostEvidence bounds what reading a word could say for joining its last piece, at
// cut, to the one before. Few pairs are worth that reading.
func (p *Pronouncer) mostEvidence(word []thai.Letter, cut int, last, next cutting.Word, mayLink bool) (most float64) {
	const otherStems = 2 // nats by which another stem may draw a link better than those tried
	switch {
	case !mayLink:
	case p.stored == nil || last.ID == vocabulary.Unknown:
		most = linkEvidence
	default:
		most = min(max(p.stored.LinkOdds(last.ID)+otherStems, 0), linkEvidence)
	}
	if last.ID == vocabulary.Unknown || next.ID == vocabulary.Unknown || cutting.MayClose(word[:cut], word[cut:]) {
		most = max(most, shiftEvidence)
	}
	return most
}

// titles announce the name of a person or a place, and never link to it.
var titles = strings.Fields(`นาย นาง นางสาว เด็กชาย เด็กหญิง คุณ คุณหญิง ดอกเตอร์ อาจารย์ ศาสตราจารย์ นายแพทย์ แพทย์หญิง
	พลเอก พลโท พลตรี พันเอก พันโท พันตรี ร้อยเอก ร้อยโท ร้อยตรี หม่อมหลวง หม่อมราชวงศ์ พระยา พระครู
	จังหวัด อำเภอ ตำบล แขวง ถนน ซอย วัด`)

func isTitle(word string) bool { return slices.Contains(titles, word) }

// longestName is the most letters that a name has before a space ends it.
const longestName = 20

// announcesName reports whether words end in a title, or, before a new run, in
// a title and a given name.
func announcesName(words []utterance.Word, newRun bool) bool {
	last, before := lastWord(words)
	if last == nil || isTitle(last.Text()) {
		return last != nil
	}
	title, _ := lastWord(before)
	return newRun && title != nil && isTitle(title.Text())
}

// lastWord splits the last dictionary word off tokens.
func lastWord(tokens []utterance.Word) (last utterance.DictionaryWord, before []utterance.Word) {
	for start := len(tokens) - 1; start >= 0; start-- {
		if !tokens[start].Joined {
			return tokens[start:], tokens[:start]
		}
	}
	return nil, nil
}
