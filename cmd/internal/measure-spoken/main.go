// Measure-spoken reports how much of a text siang speaks, and how many of its
// dotted abbreviations are in the table.
//
//	go run ./cmd/internal/measure-spoken [-list abbreviations.csv] FILE...
//
// With -sample N it prints N expansions drawn at random instead, to be read.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"strings"
	"unicode"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("measure-spoken: ")
	list := flag.String("list", "", "also measure on the abbreviations in the first column of this CSV `file`")
	size := flag.Int("sample", 0, "print `N` expansions")
	seed := flag.Uint64("seed", 1, "the seed of the sample")
	flag.Parse()
	var err error
	if *size > 0 {
		err = sample(flag.Args(), *size, *seed)
	} else {
		err = measure(flag.Args(), *list)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func eachLine(paths []string, visit func(line string) error) error {
	for _, path := range paths {
		s, err := textio.Open(path, textio.Auto)
		if err != nil {
			return err
		}
		for err == nil && s.Scan() {
			err = visit(s.Text())
		}
		if err == nil {
			err = s.Err()
		}
		if s.Close(); err != nil {
			return err
		}
	}
	return nil
}

type share struct{ part, whole int }

func (s *share) add(counts bool) {
	if s.whole++; counts {
		s.part++
	}
}

func (s share) String() string {
	return fmt.Sprintf("%.3f%%\t%d of %d", 100*float64(s.part)/float64(s.whole), s.part, s.whole)
}

func measure(paths []string, list string) error {
	frontend, err := siang.New()
	if err != nil {
		return err
	}
	expander := spoken.NewExpander(spoken.Options{})
	// The table has a form if it gives words for it here, alone, or after a number.
	inTable := func(written string, w *utterance.Word) bool {
		for _, context := range []string{written + "ไทย", "2 " + written} {
			for _, t := range expander.Expand(nil, context) {
				if t.Written == written && t.Run {
					return true
				}
			}
		}
		return w != nil && !strings.HasPrefix(w.Text, string([]rune(written)[0])+"อ")
	}
	var letters, abbreviations, listed share
	var u siang.Utterance
	err = eachLine(paths, func(line string) error {
		if err := frontend.Fill(context.Background(), &u, line, siang.PhonesLayer); err != nil {
			return err
		}
		countLetters(&letters, &u)
		for i := range u.Words {
			if w := &u.Words[i]; w.Kind == utterance.Abbreviation && strings.Contains(w.Written, ".") && (i == 0 || u.Words[i-1].Span != w.Span) {
				abbreviations.add(inTable(w.Written, w))
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	fmt.Printf("letters and digits in a word with phones\t%v\n", letters)
	fmt.Printf("dotted abbreviations that the table has words for\t%v\n", abbreviations)
	if list == "" {
		return nil
	}
	err = eachLine([]string{list}, func(row string) error {
		if written, _, _ := strings.Cut(row, ","); strings.HasSuffix(written, ".") {
			listed.add(inTable(written, nil))
		}
		return nil
	})
	fmt.Printf("dotted rows of the list that it has words for\t%v\n", listed)
	return err
}

// countLetters counts the Thai letters, digits and Latin letters of the user's line.
func countLetters(s *share, u *siang.Utterance) {
	position, words := 0, u.Words
	for _, r := range u.Text {
		for len(words) > 0 && (words[0].End <= position || !words[0].IsSpoken()) {
			words = words[1:]
		}
		if thai.LetterOf(r).Spells() || unicode.IsDigit(r) || unicode.Is(unicode.Latin, r) {
			s.add(len(words) > 0 && words[0].Start <= position)
		}
		position++
	}
}

// sample prints expansions with the text around them, each drawn with the same chance.
func sample(paths []string, size int, seed uint64) error {
	const before, after = 16, 10
	var cleaner thai.Cleaner
	var kept []string
	expander, random, seen := spoken.NewExpander(spoken.Options{}), rand.New(rand.NewPCG(seed, 0)), 0
	err := eachLine(paths, func(line string) error {
		line = cleaner.Clean(line)
		tokens := expander.Expand(nil, line)
		for i, t := range tokens {
			if t.Written == "" || i > 0 && tokens[i-1].Span == t.Span {
				continue
			}
			slot := seen
			if seen++; slot < size {
				kept = append(kept, "")
			} else if slot = random.IntN(seen); slot >= size {
				continue
			}
			text := []rune(line)
			kept[slot] = fmt.Sprintf("%s«%s»%s\t", string(text[max(0, t.Start-before):t.Start]), t.Written, string(text[t.End:min(len(text), t.End+after)]))
			for j := i; j < len(tokens) && tokens[j].Span == t.Span; j++ {
				kept[slot] += tokens[j].Text
			}
		}
		return nil
	})
	fmt.Println(strings.Join(kept, "\n"))
	return err
}
