package train

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// Read reads what the model needs of the data folder.
func Read(folder string) (*Data, error) {
	d := &Data{Subtitles: map[string]int{}, Borrowed: map[string]int{}}
	for _, source := range []struct {
		pattern string
		add     func(line string) error
	}{
		{"lexicon/cmudict.dict", d.addEnglish},
		{"words/english-frequencies.txt", d.addSubtitleCount},
		{"lexicon/places-rtgs.tsv", d.addPlace},
		{"webtext/*.txt.gz", d.addBorrowed},
	} {
		pattern := filepath.Join(folder, source.pattern)
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			return nil, fmt.Errorf("%s: %w", pattern, os.ErrNotExist)
		}
		for _, path := range paths {
			if err := eachLine(path, source.add); err != nil {
				return nil, err
			}
		}
	}
	lexicon, err := lexitron.ReadFile(filepath.Join(folder, "lexicon", "wiktionary.tsv"))
	if err != nil {
		return nil, err
	}
	for _, entry := range lexicon.Entries {
		d.Thai = append(d.Thai, entry.Syllables)
	}
	return d, nil
}

func eachLine(path string, visit func(line string) error) error {
	s, err := textio.Open(path, textio.Auto)
	if err != nil {
		return err
	}
	defer s.Close()
	for s.Scan() {
		if err := visit(s.Text()); err != nil {
			return s.Errorf("%w", err)
		}
	}
	return s.Err()
}

func isWord(letters string) bool {
	return letters != "" && len(letters) <= latin.MaxLetters && strings.Trim(letters, latin.Alphabet) == ""
}

// addEnglish takes a line of CMUdict: "word(2) W ER1 D # comment".
func (d *Data) addEnglish(line string) error {
	line, _, _ = strings.Cut(line, "#")
	fields := strings.Fields(line)
	if len(fields) < 2 {
		return errors.New("expected a word and its phones")
	}
	var e Entry
	for _, name := range fields[1:] {
		phone, ok := accent.ParsePhone(name)
		if !ok {
			return fmt.Errorf("%q is no phone of ARPAbet", name)
		}
		e.Phones = append(e.Phones, phone)
	}
	if e.Letters, _, _ = strings.Cut(fields[0], "("); isWord(e.Letters) {
		d.English = append(d.English, e)
	}
	return nil
}

func (d *Data) addSubtitleCount(line string) (err error) {
	word, count, _ := strings.Cut(line, " ")
	if d.Subtitles[word], err = strconv.Atoi(count); err != nil {
		return errors.New("expected a word and its count")
	}
	return nil
}

func (d *Data) addPlace(line string) error {
	columns := strings.Split(line, "\t")
	if len(columns) < 2 {
		return errors.New("expected a name and its romanisation")
	}
	for word := range strings.FieldsSeq(strings.ToLower(columns[1])) {
		if isWord(word) {
			d.Places = append(d.Places, word)
		}
	}
	return nil
}

func (d *Data) addBorrowed(line string) error {
	for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return r|0x20 < 'a' || r|0x20 > 'z' }) {
		d.Borrowed[strings.Clone(word)]++
	}
	return nil
}
