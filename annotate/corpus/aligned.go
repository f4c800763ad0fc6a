package corpus

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

// A recording is the files of one name.
type recording struct{ wav, grid, text string }

// findAligned pairs files by their name. Where a name recurs, as it may for two
// speakers, the folder that holds the file must have the same name too.
func findAligned(folders []string) ([]Source, error) {
	byName := map[string][]string{}
	for _, folder := range folders {
		// The separator lets the walk enter a folder that is a link.
		err := filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && new(recording).place(path) != nil && !slices.Contains(byName[stem(path)], path) {
				byName[stem(path)] = append(byName[stem(path)], path)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	var sources []Source
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		for _, r := range groupFiles(byName[name]) {
			if r.wav != "" || r.grid != "" {
				sources = append(sources, Source{Name: cmp.Or(r.grid, r.wav), ID: name, measure: r.measure})
			}
		}
	}
	if len(sources) == 0 {
		return nil, fmt.Errorf("%s: there are no WAV files and TextGrids", strings.Join(folders, ", "))
	}
	return sources, nil
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// place returns the field for a kind of file, or nil.
func (r *recording) place(path string) *string {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".wav":
		return &r.wav
	case ".textgrid":
		return &r.grid
	case ".txt":
		return &r.text
	}
	return nil
}

func groupFiles(paths []string) []recording {
	var only recording
	byFolder, recurs := map[string]*recording{}, false
	for _, path := range paths {
		recurs = recurs || *only.place(path) != ""
		folder := filepath.Base(filepath.Dir(path))
		byFolder[folder] = cmp.Or(byFolder[folder], &recording{})
		*only.place(path), *byFolder[folder].place(path) = path, path
	}
	if !recurs {
		return []recording{only}
	}
	var all []recording
	for _, folder := range slices.Sorted(maps.Keys(byFolder)) {
		all = append(all, *byFolder[folder])
	}
	return all
}

func (r recording) measure() (syllables []Syllable, text string, err error) {
	if r.grid == "" {
		return nil, "", fmt.Errorf("%s: there is no TextGrid of this name", r.wav)
	}
	if r.wav == "" {
		return nil, "", fmt.Errorf("%s: there is no WAV file of this name", r.grid)
	}
	grid, err := textgrid.Read(r.grid)
	if err != nil {
		return nil, "", err
	}
	var a alignment
	if err := a.read(grid); err != nil {
		return nil, "", fmt.Errorf("%s: %w", r.grid, err)
	}
	if text = runOn(strings.Join(a.words, " ")); r.text != "" {
		if text, err = readTranscript(r.text, a.words); err != nil {
			return nil, "", err
		}
	}
	return a.syllables, text, measurePitch(a.syllables, a.ends, r.wav, trackAnyVoice)
}

// readTranscript removes the spaces of a text that was cut into words for the aligner.
func readTranscript(path string, aligned []string) (string, error) {
	lines, err := textio.Open(path, textio.Auto)
	if err != nil {
		return "", err
	}
	defer lines.Close()
	var fields []string
	for lines.Scan() {
		fields = append(fields, strings.Fields(lines.Text())...)
	}
	if text := strings.Join(fields, " "); !slices.Equal(fields, aligned) {
		return text, lines.Err()
	}
	return runOn(strings.Join(fields, " ")), lines.Err()
}

// An alignment gathers the syllables of a TextGrid.
type alignment struct {
	words     []string
	syllables []Syllable
	ends      []float64 // of the syllables, in seconds
}

// shortestPauseMs keeps the closure of a stop from passing for a pause.
const shortestPauseMs = 60

func (a *alignment) read(grid *textgrid.Grid) error {
	words, phones, stresses := tier(grid, "words"), tier(grid, "phones"), tier(grid, "stress")
	if len(words) == 0 || len(phones) == 0 {
		return errors.New("it needs a tier of words and one of phones, with something in each")
	}
	for i, word := range words {
		count := 0
		for count < len(phones) && phones[count].Start+phones[count].End < 2*word.End {
			count++
		}
		before := len(a.syllables)
		if err := a.addWord(phones[:count]); err != nil {
			return fmt.Errorf("%s at %.2f s: %w", word.Text, word.Start, err)
		}
		a.words, phones = append(a.words, word.Text), phones[count:]
		if len(a.syllables) == before {
			continue
		}
		last := &a.syllables[len(a.syllables)-1]
		if last.BeforePause = i+1 == len(words) || len(phones) == 0; !last.BeforePause {
			if ms := 1000 * (phones[0].Start - a.ends[len(a.ends)-1]); ms >= shortestPauseMs {
				last.BeforePause, last.PauseMs = true, ms
			}
		}
	}
	if len(a.syllables) == 0 {
		return errors.New("the aligner knew none of its words")
	}
	a.labelStress(stresses)
	return nil
}

var silences = []string{"", "sil", "sp", "pau", "<eps>", "<sil>"}

// tier returns the speech in a tier, whose name may start with a speaker's.
func tier(grid *textgrid.Grid, name string) []textgrid.Interval {
	for _, t := range grid.Tiers {
		if strings.HasSuffix(strings.ToLower(t.Name), name) && !t.IsPoints {
			return slices.DeleteFunc(slices.Clone(t.Intervals), func(v textgrid.Interval) bool {
				return slices.Contains(silences, strings.TrimSpace(v.Text))
			})
		}
	}
	return nil
}

const toneLetters = "˥˦˧˨˩"

// hasTone finds the vowels, which carry the tone in the aligner's phones.
func hasTone(phone textgrid.Interval) bool { return strings.ContainsAny(phone.Text, toneLetters) }

// addWord cuts the phones of a word into syllables. It passes over a word that the
// aligner's dictionary lacked.
func (a *alignment) addWord(phones []textgrid.Interval) error {
	if slices.ContainsFunc(phones, func(p textgrid.Interval) bool { return p.Text == "spn" }) {
		return nil
	}
	for len(phones) > 0 {
		vowel := slices.IndexFunc(phones, hasTone)
		if vowel < 0 {
			return errors.New("no vowel has a tone: align with the phones of siang dictionary")
		}
		end := len(phones)
		if between := slices.IndexFunc(phones[vowel+1:], hasTone); between >= 0 {
			end = vowel + 1 + finalsAmong(phones[vowel+1:][:between])
		}
		if err := a.addSyllable(phones[:end], vowel); err != nil {
			return err
		}
		phones = phones[end:]
	}
	return nil
}

// finalsAmong tells how many of the consonants between two vowels close the first.
// A final stop is marked as unreleased, so a plain one starts a cluster.
func finalsAmong(consonants []textgrid.Interval) int {
	isCluster := len(consonants) == 2 && slices.Contains([]string{"r", "l", "w"}, consonants[1].Text) &&
		slices.Contains([]string{"p", "pʰ", "t", "tʰ", "k", "kʰ", "b", "d", "f"}, consonants[0].Text)
	if len(consonants) < 2 || isCluster {
		return 0
	}
	return 1
}

func (a *alignment) addSyllable(phones []textgrid.Interval, vowel int) error {
	var ipa string
	for _, p := range phones {
		ipa += strings.TrimRight(p.Text, toneLetters)
	}
	nucleus, end := phones[vowel], phones[len(phones)-1].End
	ipa += nucleus.Text[strings.IndexAny(nucleus.Text, toneLetters):]
	sounds, err := lexitron.ParseReading(ipa)
	if err != nil || len(sounds) != 1 {
		return fmt.Errorf("%s is not a Thai syllable", ipa)
	}
	s := Syllable{Sound: sounds[0], OnsetMs: 1000 * (nucleus.Start - phones[0].Start), RhymeMs: 1000 * (end - nucleus.Start)}
	if s.Sound.Final != thai.NoConsonant {
		s.FinalMs = 1000 * (end - nucleus.End)
	}
	a.syllables, a.ends = append(a.syllables, s), append(a.ends, end)
	return nil
}

// labelStress reads S or w from the interval that holds the middle of each rhyme.
func (a *alignment) labelStress(labels []textgrid.Interval) {
	for i := range a.syllables {
		s := &a.syllables[i]
		middle := a.ends[i] - s.RhymeMs/2000
		for len(labels) > 0 && labels[0].End < middle {
			labels = labels[1:]
		}
		if len(labels) > 0 && labels[0].Start <= middle {
			s.Stress = stressLabels[labels[0].Text]
		}
	}
}

var stressLabels = map[string]Stress{"S": Stressed, "w": Weak}
