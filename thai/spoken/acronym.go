package spoken

import (
	"strings"

	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// The consonants that may start and end an English syllable, besides single ones.
const (
	onsets = " bh bl br ch chr cl cr dh dr dw fl fr gh gl gn gr kh khl khr khw kl kn kr kw ng ph phl phr pl pn pr ps qu rh sc sch schl schm schn schr schw scr sh shr sk sl sm sn sp spl spr sq sr st str sw th thr tr ts tw vl wh wr zh "
	codas  = " ch ck ct ff ft ght ld lf lk ll lm lp lt mb mp nc nch nd ng nk nt nx pt rb rc rch rd rg rk rl rm rn rp rst rt rth sh sk sp ss st tch th tt wn xt zz "
)

const vowels = "aeiouyAEIOUY"

func fits(clusters, cluster string) bool {
	return len(cluster) <= 1 || strings.Contains(clusters, " "+strings.ToLower(cluster)+" ")
}

// commonWordCost admits about the 5,000 commonest English words.
const commonWordCost = 11 * latin.CostScale

func isCommon(cost int) bool { return cost != 0 && cost <= commonWordCost }

// englishCost returns how rare a word is in English, or 0 if it is unknown.
func (e *Expander) englishCost(word string) int {
	e.lower(word)
	return e.guesser.model().Words.Cost(string(e.text))
}

func (e *Expander) isCommonWord(word string) bool {
	return isCommon(e.englishCost(word)) || isListed(strings.ToLower(word))
}

// isShouted reports whether word is in capitals only because its phrase is: MADE IN THAILAND.
func (e *Expander) isShouted(word, rest string) bool {
	if !isCapitals(word) {
		return false
	}
	next, _ := cutLatin(skipSpaces(rest[:min(len(rest), reach)]))
	behind := strings.TrimRight(e.behind(), " ")
	previous := behind[len(strings.TrimRightFunc(behind, isLatin)):]
	for _, neighbour := range [...]string{previous, next} {
		if len(neighbour) >= 3 && isCapitals(neighbour) && e.isCommonWord(neighbour) {
			return true
		}
	}
	return false
}

// isAcronym reports whether a word that the table lacks is said letter by letter.
func (e *Expander) isAcronym(word string, shouted bool) bool {
	if len(word) == 1 || !strings.ContainsAny(word, vowels) {
		return true
	}
	cost := e.englishCost(word)
	known, capitals := cost != 0 && cost != latin.Initials, isCapitals(word) || cost == latin.Initials
	switch shouted = shouted && cost != latin.Initials; {
	case capitals && len(word) == 2:
		return !shouted || !isCommon(cost)
	case capitals && len(word) == 3:
		return !(shouted && known || isCommon(cost))
	case len(word) == 2:
		return shapeOf(word) != "CV" && !isCommon(cost)
	case known, !capitals && (len(word) > 4 || len(word) == 4 && isUpper(word[0])):
		return false
	case isLetterAndSyllable(word):
		return false
	case !isPronounceable(word):
		return len(word) <= 4 || !e.holdsWord(word)
	}
	// Four capitals are a word if consonants and vowels take turns, as in NATO.
	shape := shapeOf(word)
	return capitals && len(word) == 4 && !shouted && shape != "CVCV" && shape != "VCVC"
}

// holdsWord reports whether capitals that cannot be pronounced are initials and a word: KBANK, TEAMDND.
func (e *Expander) holdsWord(word string) bool {
	for size := 4; size < len(word); size++ {
		if e.isCommonWord(word[:size]) || e.isCommonWord(word[len(word)-size:]) {
			return true
		}
	}
	return false
}

func isPronounceable(word string) bool {
	onset, coda := word[:strings.IndexAny(word, vowels)], word[strings.LastIndexAny(word, vowels)+1:]
	return fits(onsets, onset) && (fits(codas, coda) || fits(codas, strings.TrimRight(coda, "sS")))
}

// isLetterAndSyllable reports whether word is said as JSON, MPEG and NCAP are.
func isLetterAndSyllable(word string) bool {
	const finals = "bcgklmnptxBCGKLMNPTX" // a last s or d more often stands for a word
	return shapeOf(word) == "CCVC" && strings.Contains(finals, word[3:])
}

// shapeOf writes C for each consonant and V for each vowel.
func shapeOf(word string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(vowels, r) {
			return 'V'
		}
		return 'C'
	}, word)
}
