package train

import (
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// wordsAndAcronyms sorts the entries by their first pronunciation. Possessives
// are left out, since a Thai accent does not say their ending.
func (d *Data) wordsAndAcronyms() (words []Entry, acronyms []string) {
	for i, e := range d.English {
		switch {
		case i > 0 && d.English[i-1].Letters == e.Letters, strings.HasSuffix(e.Letters, "'s"), strings.Trim(e.Letters, "'") != e.Letters:
		case isSpelledOut(e):
			acronyms = append(acronyms, e.Letters)
		default:
			words = append(words, e)
		}
	}
	return words, acronyms
}

var letterNames = strings.Split("EY,BIY,SIY,DIY,IY,EHF,JHIY,EYCH,AY,JHEY,KEY,EHL,EHM,EHN,OW,PIY,KYUW,AAR,EHS,TIY,YUW,VIY,DAHBAXLYUW,EHKS,WAY,ZIY,", ",")

func isSpelledOut(e Entry) bool {
	var said, spelled string
	for _, phone := range e.Phones {
		said += phone.Plain().String()
	}
	for i := range len(e.Letters) {
		spelled += letterNames[latin.LetterIndex(e.Letters[i])]
	}
	return said == spelled
}

// frequencies mixes the shares that a word has of English speech and of the
// Latin words in Thai text. Capitals do not count, as they may be an acronym.
func (d *Data) frequencies() map[string]float64 {
	const longestThaiSyllable = 6
	borrowed := map[string]int{}
	for typed, count := range d.Borrowed {
		if typed != strings.ToUpper(typed) {
			borrowed[strings.ToLower(typed)] += count
		}
	}
	for _, word := range d.Places {
		if len(word) <= longestThaiSyllable {
			delete(borrowed, word) // there it is mostly Thai: Rai, Hua
		}
	}
	mixed := map[string]float64{}
	for _, counts := range []map[string]int{d.Subtitles, borrowed} {
		total := 0
		for _, count := range counts {
			total += count
		}
		for word, count := range counts {
			// A word met once in a small text is mostly a slip.
			mixed[word] += float64(count-1) / float64(2*total)
		}
	}
	return mixed
}

func (d *Data) trainWords(words []Entry, acronyms []string, frequencies map[string]float64) latin.Words {
	const rarest = 3e-7
	costs := map[learn.Key]int16{}
	for _, word := range slices.Concat(acronyms, d.mostlyInCapitals()) {
		costs[latin.WordKey(word)] = latin.Initials
	}
	for _, e := range words {
		if key := latin.WordKey(e.Letters); frequencies[e.Letters] >= rarest && costs[key] == 0 {
			costs[key] = learn.Quantize(-latin.CostScale * math.Log(frequencies[e.Letters]))
		}
	}
	common := latin.Words{Table: learn.TableOf(costs)}
	for _, e := range words {
		if len(common.Split(nil, e.Letters, func(string) bool { return false })) > 1 {
			costs[latin.WordKey(e.Letters)] = latin.Whole
		}
	}
	return latin.Words{Table: learn.TableOf(costs)}
}

// mostlyInCapitals returns the short words that Thai writers nearly always type
// in capitals, and that are rare in English speech.
func (d *Data) mostlyInCapitals() (words []string) {
	const fewest, longest, odds, rare = 10, 5, 4, 1000
	for typed, count := range d.Borrowed {
		word := strings.ToLower(typed)
		otherwise := d.Borrowed[word] + d.Borrowed[typed[:1]+word[1:]]
		if typed == strings.ToUpper(typed) && len(word) <= longest && count >= max(fewest, odds*otherwise) && d.Subtitles[word] < rare {
			words = append(words, word)
		}
	}
	return words
}
